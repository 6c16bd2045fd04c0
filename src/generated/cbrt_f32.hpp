// halfulp generate cbrt --format f32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 4, 384 table entries, r from -0.00775 to 0.00742.
//   Largest error seen 1041, guard 512, hard cases 25304 (left to the precise form).
// vector: degree 13, 0 table entries, r from -0.5 to 0.5.
//   Largest error seen 3119, guard 4096, hard cases 43484 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::cbrt_f32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
    .negative = {.smallest = 0x1p-149, .largest = 0x1.fffffep+127},  // 1.40129846e-45 to 3.40282347e+38
};

// The scalar kernel, with b = 1 and n = 1.
// Entry x is 1/(1 + (x + 1/2)/64 - round((x - 31.5)/64)).
alignas(64) inline constexpr double kScalarReciprocals[] = {
    +0x1.fc07f01fc07f0p-1, +0x1.f44659e4a4271p-1, +0x1.ecc07b301ecc0p-1, +0x1.e573ac901e574p-1,
    +0x1.de5d6e3f8868ap-1, +0x1.d77b654b82c34p-1, +0x1.d0cb58f6ec074p-1, +0x1.ca4b3055ee191p-1,
    +0x1.c3f8f01c3f8f0p-1, +0x1.bdd2b899406f7p-1, +0x1.b7d6c3dda338bp-1, +0x1.b2036406c80d9p-1,
    +0x1.ac5701ac5701bp-1, +0x1.a6d01a6d01a6dp-1, +0x1.a16d3f97a4b02p-1, +0x1.9c2d14ee4a102p-1,
    +0x1.970e4f80cb872p-1, +0x1.920fb49d0e229p-1, +0x1.8d3018d3018d3p-1, +0x1.886e5f0abb04ap-1,
    +0x1.83c977ab2beddp-1, +0x1.7f405fd017f40p-1, +0x1.7ad2208e0ecc3p-1, +0x1.767dce434a9b1p-1,
    +0x1.724287f46debcp-1, +0x1.6e1f76b4337c7p-1, +0x1.6a13cd1537290p-1, +0x1.661ec6a5122f9p-1,
    +0x1.623fa77016240p-1, +0x1.5e75bb8d015e7p-1, +0x1.5ac056b015ac0p-1, +0x1.571ed3c506b3ap-1,
    +0x1.5390948f40febp-1, +0x1.5015015015015p-1, +0x1.4cab88725af6ep-1, +0x1.49539e3b2d067p-1,
    +0x1.460cbc7f5cf9ap-1, +0x1.42d6625d51f87p-1, +0x1.3fb013fb013fbp-1, +0x1.3c995a47babe7p-1,
    +0x1.3991c2c187f63p-1, +0x1.3698df3de0748p-1, +0x1.33ae45b57bcb2p-1, +0x1.30d190130d190p-1,
    +0x1.2e025c04b8097p-1, +0x1.2b404ad012b40p-1, +0x1.288b01288b013p-1, +0x1.25e22708092f1p-1,
    +0x1.23456789abcdfp-1, +0x1.20b470c67c0d9p-1, +0x1.1e2ef3b3fb874p-1, +0x1.1bb4a4046ed29p-1,
    +0x1.19453808ca29cp-1, +0x1.16e0689427379p-1, +0x1.1485f0e0acd3bp-1, +0x1.12358e75d3033p-1,
    +0x1.0fef010fef011p-1, +0x1.0db20a88f4696p-1, +0x1.0b7e6ec259dc8p-1, +0x1.0953f39010954p-1,
    +0x1.073260a47f7c6p-1, +0x1.05197f7d73404p-1, +0x1.03091b51f5e1ap-1, +0x1.0101010101010p-1,
    +0x1.fc07f01fc07f0p-1, +0x1.f44659e4a4271p-1, +0x1.ecc07b301ecc0p-1, +0x1.e573ac901e574p-1,
    +0x1.de5d6e3f8868ap-1, +0x1.d77b654b82c34p-1, +0x1.d0cb58f6ec074p-1, +0x1.ca4b3055ee191p-1,
    +0x1.c3f8f01c3f8f0p-1, +0x1.bdd2b899406f7p-1, +0x1.b7d6c3dda338bp-1, +0x1.b2036406c80d9p-1,
    +0x1.ac5701ac5701bp-1, +0x1.a6d01a6d01a6dp-1, +0x1.a16d3f97a4b02p-1, +0x1.9c2d14ee4a102p-1,
    +0x1.970e4f80cb872p-1, +0x1.920fb49d0e229p-1, +0x1.8d3018d3018d3p-1, +0x1.886e5f0abb04ap-1,
    +0x1.83c977ab2beddp-1, +0x1.7f405fd017f40p-1, +0x1.7ad2208e0ecc3p-1, +0x1.767dce434a9b1p-1,
    +0x1.724287f46debcp-1, +0x1.6e1f76b4337c7p-1, +0x1.6a13cd1537290p-1, +0x1.661ec6a5122f9p-1,
    +0x1.623fa77016240p-1, +0x1.5e75bb8d015e7p-1, +0x1.5ac056b015ac0p-1, +0x1.571ed3c506b3ap-1,
    +0x1.5390948f40febp-1, +0x1.5015015015015p-1, +0x1.4cab88725af6ep-1, +0x1.49539e3b2d067p-1,
    +0x1.460cbc7f5cf9ap-1, +0x1.42d6625d51f87p-1, +0x1.3fb013fb013fbp-1, +0x1.3c995a47babe7p-1,
    +0x1.3991c2c187f63p-1, +0x1.3698df3de0748p-1, +0x1.33ae45b57bcb2p-1, +0x1.30d190130d190p-1,
    +0x1.2e025c04b8097p-1, +0x1.2b404ad012b40p-1, +0x1.288b01288b013p-1, +0x1.25e22708092f1p-1,
    +0x1.23456789abcdfp-1, +0x1.20b470c67c0d9p-1, +0x1.1e2ef3b3fb874p-1, +0x1.1bb4a4046ed29p-1,
    +0x1.19453808ca29cp-1, +0x1.16e0689427379p-1, +0x1.1485f0e0acd3bp-1, +0x1.12358e75d3033p-1,
    +0x1.0fef010fef011p-1, +0x1.0db20a88f4696p-1, +0x1.0b7e6ec259dc8p-1, +0x1.0953f39010954p-1,
    +0x1.073260a47f7c6p-1, +0x1.05197f7d73404p-1, +0x1.03091b51f5e1ap-1, +0x1.0101010101010p-1,
    +0x1.fc07f01fc07f0p-1, +0x1.f44659e4a4271p-1, +0x1.ecc07b301ecc0p-1, +0x1.e573ac901e574p-1,
    +0x1.de5d6e3f8868ap-1, +0x1.d77b654b82c34p-1, +0x1.d0cb58f6ec074p-1, +0x1.ca4b3055ee191p-1,
    +0x1.c3f8f01c3f8f0p-1, +0x1.bdd2b899406f7p-1, +0x1.b7d6c3dda338bp-1, +0x1.b2036406c80d9p-1,
    +0x1.ac5701ac5701bp-1, +0x1.a6d01a6d01a6dp-1, +0x1.a16d3f97a4b02p-1, +0x1.9c2d14ee4a102p-1,
    +0x1.970e4f80cb872p-1, +0x1.920fb49d0e229p-1, +0x1.8d3018d3018d3p-1, +0x1.886e5f0abb04ap-1,
    +0x1.83c977ab2beddp-1, +0x1.7f405fd017f40p-1, +0x1.7ad2208e0ecc3p-1, +0x1.767dce434a9b1p-1,
    +0x1.724287f46debcp-1, +0x1.6e1f76b4337c7p-1, +0x1.6a13cd1537290p-1, +0x1.661ec6a5122f9p-1,
    +0x1.623fa77016240p-1, +0x1.5e75bb8d015e7p-1, +0x1.5ac056b015ac0p-1, +0x1.571ed3c506b3ap-1,
    +0x1.5390948f40febp-1, +0x1.5015015015015p-1, +0x1.4cab88725af6ep-1, +0x1.49539e3b2d067p-1,
    +0x1.460cbc7f5cf9ap-1, +0x1.42d6625d51f87p-1, +0x1.3fb013fb013fbp-1, +0x1.3c995a47babe7p-1,
    +0x1.3991c2c187f63p-1, +0x1.3698df3de0748p-1, +0x1.33ae45b57bcb2p-1, +0x1.30d190130d190p-1,
    +0x1.2e025c04b8097p-1, +0x1.2b404ad012b40p-1, +0x1.288b01288b013p-1, +0x1.25e22708092f1p-1,
    +0x1.23456789abcdfp-1, +0x1.20b470c67c0d9p-1, +0x1.1e2ef3b3fb874p-1, +0x1.1bb4a4046ed29p-1,
    +0x1.19453808ca29cp-1, +0x1.16e0689427379p-1, +0x1.1485f0e0acd3bp-1, +0x1.12358e75d3033p-1,
    +0x1.0fef010fef011p-1, +0x1.0db20a88f4696p-1, +0x1.0b7e6ec259dc8p-1, +0x1.0953f39010954p-1,
    +0x1.073260a47f7c6p-1, +0x1.05197f7d73404p-1, +0x1.03091b51f5e1ap-1, +0x1.0101010101010p-1,
};
// Entry x is cbrt(2^round((x - 31.5)/64)/reciprocals).
alignas(64) inline constexpr double kScalarRoots[] = {
    +0x1.00aa396152144p+0, +0x1.01fc0d20e677fp+0, +0x1.034a750df17adp+0, +0x1.049587001c4b2p+0,
    +0x1.05dd57f33930cp+0, +0x1.0721fc12f9cbfp+0, +0x1.086386c5dcf0fp+0, +0x1.09a20ab76428fp+0,
    +0x1.0add99e19f64dp+0, +0x1.0c1645961c169p+0, +0x1.0d4c1e8643b88p+0, +0x1.0e7f34cb34b42p+0,
    +0x1.0faf97ed1fa57p+0, +0x1.10dd56ea3219bp+0, +0x1.1208803d171f4p+0, +0x1.133121e3154adp+0,
    +0x1.14574961d12e0p+0, +0x1.157b03ccbaad6p+0, +0x1.169c5dca2b191p+0, +0x1.17bb639839755p+0,
    +0x1.18d8211149ef1p+0, +0x1.19f2a1b05d172p+0, +0x1.1b0af09523200p+0, +0x1.1c211887d70a0p+0,
    +0x1.1d3523fce55adp+0, +0x1.1e471d1861b9cp+0, +0x1.1f570db14e896p+0, +0x1.2064ff54b95e0p+0,
    +0x1.2170fb48aef9cp+0, +0x1.227b0a8f09477p+0, +0x1.238335e8199f6p+0, +0x1.248985d53178cp+0,
    +0x1.258e029b0b840p+0, +0x1.2690b4441706ep+0, +0x1.2791a2a2a733bp+0, +0x1.2890d55308176p+0,
    +0x1.298e53bd7a9d4p+0, +0x1.2a8a2518190fdp+0, +0x1.2b845068a5651p+0, +0x1.2c7cdc86428fap+0,
    +0x1.2d73d01b19fa6p+0, +0x1.2e6931a5ee400p+0, +0x1.2f5d077b9c210p+0, +0x1.304f57c88aa80p+0,
    +0x1.314028920b5fdp+0, +0x1.322f7fb7ab6e9p+0, +0x1.331d62f4765e5p+0, +0x1.3409d7e02b4dfp+0,
    +0x1.34f4e3f0653b1p+0, +0x1.35de8c79b70a7p+0, +0x1.36c6d6b0bbec0p+0, +0x1.37adc7ab1cac0p+0,
    +0x1.389364608a7dep+0, +0x1.3977b1abafc18p+0, +0x1.3a5ab44b17406p+0, +0x1.3b3c70e20a550p+0,
    +0x1.3c1cebf9666bep+0, +0x1.3cfc2a006a45dp+0, +0x1.3dda2f4d7b5c9p+0, +0x1.3eb7001ee3c8ap+0,
    +0x1.3f92a09b88fdep+0, +0x1.406d14d39bb44p+0, +0x1.414660c14149bp+0, +0x1.421e884936e8dp+0,
    +0x1.4360a7a7d5067p+0, +0x1.450a4a59c283ap+0, +0x1.46af9d941ce07p+0, +0x1.4850bcdbf139fp+0,
    +0x1.49edc2a151b49p+0, +0x1.4b86c84e1709bp+0, +0x1.4d1be653a59c1p+0, +0x1.4ead3437ca46ep+0,
    +0x1.503ac8a0c13b1p+0, +0x1.51c4b9607790bp+0, +0x1.534b1b7f16b11p+0, +0x1.54ce0344e7657p+0,
    +0x1.564d8443991f9p+0, +0x1.57c9b15ef8f92p+0, +0x1.59429cd522ebdp+0, +0x1.5ab8584636e06p+0,
    +0x1.5c2af4bb9a646p+0, +0x1.5d9a82aecf1dfp+0, +0x1.5f07120fe56a3p+0, +0x1.6070b24b91fb7p+0,
    +0x1.61d77250ecc08p+0, +0x1.633b6096dee03p+0, +0x1.649c8b2145209p+0, +0x1.65faff85cba8fp+0,
    +0x1.6756caf087adap+0, +0x1.68affa28533c4p+0, +0x1.6a069992ef109p+0, +0x1.6b5ab538ee0efp+0,
    +0x1.6cac58c96dbfep+0, +0x1.6dfb8f9d9ee8ep+0, +0x1.6f4864bc21276p+0, +0x1.7092e2dc343e2p+0,
    +0x1.71db1468c1953p+0, +0x1.732103834040ep+0, +0x1.7464ba0675bbdp+0, +0x1.75a6418915597p+0,
    +0x1.76e5a36040554p+0, +0x1.7822e8a1e8425p+0, +0x1.795e1a271580fp+0, +0x1.7a97408e1344cp+0,
    +0x1.7bce643c829dap+0, +0x1.7d038d6155dc4p+0, +0x1.7e36c3f6b5972p+0, +0x1.7f680fc3d07f0p+0,
    +0x1.8097785e9720fp+0, +0x1.81c5052d64a09p+0, +0x1.82f0bd6895669p+0, +0x1.841aa81c0caefp+0,
    +0x1.8542cc28a9d61p+0, +0x1.86693045ae34bp+0, +0x1.878ddb0214507p+0, +0x1.88b0d2c5d9194p+0,
    +0x1.89d21dd337e3cp+0, +0x1.8af1c247d9c38p+0, +0x1.8c0fc61df8e28p+0, +0x1.8d2c2f2d7866dp+0,
    +0x1.8e47032cf1725p+0, +0x1.8f6047b2b5be4p+0, +0x1.90780235c84f0p+0, +0x1.918e380eccb53p+0,
    +0x1.92a2ee78ed4a0p+0, +0x1.93b62a92b8d06p+0, +0x1.94c7f15ef7ddfp+0, +0x1.95d847c57a699p+0,
    +0x1.976e211b4a5fep+0, +0x1.9986657fedfe5p+0, +0x1.9b993b9c86ef1p+0, +0x1.9da6c61d4a876p+0,
    +0x1.9faf265174ed7p+0, +0x1.a1b27c3de082cp+0, +0x1.a3b0e6ae5f371p+0, +0x1.a5aa8345ef361p+0,
    +0x1.a79f6e8de207ep+0, +0x1.a98fc4040b1d2p+0, +0x1.ab7b9e2808db9p+0, +0x1.ad631687b98d1p+0,
    +0x1.af4645caec0abp+0, +0x1.b12543be5a9e6p+0, +0x1.b300275dfd578p+0, +0x1.b4d706debff10p+0,
    +0x1.b6a9f7b7a662ap+0, +0x1.b8790eaa6a4f5p+0, +0x1.ba445fcb9aab9p+0, +0x1.bc0bfe8a46375p+0,
    +0x1.bdcffdb738b6bp+0, +0x1.bf906f8bd2368p+0, +0x1.c14d65b07f181p+0, +0x1.c306f142d71a4p+0,
    +0x1.c4bd22db691f3p+0, +0x1.c6700a9338fdbp+0, +0x1.c81fb808f449fp+0, +0x1.c9cc3a65e2a31p+0,
    +0x1.cb75a06295c0fp+0, +0x1.cd1bf84b5d2c4p+0, +0x1.cebf50048147fp+0, +0x1.d05fb50e490d6p+0,
    +0x1.d1fd3488cda32p+0, +0x1.d397db379ebd2p+0, +0x1.d52fb5853a832p+0, +0x1.d6c4cf865b891p+0,
    +0x1.d85734fd1f3c0p+0, +0x1.d9e6f15c06fb9p+0, +0x1.db740fc8d5f48p+0, +0x1.dcfe9b1f4dac8p+0,
    +0x1.de869df3cb120p+0, +0x1.e00c2295c5c2bp+0, +0x1.e18f331233216p+0, +0x1.e30fd935ceb9cp+0,
    +0x1.e48e1e8f495a0p+0, +0x1.e60a0c7160326p+0, +0x1.e783abf4dd37ep+0, +0x1.e8fb05fa81f3fp+0,
    +0x1.ea70232cddd87p+0, +0x1.ebe30c0211200p+0, +0x1.ed53c8bd7d31ep+0, +0x1.eec2617163733p+0,
    +0x1.f02ede0073622p+0, +0x1.f199461f48c9ap+0, +0x1.f301a155dad26p+0, +0x1.f467f700dca8dp+0,
    +0x1.f5cc4e5310681p+0, +0x1.f72eae568cecfp+0, +0x1.f88f1dedf72f0p+0, +0x1.f9eda3d5afb09p+0,
    +0x1.fb4a46a4f493ap+0, +0x1.fca50ccef8d62p+0, +0x1.fdfdfca3f132dp+0, +0x1.ff551c52171ddp+0,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.fffffffffff9dp-1,  // r^0
    +0x1.55555554f8068p-2,  // r^1
    -0x1.c71c7114d0cc9p-4,  // r^2
    +0x1.f9b19c1252200p-5,  // r^3
    -0x1.51b59240e5277p-5,  // r^4
};
inline constexpr Fit kScalarFit = {
    .tables = {kScalarReciprocals, kScalarRoots},
    .polynomials = {{kScalarPolynomial0, 5}},
    .guard = 512,
    .precise = true,
};

// The vector kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.5555555555555p-2,  // third = 1/3
    +0x1.dd68e9bbaedb3p-3,  // slope = sinh(log(2)/3)
    +0x1.b744985853524p-6,  // curve = cosh(log(2)/3) - 1
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.250bfe1b07ddbp+0,  // r^0
    +0x1.047c7018137f4p-2,  // r^1
    -0x1.cf161c8cb56ddp-5,  // r^2
    +0x1.5706e5658d838p-6,  // r^3
    -0x1.30e9bf9b7fe3cp-7,  // r^4
    +0x1.2a234e320a6e4p-8,  // r^5
    -0x1.3527f3cdc3375p-9,  // r^6
    +0x1.4da799b80a6cfp-10,  // r^7
    -0x1.73d6a0d28b324p-11,  // r^8
    +0x1.a758947bd16a1p-12,  // r^9
    -0x1.ced3adc4565b5p-13,  // r^10
    +0x1.08a09c9651587p-13,  // r^11
    -0x1.d4afb33341e1ep-14,  // r^12
    +0x1.2894c0e6caccdp-14,  // r^13
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 14}},
    .guard = 4096,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 512);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x81bf4d95, 0x35ab80ae, 0x35ab80ae};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::cbrt_f32
