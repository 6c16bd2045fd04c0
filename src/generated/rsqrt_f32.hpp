// halfulp generate rsqrt --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::rsqrt_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.40129846e-45 to 3.40282347e+38
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127};
inline constexpr Span kNegativeSpan = {};

// The common kernel, with b = 1 and n = 1.
// Hard cases: 255, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .guard = 2,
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

}  // namespace halfulp::detail::generated::rsqrt_f32
