// halfulp generate log2 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00388 to 0.00388.
//   Largest error seen 558, guard 64, hard cases 36.
// vector: degree 11, 0 table entries, r from -0.172 to 0.172.
//   Largest error seen 245, guard 256, hard cases 942 (left to the precise form).
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0333.
//   Largest error seen 1200, guard 512, hard cases 213.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log2_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};

// The scalar kernel, with b = 2 and n = 128.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.0000000000000p+0,  // log_2 = log(2)/log(b)
    +0x1.71547652b82fep+0,  // slope = 1/log(b)
};
// Entry x is 1/(1+x/n).
alignas(64) inline constexpr double kScalarReciprocals[] = {
    +0x1.0000000000000p+0, +0x1.fc07f01fc07f0p-1, +0x1.f81f81f81f820p-1, +0x1.f44659e4a4271p-1,
    +0x1.f07c1f07c1f08p-1, +0x1.ecc07b301ecc0p-1, +0x1.e9131abf0b767p-1, +0x1.e573ac901e574p-1,
    +0x1.e1e1e1e1e1e1ep-1, +0x1.de5d6e3f8868ap-1, +0x1.dae6076b981dbp-1, +0x1.d77b654b82c34p-1,
    +0x1.d41d41d41d41dp-1, +0x1.d0cb58f6ec074p-1, +0x1.cd85689039b0bp-1, +0x1.ca4b3055ee191p-1,
    +0x1.c71c71c71c71cp-1, +0x1.c3f8f01c3f8f0p-1, +0x1.c0e070381c0e0p-1, +0x1.bdd2b899406f7p-1,
    +0x1.bacf914c1bad0p-1, +0x1.b7d6c3dda338bp-1, +0x1.b4e81b4e81b4fp-1, +0x1.b2036406c80d9p-1,
    +0x1.af286bca1af28p-1, +0x1.ac5701ac5701bp-1, +0x1.a98ef606a63bep-1, +0x1.a6d01a6d01a6dp-1,
    +0x1.a41a41a41a41ap-1, +0x1.a16d3f97a4b02p-1, +0x1.9ec8e951033d9p-1, +0x1.9c2d14ee4a102p-1,
    +0x1.999999999999ap-1, +0x1.970e4f80cb872p-1, +0x1.948b0fcd6e9e0p-1, +0x1.920fb49d0e229p-1,
    +0x1.8f9c18f9c18fap-1, +0x1.8d3018d3018d3p-1, +0x1.8acb90f6bf3aap-1, +0x1.886e5f0abb04ap-1,
    +0x1.8618618618618p-1, +0x1.83c977ab2beddp-1, +0x1.8181818181818p-1, +0x1.7f405fd017f40p-1,
    +0x1.7d05f417d05f4p-1, +0x1.7ad2208e0ecc3p-1, +0x1.78a4c8178a4c8p-1, +0x1.767dce434a9b1p-1,
    +0x1.745d1745d1746p-1, +0x1.724287f46debcp-1, +0x1.702e05c0b8170p-1, +0x1.6e1f76b4337c7p-1,
    +0x1.6c16c16c16c17p-1, +0x1.6a13cd1537290p-1, +0x1.6816816816817p-1, +0x1.661ec6a5122f9p-1,
    +0x1.642c8590b2164p-1, +0x1.623fa77016240p-1, +0x1.6058160581606p-1, +0x1.5e75bb8d015e7p-1,
    +0x1.5c9882b931057p-1, +0x1.5ac056b015ac0p-1, +0x1.58ed2308158edp-1, +0x1.571ed3c506b3ap-1,
    +0x1.5555555555555p-1, +0x1.5390948f40febp-1, +0x1.51d07eae2f815p-1, +0x1.5015015015015p-1,
    +0x1.4e5e0a72f0539p-1, +0x1.4cab88725af6ep-1, +0x1.4afd6a052bf5bp-1, +0x1.49539e3b2d067p-1,
    +0x1.47ae147ae147bp-1, +0x1.460cbc7f5cf9ap-1, +0x1.446f86562d9fbp-1, +0x1.42d6625d51f87p-1,
    +0x1.4141414141414p-1, +0x1.3fb013fb013fbp-1, +0x1.3e22cbce4a902p-1, +0x1.3c995a47babe7p-1,
    +0x1.3b13b13b13b14p-1, +0x1.3991c2c187f63p-1, +0x1.3813813813814p-1, +0x1.3698df3de0748p-1,
    +0x1.3521cfb2b78c1p-1, +0x1.33ae45b57bcb2p-1, +0x1.323e34a2b10bfp-1, +0x1.30d190130d190p-1,
    +0x1.2f684bda12f68p-1, +0x1.2e025c04b8097p-1, +0x1.2c9fb4d812ca0p-1, +0x1.2b404ad012b40p-1,
    +0x1.29e4129e4129ep-1, +0x1.288b01288b013p-1, +0x1.27350b8812735p-1, +0x1.25e22708092f1p-1,
    +0x1.2492492492492p-1, +0x1.23456789abcdfp-1, +0x1.21fb78121fb78p-1, +0x1.20b470c67c0d9p-1,
    +0x1.1f7047dc11f70p-1, +0x1.1e2ef3b3fb874p-1, +0x1.1cf06ada2811dp-1, +0x1.1bb4a4046ed29p-1,
    +0x1.1a7b9611a7b96p-1, +0x1.19453808ca29cp-1, +0x1.1811811811812p-1, +0x1.16e0689427379p-1,
    +0x1.15b1e5f75270dp-1, +0x1.1485f0e0acd3bp-1, +0x1.135c81135c811p-1, +0x1.12358e75d3033p-1,
    +0x1.1111111111111p-1, +0x1.0fef010fef011p-1, +0x1.0ecf56be69c90p-1, +0x1.0db20a88f4696p-1,
    +0x1.0c9714fbcda3bp-1, +0x1.0b7e6ec259dc8p-1, +0x1.0a6810a6810a7p-1, +0x1.0953f39010954p-1,
    +0x1.0842108421084p-1, +0x1.073260a47f7c6p-1, +0x1.0624dd2f1a9fcp-1, +0x1.05197f7d73404p-1,
    +0x1.0410410410410p-1, +0x1.03091b51f5e1ap-1, +0x1.0204081020408p-1, +0x1.0101010101010p-1,
    +0x1.0000000000000p-1,
};
// Entry x is log(1/reciprocals)/log(b).
alignas(64) inline constexpr double kScalarLogs[] = {
    +0x0.0000000000000p+0, +0x1.6fe50b6ef085dp-7, +0x1.6e79685c2d212p-6, +0x1.11cd1d513341bp-5,
    +0x1.6bad3758efd81p-5, +0x1.c4dfab90aab6ap-5, +0x1.0eb389fa29f9dp-4, +0x1.3aa2fdd27f1bfp-4,
    +0x1.663f6fac91318p-4, +0x1.918a16e46335ep-4, +0x1.bc84240adabb9p-4, +0x1.e72ec117fa5adp-4,
    +0x1.08c588cda79e5p-3, +0x1.1dcd197552b7dp-3, +0x1.32ae9e278ae19p-3, +0x1.476a9f983f74dp-3,
    +0x1.5c01a39fbd68bp-3, +0x1.70742d4ef0280p-3, +0x1.84c2bd02f03b6p-3, +0x1.98edd077e70e1p-3,
    +0x1.acf5e2db4ec91p-3, +0x1.c0db6cdd94defp-3, +0x1.d49ee4c32596cp-3, +0x1.e840be74e6a4dp-3,
    +0x1.fbc16b902680dp-3, +0x1.0790adbb03009p-2, +0x1.11307dad30b74p-2, +0x1.1ac05b291f070p-2,
    +0x1.24407ab0e073ap-2, +0x1.2db10fc4d9aaep-2, +0x1.37124cea4cdedp-2, +0x1.406463b1b0448p-2,
    +0x1.49a784bcd1b8ap-2, +0x1.52dbdfc4c96b5p-2, +0x1.5c01a39fbd689p-2, +0x1.6518fe4677ba6p-2,
    +0x1.6e221cd9d0cddp-2, +0x1.771d2ba7efb3cp-2, +0x1.800a563161c53p-2, +0x1.88e9c72e0b224p-2,
    +0x1.91bba891f170ap-2, +0x1.9a802391e2330p-2, +0x1.a33760a7f6051p-2, +0x1.abe18797f1f4ap-2,
    +0x1.b47ebf73882a1p-2, +0x1.bd0f2e9e79032p-2, +0x1.c592fad295b57p-2, +0x1.ce0a4923a587dp-2,
    +0x1.d6753e032ea0ep-2, +0x1.ded3fd442364cp-2, +0x1.e726aa1e754d3p-2, +0x1.ef6d67328e220p-2,
    +0x1.f7a8568cb06cep-2, +0x1.ffd799a83ff9cp-2, +0x1.03fda8b97997ep-1, +0x1.0809cf27f703dp-1,
    +0x1.0c10500d63aa7p-1, +0x1.10113b153c8eap-1, +0x1.140c9faa1e543p-1, +0x1.18028cf72976bp-1,
    +0x1.1bf311e95d00ep-1, +0x1.1fde3d30e8127p-1, +0x1.23c41d42727c8p-1, +0x1.27a4c0585cbf7p-1,
    +0x1.2b803473f7ad2p-1, +0x1.2f56875eb3f26p-1, +0x1.3327c6ab49ca7p-1, +0x1.36f3ffb6d9162p-1,
    +0x1.3abb3faa02168p-1, +0x1.3e7d9379f7017p-1, +0x1.423b07e986aa8p-1, +0x1.45f3a98a20738p-1,
    +0x1.49a784bcd1b8bp-1, +0x1.4d56a5b33cec5p-1, +0x1.510118708a8f9p-1, +0x1.54a6e8ca5438ep-1,
    +0x1.5848226989d34p-1, +0x1.5be4d0cb51435p-1, +0x1.5f7cff41e09b0p-1, +0x1.6310b8f553049p-1,
    +0x1.66a008e4788cbp-1, +0x1.6a2af9e5a0f0bp-1, +0x1.6db196a761949p-1, +0x1.7133e9b156c7bp-1,
    +0x1.74b1fd64e0754p-1, +0x1.782bdbfdda657p-1, +0x1.7ba18f93502e5p-1, +0x1.7f1322182cf16p-1,
    +0x1.82809d5be7074p-1, +0x1.85ea0b0b27b26p-1, +0x1.894f74b06ef8bp-1, +0x1.8cb0e3b4b3bbep-1,
    +0x1.900e6160002cep-1, +0x1.9367f6da0ab2dp-1, +0x1.96bdad2acb5f6p-1, +0x1.9a0f8d3b0e050p-1,
    +0x1.9d5d9fd5010b4p-1, +0x1.a0a7eda4c112dp-1, +0x1.a3ee7f38e181fp-1, +0x1.a7315d02f20c7p-1,
    +0x1.aa708f58014d4p-1, +0x1.adac1e711c833p-1, +0x1.b0e4126bcc86cp-1, +0x1.b418734a9008cp-1,
    +0x1.b74948f5532dap-1, +0x1.ba769b39e4964p-1, +0x1.bda071cc67e6cp-1, +0x1.c0c6d447c5dd3p-1,
    +0x1.c3e9ca2e1a055p-1, +0x1.c7095ae91e1c8p-1, +0x1.ca258dca93317p-1, +0x1.cd3e6a0ca8908p-1,
    +0x1.d053f6d260897p-1, +0x1.d3663b27f31d5p-1, +0x1.d6753e032ea0fp-1, +0x1.d9810643d6614p-1,
    +0x1.dc899ab3ff56cp-1, +0x1.df8f02086af2bp-1, +0x1.e29142e0e013fp-1, +0x1.e59063c8822cep-1,
    +0x1.e88c6b3626a73p-1, +0x1.eb855f8ca88fcp-1, +0x1.ee7b471b3a950p-1, +0x1.f16e281db7630p-1,
    +0x1.f45e08bcf0656p-1, +0x1.f74aef0efafafp-1, +0x1.fa34e1177c234p-1, +0x1.fd1be4c7f2af9p-1,
    +0x1.0000000000000p+0,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    -0x1.715476524450ap-1,  // r^2
    +0x1.ec709def6bf9dp-2,  // r^3
    -0x1.7156aa9a2b279p-2,  // r^4
    +0x1.2784efb5bae5ep-2,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {+0x1.70934de000000p-4, -0x1.bcb20fb000001p+1}, {+0x1.f8601a4000000p-4, -0x1.82c54af000001p+1},
    {+0x1.ff5c670000000p-4, -0x1.803b0ad000001p+1}, {+0x1.70934de000000p-3, -0x1.3cb20fb000001p+1},
    {+0x1.f8601a4000000p-3, -0x1.02c54af000001p+1}, {+0x1.ff5c670000000p-3, -0x1.003b0ad000001p+1},
    {+0x1.ccf202e000000p-2, -0x1.26cbdad000001p+0}, {+0x1.46dcc18000000p-1, -0x1.4b7ff81000001p-1},
    {+0x1.8108752000000p-1, -0x1.a50789f000001p-2}, {+0x1.9133d96000000p-1, -0x1.6841b09000003p-2},
    {+0x1.96787e2000000p-1, -0x1.54fbff1000001p-2}, {+0x1.b9ecdf4000000p-1, -0x1.b2e004affffffp-3},
    {+0x1.df8e2ea000000p-1, -0x1.82da25d000001p-4}, {+0x1.e09dae4000000p-1, -0x1.75cc533000001p-4},
    {+0x1.e6d64d8000000p-1, -0x1.29cc563000007p-4}, {+0x1.f170990000000p-1, -0x1.54f72ca000001p-5},
    {+0x1.fb02330000000p-1, -0x1.cf21616000017p-7}, {+0x1.fe1cc1e000000p-1, -0x1.5d3ae69fffff7p-8},
    {+0x1.feaa8aa000000p-1, -0x1.ed43654000025p-9}, {+0x1.008b762000000p+0, +0x1.91f91abffff23p-9},
    {+0x1.00eddb0000000p+0, +0x1.56881ce000019p-8}, {+0x1.0125c06000000p+0, +0x1.a6d8c9a0000f1p-8},
    {+0x1.032de34000000p+0, +0x1.23bd77e00000bp-6}, {+0x1.05171f4000000p+0, +0x1.d163e3e00004bp-6},
    {+0x1.0a6ffe6000000p+0, +0x1.d84b891ffffffp-5}, {+0x1.0d65144000000p+0, +0x1.2d608dafffffbp-4},
    {+0x1.15b8c1e000000p+0, +0x1.e143a20fffffdp-4}, {+0x1.cce734e000000p+0, +0x1.b256f9affffffp-1},
    {+0x1.d535972000000p+0, +0x1.bf88736ffffffp-1}, {+0x1.ccf202e000000p+1, +0x1.d934252ffffffp+0},
    {+0x1.70934de000000p+2, +0x1.434df04ffffffp+1}, {+0x1.f8601a4000000p+2, +0x1.7d3ab50ffffffp+1},
    {+0x1.ff5c670000000p+2, +0x1.7fc4f52ffffffp+1}, {+0x1.70934de000000p+3, +0x1.c34df04ffffffp+1},
    {+0x1.f8601a4000000p+3, +0x1.fd3ab50ffffffp+1}, {+0x1.ff5c670000000p+3, +0x1.ffc4f52ffffffp+1},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 64,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 36,
};

// The vector kernel, with b = 2 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p+0,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.71547652b824dp+1,  // r^1
    +0x1.ec709dc52b54fp-1,  // r^3
    +0x1.2776c2a8c2bf1p-1,  // r^5
    +0x1.a61a2015033b1p-2,  // r^7
    +0x1.479750a17d3a5p-2,  // r^9
    +0x1.2198dfc521feap-2,  // r^11
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 6}},
    .guard = 256,
    .precise = true,
};

// The avx512 kernel, with b = 2 and n = 15.
alignas(64) inline constexpr double kAvx512Constants[] = {
    +0x1.0000000000000p+0,  // log_2 = log(2)/log(b)
    +0x1.71547652b82fep+0,  // slope = 1/log(b)
};
// Entry x is 1/(1+x/n).
alignas(64) inline constexpr double kAvx512Reciprocals[] = {
    +0x1.0000000000000p+0, +0x1.e000000000000p-1, +0x1.c3c3c3c3c3c3cp-1, +0x1.aaaaaaaaaaaabp-1,
    +0x1.9435e50d79436p-1, +0x1.8000000000000p-1, +0x1.6db6db6db6db7p-1, +0x1.5d1745d1745d1p-1,
    +0x1.4de9bd37a6f4ep-1, +0x1.4000000000000p-1, +0x1.3333333333333p-1, +0x1.2762762762762p-1,
    +0x1.1c71c71c71c72p-1, +0x1.1249249249249p-1, +0x1.08d3dcb08d3ddp-1, +0x1.0000000000000p-1,
};
// Entry x is log(1/reciprocals)/log(b).
alignas(64) inline constexpr double kAvx512Logs[] = {
    +0x0.0000000000000p+0, +0x1.7d60496cfbb4cp-4, +0x1.71cfdc8cc6733p-3, +0x1.0d58e42b1da16p-2,
    +0x1.5d38c823522d8p-2, +0x1.a8ff971810a5ep-2, +0x1.f113baed305dbp-2, +0x1.1ae6a82f36c72p-1,
    +0x1.3bbc593b03210p-1, +0x1.5b2c3da19723bp-1, +0x1.79538dea712f5p-1, +0x1.964c121218037p-1,
    +0x1.b22ca689867dcp-1, +0x1.cd09a902a081dp-1, +0x1.e6f55222f2a43p-1, +0x1.0000000000000p+0,
};
alignas(64) inline constexpr double kAvx512Polynomial0[] = {
    +0x1.71547652b8383p+0,  // r^1
    -0x1.71547652db266p-1,  // r^2
    +0x1.ec709db956248p-2,  // r^3
    -0x1.71546cdaee33dp-2,  // r^4
    +0x1.277732c69b27ap-2,  // r^5
    -0x1.ed0e3afc3762ep-3,  // r^6
    +0x1.a3eaeb4362606p-3,  // r^7
};
inline constexpr HardCase kAvx512HardCases[] = {
    {+0x1.1974720000000p-8, -0x1.f73f53effffffp+2}, {+0x1.2a81664000000p-8, -0x1.f1d1156fffffdp+2},
    {+0x1.8f79d38000000p-8, -0x1.d6ea0d5000001p+2}, {+0x1.1974720000000p-7, -0x1.b73f53effffffp+2},
    {+0x1.2a81664000000p-7, -0x1.b1d1156fffffdp+2}, {+0x1.8f79d38000000p-7, -0x1.96ea0d5000001p+2},
    {+0x1.1974720000000p-6, -0x1.773f53effffffp+2}, {+0x1.2a81664000000p-6, -0x1.71d1156fffffdp+2},
    {+0x1.8f79d38000000p-6, -0x1.56ea0d5000001p+2}, {+0x1.1974720000000p-5, -0x1.373f53effffffp+2},
    {+0x1.2a81664000000p-5, -0x1.31d1156fffffdp+2}, {+0x1.8f79d38000000p-5, -0x1.16ea0d5000001p+2},
    {+0x1.1c12d02000000p-4, -0x1.ecc8daf000003p+1}, {+0x1.2bb6892000000p-4, -0x1.e2e34fcffffffp+1},
    {+0x1.5268ca6000000p-4, -0x1.cc76c3effffffp+1}, {+0x1.70934de000000p-4, -0x1.bcb20fb000001p+1},
    {+0x1.92e883a000000p-4, -0x1.ac3fa65000003p+1}, {+0x1.93f87ac000000p-4, -0x1.abc329f000001p+1},
    {+0x1.9fc7950000000p-4, -0x1.a6710ad000001p+1}, {+0x1.f8601a4000000p-4, -0x1.82c54af000001p+1},
    {+0x1.ff5c670000000p-4, -0x1.803b0ad000001p+1}, {+0x1.1c12d02000000p-3, -0x1.6cc8daf000003p+1},
    {+0x1.2bb6892000000p-3, -0x1.62e34fcffffffp+1}, {+0x1.5268ca6000000p-3, -0x1.4c76c3effffffp+1},
    {+0x1.70934de000000p-3, -0x1.3cb20fb000001p+1}, {+0x1.92e883a000000p-3, -0x1.2c3fa65000003p+1},
    {+0x1.93f87ac000000p-3, -0x1.2bc329f000001p+1}, {+0x1.9fc7950000000p-3, -0x1.26710ad000001p+1},
    {+0x1.f8601a4000000p-3, -0x1.02c54af000001p+1}, {+0x1.ff5c670000000p-3, -0x1.003b0ad000001p+1},
    {+0x1.020c864000000p-2, -0x1.fd0e488ffffffp+0}, {+0x1.0877888000000p-2, -0x1.f3fb82b000017p+0},
    {+0x1.08b1e54000000p-2, -0x1.f3aa0ad00000dp+0}, {+0x1.205286e000000p-2, -0x1.d41605affffffp+0},
    {+0x1.2b1c75e000000p-2, -0x1.c684ad8ffffffp+0}, {+0x1.47718b4000000p-2, -0x1.a51803afffffdp+0},
    {+0x1.5ecfc1e000000p-2, -0x1.8ba2737000001p+0}, {+0x1.6d9c9a2000000p-2, -0x1.7c5f737000005p+0},
    {+0x1.70f109e000000p-2, -0x1.79063e3000001p+0}, {+0x1.712543a000000p-2, -0x1.78d1fa1000005p+0},
    {+0x1.b4dc090000000p-2, -0x1.3a9e111000003p+0}, {+0x1.c107eba000000p-2, -0x1.3077dccffffffp+0},
    {+0x1.df016aa000000p-2, -0x1.189a1b6ffffffp+0}, {+0x1.053811e000000p-1, -0x1.f117b01000003p-1},
    {+0x1.073acf4000000p-1, -0x1.eb6db5cfffff7p-1}, {+0x1.1822b86000000p-1, -0x1.bd730b4fffffdp-1},
    {+0x1.1aff570000000p-1, -0x1.b5f113effffffp-1}, {+0x1.2715c14000000p-1, -0x1.970bfc7000005p-1},
    {+0x1.3e7bd12000000p-1, -0x1.5eae6b1000009p-1}, {+0x1.3fc3216000000p-1, -0x1.5bb8cc9000005p-1},
    {+0x1.4ed4adc000000p-1, -0x1.39b5581000003p-1}, {+0x1.5f49658000000p-1, -0x1.1644f47000003p-1},
    {+0x1.605a96e000000p-1, -0x1.1407603000007p-1}, {+0x1.6ee4cfa000000p-1, -0x1.ec51efb000003p-2},
    {+0x1.70bcc2e000000p-1, -0x1.e4ea5bf00000bp-2}, {+0x1.7fd70de000000p-1, -0x1.a99d263000003p-2},
    {+0x1.80cb41a000000p-1, -0x1.a5f26eb00001dp-2}, {+0x1.8108752000000p-1, -0x1.a50789f000001p-2},
    {+0x1.9133d96000000p-1, -0x1.6841b09000003p-2}, {+0x1.91aea1a000000p-1, -0x1.667dd8f000013p-2},
    {+0x1.92db18e000000p-1, -0x1.622e655000005p-2}, {+0x1.935b77a000000p-1, -0x1.6057f0b00000bp-2},
    {+0x1.94572b8000000p-1, -0x1.5cbf2fb000007p-2}, {+0x1.a325f18000000p-1, -0x1.279c99b000021p-2},
    {+0x1.a83333e000000p-1, -0x1.15e9a8efffffbp-2}, {+0x1.ae3aa1a000000p-1, -0x1.01105a0fffff7p-2},
    {+0x1.b2003a8000000p-1, -0x1.e856459000003p-3}, {+0x1.b28ff0e000000p-1, -0x1.e48485d00000fp-3},
    {+0x1.b436b20000000p-1, -0x1.d94f9d3000003p-3}, {+0x1.b61b4b6000000p-1, -0x1.cc8457d000007p-3},
    {+0x1.b84d98a000000p-1, -0x1.bdbd97affffffp-3}, {+0x1.b9ecdf4000000p-1, -0x1.b2e004affffffp-3},
    {+0x1.bc3e804000000p-1, -0x1.a3697d7000001p-3}, {+0x1.c454728000000p-1, -0x1.6e1e32900003fp-3},
    {+0x1.c524e4e000000p-1, -0x1.68cdd6700002bp-3}, {+0x1.c9c4970000000p-1, -0x1.4acee30fffffdp-3},
    {+0x1.d146496000000p-1, -0x1.1abffe8fffff3p-3}, {+0x1.d532aca000000p-1, -0x1.01f08f100000bp-3},
    {+0x1.d5e9100000000p-1, -0x1.fae9c91000035p-4}, {+0x1.d78f8de000000p-1, -0x1.e6321ed000009p-4},
    {+0x1.d93b50a000000p-1, -0x1.d14b302fffffbp-4}, {+0x1.dab2fec000000p-1, -0x1.beff4d0fffffbp-4},
    {+0x1.df58b84000000p-1, -0x1.856d13afffffdp-4}, {+0x1.df63302000000p-1, -0x1.84ec082fffffdp-4},
    {+0x1.e0024b0000000p-1, -0x1.7d440eeffffffp-4}, {+0x1.e0cee76000000p-1, -0x1.736f3c8fffff7p-4},
    {+0x1.e128770000000p-1, -0x1.6f22e78fffffdp-4}, {+0x1.e29b2dc000000p-1, -0x1.5d60de6ffffdfp-4},
    {+0x1.e6d64d8000000p-1, -0x1.29cc563000007p-4}, {+0x1.e6f6de6000000p-1, -0x1.2841199000021p-4},
    {+0x1.e968fee000000p-1, -0x1.0aa61befffffbp-4}, {+0x1.e98f920000000p-1, -0x1.08d46b2fffffdp-4},
    {+0x1.ec0e17c000000p-1, -0x1.d5994f5ffffd1p-5}, {+0x1.ecf167c000000p-1, -0x1.c04a769fffffbp-5},
    {+0x1.f2a1ec8000000p-1, -0x1.38a9aedffffbdp-5}, {+0x1.f48dcf2000000p-1, -0x1.0b35741ffffddp-5},
    {+0x1.f7a5742000000p-1, -0x1.84d6efe0001a5p-6}, {+0x1.f7b580e000000p-1, -0x1.81e5bc20000abp-6},
    {+0x1.f7dc1ca000000p-1, -0x1.7ad2436000149p-6}, {+0x1.f7dfc44000000p-1, -0x1.7a26cfe00006dp-6},
    {+0x1.f911360000000p-1, -0x1.423f1fe000087p-6}, {+0x1.fba31fe000000p-1, -0x1.948dc31ffff15p-7},
    {+0x1.fbd7804000000p-1, -0x1.8181221ffff35p-7}, {+0x1.fbe100c000000p-1, -0x1.7e0ca49ffff59p-7},
    {+0x1.fcadd48000000p-1, -0x1.33a1fc9ffffb7p-7}, {+0x1.fcf625e000000p-1, -0x1.1962f85ffffd3p-7},
    {+0x1.fcff972000000p-1, -0x1.15f5f55fffffdp-7}, {+0x1.fd49dfe000000p-1, -0x1.f60944dfffe33p-8},
    {+0x1.fe1cc1e000000p-1, -0x1.5d3ae69fffff7p-8}, {+0x1.fe5b4b8000000p-1, -0x1.2ff66fdffff0dp-8},
    {+0x1.00eddb0000000p+0, +0x1.56881ce000019p-8}, {+0x1.01e332e000000p+0, +0x1.5b4689a00007fp-7},
    {+0x1.0251846000000p+0, +0x1.aa347e2000099p-7}, {+0x1.02b5242000000p+0, +0x1.f15eb9a00002dp-7},
    {+0x1.032de34000000p+0, +0x1.23bd77e00000bp-6}, {+0x1.047ca02000000p+0, +0x1.9ab0c39ffffafp-6},
    {+0x1.0521c2e000000p+0, +0x1.d527005ffffd9p-6}, {+0x1.0542fc8000000p+0, +0x1.e0e5b89ffffa5p-6},
    {+0x1.0575d60000000p+0, +0x1.f2dc7cdffff69p-6}, {+0x1.06ef952000000p+0, +0x1.3bf12fa000077p-5},
    {+0x1.07212c4000000p+0, +0x1.44a55fa000067p-5}, {+0x1.0726172000000p+0, +0x1.45823c60000b7p-5},
    {+0x1.0765f28000000p+0, +0x1.50b4d3200011dp-5}, {+0x1.0795202000000p+0, +0x1.58f8f32000131p-5},
    {+0x1.07a7d5c000000p+0, +0x1.5c3fbb6000061p-5}, {+0x1.08a2fb6000000p+0, +0x1.8824b01fffd4bp-5},
    {+0x1.09760da000000p+0, +0x1.ace862e00001bp-5}, {+0x1.09c6fa6000000p+0, +0x1.baf915a000125p-5},
    {+0x1.0ba1f98000000p+0, +0x1.0698e64ffffd9p-4}, {+0x1.0ba294c000000p+0, +0x1.06a64a2ffff93p-4},
    {+0x1.0be6896000000p+0, +0x1.0c81fa8ffffa3p-4}, {+0x1.0c5bbba000000p+0, +0x1.1698db6ffffcfp-4},
    {+0x1.0cd7772000000p+0, +0x1.213b01effffb9p-4}, {+0x1.0d06fb8000000p+0, +0x1.254f18effffe3p-4},
    {+0x1.0d65144000000p+0, +0x1.2d608dafffffbp-4}, {+0x1.0e86b02000000p+0, +0x1.4623ef1000019p-4},
    {+0x1.0fb2ba2000000p+0, +0x1.5fafba100001dp-4}, {+0x1.1357fa2000000p+0, +0x1.ae7269b000003p-4},
    {+0x1.137b20a000000p+0, +0x1.b1649a9000007p-4}, {+0x1.15b8c1e000000p+0, +0x1.e143a20fffffdp-4},
    {+0x1.16835fa000000p+0, +0x1.f214b54ffffd7p-4}, {+0x1.1978e24000000p+0, +0x1.184419b000003p-3},
    {+0x1.1b57212000000p+0, +0x1.2bcfb3afffff5p-3}, {+0x1.1c48dac000000p+0, +0x1.35a4310fffffdp-3},
    {+0x1.1ce43ca000000p+0, +0x1.3bf1658ffffbfp-3}, {+0x1.1d73a52000000p+0, +0x1.41bf3ccffffe5p-3},
    {+0x1.1db4e74000000p+0, +0x1.4462688ffffe5p-3}, {+0x1.1fb7e7e000000p+0, +0x1.591da69000003p-3},
    {+0x1.2a18040000000p+0, +0x1.c1c980100000bp-3}, {+0x1.2abd33e000000p+0, +0x1.c82d071000043p-3},
    {+0x1.2b37ec2000000p+0, +0x1.cce9cc5000033p-3}, {+0x1.2c86810000000p+0, +0x1.d9ca6fcffffefp-3},
    {+0x1.2cb0128000000p+0, +0x1.db63024ffffcfp-3}, {+0x1.2ce542c000000p+0, +0x1.dd6d790ffffe7p-3},
    {+0x1.3b3ff8a000000p+0, +0x1.338f7c9000017p-2}, {+0x1.3d4dbd6000000p+0, +0x1.3d27584fffff9p-2},
    {+0x1.4d54936000000p+0, +0x1.85f2c9afffffdp-2}, {+0x1.612986e000000p+0, +0x1.db53e28fffff1p-2},
    {+0x1.6c70866000000p+0, +0x1.04e1ddcfffffdp-1}, {+0x1.6fccdec000000p+0, +0x1.0ba9a7cfffff1p-1},
    {+0x1.8286994000000p+0, +0x1.3057eccfffff5p-1}, {+0x1.9032ee6000000p+0, +0x1.4a058c0fffffdp-1},
    {+0x1.9649806000000p+0, +0x1.552c967000001p-1}, {+0x1.9c17428000000p+0, +0x1.5fa6b1b000001p-1},
    {+0x1.a0e2452000000p+0, +0x1.6831610fffffdp-1}, {+0x1.af1ef74000000p+0, +0x1.80ff721000005p-1},
    {+0x1.b47a2ee000000p+0, +0x1.8a1e578ffffffp-1}, {+0x1.c0ee6dc000000p+0, +0x1.9ee6561000003p-1},
    {+0x1.c492696000000p+0, +0x1.a4dd9cafffff5p-1}, {+0x1.d535972000000p+0, +0x1.bf88736ffffffp-1},
    {+0x1.020c864000000p+1, +0x1.02f1b77000001p+0}, {+0x1.0877888000000p+1, +0x1.0c047d4ffffe9p+0},
    {+0x1.08b1e54000000p+1, +0x1.0c55f52fffff3p+0}, {+0x1.205286e000000p+1, +0x1.2be9fa5000001p+0},
    {+0x1.2b1c75e000000p+1, +0x1.397b527000001p+0}, {+0x1.47718b4000000p+1, +0x1.5ae7fc5000003p+0},
    {+0x1.5ecfc1e000000p+1, +0x1.745d8c8ffffffp+0}, {+0x1.6d9c9a2000000p+1, +0x1.83a08c8fffffbp+0},
    {+0x1.70f109e000000p+1, +0x1.86f9c1cffffffp+0}, {+0x1.712543a000000p+1, +0x1.872e05efffffbp+0},
    {+0x1.b4dc090000000p+1, +0x1.c561eeefffffdp+0}, {+0x1.c107eba000000p+1, +0x1.cf88233000001p+0},
    {+0x1.df016aa000000p+1, +0x1.e765e49000001p+0}, {+0x1.1c12d02000000p+2, +0x1.1337250fffffdp+1},
    {+0x1.2bb6892000000p+2, +0x1.1d1cb03000001p+1}, {+0x1.5268ca6000000p+2, +0x1.33893c1000001p+1},
    {+0x1.70934de000000p+2, +0x1.434df04ffffffp+1}, {+0x1.92e883a000000p+2, +0x1.53c059afffffdp+1},
    {+0x1.93f87ac000000p+2, +0x1.543cd60ffffffp+1}, {+0x1.9fc7950000000p+2, +0x1.598ef52ffffffp+1},
    {+0x1.f8601a4000000p+2, +0x1.7d3ab50ffffffp+1}, {+0x1.ff5c670000000p+2, +0x1.7fc4f52ffffffp+1},
    {+0x1.1c12d02000000p+3, +0x1.9337250fffffdp+1}, {+0x1.2bb6892000000p+3, +0x1.9d1cb03000001p+1},
    {+0x1.5268ca6000000p+3, +0x1.b3893c1000001p+1}, {+0x1.70934de000000p+3, +0x1.c34df04ffffffp+1},
    {+0x1.92e883a000000p+3, +0x1.d3c059afffffdp+1}, {+0x1.93f87ac000000p+3, +0x1.d43cd60ffffffp+1},
    {+0x1.9fc7950000000p+3, +0x1.d98ef52ffffffp+1}, {+0x1.f8601a4000000p+3, +0x1.fd3ab50ffffffp+1},
    {+0x1.ff5c670000000p+3, +0x1.ffc4f52ffffffp+1}, {+0x1.1974720000000p+4, +0x1.08c0ac1000001p+2},
    {+0x1.2a81664000000p+4, +0x1.0e2eea9000003p+2}, {+0x1.8f79d38000000p+4, +0x1.2915f2affffffp+2},
    {+0x1.1974720000000p+5, +0x1.48c0ac1000001p+2}, {+0x1.2a81664000000p+5, +0x1.4e2eea9000003p+2},
    {+0x1.8f79d38000000p+5, +0x1.6915f2affffffp+2}, {+0x1.1974720000000p+6, +0x1.88c0ac1000001p+2},
    {+0x1.2a81664000000p+6, +0x1.8e2eea9000003p+2}, {+0x1.8f79d38000000p+6, +0x1.a915f2affffffp+2},
    {+0x1.1974720000000p+7, +0x1.c8c0ac1000001p+2}, {+0x1.2a81664000000p+7, +0x1.ce2eea9000003p+2},
    {+0x1.8f79d38000000p+7, +0x1.e915f2affffffp+2},
};
inline constexpr Fit kAvx512Fit = {
    .constants = kAvx512Constants,
    .tables = {kAvx512Reciprocals, kAvx512Logs},
    .polynomials = {{kAvx512Polynomial0, 7}},
    .guard = 512,
    .hard_cases = kAvx512HardCases,
    .hard_case_count = 213,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 512);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xddb23158, 0xa1163f55, 0x111f2c61};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::log2_p32
