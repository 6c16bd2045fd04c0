// halfulp generate pow --format f32 --out src/generated
// Generated, with error bounds that were derived from the kernels' code, for every mode. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 3, 256 table entries, r from -0.00197 to 0.00195; inner: degree 5, 512 table entries.
//   Largest error seen 508, bound 1874, guard 2048.
// vector: degree 9, 0 table entries, r from -0.504 to 0.5; inner: degree 13, 0 table entries.
//   Largest error seen 328, bound 2648, guard 4096.
// avx512: degree 5, 16 table entries, r from -0.0312 to 0.0312; inner: degree 8, 32 table entries.
//   Largest error seen 377, bound 1845, guard 2048.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::pow_f32 {

// The scalar inner kernel, with b = 1 and n = 256.
// Entry x is 1/(1+(3*(x/n-1/2)+abs(x/n-1/2))/4).
alignas(64) inline constexpr double kScalarInnerReciprocals[] = {
    +0x1.5555555555555p+0, +0x1.54725e6bb82fep+0, +0x1.5390948f40febp+0, +0x1.52aff56a8054bp+0,
    +0x1.51d07eae2f815p+0, +0x1.50f22e111c4c5p+0, +0x1.5015015015015p+0, +0x1.4f38f62dd4c9bp+0,
    +0x1.4e5e0a72f0539p+0, +0x1.4d843bedc2c4cp+0, +0x1.4cab88725af6ep+0, +0x1.4bd3edda68fe1p+0,
    +0x1.4afd6a052bf5bp+0, +0x1.4a27fad76014ap+0, +0x1.49539e3b2d067p+0, +0x1.4880522014880p+0,
    +0x1.47ae147ae147bp+0, +0x1.46dce34596066p+0, +0x1.460cbc7f5cf9ap+0, +0x1.453d9e2c776cap+0,
    +0x1.446f86562d9fbp+0, +0x1.43a2730abee4dp+0, +0x1.42d6625d51f87p+0, +0x1.420b5265e5951p+0,
    +0x1.4141414141414p+0, +0x1.40782d10e6566p+0, +0x1.3fb013fb013fbp+0, +0x1.3ee8f42a5af07p+0,
    +0x1.3e22cbce4a902p+0, +0x1.3d5d991aa75c6p+0, +0x1.3c995a47babe7p+0, +0x1.3bd60d9232955p+0,
    +0x1.3b13b13b13b14p+0, +0x1.3a524387ac822p+0, +0x1.3991c2c187f63p+0, +0x1.38d22d366088ep+0,
    +0x1.3813813813814p+0, +0x1.3755bd1c945eep+0, +0x1.3698df3de0748p+0, +0x1.35dce5f9f2af8p+0,
    +0x1.3521cfb2b78c1p+0, +0x1.34679ace01346p+0, +0x1.33ae45b57bcb2p+0, +0x1.32f5ced6a1dfap+0,
    +0x1.323e34a2b10bfp+0, +0x1.3187758e9ebb6p+0, +0x1.30d190130d190p+0, +0x1.301c82ac40260p+0,
    +0x1.2f684bda12f68p+0, +0x1.2eb4ea1fed14bp+0, +0x1.2e025c04b8097p+0, +0x1.2d50a012d50a0p+0,
    +0x1.2c9fb4d812ca0p+0, +0x1.2bef98e5a3711p+0, +0x1.2b404ad012b40p+0, +0x1.2a91c92f3c105p+0,
    +0x1.29e4129e4129ep+0, +0x1.293725bb804a5p+0, +0x1.288b01288b013p+0, +0x1.27dfa38a1ce4dp+0,
    +0x1.27350b8812735p+0, +0x1.268b37cd60127p+0, +0x1.25e22708092f1p+0, +0x1.2539d7e9177b2p+0,
    +0x1.2492492492492p+0, +0x1.23eb79717605bp+0, +0x1.23456789abcdfp+0, +0x1.22a0122a0122ap+0,
    +0x1.21fb78121fb78p+0, +0x1.21579804855e6p+0, +0x1.20b470c67c0d9p+0, +0x1.2012012012012p+0,
    +0x1.1f7047dc11f70p+0, +0x1.1ecf43c7fb84cp+0, +0x1.1e2ef3b3fb874p+0, +0x1.1d8f5672e4abdp+0,
    +0x1.1cf06ada2811dp+0, +0x1.1c522fc1ce059p+0, +0x1.1bb4a4046ed29p+0, +0x1.1b17c67f2bae3p+0,
    +0x1.1a7b9611a7b96p+0, +0x1.19e0119e0119ep+0, +0x1.19453808ca29cp+0, +0x1.18ab083902bdbp+0,
    +0x1.1811811811812p+0, +0x1.1778a191bd684p+0, +0x1.16e0689427379p+0, +0x1.1648d50fc3201p+0,
    +0x1.15b1e5f75270dp+0, +0x1.151b9a3fdd5c9p+0, +0x1.1485f0e0acd3bp+0, +0x1.13f0e8d344724p+0,
    +0x1.135c81135c811p+0, +0x1.12c8b89edc0acp+0, +0x1.12358e75d3033p+0, +0x1.11a3019a74826p+0,
    +0x1.1111111111111p+0, +0x1.107fbbe011080p+0, +0x1.0fef010fef011p+0, +0x1.0f5edfab325a2p+0,
    +0x1.0ecf56be69c90p+0, +0x1.0e40655826011p+0, +0x1.0db20a88f4696p+0, +0x1.0d24456359e3ap+0,
    +0x1.0c9714fbcda3bp+0, +0x1.0c0a7868b4171p+0, +0x1.0b7e6ec259dc8p+0, +0x1.0af2f722eecb5p+0,
    +0x1.0a6810a6810a7p+0, +0x1.09ddba6af8360p+0, +0x1.0953f39010954p+0, +0x1.08cabb37565e2p+0,
    +0x1.0842108421084p+0, +0x1.07b9f29b8eae2p+0, +0x1.073260a47f7c6p+0, +0x1.06ab59c7912fbp+0,
    +0x1.0624dd2f1a9fcp+0, +0x1.059eea0727586p+0, +0x1.05197f7d73404p+0, +0x1.04949cc1664c5p+0,
    +0x1.0410410410410p+0, +0x1.038c6b78247fcp+0, +0x1.03091b51f5e1ap+0, +0x1.02864fc7729e9p+0,
    +0x1.0204081020408p+0, +0x1.0182436517a37p+0, +0x1.0101010101010p+0, +0x1.0080402010080p+0,
    +0x1.0000000000000p+0, +0x1.fe01fe01fe020p-1, +0x1.fc07f01fc07f0p-1, +0x1.fa11caa01fa12p-1,
    +0x1.f81f81f81f820p-1, +0x1.f6310aca0dbb5p-1, +0x1.f44659e4a4271p-1, +0x1.f25f644230ab5p-1,
    +0x1.f07c1f07c1f08p-1, +0x1.ee9c7f8458e02p-1, +0x1.ecc07b301ecc0p-1, +0x1.eae807aba01ebp-1,
    +0x1.e9131abf0b767p-1, +0x1.e741aa59750e4p-1, +0x1.e573ac901e574p-1, +0x1.e3a9179dc1a73p-1,
    +0x1.e1e1e1e1e1e1ep-1, +0x1.e01e01e01e01ep-1, +0x1.de5d6e3f8868ap-1, +0x1.dca01dca01dcap-1,
    +0x1.dae6076b981dbp-1, +0x1.d92f2231e7f8ap-1, +0x1.d77b654b82c34p-1, +0x1.d5cac807572b2p-1,
    +0x1.d41d41d41d41dp-1, +0x1.d272ca3fc5b1ap-1, +0x1.d0cb58f6ec074p-1, +0x1.cf26e5c44bfc6p-1,
    +0x1.cd85689039b0bp-1, +0x1.cbe6d9601cbe7p-1, +0x1.ca4b3055ee191p-1, +0x1.c8b265afb8a42p-1,
    +0x1.c71c71c71c71cp-1, +0x1.c5894d10d4986p-1, +0x1.c3f8f01c3f8f0p-1, +0x1.c26b5392ea01cp-1,
    +0x1.c0e070381c0e0p-1, +0x1.bf583ee868d8bp-1, +0x1.bdd2b899406f7p-1, +0x1.bc4fd65883e7bp-1,
    +0x1.bacf914c1bad0p-1, +0x1.b951e2b18ff23p-1, +0x1.b7d6c3dda338bp-1, +0x1.b65e2e3beee05p-1,
    +0x1.b4e81b4e81b4fp-1, +0x1.b37484ad806cep-1, +0x1.b2036406c80d9p-1, +0x1.b094b31d922a4p-1,
    +0x1.af286bca1af28p-1, +0x1.adbe87f94905ep-1, +0x1.ac5701ac5701bp-1, +0x1.aaf1d2f87ebfdp-1,
    +0x1.a98ef606a63bep-1, +0x1.a82e65130e159p-1, +0x1.a6d01a6d01a6dp-1, +0x1.a574107688a4ap-1,
    +0x1.a41a41a41a41ap-1, +0x1.a2c2a87c51ca0p-1, +0x1.a16d3f97a4b02p-1, +0x1.a01a01a01a01ap-1,
    +0x1.9ec8e951033d9p-1, +0x1.9d79f176b682dp-1, +0x1.9c2d14ee4a102p-1, +0x1.9ae24ea5510dap-1,
    +0x1.999999999999ap-1, +0x1.9852f0d8ec0ffp-1, +0x1.970e4f80cb872p-1, +0x1.95cbb0be377aep-1,
    +0x1.948b0fcd6e9e0p-1, +0x1.934c67f9b2ce6p-1, +0x1.920fb49d0e229p-1, +0x1.90d4f120190d5p-1,
    +0x1.8f9c18f9c18fap-1, +0x1.8e6527af1373fp-1, +0x1.8d3018d3018d3p-1, +0x1.8bfce8062ff3ap-1,
    +0x1.8acb90f6bf3aap-1, +0x1.899c0f601899cp-1, +0x1.886e5f0abb04ap-1, +0x1.87427bcc092b9p-1,
    +0x1.8618618618618p-1, +0x1.84f00c2780614p-1, +0x1.83c977ab2beddp-1, +0x1.82a4a0182a4a0p-1,
    +0x1.8181818181818p-1, +0x1.8060180601806p-1, +0x1.7f405fd017f40p-1, +0x1.7e225515a4f1dp-1,
    +0x1.7d05f417d05f4p-1, +0x1.7beb3922e017cp-1, +0x1.7ad2208e0ecc3p-1, +0x1.79baa6bb6398bp-1,
    +0x1.78a4c8178a4c8p-1, +0x1.77908119ac60dp-1, +0x1.767dce434a9b1p-1, +0x1.756cac201756dp-1,
    +0x1.745d1745d1746p-1, +0x1.734f0c541fe8dp-1, +0x1.724287f46debcp-1, +0x1.713786d9c7c09p-1,
    +0x1.702e05c0b8170p-1, +0x1.6f26016f26017p-1, +0x1.6e1f76b4337c7p-1, +0x1.6d1a62681c861p-1,
    +0x1.6c16c16c16c17p-1, +0x1.6b1490aa31a3dp-1, +0x1.6a13cd1537290p-1, +0x1.691473a88d0c0p-1,
    +0x1.6816816816817p-1, +0x1.6719f3601671ap-1, +0x1.661ec6a5122f9p-1, +0x1.6524f853b4aa3p-1,
    +0x1.642c8590b2164p-1, +0x1.63356b88ac0dep-1, +0x1.623fa77016240p-1, +0x1.614b36831ae94p-1,
    +0x1.6058160581606p-1, +0x1.5f66434292dfcp-1, +0x1.5e75bb8d015e7p-1, +0x1.5d867c3ece2a5p-1,
    +0x1.5c9882b931057p-1, +0x1.5babcc647fa91p-1, +0x1.5ac056b015ac0p-1, +0x1.59d61f123ccaap-1,
    +0x1.58ed2308158edp-1, +0x1.5805601580560p-1, +0x1.571ed3c506b3ap-1, +0x1.56397ba7c52e2p-1,
};
// Entry x is log2(1/reciprocals).
alignas(64) inline constexpr double kScalarInnerLogs[] = {
    -0x1.a8ff971810a5dp-2, -0x1.a527fd95fd8ffp-2, -0x1.a152f142981b5p-2, -0x1.9d806ebc9921dp-2,
    -0x1.99b072a96c6b2p-2, -0x1.95e2f9b51f04cp-2, -0x1.921800924dd3bp-2, -0x1.8e4f83fa145f0p-2,
    -0x1.8a8980abfbd30p-2, -0x1.86c5f36dea3dep-2, -0x1.8304d90c11fd1p-2, -0x1.7f462e58e1689p-2,
    -0x1.7b89f02cf2aafp-2, -0x1.77d01b66fbd36p-2, -0x1.7418acebbf18fp-2, -0x1.7063a1a5fb4f1p-2,
    -0x1.6cb0f6865c8ebp-2, -0x1.6900a8836d0d4p-2, -0x1.6552b49986277p-2, -0x1.61a717cac1983p-2,
    -0x1.5dfdcf1eeae0fp-2, -0x1.5a56d7a370dedp-2, -0x1.56b22e6b578e5p-2, -0x1.530fd08f29fa6p-2,
    -0x1.4f6fbb2cec598p-2, -0x1.4bd1eb680e548p-2, -0x1.48365e695d797p-2, -0x1.449d115ef7d88p-2,
    -0x1.4106017c3eca0p-2, -0x1.3d712bf9c9df0p-2, -0x1.39de8e1559f6ep-2, -0x1.364e2511cc823p-2,
    -0x1.32bfee370ee6ap-2, -0x1.2f33e6d2120f0p-2, -0x1.2baa0c34be1ebp-2, -0x1.28225bb5e64a5p-2,
    -0x1.249cd2b13cd6fp-2, -0x1.21196e87473d2p-2, -0x1.1d982c9d5270ap-2, -0x1.1a190a5d674a0p-2,
    -0x1.169c05363f157p-2, -0x1.13211a9b38422p-2, -0x1.0fa848044b352p-2, -0x1.0c318aedff3c0p-2,
    -0x1.08bce0d95fa36p-2, -0x1.054a474bf0eb7p-2, -0x1.01d9bbcfa61d4p-2, -0x1.fcd677e5ac81bp-3,
    -0x1.f5fd8a9063e32p-3, -0x1.ef28aacd72230p-3, -0x1.e857d3d361368p-3, -0x1.e18b00e13123cp-3,
    -0x1.dac22d3e441d6p-3, -0x1.d3fd543a4ad5dp-3, -0x1.cd3c712d31106p-3, -0x1.c67f7f770a67bp-3,
    -0x1.bfc67a7fff4cap-3, -0x1.b9115db83a3dfp-3, -0x1.b2602497d534ap-3, -0x1.abb2ca9ec746ep-3,
    -0x1.a5094b54d2828p-3, -0x1.9e63a24971f4ap-3, -0x1.97c1cb13c7ec0p-3, -0x1.9123c1528c6cdp-3,
    -0x1.8a8980abfbd30p-3, -0x1.83f304cdc5aa4p-3, -0x1.7d60496cfbb4cp-3, -0x1.76d14a4601225p-3,
    -0x1.7046031c79f84p-3, -0x1.69be6fbb3aa6fp-3, -0x1.633a8bf437ce6p-3, -0x1.5cba53a0762edp-3,
    -0x1.563dc29ffacafp-3, -0x1.4fc4d4d9bb311p-3, -0x1.494f863b8df32p-3, -0x1.42ddd2ba1b4aep-3,
    -0x1.3c6fb650cde51p-3, -0x1.36052d01c3dd8p-3, -0x1.2f9e32d5bfdd1p-3, -0x1.293ac3dc1a66cp-3,
    -0x1.22dadc2ab3496p-3, -0x1.1c7e77dde33dbp-3, -0x1.162593186da70p-3, -0x1.0fd02a03727edp-3,
    -0x1.097e38ce6064ep-3, -0x1.032fbbaee6d64p-3, -0x1.f9c95dc1d1167p-4, -0x1.ed3a1d4cdbeb9p-4,
    -0x1.e0b1ae8f2fd56p-4, -0x1.d4300a2524d46p-4, -0x1.c7b528b70f1bcp-4, -0x1.bb4102f925391p-4,
    -0x1.aed391ab6674ap-4, -0x1.a26ccd9981858p-4, -0x1.960caf9abb7c1p-4, -0x1.89b33091d6fdep-4,
    -0x1.7d60496cfbb4bp-4, -0x1.7113f3259e07fp-4, -0x1.64ce26c067157p-4, -0x1.588edd4d1ceb2p-4,
    -0x1.4c560fe68af8bp-4, -0x1.4023b7b26aca0p-4, -0x1.33f7cde14cf63p-4, -0x1.27d24bae824dfp-4,
    -0x1.1bb32a60054a2p-4, -0x1.0f9a634663ae7p-4, -0x1.0387efbca86a7p-4, -0x1.eef792508b68ap-5,
    -0x1.d6ebd1f1fec14p-5, -0x1.beec9151aac2bp-5, -0x1.a6f9c377dd31dp-5, -0x1.8f135b8107911p-5,
    -0x1.77394c9d958d0p-5, -0x1.5f6b8a11c3c73p-5, -0x1.47aa07357703cp-5, -0x1.2ff4b77413db9p-5,
    -0x1.184b8e4c56afcp-5, -0x1.00ae7f502c1b2p-5, -0x1.d23afc49139f1p-6, -0x1.a330fd028f734p-6,
    -0x1.743ee861f353fp-6, -0x1.4564a62192839p-6, -0x1.16a21e20a0a29p-6, -0x1.cfee70c5ce606p-7,
    -0x1.72c7ba20f731cp-7, -0x1.15cfe8eaec7f5p-7, -0x1.720d9c06a8348p-8, -0x1.71b0ea42e5f21p-9,
    +0x0.0000000000000p+0, +0x1.709c46d7aac60p-8, +0x1.6fe50b6ef085dp-7, +0x1.1363117a97b03p-6,
    +0x1.6e79685c2d212p-6, +0x1.c9363ba850f9cp-6, +0x1.11cd1d513341bp-5, +0x1.3ed3094685a27p-5,
    +0x1.6bad3758efd81p-5, +0x1.985bfc3495193p-5, +0x1.c4dfab90aab6ap-5, +0x1.f13898332539dp-5,
    +0x1.0eb389fa29f9dp-4, +0x1.24b5b7e135a41p-4, +0x1.3aa2fdd27f1bfp-4, +0x1.507b836033bbap-4,
    +0x1.663f6fac91318p-4, +0x1.7beee96b8a281p-4, +0x1.918a16e46335ep-4, +0x1.a7111df348494p-4,
    +0x1.bc84240adabb9p-4, +0x1.d1e34e35b82d7p-4, +0x1.e72ec117fa5adp-4, +0x1.fc66a0f0b00a5p-4,
    +0x1.08c588cda79e5p-3, +0x1.134e1b4890631p-3, +0x1.1dcd197552b7dp-3, +0x1.284294b07a640p-3,
    +0x1.32ae9e278ae19p-3, +0x1.3d1146d9a8a63p-3, +0x1.476a9f983f74dp-3, +0x1.51bab907a5c8ap-3,
    +0x1.5c01a39fbd68bp-3, +0x1.663f6fac91315p-3, +0x1.70742d4ef0280p-3, +0x1.7a9fec7d05de0p-3,
    +0x1.84c2bd02f03b6p-3, +0x1.8edcae8352b6bp-3, +0x1.98edd077e70e1p-3, +0x1.a2f632320b86cp-3,
    +0x1.acf5e2db4ec91p-3, +0x1.b6ecf175f95ecp-3, +0x1.c0db6cdd94defp-3, +0x1.cac163c770dcap-3,
    +0x1.d49ee4c32596cp-3, +0x1.de73fe3b1480ep-3, +0x1.e840be74e6a4dp-3, +0x1.f205339208f27p-3,
    +0x1.fbc16b902680dp-3, +0x1.02baba24d0664p-2, +0x1.0790adbb03009p-2, +0x1.0c62975542a8dp-2,
    +0x1.11307dad30b74p-2, +0x1.15fa676bb08fep-2, +0x1.1ac05b291f070p-2, +0x1.1f825f6d88e13p-2,
    +0x1.24407ab0e073ap-2, +0x1.28fab35b32684p-2, +0x1.2db10fc4d9aaep-2, +0x1.32639636b2836p-2,
    +0x1.37124cea4cdedp-2, +0x1.3bbd3a0a1dcfbp-2, +0x1.406463b1b0448p-2, +0x1.4507cfedd4fc5p-2,
    +0x1.49a784bcd1b8ap-2, +0x1.4e43880e8fb6bp-2, +0x1.52dbdfc4c96b5p-2, +0x1.577091b3378c9p-2,
    +0x1.5c01a39fbd689p-2, +0x1.608f1b42948aep-2, +0x1.6518fe4677ba6p-2, +0x1.699f5248cd4b8p-2,
    +0x1.6e221cd9d0cddp-2, +0x1.72a1637cbc183p-2, +0x1.771d2ba7efb3cp-2, +0x1.7b957ac51aac4p-2,
    +0x1.800a563161c53p-2, +0x1.847bc33d8618ep-2, +0x1.88e9c72e0b224p-2, +0x1.8d54673b5c371p-2,
    +0x1.91bba891f170ap-2, +0x1.961f90527409bp-2, +0x1.9a802391e2330p-2, +0x1.9edd6759b25e0p-2,
    +0x1.a33760a7f6051p-2, +0x1.a78e146f7bef4p-2, +0x1.abe18797f1f4ap-2, +0x1.b031befe06435p-2,
    +0x1.b47ebf73882a1p-2, +0x1.b8c88dbf88679p-2, +0x1.bd0f2e9e79032p-2, +0x1.c152a6c24cae7p-2,
    +0x1.c592fad295b57p-2, +0x1.c9d02f6ca47b5p-2, +0x1.ce0a4923a587dp-2, +0x1.d2414c80bf27cp-2,
    +0x1.d6753e032ea0ep-2, +0x1.daa6222064fb8p-2, +0x1.ded3fd442364cp-2, +0x1.e2fed3d097297p-2,
    +0x1.e726aa1e754d3p-2, +0x1.eb4b847d15bcep-2, +0x1.ef6d67328e220p-2, +0x1.f38c567bcc541p-2,
    +0x1.f7a8568cb06cep-2, +0x1.fbc16b902680ap-2, +0x1.ffd799a83ff9cp-2, +0x1.01f57277264e0p-1,
    +0x1.03fda8b97997ep-1, +0x1.0604719f24eb2p-1, +0x1.0809cf27f703dp-1, +0x1.0a0dc34f8e1fcp-1,
    +0x1.0c10500d63aa7p-1, +0x1.0e117754d7c11p-1, +0x1.10113b153c8eap-1, +0x1.120f9d39e1806p-1,
    +0x1.140c9faa1e543p-1, +0x1.160844495e006p-1, +0x1.18028cf72976bp-1, +0x1.19fb7b8f32422p-1,
    +0x1.1bf311e95d00ep-1, +0x1.1de951d9cbba7p-1, +0x1.1fde3d30e8127p-1, +0x1.21d1d5bb6d59bp-1,
    +0x1.23c41d42727c8p-1, +0x1.25b5158b73d05p-1, +0x1.27a4c0585cbf7p-1, +0x1.29931f6791560p-1,
};
alignas(64) inline constexpr double kScalarInnerPolynomial0[] = {
    +0x1.71547652b82fep+0,  // r^1
    -0x1.71547652b66fap-1,  // r^2
    +0x1.ec709dc5e011cp-2,  // r^3
    -0x1.7154b79bd7f72p-2,  // r^4
    +0x1.276c60d91063cp-2,  // r^5
};
inline constexpr Fit kScalarInnerFit = {
    .tables = {kScalarInnerReciprocals, kScalarInnerLogs},
    .polynomials = {{kScalarInnerPolynomial0, 5}},
    .guard = 0,
};

// The scalar kernel, with b = 2 and n = 256.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.0000000000000p+0,  // log2_base = log2(b)
};
// Entry x is 2^(x/n).
alignas(64) inline constexpr double kScalarPowers[] = {
    +0x1.0000000000000p+0, +0x1.00b1afa5abcbfp+0, +0x1.0163da9fb3335p+0, +0x1.02168143b0281p+0,
    +0x1.02c9a3e778061p+0, +0x1.037d42e11bbccp+0, +0x1.04315e86e7f85p+0, +0x1.04e5f72f654b1p+0,
    +0x1.059b0d3158574p+0, +0x1.0650a0e3c1f89p+0, +0x1.0706b29ddf6dep+0, +0x1.07bd42b72a836p+0,
    +0x1.0874518759bc8p+0, +0x1.092bdf66607e0p+0, +0x1.09e3ecac6f383p+0, +0x1.0a9c79b1f3919p+0,
    +0x1.0b5586cf9890fp+0, +0x1.0c0f145e46c85p+0, +0x1.0cc922b7247f7p+0, +0x1.0d83b23395decp+0,
    +0x1.0e3ec32d3d1a2p+0, +0x1.0efa55fdfa9c5p+0, +0x1.0fb66affed31bp+0, +0x1.1073028d7233ep+0,
    +0x1.11301d0125b51p+0, +0x1.11edbab5e2ab6p+0, +0x1.12abdc06c31ccp+0, +0x1.136a814f204abp+0,
    +0x1.1429aaea92de0p+0, +0x1.14e95934f312ep+0, +0x1.15a98c8a58e51p+0, +0x1.166a45471c3c2p+0,
    +0x1.172b83c7d517bp+0, +0x1.17ed48695bbc0p+0, +0x1.18af9388c8deap+0, +0x1.1972658375d2fp+0,
    +0x1.1a35beb6fcb75p+0, +0x1.1af99f8138a1cp+0, +0x1.1bbe084045cd4p+0, +0x1.1c82f95281c6bp+0,
    +0x1.1d4873168b9aap+0, +0x1.1e0e75eb44027p+0, +0x1.1ed5022fcd91dp+0, +0x1.1f9c18438ce4dp+0,
    +0x1.2063b88628cd6p+0, +0x1.212be3578a819p+0, +0x1.21f49917ddc96p+0, +0x1.22bdda27912d1p+0,
    +0x1.2387a6e756238p+0, +0x1.2451ffb82140ap+0, +0x1.251ce4fb2a63fp+0, +0x1.25e85711ece75p+0,
    +0x1.26b4565e27cddp+0, +0x1.2780e341ddf29p+0, +0x1.284dfe1f56381p+0, +0x1.291ba7591bb70p+0,
    +0x1.29e9df51fdee1p+0, +0x1.2ab8a66d10f13p+0, +0x1.2b87fd0dad990p+0, +0x1.2c57e39771b2fp+0,
    +0x1.2d285a6e4030bp+0, +0x1.2df961f641589p+0, +0x1.2ecafa93e2f56p+0, +0x1.2f9d24abd886bp+0,
    +0x1.306fe0a31b715p+0, +0x1.31432edeeb2fdp+0, +0x1.32170fc4cd831p+0, +0x1.32eb83ba8ea32p+0,
    +0x1.33c08b26416ffp+0, +0x1.3496266e3fa2dp+0, +0x1.356c55f929ff1p+0, +0x1.36431a2de883bp+0,
    +0x1.371a7373aa9cbp+0, +0x1.37f26231e754ap+0, +0x1.38cae6d05d866p+0, +0x1.39a401b7140efp+0,
    +0x1.3a7db34e59ff7p+0, +0x1.3b57fbfec6cf4p+0, +0x1.3c32dc313a8e5p+0, +0x1.3d0e544ede173p+0,
    +0x1.3dea64c123422p+0, +0x1.3ec70df1c5175p+0, +0x1.3fa4504ac801cp+0, +0x1.40822c367a024p+0,
    +0x1.4160a21f72e2ap+0, +0x1.423fb2709468ap+0, +0x1.431f5d950a897p+0, +0x1.43ffa3f84b9d4p+0,
    +0x1.44e086061892dp+0, +0x1.45c2042a7d232p+0, +0x1.46a41ed1d0057p+0, +0x1.4786d668b3237p+0,
    +0x1.486a2b5c13cd0p+0, +0x1.494e1e192aed2p+0, +0x1.4a32af0d7d3dep+0, +0x1.4b17dea6db7d7p+0,
    +0x1.4bfdad5362a27p+0, +0x1.4ce41b817c114p+0, +0x1.4dcb299fddd0dp+0, +0x1.4eb2d81d8abffp+0,
    +0x1.4f9b2769d2ca7p+0, +0x1.508417f4531eep+0, +0x1.516daa2cf6642p+0, +0x1.5257de83f4eefp+0,
    +0x1.5342b569d4f82p+0, +0x1.542e2f4f6ad27p+0, +0x1.551a4ca5d920fp+0, +0x1.56070dde910d2p+0,
    +0x1.56f4736b527dap+0, +0x1.57e27dbe2c4cfp+0, +0x1.58d12d497c7fdp+0, +0x1.59c0827ff07ccp+0,
    +0x1.5ab07dd485429p+0, +0x1.5ba11fba87a03p+0, +0x1.5c9268a5946b7p+0, +0x1.5d84590998b93p+0,
    +0x1.5e76f15ad2148p+0, +0x1.5f6a320dceb71p+0, +0x1.605e1b976dc09p+0, +0x1.6152ae6cdf6f4p+0,
    +0x1.6247eb03a5585p+0, +0x1.633dd1d1929fdp+0, +0x1.6434634ccc320p+0, +0x1.652b9febc8fb7p+0,
    +0x1.6623882552225p+0, +0x1.671c1c70833f6p+0, +0x1.68155d44ca973p+0, +0x1.690f4b19e9538p+0,
    +0x1.6a09e667f3bcdp+0, +0x1.6b052fa75173ep+0, +0x1.6c012750bdabfp+0, +0x1.6cfdcddd47645p+0,
    +0x1.6dfb23c651a2fp+0, +0x1.6ef9298593ae5p+0, +0x1.6ff7df9519484p+0, +0x1.70f7466f42e87p+0,
    +0x1.71f75e8ec5f74p+0, +0x1.72f8286ead08ap+0, +0x1.73f9a48a58174p+0, +0x1.74fbd35d7cbfdp+0,
    +0x1.75feb564267c9p+0, +0x1.77024b1ab6e09p+0, +0x1.780694fde5d3fp+0, +0x1.790b938ac1cf6p+0,
    +0x1.7a11473eb0187p+0, +0x1.7b17b0976cfdbp+0, +0x1.7c1ed0130c132p+0, +0x1.7d26a62ff86f0p+0,
    +0x1.7e2f336cf4e62p+0, +0x1.7f3878491c491p+0, +0x1.80427543e1a12p+0, +0x1.814d2add106d9p+0,
    +0x1.82589994cce13p+0, +0x1.8364c1eb941f7p+0, +0x1.8471a4623c7adp+0, +0x1.857f4179f5b21p+0,
    +0x1.868d99b4492edp+0, +0x1.879cad931a436p+0, +0x1.88ac7d98a6699p+0, +0x1.89bd0a478580fp+0,
    +0x1.8ace5422aa0dbp+0, +0x1.8be05bad61778p+0, +0x1.8cf3216b5448cp+0, +0x1.8e06a5e0866d9p+0,
    +0x1.8f1ae99157736p+0, +0x1.902fed0282c8ap+0, +0x1.9145b0b91ffc6p+0, +0x1.925c353aa2fe2p+0,
    +0x1.93737b0cdc5e5p+0, +0x1.948b82b5f98e5p+0, +0x1.95a44cbc8520fp+0, +0x1.96bdd9a7670b3p+0,
    +0x1.97d829fde4e50p+0, +0x1.98f33e47a22a2p+0, +0x1.9a0f170ca07bap+0, +0x1.9b2bb4d53fe0dp+0,
    +0x1.9c49182a3f090p+0, +0x1.9d674194bb8d5p+0, +0x1.9e86319e32323p+0, +0x1.9fa5e8d07f29ep+0,
    +0x1.a0c667b5de565p+0, +0x1.a1e7aed8eb8bbp+0, +0x1.a309bec4a2d33p+0, +0x1.a42c980460ad8p+0,
    +0x1.a5503b23e255dp+0, +0x1.a674a8af46052p+0, +0x1.a799e1330b358p+0, +0x1.a8bfe53c12e59p+0,
    +0x1.a9e6b5579fdbfp+0, +0x1.ab0e521356ebap+0, +0x1.ac36bbfd3f37ap+0, +0x1.ad5ff3a3c2774p+0,
    +0x1.ae89f995ad3adp+0, +0x1.afb4ce622f2ffp+0, +0x1.b0e07298db666p+0, +0x1.b20ce6c9a8952p+0,
    +0x1.b33a2b84f15fbp+0, +0x1.b468415b749b1p+0, +0x1.b59728de5593ap+0, +0x1.b6c6e29f1c52ap+0,
    +0x1.b7f76f2fb5e47p+0, +0x1.b928cf22749e4p+0, +0x1.ba5b030a1064ap+0, +0x1.bb8e0b79a6f1fp+0,
    +0x1.bcc1e904bc1d2p+0, +0x1.bdf69c3f3a207p+0, +0x1.bf2c25bd71e09p+0, +0x1.c06286141b33dp+0,
    +0x1.c199bdd85529cp+0, +0x1.c2d1cd9fa652cp+0, +0x1.c40ab5fffd07ap+0, +0x1.c544778fafb22p+0,
    +0x1.c67f12e57d14bp+0, +0x1.c7ba88988c933p+0, +0x1.c8f6d9406e7b5p+0, +0x1.ca3405751c4dbp+0,
    +0x1.cb720dcef9069p+0, +0x1.ccb0f2e6d1675p+0, +0x1.cdf0b555dc3fap+0, +0x1.cf3155b5bab74p+0,
    +0x1.d072d4a07897cp+0, +0x1.d1b532b08c968p+0, +0x1.d2f87080d89f2p+0, +0x1.d43c8eacaa1d6p+0,
    +0x1.d5818dcfba487p+0, +0x1.d6c76e862e6d3p+0, +0x1.d80e316c98398p+0, +0x1.d955d71ff6075p+0,
    +0x1.da9e603db3285p+0, +0x1.dbe7cd63a8315p+0, +0x1.dd321f301b460p+0, +0x1.de7d5641c0658p+0,
    +0x1.dfc97337b9b5fp+0, +0x1.e11676b197d17p+0, +0x1.e264614f5a129p+0, +0x1.e3b333b16ee12p+0,
    +0x1.e502ee78b3ff6p+0, +0x1.e653924676d76p+0, +0x1.e7a51fbc74c83p+0, +0x1.e8f7977cdb740p+0,
    +0x1.ea4afa2a490dap+0, +0x1.eb9f4867cca6ep+0, +0x1.ecf482d8e67f1p+0, +0x1.ee4aaa2188510p+0,
    +0x1.efa1bee615a27p+0, +0x1.f0f9c1cb6412ap+0, +0x1.f252b376bba97p+0, +0x1.f3ac948dd7274p+0,
    +0x1.f50765b6e4540p+0, +0x1.f6632798844f8p+0, +0x1.f7bfdad9cbe14p+0, +0x1.f91d802243c89p+0,
    +0x1.fa7c1819e90d8p+0, +0x1.fbdba3692d514p+0, +0x1.fd3c22b8f71f1p+0, +0x1.fe9d96b2a23d9p+0,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.62e42fefa4c8fp-1,  // r^1
    +0x1.ebfbe40aea4f8p-3,  // r^2
    +0x1.c6afe3bdbcdfcp-5,  // r^3
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .tables = {kScalarPowers},
    .polynomials = {{kScalarPolynomial0, 3}},
    .inner = &kScalarInnerFit,
    .guard = 2048,
    .precise = true,
};

// The vector inner kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kVectorInnerConstants[] = {
    +0x1.6a09e667f3bcdp-1,  // start = sqrt(1/2)
};
alignas(64) inline constexpr double kVectorInnerPolynomial0[] = {
    +0x1.71547652b82ffp+1,  // r^1
    +0x1.ec709dc39cebfp-1,  // r^3
    +0x1.2776c5164c4adp-1,  // r^5
    +0x1.a61756bfb2dd3p-2,  // r^7
    +0x1.484f9fe0cd0dcp-2,  // r^9
    +0x1.0bb8a75b2a5f1p-2,  // r^11
    +0x1.f1789d87c4571p-3,  // r^13
};
inline constexpr Fit kVectorInnerFit = {
    .constants = kVectorInnerConstants,
    .polynomials = {{kVectorInnerPolynomial0, 7}},
    .guard = 0,
};

// The vector kernel, with b = 2 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p+0,  // log2_base = log2(b)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.62e42fefa3796p-1,  // r^1
    +0x1.ebfbdff81c09dp-3,  // r^2
    +0x1.c6b08d70dbbe9p-5,  // r^3
    +0x1.3b2ab723be56fp-7,  // r^4
    +0x1.5d87fd669f841p-10,  // r^5
    +0x1.430898a6372cbp-13,  // r^6
    +0x1.ffcec0fc3e57cp-17,  // r^7
    +0x1.63e5b8b0b2ff0p-20,  // r^8
    +0x1.b347344501d54p-24,  // r^9
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 9}},
    .inner = &kVectorInnerFit,
    .guard = 4096,
    .precise = true,
};

// The avx512 inner kernel, with b = 1 and n = 16.
// Entry x is 1/(1+(3*(x/n-1/2)+abs(x/n-1/2))/4).
alignas(64) inline constexpr double kAvx512InnerReciprocals[] = {
    +0x1.5555555555555p+0, +0x1.47ae147ae147bp+0, +0x1.3b13b13b13b14p+0, +0x1.2f684bda12f68p+0,
    +0x1.2492492492492p+0, +0x1.1a7b9611a7b96p+0, +0x1.1111111111111p+0, +0x1.0842108421084p+0,
    +0x1.0000000000000p+0, +0x1.e1e1e1e1e1e1ep-1, +0x1.c71c71c71c71cp-1, +0x1.af286bca1af28p-1,
    +0x1.999999999999ap-1, +0x1.8618618618618p-1, +0x1.745d1745d1746p-1, +0x1.642c8590b2164p-1,
};
// Entry x is log2(1/reciprocals).
alignas(64) inline constexpr double kAvx512InnerLogs[] = {
    -0x1.a8ff971810a5dp-2, -0x1.6cb0f6865c8ebp-2, -0x1.32bfee370ee6ap-2, -0x1.f5fd8a9063e32p-3,
    -0x1.8a8980abfbd30p-3, -0x1.22dadc2ab3496p-3, -0x1.7d60496cfbb4bp-4, -0x1.77394c9d958d0p-5,
    +0x0.0000000000000p+0, +0x1.663f6fac91318p-4, +0x1.5c01a39fbd68bp-3, +0x1.fbc16b902680dp-3,
    +0x1.49a784bcd1b8ap-2, +0x1.91bba891f170ap-2, +0x1.d6753e032ea0ep-2, +0x1.0c10500d63aa7p-1,
};
alignas(64) inline constexpr double kAvx512InnerPolynomial0[] = {
    +0x1.71547652b82fcp+0,  // r^1
    -0x1.71547652b8612p-1,  // r^2
    +0x1.ec709dc4082b5p-2,  // r^3
    -0x1.715476419408ap-2,  // r^4
    +0x1.2776bb1734a1dp-2,  // r^5
    -0x1.ec71d762c699bp-3,  // r^6
    +0x1.a6a9e7bf79247p-3,  // r^7
    -0x1.6e6b16cb95139p-3,  // r^8
};
inline constexpr Fit kAvx512InnerFit = {
    .tables = {kAvx512InnerReciprocals, kAvx512InnerLogs},
    .polynomials = {{kAvx512InnerPolynomial0, 8}},
    .guard = 0,
};

// The avx512 kernel, with b = 2 and n = 16.
alignas(64) inline constexpr double kAvx512Constants[] = {
    +0x1.0000000000000p+0,  // log2_base = log2(b)
};
// Entry x is 2^(x/n).
alignas(64) inline constexpr double kAvx512Powers[] = {
    +0x1.0000000000000p+0, +0x1.0b5586cf9890fp+0, +0x1.172b83c7d517bp+0, +0x1.2387a6e756238p+0,
    +0x1.306fe0a31b715p+0, +0x1.3dea64c123422p+0, +0x1.4bfdad5362a27p+0, +0x1.5ab07dd485429p+0,
    +0x1.6a09e667f3bcdp+0, +0x1.7a11473eb0187p+0, +0x1.8ace5422aa0dbp+0, +0x1.9c49182a3f090p+0,
    +0x1.ae89f995ad3adp+0, +0x1.c199bdd85529cp+0, +0x1.d5818dcfba487p+0, +0x1.ea4afa2a490dap+0,
};
alignas(64) inline constexpr double kAvx512Polynomial0[] = {
    +0x1.62e42fefa398ep-1,  // r^1
    +0x1.ebfbdff604d1bp-3,  // r^2
    +0x1.c6b08d770467ap-5,  // r^3
    +0x1.3b2c773e45dccp-7,  // r^4
    +0x1.5d8603f5d0b9ep-10,  // r^5
};
inline constexpr Fit kAvx512Fit = {
    .constants = kAvx512Constants,
    .tables = {kAvx512Powers},
    .polynomials = {{kAvx512Polynomial0, 5}},
    .inner = &kAvx512InnerFit,
    .guard = 2048,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 4096);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x6e52c624, 0x1abab07c, 0xb1a6233d};
  static constexpr FunctionData kData = {{}, {}, &kScalarFit, &kVectorFit, &kAvx512Fit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::pow_f32
