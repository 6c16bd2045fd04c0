// halfulp generate tan --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9 and 6, 48 table entries, r from -0.251 to 0.249.
//   Largest error seen 115, guard 128, hard cases 3845 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::tan_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1p+120},  // 0.000221816481 to 1.329228e+36
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1p+120},  // 0.000221816481 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1p+120},  // 0.000221816481 to 1.329228e+36
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1p+120},  // 0.000221816481 to 1.329228e+36
};

// The common kernel, with b = 1 and n = 1.
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8).
alignas(64) inline constexpr double kCommonTurnsHigh[] = {
    +0x1.45f306dc9c883p-2, +0x1.45f306dc9c883p-2, +0x1.f306dc9c882a5p-10, -0x1.f246c6efab581p-19,
    -0x1.236377d5ac07bp-26, +0x1.391054a7f09d6p-35, +0x1.1054a7f09d5f4p-43, +0x1.529fc2757d1f5p-53,
    -0x1.ac07b1505c159p-58, -0x1.ec54170565912p-72, +0x1.3abe8fa9a6ee0p-76, -0x1.505c1596447e5p-82,
    -0x1.70565911f924fp-92, -0x1.596447e493ad5p-102, -0x1.96447e493ad4dp-106, +0x1.bb81b6c52b328p-114,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high.
alignas(64) inline constexpr double kCommonTurnsMiddle[] = {
    -0x1.6b01ec5417056p-56, -0x1.6b01ec5417056p-56, +0x1.fc2757d1f534ep-65, +0x1.3abe8fa9a6ee0p-76,
    -0x1.505c1596447e5p-82, -0x1.70565911f924fp-92, +0x1.f534ddc0db629p-97, +0x1.a6ee06db14acdp-108,
    -0x1.911f924eb5336p-112, +0x1.b6c52b3278872p-130, +0x1.b6c52b3278872p-130, +0x1.b14acc9e21c82p-136,
    +0x1.2b32788720840p-146, +0x1.93c439041fe51p-157, +0x1.3c439041fe516p-161, -0x1.de37df00d74e3p-168,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high - turns_middle.
alignas(64) inline constexpr double kCommonTurnsLow[] = {
    -0x1.6447e493ad4cep-110, -0x1.6447e493ad4cep-110, -0x1.1f924eb53361ep-120, +0x1.b6c52b3278872p-130,
    +0x1.b14acc9e21c82p-136, +0x1.2b32788720840p-146, +0x1.664f10e4107f9p-151, -0x1.8778df7c035d4p-162,
    -0x1.de37df00d74e3p-168, +0x1.07f9458eaf7afp-187, +0x1.07f9458eaf7afp-187, +0x1.fe5163abdebbcp-193,
    -0x1.ae9c5421443aap-201, +0x1.8eaf7aef1586ep-211, +0x1.d5ef5de2b0db9p-216, +0x1.7bd778ac36e49p-222,
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.921fb54442ce3p+1,  // r^1
    -0x1.c63ae2b698110p+1,  // r^3
    +0x1.7ea76621941a7p-2,  // r^5
    +0x1.056144af59a48p-5,  // r^7
    +0x1.23d5a6435309bp-9,  // r^9
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    -0x1.1ad8320f152d5p+2,  // r^2
    +0x1.aba36586d971cp+0,  // r^4
    +0x1.dfc6c1f7b1507p-6,  // r^6
};
inline constexpr Fit kCommonFit = {
    .tables = {nullptr, kCommonTurnsHigh, kCommonTurnsMiddle, kCommonTurnsLow},
    .polynomials = {{kCommonPolynomial0, 5}, {kCommonPolynomial1, 3}},
    .guard = 128,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 128);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xa09a014e, 0xa09a014e, 0xa09a014e};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::tan_p32
