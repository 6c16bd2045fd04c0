// halfulp generate lgamma --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 13 and 14, 17 table entries, r from -0.504 to 0.5.
//   Largest error seen 5688, guard 128, hard cases 44 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::lgamma_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.895f1cp+121},  // 1.40129846e-45 to 4.08500343e+36
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+22},  // 1.40129846e-45 to 8388607.5
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.895f1cp+121},  // 1.40129846e-45 to 4.08500343e+36
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+22},  // 1.40129846e-45 to 8388607.5
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.6a09e667f3bcdp-1,  // start = sqrt(1/2)
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)
    +0x1.acfe390c97d69p-2,  // stirling_head = log(2*pi)/2 - 1/2
    +0x1.a371b3dc58d9ep-2,  // rough_odd = (lgamma(2+7/16) - lgamma(2-7/16)) / (2*7/16)
    +0x1.4e5a31c7f63c6p-2,  // rough_even = (lgamma(2+7/16) + lgamma(2-7/16)) / (2*(7/16)^2)
};
// Entry x is 2/(2*x+3).
alignas(64) inline constexpr double kCommonAtanh[] = {
    +0x1.5555555555555p-1, +0x1.999999999999ap-2, +0x1.2492492492492p-2, +0x1.c71c71c71c71cp-3,
    +0x1.745d1745d1746p-3, +0x1.3b13b13b13b14p-3, +0x1.1111111111111p-3, +0x1.e1e1e1e1e1e1ep-4,
    +0x1.af286bca1af28p-4,
};
// Entry x is bernoulli(2*x+2)/((2*x+2)*(2*x+1)).
alignas(64) inline constexpr double kCommonStirling[] = {
    +0x1.5555555555555p-4, -0x1.6c16c16c16c17p-9, +0x1.a01a01a01a01ap-11, -0x1.3813813813814p-11,
    +0x1.b951e2b18ff23p-11, -0x1.f6ab0d9993c7dp-10, +0x1.a41a41a41a41ap-8, -0x1.e4286cb0f5398p-6,
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.b0ee60720936ap-2,  // r^1
    -0x1.13e001a4cca6fp-4,  // r^3
    -0x1.e404fe5196a00p-8,  // r^5
    -0x1.38ab9062348b9p-10,  // r^7
    -0x1.d443968b257d3p-13,  // r^9
    -0x1.72ab30d2df78cp-15,  // r^11
    -0x1.811cf40b734c6p-17,  // r^13
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    +0x1.4a34cc4a62867p-2,  // r^2
    +0x1.51322ac214f3ap-6,  // r^4
    +0x1.7add7394f6019p-9,  // r^6
    +0x1.0b357b5f7c21ap-11,  // r^8
    +0x1.a17ecd8b8b986p-14,  // r^10
    +0x1.513b3b2a29dd1p-16,  // r^12
    +0x1.6aaaff0a5ef26p-18,  // r^14
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .tables = {kCommonAtanh, kCommonStirling},
    .polynomials = {{kCommonPolynomial0, 7}, {kCommonPolynomial1, 7}},
    .guard = 128,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 128);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xff680efc, 0xff680efc, 0xff680efc};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::lgamma_f32
