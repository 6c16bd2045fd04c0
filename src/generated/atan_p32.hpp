// halfulp generate atan --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::atan_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 0.000221816481 to 211981888
inline constexpr Span kPositiveSpan = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.9452c8p+27};
// |x| from 0.000221816481 to 211981888
inline constexpr Span kNegativeSpan = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.9452c8p+27};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.fffffffffff40p-1,  // r^1
    -0x1.55555554f7473p-2,  // r^3
    +0x1.999999212df0dp-3,  // r^5
    -0x1.24922bd2833bbp-3,  // r^7
    +0x1.c7154e5125ae3p-4,  // r^9
    -0x1.73dfa51bb60f1p-4,  // r^11
    +0x1.35f6802bfee03p-4,  // r^13
    -0x1.e252cd5113c6fp-5,  // r^15
    +0x1.f97bc04b4616dp-6,  // r^17
};
// Hard cases: 4300, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 9}},
    .guard = 256,
    .precise = true,
};

inline constexpr PreciseConstants kPreciseConstants = {
    .log_2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1.7b57a079a1934p-111},
    .log_10 = {0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53, -0x1.9ebae3ae0260cp-107},
    .pi = {0x1.921fb54442d18p+1, 0x1.1a62633145c07p-53, -0x1.f1976b7ed8fbcp-109},
};

struct Function {
  static constexpr int kVersion = 1;
  static constexpr FunctionData kData = {
      kPositiveSpan, kNegativeSpan, &kCommonFit, &kCommonFit, &kCommonFit, &kPreciseConstants};
};

}  // namespace halfulp::detail::generated::atan_p32
