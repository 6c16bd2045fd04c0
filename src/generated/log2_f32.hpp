// halfulp generate log2 --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00387 to 0.00384.
//   Largest error seen 3920, guard 1, hard cases 0.
// vector: degree 11, 0 table entries, r from -0.172 to 0.172.
//   Largest error seen 471, guard 1, hard cases 0.
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0333.
//   Largest error seen 3993, guard 1, hard cases 0.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log2_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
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
    -0x1.71547654d03f3p-1,  // r^2
    +0x1.ec7098539584dp-2,  // r^3
    -0x1.714f6ee122297p-2,  // r^4
    +0x1.2af28515371f6p-2,  // r^5
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 1,
};

// The vector kernel, with b = 2 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p+0,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.71547652b82d6p+1,  // r^1
    +0x1.ec709dc4956eap-1,  // r^3
    +0x1.2776c30ee2d1ep-1,  // r^5
    +0x1.a619df9f1eccdp-2,  // r^7
    +0x1.47a0e0f34d0b8p-2,  // r^9
    +0x1.211309e17e978p-2,  // r^11
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 6}},
    .guard = 1,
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
    +0x1.71547652b7f51p+0,  // r^1
    -0x1.7154765343ff2p-1,  // r^2
    +0x1.ec709dcc66642p-2,  // r^3
    -0x1.71545c238be5cp-2,  // r^4
    +0x1.2776ffc3beea5p-2,  // r^5
    -0x1.ed84d220c7dafp-3,  // r^6
    +0x1.a4c6ecaf7372ap-3,  // r^7
};
inline constexpr Fit kAvx512Fit = {
    .constants = kAvx512Constants,
    .tables = {kAvx512Reciprocals, kAvx512Logs},
    .polynomials = {{kAvx512Polynomial0, 7}},
    .guard = 1,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 1);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xddb23158, 0xa1163f55, 0x111f2c61};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
  // The quick stage, with b = 2.
  static constexpr QuickFit kQuick = {
      .tables = {
          // reciprocals: round(32/(1 + x/8))/32
          {0x1p+0F, 0x1.cp-1F, 0x1.ap-1F, 0x1.7p-1F,
           0x1.5p-1F, 0x1.4p-1F, 0x1.2p-1F, 0x1.1p-1F},
          // logs: round(2^16*log(1/reciprocals)/log(b))/2^16
          {0x0p+0F, 0x1.8a88p-3F, 0x1.32cp-2F, 0x1.e7ep-2F,
           0x1.3722p-1F, 0x1.5b2cp-1F, 0x1.a9p-1F, 0x1.d338p-1F},
          // log_rests: log(1/reciprocals)/log(b) - logs
          {0x0p+0F, 0x1.80abfcp-19F, -0x1.1c8f12p-22F, -0x1.40358ep-19F,
           0x1.5db83ap-20F, 0x1.ed0cbap-20F, -0x1.a39fbep-19F, 0x1.20a6dep-21F},
      },
      .constants = {
          0x1p+0F,  // log_2: round(2^16*log(2)/log(b))/2^16
          0x0p+0F,  // log_2_rest: log(2)/log(b) - log_2
          0x1.715476p+0F,  // slope: round(2^23/log(b))/2^23
          0x1.4ae0cp-26F,  // slope_rest: 1/log(b) - slope
      },
      // log1p(x)/log(2) from x^2 on
      .series = {-0x1.715476p-1F, 0x1.ec7024p-2F, -0x1.7153b6p-2F, 0x1.28de4p-2F, -0x1.ef63fep-3F},
      .margin = 0x1.4p-23F,
      .recipe = 0x4a0f4409a0e575ae};
};

}  // namespace halfulp::detail::generated::log2_f32
