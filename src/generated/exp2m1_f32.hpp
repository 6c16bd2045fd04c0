// halfulp generate exp2m1 --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 64 table entries, r from -0.00787 to 0.00781.
//   Largest error seen 111, guard 16, hard cases 20 (left to the precise form).
// vector: degree 9, 0 table entries, r from -0.504 to 0.5.
//   Largest error seen 2149, guard 512, hard cases 198 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::exp2m1_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1p+7},  // 1.40129846e-45 to 128
    .negative = {.smallest = 0x1p-148, .largest = 0x1.8ffffep+4},  // 2.80259693e-45 to 24.9999981
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1p+7},  // 1.40129846e-45 to 128
    .negative = {.smallest = 0x1p-148, .largest = 0x1.8ffffep+4},  // 2.80259693e-45 to 24.9999981
};

// The scalar kernel, with b = 2 and n = 64.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.0000000000000p+0,  // log2_base = log2(b)
};
// Entry x is 2^(x/n).
alignas(64) inline constexpr double kScalarPowers[] = {
    +0x1.0000000000000p+0, +0x1.02c9a3e778061p+0, +0x1.059b0d3158574p+0, +0x1.0874518759bc8p+0,
    +0x1.0b5586cf9890fp+0, +0x1.0e3ec32d3d1a2p+0, +0x1.11301d0125b51p+0, +0x1.1429aaea92de0p+0,
    +0x1.172b83c7d517bp+0, +0x1.1a35beb6fcb75p+0, +0x1.1d4873168b9aap+0, +0x1.2063b88628cd6p+0,
    +0x1.2387a6e756238p+0, +0x1.26b4565e27cddp+0, +0x1.29e9df51fdee1p+0, +0x1.2d285a6e4030bp+0,
    +0x1.306fe0a31b715p+0, +0x1.33c08b26416ffp+0, +0x1.371a7373aa9cbp+0, +0x1.3a7db34e59ff7p+0,
    +0x1.3dea64c123422p+0, +0x1.4160a21f72e2ap+0, +0x1.44e086061892dp+0, +0x1.486a2b5c13cd0p+0,
    +0x1.4bfdad5362a27p+0, +0x1.4f9b2769d2ca7p+0, +0x1.5342b569d4f82p+0, +0x1.56f4736b527dap+0,
    +0x1.5ab07dd485429p+0, +0x1.5e76f15ad2148p+0, +0x1.6247eb03a5585p+0, +0x1.6623882552225p+0,
    +0x1.6a09e667f3bcdp+0, +0x1.6dfb23c651a2fp+0, +0x1.71f75e8ec5f74p+0, +0x1.75feb564267c9p+0,
    +0x1.7a11473eb0187p+0, +0x1.7e2f336cf4e62p+0, +0x1.82589994cce13p+0, +0x1.868d99b4492edp+0,
    +0x1.8ace5422aa0dbp+0, +0x1.8f1ae99157736p+0, +0x1.93737b0cdc5e5p+0, +0x1.97d829fde4e50p+0,
    +0x1.9c49182a3f090p+0, +0x1.a0c667b5de565p+0, +0x1.a5503b23e255dp+0, +0x1.a9e6b5579fdbfp+0,
    +0x1.ae89f995ad3adp+0, +0x1.b33a2b84f15fbp+0, +0x1.b7f76f2fb5e47p+0, +0x1.bcc1e904bc1d2p+0,
    +0x1.c199bdd85529cp+0, +0x1.c67f12e57d14bp+0, +0x1.cb720dcef9069p+0, +0x1.d072d4a07897cp+0,
    +0x1.d5818dcfba487p+0, +0x1.da9e603db3285p+0, +0x1.dfc97337b9b5fp+0, +0x1.e502ee78b3ff6p+0,
    +0x1.ea4afa2a490dap+0, +0x1.efa1bee615a27p+0, +0x1.f50765b6e4540p+0, +0x1.fa7c1819e90d8p+0,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.62e42fefa39f7p-1,  // r^1
    +0x1.ebfbdff832a69p-3,  // r^2
    +0x1.c6b08d62f6964p-5,  // r^3
    +0x1.3b2a9592cdcecp-7,  // r^4
    +0x1.5e5720b74fe52p-10,  // r^5
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 16,
    .precise = true,
};

// The vector kernel, with b = 2 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p+0,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa39d4p-1,  // r^1
    +0x1.ebfbdff8270e4p-3,  // r^2
    +0x1.c6b08d7065425p-5,  // r^3
    +0x1.3b2ab711def04p-7,  // r^4
    +0x1.5d87fe1d13364p-10,  // r^5
    +0x1.4308b974460d6p-13,  // r^6
    +0x1.ffcd20d059bbap-17,  // r^7
    +0x1.63c152d17853cp-20,  // r^8
    +0x1.b48dbcba392b9p-24,  // r^9
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 9}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 16);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x874bae85, 0xfdbc696b, 0xfdbc696b};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::exp2m1_f32
