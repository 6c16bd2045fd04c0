// halfulp generate atanpi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 17, 0 table entries, r from -0.414 to 0.414.
//   Largest error seen 222, guard 256, hard cases 3590 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atanpi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-114, .largest = 0x1.45f3p+28},  // 4.81482486e-35 to 341782528
    .negative = {.smallest = 0x1p-114, .largest = 0x1.45f3p+28},  // 4.81482486e-35 to 341782528
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-114, .largest = 0x1.45f3p+28},  // 4.81482486e-35 to 341782528
    .negative = {.smallest = 0x1p-114, .largest = 0x1.45f3p+28},  // 4.81482486e-35 to 341782528
};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c80ep-2,  // r^1
    -0x1.b2995e7af7876p-4,  // r^3
    +0x1.04c26b9012af4p-4,  // r^5
    -0x1.74834d854ff58p-5,  // r^7
    +0x1.21b6c89a0a3d8p-5,  // r^9
    -0x1.d97591ee5d766p-6,  // r^11
    +0x1.8a7bd98fb229cp-6,  // r^13
    -0x1.326f889696317p-6,  // r^15
    +0x1.40010df6e6618p-7,  // r^17
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 9}},
    .guard = 256,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 256);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x1831e425, 0x1831e425, 0x1831e425};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atanpi_p32
