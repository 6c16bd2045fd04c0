// halfulp generate atan2 --format p32 --out src/generated
// Generated, with error bounds that were derived from the kernels' code, for every mode. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 8, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 230, bound 264, guard 512.
// vector: degree 8, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 231, bound 261, guard 512.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atan2_p32 {

// The scalar kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.fffffffffff1ap-1,  // r^0
    -0x1.55555554ea324p-2,  // r^1
    +0x1.99999915c6ba5p-3,  // r^2
    -0x1.249229d488d55p-3,  // r^3
    +0x1.c714f56da2095p-4,  // r^4
    -0x1.73db6d67a1bd8p-4,  // r^5
    +0x1.35da1f6cdcf65p-4,  // r^6
    -0x1.e18bef910f348p-5,  // r^7
    +0x1.f7452b7210925p-6,  // r^8
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .polynomials = {{kScalarPolynomial0, 9}},
    .guard = 512,
    .precise = true,
};

// The vector kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.fffffffffff19p-1,  // r^0
    -0x1.55555554ea066p-2,  // r^1
    +0x1.99999915a70f0p-3,  // r^2
    -0x1.249229d012b5dp-3,  // r^3
    +0x1.c714f4c398249p-4,  // r^4
    -0x1.73db660d250bep-4,  // r^5
    +0x1.35d9eff3e9c06p-4,  // r^6
    -0x1.e18aa4de5f5e4p-5,  // r^7
    +0x1.f7416dc79b9cap-6,  // r^8
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 9}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 512);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x42ddd5b5, 0x1caa5254, 0x1caa5254};
  static constexpr FunctionData kData = {{}, {}, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atan2_p32
