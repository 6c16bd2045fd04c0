// Special values and exact results of one binary32 argument. Expected values are those of IEEE 754 and C23 Annex F.
#include "binary32.hpp"

namespace halfulp::test {
namespace {

TEST(Binary32, Zeros) {
  for (const float zero : {0.0F, -0.0F}) {
    expect_exact("sin tan sinpi tanpi asin atan asinpi atanpi sinh tanh asinh atanh expm1 exp2m1 exp10m1", zero, zero);
    expect_exact("log1p log2p1 log10p1 cbrt erf", zero, zero);
    expect_exact("exp exp2 exp10 cos cospi cosh erfc", zero, 1);
    expect_exact("acospi", zero, 0.5F);
    expect_exact("log log2 log10", zero, -kInf, FE_DIVBYZERO);
    expect_exact("rsqrt", zero, std::copysign(kInf, zero), FE_DIVBYZERO);
  }
  expect_exact("log log2 log10 acos acospi acosh", 1, 0);
}

TEST(Binary32, InfinitiesPolesAndDomainErrors) {
  expect_exact("exp exp2 exp10 expm1 exp2m1 exp10m1 log log2 log10 log1p log2p1 log10p1 sinh cosh asinh acosh cbrt",
               kInf, kInf);
  expect_exact("exp exp2 exp10", -kInf, 0);
  expect_exact("expm1 exp2m1 exp10m1 tanh erf", -kInf, -1);
  expect_exact("rsqrt erfc", kInf, 0);
  expect_exact("erfc", -kInf, 2);
  expect_exact("atanpi", -kInf, -0.5F);
  expect_exact("sin cos tan sinpi cospi tanpi asin acos asinpi acospi atanh acosh log log1p rsqrt", -kInf, kNan,
               FE_INVALID);
  expect_exact("log log2 log10 log1p log2p1 log10p1 asin acos atanh acosh rsqrt", -1.5F, kNan, FE_INVALID);
  expect_exact("log1p log2p1 log10p1 atanh", -1, -kInf, FE_DIVBYZERO);
  expect_exact("atanh", 1, kInf, FE_DIVBYZERO);
}

TEST(Binary32, HalfTurnsAtIntegersAndHalves) {
  for (const float n : {1.0F, 2.0F, 3.0F, 4194302.0F, 4194303.0F, 8388609.0F, 16777216.0F, kMax}) {
    const float parity = std::fmod(n, 2.0F) == 0 ? 1 : -1;
    for (const float sign : {1.0F, -1.0F}) {
      expect_exact("sinpi", sign * n, sign * 0.0F);
      expect_exact("cospi", sign * n, parity);
      expect_exact("tanpi", sign * n, sign * parity * 0.0F);
      if (n > 0x1p22F) continue;
      expect_exact("sinpi", sign * (n + 0.5F), sign * parity);
      expect_exact("cospi", sign * (n + 0.5F), 0);
      expect_exact("tanpi", sign * (n + 0.5F), sign * parity * kInf, FE_DIVBYZERO);
    }
  }
}

TEST(Binary32, ExactResults) {
  expect_exact("log10", 1000, 3);
  expect_exact("exp10", 3, 1000);
  expect_exact("exp2", -149, kTiniest);
  expect_exact("log2", kTiniest, -149);
  expect_exact("sinpi", 0.5F, 1);
  expect_exact("tanpi", -0.25F, -1);
  expect_exact("cbrt", -27, -3);
  expect_exact("rsqrt", 4, 0.5F);
  expect_exact("asinpi", 1, 0.5F);
  expect_exact("atanpi", 1, 0.25F);
  expect_exact("exp10m1", 2, 99);
  expect_exact("log2p1", 7, 3);
}

TEST(Binary32, ResultsBesideAFloatFollowTheMode) {
  const float below_one = std::nextafter(1.0F, 0.0F);
  expect_by_mode("exp", kTiniest, {1, std::nextafter(1.0F, 2.0F), 1, 1});
  expect_by_mode("cos", kTiniest, {1, 1, below_one, below_one});
  expect_by_mode("tanh", kMax, {1, 1, below_one, below_one});
  expect_by_mode("sin", -kTiniest, {-kTiniest, -0.0F, -kTiniest, -0.0F});
  expect_by_mode("exp", -1000, {0, kTiniest, 0, 0});
  expect_overflow("exp2", 128);
  expect_overflow("sinh", -1000, -1);
}

// With an unbounded exponent, 2^128 - 1 rounds down to the largest float.
TEST(Binary32, OverflowIsRaisedOnlyIfTheRoundedResultIsTooLarge) {
  expect_by_mode("exp2m1", 128, {kInf, kInf, kMax, kMax}, {FE_OVERFLOW, FE_OVERFLOW, 0, 0});
  expect_overflow("exp2m1", std::nextafter(128.0F, kInf));
}

TEST(Binary32, Gammas) {
  float factorial = 1;
  for (int n = 1; n <= 14; factorial *= static_cast<float>(n++))
    expect_exact("tgamma", static_cast<float>(n), factorial);
  for (const float zero : {0.0F, -0.0F}) expect_exact("tgamma", zero, std::copysign(kInf, zero), FE_DIVBYZERO);
  for (const float pole : {-1.0F, -2.0F, -16777216.0F, -kMax, -kInf}) expect_exact("tgamma", pole, kNan, FE_INVALID);
  for (const float pole : {0.0F, -0.0F, -1.0F, -2.0F, -kMax}) expect_exact("lgamma", pole, kInf, FE_DIVBYZERO);
  expect_exact("lgamma", 1, 0);
  expect_exact("lgamma", 2, 0);
  expect_exact("tgamma lgamma", kInf, kInf);
  expect_exact("lgamma", -kInf, kInf);
  expect_overflow("tgamma", 36);
  expect_overflow("tgamma", -kTiniest, -1);
  expect_overflow("lgamma", kMax);
  expect_by_mode("tgamma", -100.5F, {-0.0F, -0.0F, -kTiniest, -0.0F});
}

TEST(Binary32, TheSignOfGamma) {
  const Patterns x = {bits(3), bits(0), bits(-0.0F), bits(-0.5F), bits(-1.5F), bits(-2.5F), bits(-8388607.5F)};
  for_each_backend("lgamma_r", "f32", [&](const Backend& backend) {
    const Patterns y = backend(x);
    EXPECT_EQ(std::vector<int>(y.begin() + 7, y.end()), (std::vector{1, 1, -1, -1, 1, -1, 1}));
  });
}

}  // namespace
}  // namespace halfulp::test
