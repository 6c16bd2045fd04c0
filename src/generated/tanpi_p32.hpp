// halfulp generate tanpi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail::generated::tanpi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
// |x| from 1.20370622e-35 to 4194303.5
inline constexpr Span kPositiveSpan = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21};
// |x| from 1.20370622e-35 to 4194303.5
inline constexpr Span kNegativeSpan = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.921fb54442c9dp+1,  // r^1
    -0x1.c3d86eee45b08p+1,  // r^3
    +0x1.6cf1efb67013cp-2,  // r^5
    +0x1.02ead74beab12p-5,  // r^7
    +0x1.bc3d6fb9c7bd5p-10,  // r^9
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    -0x1.1a7709fee5c1cp+2,  // r^2
    +0x1.a53c1b63375c9p+0,  // r^4
    +0x1.1a4e3f382a382p-5,  // r^6
};
// Hard cases: 7786, left to the precise evaluation.
inline constexpr Fit kCommonFit = {
    .polynomials = {{kCommonPolynomial0, 5}, {kCommonPolynomial1, 3}},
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

}  // namespace halfulp::detail::generated::tanpi_p32
