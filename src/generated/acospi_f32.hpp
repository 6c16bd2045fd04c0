// halfulp generate acospi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 2.19e-15 to 0.25.
//   Largest error seen 1201, guard 32, hard cases 18 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::acospi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.921fb6p-25, .largest = 0x1.fffffep-1},  // 4.68133798e-08 to 0.99999994
    .negative = {.smallest = 0x1.921fb6p-24, .largest = 0x1.fffffep-1},  // 9.36267597e-08 to 0.99999994
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.921fb6p-25, .largest = 0x1.fffffep-1},  // 4.68133798e-08 to 0.99999994
    .negative = {.smallest = 0x1.921fb6p-24, .largest = 0x1.fffffep-1},  // 9.36267597e-08 to 0.99999994
};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c6c8p-2,  // r^0
    +0x1.b2995e7e7b471p-5,  // r^1
    +0x1.87239f50ae286p-6,  // r^2
    +0x1.d1a5353026b6ap-7,  // r^3
    +0x1.3cd02b102d425p-7,  // r^4
    +0x1.d4fb2617aa001p-8,  // r^5
    +0x1.569ba88c8a2e6p-8,  // r^6
    +0x1.8835afcae182cp-8,  // r^7
    -0x1.072c41f94b9d9p-10,  // r^8
    +0x1.4f9b686dcc233p-7,  // r^9
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 10}},
    .guard = 32,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 32);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x31064185, 0x31064185, 0x31064185};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::acospi_f32
