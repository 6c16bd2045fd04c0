// halfulp generate acos --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 7.47e-18 to 0.25.
//   Largest error seen 617, guard 512, hard cases 1997 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::acos_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.442d2p-28, .largest = 0x1.ffffffep-1},  // 4.71738559e-09 to 0.999999996
    .negative = {.smallest = 0x1.77a5dp-29, .largest = 0x1.ffffffep-1},  // 2.73319678e-09 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.442d2p-28, .largest = 0x1.ffffffep-1},  // 4.71738559e-09 to 0.999999996
    .negative = {.smallest = 0x1.77a5dp-29, .largest = 0x1.ffffffep-1},  // 2.73319678e-09 to 0.999999996
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.ffffffffffd83p-1,  // r^0
    +0x1.555555570c687p-3,  // r^1
    +0x1.33333189684e7p-4,  // r^2
    +0x1.6db77d35cc3dbp-5,  // r^3
    +0x1.f1a7ba15175f4p-6,  // r^4
    +0x1.704adb5fd3b1bp-6,  // r^5
    +0x1.0d436f62677fcp-6,  // r^6
    +0x1.33a2b7a33c1c1p-6,  // r^7
    -0x1.9985fd22e98dap-9,  // r^8
    +0x1.0773502f4811cp-5,  // r^9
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

}  // namespace halfulp::detail::generated::acos_p32
