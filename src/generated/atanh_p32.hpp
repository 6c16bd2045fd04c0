// halfulp generate atanh --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 13, 0 table entries, r from -0.2 to 0.2.
//   Largest error seen 87, guard 4, hard cases 38.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atanh_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ffffffep-1},  // 0.000221816481 to 0.999999996
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ffffffep-1},  // 0.000221816481 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ffffffep-1},  // 0.000221816481 to 0.999999996
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ffffffep-1},  // 0.000221816481 to 0.999999996
};

// The common kernel, with b = e^2 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.62e42fefa39efp-2,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.0000000000001p+0,  // r^1
    +0x1.555555554f187p-2,  // r^3
    +0x1.999999af9ee24p-3,  // r^5
    +0x1.24923a51b6e17p-3,  // r^7
    +0x1.c72622bcc6929p-4,  // r^9
    +0x1.72bb393f070a5p-4,  // r^11
    +0x1.5d98497164b58p-4,  // r^13
};
inline constexpr HardCase kCommonHardCases[] = {
    {-0x1.a702fca000000p-1, -0x1.2d1018d000001p+0}, {-0x1.5f274a4000000p-1, -0x1.ae1dc72ffffffp-1},
    {-0x1.fe4f2b4000000p-2, -0x1.181e6af000035p-1}, {-0x1.f26cae2000000p-2, -0x1.1045d66fffff9p-1},
    {-0x1.b61a804000000p-2, -0x1.d437d05000001p-2}, {-0x1.a36edf2000000p-2, -0x1.bd93aceffffffp-2},
    {-0x1.8697460000000p-2, -0x1.9b619f7000001p-2}, {-0x1.d795bae000000p-3, -0x1.e032049000001p-3},
    {-0x1.a2f3a5c000000p-3, -0x1.a8f2703000003p-3}, {-0x1.9f2ff2c000000p-3, -0x1.a5050af000003p-3},
    {-0x1.6c1ca76000000p-3, -0x1.7005d42ffffffp-3}, {-0x1.36ce7ec000000p-3, -0x1.3939ebaffffffp-3},
    {-0x1.1ea86f6000000p-3, -0x1.208d62cffffffp-3}, {-0x1.1b7bda6000000p-3, -0x1.1d50bfafffffdp-3},
    {-0x1.7cca73c000000p-4, -0x1.7de4c1d000001p-4}, {-0x1.72c6554000000p-6, -0x1.72d68aa000003p-6},
    {-0x1.cdc7ba4000000p-7, -0x1.cdcf8ddffffffp-7}, {-0x1.7808e5c000000p-7, -0x1.780d1fa000001p-7},
    {-0x1.45dd7a8000000p-11, -0x1.45dd7d3ffffffp-11}, {+0x1.45dd7a8000000p-11, +0x1.45dd7d3ffffffp-11},
    {+0x1.7808e5c000000p-7, +0x1.780d1fa000001p-7}, {+0x1.cdc7ba4000000p-7, +0x1.cdcf8ddffffffp-7},
    {+0x1.72c6554000000p-6, +0x1.72d68aa000003p-6}, {+0x1.7cca73c000000p-4, +0x1.7de4c1d000001p-4},
    {+0x1.1b7bda6000000p-3, +0x1.1d50bfafffffdp-3}, {+0x1.1ea86f6000000p-3, +0x1.208d62cffffffp-3},
    {+0x1.36ce7ec000000p-3, +0x1.3939ebaffffffp-3}, {+0x1.6c1ca76000000p-3, +0x1.7005d42ffffffp-3},
    {+0x1.9f2ff2c000000p-3, +0x1.a5050af000003p-3}, {+0x1.a2f3a5c000000p-3, +0x1.a8f2703000003p-3},
    {+0x1.d795bae000000p-3, +0x1.e032049000001p-3}, {+0x1.8697460000000p-2, +0x1.9b619f7000001p-2},
    {+0x1.a36edf2000000p-2, +0x1.bd93aceffffffp-2}, {+0x1.b61a804000000p-2, +0x1.d437d05000001p-2},
    {+0x1.f26cae2000000p-2, +0x1.1045d66fffff9p-1}, {+0x1.fe4f2b4000000p-2, +0x1.181e6af000035p-1},
    {+0x1.5f274a4000000p-1, +0x1.ae1dc72ffffffp-1}, {+0x1.a702fca000000p-1, +0x1.2d1018d000001p+0},
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 7}},
    .guard = 4,
    .hard_cases = kCommonHardCases,
    .hard_case_count = 38,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 4);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xc74d2601, 0xc74d2601, 0xc74d2601};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atanh_p32
