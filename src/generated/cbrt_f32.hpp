// halfulp generate cbrt --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 13, 0 table entries, r from -0.5 to 0.5.
//   Largest error seen 3119, guard 4096, hard cases 43484 (left to the precise form).
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::cbrt_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};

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
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 14}},
    .guard = 4096,
    .precise = true,
};

struct Function {
  static constexpr int kVersion = 2;
  static constexpr uint32_t kRecipes[] = {0x35ab80ae, 0x35ab80ae, 0x35ab80ae};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit};
};

}  // namespace halfulp::detail::generated::cbrt_f32
