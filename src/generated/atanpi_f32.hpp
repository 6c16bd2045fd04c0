// halfulp generate atanpi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 17, 0 table entries, r from -0.412 to 0.412.
//   Largest error seen 2286, guard 64, hard cases 250 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atanpi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.45f306p+24},  // 1.40129846e-45 to 21361414
    .negative = {.smallest = 0x1p-149, .largest = 0x1.45f306p+24},  // 1.40129846e-45 to 21361414
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.45f306p+24},  // 1.40129846e-45 to 21361414
    .negative = {.smallest = 0x1p-149, .largest = 0x1.45f306p+24},  // 1.40129846e-45 to 21361414
};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c86bp-2,  // r^1
    -0x1.b2995e7b52ceap-4,  // r^3
    +0x1.04c26bc1fcbf5p-4,  // r^5
    -0x1.748361d46aff6p-5,  // r^7
    +0x1.21b8c98b429cap-5,  // r^9
    -0x1.d9ac04be63fa0p-6,  // r^11
    +0x1.8c12aef683111p-6,  // r^13
    -0x1.389508e4a686ep-6,  // r^15
    +0x1.5339710b3c4c5p-7,  // r^17
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 9}},
    .guard = 64,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 32);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x1831e425, 0x1831e425, 0x1831e425};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atanpi_f32
