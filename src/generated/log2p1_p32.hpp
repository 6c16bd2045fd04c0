// halfulp generate log2p1 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00386 to 0.0039.
//   Largest error seen 134, guard 128, hard cases 226.
// vector: degree 11, 0 table entries, r from -0.172 to 0.172.
//   Largest error seen 219, guard 256, hard cases 4199 (left to the precise form).
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0331.
//   Largest error seen 581, guard 512, hard cases 2609 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log2p1_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-108, .largest = 0x1p+120},  // 3.08148791e-33 to 1.329228e+36
    .negative = {.smallest = 0x1p-108, .largest = 0x1.ffffffep-1},  // 3.08148791e-33 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-108, .largest = 0x1p+120},  // 3.08148791e-33 to 1.329228e+36
    .negative = {.smallest = 0x1p-108, .largest = 0x1.ffffffep-1},  // 3.08148791e-33 to 0.999999996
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
    -0x1.715476529bce4p-1,  // r^2
    +0x1.ec709e0023c98p-2,  // r^3
    -0x1.715584c01fe4ep-2,  // r^4
    +0x1.27334230169b9p-2,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {-0x1.c014732000000p-1, -0x1.803b0ad000001p+1}, {-0x1.8028e64000000p-1, -0x1.003b0ad000001p+1},
    {-0x1.72467d0000000p-2, -0x1.4b7ff81000001p-1}, {-0x1.1ee58b2000000p-2, -0x1.e5a8d83000001p-2},
    {-0x1.d8f7e42000000p-3, -0x1.83ed49effffffp-2}, {-0x1.a61e078000000p-3, -0x1.54fbff1000001p-2},
    {-0x1.a0b8c02000000p-3, -0x1.5017021000001p-2}, {-0x1.5c16816000000p-3, -0x1.1334a96ffffffp-2},
    {-0x1.184c830000000p-3, -0x1.b2e004affffffp-3}, {-0x1.d7665a2000000p-4, -0x1.69412d9000001p-3},
    {-0x1.b990eee000000p-4, -0x1.5108eb6ffffffp-3}, {-0x1.a15d3e8000000p-4, -0x1.3d882b5000001p-3},
    {-0x1.1aa9016000000p-4, -0x1.a68bbe7000001p-4}, {-0x1.038e8b0000000p-4, -0x1.82da25d000001p-4},
    {-0x1.ffb10c4000000p-5, -0x1.7d238a1000001p-4}, {-0x1.f6251c0000000p-5, -0x1.75cc533000001p-4},
    {-0x1.c643958000000p-5, -0x1.511e37b000001p-4}, {-0x1.bf4145c000000p-5, -0x1.4bc4877000001p-4},
    {-0x1.b15fc38000000p-5, -0x1.412f9c7000001p-4}, {-0x1.a76b518000000p-5, -0x1.399bdb9000003p-4},
    {-0x1.a324bf0000000p-5, -0x1.365b7c3000001p-4}, {-0x1.2d98d50000000p-5, -0x1.bb53011ffffffp-5},
    {-0x1.5e504b8000000p-6, -0x1.fee088dfffff7p-6}, {-0x1.56e5aa8000000p-6, -0x1.f3f2315fffffbp-6},
    {-0x1.52d3650000000p-6, -0x1.edf2909fffffdp-6}, {-0x1.48d74ac000000p-6, -0x1.df3e2fdfffff5p-6},
    {-0x1.3d79948000000p-6, -0x1.ce83e55fffff7p-6}, {-0x1.25f9b0c000000p-6, -0x1.abf7c4dfffff7p-6},
    {-0x1.bfa3048000000p-7, -0x1.4520a5a000005p-6}, {-0x1.b044148000000p-7, -0x1.39e38fa000009p-6},
    {-0x1.a9e240c000000p-7, -0x1.35395de000001p-6}, {-0x1.9c37b70000000p-7, -0x1.2b3d036000009p-6},
    {-0x1.9a26d50000000p-7, -0x1.29baa82000001p-6}, {-0x1.608d3f4000000p-7, -0x1.ff616ea00000fp-7},
    {-0x1.6031c44000000p-7, -0x1.fedc04e00000dp-7}, {-0x1.515c804000000p-7, -0x1.e93b77e00000fp-7},
    {-0x1.4cdc4c4000000p-7, -0x1.e2ac03e00001bp-7}, {-0x1.204ebf0000000p-7, -0x1.a1c7d32000003p-7},
    {-0x1.1b94f9c000000p-7, -0x1.9ae7216000019p-7}, {-0x1.18a150c000000p-7, -0x1.969b79e000011p-7},
    {-0x1.16bebc0000000p-7, -0x1.93dd43e000019p-7}, {-0x1.1643554000000p-7, -0x1.9329b5600000fp-7},
    {-0x1.08c3c74000000p-7, -0x1.7f86be6000017p-7}, {-0x1.fe6fec0000000p-8, -0x1.71a4dce00000bp-7},
    {-0x1.ee315e8000000p-8, -0x1.65d5ee600000bp-7}, {-0x1.c295d60000000p-8, -0x1.4626ad6000021p-7},
    {-0x1.c16d868000000p-8, -0x1.454f74e000015p-7}, {-0x1.c0ad42c000000p-8, -0x1.44c3cf6000021p-7},
    {-0x1.be96894000000p-8, -0x1.433f6f6000011p-7}, {-0x1.bb40cc8000000p-8, -0x1.40d362600001bp-7},
    {-0x1.b317b60000000p-8, -0x1.3ae6426000019p-7}, {-0x1.aacf844000000p-8, -0x1.34e2bd200000bp-7},
    {-0x1.a885d50000000p-8, -0x1.33397ea00001bp-7}, {-0x1.a51c6ac000000p-8, -0x1.30bf5e2000005p-7},
    {-0x1.8fbbe1c000000p-8, -0x1.213ae3e000007p-7}, {-0x1.8953a44000000p-8, -0x1.1c94812000027p-7},
    {-0x1.7c07174000000p-8, -0x1.12ee105fffff7p-7}, {-0x1.7aaa0b4000000p-8, -0x1.11f0d05ffffefp-7},
    {-0x1.7725b90000000p-8, -0x1.0f639cdffffe7p-7}, {-0x1.7542d20000000p-8, -0x1.0e05459ffffe7p-7},
    {-0x1.7389fc4000000p-8, -0x1.0cc5759ffffe5p-7}, {-0x1.6992c20000000p-8, -0x1.058ac95fffffdp-7},
    {-0x1.62e4674000000p-8, -0x1.00b23edffffefp-7}, {-0x1.6172a4c000000p-8, -0x1.ff4c245ffffcfp-8},
    {-0x1.6066bc4000000p-8, -0x1.fdc78a1ffffdbp-8}, {-0x1.5fb7cc8000000p-8, -0x1.fcc9cbdfffff3p-8},
    {-0x1.5df4850000000p-8, -0x1.fa3b3bdffffcbp-8}, {-0x1.5bf873c000000p-8, -0x1.f75a52dfffffdp-8},
    {-0x1.599299c000000p-8, -0x1.f3e0031ffffd3p-8}, {-0x1.5811ab4000000p-8, -0x1.f1b1bc5ffffd1p-8},
    {-0x1.5441bcc000000p-8, -0x1.ec2a5fdffffcdp-8}, {-0x1.5427480000000p-8, -0x1.ec0401dffffddp-8},
    {-0x1.52db2b4000000p-8, -0x1.ea22601ffffd7p-8}, {-0x1.4f752b0000000p-8, -0x1.e534bd1ffffd5p-8},
    {-0x1.3a4cdf8000000p-8, -0x1.c687bf5ffffdfp-8}, {-0x1.2ed27bc000000p-8, -0x1.b5e47e5ffffe5p-8},
    {-0x1.269d828000000p-8, -0x1.a9ff8cdffffedp-8}, {-0x1.233f3a4000000p-8, -0x1.a51df45ffffd7p-8},
    {-0x1.1e2ed64000000p-8, -0x1.9dc761dffffcbp-8}, {-0x1.1d13d34000000p-8, -0x1.9c2d4b9ffffcfp-8},
    {-0x1.0f056c4000000p-8, -0x1.87cfc75ffffd3p-8}, {-0x1.0ac8130000000p-8, -0x1.81ab801ffffe1p-8},
    {-0x1.07a3c90000000p-8, -0x1.7d1e711ffffe9p-8}, {-0x1.0494b1c000000p-8, -0x1.78b024dffffd9p-8},
    {-0x1.f8a15a8000000p-9, -0x1.6cb7621ffffdfp-8}, {-0x1.e7ea220000000p-9, -0x1.609cd89fffff7p-8},
    {-0x1.e41c538000000p-9, -0x1.5ddbc75ffffcfp-8}, {-0x1.e33e200000000p-9, -0x1.5d3ae69fffff7p-8},
    {-0x1.cb80660000000p-9, -0x1.4c0aec9ffffcdp-8}, {-0x1.bfc2240000000p-9, -0x1.438ad61ffffcfp-8},
    {-0x1.be4eee0000000p-9, -0x1.427e25dfffffdp-8}, {-0x1.b2ee6f8000000p-9, -0x1.3a42241fffff7p-8},
    {-0x1.b11e7f0000000p-9, -0x1.38f25e1ffffffp-8}, {-0x1.b02b6e0000000p-9, -0x1.3842739ffffddp-8},
    {-0x1.a1b10e0000000p-9, -0x1.2dc82bdffffebp-8}, {-0x1.9f49268000000p-9, -0x1.2c0a795ffffe9p-8},
    {-0x1.9b537d0000000p-9, -0x1.292cf55ffffe9p-8}, {-0x1.97da648000000p-9, -0x1.26a999dfffff7p-8},
    {-0x1.962f410000000p-9, -0x1.2574869ffffd5p-8}, {-0x1.86bf268000000p-9, -0x1.1a48fe1ffffe3p-8},
    {-0x1.7c3e9d8000000p-9, -0x1.12afe75fffff3p-8}, {-0x1.5e1ba80000000p-9, -0x1.f9c660bffffedp-9},
    {-0x1.5d5b5c0000000p-9, -0x1.f8b035bffffb7p-9}, {-0x1.5a1b758000000p-9, -0x1.f3fcd6bfffff9p-9},
    {-0x1.5668f88000000p-9, -0x1.eea3bfbffffcbp-9}, {-0x1.251d240000000p-9, -0x1.a758efbffffdbp-9},
    {-0x1.2048548000000p-9, -0x1.a05ca13ffffdfp-9}, {-0x1.0942438000000p-9, -0x1.7f134bbffffc7p-9},
    {-0x1.ddb3740000000p-10, -0x1.58e71c3ffffefp-9}, {-0x1.43a9e50000000p-10, -0x1.d33c87c00000bp-10},
    {-0x1.1e5abd0000000p-10, -0x1.9d5912c00001bp-10}, {-0x1.1919fc0000000p-10, -0x1.95c2e6c000003p-10},
    {-0x1.138d770000000p-10, -0x1.8dbf58c00000dp-10}, {-0x1.dc8c4d8000000p-11, -0x1.57e9bfc000015p-10},
    {-0x1.dbe73a0000000p-11, -0x1.5772904000009p-10}, {-0x1.d444048000000p-11, -0x1.51eee84000001p-10},
    {-0x1.8dcd948000000p-11, -0x1.1f102b400000dp-10}, {-0x1.8c98bd0000000p-11, -0x1.1e3137c000005p-10},
    {-0x1.89d2ae8000000p-11, -0x1.1c30a24000005p-10}, {-0x1.6a470a8000000p-11, -0x1.056b164000001p-10},
    {-0x1.2230830000000p-11, -0x1.a2c556c000019p-11}, {-0x1.ec47f88000000p-12, -0x1.63306cc000001p-11},
    {-0x1.5c2edc0000000p-12, -0x1.f667c6400000dp-12}, {-0x1.4d334d0000000p-12, -0x1.e0c86f4000003p-12},
    {-0x1.09ae418000000p-12, -0x1.7f58434000001p-12}, {-0x1.c9bbcb0000000p-13, -0x1.4a38944000009p-12},
    {+0x1.01a16d0000000p-12, +0x1.73a2fe3fffff9p-12}, {+0x1.3c6c320000000p-12, +0x1.c86eb8bfffff7p-12},
    {+0x1.8606e60000000p-12, +0x1.194aebbfffff3p-11}, {+0x1.fc880c8000000p-12, +0x1.6ebd2d3fffffdp-11},
    {+0x1.27fbf08000000p-11, +0x1.aae4f4bfffffdp-11}, {+0x1.4e26140000000p-11, +0x1.e1ebd23ffffd1p-11},
    {+0x1.57866b8000000p-11, +0x1.ef708bbffffd5p-11}, {+0x1.586c218000000p-11, +0x1.f0bbbb3ffffe3p-11},
    {+0x1.614fbe0000000p-11, +0x1.fd8c8fbfffff3p-11}, {+0x1.976b250000000p-11, +0x1.25c6b63ffffe5p-10},
    {+0x1.c0e6598000000p-11, +0x1.43ac993fffff1p-10}, {+0x1.d6c5e58000000p-11, +0x1.5370473ffffddp-10},
    {+0x1.d7af3c8000000p-11, +0x1.5418723ffffe1p-10}, {+0x1.eccd8e8000000p-11, +0x1.6350b2bffffefp-10},
    {+0x1.279aab8000000p-10, +0x1.aa39f63fffffdp-10}, {+0x1.3b4e3d8000000p-10, +0x1.c69dd3bffffcdp-10},
    {+0x1.4183c18000000p-10, +0x1.cf903b3ffffd9p-10}, {+0x1.54ec3b8000000p-10, +0x1.eb872ebffffdfp-10},
    {+0x1.741fb18000000p-10, +0x1.0c3d803fffff3p-9}, {+0x1.8f12508000000p-10, +0x1.1fa67ebffffe9p-9},
    {+0x1.c5c8dc0000000p-10, +0x1.470dac3ffffcdp-9}, {+0x1.ca30138000000p-10, +0x1.4a39603ffffe3p-9},
    {+0x1.dfd0d80000000p-10, +0x1.59cc2d3ffffd3p-9}, {+0x1.e0daea0000000p-10, +0x1.5a8bc13fffffbp-9},
    {+0x1.e346bc0000000p-10, +0x1.5c4a0a3ffffd5p-9}, {+0x1.e4a1168000000p-10, +0x1.5d436bbfffff3p-9},
    {+0x1.eb912a0000000p-10, +0x1.6242353ffffe1p-9}, {+0x1.f6b8b00000000p-10, +0x1.6a4a223ffffefp-9},
    {+0x1.0223f08000000p-9, +0x1.740d363ffffe3p-9}, {+0x1.0d1db90000000p-9, +0x1.83dabc3fffff3p-9},
    {+0x1.2f20b88000000p-9, +0x1.b4d0eabfffff3p-9}, {+0x1.3ec4db8000000p-9, +0x1.cb53fe3ffffedp-9},
    {+0x1.43c2e90000000p-9, +0x1.d283533ffffe7p-9}, {+0x1.4c9ab90000000p-9, +0x1.df3d28bffffffp-9},
    {+0x1.4d81628000000p-9, +0x1.e089173fffff5p-9}, {+0x1.85c19b8000000p-9, +0x1.18bb87a000001p-8},
    {+0x1.d1a26c0000000p-9, +0x1.4f49ff9fffff7p-8}, {+0x1.f69de50000000p-9, +0x1.69de345ffffc3p-8},
    {+0x1.f712018000000p-9, +0x1.6a31a41fffff5p-8}, {+0x1.fc3d448000000p-9, +0x1.6de8811ffffc7p-8},
    {+0x1.fd92038000000p-9, +0x1.6edd599ffffc9p-8}, {+0x1.fe16558000000p-9, +0x1.6f3c6ddffffddp-8},
    {+0x1.00b173c000000p-8, +0x1.719b49dffffa7p-8}, {+0x1.06ff6b8000000p-8, +0x1.7aaa8e5fffff1p-8},
    {+0x1.0ac06d0000000p-8, +0x1.800f69dffffcfp-8}, {+0x1.0d82450000000p-8, +0x1.840594dffffffp-8},
    {+0x1.2185464000000p-8, +0x1.a0c5206000023p-8}, {+0x1.27f30ac000000p-8, +0x1.aa00e8a000031p-8},
    {+0x1.2c48790000000p-8, +0x1.b03a3b2000009p-8}, {+0x1.2d4cf54000000p-8, +0x1.b1b050a000025p-8},
    {+0x1.33bb8c4000000p-8, +0x1.baecdae000029p-8}, {+0x1.36f84ec000000p-8, +0x1.bf92e2a000049p-8},
    {+0x1.3c81254000000p-8, +0x1.c785362000011p-8}, {+0x1.3e63d88000000p-8, +0x1.ca3a3e600000bp-8},
    {+0x1.482f008000000p-8, +0x1.d8498ce000039p-8}, {+0x1.4b61eac000000p-8, +0x1.dce1146000031p-8},
    {+0x1.52ea044000000p-8, +0x1.e7b0962000009p-8}, {+0x1.56c4b4c000000p-8, +0x1.ed38b6a00002dp-8},
    {+0x1.581d028000000p-8, +0x1.ef26d96000037p-8}, {+0x1.6832550000000p-8, +0x1.031d922000013p-7},
    {+0x1.695e774000000p-8, +0x1.03f4e2e00000dp-7}, {+0x1.8399d98000000p-8, +0x1.16c57d2000001p-7},
    {+0x1.fae3d04000000p-8, +0x1.6c3caaa000001p-7}, {+0x1.536975c000000p-7, +0x1.e72639dfffffbp-7},
    {+0x1.621514c000000p-7, +0x1.fc17b52000001p-7}, {+0x1.96f1a00000000p-7, +0x1.23bd77e00000bp-6},
    {+0x1.a06acb8000000p-7, +0x1.2a7d272000005p-6}, {+0x1.a64670c000000p-7, +0x1.2ea93fe000009p-6},
    {+0x1.a94f4a4000000p-7, +0x1.30d279200000dp-6}, {+0x1.4ecb7d0000000p-6, +0x1.de235fa000003p-6},
    {+0x1.ae9520c000000p-6, +0x1.3296a05ffffffp-5}, {+0x1.c0ae964000000p-6, +0x1.3f4d9e9fffff9p-5},
    {+0x1.d50ff58000000p-6, +0x1.4d9a9fa000003p-5}, {+0x1.dec2d1c000000p-6, +0x1.546747a000001p-5},
    {+0x1.290d470000000p-5, +0x1.a4f7d8e000005p-5}, {+0x1.4dffcc0000000p-5, +0x1.d84b891ffffffp-5},
    {+0x1.56267b4000000p-5, +0x1.e396abdffffffp-5}, {+0x1.64cae88000000p-5, +0x1.f7d93fe000001p-5},
    {+0x1.a5a6e0c000000p-5, +0x1.2896a7b000001p-4}, {+0x1.c3889c4000000p-5, +0x1.3d0d916ffffffp-4},
    {+0x1.14ab802000000p-4, +0x1.823f639000003p-4}, {+0x1.201f12a000000p-4, +0x1.91b3f8effffffp-4},
    {+0x1.b2571f6000000p-4, +0x1.29c96c5000001p-3}, {+0x1.610e83c000000p-3, +0x1.d5ebd9d000001p-3},
    {+0x1.7fd5048000000p-3, +0x1.fb8d32effffffp-3}, {+0x1.98d466a000000p-3, +0x1.0ce254f000001p-2},
    {+0x1.71cb56c000000p-2, +0x1.c77a28affffffp-2}, {+0x1.82c4e4a000000p-1, +0x1.9fa521effffffp-1},
    {+0x1.99ce69c000000p-1, +0x1.b256f9affffffp-1}, {+0x1.324edce000000p+0, +0x1.229d935000001p+0},
    {+0x1.5f016aa000000p+1, +0x1.e765e49000001p+0}, {+0x1.f96d958000000p+1, +0x1.274cfcd000001p+1},
    {+0x1.30934de000000p+2, +0x1.434df04ffffffp+1}, {+0x1.b8601a4000000p+2, +0x1.7d3ab50ffffffp+1},
    {+0x1.bf5c670000000p+2, +0x1.7fc4f52ffffffp+1}, {+0x1.1cb6cac000000p+3, +0x1.a74cfcd000001p+1},
    {+0x1.50934de000000p+3, +0x1.c34df04ffffffp+1}, {+0x1.d8601a4000000p+3, +0x1.fd3ab50ffffffp+1},
    {+0x1.df5c670000000p+3, +0x1.ffc4f52ffffffp+1}, {+0x1.7cf0254000000p+5, +0x1.669e0ceffffffp+2},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 128,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 226,
};

// The vector kernel, with b = 2 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p+0,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.71547652b8263p+1,  // r^1
    +0x1.ec709dc51b688p-1,  // r^3
    +0x1.2776c2b4f1aecp-1,  // r^5
    +0x1.a61a189b970c1p-2,  // r^7
    +0x1.47984e599520bp-2,  // r^9
    +0x1.218cb65a50732p-2,  // r^11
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
    +0x1.71547652b8351p+0,  // r^1
    -0x1.71547652de6adp-1,  // r^2
    +0x1.ec709db9126b8p-2,  // r^3
    -0x1.71546c2f4eb0cp-2,  // r^4
    +0x1.27773c434bf79p-2,  // r^5
    -0x1.ed1406859f7aep-3,  // r^6
    +0x1.a3be75b0d81f0p-3,  // r^7
};
inline constexpr Fit kAvx512Fit = {
    .constants = kAvx512Constants,
    .tables = {kAvx512Reciprocals, kAvx512Logs},
    .polynomials = {{kAvx512Polynomial0, 7}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 128);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xddb23158, 0xa1163f55, 0x111f2c61};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::log2p1_p32
