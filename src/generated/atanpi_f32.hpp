// halfulp generate atanpi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::atanpi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.40129846e-45 to 21361414
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-149, .largest = 0x1.45f306p+24};
// |x| from 1.40129846e-45 to 21361414
inline constexpr Span kNegativeSpan = {.smallest = 0x1p-149, .largest = 0x1.45f306p+24};

// The common kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // first_switch = tan(pi/8)
    +0x1.3504f333f9de6p+1,  // second_switch = tan(3*pi/8)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.45f306dc9c86bp-2,  // r^1
    -0x1.b2995e7b52ceap-4,  // r^3
    +0x1.04c26bc1fcbf5p-4,  // r^5
    -0x1.748361d46aff6p-5,  // r^7
    +0x1.21b8c98b429cap-5,  // r^9
    -0x1.d9ac04be63fa0p-6,  // r^11
    +0x1.8c12aef683111p-6,  // r^13
    -0x1.389508e4a686ep-6,  // r^15
    +0x1.5339710b3c4c5p-7,  // r^17
};
// Hard cases: 250, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 9}},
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

}  // namespace halfulp::detail::generated::atanpi_f32
