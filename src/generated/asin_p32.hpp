// halfulp generate asin --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 1.86e-09 to 0.25.
//   Largest error seen 532, guard 512, hard cases 10258 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::asin_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.250bfep-12, .largest = 0x1.ffffffep-1},  // 0.000279471249 to 0.999999996
    .negative = {.smallest = 0x1.250bfep-12, .largest = 0x1.ffffffep-1},  // 0.000279471249 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.250bfep-12, .largest = 0x1.ffffffep-1},  // 0.000279471249 to 0.999999996
    .negative = {.smallest = 0x1.250bfep-12, .largest = 0x1.ffffffep-1},  // 0.000279471249 to 0.999999996
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.ffffffffffe5bp-1,  // r^0
    +0x1.55555556cce06p-3,  // r^1
    +0x1.333331a53bb3ap-4,  // r^2
    +0x1.6db7790b7e51bp-5,  // r^3
    +0x1.f1a7dc687330fp-6,  // r^4
    +0x1.704e0f7b246f9p-6,  // r^5
    +0x1.0d1354b41ea42p-6,  // r^6
    +0x1.34b9f68e555a8p-6,  // r^7
    -0x1.b15b34abd1f8ap-9,  // r^8
    +0x1.090902ca52e8dp-5,  // r^9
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
  static constexpr uint32_t kRecipes[] = {0xf047c957, 0xf047c957, 0xf047c957};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::asin_p32
