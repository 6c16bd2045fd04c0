// halfulp generate acospi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9, 0 table entries, r from 8.56e-18 to 0.25.
//   Largest error seen 602, guard 512, hard cases 1991 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::acospi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.921fcp-29, .largest = 0x1.ffffffep-1},  // 2.92583735e-09 to 0.999999996
    .negative = {.smallest = 0x1.921fb8p-28, .largest = 0x1.ffffffep-1},  // 5.85167292e-09 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.921fcp-29, .largest = 0x1.ffffffep-1},  // 2.92583735e-09 to 0.999999996
    .negative = {.smallest = 0x1.921fb8p-28, .largest = 0x1.ffffffep-1},  // 5.85167292e-09 to 0.999999996
};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c6fdp-2,  // r^0
    +0x1.b2995e7d5cf4cp-5,  // r^1
    +0x1.87239ff6af491p-6,  // r^2
    +0x1.d1a50ea557865p-7,  // r^3
    +0x1.3cd2874cc85a0p-7,  // r^4
    +0x1.d4cfdb2968adcp-8,  // r^5
    +0x1.578c86c8144e9p-8,  // r^6
    +0x1.8512af7de700ap-8,  // r^7
    -0x1.e01096a026961p-11,  // r^8
    +0x1.4d544e27ea2eap-7,  // r^9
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
  static constexpr uint32_t kRecipes[] = {0x31064185, 0x31064185, 0x31064185};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::acospi_p32
