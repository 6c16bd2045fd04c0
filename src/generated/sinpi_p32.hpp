// halfulp generate sinpi --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5 and 4, 160 table entries, r from -0.00784 to 0.00778.
//   Largest error seen 145, guard 128, hard cases 4396 (left to the precise form).
// vector: degree 13, 0 table entries, r from -0.502 to 0.498.
//   Largest error seen 687, guard 512, hard cases 28770 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::sinpi_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
    .negative = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
    .negative = {.smallest = 0x1p-116, .largest = 0x1.fffffcp+21},  // 1.20370622e-35 to 4194303.5
};

// The scalar kernel, with b = 1 and n = 64.
// Entry x is sinpi(x/n).
alignas(64) inline constexpr double kScalarSines[] = {
    +0x0.0000000000000p+0, +0x1.91f65f10dd814p-5, +0x1.917a6bc29b42cp-4, +0x1.2c8106e8e613ap-3,
    +0x1.8f8b83c69a60bp-3, +0x1.f19f97b215f1bp-3, +0x1.294062ed59f06p-2, +0x1.58f9a75ab1fddp-2,
    +0x1.87de2a6aea963p-2, +0x1.b5d1009e15cc0p-2, +0x1.e2b5d3806f63bp-2, +0x1.073879922ffeep-1,
    +0x1.1c73b39ae68c8p-1, +0x1.30ff7fce17035p-1, +0x1.44cf325091dd6p-1, +0x1.57d69348ceca0p-1,
    +0x1.6a09e667f3bcdp-1, +0x1.7b5df226aafafp-1, +0x1.8bc806b151741p-1, +0x1.9b3e047f38741p-1,
    +0x1.a9b66290ea1a3p-1, +0x1.b728345196e3ep-1, +0x1.c38b2f180bdb1p-1, +0x1.ced7af43cc773p-1,
    +0x1.d906bcf328d46p-1, +0x1.e212104f686e5p-1, +0x1.e9f4156c62ddap-1, +0x1.f0a7efb9230d7p-1,
    +0x1.f6297cff75cb0p-1, +0x1.fa7557f08a517p-1, +0x1.fd88da3d12526p-1, +0x1.ff621e3796d7ep-1,
    +0x1.0000000000000p+0, +0x1.ff621e3796d7ep-1, +0x1.fd88da3d12526p-1, +0x1.fa7557f08a517p-1,
    +0x1.f6297cff75cb0p-1, +0x1.f0a7efb9230d7p-1, +0x1.e9f4156c62ddap-1, +0x1.e212104f686e5p-1,
    +0x1.d906bcf328d46p-1, +0x1.ced7af43cc773p-1, +0x1.c38b2f180bdb1p-1, +0x1.b728345196e3ep-1,
    +0x1.a9b66290ea1a3p-1, +0x1.9b3e047f38741p-1, +0x1.8bc806b151741p-1, +0x1.7b5df226aafafp-1,
    +0x1.6a09e667f3bcdp-1, +0x1.57d69348ceca0p-1, +0x1.44cf325091dd6p-1, +0x1.30ff7fce17035p-1,
    +0x1.1c73b39ae68c8p-1, +0x1.073879922ffeep-1, +0x1.e2b5d3806f63bp-2, +0x1.b5d1009e15cc0p-2,
    +0x1.87de2a6aea963p-2, +0x1.58f9a75ab1fddp-2, +0x1.294062ed59f06p-2, +0x1.f19f97b215f1bp-3,
    +0x1.8f8b83c69a60bp-3, +0x1.2c8106e8e613ap-3, +0x1.917a6bc29b42cp-4, +0x1.91f65f10dd814p-5,
    +0x0.0000000000000p+0, -0x1.91f65f10dd814p-5, -0x1.917a6bc29b42cp-4, -0x1.2c8106e8e613ap-3,
    -0x1.8f8b83c69a60bp-3, -0x1.f19f97b215f1bp-3, -0x1.294062ed59f06p-2, -0x1.58f9a75ab1fddp-2,
    -0x1.87de2a6aea963p-2, -0x1.b5d1009e15cc0p-2, -0x1.e2b5d3806f63bp-2, -0x1.073879922ffeep-1,
    -0x1.1c73b39ae68c8p-1, -0x1.30ff7fce17035p-1, -0x1.44cf325091dd6p-1, -0x1.57d69348ceca0p-1,
    -0x1.6a09e667f3bcdp-1, -0x1.7b5df226aafafp-1, -0x1.8bc806b151741p-1, -0x1.9b3e047f38741p-1,
    -0x1.a9b66290ea1a3p-1, -0x1.b728345196e3ep-1, -0x1.c38b2f180bdb1p-1, -0x1.ced7af43cc773p-1,
    -0x1.d906bcf328d46p-1, -0x1.e212104f686e5p-1, -0x1.e9f4156c62ddap-1, -0x1.f0a7efb9230d7p-1,
    -0x1.f6297cff75cb0p-1, -0x1.fa7557f08a517p-1, -0x1.fd88da3d12526p-1, -0x1.ff621e3796d7ep-1,
    -0x1.0000000000000p+0, -0x1.ff621e3796d7ep-1, -0x1.fd88da3d12526p-1, -0x1.fa7557f08a517p-1,
    -0x1.f6297cff75cb0p-1, -0x1.f0a7efb9230d7p-1, -0x1.e9f4156c62ddap-1, -0x1.e212104f686e5p-1,
    -0x1.d906bcf328d46p-1, -0x1.ced7af43cc773p-1, -0x1.c38b2f180bdb1p-1, -0x1.b728345196e3ep-1,
    -0x1.a9b66290ea1a3p-1, -0x1.9b3e047f38741p-1, -0x1.8bc806b151741p-1, -0x1.7b5df226aafafp-1,
    -0x1.6a09e667f3bcdp-1, -0x1.57d69348ceca0p-1, -0x1.44cf325091dd6p-1, -0x1.30ff7fce17035p-1,
    -0x1.1c73b39ae68c8p-1, -0x1.073879922ffeep-1, -0x1.e2b5d3806f63bp-2, -0x1.b5d1009e15cc0p-2,
    -0x1.87de2a6aea963p-2, -0x1.58f9a75ab1fddp-2, -0x1.294062ed59f06p-2, -0x1.f19f97b215f1bp-3,
    -0x1.8f8b83c69a60bp-3, -0x1.2c8106e8e613ap-3, -0x1.917a6bc29b42cp-4, -0x1.91f65f10dd814p-5,
    +0x0.0000000000000p+0, +0x1.91f65f10dd814p-5, +0x1.917a6bc29b42cp-4, +0x1.2c8106e8e613ap-3,
    +0x1.8f8b83c69a60bp-3, +0x1.f19f97b215f1bp-3, +0x1.294062ed59f06p-2, +0x1.58f9a75ab1fddp-2,
    +0x1.87de2a6aea963p-2, +0x1.b5d1009e15cc0p-2, +0x1.e2b5d3806f63bp-2, +0x1.073879922ffeep-1,
    +0x1.1c73b39ae68c8p-1, +0x1.30ff7fce17035p-1, +0x1.44cf325091dd6p-1, +0x1.57d69348ceca0p-1,
    +0x1.6a09e667f3bcdp-1, +0x1.7b5df226aafafp-1, +0x1.8bc806b151741p-1, +0x1.9b3e047f38741p-1,
    +0x1.a9b66290ea1a3p-1, +0x1.b728345196e3ep-1, +0x1.c38b2f180bdb1p-1, +0x1.ced7af43cc773p-1,
    +0x1.d906bcf328d46p-1, +0x1.e212104f686e5p-1, +0x1.e9f4156c62ddap-1, +0x1.f0a7efb9230d7p-1,
    +0x1.f6297cff75cb0p-1, +0x1.fa7557f08a517p-1, +0x1.fd88da3d12526p-1, +0x1.ff621e3796d7ep-1,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.921fb54442d6fp+1,  // r^1
    -0x1.4abbce66f09f8p+2,  // r^3
    +0x1.466d12731fec9p+1,  // r^5
};
alignas(64) inline constexpr double kScalarPolynomial1[] = {
    -0x1.3bd3cc999bfd7p+2,  // r^2
    +0x1.03c017bb7ee22p+2,  // r^4
};
inline constexpr Fit kScalarFit = {
    .tables = {kScalarSines},
    .polynomials = {{kScalarPolynomial0, 3}, {kScalarPolynomial1, 2}},
    .guard = 128,
    .precise = true,
};

// The vector kernel, with b = 1 and n = 1.
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.921fb54442b7dp+1,  // r^1
    -0x1.4abbce62462eap+2,  // r^3
    +0x1.466bc66ce37f3p+1,  // r^5
    -0x1.32d2c929c7580p-1,  // r^7
    +0x1.5076ee0fb1dacp-4,  // r^9
    -0x1.e29415f8da101p-8,  // r^11
    +0x1.d49c71f56e867p-12,  // r^13
};
inline constexpr Fit kVectorFit = {
    .polynomials = {{kVectorPolynomial0, 7}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 128);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x4abc28b5, 0x30ffdc14, 0x30ffdc14};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::sinpi_p32
