// halfulp generate acos --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::acos_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.58932565e-08 to 0.99999994
inline constexpr Span kPositiveSpan = {.smallest = 0x1.110b48p-26, .largest = 0x1.fffffep-1};
// |x| from 4.37113918e-08 to 0.99999994
inline constexpr Span kNegativeSpan = {.smallest = 0x1.777a5ep-25, .largest = 0x1.fffffep-1};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.ffffffffff3a5p-1,  // r^0
    +0x1.55555558dadaep-3,  // r^1
    +0x1.333330a90b7efp-4,  // r^2
    +0x1.6db7b15bbe97cp-5,  // r^3
    +0x1.f1a0f87ba9b4bp-6,  // r^4
    +0x1.708dc40e14b72p-6,  // r^5
    +0x1.0baf4562884aep-6,  // r^6
    +0x1.39546776f3482p-6,  // r^7
    -0x1.f38da8b225d4ap-9,  // r^8
    +0x1.0c2288b4ada37p-5,  // r^9
};
// Hard cases: 27, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 10}},
    .guard = 64,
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

}  // namespace halfulp::detail::generated::acos_f32
