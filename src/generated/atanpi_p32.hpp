// halfulp generate atanpi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::atanpi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 4.81482486e-35 to 341782528
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-114, .largest = 0x1.45f3p+28};
// |x| from 4.81482486e-35 to 341782528
inline constexpr Span kNegativeSpan = {.smallest = 0x1p-114, .largest = 0x1.45f3p+28};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c80ep-2,  // r^1
    -0x1.b2995e7af7876p-4,  // r^3
    +0x1.04c26b9012af4p-4,  // r^5
    -0x1.74834d854ff58p-5,  // r^7
    +0x1.21b6c89a0a3d8p-5,  // r^9
    -0x1.d97591ee5d766p-6,  // r^11
    +0x1.8a7bd98fb229cp-6,  // r^13
    -0x1.326f889696317p-6,  // r^15
    +0x1.40010df6e6618p-7,  // r^17
};
// Hard cases: 3590, left to the precise evaluation.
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

}  // namespace halfulp::detail::generated::atanpi_p32
