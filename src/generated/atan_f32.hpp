// halfulp generate atan --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 17, 0 table entries, r from -0.414 to 0.414.
//   Largest error seen 1094, guard 64, hard cases 52 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atan_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.713746p-12, .largest = 0x1.e00a2ep+25},  // 0.000352111732 to 62919772
    .negative = {.smallest = 0x1.713746p-12, .largest = 0x1.e00a2ep+25},  // 0.000352111732 to 62919772
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.713746p-12, .largest = 0x1.e00a2ep+25},  // 0.000352111732 to 62919772
    .negative = {.smallest = 0x1.713746p-12, .largest = 0x1.e00a2ep+25},  // 0.000352111732 to 62919772
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.fffffffffffcfp-1,  // r^1
    -0x1.555555552e7a9p-2,  // r^3
    +0x1.99999958c33b1p-3,  // r^5
    -0x1.249236400ae41p-3,  // r^7
    +0x1.c71732d689cd0p-4,  // r^9
    -0x1.73f769b2b08adp-4,  // r^11
    +0x1.369bf1842204fp-4,  // r^13
    -0x1.e705465661162p-5,  // r^15
    +0x1.03b2d9950ff71p-5,  // r^17
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 9}},
    .guard = 64,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 64);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xb1b30f73, 0xb1b30f73, 0xb1b30f73};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atan_f32
