// halfulp generate asin --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::asin_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 0.000443632947 to 0.99999994
inline constexpr Span kPositiveSpan = {.smallest = 0x1.d12edp-12, .largest = 0x1.fffffep-1};
// |x| from 0.000443632947 to 0.99999994
inline constexpr Span kNegativeSpan = {.smallest = 0x1.d12edp-12, .largest = 0x1.fffffep-1};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.fffffffffff1bp-1,  // r^0
    +0x1.55555556763c5p-3,  // r^1
    +0x1.333331f55dd3dp-4,  // r^2
    +0x1.6db75ce690e21p-5,  // r^3
    +0x1.f1acc7aeddda0p-6,  // r^4
    +0x1.701053a4ad49ep-6,  // r^5
    +0x1.0ed9b56154d7fp-6,  // r^6
    +0x1.2d21fe21ac9a1p-6,  // r^7
    -0x1.25aaaf1cec829p-9,  // r^8
    +0x1.00b346fe108c5p-5,  // r^9
};
// Hard cases: 124, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 10}},
    .guard = 256,
    .precise = true,
};

inline constexpr PreciseConstants kPreciseConstants = {
    .log_2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1.7b57a079a1934p-111},
    .log_10 = {0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53, -0x1.9ebae3ae0260cp-107},
    .pi = {0x1.921fb54442d18p+1, 0x1.1a62633145c07p-53, -0x1.f1976b7ed8fbcp-109},
};

struct Function {
  static constexpr int kVersion = 1;
  static constexpr FunctionData kData = {
      kPositiveSpan, kNegativeSpan, &kCommonFit, &kCommonFit, &kCommonFit, &kPreciseConstants};
};

}  // namespace halfulp::detail::generated::asin_f32
