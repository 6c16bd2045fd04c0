// halfulp generate rsqrt --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: no polynomial, 0 table entries.
//   Largest error seen 2, guard 4, hard cases 40.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::rsqrt_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};

// The common kernel, with b = 1 and n = 1.
inline constexpr HardCase kCommonHardCases[] = {
    {+0x1.c69ba10000000p-16, +0x1.803663a000001p+7}, {+0x1.c69ba10000000p-14, +0x1.803663a000001p+6},
    {+0x1.c69ba10000000p-12, +0x1.803663a000001p+5}, {+0x1.7f53698000000p-11, +0x1.27dcf8a000001p+5},
    {+0x1.ffffff8000000p-11, +0x1.0000002000001p+5}, {+0x1.c69ba10000000p-10, +0x1.803663a000001p+4},
    {+0x1.7f53698000000p-9, +0x1.27dcf8a000001p+4}, {+0x1.ffffff8000000p-9, +0x1.0000002000001p+4},
    {+0x1.54bbec0000000p-8, +0x1.bbcb74f000001p+3}, {+0x1.89b5b54000000p-8, +0x1.9cdbec2ffffffp+3},
    {+0x1.ffffffc000000p-7, +0x1.0000001000001p+3}, {+0x1.54bbec0000000p-6, +0x1.bbcb74f000001p+2},
    {+0x1.89b5b54000000p-6, +0x1.9cdbec2ffffffp+2}, {+0x1.ffffffc000000p-5, +0x1.0000001000001p+2},
    {+0x1.54bbec0000000p-4, +0x1.bbcb74f000001p+1}, {+0x1.89b5b54000000p-4, +0x1.9cdbec2ffffffp+1},
    {+0x1.ffffffc000000p-3, +0x1.0000001000001p+1}, {+0x1.54bbec0000000p-2, +0x1.bbcb74f000001p+0},
    {+0x1.89b5b54000000p-2, +0x1.9cdbec2ffffffp+0}, {+0x1.ffffffc000000p-1, +0x1.0000001000001p+0},
    {+0x1.54bbec0000000p+0, +0x1.bbcb74f000001p-1}, {+0x1.89b5b54000000p+0, +0x1.9cdbec2ffffffp-1},
    {+0x1.ffffffc000000p+1, +0x1.0000001000001p-1}, {+0x1.54bbec0000000p+2, +0x1.bbcb74f000001p-2},
    {+0x1.89b5b54000000p+2, +0x1.9cdbec2ffffffp-2}, {+0x1.ffffffc000000p+3, +0x1.0000001000001p-2},
    {+0x1.54bbec0000000p+4, +0x1.bbcb74f000001p-3}, {+0x1.89b5b54000000p+4, +0x1.9cdbec2ffffffp-3},
    {+0x1.ffffffc000000p+5, +0x1.0000001000001p-3}, {+0x1.54bbec0000000p+6, +0x1.bbcb74f000001p-4},
    {+0x1.89b5b54000000p+6, +0x1.9cdbec2ffffffp-4}, {+0x1.ffffffc000000p+7, +0x1.0000001000001p-4},
    {+0x1.c69ba10000000p+8, +0x1.803663a000001p-5}, {+0x1.7f53698000000p+9, +0x1.27dcf8a000001p-5},
    {+0x1.ffffff8000000p+9, +0x1.0000002000001p-5}, {+0x1.c69ba10000000p+10, +0x1.803663a000001p-6},
    {+0x1.7f53698000000p+11, +0x1.27dcf8a000001p-6}, {+0x1.ffffff8000000p+11, +0x1.0000002000001p-6},
    {+0x1.c69ba10000000p+12, +0x1.803663a000001p-7}, {+0x1.c69ba10000000p+14, +0x1.803663a000001p-8},
};
inline constexpr Fit kCommonFit = {
    .guard = 4,
    .hard_cases = kCommonHardCases,
    .hard_case_count = 40,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 2);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x038f3559, 0x038f3559, 0x038f3559};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::rsqrt_p32
