// halfulp generate asinh --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::asinh_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 0.000279471256 to 1.329228e+36
inline constexpr Span kPositiveSpan = {.smallest = 0x1.250bfe8p-12, .largest = 0x1p+120};
// |x| from 0.000279471256 to 1.329228e+36
inline constexpr Span kNegativeSpan = {.smallest = 0x1.250bfe8p-12, .largest = 0x1p+120};

// The common kernel, with b = e and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.fffffffffff58p+0,  // r^1
    +0x1.5555555650d27p-1,  // r^3
    +0x1.9999966aead0ep-2,  // r^5
    +0x1.24941fe7cd4cfp-2,  // r^7
    +0x1.c628a14ce989ep-3,  // r^9
    +0x1.9125df859322cp-3,  // r^11
};
// Hard cases: 4264, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 6}},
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

}  // namespace halfulp::detail::generated::asinh_p32
