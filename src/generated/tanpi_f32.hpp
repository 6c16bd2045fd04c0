// halfulp generate tanpi --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::tanpi_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.40129846e-45 to 16777215
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep+23};
// |x| from 1.40129846e-45 to 16777215
inline constexpr Span kNegativeSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep+23};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.921fb54442c69p+1,  // r^1
    -0x1.c569ad0db76bbp+1,  // r^3
    +0x1.85300f0654f29p-2,  // r^5
    +0x1.7a6648d4cffd8p-6,  // r^7
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    -0x1.1ab6e617beb67p+2,  // r^2
    +0x1.aa7255ddfc7c8p+0,  // r^4
    +0x1.f888d2a380fb8p-7,  // r^6
};
// Hard cases: 1046, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .polynomials = {{kCommonPolynomial0, 4}, {kCommonPolynomial1, 3}},
    .guard = 512,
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

}  // namespace halfulp::detail::generated::tanpi_f32
