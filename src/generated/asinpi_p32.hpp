// halfulp generate asinpi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 2.32e-69 to 0.25.
//   Largest error seen 738, guard 512, hard cases 8510 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::asinpi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-114, .largest = 0x1.ffffffep-1},  // 4.81482486e-35 to 0.999999996
    .negative = {.smallest = 0x1p-114, .largest = 0x1.ffffffep-1},  // 4.81482486e-35 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-114, .largest = 0x1.ffffffep-1},  // 4.81482486e-35 to 0.999999996
    .negative = {.smallest = 0x1p-114, .largest = 0x1.ffffffep-1},  // 4.81482486e-35 to 0.999999996
};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c74cp-2,  // r^0
    +0x1.b2995e7d8dfd7p-5,  // r^1
    +0x1.87239fb117a35p-6,  // r^2
    +0x1.d1a529f0b6325p-7,  // r^3
    +0x1.3cd015004ebb1p-7,  // r^4
    +0x1.d50c4a6bba85dp-8,  // r^5
    +0x1.55e093b4cce96p-8,  // r^6
    +0x1.8bde2389ac6eap-8,  // r^7
    -0x1.2b0249b30af8cp-10,  // r^8
    +0x1.53f2efe8b4796p-7,  // r^9
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 10}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 512);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x31064185, 0x31064185, 0x31064185};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::asinpi_p32
