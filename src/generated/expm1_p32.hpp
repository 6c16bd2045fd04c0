// halfulp generate expm1 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 64 table entries, r from -0.00784 to 0.00778.
//   Largest error seen 29, guard 16, hard cases 161.
// vector: degree 10, 0 table entries, r from -0.502 to 0.498.
//   Largest error seen 46, guard 16, hard cases 194 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::expm1_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.6a09e8p-23, .largest = 0x1.472a5cp+6},  // 1.68587405e-07 to 81.7913666
    .negative = {.smallest = 0x1.6a09e8p-23, .largest = 0x1.419ecb4p+4},  // 1.68587405e-07 to 20.1012681
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.6a09e8p-23, .largest = 0x1.472a5cp+6},  // 1.68587405e-07 to 81.7913666
    .negative = {.smallest = 0x1.6a09e8p-23, .largest = 0x1.419ecb4p+4},  // 1.68587405e-07 to 20.1012681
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
    +0x1.62e42fefa39f0p-1,  // r^1
    +0x1.ebfbdff82df92p-3,  // r^2
    +0x1.c6b08d7291c14p-5,  // r^3
    +0x1.3b2abe6609ee6p-7,  // r^4
    +0x1.5d80e6bbf1776p-10,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {-0x1.b4ed428000000p+3, -0x1.ffffd89000001p-1}, {-0x1.ce01d38000000p+2, -0x1.ff9ff8d000001p-1},
    {-0x1.5d2e882000000p+1, -0x1.de8a505000001p-1}, {-0x1.07e949e000000p+1, -0x1.bedc82effffffp-1},
    {-0x1.ca524fa000000p+0, -0x1.aa8b2a2ffffffp-1}, {-0x1.4959d00000000p+0, -0x1.72922beffffffp-1},
    {-0x1.12e0f48000000p+0, -0x1.51093ed000001p-1}, {-0x1.ca80626000000p-1, -0x1.2ee654effffffp-1},
    {-0x1.797d278000000p-1, -0x1.0b0d94d000001p-1}, {-0x1.4d2110a000000p-1, -0x1.e9c4c8affffffp-2},
    {-0x1.26c25d6000000p-1, -0x1.c031c1affffffp-2}, {-0x1.d3fe4e2000000p-2, -0x1.77a3afd000001p-2},
    {-0x1.6740fda000000p-2, -0x1.2f00383000001p-2}, {-0x1.cde0b70000000p-3, -0x1.9d7fcb1000001p-3},
    {-0x1.adc6c6e000000p-3, -0x1.83ad6ad000001p-3}, {-0x1.ab57350000000p-3, -0x1.81b395f000001p-3},
    {-0x1.460d360000000p-3, -0x1.2d6bdd1000001p-3}, {-0x1.0b7bf46000000p-3, -0x1.f581686ffffffp-4},
    {-0x1.e7c8672000000p-4, -0x1.cbdb98cffffffp-4}, {-0x1.e029400000000p-4, -0x1.c515e32ffffffp-4},
    {-0x1.9b9fdfe000000p-4, -0x1.879e09b000001p-4}, {-0x1.93fffac000000p-4, -0x1.80b71e7000001p-4},
    {-0x1.82ca1e2000000p-4, -0x1.7116ad7000001p-4}, {-0x1.78fcf2e000000p-4, -0x1.6828dfefffffdp-4},
    {-0x1.46fa7ac000000p-4, -0x1.3a448c2fffffdp-4}, {-0x1.4436de8000000p-4, -0x1.37b7022fffffdp-4},
    {-0x1.3834076000000p-4, -0x1.2c9a004ffffffp-4}, {-0x1.2dcd1b8000000p-4, -0x1.22f35f8fffffdp-4},
    {-0x1.06b2bf6000000p-4, -0x1.fce718a000001p-5}, {-0x1.0439f3c000000p-4, -0x1.f843c4a000003p-5},
    {-0x1.78406dc000000p-5, -0x1.6fbdf32000003p-5}, {-0x1.6313370000000p-5, -0x1.5b7d65e000001p-5},
    {-0x1.f92c0e0000000p-6, -0x1.f176a5dfffff5p-6}, {-0x1.f25b178000000p-6, -0x1.eada509fffff9p-6},
    {-0x1.d4e7f84000000p-6, -0x1.ce427b9fffffbp-6}, {-0x1.cb70030000000p-6, -0x1.c50e3bdfffff9p-6},
    {-0x1.c78e0a4000000p-6, -0x1.c147a21fffff9p-6}, {-0x1.ae8094c000000p-6, -0x1.a8e5459fffff9p-6},
    {-0x1.a3a370c000000p-6, -0x1.9e4f5b9fffffbp-6}, {-0x1.9f957c4000000p-6, -0x1.9a5b865fffff7p-6},
    {-0x1.7a157b4000000p-6, -0x1.75c13edfffff7p-6}, {-0x1.4db0cc0000000p-6, -0x1.4a50c15fffff3p-6},
    {-0x1.4ab92ec000000p-6, -0x1.4768635fffffbp-6}, {-0x1.35c61dc000000p-6, -0x1.32dd21dfffff9p-6},
    {-0x1.2bd775c000000p-6, -0x1.291d579fffff5p-6}, {-0x1.1f537cc000000p-6, -0x1.1cd2451fffffbp-6},
    {-0x1.f9cd808000000p-7, -0x1.f5eb435fffff9p-7}, {-0x1.ead7adc000000p-7, -0x1.e72f3ddfffffdp-7},
    {-0x1.b8219ac000000p-7, -0x1.b530479fffff7p-7}, {-0x1.91976a4000000p-7, -0x1.8f23ff5fffffbp-7},
    {-0x1.87e6f78000000p-7, -0x1.8591669fffffdp-7}, {-0x1.8664fb4000000p-7, -0x1.8413fedfffff9p-7},
    {-0x1.82cad58000000p-7, -0x1.8084b81ffffffp-7}, {-0x1.67fa13c000000p-7, -0x1.6601bd9fffff7p-7},
    {-0x1.5ba87d0000000p-7, -0x1.59d2051fffff9p-7}, {-0x1.3d98790000000p-7, -0x1.3c0fbb1fffff7p-7},
    {-0x1.e4ac3fc000000p-8, -0x1.e2e292dfffff9p-8}, {-0x1.e258cbc000000p-8, -0x1.e0937f5fffff9p-8},
    {-0x1.ca3b504000000p-8, -0x1.c8a2285fffffdp-8}, {-0x1.9578c08000000p-8, -0x1.94384e1fffff3p-8},
    {-0x1.7e3f728000000p-8, -0x1.7d229f9fffff7p-8}, {-0x1.613296c000000p-8, -0x1.603f605fffff9p-8},
    {-0x1.5e07e54000000p-8, -0x1.5d19055fffff9p-8}, {-0x1.e571140000000p-9, -0x1.e48b3b4000001p-9},
    {-0x1.b2f9448000000p-9, -0x1.b240b44000005p-9}, {-0x1.7961408000000p-9, -0x1.78d64ec000003p-9},
    {+0x1.6e6dc40000000p-15, +0x1.6e6fd07ffffffp-15}, {+0x1.8a34230000000p-12, +0x1.8a471bbffffffp-12},
    {+0x1.6ac4d68000000p-10, +0x1.6b05203fffffdp-10}, {+0x1.c642a20000000p-9, +0x1.c70c61bfffffbp-9},
    {+0x1.e7a8d58000000p-9, +0x1.e8915c3fffffdp-9}, {+0x1.f4e8000000000p-9, +0x1.f5dd56bfffff3p-9},
    {+0x1.1504654000000p-8, +0x1.159a7c9fffffdp-8}, {+0x1.25753c0000000p-8, +0x1.261daf1ffffffp-8},
    {+0x1.3281330000000p-8, +0x1.3338f8dffffffp-8}, {+0x1.863a424000000p-8, +0x1.8764445fffff7p-8},
    {+0x1.9dc17fc000000p-8, +0x1.9f10911fffff9p-8}, {+0x1.a2f1d74000000p-8, +0x1.a4495fdfffff3p-8},
    {+0x1.b692040000000p-8, +0x1.b80a86dfffff9p-8}, {+0x1.bc860a0000000p-8, +0x1.be08da5ffffedp-8},
    {+0x1.caa4214000000p-8, +0x1.cc3feedfffff1p-8}, {+0x1.d14db8c000000p-8, +0x1.d2f5971ffffedp-8},
    {+0x1.dfe009c000000p-8, +0x1.e1a2e75ffffedp-8}, {+0x1.e50e4e8000000p-8, +0x1.e6daf8dfffff3p-8},
    {+0x1.edda288000000p-8, +0x1.efb7b45fffff5p-8}, {+0x1.1d17fa0000000p-7, +0x1.1e56649fffffdp-7},
    {+0x1.610749c000000p-7, +0x1.62efdf9fffffbp-7}, {+0x1.7c5d698000000p-7, +0x1.7e94c05fffff9p-7},
    {+0x1.7fdf6a0000000p-7, +0x1.8221495fffff9p-7}, {+0x1.bca4840000000p-7, +0x1.bfac505fffffbp-7},
    {+0x1.beefb4c000000p-7, +0x1.c1ff8c1fffff9p-7}, {+0x1.bf9db98000000p-7, +0x1.c2aff51fffff9p-7},
    {+0x1.c2841f0000000p-7, +0x1.c5a0991fffff9p-7}, {+0x1.dc145c0000000p-7, +0x1.df8e055fffffbp-7},
    {+0x1.e6772b8000000p-7, +0x1.ea182b9fffff5p-7}, {+0x1.014f11c000000p-6, +0x1.0357095ffffffp-6},
    {+0x1.11f17bc000000p-6, +0x1.143f0da00000dp-6}, {+0x1.3be96c0000000p-6, +0x1.3efa25a000003p-6},
    {+0x1.439646c000000p-6, +0x1.46cdb96000007p-6}, {+0x1.5739c64000000p-6, +0x1.5ad893e000007p-6},
    {+0x1.6745dc8000000p-6, +0x1.6b3dafe000007p-6}, {+0x1.6e223a8000000p-6, +0x1.72415ea000005p-6},
    {+0x1.79b1574000000p-6, +0x1.7e146be000003p-6}, {+0x1.95cb054000000p-6, +0x1.9adc2d2000001p-6},
    {+0x1.98e2dd0000000p-6, +0x1.9e07f3e000003p-6}, {+0x1.a7336e4000000p-6, +0x1.acb6c46000009p-6},
    {+0x1.a95e1c8000000p-6, +0x1.aeefffe000009p-6}, {+0x1.aaee9c8000000p-6, +0x1.b08b0da000009p-6},
    {+0x1.e358bf4000000p-6, +0x1.ea8c042000001p-6}, {+0x1.383d93c000000p-5, +0x1.3e4476a000009p-5},
    {+0x1.45b66a4000000p-5, +0x1.4c463d6000007p-5}, {+0x1.4d8d6a8000000p-5, +0x1.546fa56000001p-5},
    {+0x1.5df5228000000p-5, +0x1.658a46a000005p-5}, {+0x1.7f7f7b0000000p-5, +0x1.889dbe2000007p-5},
    {+0x1.a1812ac000000p-5, +0x1.ac53a05ffffffp-5}, {+0x1.e855b4c000000p-5, +0x1.f72ef81ffffffp-5},
    {+0x1.f02986c000000p-5, +0x1.ff7ee35fffff7p-5}, {+0x1.0584e0c000000p-4, +0x1.0e0c5b2ffffffp-4},
    {+0x1.0b89ed2000000p-4, +0x1.1478368fffffdp-4}, {+0x1.0f3e36a000000p-4, +0x1.186cf70fffffdp-4},
    {+0x1.1a87552000000p-4, +0x1.248023affffffp-4}, {+0x1.1fc18fe000000p-4, +0x1.2a1ad94fffffdp-4},
    {+0x1.2337ce8000000p-4, +0x1.2dd1feefffffdp-4}, {+0x1.246456a000000p-4, +0x1.2f14b80ffffffp-4},
    {+0x1.3503812000000p-4, +0x1.40f8074fffffdp-4}, {+0x1.3f373ec000000p-4, +0x1.4bfbf08fffffbp-4},
    {+0x1.4112df0000000p-4, +0x1.4dfe3b6ffffffp-4}, {+0x1.44a79f0000000p-4, +0x1.51de2b2ffffffp-4},
    {+0x1.9151be0000000p-4, +0x1.a5a3431000003p-4}, {+0x1.958f2ca000000p-4, +0x1.aa510c1000003p-4},
    {+0x1.a71b030000000p-4, +0x1.bdbb09b000007p-4}, {+0x1.a722f66000000p-4, +0x1.bdc3da9000003p-4},
    {+0x1.ab30e2e000000p-4, +0x1.c2434dd000003p-4}, {+0x1.b042dee000000p-4, +0x1.c7e4dd5000003p-4},
    {+0x1.b1c85a6000000p-4, +0x1.c995c71000003p-4}, {+0x1.b6a3390000000p-4, +0x1.cefc505000001p-4},
    {+0x1.bc48538000000p-4, +0x1.d545df1000005p-4}, {+0x1.c166622000000p-4, +0x1.dafaeeb000001p-4},
    {+0x1.c36176e000000p-4, +0x1.dd30f3d000003p-4}, {+0x1.e4149f0000000p-4, +0x1.00ec62b000001p-3},
    {+0x1.019f880000000p-3, +0x1.12872e7000003p-3}, {+0x1.273d0f4000000p-3, +0x1.3d946bd000001p-3},
    {+0x1.2865426000000p-3, +0x1.3eeaa61000001p-3}, {+0x1.33078f2000000p-3, +0x1.4b3d0cd000001p-3},
    {+0x1.8590f8a000000p-3, +0x1.ad1539effffffp-3}, {+0x1.8cc3b70000000p-3, +0x1.b5cdf86ffffffp-3},
    {+0x1.138a756000000p-2, +0x1.3c2c858ffffffp-2}, {+0x1.42c930a000000p-2, +0x1.7b7481f000001p-2},
    {+0x1.4e6ea16000000p-2, +0x1.8b8214affffffp-2}, {+0x1.a151acc000000p-2, +0x1.0197feaffffffp-1},
    {+0x1.d2d8bdc000000p-2, +0x1.27bb3baffffffp-1}, {+0x1.fd08f18000000p-2, +0x1.49b45ceffffffp-1},
    {+0x1.90164b0000000p-1, +0x1.2f4021effffffp+0}, {+0x1.9b26c90000000p-1, +0x1.3b77b25000001p+0},
    {+0x1.cf237f0000000p-1, +0x1.788a82d000001p+0}, {+0x1.51a73c2000000p+0, +0x1.5ea8b02ffffffp+1},
    {+0x1.93b2224000000p+0, +0x1.eb88a16ffffffp+1}, {+0x1.bf75a54000000p+0, +0x1.2f84939000001p+2},
    {+0x1.3ebc70c000000p+1, +0x1.6202662ffffffp+3}, {+0x1.9bcff2c000000p+2, +0x1.3701a54000001p+9},
    {+0x1.c9012de000000p+2, +0x1.3b53b44000001p+10},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 16,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 161,
};

// The vector kernel, with b = e and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.71547652b82fep+0,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa39f5p-1,  // r^1
    +0x1.ebfbdff82c586p-3,  // r^2
    +0x1.c6b08d70453b4p-5,  // r^3
    +0x1.3b2ab6fba703ap-7,  // r^4
    +0x1.5d87fe8d16b90p-10,  // r^5
    +0x1.430912f2ff50fp-13,  // r^6
    +0x1.ffcb82d33cf40p-17,  // r^7
    +0x1.62c010f85b72dp-20,  // r^8
    +0x1.b649ae1883e41p-24,  // r^9
    +0x1.e5a212ba744d6p-28,  // r^10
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
  static constexpr uint32_t kRecipes[] = {0x5b257aa4, 0xceeb1408, 0xceeb1408};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::expm1_p32
