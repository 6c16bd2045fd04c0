// halfulp generate acosh --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::acosh_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.00000012 to 3.40282347e+38
inline constexpr Span kPositiveSpan = {.smallest = 0x1.000002p+0, .largest = 0x1.fffffep+127};
inline constexpr Span kNegativeSpan = {};

// The common kernel, with b = e and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.ffffffffffae9p+0,  // r^1
    +0x1.555555574bc76p-1,  // r^3
    +0x1.9999958c86378p-2,  // r^5
    +0x1.24943f6a310b3p-2,  // r^7
    +0x1.c62873fd3e9cap-3,  // r^9
    +0x1.90cbd048d0bb3p-3,  // r^11
};
// Hard cases: 11.
inline constexpr HardCase kCommonHardCases[] = {
    {+0x1.0dd9e40000000p+0, +0x1.4f59a9fffff63p-2}, {+0x1.a3ad2a0000000p+2, +0x1.48b0620000005p+1},
    {+0x1.e16fa20000000p+5, +0x1.329613ffffffbp+2}, {+0x1.b8c8280000000p+12, +0x1.31bcb60000001p+3},
    {+0x1.57c29e0000000p+21, +0x1.f1687d0000003p+3}, {+0x1.c09d7c0000000p+26, +0x1.346a570000001p+4},
    {+0x1.ad3d100000000p+57, +0x1.45c1460000001p+5}, {+0x1.68cf740000000p+69, +0x1.86e8670000003p+5},
    {+0x1.b121a60000000p+75, +0x1.a9a3f10000001p+5}, {+0x1.5190c00000000p+77, +0x1.b2bc8b0000001p+5},
    {+0x1.2fe6140000000p+116, +0x1.4514360000001p+6},
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 6}},
    .guard = 2,
    .hard_cases = kCommonHardCases,
    .hard_case_count = 11,
};

struct Function {
  static constexpr int kVersion = 1;
  static constexpr FunctionData kData = {
      kPositiveSpan, kNegativeSpan, &kCommonFit, &kCommonFit, &kCommonFit, nullptr};
};

}  // namespace halfulp::detail::generated::acosh_f32
