// halfulp generate rsqrt --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: no polynomial, 0 table entries.
//   Largest error seen 4, guard 2, hard cases 255 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::rsqrt_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};

// The common kernel, with b = 1 and n = 1.
inline constexpr Fit kCommonFit = {
    .guard = 2,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 1);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x038f3559, 0x038f3559, 0x038f3559};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
  // The quick stage, with b = 1.
  static constexpr QuickFit kQuick = {
      .tables = {
      },
      .constants = {
      },
      // 1/sqrt(1 - x) from x^1 on
      .series = {0x1p-1F},
      .margin = 0x1.4p-48F,
      .recipe = 0xb10a43d897b0f4a0};
};

}  // namespace halfulp::detail::generated::rsqrt_f32
