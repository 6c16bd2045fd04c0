// halfulp generate asinpi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::asinpi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.40129846e-45 to 0.99999994
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep-1};
// |x| from 1.40129846e-45 to 0.99999994
inline constexpr Span kNegativeSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep-1};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c7eep-2,  // r^0
    +0x1.b2995e7cc10dcp-5,  // r^1
    +0x1.8723a05e58afep-6,  // r^2
    +0x1.d1a4f18d8f89fp-7,  // r^3
    +0x1.3cd4aa9ed0367p-7,  // r^4
    +0x1.d4a1722e6ba21p-8,  // r^5
    +0x1.58b997135de86p-8,  // r^6
    +0x1.80932f90b8facp-8,  // r^7
    -0x1.95411113860d5p-11,  // r^8
    +0x1.4941a4b46b9c7p-7,  // r^9
};
// Hard cases: 1484, left to the precise evaluation.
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

}  // namespace halfulp::detail::generated::asinpi_f32
