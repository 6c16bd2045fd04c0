// halfulp generate acos --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 2.53e-16 to 0.25.
//   Largest error seen 2939, guard 64, hard cases 27 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::acos_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.110b48p-26, .largest = 0x1.fffffep-1},  // 1.58932565e-08 to 0.99999994
    .negative = {.smallest = 0x1.777a5ep-25, .largest = 0x1.fffffep-1},  // 4.37113918e-08 to 0.99999994
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.110b48p-26, .largest = 0x1.fffffep-1},  // 1.58932565e-08 to 0.99999994
    .negative = {.smallest = 0x1.777a5ep-25, .largest = 0x1.fffffep-1},  // 4.37113918e-08 to 0.99999994
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.ffffffffff3a5p-1,  // r^0
    +0x1.55555558dadaep-3,  // r^1
    +0x1.333330a90b7efp-4,  // r^2
    +0x1.6db7b15bbe97cp-5,  // r^3
    +0x1.f1a0f87ba9b4bp-6,  // r^4
    +0x1.708dc40e14b72p-6,  // r^5
    +0x1.0baf4562884aep-6,  // r^6
    +0x1.39546776f3482p-6,  // r^7
    -0x1.f38da8b225d4ap-9,  // r^8
    +0x1.0c2288b4ada37p-5,  // r^9
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 10}},
    .guard = 64,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 64);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xf047c957, 0xf047c957, 0xf047c957};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::acos_f32
