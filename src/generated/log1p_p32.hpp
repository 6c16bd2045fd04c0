// halfulp generate log1p --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5, 258 table entries, r from -0.00387 to 0.00388.
//   Largest error seen 256, guard 128, hard cases 227.
// vector: degree 11, 0 table entries, r from -0.172 to 0.171.
//   Largest error seen 218, guard 256, hard cases 3995 (left to the precise form).
// avx512: degree 7, 32 table entries, r from -0.0312 to 0.0331.
//   Largest error seen 538, guard 512, hard cases 2593 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::log1p_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.6a09e8p-23, .largest = 0x1p+120},  // 1.68587405e-07 to 1.329228e+36
    .negative = {.smallest = 0x1.6a09e8p-23, .largest = 0x1.ffffffep-1},  // 1.68587405e-07 to 0.999999996
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.6a09e8p-23, .largest = 0x1p+120},  // 1.68587405e-07 to 1.329228e+36
    .negative = {.smallest = 0x1.6a09e8p-23, .largest = 0x1.ffffffep-1},  // 1.68587405e-07 to 0.999999996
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
    -0x1.fffffffff930fp-2,  // r^2
    +0x1.5555556cd0e13p-2,  // r^3
    -0x1.000094b7b71e5p-2,  // r^4
    +0x1.995b8f882a193p-3,  // r^5
};
inline constexpr HardCase kScalarHardCases[] = {
    {-0x1.4d49e80000000p-1, -0x1.0d741c2ffffffp+0}, {-0x1.c10256e000000p-2, -0x1.277bf72ffffffp-1},
    {-0x1.25417d0000000p-2, -0x1.5981939000001p-2}, {-0x1.0dcbd90000000p-2, -0x1.392611effffffp-2},
    {-0x1.44bf770000000p-3, -0x1.61968f5000001p-3}, {-0x1.25beea8000000p-3, -0x1.3d12345000001p-3},
    {-0x1.e8ad7a6000000p-4, -0x1.04303b9000001p-3}, {-0x1.9c217e0000000p-4, -0x1.b25ea2b000005p-4},
    {-0x1.96ece0e000000p-4, -0x1.ac95fb6ffffffp-4}, {-0x1.3930618000000p-4, -0x1.45cf67d000001p-4},
    {-0x1.00a8dfe000000p-4, -0x1.090db15000001p-4}, {-0x1.e6f8238000000p-5, -0x1.f60b269ffffffp-5},
    {-0x1.da18474000000p-5, -0x1.e85de95fffffbp-5}, {-0x1.b750c10000000p-5, -0x1.c388b11ffffffp-5},
    {-0x1.9a0dd9c000000p-5, -0x1.a4ac352000001p-5}, {-0x1.723a238000000p-5, -0x1.7ada9fe000007p-5},
    {-0x1.4fa06c4000000p-5, -0x1.56b21b2000005p-5}, {-0x1.32b21fc000000p-5, -0x1.389597a000005p-5},
    {-0x1.6ddf488000000p-6, -0x1.7204eb2000003p-6}, {-0x1.32c1240000000p-6, -0x1.35a9971ffffffp-6},
    {-0x1.f626934000000p-7, -0x1.fa09bc9fffff9p-7}, {-0x1.efa3540000000p-7, -0x1.f36cb69fffff3p-7},
    {-0x1.eee19ec000000p-7, -0x1.f2a8085ffffffp-7}, {-0x1.e7f23e4000000p-7, -0x1.eb9da01fffff9p-7},
    {-0x1.dad804c000000p-7, -0x1.de51639ffffffp-7}, {-0x1.d4a6a78000000p-7, -0x1.d808de1fffffdp-7},
    {-0x1.d2b2ab4000000p-7, -0x1.d60da49fffff3p-7}, {-0x1.cf0cdb8000000p-7, -0x1.d25a649fffff9p-7},
    {-0x1.cd69088000000p-7, -0x1.d0b08fdfffff1p-7}, {-0x1.cada338000000p-7, -0x1.ce18675ffffefp-7},
    {-0x1.a049e80000000p-7, -0x1.a2f4a22000001p-7}, {-0x1.366796c000000p-7, -0x1.37e25aa00000dp-7},
    {-0x1.3437f38000000p-7, -0x1.35ad622000019p-7}, {-0x1.2f4fac4000000p-7, -0x1.30b945a00001fp-7},
    {-0x1.2ed4a70000000p-7, -0x1.303d1a6000023p-7}, {-0x1.144157c000000p-7, -0x1.156d24600001fp-7},
    {-0x1.f71f9a0000000p-8, -0x1.f9108c200004bp-8}, {-0x1.f410fc4000000p-8, -0x1.f5fbe52000025p-8},
    {-0x1.f3f3c54000000p-8, -0x1.f5de74a00000fp-8}, {-0x1.f16d6b8000000p-8, -0x1.f353262000017p-8},
    {-0x1.f15d960000000p-8, -0x1.f34331a00004dp-8}, {-0x1.ef2e4b0000000p-8, -0x1.f10fa22000051p-8},
    {-0x1.eddece8000000p-8, -0x1.efbd98a000009p-8}, {-0x1.ea9d554000000p-8, -0x1.ec75d0a000021p-8},
    {-0x1.e792d8c000000p-8, -0x1.e96579a000015p-8}, {-0x1.e2e0780000000p-8, -0x1.e4aa20e000029p-8},
    {-0x1.e0b4690000000p-8, -0x1.e279f3a000045p-8}, {-0x1.e05aa3c000000p-8, -0x1.e21f84a000027p-8},
    {-0x1.dd7b730000000p-8, -0x1.df3aea6000009p-8}, {-0x1.dc24bc4000000p-8, -0x1.dde1b0a00004bp-8},
    {-0x1.da937e4000000p-8, -0x1.dc4d842000053p-8}, {-0x1.d09f79c000000p-8, -0x1.d2471be000009p-8},
    {-0x1.cbfd9c8000000p-8, -0x1.cd9cd1e000025p-8}, {-0x1.caa633c000000p-8, -0x1.cc42fca000005p-8},
    {-0x1.c9b1cc0000000p-8, -0x1.cb4cdc6000015p-8}, {-0x1.c991940000000p-8, -0x1.cb2c6a600000fp-8},
    {-0x1.c8ac514000000p-8, -0x1.ca458b6000003p-8}, {-0x1.c710c40000000p-8, -0x1.c8a71c200001fp-8},
    {-0x1.c648988000000p-8, -0x1.c7dd8aa000025p-8}, {-0x1.c3503ac000000p-8, -0x1.c4dfe2a000031p-8},
    {-0x1.c12da08000000p-8, -0x1.c2b9806000041p-8}, {-0x1.bd72008000000p-8, -0x1.bef74f2000033p-8},
    {-0x1.bcaf0c8000000p-8, -0x1.be3305e000053p-8}, {-0x1.bbb12d8000000p-8, -0x1.bd336b6000039p-8},
    {-0x1.ad31f90000000p-8, -0x1.ae9b55600004fp-8}, {-0x1.a5530bc000000p-8, -0x1.a6af3f2000025p-8},
    {-0x1.a36da08000000p-8, -0x1.a4c6b1a000025p-8}, {-0x1.a0fafe4000000p-8, -0x1.a25009200000fp-8},
    {-0x1.97442e0000000p-8, -0x1.98897c200002bp-8}, {-0x1.699abc4000000p-8, -0x1.6a9b10a000005p-8},
    {-0x1.62fa018000000p-8, -0x1.63f1022000019p-8}, {-0x1.62f5b3c000000p-8, -0x1.63ecae6000015p-8},
    {-0x1.566bfdc000000p-8, -0x1.5751cd200000dp-8}, {-0x1.5093124000000p-8, -0x1.517116200000fp-8},
    {-0x1.3c74408000000p-8, -0x1.3d3879e000003p-8}, {-0x1.3b4b71c000000p-8, -0x1.3c0e3b200000dp-8},
    {-0x1.389d86c000000p-8, -0x1.395d02e00001fp-8}, {-0x1.37a4f94000000p-8, -0x1.386344e00000dp-8},
    {-0x1.343cc54000000p-8, -0x1.34f6ebe000007p-8}, {-0x1.258e84c000000p-8, -0x1.263755a000025p-8},
    {-0x1.1b131c0000000p-8, -0x1.1bb011600000dp-8}, {-0x1.1ae3250000000p-8, -0x1.1b7fe52000005p-8},
    {-0x1.0a86dfc000000p-8, -0x1.0b11fea000021p-8}, {-0x1.080701c000000p-8, -0x1.088f86e000019p-8},
    {-0x1.07e6a60000000p-8, -0x1.086f09a000025p-8}, {-0x1.fa234f0000000p-9, -0x1.fb1e204000017p-9},
    {-0x1.f801818000000p-9, -0x1.f8fa364000035p-9}, {-0x1.e530ee0000000p-9, -0x1.e617644000005p-9},
    {-0x1.bc169a0000000p-9, -0x1.bcd7a1400003bp-9}, {-0x1.aa6ad08000000p-9, -0x1.ab1cc54000037p-9},
    {-0x1.9f64ad0000000p-9, -0x1.a00d8a4000011p-9}, {-0x1.9cc8a30000000p-9, -0x1.9d6f624000049p-9},
    {-0x1.797d7a0000000p-9, -0x1.7a08e74000037p-9}, {-0x1.786a8b0000000p-9, -0x1.78f52d4000003p-9},
    {-0x1.516b218000000p-9, -0x1.51da814000011p-9}, {-0x1.4ccc8a8000000p-9, -0x1.4d38e2400000bp-9},
    {-0x1.415e668000000p-9, -0x1.41c36c4000001p-9}, {-0x1.26f2aa8000000p-9, -0x1.2747bfc00000bp-9},
    {-0x1.17e3550000000p-9, -0x1.182ff14000035p-9}, {-0x1.f645280000000p-10, -0x1.f6c07ebffff9fp-10},
    {-0x1.ebf11e8000000p-10, -0x1.ec676f3ffffdfp-10}, {-0x1.e60f288000000p-10, -0x1.e682a8bfffff1p-10},
    {-0x1.e600700000000p-10, -0x1.e673e93ffffedp-10}, {-0x1.db6a7e0000000p-10, -0x1.dbd8fcbffffcdp-10},
    {-0x1.c84d778000000p-10, -0x1.c8b3403fffffbp-10}, {-0x1.ba62dd8000000p-10, -0x1.bac2883ffffc1p-10},
    {-0x1.b771570000000p-10, -0x1.b7cfbcbffffffp-10}, {-0x1.aed6d20000000p-10, -0x1.af318e3ffffedp-10},
    {-0x1.a533e58000000p-10, -0x1.a58a9dbffffffp-10}, {-0x1.a421450000000p-10, -0x1.a4778c3fffff1p-10},
    {-0x1.9a8ed38000000p-10, -0x1.9ae1373fffff9p-10}, {-0x1.96451b0000000p-10, -0x1.9695c83ffffdbp-10},
    {-0x1.83c7c00000000p-10, -0x1.84113f3ffffe7p-10}, {-0x1.66a3190000000p-10, -0x1.66e1f53ffffe5p-10},
    {-0x1.3bbe4d8000000p-10, -0x1.3bef053fffff3p-10}, {-0x1.0083640000000p-10, -0x1.00a38a3fffffdp-10},
    {-0x1.f6659b0000000p-11, -0x1.f6a3443fffff3p-11}, {-0x1.1fffca0000000p-17, -0x1.20001afffffffp-17},
    {+0x1.2000360000000p-17, +0x1.1fffe50000001p-17}, {+0x1.5b6dbb0000000p-12, +0x1.5b5effbfffffdp-12},
    {+0x1.c2ac4b8000000p-12, +0x1.c293823fffffbp-12}, {+0x1.119fb80000000p-11, +0x1.118d723ffffffp-11},
    {+0x1.82a7790000000p-11, +0x1.8282fdbfffffdp-11}, {+0x1.b8628e0000000p-10, +0x1.b803f6c000013p-10},
    {+0x1.cbf64d8000000p-10, +0x1.cb8f1ec000011p-10}, {+0x1.07f7788000000p-9, +0x1.07b3844000007p-9},
    {+0x1.14c5990000000p-9, +0x1.147ae54000013p-9}, {+0x1.20d5a08000000p-9, +0x1.208446c00000fp-9},
    {+0x1.33f4108000000p-9, +0x1.339798c00000dp-9}, {+0x1.3481970000000p-9, +0x1.3424ca4000015p-9},
    {+0x1.3e79108000000p-9, +0x1.3e162d400000dp-9}, {+0x1.4512450000000p-9, +0x1.44ab3ec000033p-9},
    {+0x1.73aa7b8000000p-9, +0x1.7323d6c00003dp-9}, {+0x1.73b4270000000p-9, +0x1.732d7b4000027p-9},
    {+0x1.7933b98000000p-9, +0x1.78a90b400000fp-9}, {+0x1.7ea3d38000000p-9, +0x1.7e151f400000dp-9},
    {+0x1.7f51758000000p-9, +0x1.7ec23fc000045p-9}, {+0x1.88c48a0000000p-9, +0x1.882e30400000bp-9},
    {+0x1.8ae2570000000p-9, +0x1.8a4a5dc00001bp-9}, {+0x1.8fa74d0000000p-9, +0x1.8f0ba34000005p-9},
    {+0x1.91510b0000000p-9, +0x1.90b415400002fp-9}, {+0x1.9357f00000000p-9, +0x1.92b963c000011p-9},
    {+0x1.a4fbeb0000000p-9, +0x1.a44f36c000023p-9}, {+0x1.a74b458000000p-9, +0x1.a69cab4000049p-9},
    {+0x1.aa02300000000p-9, +0x1.a951574000045p-9}, {+0x1.fb2acf8000000p-9, +0x1.fa30443ffffa7p-9},
    {+0x1.fd2f258000000p-9, +0x1.fc329bbffffb9p-9}, {+0x1.017a590000000p-8, +0x1.00f9341ffffd3p-8},
    {+0x1.046d260000000p-8, +0x1.03e9089ffffedp-8}, {+0x1.04870cc000000p-8, +0x1.0402d51ffffb3p-8},
    {+0x1.04a22c8000000p-8, +0x1.041dd95ffffebp-8}, {+0x1.063ca00000000p-8, +0x1.05b6ab5ffffe1p-8},
    {+0x1.17203b0000000p-8, +0x1.16887d9ffffffp-8}, {+0x1.26dd5a4000000p-8, +0x1.26340ba000019p-8},
    {+0x1.28fd1ec000000p-8, +0x1.28515e6000027p-8}, {+0x1.335891c000000p-8, +0x1.32a0a6200001bp-8},
    {+0x1.338412c000000p-8, +0x1.32cbf32000025p-8}, {+0x1.351af90000000p-8, +0x1.3460f1a000031p-8},
    {+0x1.3857624000000p-8, +0x1.379972200000dp-8}, {+0x1.38eb120000000p-8, +0x1.382c6e6000011p-8},
    {+0x1.3c540a0000000p-8, +0x1.3b913aa00001dp-8}, {+0x1.43b2224000000p-8, +0x1.42e628a00001bp-8},
    {+0x1.45dc094000000p-8, +0x1.450d546000017p-8}, {+0x1.4a865d4000000p-8, +0x1.49b1b4e000015p-8},
    {+0x1.53b3888000000p-8, +0x1.52d2eca00001fp-8}, {+0x1.54e5088000000p-8, +0x1.5402d8a000037p-8},
    {+0x1.6a3bd3c000000p-8, +0x1.693c7de000017p-8}, {+0x1.7329ce0000000p-8, +0x1.721dbfe000001p-8},
    {+0x1.76dbbe0000000p-8, +0x1.75ca556000019p-8}, {+0x1.7d7f9e4000000p-8, +0x1.7c6474e00001bp-8},
    {+0x1.7e3963c000000p-8, +0x1.7d1d26e000001p-8}, {+0x1.85bfed4000000p-8, +0x1.849868a000005p-8},
    {+0x1.a857984000000p-8, +0x1.a6f969e000003p-8}, {+0x1.b836bc8000000p-8, +0x1.b6bdee2000001p-8},
    {+0x1.4a2c918000000p-7, +0x1.4885916000005p-7}, {+0x1.5acb6ac000000p-7, +0x1.58f8ea2000007p-7},
    {+0x1.5ec87a8000000p-7, +0x1.5ceb38e000003p-7}, {+0x1.6569e34000000p-7, +0x1.637a7c2000009p-7},
    {+0x1.7e7d7a8000000p-7, +0x1.7c46685fffff1p-7}, {+0x1.82f74b8000000p-7, +0x1.80b2ed5fffff1p-7},
    {+0x1.9230c0c000000p-7, +0x1.8fbe03200000bp-7}, {+0x1.97a5148000000p-7, +0x1.95214ba000013p-7},
    {+0x1.9e173c8000000p-7, +0x1.9b7f04600000dp-7}, {+0x1.a283798000000p-7, +0x1.9fdd0d200001bp-7},
    {+0x1.a3a0618000000p-7, +0x1.a0f65c200000dp-7}, {+0x1.a3ab590000000p-7, +0x1.a101302000015p-7},
    {+0x1.a552590000000p-7, +0x1.a2a2d42000009p-7}, {+0x1.a590a44000000p-7, +0x1.a2e054e00000bp-7},
    {+0x1.a5dcbb0000000p-7, +0x1.a32b742000013p-7}, {+0x1.ad082f8000000p-7, +0x1.aa3f622000015p-7},
    {+0x1.b5d98f0000000p-7, +0x1.b2f3496000001p-7}, {+0x1.b7aa150000000p-7, +0x1.b4bdac200000fp-7},
    {+0x1.e7635a8000000p-7, +0x1.e3cc88dffffffp-7}, {+0x1.495db44000000p-6, +0x1.461960e000005p-6},
    {+0x1.526ce14000000p-6, +0x1.4efa3c200000bp-6}, {+0x1.b2a74b4000000p-6, +0x1.acfcec6000009p-6},
    {+0x1.d1cdaf8000000p-6, +0x1.cb4e0b200000fp-6}, {+0x1.e974a4c000000p-5, +0x1.db6422a000005p-5},
    {+0x1.16c07f8000000p-4, +0x1.0dad1fd000001p-4}, {+0x1.32fbe48000000p-4, +0x1.2806429000001p-4},
    {+0x1.4a38776000000p-4, +0x1.3d95899000001p-4}, {+0x1.6c15228000000p-4, +0x1.5cccf21000003p-4},
    {+0x1.9197380000000p-4, +0x1.7f1a535000001p-4}, {+0x1.4d53aaa000000p-3, +0x1.34d38b5000001p-3},
    {+0x1.508ea5a000000p-3, +0x1.379a492ffffffp-3}, {+0x1.d684c36000000p-3, +0x1.a78a841000001p-3},
    {+0x1.182fc2e000000p-2, +0x1.ef55de5000001p-3}, {+0x1.508010c000000p-2, +0x1.22f4882ffffffp-2},
    {+0x1.b16e7ee000000p-2, +0x1.696e22d000001p-2}, {+0x1.5411534000000p-1, +0x1.04c8631000001p-1},
    {+0x1.f87b6bc000000p-1, +0x1.5f1e591000001p-1}, {+0x1.9408498000000p+0, +0x1.e4ebca4ffffffp-1},
    {+0x1.a7f1836000000p+0, +0x1.f423575000001p-1}, {+0x1.9a1c352000000p+1, +0x1.6f9fdd2ffffffp+0},
    {+0x1.43977da000000p+2, +0x1.cd12e4affffffp+0}, {+0x1.8418160000000p+2, +0x1.f47b5a9000001p+0},
    {+0x1.9f489c2000000p+2, +0x1.01b766d000001p+1}, {+0x1.776c8a4000000p+3, +0x1.45a5ac9000001p+1},
    {+0x1.ab36994000000p+6, +0x1.2b8a2c6ffffffp+2}, {+0x1.751a750000000p+7, +0x1.4efabf5000001p+2},
    {+0x1.b2d81a8000000p+7, +0x1.58bb421000001p+2}, {+0x1.31d2688000000p+8, +0x1.6e7b2a9000001p+2},
    {+0x1.79641d0000000p+9, +0x1.a82d1b9000001p+2}, {+0x1.bf285e8000000p+11, +0x1.05d81fd000001p+3},
    {+0x1.dc3bf50000000p+12, +0x1.1e09412ffffffp+3}, {+0x1.539a330000000p+14, +0x1.3f93153000001p+3},
    {+0x1.382cc00000000p+25, +0x1.186edc2000001p+4},
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarReciprocals, kScalarLogs},
    .polynomials = {{kScalarPolynomial0, 4}},
    .guard = 128,
    .hard_cases = kScalarHardCases,
    .hard_case_count = 227,
};

// The vector kernel, with b = e and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.62e42fefa39efp-1,  // log_2 = log(2)/log(b)
    +0x1.6a09e667f3bcdp+0,  // root_2 = sqrt(2)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.fffffffffff50p+0,  // r^1
    +0x1.555555565519ap-1,  // r^3
    +0x1.9999966337469p-2,  // r^5
    +0x1.2494225edb1c7p-2,  // r^7
    +0x1.c627fbd9a4f8dp-3,  // r^9
    +0x1.912d8517963b9p-3,  // r^11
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
    +0x1.000000000005ap+0,  // r^1
    -0x1.0000000018934p-1,  // r^2
    +0x1.5555554d9fc77p-2,  // r^3
    -0x1.fffff2ac04cb5p-3,  // r^4
    +0x1.999a6524a5d1cp-3,  // r^5
    -0x1.55c3a5cdd356ap-3,  // r^6
    +0x1.225a6bd9c55a4p-3,  // r^7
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
  static constexpr uint32_t kRecipes[] = {0x7db06199, 0xadb241e6, 0xfe80d084};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::log1p_p32
