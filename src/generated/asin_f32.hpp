// halfulp generate asin --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 2.98e-08 to 0.25.
//   Largest error seen 3616, guard 256, hard cases 124 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::asin_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.d12edp-12, .largest = 0x1.fffffep-1},  // 0.000443632947 to 0.99999994
    .negative = {.smallest = 0x1.d12edp-12, .largest = 0x1.fffffep-1},  // 0.000443632947 to 0.99999994
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.d12edp-12, .largest = 0x1.fffffep-1},  // 0.000443632947 to 0.99999994
    .negative = {.smallest = 0x1.d12edp-12, .largest = 0x1.fffffep-1},  // 0.000443632947 to 0.99999994
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.fffffffffff1bp-1,  // r^0
    +0x1.55555556763c5p-3,  // r^1
    +0x1.333331f55dd3dp-4,  // r^2
    +0x1.6db75ce690e21p-5,  // r^3
    +0x1.f1acc7aeddda0p-6,  // r^4
    +0x1.701053a4ad49ep-6,  // r^5
    +0x1.0ed9b56154d7fp-6,  // r^6
    +0x1.2d21fe21ac9a1p-6,  // r^7
    -0x1.25aaaf1cec829p-9,  // r^8
    +0x1.00b346fe108c5p-5,  // r^9
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 10}},
    .guard = 256,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 256);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xf047c957, 0xf047c957, 0xf047c957};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::asin_f32
