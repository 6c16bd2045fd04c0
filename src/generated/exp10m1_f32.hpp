// halfulp generate exp10m1 --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 64 table entries, r from -0.00787 to 0.00781.
//   Largest error seen 329, guard 8, hard cases 20 (left to the precise form).
// vector: degree 9, 0 table entries, r from -0.504 to 0.5.
//   Largest error seen 2693, guard 512, hard cases 340 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::exp10m1_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.344134p+5},  // 1.40129846e-45 to 38.5318375
    .negative = {.smallest = 0x1p-149, .largest = 0x1.6p+3},  // 1.40129846e-45 to 11
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.344134p+5},  // 1.40129846e-45 to 38.5318375
    .negative = {.smallest = 0x1p-149, .largest = 0x1.6p+3},  // 1.40129846e-45 to 11
};

// The scalar kernel, with b = 10 and n = 64.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.a934f0979a371p+1,  // log2_base = log2(b)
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
    +0x1.62e42fefa39edp-1,  // r^1
    +0x1.ebfbdff81ba8fp-3,  // r^2
    +0x1.c6b08d52c00bep-5,  // r^3
    +0x1.3b2b80064a8dap-7,  // r^4
    +0x1.5dcff9e038432p-10,  // r^5
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 8,
    .precise = true,
};

// The vector kernel, with b = 10 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.a934f0979a371p+1,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa39c8p-1,  // r^1
    +0x1.ebfbdff826f1bp-3,  // r^2
    +0x1.c6b08d706937ep-5,  // r^3
    +0x1.3b2ab71086519p-7,  // r^4
    +0x1.5d87fe1aa93dfp-10,  // r^5
    +0x1.4308be800cfe5p-13,  // r^6
    +0x1.ffcd391f40196p-17,  // r^7
    +0x1.63b999c5387ebp-20,  // r^8
    +0x1.b449b85a2758bp-24,  // r^9
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 9}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 8);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x1db74904, 0x74f6deb6, 0x74f6deb6};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::exp10m1_f32
