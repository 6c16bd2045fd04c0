// halfulp generate erfc --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: degree 9 and 14, 0 table entries, r from -0.504 to 0.5.
//   Largest error seen 7129, guard 4096, hard cases 3357 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::erfc_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.c5bf8ap-26, .largest = 0x1.41bbf6p+3},  // 2.64116213e-08 to 10.0541945
    .negative = {.smallest = 0x1.c5bf8ap-25, .largest = 0x1p+4},  // 5.28232427e-08 to 16
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.c5bf8ap-26, .largest = 0x1.41bbf6p+3},  // 2.64116213e-08 to 10.0541945
    .negative = {.smallest = 0x1.c5bf8ap-25, .largest = 0x1p+4},  // 5.28232427e-08 to 16
};

// The common kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kCommonConstants[] = {
    -0x1.71547652b82fep+0,  // minus_log2_e = -1/log(2)
};
alignas(64) inline constexpr double kCommonPolynomial0[] = {
    +0x1.62e42fefa2ea0p-1,  // r^1
    +0x1.ebfbdff810032p-3,  // r^2
    +0x1.c6b08d6dd9ce1p-5,  // r^3
    +0x1.3b2ab72fa68f1p-7,  // r^4
    +0x1.5d8805687aad1p-10,  // r^5
    +0x1.430882b2c3f62p-13,  // r^6
    +0x1.ffb583024906ap-17,  // r^7
    +0x1.63ff49f13df47p-20,  // r^8
    +0x1.cc7504a45e515p-24,  // r^9
};
alignas(64) inline constexpr double kCommonPolynomial1[] = {
    +0x1.65fd02f9f1ef2p-2,  // r^0
    +0x1.7d37febb9929bp-1,  // r^1
    +0x1.55cd6f8f31bdap+0,  // r^2
    +0x1.021e2de64114cp+1,  // r^3
    +0x1.45ab5d1417029p+1,  // r^4
    +0x1.506f0543e302dp+1,  // r^5
    +0x1.10ace0555a061p+1,  // r^6
    +0x1.38891abcfa900p+0,  // r^7
    +0x1.4983e301573b8p-2,  // r^8
    -0x1.73df63c78895ap-3,  // r^9
    -0x1.c2a5352e92524p-3,  // r^10
    -0x1.4146c541addc6p-5,  // r^11
    +0x1.237ffac0ce49bp-4,  // r^12
    +0x1.06c4543644955p-5,  // r^13
    -0x1.3e9ae17b29806p-6,  // r^14
};
inline constexpr Fit kCommonFit = {
    .constants = kCommonConstants,
    .polynomials = {{kCommonPolynomial0, 9}, {kCommonPolynomial1, 15}},
    .guard = 4096,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 4096);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x206a0179, 0x206a0179, 0x206a0179};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::erfc_f32
