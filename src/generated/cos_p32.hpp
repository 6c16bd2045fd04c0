// halfulp generate cos --format p32 --out src/generated
// Generated, and checked on every input. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// scalar: degree 5 and 4, 208 table entries, r from -0.00784 to 0.00778.
//   Largest error seen 172, guard 128, hard cases 5871 (left to the precise form).
// vector: degree 13, 48 table entries, r from -0.502 to 0.498.
//   Largest error seen 545, guard 512, hard cases 36619 (left to the precise form).
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::cos_p32 {

// Thresholds: the kernels serve these magnitudes, and the edge rule all others.
inline constexpr Spans kCallSpans = {
    .positive = {.smallest = 0x1.000001p-14, .largest = 0x1p+120},  // 6.10351599e-05 to 1.329228e+36
    .negative = {.smallest = 0x1.000001p-14, .largest = 0x1p+120},  // 6.10351599e-05 to 1.329228e+36
};
inline constexpr Spans kArraySpans = {
    .positive = {.smallest = 0x1.000001p-14, .largest = 0x1p+120},  // 6.10351599e-05 to 1.329228e+36
    .negative = {.smallest = 0x1.000001p-14, .largest = 0x1p+120},  // 6.10351599e-05 to 1.329228e+36
};

// The scalar kernel, with b = 1 and n = 64.
// Entry x is cospi(x/n).
alignas(64) inline constexpr double kScalarSines[] = {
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
    +0x1.0000000000000p+0, +0x1.ff621e3796d7ep-1, +0x1.fd88da3d12526p-1, +0x1.fa7557f08a517p-1,
    +0x1.f6297cff75cb0p-1, +0x1.f0a7efb9230d7p-1, +0x1.e9f4156c62ddap-1, +0x1.e212104f686e5p-1,
    +0x1.d906bcf328d46p-1, +0x1.ced7af43cc773p-1, +0x1.c38b2f180bdb1p-1, +0x1.b728345196e3ep-1,
    +0x1.a9b66290ea1a3p-1, +0x1.9b3e047f38741p-1, +0x1.8bc806b151741p-1, +0x1.7b5df226aafafp-1,
    +0x1.6a09e667f3bcdp-1, +0x1.57d69348ceca0p-1, +0x1.44cf325091dd6p-1, +0x1.30ff7fce17035p-1,
    +0x1.1c73b39ae68c8p-1, +0x1.073879922ffeep-1, +0x1.e2b5d3806f63bp-2, +0x1.b5d1009e15cc0p-2,
    +0x1.87de2a6aea963p-2, +0x1.58f9a75ab1fddp-2, +0x1.294062ed59f06p-2, +0x1.f19f97b215f1bp-3,
    +0x1.8f8b83c69a60bp-3, +0x1.2c8106e8e613ap-3, +0x1.917a6bc29b42cp-4, +0x1.91f65f10dd814p-5,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8).
alignas(64) inline constexpr double kScalarTurnsHigh[] = {
    +0x1.45f306dc9c883p-2, +0x1.45f306dc9c883p-2, +0x1.f306dc9c882a5p-10, -0x1.f246c6efab581p-19,
    -0x1.236377d5ac07bp-26, +0x1.391054a7f09d6p-35, +0x1.1054a7f09d5f4p-43, +0x1.529fc2757d1f5p-53,
    -0x1.ac07b1505c159p-58, -0x1.ec54170565912p-72, +0x1.3abe8fa9a6ee0p-76, -0x1.505c1596447e5p-82,
    -0x1.70565911f924fp-92, -0x1.596447e493ad5p-102, -0x1.96447e493ad4dp-106, +0x1.bb81b6c52b328p-114,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high.
alignas(64) inline constexpr double kScalarTurnsMiddle[] = {
    -0x1.6b01ec5417056p-56, -0x1.6b01ec5417056p-56, +0x1.fc2757d1f534ep-65, +0x1.3abe8fa9a6ee0p-76,
    -0x1.505c1596447e5p-82, -0x1.70565911f924fp-92, +0x1.f534ddc0db629p-97, +0x1.a6ee06db14acdp-108,
    -0x1.911f924eb5336p-112, +0x1.b6c52b3278872p-130, +0x1.b6c52b3278872p-130, +0x1.b14acc9e21c82p-136,
    +0x1.2b32788720840p-146, +0x1.93c439041fe51p-157, +0x1.3c439041fe516p-161, -0x1.de37df00d74e3p-168,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high - turns_middle.
alignas(64) inline constexpr double kScalarTurnsLow[] = {
    -0x1.6447e493ad4cep-110, -0x1.6447e493ad4cep-110, -0x1.1f924eb53361ep-120, +0x1.b6c52b3278872p-130,
    +0x1.b14acc9e21c82p-136, +0x1.2b32788720840p-146, +0x1.664f10e4107f9p-151, -0x1.8778df7c035d4p-162,
    -0x1.de37df00d74e3p-168, +0x1.07f9458eaf7afp-187, +0x1.07f9458eaf7afp-187, +0x1.fe5163abdebbcp-193,
    -0x1.ae9c5421443aap-201, +0x1.8eaf7aef1586ep-211, +0x1.d5ef5de2b0db9p-216, +0x1.7bd778ac36e49p-222,
};
alignas(64) inline constexpr double kScalarPolynomial0[] = {
    +0x1.921fb54442d98p+1,  // r^1
    -0x1.4abbce62d11bfp+2,  // r^3
    +0x1.466a4a33d21eap+1,  // r^5
};
alignas(64) inline constexpr double kScalarPolynomial1[] = {
    -0x1.3bd3cc9997858p+2,  // r^2
    +0x1.03c013dd4da0dp+2,  // r^4
};
inline constexpr Fit kScalarFit = {
    .tables = {kScalarSines, kScalarTurnsHigh, kScalarTurnsMiddle, kScalarTurnsLow},
    .polynomials = {{kScalarPolynomial0, 3}, {kScalarPolynomial1, 2}},
    .guard = 128,
    .precise = true,
};

// The vector kernel, with b = 1 and n = 1.
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8).
alignas(64) inline constexpr double kVectorTurnsHigh[] = {
    +0x1.45f306dc9c883p-2, +0x1.45f306dc9c883p-2, +0x1.f306dc9c882a5p-10, -0x1.f246c6efab581p-19,
    -0x1.236377d5ac07bp-26, +0x1.391054a7f09d6p-35, +0x1.1054a7f09d5f4p-43, +0x1.529fc2757d1f5p-53,
    -0x1.ac07b1505c159p-58, -0x1.ec54170565912p-72, +0x1.3abe8fa9a6ee0p-76, -0x1.505c1596447e5p-82,
    -0x1.70565911f924fp-92, -0x1.596447e493ad5p-102, -0x1.96447e493ad4dp-106, +0x1.bb81b6c52b328p-114,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high.
alignas(64) inline constexpr double kVectorTurnsMiddle[] = {
    -0x1.6b01ec5417056p-56, -0x1.6b01ec5417056p-56, +0x1.fc2757d1f534ep-65, +0x1.3abe8fa9a6ee0p-76,
    -0x1.505c1596447e5p-82, -0x1.70565911f924fp-92, +0x1.f534ddc0db629p-97, +0x1.a6ee06db14acdp-108,
    -0x1.911f924eb5336p-112, +0x1.b6c52b3278872p-130, +0x1.b6c52b3278872p-130, +0x1.b14acc9e21c82p-136,
    +0x1.2b32788720840p-146, +0x1.93c439041fe51p-157, +0x1.3c439041fe516p-161, -0x1.de37df00d74e3p-168,
};
// Entry x is 1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high - turns_middle.
alignas(64) inline constexpr double kVectorTurnsLow[] = {
    -0x1.6447e493ad4cep-110, -0x1.6447e493ad4cep-110, -0x1.1f924eb53361ep-120, +0x1.b6c52b3278872p-130,
    +0x1.b14acc9e21c82p-136, +0x1.2b32788720840p-146, +0x1.664f10e4107f9p-151, -0x1.8778df7c035d4p-162,
    -0x1.de37df00d74e3p-168, +0x1.07f9458eaf7afp-187, +0x1.07f9458eaf7afp-187, +0x1.fe5163abdebbcp-193,
    -0x1.ae9c5421443aap-201, +0x1.8eaf7aef1586ep-211, +0x1.d5ef5de2b0db9p-216, +0x1.7bd778ac36e49p-222,
};
alignas(64) inline constexpr double kVectorPolynomial0[] = {
    +0x1.921fb54442b67p+1,  // r^1
    -0x1.4abbce6245803p+2,  // r^3
    +0x1.466bc66ca2911p+1,  // r^5
    -0x1.32d2c917fb340p-1,  // r^7
    +0x1.5076e9a5de8fcp-4,  // r^9
    -0x1.e29313cb6220fp-8,  // r^11
    +0x1.d4865544b02cdp-12,  // r^13
};
inline constexpr Fit kVectorFit = {
    .tables = {nullptr, kVectorTurnsHigh, kVectorTurnsMiddle, kVectorTurnsLow},
    .polynomials = {{kVectorPolynomial0, 7}},
    .guard = 512,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kScalarFit, 128);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0xc653c7b5, 0x561a155b, 0x561a155b};
  static constexpr FunctionData kData = {kCallSpans, kArraySpans, &kScalarFit, &kVectorFit, &kVectorFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::cos_p32
