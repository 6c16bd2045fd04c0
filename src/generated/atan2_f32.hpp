// halfulp generate atan2 --format f32 --out src/generated
// Generated, with error bounds that were derived from the kernels' code, for every mode. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 7, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 6512, bound 7172, guard 8192.
// vector: degree 7, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 6512, bound 7167, guard 8192.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atan2_f32 {

// The scalar kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.fffffffffe692p-1,  // r^0
    -0x1.5555554bf588dp-2,  // r^1
    +0x1.99999081a9c13p-3,  // r^2
    -0x1.2490994763d09p-3,  // r^3
    +0x1.c6cd395ab7183p-4,  // r^4
    -0x1.705ea039e4fa6p-4,  // r^5
    +0x1.1dcf580a47a7fp-4,  // r^6
    -0x1.34f593ae1a1a1p-5,  // r^7
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .polynomials = {{kScalarPolynomial0, 8}},
    .guard = 8192,
    .precise = true,
};

// The vector kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.921fb54442d18p+0,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.fffffffffe692p-1,  // r^0
    -0x1.5555554bf584fp-2,  // r^1
    +0x1.99999081a7f7ap-3,  // r^2
    -0x1.249099474bae4p-3,  // r^3
    +0x1.c6cd395adc5f8p-4,  // r^4
    -0x1.705ea04b60c1fp-4,  // r^5
    +0x1.1dcf5878623bbp-4,  // r^6
    -0x1.34f59550e061ap-5,  // r^7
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
  static constexpr uint32_t kRecipes[] = {0x42ddd5b5, 0x1caa5254, 0x1caa5254};
  static constexpr FunctionData kData = {{}, {}, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atan2_f32
