// halfulp generate cbrt --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::cbrt_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.40129846e-45 to 3.40282347e+38
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127};
// |x| from 1.40129846e-45 to 3.40282347e+38
inline constexpr Span kNegativeSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.5555555555555p-2,  // third = 1/3
    +0x1.dd68e9bbaedb3p-3,  // slope = sinh(log(2)/3)
    +0x1.b744985853524p-6,  // curve = cosh(log(2)/3) - 1
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.250bfe1b07ddbp+0,  // r^0
    +0x1.047c7018137f4p-2,  // r^1
    -0x1.cf161c8cb56ddp-5,  // r^2
    +0x1.5706e5658d838p-6,  // r^3
    -0x1.30e9bf9b7fe3cp-7,  // r^4
    +0x1.2a234e320a6e4p-8,  // r^5
    -0x1.3527f3cdc3375p-9,  // r^6
    +0x1.4da799b80a6cfp-10,  // r^7
    -0x1.73d6a0d28b324p-11,  // r^8
    +0x1.a758947bd16a1p-12,  // r^9
    -0x1.ced3adc4565b5p-13,  // r^10
    +0x1.08a09c9651587p-13,  // r^11
    -0x1.d4afb33341e1ep-14,  // r^12
    +0x1.2894c0e6caccdp-14,  // r^13
};
// Hard cases: 43484, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 14}},
    .guard = 4096,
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

}  // namespace halfulp::detail::generated::cbrt_f32
