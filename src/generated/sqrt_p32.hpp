// halfulp generate sqrt --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: no polynomial, 0 table entries.
//   Largest error seen 1, guard 2, hard cases 24.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::sqrt_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};

// The common kernel, with b = 1 and n = 1.
inline constexpr HardCase kCommonHardCases[] = {
    {+0x1.98e2a68000000p-7, +0x1.c98c0b5000001p-4}, {+0x1.98e2a68000000p-5, +0x1.c98c0b5000001p-3},
    {+0x1.0000006000000p-4, +0x1.0000002ffffffp-2}, {+0x1.98e2a68000000p-3, +0x1.c98c0b5000001p-2},
    {+0x1.bfecaea000000p-3, +0x1.dee44d9000001p-2}, {+0x1.ffffff6000000p-3, +0x1.ffffffaffffffp-2},
    {+0x1.ffffffe000000p-3, +0x1.ffffffeffffffp-2}, {+0x1.0000006000000p-2, +0x1.0000002ffffffp-1},
    {+0x1.98e2a68000000p-1, +0x1.c98c0b5000001p-1}, {+0x1.bfecaea000000p-1, +0x1.dee44d9000001p-1},
    {+0x1.ffffff6000000p-1, +0x1.ffffffaffffffp-1}, {+0x1.ffffffe000000p-1, +0x1.ffffffeffffffp-1},
    {+0x1.0000006000000p+0, +0x1.0000002ffffffp+0}, {+0x1.98e2a68000000p+1, +0x1.c98c0b5000001p+0},
    {+0x1.bfecaea000000p+1, +0x1.dee44d9000001p+0}, {+0x1.ffffff6000000p+1, +0x1.ffffffaffffffp+0},
    {+0x1.ffffffe000000p+1, +0x1.ffffffeffffffp+0}, {+0x1.0000006000000p+2, +0x1.0000002ffffffp+1},
    {+0x1.98e2a68000000p+3, +0x1.c98c0b5000001p+1}, {+0x1.bfecaea000000p+3, +0x1.dee44d9000001p+1},
    {+0x1.ffffff6000000p+3, +0x1.ffffffaffffffp+1}, {+0x1.ffffffe000000p+3, +0x1.ffffffeffffffp+1},
    {+0x1.98e2a68000000p+5, +0x1.c98c0b5000001p+2}, {+0x1.98e2a68000000p+7, +0x1.c98c0b5000001p+3},
};
inline constexpr Fit kCommonFit = {
    .guard = 2,
    .hard_cases = kCommonHardCases,
    .hard_case_count = 24,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 1);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x038f3559, 0x038f3559, 0x038f3559};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::sqrt_p32
