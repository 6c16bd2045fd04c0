// halfulp generate tanpi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 7 and 6, 0 table entries, r from -0.252 to 0.25.
//   Largest error seen 1060, guard 512, hard cases 1046 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::tanpi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+23},  // 1.40129846e-45 to 16777215
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+23},  // 1.40129846e-45 to 16777215
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+23},  // 1.40129846e-45 to 16777215
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+23},  // 1.40129846e-45 to 16777215
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.921fb54442c69p+1,  // r^1
    -0x1.c569ad0db76bbp+1,  // r^3
    +0x1.85300f0654f29p-2,  // r^5
    +0x1.7a6648d4cffd8p-6,  // r^7
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    -0x1.1ab6e617beb67p+2,  // r^2
    +0x1.aa7255ddfc7c8p+0,  // r^4
    +0x1.f888d2a380fb8p-7,  // r^6
};
inline constexpr Fit kCommonFit = {
    .polynomials = {{kCommonPolynomial0, 4}, {kCommonPolynomial1, 3}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 512);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xf19e238d, 0xf19e238d, 0xf19e238d};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::tanpi_f32
