// halfulp generate tgamma --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 11, 0 table entries, r from -0.504 to 0.5.
//   Largest error seen 3510, guard 2048, hard cases 782 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::tgamma_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-128, .largest = 0x1.18521ep+5},  // 2.93873588e-39 to 35.0400963
    .negative = {.smallest = 0x1.000008p-128, .largest = 0x1.480016p+5},  // 2.93873728e-39 to 41.000042
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-128, .largest = 0x1.18521ep+5},  // 2.93873588e-39 to 35.0400963
    .negative = {.smallest = 0x1.000008p-128, .largest = 0x1.480016p+5},  // 2.93873728e-39 to 41.000042
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.2788cfc6f5eddp-1,  // r^1
    -0x1.4fcf4026f78a2p-1,  // r^2
    -0x1.5815e8d85c00cp-5,  // r^3
    +0x1.5512324a43247p-3,  // r^4
    -0x1.59af13d65e55ap-5,  // r^5
    -0x1.3b4b3b2a93787p-7,  // r^6
    +0x1.d91b117cde575p-8,  // r^7
    -0x1.315ed2c4c53abp-10,  // r^8
    -0x1.c44bc16160847p-13,  // r^9
    +0x1.0a7bfef8c94d6p-13,  // r^10
    -0x1.3ec6fc4a7bde8p-16,  // r^11
};
inline constexpr Fit kCommonFit = {
    .polynomials = {{kCommonPolynomial0, 11}},
    .guard = 2048,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 2048);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x7596a494, 0x7596a494, 0x7596a494};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::tgamma_f32
