// halfulp generate asinpi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 1.96e-90 to 0.245.
//   Largest error seen 851, guard 256, hard cases 1484 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::asinpi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep-1},  // 1.40129846e-45 to 0.99999994
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep-1},  // 1.40129846e-45 to 0.99999994
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep-1},  // 1.40129846e-45 to 0.99999994
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep-1},  // 1.40129846e-45 to 0.99999994
};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c7eep-2,  // r^0
    +0x1.b2995e7cc10dcp-5,  // r^1
    +0x1.8723a05e58afep-6,  // r^2
    +0x1.d1a4f18d8f89fp-7,  // r^3
    +0x1.3cd4aa9ed0367p-7,  // r^4
    +0x1.d4a1722e6ba21p-8,  // r^5
    +0x1.58b997135de86p-8,  // r^6
    +0x1.80932f90b8facp-8,  // r^7
    -0x1.95411113860d5p-11,  // r^8
    +0x1.4941a4b46b9c7p-7,  // r^9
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
  static constexpr uint32_t kRecipes[] = {0x31064185, 0x31064185, 0x31064185};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::asinpi_f32
