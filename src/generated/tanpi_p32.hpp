// halfulp generate tanpi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9 and 6, 0 table entries, r from -0.251 to 0.249.
//   Largest error seen 286, guard 256, hard cases 7786 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::tanpi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
    .negative = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
    .negative = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.921fb54442c9dp+1,  // r^1
    -0x1.c3d86eee45b08p+1,  // r^3
    +0x1.6cf1efb67013cp-2,  // r^5
    +0x1.02ead74beab12p-5,  // r^7
    +0x1.bc3d6fb9c7bd5p-10,  // r^9
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    -0x1.1a7709fee5c1cp+2,  // r^2
    +0x1.a53c1b63375c9p+0,  // r^4
    +0x1.1a4e3f382a382p-5,  // r^6
};
inline constexpr Fit kCommonFit = {
    .polynomials = {{kCommonPolynomial0, 5}, {kCommonPolynomial1, 3}},
    .guard = 256,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 256);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xf19e238d, 0xf19e238d, 0xf19e238d};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::tanpi_p32
