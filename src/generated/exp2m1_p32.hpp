// halfulp generate exp2m1 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 64 table entries, r from -0.00784 to 0.00778.
//   Largest error seen 29, guard 32, hard cases 180.
// vector: degree 10, 0 table entries, r from -0.502 to 0.498.
//   Largest error seen 27, guard 16, hard cases 170 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::exp2m1_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-111, .largest = 0x1.d8p+6},  // 3.85185989e-34 to 118
    .negative = {.smallest = 0x1p-111, .largest = 0x1.cfffffcp+4},  // 3.85185989e-34 to 28.9999998
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-111, .largest = 0x1.d8p+6},  // 3.85185989e-34 to 118
    .negative = {.smallest = 0x1p-111, .largest = 0x1.cfffffcp+4},  // 3.85185989e-34 to 28.9999998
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
    +0x1.62e42fefa39fbp-1,  // r^1
    +0x1.ebfbdff82c64ap-3,  // r^2
    +0x1.c6b08d6801c85p-5,  // r^3
    +0x1.3b2ac9855d3acp-7,  // r^4
    +0x1.5de4f70e1fdd8p-10,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {-0x1.879f7d8000000p+4, -0x1.fffffe9000001p-1}, {-0x1.93ca89e000000p+3, -0x1.ffeb281000001p-1},
    {-0x1.73c1c06000000p+3, -0x1.ffd6482ffffffp-1}, {-0x1.3a26780000000p+3, -0x1.ff6eb56ffffffp-1},
    {-0x1.a7a3f34000000p+2, -0x1.facadad000001p-1}, {-0x1.85c8b34000000p+2, -0x1.f87c5b6ffffffp-1},
    {-0x1.6b1ed0c000000p+2, -0x1.f5f8546ffffffp-1}, {-0x1.46c7ba6000000p+2, -0x1.f122002ffffffp-1},
    {-0x1.4aa4528000000p+1, -0x1.aa8f0c6ffffffp-1}, {-0x1.b24cf38000000p-1, -0x1.c73551affffffp-2},
    {-0x1.4f1a248000000p-1, -0x1.7574a36ffffffp-2}, {-0x1.fe6a38a000000p-2, -0x1.2b25359000001p-2},
    {-0x1.dcb411c000000p-2, -0x1.1a6a18d000001p-2}, {-0x1.98998d0000000p-2, -0x1.eedae57000001p-3},
    {-0x1.92a59d2000000p-2, -0x1.e895825000001p-3}, {-0x1.8ecd5da000000p-2, -0x1.e485365000001p-3},
    {-0x1.8a5ddf8000000p-2, -0x1.dfd1b09000001p-3}, {-0x1.586b35a000000p-2, -0x1.a9e488d000001p-3},
    {-0x1.4ea59de000000p-2, -0x1.9f20a9f000001p-3}, {-0x1.4bb5f8c000000p-2, -0x1.9be10c9000001p-3},
    {-0x1.2e99fae000000p-2, -0x1.7b522d1000001p-3}, {-0x1.157d15e000000p-2, -0x1.5eb6776ffffffp-3},
    {-0x1.6799704000000p-3, -0x1.d55e626fffffdp-4}, {-0x1.19b1206000000p-3, -0x1.7478697000003p-4},
    {-0x1.0e90f04000000p-3, -0x1.666c44effffffp-4}, {-0x1.d0021fc000000p-4, -0x1.3552a36ffffffp-4},
    {-0x1.b734e6c000000p-4, -0x1.25657e8fffffdp-4}, {-0x1.a642500000000p-4, -0x1.1a799e2fffffdp-4},
    {-0x1.67639be000000p-4, -0x1.e35f0ea000001p-5}, {-0x1.59c6cba000000p-4, -0x1.d197e49ffffffp-5},
    {-0x1.2bb21e2000000p-4, -0x1.951b645ffffffp-5}, {-0x1.11341f0000000p-4, -0x1.721e6be000007p-5},
    {-0x1.06cc84e000000p-4, -0x1.64559c2000005p-5}, {-0x1.a42896c000000p-5, -0x1.1e1da2dffffffp-5},
    {-0x1.7cfa59c000000p-5, -0x1.03dce49fffffdp-5}, {-0x1.6a3e488000000p-5, -0x1.ee8ed41fffff7p-6},
    {-0x1.5f030f0000000p-5, -0x1.df73665fffff3p-6}, {-0x1.5d2176c000000p-5, -0x1.dceb40dfffff3p-6},
    {-0x1.52d0340000000p-5, -0x1.cf06b85fffff7p-6}, {-0x1.21b4584000000p-5, -0x1.8cbbba5fffffdp-6},
    {-0x1.f6aad70000000p-6, -0x1.58be695fffffbp-6}, {-0x1.b583788000000p-6, -0x1.2c78ce9fffff5p-6},
    {-0x1.9d260cc000000p-6, -0x1.1be2751fffff7p-6}, {-0x1.8a5cdc8000000p-6, -0x1.0f15705fffff9p-6},
    {-0x1.7f1dbe8000000p-6, -0x1.076a56dfffff9p-6}, {-0x1.6f1bd44000000p-6, -0x1.f8fd345fffff7p-7},
    {-0x1.40297a0000000p-6, -0x1.b8d8b11fffff7p-7}, {-0x1.3611c6c000000p-6, -0x1.ab0a5b1fffffdp-7},
    {-0x1.30d25b4000000p-6, -0x1.a3dc0c1fffff5p-7}, {-0x1.30a9518000000p-6, -0x1.a3a3e29fffff7p-7},
    {-0x1.17cef60000000p-6, -0x1.819c28dfffff9p-7}, {-0x1.a9a3de8000000p-7, -0x1.25b500dfffffbp-7},
    {-0x1.66a0e58000000p-7, -0x1.ef489d5ffffffp-8}, {-0x1.5305e84000000p-7, -0x1.d44df81ffffffp-8},
    {-0x1.4e5352c000000p-7, -0x1.cdd6aa1fffff3p-8}, {-0x1.2b9fc28000000p-7, -0x1.9e0dba5fffff9p-8},
    {-0x1.f9f0730000000p-8, -0x1.5dc0f59fffff7p-8}, {-0x1.ece7c14000000p-8, -0x1.54c452dffffefp-8},
    {-0x1.51d1210000000p-9, -0x1.d3e546bffffffp-10}, {-0x1.04fa9e0000000p-9, -0x1.698b4c3ffffffp-10},
    {-0x1.1988c48000000p-10, -0x1.8624e43fffff7p-11}, {-0x1.4203cd8000000p-11, -0x1.be4ff73fffff3p-12},
    {-0x1.3d1d270000000p-11, -0x1.b78562bffffffp-12}, {-0x1.a728990000000p-12, -0x1.2545293fffff7p-12},
    {-0x1.9848f80000000p-14, -0x1.1afdf87ffffffp-14}, {-0x1.4ac90b0000000p-15, -0x1.ca8f3f7fffff7p-16},
    {-0x1.3891300000000p-15, -0x1.b14df17fffff5p-16}, {-0x1.2663ff0000000p-15, -0x1.981b697fffff9p-16},
    {-0x1.19139a0000000p-15, -0x1.85a67c7fffff5p-16}, {-0x1.0dcff30000000p-15, -0x1.7608fc7fffff7p-16},
    {+0x1.c91bba0000000p-20, +0x1.3cd7f0ffffffbp-20}, {+0x1.fa02310000000p-16, +0x1.5ebdf87fffffdp-16},
    {+0x1.470ea90000000p-15, +0x1.c5675d7fffff3p-16}, {+0x1.672c4a0000000p-14, +0x1.f1ef2d7fffff3p-15},
    {+0x1.00aeda8000000p-12, +0x1.63de507ffffffp-13}, {+0x1.9a92f48000000p-11, +0x1.1caa5dbfffff9p-11},
    {+0x1.f8dbf78000000p-11, +0x1.5e0efebfffffbp-11}, {+0x1.1be1ee0000000p-10, +0x1.89b147bfffff3p-11},
    {+0x1.24447b8000000p-10, +0x1.95534d3ffffffp-11}, {+0x1.2764208000000p-10, +0x1.99a8b4bffffffp-11},
    {+0x1.543eab0000000p-10, +0x1.d7e4453fffff7p-11}, {+0x1.cb46a18000000p-10, +0x1.3e8a073fffffbp-10},
    {+0x1.0a02db8000000p-9, +0x1.71077ebfffffbp-10}, {+0x1.660ce00000000p-9, +0x1.f0d554bffffffp-10},
    {+0x1.7c9a378000000p-9, +0x1.081443bffffffp-9}, {+0x1.8b37220000000p-9, +0x1.123a983fffff9p-9},
    {+0x1.a900440000000p-9, +0x1.26eb68bffffffp-9}, {+0x1.1fd6ef8000000p-8, +0x1.8fa36f3fffff9p-9},
    {+0x1.854b71c000000p-8, +0x1.0e65121fffffdp-8}, {+0x1.8c9334c000000p-8, +0x1.13764fdfffff9p-8},
    {+0x1.cd57390000000p-8, +0x1.408ef65fffffbp-8}, {+0x1.e61bc28000000p-8, +0x1.51cff69fffff9p-8},
    {+0x1.ec545d8000000p-8, +0x1.5625999ffffefp-8}, {+0x1.f3a6328000000p-8, +0x1.5b3f45dffffedp-8},
    {+0x1.ffe1f8c000000p-8, +0x1.63c5b26000001p-8}, {+0x1.1b71284000000p-7, +0x1.8a1d489ffffffp-8},
    {+0x1.20697cc000000p-7, +0x1.910bcedfffff7p-8}, {+0x1.3a6ac30000000p-7, +0x1.b553c7dfffff1p-8},
    {+0x1.4a035f0000000p-7, +0x1.cb18911fffffbp-8}, {+0x1.4ef7950000000p-7, +0x1.d20316dffffefp-8},
    {+0x1.68e6aa4000000p-7, +0x1.f63acd1ffffffp-8}, {+0x1.6a4afd0000000p-7, +0x1.f82c901fffff3p-8},
    {+0x1.6c0bf04000000p-7, +0x1.fa9fbd5fffff1p-8}, {+0x1.72e9e88000000p-7, +0x1.021be91fffffdp-7},
    {+0x1.8f5c8b4000000p-7, +0x1.15fd245fffffdp-7}, {+0x1.a7d6f88000000p-7, +0x1.271aae5fffff9p-7},
    {+0x1.ada0d34000000p-7, +0x1.2b27235ffffffp-7}, {+0x1.ccd568c000000p-7, +0x1.40fccc9fffff9p-7},
    {+0x1.e18122c000000p-7, +0x1.4f757c1fffffbp-7}, {+0x1.e2fbfc4000000p-7, +0x1.507ec69ffffffp-7},
    {+0x1.008fcf4000000p-6, +0x1.659b7cdfffffbp-7}, {+0x1.01c261c000000p-6, +0x1.674922dfffffdp-7},
    {+0x1.0251170000000p-6, +0x1.6811249fffffbp-7}, {+0x1.72d0564000000p-6, +0x1.030e241fffffdp-6},
    {+0x1.88c2bec000000p-6, +0x1.1283f0200000bp-6}, {+0x1.9040ec0000000p-6, +0x1.17cc02200000dp-6},
    {+0x1.989fbb0000000p-6, +0x1.1db2ec200000dp-6}, {+0x1.c1d01e4000000p-6, +0x1.3ac5aaa00000dp-6},
    {+0x1.ce091c8000000p-6, +0x1.4368c26000003p-6}, {+0x1.d42bc80000000p-6, +0x1.47bf19600000dp-6},
    {+0x1.e09ebc0000000p-6, +0x1.508ce8e00000bp-6}, {+0x1.ebd65ac000000p-6, +0x1.587cbbe00000dp-6},
    {+0x1.f9573c0000000p-6, +0x1.620bf0a000003p-6}, {+0x1.0122f34000000p-5, +0x1.685f7e2000001p-6},
    {+0x1.01fbf38000000p-5, +0x1.6992f2a00000fp-6}, {+0x1.10d7fd4000000p-5, +0x1.7ea43be00000dp-6},
    {+0x1.1fe12bc000000p-5, +0x1.93fc6e2000005p-6}, {+0x1.297b678000000p-5, +0x1.a1a1b66000009p-6},
    {+0x1.2aadf64000000p-5, +0x1.a3558be000001p-6}, {+0x1.c322ac8000000p-5, +0x1.3ebf86e000009p-5},
    {+0x1.cff0104000000p-5, +0x1.47f8e92000009p-5}, {+0x1.e5099fc000000p-5, +0x1.57325ca00000dp-5},
    {+0x1.ebc55c4000000p-5, +0x1.5c0f932000005p-5}, {+0x1.fe90e74000000p-5, +0x1.69a7266000001p-5},
    {+0x1.1185214000000p-4, +0x1.84177a6000007p-5}, {+0x1.1377c48000000p-4, +0x1.86eb9aa000003p-5},
    {+0x1.1a50780000000p-4, +0x1.90dec96000009p-5}, {+0x1.640f970000000p-4, +0x1.fcc7889fffffdp-5},
    {+0x1.76d3cfc000000p-4, +0x1.0c3a3d4ffffffp-4}, {+0x1.83af376000000p-4, +0x1.15bbb6affffffp-4},
    {+0x1.9127146000000p-4, +0x1.1fb68c6ffffffp-4}, {+0x1.976b248000000p-4, +0x1.245d216ffffffp-4},
    {+0x1.a6807da000000p-4, +0x1.2f94514fffffdp-4}, {+0x1.a732b0c000000p-4, +0x1.3018ffaffffffp-4},
    {+0x1.a9c6764000000p-4, +0x1.3204608ffffffp-4}, {+0x1.b31c9de000000p-4, +0x1.38fa4a2fffffbp-4},
    {+0x1.bd4708c000000p-4, +0x1.4091a72fffffdp-4}, {+0x1.c463eda000000p-4, +0x1.45e3668fffffdp-4},
    {+0x1.cc4bf8e000000p-4, +0x1.4bceff6ffffffp-4}, {+0x1.d4f626e000000p-4, +0x1.524e4b2fffffbp-4},
    {+0x1.d76a994000000p-4, +0x1.5425f9efffffdp-4}, {+0x1.02def0c000000p-3, +0x1.770fd54ffffffp-4},
    {+0x1.186071a000000p-3, +0x1.97b957f000001p-4}, {+0x1.1d9fd3a000000p-3, +0x1.9fbaddd000001p-4},
    {+0x1.3214632000000p-3, +0x1.bf12d47000005p-4}, {+0x1.415c504000000p-3, +0x1.d6a16a5000003p-4},
    {+0x1.435be82000000p-3, +0x1.d9b8641000007p-4}, {+0x1.44658c4000000p-3, +0x1.db534f7000001p-4},
    {+0x1.4ff71b2000000p-3, +0x1.ed42527000001p-4}, {+0x1.56d52ca000000p-3, +0x1.f7f0327000003p-4},
    {+0x1.5736b26000000p-3, +0x1.f88808f000003p-4}, {+0x1.7aa7450000000p-3, +0x1.1805c9b000003p-3},
    {+0x1.8c013c4000000p-3, +0x1.25bc00d000001p-3}, {+0x1.8f28c5e000000p-3, +0x1.283c5e5000001p-3},
    {+0x1.d0cc16a000000p-3, +0x1.5ce572d000003p-3}, {+0x1.d61696a000000p-3, +0x1.61313ef000001p-3},
    {+0x1.f410a5c000000p-3, +0x1.79ad961000001p-3}, {+0x1.0b0d310000000p-2, +0x1.95c8b07000001p-3},
    {+0x1.141efd4000000p-2, +0x1.a4e4fcf000001p-3}, {+0x1.1a9a27e000000p-2, +0x1.afbfe02ffffffp-3},
    {+0x1.2436fd2000000p-2, +0x1.bfeff72fffffdp-3}, {+0x1.27054b6000000p-2, +0x1.c4aeb2effffffp-3},
    {+0x1.32f3c16000000p-2, +0x1.d8f5f7effffffp-3}, {+0x1.8ef1910000000p-2, +0x1.3d76f6affffffp-2},
    {+0x1.29746d6000000p-1, +0x1.fbc0579000001p-2}, {+0x1.4fe8a1a000000p-1, +0x1.26cd6f6ffffffp-1},
    {+0x1.26d9864000000p+0, +0x1.38caae5000001p+0}, {+0x1.5872edc000000p+0, +0x1.8a8b5c9000001p+0},
    {+0x1.136cc32000000p+1, +0x1.b8caae5000001p+1}, {+0x1.936cc32000000p+1, +0x1.f8caae5000001p+2},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 32,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 180,
};

// The vector kernel, with b = 2 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p+0,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa39f4p-1,  // r^1
    +0x1.ebfbdff82c4f4p-3,  // r^2
    +0x1.c6b08d7045245p-5,  // r^3
    +0x1.3b2ab6fbc2b90p-7,  // r^4
    +0x1.5d87fe8dad07fp-10,  // r^5
    +0x1.4309128aa60f9p-13,  // r^6
    +0x1.ffcb808e66af4p-17,  // r^7
    +0x1.62c13ecac9835p-20,  // r^8
    +0x1.b64c200536e9dp-24,  // r^9
    +0x1.e359bc24cd028p-28,  // r^10
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 10}},
    .guard = 16,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 32);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x874bae85, 0xfdbc696b, 0xfdbc696b};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::exp2m1_p32
