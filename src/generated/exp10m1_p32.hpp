// halfulp generate exp10m1 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 64 table entries, r from -0.00784 to 0.00778.
//   Largest error seen 37, guard 16, hard cases 130.
// vector: degree 10, 0 table entries, r from -0.502 to 0.498.
//   Largest error seen 37, guard 16, hard cases 172 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::exp10m1_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-116, .largest = 0x1.1c2c1ccp+5},  // 1.20370622e-35 to 35.5215392
    .negative = {.smallest = 0x1p-116, .largest = 0x1.6p+3},  // 1.20370622e-35 to 11
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-116, .largest = 0x1.1c2c1ccp+5},  // 1.20370622e-35 to 35.5215392
    .negative = {.smallest = 0x1p-116, .largest = 0x1.6p+3},  // 1.20370622e-35 to 11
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
    +0x1.62e42fefa39fcp-1,  // r^1
    +0x1.ebfbdff82cd21p-3,  // r^2
    +0x1.c6b08d6c5b730p-5,  // r^3
    +0x1.3b2ac61ec2ccbp-7,  // r^4
    +0x1.5d8dfe7037285p-10,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {-0x1.d78fa3a000000p+2, -0x1.fffffe9000001p-1}, {-0x1.a33710e000000p+1, -0x1.ffba6f5000001p-1},
    {-0x1.7df403a000000p+1, -0x1.ff78031000001p-1}, {-0x1.f256e9e000000p-1, -0x1.c98e512ffffffp-1},
    {-0x1.ef66d74000000p-1, -0x1.c8d4f3affffffp-1}, {-0x1.1b1af4a000000p-1, -0x1.70ac202ffffffp-1},
    {-0x1.9e3f116000000p-2, -0x1.3649a31000001p-1}, {-0x1.518ff88000000p-2, -0x1.1053b35000001p-1},
    {-0x1.eb9ca3e000000p-3, -0x1.b2cf745000001p-2}, {-0x1.4b2e0fa000000p-3, -0x1.3e58e89000001p-2},
    {-0x1.e11b934000000p-4, -0x1.e5501d5000001p-3}, {-0x1.383987a000000p-4, -0x1.49aeec4ffffffp-3},
    {-0x1.0968f56000000p-4, -0x1.1bdca29000001p-3}, {-0x1.6ad1830000000p-5, -0x1.8d1df51000003p-4},
    {-0x1.674ded0000000p-5, -0x1.8976389000001p-4}, {-0x1.562548c000000p-5, -0x1.778fc29000001p-4},
    {-0x1.494ebd8000000p-5, -0x1.6a1cb63000001p-4}, {-0x1.f399250000000p-6, -0x1.15ba4d1000001p-4},
    {-0x1.cb20ec0000000p-6, -0x1.ffe6066000003p-5}, {-0x1.5b97360000000p-6, -0x1.868fba1ffffffp-5},
    {-0x1.5679c50000000p-6, -0x1.80f388e000005p-5}, {-0x1.4ed69e4000000p-6, -0x1.789134e000001p-5},
    {-0x1.174164c000000p-6, -0x1.3b470be000001p-5}, {-0x1.e5e2a5c000000p-7, -0x1.12fa24dfffff9p-5},
    {-0x1.99c24ac000000p-7, -0x1.d10683dfffff7p-6}, {-0x1.9140440000000p-7, -0x1.c781699fffff5p-6},
    {-0x1.7e9d2f4000000p-7, -0x1.b2a1b79fffffdp-6}, {-0x1.5c8aa38000000p-7, -0x1.8c66335fffffbp-6},
    {-0x1.556a684000000p-7, -0x1.846446dfffff5p-6}, {-0x1.2eb38c0000000p-7, -0x1.58d14c5fffff9p-6},
    {-0x1.16e134c000000p-7, -0x1.3df254dfffff7p-6}, {-0x1.ca4ecc8000000p-8, -0x1.05b5dedffffffp-6},
    {-0x1.b4c970c000000p-8, -0x1.f307d0dffffffp-7}, {-0x1.aba0cd4000000p-8, -0x1.e8a521dfffff5p-7},
    {-0x1.9f4156c000000p-8, -0x1.da9c0e1fffff7p-7}, {-0x1.86ddfac000000p-8, -0x1.beed321fffffdp-7},
    {-0x1.812ad30000000p-8, -0x1.b874071fffffdp-7}, {-0x1.5e9f0d8000000p-8, -0x1.9131051fffffdp-7},
    {-0x1.4b9b718000000p-8, -0x1.7b8fbd9fffff5p-7}, {-0x1.4a5320c000000p-8, -0x1.7a1a1f9fffff7p-7},
    {-0x1.3fd5ff4000000p-8, -0x1.6e29dc1fffff5p-7}, {-0x1.1512cbc000000p-8, -0x1.3d71e5dfffff9p-7},
    {-0x1.118c638000000p-8, -0x1.396cf6dfffff9p-7}, {-0x1.deb5070000000p-9, -0x1.126917dfffff9p-7},
    {-0x1.cd62d28000000p-9, -0x1.08858cdfffffbp-7}, {-0x1.a123700000000p-9, -0x1.de7e369fffff7p-8},
    {-0x1.658a018000000p-9, -0x1.9a5790dfffff3p-8}, {-0x1.4f48fe8000000p-9, -0x1.80e06e9fffff5p-8},
    {-0x1.3f49d98000000p-9, -0x1.6e90c09fffff1p-8}, {-0x1.3bcb160000000p-9, -0x1.6a90591ffffe7p-8},
    {-0x1.3609540000000p-10, -0x1.647501bfffffbp-9}, {-0x1.997a688000000p-11, -0x1.d70168bffffffp-10},
    {-0x1.704f9c0000000p-11, -0x1.a7b0dfbfffffdp-10}, {-0x1.66e70c8000000p-11, -0x1.9ce0573fffffdp-10},
    {-0x1.6020300000000p-11, -0x1.95161fbfffffbp-10}, {-0x1.0795f98000000p-11, -0x1.2f49f0bfffff9p-10},
    {-0x1.543a170000000p-12, -0x1.878deebfffff5p-11}, {-0x1.3ec4d00000000p-12, -0x1.6ede233fffffdp-11},
    {-0x1.c06b800000000p-13, -0x1.0211563fffffdp-11}, {-0x1.67ab380000000p-13, -0x1.9e0095bfffff5p-12},
    {-0x1.34fc580000000p-13, -0x1.63ac30bfffff9p-12}, {-0x1.57eb5f0000000p-15, -0x1.8beee47fffffdp-14},
    {-0x1.446a2c0000000p-18, -0x1.757e82ffffff5p-17}, {+0x1.b972f50000000p-14, +0x1.fc4c707fffffdp-13},
    {+0x1.de75a30000000p-14, +0x1.1375a93fffff9p-12}, {+0x1.74bedc0000000p-13, +0x1.ad3a1c3fffffbp-12},
    {+0x1.f5e9730000000p-13, +0x1.2100db3fffffbp-11}, {+0x1.9ebf100000000p-12, +0x1.ddb63d3fffff7p-11},
    {+0x1.50fd4d8000000p-11, +0x1.8442bd3ffffffp-10}, {+0x1.8740be8000000p-11, +0x1.c2d572bfffff7p-10},
    {+0x1.b430c88000000p-11, +0x1.f6aa0cbffffefp-10}, {+0x1.cbddc48000000p-11, +0x1.08fce13fffff9p-9},
    {+0x1.e937478000000p-11, +0x1.19eb073fffffdp-9}, {+0x1.f9111f8000000p-11, +0x1.2310043fffff9p-9},
    {+0x1.03f0d30000000p-10, +0x1.2b9c16bffffffp-9}, {+0x1.99fd5b8000000p-10, +0x1.d8de76bfffffdp-9},
    {+0x1.c962248000000p-10, +0x1.07d2149ffffffp-8}, {+0x1.4254710000000p-9, +0x1.74260a9fffff5p-8},
    {+0x1.61ac620000000p-9, +0x1.9872f61fffffdp-8}, {+0x1.1a9afac000000p-8, +0x1.46fb6d1ffffffp-7},
    {+0x1.73b5a48000000p-8, +0x1.aec0cadfffffdp-7}, {+0x1.8407ca8000000p-8, +0x1.c1cbb1dfffffbp-7},
    {+0x1.9d608f4000000p-8, +0x1.df64155ffffffp-7}, {+0x1.b8996d8000000p-8, +0x1.ff348fdfffffdp-7},
    {+0x1.dea86f4000000p-8, +0x1.15de1d2000001p-6}, {+0x1.ed61f70000000p-8, +0x1.1e7d66e00000bp-6},
    {+0x1.0430a4c000000p-7, +0x1.2e4f5de000001p-6}, {+0x1.1c86390000000p-7, +0x1.4ade04e00000bp-6},
    {+0x1.21188dc000000p-7, +0x1.503cd7e000001p-6}, {+0x1.29a7a1c000000p-7, +0x1.5a4bf56000003p-6},
    {+0x1.49f1f6c000000p-7, +0x1.804d1ca000001p-6}, {+0x1.4a729b8000000p-7, +0x1.80e4b1e000007p-6},
    {+0x1.4a880fc000000p-7, +0x1.80fdf9a000001p-6}, {+0x1.56417ec000000p-7, +0x1.8ed028a00000bp-6},
    {+0x1.71f31fc000000p-7, +0x1.af8137e00000bp-6}, {+0x1.77c4e88000000p-7, +0x1.b661eda000005p-6},
    {+0x1.7b8e46c000000p-7, +0x1.badbf7e00000bp-6}, {+0x1.7d865c4000000p-7, +0x1.bd300b6000001p-6},
    {+0x1.0e5377c000000p-6, +0x1.3d363ba000001p-5}, {+0x1.27528bc000000p-6, +0x1.5b282ce000005p-5},
    {+0x1.95a7d20000000p-6, +0x1.e098f8dffffffp-5}, {+0x1.c8268d4000000p-6, +0x1.0f2e480fffffdp-4},
    {+0x1.0ddac9c000000p-5, +0x1.42c493afffffbp-4}, {+0x1.6f601d4000000p-5, +0x1.bd90c59000007p-4},
    {+0x1.7e65a94000000p-5, +0x1.d0c81bf000001p-4}, {+0x1.836ef14000000p-5, +0x1.d73e0cf000003p-4},
    {+0x1.904c894000000p-5, +0x1.e7c9d97000001p-4}, {+0x1.445dda0000000p-4, +0x1.99a7d39000003p-3},
    {+0x1.62ea11c000000p-4, +0x1.c439670ffffffp-3}, {+0x1.179c706000000p-3, +0x1.7a42c71000001p-2},
    {+0x1.b8f0d32000000p-3, +0x1.4891812ffffffp-1}, {+0x1.c9f1612000000p-3, +0x1.58ca7dd000001p-1},
    {+0x1.0c20d88000000p-2, +0x1.a7a6b91000001p-1}, {+0x1.23a235e000000p-2, +0x1.da6f561000001p-1},
    {+0x1.755d90a000000p-2, +0x1.50ba1bb000001p+0}, {+0x1.a34f7d6000000p-2, +0x1.913d031000001p+0},
    {+0x1.a6eecf2000000p-2, +0x1.969d12d000001p+0}, {+0x1.b5600a2000000p-2, +0x1.ac7c3e1000001p+0},
    {+0x1.e13993c000000p-1, +0x1.ed47535000001p+2}, {+0x1.20c30e2000000p+0, +0x1.8da94df000001p+3},
    {+0x1.3362fcc000000p+0, +0x1.dc049fd000001p+3}, {+0x1.0c83110000000p+1, +0x1.f0f7c26000001p+6},
    {+0x1.162ea04000000p+1, +0x1.28139d2000001p+7}, {+0x1.1d65cae000000p+1, +0x1.5163d2a000001p+7},
    {+0x1.3e12332000000p+1, +0x1.3071734000001p+8}, {+0x1.54dda7e000000p+1, +0x1.cb4596c000001p+8},
    {+0x1.99aeb98000000p+1, +0x1.8c8fd84000003p+10}, {+0x1.a739602000000p+1, +0x1.fa04024000001p+10},
    {+0x1.6aa75e8000000p+2, +0x1.c511b50000001p+18}, {+0x1.c000000000000p+2, +0x1.312cfe0000000p+23},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 16,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 130,
};

// The vector kernel, with b = 10 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.a934f0979a371p+1,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa39f4p-1,  // r^1
    +0x1.ebfbdff82c4edp-3,  // r^2
    +0x1.c6b08d7045514p-5,  // r^3
    +0x1.3b2ab6fbc624ep-7,  // r^4
    +0x1.5d87fe8d2e042p-10,  // r^5
    +0x1.4309127f64cebp-13,  // r^6
    +0x1.ffcb82431bf2ap-17,  // r^7
    +0x1.62c1586895355p-20,  // r^8
    +0x1.b64a6008b0b89p-24,  // r^9
    +0x1.e33663b63b2a8p-28,  // r^10
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 10}},
    .guard = 16,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 16);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x1db74904, 0x74f6deb6, 0x74f6deb6};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::exp10m1_p32
