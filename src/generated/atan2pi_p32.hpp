// halfulp generate atan2pi --format p32 --out src/generated
// Generated, with error bounds that were derived from the kernels' code, for every mode. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 8, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 233, bound 265, guard 512.
// vector: degree 8, 0 table entries, r from 7.89e-31 to 0.172.
//   Largest error seen 233, bound 262, guard 512.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::atan2pi_p32 {

// The scalar kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kScalarConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.45f306dc9c7f0p-2,  // r^0
    -0x1.b2995e7af2c9ap-4,  // r^1
    +0x1.04c26b8fab3aap-4,  // r^2
    -0x1.74834da6778c6p-5,  // r^3
    +0x1.21b6cf6dcf227p-5,  // r^4
    -0x1.d9767d1719814p-6,  // r^5
    +0x1.8a835edca78bfp-6,  // r^6
    -0x1.328d3ded9726fp-6,  // r^7
    +0x1.405c0c81940f5p-7,  // r^8
};
inline constexpr Fit kScalarFit = {
    .constants = kScalarConstants,
    .polynomials = {{kScalarPolynomial0, 9}},
    .guard = 512,
    .precise = true,
};

// The vector kernel, with b = pi and n = 1.
alignas(64) inline constexpr double kVectorConstants[] = {
    +0x1.0000000000000p-1,  // right_angle = pi/2/b
    +0x1.a827999fcef32p-2,  // switch = tan(pi/8)
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.45f306dc9c7efp-2,  // r^0
    -0x1.b2995e7af27b3p-4,  // r^1
    +0x1.04c26b8f97402p-4,  // r^2
    -0x1.74834da2c8d4cp-5,  // r^3
    +0x1.21b6cf4edf190p-5,  // r^4
    -0x1.d9767dc60ce01p-6,  // r^5
    +0x1.8a8376ba6e8b0p-6,  // r^6
    -0x1.328dc973001bfp-6,  // r^7
    +0x1.405e222be8de3p-7,  // r^8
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
  static constexpr uint32_t kRecipes[] = {0x0684f8ef, 0x831a4974, 0x831a4974};
  static constexpr FunctionData kData = {{}, {}, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::atan2pi_p32
