// Special values, exact results and ties of two arguments. Expected values are those of C23 Annex F, of the Posit
// Standard, and of integer arithmetic.
#include <halfulp/posit32.hpp>

#include "binary32.hpp"

namespace halfulp::test {
namespace {

TEST(Pow, ZerosAndInfinities) {
  for (const float any : {0.0F, -0.0F, kTiniest, -0.5F, 1.0F, -1.0F, 3.0F, -kMax, kInf, -kInf, kNan}) {
    expect_exact("pow", {any, 0.0F}, 1);
    expect_exact("pow", {any, -0.0F}, 1);
    expect_exact("pow", {1, any}, 1);
  }
  for (const float sign : {1.0F, -1.0F}) {
    for (const float b : {kTiniest, 0.5F, 1.0F, 2.0F, 3.0F, 16777215.0F, 16777216.0F, kMax, kInf}) {
      const float kept = std::isfinite(b) && std::fmod(b, 2.0F) == 1 ? sign : 1;
      expect_exact("pow", {sign * 0.0F, b}, kept * 0.0F);
      expect_exact("pow", {sign * 0.0F, -b}, kept * kInf, std::isfinite(b) ? FE_DIVBYZERO : 0);
      expect_exact("pow", {sign * kInf, b}, kept * kInf);
      expect_exact("pow", {sign * kInf, -b}, kept * 0.0F);
    }
    expect_exact("pow", {-1, sign * kInf}, 1);
    expect_exact("pow", {sign * 0.5F, kInf}, 0);
    expect_exact("pow", {sign * 0.5F, -kInf}, kInf);
    expect_exact("pow", {sign * 2, kInf}, kInf);
    expect_exact("pow", {sign * 2, -kInf}, 0);
  }
}

TEST(Pow, NegativeBases) {
  expect_exact("pow", {-2, 3}, -8);
  expect_exact("pow", {-2, -2}, 0.25F);
  expect_exact("pow", {-1, 16777215}, -1);
  expect_exact("pow", {-1, kMax}, 1);
  for (const float b : {kTiniest, 0.5F, -1.5F, 8388607.5F}) expect_exact("pow", {-4, b}, kNan, FE_INVALID);
  expect_overflow("pow", {-2, 16777215}, -1);
  expect_overflow("pow", {-2, kMax});
  expect_by_mode("pow", {-2, -16777215}, {-0.0F, -0.0F, -kTiniest, -0.0F});
}

TEST(Pow, ExactResultsAndTies) {
  expect_exact("pow", {9, 1.5F}, 27);
  expect_exact("pow", {10, 10}, 1e10F);
  expect_exact("pow", {6561, 0.375F}, 27);
  expect_exact("pow", {0.25F, 74.5F}, kTiniest);
  expect_exact("pow", {kTiniest, 1}, kTiniest);
  expect_exact("pow", {kMax, 1}, kMax);
  expect_by_mode("pow", {4097, 2}, {16785408.0F, 16785410.0F, 16785408.0F, 16785408.0F});
  expect_by_mode("pow", {259 * 259, 1.5F}, {17373980.0F, 17373980.0F, 17373978.0F, 17373978.0F});
  expect_by_mode("pow", {2, -150}, {0, kTiniest, 0, 0});
  expect_by_mode("pow", {0x3p-50F, 3}, {14 * kTiniest, 14 * kTiniest, 13 * kTiniest, 13 * kTiniest});
  expect_by_mode("pow", {3, kTiniest}, {1, std::nextafter(1.0F, 2.0F), 1, 1});
  expect_overflow("pow", {2, 128});
}

TEST(Atan2, AxesAndDiagonals) {
  constexpr float kBelowPi = 0x1.921fb4p1F;
  constexpr float kAbovePi = 0x1.921fb6p1F;
  for (const float sign : {1.0F, -1.0F}) {
    for (const float size : {0.0F, kTiniest, 1.0F, kMax, kInf}) {
      expect_exact("atan2 atan2pi", {sign * 0.0F, size}, sign * 0.0F);
      expect_exact("atan2pi", {sign * 0.0F, -size}, sign);
      if (size == 0) continue;
      expect_exact("atan2pi", {sign * size, -0.0F}, sign * 0.5F);
      expect_exact("atan2pi", {sign * size, size}, sign * 0.25F);
      expect_exact("atan2pi", {sign * size, -size}, sign * 0.75F);
    }
    expect_exact("atan2 atan2pi", {sign * kMax, kInf}, sign * 0.0F);
    expect_exact("atan2pi", {sign * kInf, -kMax}, sign * 0.5F);
  }
  expect_by_mode("atan2", {0, -0.0F}, {kAbovePi, kAbovePi, kBelowPi, kBelowPi});
  expect_by_mode("atan2", {-kInf, kInf}, {-kAbovePi / 4, -kBelowPi / 4, -kAbovePi / 4, -kBelowPi / 4});
}

TEST(Atan2, ResultsBesideAFloatFollowTheMode) {
  const float below = std::nextafter(0x1p-60F, 0.0F);
  expect_by_mode("atan2", {0x3p-60F, 3}, {0x1p-60F, 0x1p-60F, below, below});
  expect_by_mode("atan2", {3 * kTiniest, 2}, {kTiniest, 2 * kTiniest, kTiniest, kTiniest});
  expect_by_mode("atan2 atan2pi", {kTiniest, kMax}, {0, kTiniest, 0, 0});
  expect_by_mode("atan2pi", {kMax, -kTiniest}, {0.5F, std::nextafter(0.5F, 1.0F), 0.5F, 0.5F});
}

TEST(Hypot, NothingOverflowsOrUnderflowsOnTheWay) {
  for (const float scale : {kTiniest, 1.0F, 0x1p125F}) expect_exact("hypot", {-3 * scale, 4 * scale}, 5 * scale);
  expect_exact("hypot", {-0.0F, -0.0F}, 0);
  expect_exact("hypot", {0, -kMax}, kMax);
  expect_exact("hypot", {-kInf, kNan}, kInf);
  expect_exact("hypot", {kNan, kInf}, kInf);
  expect_by_mode("hypot", {kMax, kTiniest}, {kMax, kInf, kMax, kMax}, {0, FE_OVERFLOW, 0, 0});
  expect_overflow("hypot", {kMax, kMax});
  // The triangle 3, 4, 5 times 3355445 has a long side of 25 bits.
  expect_by_mode("hypot", {10066335, 13421780}, {16777224.0F, 16777226.0F, 16777224.0F, 16777224.0F});
}

TEST(TwoArguments, TheFirstNanComesBackAndASignallingOneIsNeverIgnored) {
  const auto signalling = std::bit_cast<float>(0xff800005);
  const auto quieted = std::bit_cast<float>(0xffc00005);
  expect_exact("pow atan2 atan2pi hypot", {quieted, kNan}, quieted);
  expect_exact("pow atan2 atan2pi hypot", {kNan, signalling}, kNan, FE_INVALID);
  expect_exact("pow", {1, signalling}, quieted, FE_INVALID);
  expect_exact("pow", {signalling, 0}, quieted, FE_INVALID);
  expect_exact("hypot", {kInf, signalling}, quieted, FE_INVALID);
}

void expect_posit(const char* name, double a, double b, double y) {
  for_each_backend(name, "p32", [&](const Backend& backend) {
    const Patterns x = rows_of({posit32(a).bits(), posit32(b).bits()}, 1, 112, [](size_t) { return 0; });
    for (const check::Mode mode : check::kAllModes)
      EXPECT_EQ(backend(x, mode), Patterns(112, posit32(y).bits())) << a << ", " << b;
  });
}

TEST(TwoArguments, PositsSaturateAndHaveNoValueAtTheOrigin) {
  for (const char* name : {"pow", "atan2", "atan2pi"}) expect_posit(name, 0, 0, kNan);
  expect_posit("hypot", 0, 0, 0);
  expect_posit("pow", 0, -1, kNan);
  expect_posit("pow", -2, 0.5, kNan);
  expect_posit("pow", 0, 2, 0);
  expect_posit("pow", 7, 0, 1);
  expect_posit("pow", -7, 0, 1);
  expect_posit("pow", -2, 1001, -0x1p120);
  expect_posit("pow", 2, -0x1p120, 0x1p-120);
  expect_posit("pow", 2, 118, 0x1p116);  // a tie on the bit pattern
  expect_posit("atan2", 0x1p-120, 0x1p120, 0x1p-120);
  expect_posit("atan2pi", 0, -1, 1);
  expect_posit("hypot", 5, -12, 13);
}

}  // namespace
}  // namespace halfulp::test
