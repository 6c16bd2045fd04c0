// halfulp generate atan2pi --format f32 --out src/generated
// Generated, with error bounds that were derived from the kernels' code, for every mode. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 7, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 6513, bound 7172, guard 8192.
// vector: degree 7, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 6513, bound 7168, guard 8192.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atan2pi_f32 {

// The scalar kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.45f306dc9b852p-2,  // r^0
    -0x1.b2995e6f8b7f0p-4,  // r^1
    +0x1.04c266198ee0ap-4,  // r^2
    -0x1.74814fa9630cap-5,  // r^3
    +0x1.218924fdb8cc4p-5,  // r^4
    -0x1.d505ced099d53p-6,  // r^5
    +0x1.6be775f9c3ee8p-6,  // r^6
    -0x1.8960c75bf9e21p-7,  // r^7
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .polynomials = {{kScalarPolynomial0, 8}},
    .guard = 8192,
    .precise = true,
};

// The vector kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.45f306dc9b852p-2,  // r^0
    -0x1.b2995e6f8b9a4p-4,  // r^1
    +0x1.04c2661999281p-4,  // r^2
    -0x1.74814fac13101p-5,  // r^3
    +0x1.21892526e7242p-5,  // r^4
    -0x1.d505d14eeb492p-6,  // r^5
    +0x1.6be77f80d4071p-6,  // r^6
    -0x1.8960e3e276e46p-7,  // r^7
};
inline constexpr Fit kVectorFit = {
    .constants = kVectorConstants,
    .polynomials = {{kVectorPolynomial0, 8}},
    .guard = 8192,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 8192);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x0684f8ef, 0x831a4974, 0x831a4974};
  static constexpr FunctionData kData = {{}, {}, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atan2pi_f32
