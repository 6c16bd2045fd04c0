// halfulp generate tanh --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 64 table entries, r from -0.00784 to 0.00778.
//   Largest error seen 46, guard 16, hard cases 99.
// vector: degree 9, 0 table entries, r from -0.502 to 0.498.
//   Largest error seen 595, guard 512, hard cases 7581 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::tanh_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ap+3},  // 0.000221816481 to 13
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ap+3},  // 0.000221816481 to 13
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ap+3},  // 0.000221816481 to 13
    .negative = {.smallest = 0x1.d12ed1p-13, .largest = 0x1.ap+3},  // 0.000221816481 to 13
};

// The scalar kernel, with b = e and n = 64.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.71547652b82fep+0,  // log2_base = log2(b)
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
    +0x1.62e42fefa39e3p-1,  // r^1
    +0x1.ebfbdff82db69p-3,  // r^2
    +0x1.c6b08d846422fp-5,  // r^3
    +0x1.3b2abd29ce9d5p-7,  // r^4
    +0x1.5cf2f3dc467b1p-10,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {-0x1.2658258000000p+3, -0x1.ffffff5000001p-1}, {-0x1.1d9980e000000p+3, -0x1.fffffed000001p-1},
    {-0x1.0735b2c000000p+3, -0x1.fffffb2ffffffp-1}, {-0x1.5f764c4000000p+2, -0x1.fffb8c3000001p-1},
    {-0x1.88ff83a000000p+1, -0x1.fdcca62ffffffp-1}, {-0x1.15eaa82000000p+1, -0x1.f2daabaffffffp-1},
    {-0x1.a25aef8000000p+0, -0x1.da72d66ffffffp-1}, {-0x1.2f7e474000000p+0, -0x1.a88add6ffffffp-1},
    {-0x1.569fe82000000p-1, -0x1.2b3c811000001p-1}, {-0x1.06615d2000000p-1, -0x1.e32f825000001p-2},
    {-0x1.52111d4000000p-2, -0x1.464c16d000001p-2}, {-0x1.2ccf9a2000000p-2, -0x1.247259effffffp-2},
    {-0x1.f003c96000000p-3, -0x1.e689e29000001p-3}, {-0x1.9ea8538000000p-3, -0x1.991530cffffffp-3},
    {-0x1.7b699c2000000p-3, -0x1.772173affffffp-3}, {-0x1.5ae38d8000000p-3, -0x1.579bf29000001p-3},
    {-0x1.571f758000000p-3, -0x1.53f2b45000001p-3}, {-0x1.d05f84c000000p-4, -0x1.ce64caf000001p-4},
    {-0x1.92d4278000000p-4, -0x1.9188f5b000001p-4}, {-0x1.634de88000000p-4, -0x1.626a740ffffffp-4},
    {-0x1.982ef7c000000p-5, -0x1.97d8936000003p-5}, {-0x1.1dae004000000p-5, -0x1.1d905e6000001p-5},
    {-0x1.1b1c570000000p-5, -0x1.1aff7fe000001p-5}, {-0x1.c22c7d0000000p-6, -0x1.c20f7edffffffp-6},
    {-0x1.97c1b4c000000p-6, -0x1.97ac28dffffffp-6}, {-0x1.4a595f0000000p-6, -0x1.4a4de9a000003p-6},
    {-0x1.e550c00000000p-7, -0x1.e547aa9fffff3p-7}, {-0x1.890e77c000000p-7, -0x1.8909a45fffff7p-7},
    {-0x1.6d12f90000000p-7, -0x1.6d0f1b1fffffbp-7}, {-0x1.6a1970c000000p-7, -0x1.6a15aadfffff3p-7},
    {-0x1.5c33818000000p-7, -0x1.5c30269ffffffp-7}, {-0x1.4348a74000000p-7, -0x1.4345f7dfffff7p-7},
    {-0x1.0e27588000000p-7, -0x1.0e25c75fffff7p-7}, {-0x1.e550404000000p-8, -0x1.e54dfadfffffdp-8},
    {-0x1.d2e2254000000p-8, -0x1.d2e01f9fffffdp-8}, {-0x1.abf2b2c000000p-8, -0x1.abf1241fffff7p-8},
    {-0x1.9cbdf2c000000p-8, -0x1.9cbc8d1fffff9p-8}, {-0x1.9664ae8000000p-8, -0x1.9663591ffffffp-8},
    {-0x1.810defc000000p-8, -0x1.810ccd5fffffbp-8}, {-0x1.6726694000000p-8, -0x1.67257d9fffffdp-8},
    {-0x1.55d05e0000000p-8, -0x1.55cf92dfffffbp-8}, {-0x1.2bab784000000p-8, -0x1.2baaef5ffffffp-8},
    {-0x1.1d1b88c000000p-8, -0x1.1d1b12dfffff7p-8}, {-0x1.fa03be0000000p-9, -0x1.fa03193fffff1p-9},
    {-0x1.e912a40000000p-9, -0x1.e9120f3fffff3p-9}, {-0x1.ac14930000000p-9, -0x1.ac142f3ffffffp-9},
    {-0x1.7ea9960000000p-9, -0x1.7ea94ebffffebp-9}, {-0x1.0de6038000000p-10, -0x1.0de5fd4000003p-10},
    {-0x1.f0e4580000000p-11, -0x1.f0e44e400000bp-11}, {-0x1.ac6fe78000000p-11, -0x1.ac6fe14000001p-11},
    {-0x1.78c0c50000000p-11, -0x1.78c0c0c000003p-11}, {-0x1.695b9c8000000p-11, -0x1.695b98c00000bp-11},
    {-0x1.bcee718000000p-12, -0x1.bcee6fc000005p-12}, {-0x1.4f74748000000p-12, -0x1.4f7473c000001p-12},
    {+0x1.4f74748000000p-12, +0x1.4f7473c000001p-12}, {+0x1.bcee718000000p-12, +0x1.bcee6fc000005p-12},
    {+0x1.78c0c50000000p-11, +0x1.78c0c0c000003p-11}, {+0x1.ac6fe78000000p-11, +0x1.ac6fe14000001p-11},
    {+0x1.ac14930000000p-9, +0x1.ac142f3ffffffp-9}, {+0x1.e912a40000000p-9, +0x1.e9120f3fffff3p-9},
    {+0x1.fa03be0000000p-9, +0x1.fa03193fffff1p-9}, {+0x1.1d1b88c000000p-8, +0x1.1d1b12dfffff7p-8},
    {+0x1.2bab784000000p-8, +0x1.2baaef5ffffffp-8}, {+0x1.55d05e0000000p-8, +0x1.55cf92dfffffbp-8},
    {+0x1.6726694000000p-8, +0x1.67257d9fffffdp-8}, {+0x1.810defc000000p-8, +0x1.810ccd5fffffbp-8},
    {+0x1.9664ae8000000p-8, +0x1.9663591ffffffp-8}, {+0x1.9cbdf2c000000p-8, +0x1.9cbc8d1fffff9p-8},
    {+0x1.abf2b2c000000p-8, +0x1.abf1241fffff7p-8}, {+0x1.bd78b1c000000p-8, +0x1.bd76f01fffff5p-8},
    {+0x1.d2e2254000000p-8, +0x1.d2e01f9fffffdp-8}, {+0x1.e550404000000p-8, +0x1.e54dfadfffffdp-8},
    {+0x1.0ba9488000000p-7, +0x1.0ba7c26000005p-7}, {+0x1.0e0a990000000p-7, +0x1.0e09086000005p-7},
    {+0x1.427f7dc000000p-7, +0x1.427cd36000007p-7}, {+0x1.6f07d8c000000p-7, +0x1.6f03eae00000bp-7},
    {+0x1.dd2dd38000000p-7, +0x1.dd25312000001p-7}, {+0x1.4a595f0000000p-6, +0x1.4a4de9a000003p-6},
    {+0x1.92d94ec000000p-6, +0x1.92c487a000001p-6}, {+0x1.9af2a78000000p-6, +0x1.9adc992000001p-6},
    {+0x1.fd59f48000000p-6, +0x1.fd2ff69ffffffp-6}, {+0x1.0da0424000000p-5, +0x1.0d87585fffffdp-5},
    {+0x1.bf62c18000000p-5, +0x1.bef1072000003p-5}, {+0x1.c41b6b8000000p-5, +0x1.c3a60e6000005p-5},
    {+0x1.4a7afae000000p-4, +0x1.49c3df5000003p-4}, {+0x1.84360b8000000p-4, +0x1.830d87effffffp-4},
    {+0x1.b799a6c000000p-4, +0x1.b5eb8b7000001p-4}, {+0x1.7b699c2000000p-3, +0x1.772173affffffp-3},
    {+0x1.28b3f48000000p-2, +0x1.20ab609000001p-2}, {+0x1.2ccf9a2000000p-2, +0x1.247259effffffp-2},
    {+0x1.52111d4000000p-2, +0x1.464c16d000001p-2}, {+0x1.713363c000000p-2, +0x1.61fe34d000001p-2},
    {+0x1.44f49b8000000p-1, +0x1.1f5e2f9000001p-1}, {+0x1.2f7e474000000p+0, +0x1.a88add6ffffffp-1},
    {+0x1.15eaa82000000p+1, +0x1.f2daabaffffffp-1}, {+0x1.88ff83a000000p+1, +0x1.fdcca62ffffffp-1},
    {+0x1.941f7f4000000p+1, +0x1.fe265faffffffp-1}, {+0x1.83895a0000000p+2, +0x1.fffe8ed000001p-1},
    {+0x1.1d9980e000000p+3, +0x1.fffffed000001p-1},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 16,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 99,
};

// The vector kernel, with b = e and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.71547652b82fep+0,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa3964p-1,  // r^1
    +0x1.ebfbdff825d2ap-3,  // r^2
    +0x1.c6b08d7095616p-5,  // r^3
    +0x1.3b2ab714b4613p-7,  // r^4
    +0x1.5d87fdbe76207p-10,  // r^5
    +0x1.4308b3654fa93p-13,  // r^6
    +0x1.ffce3bf22945bp-17,  // r^7
    +0x1.63c9079562670p-20,  // r^8
    +0x1.b369e57647844p-24,  // r^9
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
  static constexpr uint32_t kRecipes[] = {0x5b257aa4, 0xceeb1408, 0xceeb1408};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::tanh_p32
