// halfulp generate log10 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00388 to 0.00388.
//   Largest error seen 499, guard 16, hard cases 41.
// vector: degree 11, 0 table entries, r from -0.172 to 0.172.
//   Largest error seen 214, guard 256, hard cases 896 (left to the precise form).
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0333.
//   Largest error seen 1095, guard 256, hard cases 162.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log10_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};

// The scalar kernel, with b = 10 and n = 128.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.34413509f79ffp-2,  // log_2 = log(2)/log(b)
    +0x1.bcb7b1526e50ep-2,  // slope = 1/log(b)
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
    +0x0.0000000000000p+0, +0x1.bafd47221ed34p-9, +0x1.b9476a4fcd0f3p-8, +0x1.49b085144368ep-7,
    +0x1.b5e908eb13789p-7, +0x1.10a83a8446c7fp-6, +0x1.45f4f5acb8be3p-6, +0x1.7adc3df3b1ff3p-6,
    +0x1.af5f92b00e611p-6, +0x1.e3806acbd0593p-6, +0x1.0ba01a816ffffp-5, +0x1.25502c0fc3148p-5,
    +0x1.3ed1199a5e427p-5, +0x1.58238eeb353dcp-5, +0x1.71483427d2a97p-5, +0x1.8a3fadeb847f4p-5,
    +0x1.a30a9d609efedp-5, +0x1.bba9a058dfd85p-5, +0x1.d41d5164facb7p-5, +0x1.ec6647eb5880bp-5,
    +0x1.02428c1f08014p-4, +0x1.0e3d29d81165fp-4, +0x1.1a23445501814p-4, +0x1.25f5215eb594ap-4,
    +0x1.31b3055c4711ap-4, +0x1.3d5d335c53178p-4, +0x1.48f3ed1df48f9p-4, +0x1.5477731973e85p-4,
    +0x1.5fe80488af4fep-4, +0x1.6b45df6f3e2c8p-4, +0x1.769140a2526fdp-4, +0x1.81ca63d05a448p-4,
    +0x1.8cf183886480bp-4, +0x1.9806d9414a20cp-4, +0x1.a30a9d609efebp-4, +0x1.adfd07416be06p-4,
    +0x1.b8de4d3ab3d97p-4, +0x1.c3aea4a5c6effp-4, +0x1.ce6e41e463da3p-4, +0x1.d91d5866aa99ap-4,
    +0x1.e3bc1ab0e1a00p-4, +0x1.ee4aba610f205p-4, +0x1.f8c9683468191p-4, +0x1.019c2a064b487p-3,
    +0x1.06cbd67a6c3b7p-3, +0x1.0bf3d0937c41dp-3, +0x1.11142f0811357p-3, +0x1.162d082ac9d10p-3,
    +0x1.1b3e71ec94f7ap-3, +0x1.204881dee8777p-3, +0x1.254b4d35e7d3dp-3, +0x1.2a46e8ca7ba29p-3,
    +0x1.2f3b691c5a000p-3, +0x1.3428e2540096ep-3, +0x1.390f6844a0b82p-3, +0x1.3def0e6dfdf85p-3,
    +0x1.42c7e7fe3fc02p-3, +0x1.479a07d3b6410p-3, +0x1.4c65807e93337p-3, +0x1.512a644296c3ep-3,
    +0x1.55e8c518b10f9p-3, +0x1.5aa0b4b0988fap-3, +0x1.5f52447255c93p-3, +0x1.63fd857fc49bap-3,
    +0x1.68a288b60b7fdp-3, +0x1.6d415eaf0906ap-3, +0x1.71da17c2b7e80p-3, +0x1.766cc40889e85p-3,
    +0x1.7af97358b9e05p-3, +0x1.7f80354d952a1p-3, +0x1.84011944bcb74p-3, +0x1.887c2e605e118p-3,
    +0x1.8cf183886480cp-3, +0x1.9161276ba2979p-3, +0x1.95cb2880f45bap-3, +0x1.9a2f95085a45bp-3,
    +0x1.9e8e7b0c0d4bep-3, +0x1.a2e7e8618c2d2p-3, +0x1.a73beaaaa22f5p-3, +0x1.ab8a8f56677fdp-3,
    +0x1.afd3e3a23b67fp-3, +0x1.b417f49ab8807p-3, +0x1.b856cf1ca3104p-3, +0x1.bc907fd5d1c3fp-3,
    +0x1.c0c5134610e27p-3, +0x1.c4f495c0002a2p-3, +0x1.c91f1369eb7cbp-3, +0x1.cd44983e9e7bdp-3,
    +0x1.d165300e333f7p-3, +0x1.d580e67edc43dp-3, +0x1.d997c70da9b46p-3, +0x1.dda9dd0f4a32ap-3,
    +0x1.e1b733b0c7382p-3, +0x1.e5bfd5f83d341p-3, +0x1.e9c3cec58f807p-3, +0x1.edc328d3184afp-3,
    +0x1.f1bdeeb654902p-3, +0x1.f5b42ae08c407p-3, +0x1.f9a5e79f76ac5p-3, +0x1.fd932f1ddb4d4p-3,
    +0x1.00be05b217845p-2, +0x1.02b0432c96ff1p-2, +0x1.04a054e139004p-2, +0x1.068e3fa282e3dp-2,
    +0x1.087a0832fa7acp-2, +0x1.0a63b3456c819p-2, +0x1.0c4b457d3193cp-2, +0x1.0e30c36e71a7fp-2,
    +0x1.1014319e661bdp-2, +0x1.11f594839a5bep-2, +0x1.13d4f0862b2e2p-2, +0x1.15b24a0004a93p-2,
    +0x1.178da53d1ee01p-2, +0x1.1967067bb94b8p-2, +0x1.1b3e71ec94f7bp-2, +0x1.1d13ebb32d7f8p-2,
    +0x1.1ee777e5f0dc3p-2, +0x1.20b91a8e76104p-2, +0x1.2288d7a9b2b63p-2, +0x1.2456b3282f786p-2,
    +0x1.2622b0ee3b79dp-2, +0x1.27ecd4d41eb68p-2, +0x1.29b522a64b609p-2, +0x1.2b7b9e258e423p-2,
    +0x1.2d404b073e27ep-2, +0x1.2f032cf56a5bfp-2, +0x1.30c4478f08360p-2, +0x1.32839e681fc62p-2,
    +0x1.34413509f79ffp-2,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    -0x1.bcb7b152435d0p-3,  // r^2
    +0x1.287a76fa9a66bp-3,  // r^3
    -0x1.bcb98148aae1bp-4,  // r^4
    +0x1.620e71dd7f5a5p-4,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {+0x1.2716e48000000p-11, -0x1.9ff36d1000001p+1}, {+0x1.a45e758000000p-11, -0x1.8c47bcd000001p+1},
    {+0x1.ed9c888000000p-11, -0x1.835a051000001p+1}, {+0x1.b6f9584000000p-8, -0x1.1646fad000001p+1},
    {+0x1.ad7d494000000p-6, -0x1.94db0daffffffp+0}, {+0x1.245e448000000p-5, -0x1.728cb91000001p+0},
    {+0x1.d416618000000p-5, -0x1.3e395feffffffp+0}, {+0x1.169c432000000p-3, -0x1.bb8ff35000001p-1},
    {+0x1.5def87e000000p-3, -0x1.88e1045000001p-1}, {+0x1.b7f2552000000p-3, -0x1.55faeaeffffffp-1},
    {+0x1.db40bda000000p-3, -0x1.44d0c18ffffffp-1}, {+0x1.8987a24000000p-2, -0x1.a94a406ffffffp-2},
    {+0x1.c523fac000000p-2, -0x1.6a908c6ffffffp-2}, {+0x1.c8b1c7e000000p-1, -0x1.96af7a6000005p-5},
    {+0x1.f4f25dc000000p-1, -0x1.36969ce000001p-7}, {+0x1.fafe9c0000000p-1, -0x1.179e96e00002bp-8},
    {+0x1.fea5e04000000p-1, -0x1.2d09833ffffebp-10}, {+0x1.00665f8000000p+0, +0x1.6367233ffff4fp-11},
    {+0x1.025156a000000p+0, +0x1.00862adfffffbp-8}, {+0x1.03371c4000000p+0, +0x1.633efc6000063p-8},
    {+0x1.0489680000000p+0, +0x1.f3f9a05ffffdfp-8}, {+0x1.06b2a6e000000p+0, +0x1.6f8b639fffff3p-7},
    {+0x1.2e99ddc000000p+0, +0x1.297e8c2ffffffp-4}, {+0x1.3b11d8c000000p+0, +0x1.7152a15000001p-4},
    {+0x1.515dd9e000000p+0, +0x1.eaf48c9000001p-4}, {+0x1.8e5036a000000p+0, +0x1.892f5e5000001p-3},
    {+0x1.a1186be000000p+0, +0x1.b22aa91000001p-3}, {+0x1.135dc60000000p+1, +0x1.54af865000001p-2},
    {+0x1.3d4ea74000000p+1, +0x1.93bb849000001p-2}, {+0x1.96c6402000000p+1, +0x1.0118f95000001p-1},
    {+0x1.25bd1ee000000p+2, +0x1.52d4feaffffffp-1}, {+0x1.8847494000000p+2, +0x1.9327fdeffffffp-1},
    {+0x1.a29af2a000000p+2, +0x1.a1998feffffffp-1}, {+0x1.b894b92000000p+2, +0x1.acfa1deffffffp-1},
    {+0x1.c01f4ec000000p+2, +0x1.b0c03a2ffffffp-1}, {+0x1.2cbd6c4000000p+4, +0x1.4629865000001p+0},
    {+0x1.ebe807c000000p+4, +0x1.7cde002ffffffp+0}, {+0x1.42a27ec000000p+7, +0x1.1a954baffffffp+1},
    {+0x1.6e34df8000000p+7, +0x1.21a0069000001p+1}, {+0x1.c9825d0000000p+8, +0x1.5487fb9000001p+1},
    {+0x1.bdb8360000000p+13, +0x1.09de9aaffffffp+2},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 16,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 41,
};

// The vector kernel, with b = 10 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.34413509f79ffp-2,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.bcb7b1526e454p-1,  // r^1
    +0x1.287a7637d3dabp-2,  // r^3
    +0x1.63c624ab0d317p-3,  // r^5
    +0x1.fc42daefdbc4ep-4,  // r^7
    +0x1.8a7a19d6a86e4p-4,  // r^9
    +0x1.5c69619243adap-4,  // r^11
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 6}},
    .guard = 256,
    .precise = true,
};

// The avx512 kernel, with b = 10 and n = 15.
alignas(64) inline constexpr double kAvx512Constants[] = {
    +0x1.34413509f79ffp-2,  // log_2 = log(2)/log(b)
    +0x1.bcb7b1526e50ep-2,  // slope = 1/log(b)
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
    +0x0.0000000000000p+0, +0x1.cb38fccd8bfdbp-6, +0x1.bd4c47becd2f7p-5, +0x1.44538de3b27eap-4,
    +0x1.a481448faa10ep-4, +0x1.ffbfc2bbc7803p-4, +0x1.2b452cf2224fap-3, +0x1.54a5918646777p-3,
    +0x1.7c2f0797f13fdp-3, +0x1.a209a84fbcff8p-3, +0x1.c658a32216009p-3, +0x1.e93b033bece7dp-3,
    +0x1.056627d3f25f9p-2, +0x1.159287280307ep-2, +0x1.252d97ffd33aap-2, +0x1.34413509f79ffp-2,
};
alignas(64) inline constexpr double kAvx512Polynomial0[] = {
    +0x1.bcb7b1526e509p-2,  // r^1
    -0x1.bcb7b1529e852p-3,  // r^2
    +0x1.287a7632c063ap-3,  // r^3
    -0x1.bcb7a5d8aced3p-4,  // r^4
    +0x1.63c6a960c7358p-4,  // r^5
    -0x1.28d94d8feaf74p-4,  // r^6
    +0x1.f950a9b15034bp-5,  // r^7
};
inline constexpr HardCase kAvx512HardCases[] = {
    {+0x1.2716e48000000p-11, -0x1.9ff36d1000001p+1}, {+0x1.5c00a70000000p-11, -0x1.96c84b5000001p+1},
    {+0x1.ed9c888000000p-11, -0x1.835a051000001p+1}, {+0x1.9a0d1e8000000p-9, -0x1.409915d000001p+1},
    {+0x1.b300d0c000000p-8, -0x1.16c84b5000001p+1}, {+0x1.107cda8000000p-7, -0x1.0a40d0d000001p+1},
    {+0x1.ad7d494000000p-6, -0x1.94db0daffffffp+0}, {+0x1.95fda1c000000p-5, -0x1.4e0c35affffffp+0},
    {+0x1.b4e483c000000p-5, -0x1.45e4535000001p+0}, {+0x1.09025b0000000p-4, -0x1.3068caaffffffp+0},
    {+0x1.589201a000000p-4, -0x1.133893effffffp+0}, {+0x1.6818e18000000p-4, -0x1.0e52190ffffffp+0},
    {+0x1.e06ed0a000000p-4, -0x1.dc8847affffffp-1}, {+0x1.169c432000000p-3, -0x1.bb8ff35000001p-1},
    {+0x1.b372cf0000000p-3, -0x1.5843eb5000003p-1}, {+0x1.b7f2552000000p-3, -0x1.55faeaeffffffp-1},
    {+0x1.db40bda000000p-3, -0x1.44d0c18ffffffp-1}, {+0x1.01d69bc000000p-2, -0x1.32a9e70ffffffp-1},
    {+0x1.022c9ce000000p-2, -0x1.325fc7effffffp-1}, {+0x1.06d50d6000000p-2, -0x1.2e65eb2fffffbp-1},
    {+0x1.0a2fae8000000p-2, -0x1.2b941aefffff9p-1}, {+0x1.58cc620000000p-2, -0x1.e414942fffffdp-2},
    {+0x1.641bfce000000p-2, -0x1.d5b9ce6ffffffp-2}, {+0x1.8987a24000000p-2, -0x1.a94a406ffffffp-2},
    {+0x1.9eb20e2000000p-2, -0x1.91fe074ffffffp-2}, {+0x1.afc6bf2000000p-2, -0x1.800ac64fffffdp-2},
    {+0x1.b6fe73e000000p-2, -0x1.78ab6b8ffffffp-2}, {+0x1.b7a423e000000p-2, -0x1.7803b22ffffffp-2},
    {+0x1.d024444000000p-2, -0x1.5fe5a0cfffffdp-2}, {+0x1.d340ec2000000p-2, -0x1.5cecdc0ffffffp-2},
    {+0x1.d8d9008000000p-2, -0x1.57a1f1effffffp-2}, {+0x1.e22895c000000p-2, -0x1.4ef5f30ffffffp-2},
    {+0x1.01ac9ee000000p-1, -0x1.315b0a8ffffffp-2}, {+0x1.0c116c4000000p-1, -0x1.1fc4fd5000003p-2},
    {+0x1.19a4bb2000000p-1, -0x1.09ccc92fffff9p-2}, {+0x1.19e6ace000000p-1, -0x1.0964b4efffffbp-2},
    {+0x1.23b4e7a000000p-1, -0x1.f45ff0cffffffp-3}, {+0x1.2b696b8000000p-1, -0x1.dd2fa80fffffdp-3},
    {+0x1.2baad84000000p-1, -0x1.dc6d634ffffe3p-3}, {+0x1.2cf2bca000000p-1, -0x1.d8a240f000003p-3},
    {+0x1.2dc9606000000p-1, -0x1.d628c7d000003p-3}, {+0x1.3c49610000000p-1, -0x1.ac6b582ffffe7p-3},
    {+0x1.41e35f2000000p-1, -0x1.9cce14effffffp-3}, {+0x1.472d50c000000p-1, -0x1.8e4f4b0ffffffp-3},
    {+0x1.4d81a84000000p-1, -0x1.7d44704fffff9p-3}, {+0x1.5fbe8fc000000p-1, -0x1.4de9613000001p-3},
    {+0x1.6a22090000000p-1, -0x1.3405ebcffffffp-3}, {+0x1.6d3c1a8000000p-1, -0x1.2c6fea1000001p-3},
    {+0x1.6ece382000000p-1, -0x1.289ec3d000005p-3}, {+0x1.7c5805c000000p-1, -0x1.0862368fffffdp-3},
    {+0x1.7ef1fee000000p-1, -0x1.0252229000007p-3}, {+0x1.80aff8a000000p-1, -0x1.fc914eb000005p-4},
    {+0x1.81af2c0000000p-1, -0x1.f7f6bc500000dp-4}, {+0x1.8c59128000000p-1, -0x1.c772af8fffffbp-4},
    {+0x1.90de568000000p-1, -0x1.b34618f000013p-4}, {+0x1.9662a96000000p-1, -0x1.9af5968ffffffp-4},
    {+0x1.9cb33ae000000p-1, -0x1.7f87ccefffffbp-4}, {+0x1.9ec6826000000p-1, -0x1.769b8defffff1p-4},
    {+0x1.a7d4c56000000p-1, -0x1.5030144fffffbp-4}, {+0x1.ae4f3d0000000p-1, -0x1.3533f4afffffbp-4},
    {+0x1.b9850c0000000p-1, -0x1.0774432fffffdp-4}, {+0x1.ba31c8c000000p-1, -0x1.04bcd70ffffffp-4},
    {+0x1.bc8f3b8000000p-1, -0x1.f67f701ffffffp-5}, {+0x1.c53e3a4000000p-1, -0x1.b1acac600000bp-5},
    {+0x1.ce7ad3e000000p-1, -0x1.69e64bdffffffp-5}, {+0x1.d2d6a56000000p-1, -0x1.4886c89ffffefp-5},
    {+0x1.d3ac768000000p-1, -0x1.422ac1dfffff7p-5}, {+0x1.e012966000000p-1, -0x1.ca25785ffffd9p-6},
    {+0x1.e0fe746000000p-1, -0x1.bc80df9ffffcdp-6}, {+0x1.e29aa24000000p-1, -0x1.a4b9925ffffd7p-6},
    {+0x1.e31f380000000p-1, -0x1.9d17cbdffffcfp-6}, {+0x1.e353696000000p-1, -0x1.9a17415ffffd7p-6},
    {+0x1.e6a5a92000000p-1, -0x1.695cc6600003dp-6}, {+0x1.e70b33c000000p-1, -0x1.6390b2600001fp-6},
    {+0x1.f19a61a000000p-1, -0x1.95e50fdfffff3p-7}, {+0x1.f35ef3a000000p-1, -0x1.636cee1ffffb7p-7},
    {+0x1.f475e8c000000p-1, -0x1.4467ebdffff85p-7}, {+0x1.f4d7244000000p-1, -0x1.399c185ffffd1p-7},
    {+0x1.f71e386000000p-1, -0x1.f213ec600002dp-8}, {+0x1.f8532a0000000p-1, -0x1.ade391a000005p-8},
    {+0x1.f8c5152000000p-1, -0x1.94c956200004dp-8}, {+0x1.fb1de96000000p-1, -0x1.10c18a1ffff65p-8},
    {+0x1.fc2380e000000p-1, -0x1.aeecf43ffff5bp-9}, {+0x1.fde5e3a000000p-1, -0x1.d45bf53ffff4fp-10},
    {+0x1.fea5e04000000p-1, -0x1.2d09833ffffebp-10}, {+0x1.015d91a000000p+0, +0x1.2ed32140000d1p-9},
    {+0x1.02b0764000000p+0, +0x1.296f85e0000abp-8}, {+0x1.03371c4000000p+0, +0x1.633efc6000063p-8},
    {+0x1.0489680000000p+0, +0x1.f3f9a05ffffdfp-8}, {+0x1.06d2044000000p+0, +0x1.762e1860000afp-7},
    {+0x1.0722e00000000p+0, +0x1.8745b6e00010dp-7}, {+0x1.07f58b4000000p+0, +0x1.b3b55b2000127p-7},
    {+0x1.088d21a000000p+0, +0x1.d398cf5fffccbp-7}, {+0x1.0913ac2000000p+0, +0x1.efd6f8e0001adp-7},
    {+0x1.097d82a000000p+0, +0x1.030249e000179p-6}, {+0x1.0a3c922000000p+0, +0x1.16fbc5e0000afp-6},
    {+0x1.0d73752000000p+0, +0x1.6c60aa9ffffffp-6}, {+0x1.193c160000000p+0, +0x1.4e7886e00007dp-5},
    {+0x1.1a90ade000000p+0, +0x1.5f4304e000061p-5}, {+0x1.1d32bec000000p+0, +0x1.8042cb5ffffedp-5},
    {+0x1.27d5f58000000p+0, +0x1.0145d2cfffff7p-4}, {+0x1.2a9ffc8000000p+0, +0x1.11f72e100002dp-4},
    {+0x1.2aefb18000000p+0, +0x1.13d1bcb000007p-4}, {+0x1.2b6c0be000000p+0, +0x1.16b51eb000019p-4},
    {+0x1.2b6ca8a000000p+0, +0x1.16b8c1f000015p-4}, {+0x1.2e24286000000p+0, +0x1.26ca0f6ffffffp-4},
    {+0x1.2e99ddc000000p+0, +0x1.297e8c2ffffffp-4}, {+0x1.2ef4f5e000000p+0, +0x1.2b95bd4ffffffp-4},
    {+0x1.3b11d8c000000p+0, +0x1.7152a15000001p-4}, {+0x1.3c466e4000000p+0, +0x1.781d8ed000003p-4},
    {+0x1.3d9f82a000000p+0, +0x1.7fae500fffffbp-4}, {+0x1.473d34e000000p+0, +0x1.b4bca27000009p-4},
    {+0x1.475d2c2000000p+0, +0x1.b56a5e1000007p-4}, {+0x1.49c1f3e000000p+0, +0x1.c2600d8fffffbp-4},
    {+0x1.4ecdafa000000p+0, +0x1.dd63814fffff3p-4}, {+0x1.4fd9aa2000000p+0, +0x1.e2f119efffff5p-4},
    {+0x1.515dd9e000000p+0, +0x1.eaf48c9000001p-4}, {+0x1.5393d24000000p+0, +0x1.f693113000005p-4},
    {+0x1.856f92c000000p+0, +0x1.752325b000001p-3}, {+0x1.8b79b40000000p+0, +0x1.82d342f000005p-3},
    {+0x1.8cbdc5a000000p+0, +0x1.85aaeff000005p-3}, {+0x1.8e5036a000000p+0, +0x1.892f5e5000001p-3},
    {+0x1.a19b124000000p+0, +0x1.b341182ffffffp-3}, {+0x1.a64e926000000p+0, +0x1.bd360ad000003p-3},
    {+0x1.c18db6c000000p+0, +0x1.f4d22a9000003p-3}, {+0x1.0cd5d76000000p+1, +0x1.4a02cfefffffdp-2},
    {+0x1.135dc60000000p+1, +0x1.54af865000001p-2}, {+0x1.193ba0e000000p+1, +0x1.5e0f8cb00000fp-2},
    {+0x1.25cfe20000000p+1, +0x1.71852f5000001p-2}, {+0x1.2872336000000p+1, +0x1.757d4aefffffdp-2},
    {+0x1.3a3d014000000p+1, +0x1.8f690b2fffffdp-2}, {+0x1.3d4ea74000000p+1, +0x1.93bb849000001p-2},
    {+0x1.4f6c336000000p+1, +0x1.ac6c716fffffdp-2}, {+0x1.82325e6000000p+1, +0x1.eb1be86fffffdp-2},
    {+0x1.8c439a8000000p+1, +0x1.f68da6d000003p-2}, {+0x1.96c6402000000p+1, +0x1.0118f95000001p-1},
    {+0x1.c5cf49e000000p+1, +0x1.196d896ffffffp-1}, {+0x1.d2bb0c4000000p+1, +0x1.1faba2f000001p-1},
    {+0x1.e27fcb8000000p+1, +0x1.270f0a7000001p-1}, {+0x1.094a67a000000p+2, +0x1.3c2e75b000007p-1},
    {+0x1.23dcc12000000p+2, +0x1.5168319000003p-1}, {+0x1.35032ea000000p+2, +0x1.5e1a819000001p-1},
    {+0x1.8847494000000p+2, +0x1.9327fdeffffffp-1}, {+0x1.911ce8c000000p+2, +0x1.981bbeeffffffp-1},
    {+0x1.a29af2a000000p+2, +0x1.a1998feffffffp-1}, {+0x1.13d6140000000p+3, +0x1.defa087000001p-1},
    {+0x1.1a5a922000000p+3, +0x1.e42b677000003p-1}, {+0x1.3bb9d64000000p+3, +0x1.fd02931000003p-1},
    {+0x1.3f086de000000p+3, +0x1.ff53b5affffffp-1}, {+0x1.b45bddc000000p+3, +0x1.227b4b2ffffffp+0},
    {+0x1.69a157c000000p+4, +0x1.5aa93b3000001p+0}, {+0x1.ebe807c000000p+4, +0x1.7cde002ffffffp+0},
    {+0x1.072c6d4000000p+5, +0x1.846416d000001p+0}, {+0x1.5e22a24000000p+5, +0x1.a422233000001p+0},
    {+0x1.fd8b4dc000000p+5, +0x1.cdd8f67000001p+0}, {+0x1.6552438000000p+6, +0x1.f374ab1000001p+0},
    {+0x1.c9825d0000000p+8, +0x1.5487fb9000001p+1}, {+0x1.d0a12d8000000p+8, +0x1.5563c21000001p+1},
    {+0x1.4cb7700000000p+10, +0x1.8fe3a2d000001p+1}, {+0x1.c63f2d8000000p+11, +0x1.c7ba97affffffp+1},
    {+0x1.1cea310000000p+14, +0x1.10b280effffffp+2}, {+0x1.306c7e0000000p+19, +0x1.72de24b000001p+2},
};
inline constexpr Fit kAvx512Fit = {
    .constants = kAvx512Constants,
    .tables = {kAvx512Reciprocals, kAvx512Logs},
    .polynomials = {{kAvx512Polynomial0, 7}},
    .guard = 256,
    .hard_cases = kAvx512HardCases,
    .hard_case_count = 162,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 128);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x7feaa179, 0x8e708b00, 0xe610e4d0};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::log10_p32
