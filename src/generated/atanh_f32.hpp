// halfulp generate atanh --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 11, 0 table entries, r from -0.2 to 0.2.
//   Largest error seen 2485, guard 512, hard cases 166 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atanh_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.713744p-12, .largest = 0x1.fffffep-1},  // 0.000352111703 to 0.99999994
    .negative = {.smallest = 0x1.713744p-12, .largest = 0x1.fffffep-1},  // 0.000352111703 to 0.99999994
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.713744p-12, .largest = 0x1.fffffep-1},  // 0.000352111703 to 0.99999994
    .negative = {.smallest = 0x1.713744p-12, .largest = 0x1.fffffep-1},  // 0.000352111703 to 0.99999994
};

// The common kernel, with b = e^2 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.62e42fefa39efp-2,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.ffffffffffe8cp-1,  // r^1
    +0x1.5555555767a0ap-2,  // r^3
    +0x1.9999939669b13p-3,  // r^5
    +0x1.2495545144664p-3,  // r^7
    +0x1.c5c14f31c4997p-4,  // r^9
    +0x1.97134267824c0p-4,  // r^11
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 6}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 512);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xc74d2601, 0xc74d2601, 0xc74d2601};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atanh_f32
