// halfulp generate erf --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 22, 0 table entries, r from -8 to 6.89.
//   Largest error seen 3168, guard 1024, hard cases 3520 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::erf_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.f5a888p+1},  // 1.40129846e-45 to 3.91920567
    .negative = {.smallest = 0x1p-149, .largest = 0x1.f5a888p+1},  // 1.40129846e-45 to 3.91920567
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1p+10},  // 1.40129846e-45 to 1024
    .negative = {.smallest = 0x1p-149, .largest = 0x1p+10},  // 1.40129846e-45 to 1024
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.6a040781a46d3p-2,  // r^0
    -0x1.69a0ccda4049fp-6,  // r^1
    +0x1.0dabaf067684cp-9,  // r^2
    -0x1.b92e95bf6cb16p-13,  // r^3
    +0x1.717efc5176837p-16,  // r^4
    -0x1.3215d8fd1a44fp-19,  // r^5
    +0x1.ea97f723316d6p-23,  // r^6
    -0x1.76e85cac2ab96p-26,  // r^7
    +0x1.0ed4f2b83ad86p-29,  // r^8
    -0x1.70357810d71fap-33,  // r^9
    +0x1.d63a4554cd1bdp-37,  // r^10
    -0x1.19fd7a9175c4fp-40,  // r^11
    +0x1.3df0a64061e6dp-44,  // r^12
    -0x1.52293258ac4f7p-48,  // r^13
    +0x1.54290d504aae8p-52,  // r^14
    -0x1.3f86477d9f4a8p-56,  // r^15
    +0x1.1917b4b94976ep-60,  // r^16
    -0x1.007791ab5d164p-64,  // r^17
    +0x1.ccdbbf4da61c9p-69,  // r^18
    -0x1.f061655539133p-74,  // r^19
    +0x1.80557a6668061p-79,  // r^20
    -0x1.13e17c056f702p-81,  // r^21
    +0x1.079da1cf72692p-85,  // r^22
};
inline constexpr Fit kCommonFit = {
    .polynomials = {{kCommonPolynomial0, 23}},
    .guard = 1024,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 1024);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xdd8cbaf0, 0xdd8cbaf0, 0xdd8cbaf0};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::erf_f32
