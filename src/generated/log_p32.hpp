// halfulp generate log --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00388 to 0.00388.
//   Largest error seen 487, guard 4, hard cases 39.
// vector: degree 11, 0 table entries, r from -0.172 to 0.172.
//   Largest error seen 205, guard 256, hard cases 924 (left to the precise form).
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0333.
//   Largest error seen 589, guard 256, hard cases 214.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-120, .largest = 0x1p+120},  // 7.52316385e-37 to 1.329228e+36
};

// The scalar kernel, with b = e and n = 128.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)/log(b)
    +0x1.0000000000000p+0,  // slope = 1/log(b)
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
    +0x0.0000000000000p+0, +0x1.fe02a6b106799p-8, +0x1.fc0a8b0fc03c4p-7, +0x1.7b91b07d5b126p-6,
    +0x1.f829b0e7832f8p-6, +0x1.39e87b9febd68p-5, +0x1.77458f632dcffp-5, +0x1.b42dd711971b9p-5,
    +0x1.f0a30c01162a8p-5, +0x1.16536eea37ae3p-4, +0x1.341d7961bd1d0p-4, +0x1.51b073f06183cp-4,
    +0x1.6f0d28ae56b4ep-4, +0x1.8c345d6319b23p-4, +0x1.a926d3a4ad562p-4, +0x1.c5e548f5bc743p-4,
    +0x1.e27076e2af2eap-4, +0x1.fec9131dbeabcp-4, +0x1.0d77e7cd08e5bp-3, +0x1.1b72ad52f67a2p-3,
    +0x1.29552f81ff521p-3, +0x1.371fc201e8f75p-3, +0x1.44d2b6ccb7d1cp-3, +0x1.526e5e3a1b438p-3,
    +0x1.5ff3070a793d6p-3, +0x1.6d60fe719d21bp-3, +0x1.7ab890210d907p-3, +0x1.87fa06520c911p-3,
    +0x1.9525a9cf456b6p-3, +0x1.a23bc1fe2b561p-3, +0x1.af3c94e80bff3p-3, +0x1.bc286742d8cd4p-3,
    +0x1.c8ff7c79a9a20p-3, +0x1.d5c216b4fbb94p-3, +0x1.e27076e2af2e8p-3, +0x1.ef0adcbdc5935p-3,
    +0x1.fb9186d5e3e29p-3, +0x1.0402594b4d041p-2, +0x1.0a324e27390e2p-2, +0x1.1058bf9ae4ad4p-2,
    +0x1.1675cababa60fp-2, +0x1.1c898c16999fbp-2, +0x1.22941fbcf7966p-2, +0x1.2895a13de86a4p-2,
    +0x1.2e8e2bae11d31p-2, +0x1.347dd9a987d56p-2, +0x1.3a64c556945eap-2, +0x1.404308686a7e4p-2,
    +0x1.4618bc21c5ec2p-2, +0x1.4be5f957778a1p-2, +0x1.51aad872df82ep-2, +0x1.5767717455a6cp-2,
    +0x1.5d1bdbf5809cap-2, +0x1.62c82f2b9c796p-2, +0x1.686c81e9b14adp-2, +0x1.6e08eaa2ba1e4p-2,
    +0x1.739d7f6bbd007p-2, +0x1.792a55fdd47a1p-2, +0x1.7eaf83b82afc2p-2, +0x1.842d1da1e8b18p-2,
    +0x1.89a3386c1425bp-2, +0x1.8f11e873662c8p-2, +0x1.947941c2116fbp-2, +0x1.99d958117e08ap-2,
    +0x1.9f323ecbf984dp-2, +0x1.a484090e5bb09p-2, +0x1.a9cec9a9a084ap-2, +0x1.af1293247786bp-2,
    +0x1.b44f77bcc8f64p-2, +0x1.b9858969310fdp-2, +0x1.beb4d9da71b7ap-2, +0x1.c3dd7a7cdad4dp-2,
    +0x1.c8ff7c79a9a21p-2, +0x1.ce1af0b85f3ecp-2, +0x1.d32fe7e00ebd5p-2, +0x1.d83e7258a2f3ep-2,
    +0x1.dd46a04c1c4a1p-2, +0x1.e24881a7c6c26p-2, +0x1.e744261d68789p-2, +0x1.ec399d2468cc1p-2,
    +0x1.f128f5faf06ecp-2, +0x1.f6123fa7028adp-2, +0x1.faf588f78f31dp-2, +0x1.ffd2e0857f497p-2,
    +0x1.02552a5a5d0ffp-1, +0x1.04bdf9da926d2p-1, +0x1.0723e5c1cdf41p-1, +0x1.0986f4f573521p-1,
    +0x1.0be72e4252a83p-1, +0x1.0e44985d1cc8cp-1, +0x1.109f39e2d4c96p-1, +0x1.12f719593efbdp-1,
    +0x1.154c3d2f4d5eap-1, +0x1.179eabbd899a0p-1, +0x1.19ee6b467c96fp-1, +0x1.1c3b81f713c25p-1,
    +0x1.1e85f5e7040d1p-1, +0x1.20cdcd192ab6ep-1, +0x1.23130d7bebf43p-1, +0x1.2555bce98f7cap-1,
    +0x1.2795e1289b11bp-1, +0x1.29d37fec2b08bp-1, +0x1.2c0e9ed448e8cp-1, +0x1.2e47436e40268p-1,
    +0x1.307d7334f10bep-1, +0x1.32b1339121d71p-1, +0x1.34e289d9ce1d2p-1, +0x1.37117b54747b6p-1,
    +0x1.393e0d3562a1ap-1, +0x1.3b68449fffc23p-1, +0x1.3d9026a7156fbp-1, +0x1.3fb5b84d16f43p-1,
    +0x1.41d8fe84672afp-1, +0x1.43f9fe2f9ce67p-1, +0x1.4618bc21c5ec2p-1, +0x1.48353d1ea88dfp-1,
    +0x1.4a4f85db03ebbp-1, +0x1.4c679afccee39p-1, +0x1.4e7d811b75bb0p-1, +0x1.50913cc01686bp-1,
    +0x1.52a2d265bc5abp-1, +0x1.54b2467999498p-1, +0x1.56bf9d5b3f399p-1, +0x1.58cadb5cd7989p-1,
    +0x1.5ad404c359f2dp-1, +0x1.5cdb1dc6c1765p-1, +0x1.5ee02a9241676p-1, +0x1.60e32f44788d9p-1,
    +0x1.62e42fefa39efp-1,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    -0x1.fffffffff20f0p-2,  // r^2
    +0x1.5555556a73932p-2,  // r^3
    -0x1.00008e532bf83p-2,  // r^4
    +0x1.999d0ccc3c1ccp-3,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {+0x1.eb356c0000000p-23, -0x1.e94d5c9000001p+3}, {+0x1.40a3f80000000p-22, -0x1.e0c5629000001p+3},
    {+0x1.695aaa0000000p-20, -0x1.b0959b5000001p+3}, {+0x1.fd8c3c0000000p-18, -0x1.7939c75000001p+3},
    {+0x1.96e3f78000000p-11, -0x1.ca51f55000001p+2}, {+0x1.c442350000000p-10, -0x1.97317b1000001p+2},
    {+0x1.24d3120000000p-8, -0x1.5a4a3e5000001p+2}, {+0x1.81214b4000000p-7, -0x1.1c6460effffffp+2},
    {+0x1.1f534a4000000p-5, -0x1.acd691d000001p+1}, {+0x1.21b16bc000000p-4, -0x1.53109aeffffffp+1},
    {+0x1.385171c000000p-4, -0x1.49706feffffffp+1}, {+0x1.7f72f48000000p-4, -0x1.2f2cf49000001p+1},
    {+0x1.24820e4000000p-3, -0x1.f2355ed000001p+0}, {+0x1.d6c7f9e000000p-3, -0x1.7860b51000001p+0},
    {+0x1.656c300000000p-2, -0x1.0d741c2ffffffp+0}, {+0x1.6d5f418000000p-1, -0x1.5981939000001p-2},
    {+0x1.791a138000000p-1, -0x1.392611effffffp-2}, {+0x1.aed0224000000p-1, -0x1.61968f5000001p-3},
    {+0x1.b690456000000p-1, -0x1.3d12345000001p-3}, {+0x1.cc7bd04000000p-1, -0x1.b25ea2b000005p-4},
    {+0x1.f669f6e000000p-1, -0x1.35a9971ffffffp-6}, {+0x1.f97ed86000000p-1, -0x1.a2f4a22000001p-7},
    {+0x1.01063ca000000p+0, +0x1.05b6ab5ffffe1p-8}, {+0x1.1919738000000p+0, +0x1.7f1a535000001p-4},
    {+0x1.aa08a9a000000p+0, +0x1.04c8631000001p-1}, {+0x1.fc3db5e000000p+0, +0x1.5f1e591000001p-1},
    {+0x1.266209e000000p+2, +0x1.86a7d55000001p+0}, {+0x1.83977da000000p+2, +0x1.cd12e4affffffp+0},
    {+0x1.c418160000000p+2, +0x1.f47b5a9000001p+0}, {+0x1.df489c2000000p+2, +0x1.01b766d000001p+1},
    {+0x1.1b3365c000000p+3, +0x1.1718022ffffffp+1}, {+0x1.976c8a4000000p+3, +0x1.45a5ac9000001p+1},
    {+0x1.af36994000000p+6, +0x1.2b8a2c6ffffffp+2}, {+0x1.771a750000000p+7, +0x1.4efabf5000001p+2},
    {+0x1.32d2688000000p+8, +0x1.6e7b2a9000001p+2}, {+0x1.79e41d0000000p+9, +0x1.a82d1b9000001p+2},
    {+0x1.bf485e8000000p+11, +0x1.05d81fd000001p+3}, {+0x1.dc4bf50000000p+12, +0x1.1e09412ffffffp+3},
    {+0x1.539e330000000p+14, +0x1.3f93153000001p+3},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 4,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 39,
};

// The vector kernel, with b = e and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.fffffffffff33p+0,  // r^1
    +0x1.555555565cc15p-1,  // r^3
    +0x1.99999658bf2fcp-2,  // r^5
    +0x1.249425bb3b53cp-2,  // r^7
    +0x1.c626fdbb9fc28p-3,  // r^9
    +0x1.913b3a3e247d0p-3,  // r^11
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 6}},
    .guard = 256,
    .precise = true,
};

// The avx512 kernel, with b = e and n = 15.
alignas(64) inline constexpr double kAvx512Constants[] = {
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)/log(b)
    +0x1.0000000000000p+0,  // slope = 1/log(b)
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
    +0x0.0000000000000p+0, +0x1.08598b59e3a07p-4, +0x1.005588ad375aep-3, +0x1.7565011e49675p-3,
    +0x1.e41fccb76b0d7p-3, +0x1.269621134db92p-2, +0x1.588c2d913348fp-2, +0x1.882f1ef83ed45p-2,
    +0x1.b5b3e24235e88p-2, +0x1.e148a1a2726cep-2, +0x1.058aefa811452p-1, +0x1.199fac68b4ab8p-1,
    +0x1.2cf25fad8f1c3p-1, +0x1.3f91275240811p-1, +0x1.5188a4a02d7fep-1, +0x1.62e42fefa39efp-1,
};
alignas(64) inline constexpr double kAvx512Polynomial0[] = {
    +0x1.000000000004ep+0,  // r^1
    -0x1.00000000154d9p-1,  // r^2
    +0x1.5555554d13ac2p-2,  // r^3
    -0x1.fffff32210272p-3,  // r^4
    +0x1.999a78f211d50p-3,  // r^5
    -0x1.55c2b64bf9764p-3,  // r^6
    +0x1.22232f4153153p-3,  // r^7
};
inline constexpr HardCase kAvx512HardCases[] = {
    {+0x1.eb356c0000000p-23, -0x1.e94d5c9000001p+3}, {+0x1.40a3f80000000p-22, -0x1.e0c5629000001p+3},
    {+0x1.695aaa0000000p-20, -0x1.b0959b5000001p+3}, {+0x1.c442350000000p-10, -0x1.97317b1000001p+2},
    {+0x1.1e997fc000000p-6, -0x1.02f13e9000001p+2}, {+0x1.b214944000000p-6, -0x1.d0bf103000001p+1},
    {+0x1.27923f0000000p-5, -0x1.a93767d000001p+1}, {+0x1.0b9ac3e000000p-4, -0x1.5d377cb000001p+1},
    {+0x1.1725d56000000p-4, -0x1.57cfa95000003p+1}, {+0x1.21b16bc000000p-4, -0x1.53109aeffffffp+1},
    {+0x1.37b594e000000p-4, -0x1.49b060d000001p+1}, {+0x1.4f73a1a000000p-4, -0x1.404afb1000001p+1},
    {+0x1.6d845b6000000p-4, -0x1.354e57b000001p+1}, {+0x1.7f72f48000000p-4, -0x1.2f2cf49000001p+1},
    {+0x1.3e0c95a000000p-3, -0x1.dcc719b000003p+0}, {+0x1.74e0ac0000000p-3, -0x1.b40ff8affffffp+0},
    {+0x1.b16edfa000000p-3, -0x1.8d89a4d000003p+0}, {+0x1.b60da6e000000p-3, -0x1.8ad2c0b000001p+0},
    {+0x1.d6c7f9e000000p-3, -0x1.7860b51000001p+0}, {+0x1.0849d52000000p-2, -0x1.5abbfad000003p+0},
    {+0x1.1acc9fa000000p-2, -0x1.49676b6fffffdp+0}, {+0x1.61f2302000000p-2, -0x1.0ff4aed000001p+0},
    {+0x1.656c300000000p-2, -0x1.0d741c2ffffffp+0}, {+0x1.6de0936000000p-2, -0x1.0777f11000003p+0},
    {+0x1.927b0b2000000p-2, -0x1.de1e493000005p-1}, {+0x1.a174466000000p-2, -0x1.cb6a823000007p-1},
    {+0x1.a27eef6000000p-2, -0x1.ca23dcb00000bp-1}, {+0x1.b360ea6000000p-2, -0x1.b5e418b000009p-1},
    {+0x1.b46de00000000p-2, -0x1.b4a82f3000001p-1}, {+0x1.c4c927c000000p-2, -0x1.a1d1a9900000bp-1},
    {+0x1.d67534a000000p-2, -0x1.8e37469000007p-1}, {+0x1.01fdad8000000p-1, -0x1.5eecc66fffffdp-1},
    {+0x1.086ec38000000p-1, -0x1.524c3ef000005p-1}, {+0x1.27f55b2000000p-1, -0x1.18a14db000005p-1},
    {+0x1.2b083f8000000p-1, -0x1.135705afffffbp-1}, {+0x1.38b8aaa000000p-1, -0x1.f8d828500000dp-2},
    {+0x1.39bdeda000000p-1, -0x1.f5820dd000005p-2}, {+0x1.4b73028000000p-1, -0x1.bd494ab000013p-2},
    {+0x1.504e9a6000000p-1, -0x1.ae6323d00000fp-2}, {+0x1.5b8a3bc000000p-1, -0x1.8cbe5d5000003p-2},
    {+0x1.5d1954a000000p-1, -0x1.882915b00000fp-2}, {+0x1.63233d8000000p-1, -0x1.76994b2fffffdp-2},
    {+0x1.6a1a3c4000000p-1, -0x1.62b5fcefffffdp-2}, {+0x1.6d5f418000000p-1, -0x1.5981939000001p-2},
    {+0x1.6e3d5de000000p-1, -0x1.5713d2500001fp-2}, {+0x1.791a138000000p-1, -0x1.392611effffffp-2},
    {+0x1.7eb397c000000p-1, -0x1.2a0e0cf00000bp-2}, {+0x1.7ebc4e6000000p-1, -0x1.29f6bcb000001p-2},
    {+0x1.8123988000000p-1, -0x1.238db11000001p-2}, {+0x1.8f91cca000000p-1, -0x1.fbc64ed00000fp-3},
    {+0x1.9057d84000000p-1, -0x1.f7d034500002dp-3}, {+0x1.907fe20000000p-1, -0x1.f7036cd000039p-3},
    {+0x1.93471a0000000p-1, -0x1.e8db15500000dp-3}, {+0x1.96f5e2a000000p-1, -0x1.d63cfe2fffffbp-3},
    {+0x1.a262102000000p-1, -0x1.9d8c029000013p-3}, {+0x1.a3dd58c000000p-1, -0x1.964eaeb000003p-3},
    {+0x1.a4b2710000000p-1, -0x1.9240493000013p-3}, {+0x1.af1c1dc000000p-1, -0x1.602d7a8fffff5p-3},
    {+0x1.b2c9454000000p-1, -0x1.4ec9741000011p-3}, {+0x1.b341d04000000p-1, -0x1.4c91f5b00000fp-3},
    {+0x1.b690456000000p-1, -0x1.3d12345000001p-3}, {+0x1.c40db82000000p-1, -0x1.fe0cc2d000029p-4},
    {+0x1.c41220a000000p-1, -0x1.fde4d1d000039p-4}, {+0x1.c4efc0a000000p-1, -0x1.f60eb35000033p-4},
    {+0x1.c58d678000000p-1, -0x1.f07dfd700001bp-4}, {+0x1.c6bcf8a000000p-1, -0x1.e5cc13700001dp-4},
    {+0x1.c70e0a0000000p-1, -0x1.e2f21ef000015p-4}, {+0x1.d46a7da000000p-1, -0x1.6c6995300001dp-4},
    {+0x1.d4b7354000000p-1, -0x1.69caf41000035p-4}, {+0x1.d4e5184000000p-1, -0x1.683a095000001p-4},
    {+0x1.d4f01ce000000p-1, -0x1.67d9cb1000013p-4}, {+0x1.d507c2e000000p-1, -0x1.670b40d00003bp-4},
    {+0x1.d584614000000p-1, -0x1.62cb88b00002fp-4}, {+0x1.d58f832000000p-1, -0x1.626a6bf00002fp-4},
    {+0x1.daca5fa000000p-1, -0x1.350c078ffffefp-4}, {+0x1.e558a5e000000p-1, -0x1.b5f5f4a000035p-5},
    {+0x1.e642a26000000p-1, -0x1.a68c4aa00007dp-5}, {+0x1.e78e270000000p-1, -0x1.90c2a62000013p-5},
    {+0x1.e7ca820000000p-1, -0x1.8cccca2000031p-5}, {+0x1.f39247a000000p-1, -0x1.929f2d1fffffdp-6},
    {+0x1.f394ea2000000p-1, -0x1.9248c45ffff9bp-6}, {+0x1.f44f530000000p-1, -0x1.7a6bd4dfffff7p-6},
    {+0x1.f60a170000000p-1, -0x1.41e1472000001p-6}, {+0x1.f6a2736000000p-1, -0x1.2e77f1a00003fp-6},
    {+0x1.f6c1f3e000000p-1, -0x1.2a75396000043p-6}, {+0x1.f6d0bf0000000p-1, -0x1.289328a000031p-6},
    {+0x1.f71117a000000p-1, -0x1.2062fe2000057p-6}, {+0x1.f7e282c000000p-1, -0x1.05c4242000131p-6},
    {+0x1.f8e907e000000p-1, -0x1.c8e9c2a000179p-7}, {+0x1.f94fcfa000000p-1, -0x1.aede1be00010dp-7},
    {+0x1.f97ed86000000p-1, -0x1.a2f4a22000001p-7}, {+0x1.fb1e4c4000000p-1, -0x1.39ecaa9ffffc5p-7},
    {+0x1.fb7281a000000p-1, -0x1.24ad351ffffcbp-7}, {+0x1.fbc79c0000000p-1, -0x1.0f378c1ffff93p-7},
    {+0x1.fc457ca000000p-1, -0x1.df00badffffd5p-8}, {+0x1.fc5daac000000p-1, -0x1.d2d3409ffff01p-8},
    {+0x1.fc976ee000000p-1, -0x1.b5bdfc1ffff91p-8}, {+0x1.fcf8c2a000000p-1, -0x1.84c54e1ffff9bp-8},
    {+0x1.fe05584000000p-1, -0x1.fba314bfffed1p-9}, {+0x1.fe2682e000000p-1, -0x1.da58973fffecfp-9},
    {+0x1.fe4795c000000p-1, -0x1.b928183ffffafp-9}, {+0x1.ff3e1c2000000p-1, -0x1.84113f3ffffe7p-10},
    {+0x1.ff5230c000000p-1, -0x1.5bd98e3ffffc9p-10}, {+0x1.01fb622000000p+0, +0x1.f96de5a000085p-8},
    {+0x1.02c51ea000000p+0, +0x1.60a7c2e0000a5p-7}, {+0x1.0302990000000p+0, +0x1.7f0d1a600006fp-7},
    {+0x1.03a79b2000000p+0, +0x1.d07ec51ffffbbp-7}, {+0x1.05067fe000000p+0, +0x1.3e823f1fffee1p-6},
    {+0x1.05230aa000000p+0, +0x1.4581621ffff2dp-6}, {+0x1.058ccd0000000p+0, +0x1.5f67965fffec5p-6},
    {+0x1.05f30d8000000p+0, +0x1.7867f65ffff09p-6}, {+0x1.06231f6000000p+0, +0x1.84257b1fffeebp-6},
    {+0x1.06a8a88000000p+0, +0x1.a4b761dffffedp-6}, {+0x1.0799d1e000000p+0, +0x1.df5f876000077p-6},
    {+0x1.07a98aa000000p+0, +0x1.e33096e00010dp-6}, {+0x1.0865590000000p+0, +0x1.085b569fffffdp-5},
    {+0x1.08a2b0e000000p+0, +0x1.0fc7209ffffcfp-5}, {+0x1.094cbfa000000p+0, +0x1.2450cc600019bp-5},
    {+0x1.0a03df6000000p+0, +0x1.3a5fbe2000081p-5}, {+0x1.0a5023e000000p+0, +0x1.438b1b600000bp-5},
    {+0x1.0a7457c000000p+0, +0x1.47e46ee000003p-5}, {+0x1.0a8c62a000000p+0, +0x1.4ac779e00003fp-5},
    {+0x1.0c3cda0000000p+0, +0x1.7e88cb9ffff73p-5}, {+0x1.0ca3864000000p+0, +0x1.8ac6171fffff1p-5},
    {+0x1.0dc7002000000p+0, +0x1.ad6bb81fffff3p-5}, {+0x1.1625650000000p+0, +0x1.53d745afffff9p-4},
    {+0x1.168d888000000p+0, +0x1.59d3b4affffb3p-4}, {+0x1.16becc8000000p+0, +0x1.5ca7e2affffdfp-4},
    {+0x1.1730d7c000000p+0, +0x1.63325b6ffff8bp-4}, {+0x1.1796760000000p+0, +0x1.690422affffdbp-4},
    {+0x1.1919738000000p+0, +0x1.7f1a535000001p-4}, {+0x1.19b95d0000000p+0, +0x1.8831e0700009bp-4},
    {+0x1.1a1f460000000p+0, +0x1.8dfa81f00000bp-4}, {+0x1.1a5b98c000000p+0, +0x1.9165f27000033p-4},
    {+0x1.1a6f2aa000000p+0, +0x1.9281cbf00007fp-4}, {+0x1.1a775b2000000p+0, +0x1.92f88eb000023p-4},
    {+0x1.1a82736000000p+0, +0x1.93996d9000057p-4}, {+0x1.1b4ce30000000p+0, +0x1.9f0c5f300000dp-4},
    {+0x1.1c2e59c000000p+0, +0x1.abc31b4ffffc7p-4}, {+0x1.1c6dea8000000p+0, +0x1.af56e5affffd7p-4},
    {+0x1.1d875f4000000p+0, +0x1.bf24440ffffd5p-4}, {+0x1.1e6ea44000000p+0, +0x1.cc14a98fffffdp-4},
    {+0x1.26f5ae0000000p+0, +0x1.221f4a8fffffdp-3}, {+0x1.27ccd58000000p+0, +0x1.27f30d6fffff3p-3},
    {+0x1.280de26000000p+0, +0x1.29b53daffffddp-3}, {+0x1.2844294000000p+0, +0x1.2b2c932ffffdbp-3},
    {+0x1.2867254000000p+0, +0x1.2c1e5b0fffff9p-3}, {+0x1.2887dd2000000p+0, +0x1.2d005fcffffcbp-3},
    {+0x1.2aeb104000000p+0, +0x1.3d6cbe7000001p-3}, {+0x1.2b654da000000p+0, +0x1.40b195f000035p-3},
    {+0x1.2d6ccae000000p+0, +0x1.4e87228ffffdfp-3}, {+0x1.2dfe4fa000000p+0, +0x1.5262ea0ffffe5p-3},
    {+0x1.3c37a2a000000p+0, +0x1.b0a507d000033p-3}, {+0x1.3d62d70000000p+0, +0x1.b833462fffff7p-3},
    {+0x1.4736c4a000000p+0, +0x1.f6a78bd000003p-3}, {+0x1.49d6e2e000000p+0, +0x1.0382bd8ffffffp-2},
    {+0x1.4d0c0a0000000p+0, +0x1.0d6bba300000bp-2}, {+0x1.5021358000000p+0, +0x1.16dafb0fffff7p-2},
    {+0x1.50493c2000000p+0, +0x1.1754e38fffff5p-2}, {+0x1.577965e000000p+0, +0x1.2cfd303000003p-2},
    {+0x1.5fbd646000000p+0, +0x1.4556e50fffff5p-2}, {+0x1.69b9ef0000000p+0, +0x1.6201e91000001p-2},
    {+0x1.6b9c92c000000p+0, +0x1.6754a6effffffp-2}, {+0x1.6c12c2e000000p+0, +0x1.68a147efffff9p-2},
    {+0x1.6c71fbe000000p+0, +0x1.69acf82fffff7p-2}, {+0x1.6d77416000000p+0, +0x1.6c8a0d0ffffebp-2},
    {+0x1.6e4a878000000p+0, +0x1.6ed95a4fffffdp-2}, {+0x1.7090ee0000000p+0, +0x1.7530786fffff5p-2},
    {+0x1.8aaef70000000p+0, +0x1.bb4bdfb000001p-2}, {+0x1.9085c6c000000p+0, +0x1.ca55baeffffe7p-2},
    {+0x1.927204a000000p+0, +0x1.cf3d36affffe9p-2}, {+0x1.9610e9c000000p+0, +0x1.d86919d000003p-2},
    {+0x1.a2d42d0000000p+0, +0x1.f819838fffff9p-2}, {+0x1.aa08a9a000000p+0, +0x1.04c8631000001p-1},
    {+0x1.b283782000000p+0, +0x1.0edf99cffffffp-1}, {+0x1.fc3db5e000000p+0, +0x1.5f1e591000001p-1},
    {+0x1.021bc4a000000p+1, +0x1.67174d5000003p-1}, {+0x1.0c4b004000000p+1, +0x1.7ae7bdefffff5p-1},
    {+0x1.0cbd922000000p+1, +0x1.7bc2334fffff9p-1}, {+0x1.19ed800000000p+1, +0x1.944923d000019p-1},
    {+0x1.2abb6da000000p+1, +0x1.b1edc19000007p-1}, {+0x1.2db12c8000000p+1, +0x1.b6fa126fffff5p-1},
    {+0x1.49c9616000000p+1, +0x1.e490974fffff9p-1}, {+0x1.4a0424c000000p+1, +0x1.e4ebca4ffffffp-1},
    {+0x1.4d5d7fe000000p+1, +0x1.ea1738d000005p-1}, {+0x1.4f8d01a000000p+1, +0x1.ed6fbccfffff9p-1},
    {+0x1.6ac245a000000p+1, +0x1.0aad61b000001p+0}, {+0x1.6da67a4000000p+1, +0x1.0cb5ad0fffffbp+0},
    {+0x1.816823c000000p+1, +0x1.1a2e4f2fffffbp+0}, {+0x1.0aad602000000p+2, +0x1.6d5a191000001p+0},
    {+0x1.19eca1c000000p+2, +0x1.7b95e01000005p+0}, {+0x1.4d0080a000000p+2, +0x1.a636403000001p+0},
    {+0x1.83977da000000p+2, +0x1.cd12e4affffffp+0}, {+0x1.a31743e000000p+2, +0x1.e1138f4fffffdp+0},
    {+0x1.d787f8a000000p+2, +0x1.ff42148ffffffp+0}, {+0x1.df489c2000000p+2, +0x1.01b766d000001p+1},
    {+0x1.17749b4000000p+3, +0x1.1563c44ffffffp+1}, {+0x1.1922686000000p+3, +0x1.16280a9000003p+1},
    {+0x1.2485ca8000000p+3, +0x1.1b3d3af000001p+1}, {+0x1.4bfa1b6000000p+3, +0x1.2b6f280ffffffp+1},
    {+0x1.5dc32b6000000p+3, +0x1.321d43efffffdp+1}, {+0x1.976c8a4000000p+3, +0x1.45a5ac9000001p+1},
    {+0x1.90133c8000000p+4, +0x1.9c0a472ffffffp+1}, {+0x1.0ee67ec000000p+5, +0x1.c2db0a5000001p+1},
    {+0x1.257515c000000p+5, +0x1.cd17dd9000001p+1}, {+0x1.70253a4000000p+5, +0x1.ea1dde0ffffffp+1},
    {+0x1.74b0474000000p+5, +0x1.ebafc5b000001p+1}, {+0x1.13cf390000000p+6, +0x1.0ef0495000001p+2},
    {+0x1.771a750000000p+7, +0x1.4efabf5000001p+2}, {+0x1.d55f198000000p+7, +0x1.5d53ecaffffffp+2},
    {+0x1.5293c98000000p+9, +0x1.a125445000001p+2}, {+0x1.79e41d0000000p+9, +0x1.a82d1b9000001p+2},
    {+0x1.bf485e8000000p+11, +0x1.05d81fd000001p+3}, {+0x1.0bac420000000p+12, +0x1.0b98682ffffffp+3},
};
inline constexpr Fit kAvx512Fit = {
    .constants = kAvx512Constants,
    .tables = {kAvx512Reciprocals, kAvx512Logs},
    .polynomials = {{kAvx512Polynomial0, 7}},
    .guard = 256,
    .hard_cases = kAvx512HardCases,
    .hard_case_count = 214,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 32);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x7db06199, 0xadb241e6, 0xfe80d084};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::log_p32
