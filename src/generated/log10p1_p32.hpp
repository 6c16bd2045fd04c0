// halfulp generate log10p1 --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00386 to 0.0039.
//   Largest error seen 138, guard 128, hard cases 269 (left to the precise form).
// vector: degree 11, 0 table entries, r from -0.172 to 0.172.
//   Largest error seen 207, guard 256, hard cases 3183 (left to the precise form).
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0331.
//   Largest error seen 817, guard 512, hard cases 2005 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log10p1_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-114, .largest = 0x1p+120},  // 4.81482486e-35 to 1.329228e+36
    .negative = {.smallest = 0x1p-114, .largest = 0x1.ffffffep-1},  // 4.81482486e-35 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-114, .largest = 0x1p+120},  // 4.81482486e-35 to 1.329228e+36
    .negative = {.smallest = 0x1p-114, .largest = 0x1.ffffffep-1},  // 4.81482486e-35 to 0.999999996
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
    -0x1.bcb7b1522b7efp-3,  // r^2
    +0x1.287a7629dcc89p-3,  // r^3
    -0x1.bcb973a3b3147p-4,  // r^4
    +0x1.63e19c65dfe96p-4,  // r^5
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 128,
    .precise = true,
};

// The vector kernel, with b = 10 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.34413509f79ffp-2,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.bcb7b1526e474p-1,  // r^1
    +0x1.287a7637c6065p-2,  // r^3
    +0x1.63c624bcb894ep-3,  // r^5
    +0x1.fc42d2e3e4824p-4,  // r^7
    +0x1.8a7ac1f0b79e2p-4,  // r^9
    +0x1.5c66ca1eb372cp-4,  // r^11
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
    +0x1.bcb7b1526e587p-2,  // r^1
    -0x1.bcb7b1529df2ep-3,  // r^2
    +0x1.287a763149db2p-3,  // r^3
    -0x1.bcb7a4dcc8566p-4,  // r^4
    +0x1.63c6b338f1965p-4,  // r^5
    -0x1.28dd8407a4bccp-4,  // r^6
    +0x1.f9537589e3b6ep-5,  // r^7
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
  static constexpr uint32_t kRecipes[] = {0x7feaa179, 0x8e708b00, 0xe610e4d0};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::log10p1_p32
