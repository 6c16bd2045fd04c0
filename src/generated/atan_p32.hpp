// halfulp generate atan --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 17, 0 table entries, r from -0.414 to 0.414.
//   Largest error seen 226, guard 256, hard cases 4300 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atan_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.9452c8p+27},  // 0.000221816481 to 211981888
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.9452c8p+27},  // 0.000221816481 to 211981888
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.9452c8p+27},  // 0.000221816481 to 211981888
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.9452c8p+27},  // 0.000221816481 to 211981888
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.fffffffffff40p-1,  // r^1
    -0x1.55555554f7473p-2,  // r^3
    +0x1.999999212df0dp-3,  // r^5
    -0x1.24922bd2833bbp-3,  // r^7
    +0x1.c7154e5125ae3p-4,  // r^9
    -0x1.73dfa51bb60f1p-4,  // r^11
    +0x1.35f6802bfee03p-4,  // r^13
    -0x1.e252cd5113c6fp-5,  // r^15
    +0x1.f97bc04b4616dp-6,  // r^17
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
  static constexpr uint32_t kRecipes[] = {0xb1b30f73, 0xb1b30f73, 0xb1b30f73};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atan_p32
