// Stated binary64 results. Exact and special ones are those of IEEE 754 and C23, and the others are from mpmath.
#include "binary64.hpp"

#include <cfloat>

namespace halfulp::test::binary64 {
namespace {

constexpr double kInf = HUGE_VAL;
constexpr double kNan = std::numeric_limits<double>::quiet_NaN();

// Alone, and in a run long enough for every loop. The list is in the order nearest, up, down, zero.
void expect_by_mode(const std::string& names, Point x, std::array<double, 4> y, int flags = 0) {
  for_each_backend(names, [&](const Backend& backend) {
    for (const size_t count : {1, 2, 39}) {
      for (const check::Mode mode : check::kAllModes) {
        const Outcome outcome = backend(Inputs(count, x), mode);
        ASSERT_EQ(std::pair(outcome.y, outcome.flags & ~FE_UNDERFLOW), std::pair(Results(count, bits(y[mode])), flags))
            << x[0] << " " << x[1] << " " << check::kModeNames[mode];
      }
    }
  });
}

void expect_exact(const std::string& names, Point x, double y, int flags = 0) {
  expect_by_mode(names, x, {y, y, y, y}, flags);
}

void expect_overflow(const std::string& names, Point x) {
  expect_by_mode(names, x, {kInf, kInf, DBL_MAX, DBL_MAX}, FE_OVERFLOW);
}

// The result is between `below` and the next double.
enum Nearer { kNearerToIt, kNearerToNext };
void expect_above(const std::string& names, Point x, double below, Nearer nearer) {
  const double next = std::nextafter(below, kInf);
  expect_by_mode(names, x, {nearer == kNearerToIt ? below : next, next, below, below < 0 ? next : below});
}

TEST(Binary64, ExactResultsAreExactInEveryMode) {
  expect_exact("exp10", {22}, 1e22);
  expect_exact("log10", {1e22}, 22);
  expect_exact("cbrt", {-27}, -3);
  expect_exact("tgamma", {23}, 1124000727777607680000.0);
  expect_exact("hypot", {3, 4}, 5);
  expect_exact("hypot", {0x3p-1074, -0x4p-1074}, 0x5p-1074);
  expect_exact("pow", {9, 1.5}, 27);
  expect_exact("pow", {-0.5, 1073}, -0x1p-1073);
  expect_exact("exp2", {-1074}, DBL_TRUE_MIN);
  expect_exact("log2", {DBL_TRUE_MIN}, -1074);
  expect_exact("rsqrt", {DBL_TRUE_MIN}, 0x1p537);
  expect_exact("exp2m1", {53}, 0x1p53 - 1);
  expect_exact("log10p1", {999}, 3);
  expect_exact("sinpi", {2.5}, 1);
  expect_exact("atanpi tanpi", {-0.0}, -0.0);
  expect_exact("atan2pi", {-7, -7}, -0.75);
  expect_exact("log log2 log10 acos acosh acospi lgamma", {1}, 0);
}

TEST(Binary64, TiesGoToEven) {
  expect_above("pow", {10, 23}, 1e23, kNearerToIt);
  expect_above("exp10", {23}, 1e23, kNearerToIt);
  expect_above("pow", {0x1p27 - 1, 2}, 0x1p54 - 0x1p28, kNearerToIt);
  expect_above("exp2m1", {54}, 0x1p54 - 2, kNearerToNext);
  expect_above("exp2", {-1075}, 0, kNearerToIt);
}

TEST(Binary64, SpecialValuesAndTheirFlags) {
  expect_exact("sin tan asin atan sinh tanh asinh atanh expm1 log1p erf cbrt sinpi", {-0.0}, -0.0);
  expect_exact("sinpi", {-0x1p60}, -0.0);
  expect_exact("cospi", {-1.5}, 0);
  expect_exact("log log2 log10 rsqrt tgamma", {-0.0}, -kInf, FE_DIVBYZERO);
  expect_exact("log1p log2p1 log10p1 atanh", {-1}, -kInf, FE_DIVBYZERO);
  expect_exact("lgamma", {-3}, kInf, FE_DIVBYZERO);
  expect_exact("log log1p rsqrt asin acos acosh atanh tgamma", {-2}, kNan, FE_INVALID);
  expect_exact("sin cos tan sinpi cospi tanpi", {kInf}, kNan, FE_INVALID);
  expect_exact("exp exp2 exp10", {-kInf}, 0);
  expect_exact("exp expm1 log sinh cosh asinh acosh cbrt tgamma lgamma", {kInf}, kInf);
  expect_exact("pow", {1, kNan}, 1);
  expect_exact("pow", {-8, 0.5}, kNan, FE_INVALID);
  expect_exact("pow", {-0.0, -3}, -kInf, FE_DIVBYZERO);
  expect_exact("hypot", {kNan, -kInf}, kInf);
  expect_overflow("hypot pow", {DBL_MAX, DBL_MAX});
}

TEST(Binary64, HugeAnglesAndAnglesNearMultiplesOfHalfPi) {
  expect_above("sin", {1e+300}, -0x1.a2c16b010e386p-1, kNearerToNext);
  expect_above("cos", {0x1.6ac5b262ca1ffp+849}, -0x1.14ae72e6ba22fp-61, kNearerToIt);
  expect_above("tan", {0x1.6ac5b262ca1ffp+849}, -0x1.d9ba9a7975636p+60, kNearerToIt);
  expect_above("sin", {0x1.921fb54442d18p+1}, 0x1.1a62633145c06p-53, kNearerToNext);
  expect_above("tan", {0x1.921fb54442d18p+0}, 0x1.d02967c31cdb4p+53, kNearerToNext);
  expect_above("cos", {0x1.fffffffffffffp+1023}, -0x1.fffe62ecfab76p-1, kNearerToNext);
}

TEST(Binary64, SubnormalArgumentsAndResults) {
  expect_above("log", {5e-324}, -0x1.74385446d71c4p+9, kNearerToNext);
  expect_above("cbrt", {1e-320}, 0x1.94c7f15ef7ddfp-355, kNearerToIt);
  expect_above("rsqrt", {1.5e-323}, 0x1.279a74590331cp+536, kNearerToIt);
  expect_above("exp", {-740.0}, 0x0.0000000000054p-1022, kNearerToNext);
  expect_above("exp", {-708.4}, 0x0.ff15b469edf88p-1022, kNearerToNext);
  expect_above("erfc", {27.0}, 0x0.0000000019e0fp-1022, kNearerToIt);
  expect_above("tgamma", {-175.5}, 0x0.000000000a69fp-1022, kNearerToNext);
  expect_above("pow", {0.3, 600.0}, 0x0.00000e212a1dap-1022, kNearerToIt);
  expect_above("atan2", {1e-300, 1e+20}, 0x0.00000000007e8p-1022, kNearerToIt);
  expect_above("hypot", {1e-320, 2e-320}, 0x0.00000000011adp-1022, kNearerToNext);
  expect_above("sinpi", {1e-320}, 0x0.00000000018d6p-1022, kNearerToNext);
}

TEST(Binary64, TheLastInputBeforeOverflow) {
  expect_above("exp", {0x1.62e42fefa39efp+9}, 0x1.fffffffffff2ap+1023, kNearerToIt);
  expect_overflow("exp", {0x1.62e42fefa39f0p+9});
  expect_above("cosh", {0x1.633ce8fb9f87dp+9}, 0x1.ffffffffffd3ap+1023, kNearerToNext);
  expect_overflow("cosh", {0x1.633ce8fb9f87ep+9});
  expect_above("tgamma", {0x1.573fae561f647p+7}, 0x1.ffffffffffe50p+1023, kNearerToNext);
  expect_overflow("tgamma", {0x1.573fae561f648p+7});
}

TEST(Binary64, ResultsThatHugABoundaryOrCancel) {
  expect_above("exp", {0x1.0000000000000p-53}, 0x1.0000000000000p+0, kNearerToNext);
  expect_above("exp", {-1e-300}, 0x1.fffffffffffffp-1, kNearerToNext);
  expect_above("sin", {1e-200}, 0x1.87e92154ef7abp-665, kNearerToNext);
  expect_above("cos", {0x1.0000000000000p-27}, 0x1.fffffffffffffp-1, kNearerToNext);
  expect_above("tanh", {500.0}, 0x1.fffffffffffffp-1, kNearerToNext);
  expect_above("erf", {20.0}, 0x1.fffffffffffffp-1, kNearerToNext);
  expect_above("hypot", {1.0, 1e-300}, 0x1.0000000000000p+0, kNearerToIt);
  expect_above("atan2", {1e-150, 1.0}, 0x1.a2fe76a3f9474p-499, kNearerToNext);
  expect_above("pow", {0x1.0000000000001p+0, 0.5}, 0x1.0000000000000p+0, kNearerToIt);
  expect_above("pow", {2.0, 1e-300}, 0x1.0000000000000p+0, kNearerToIt);
  expect_above("lgamma", {0x1.0000000000001p+0}, -0x1.2788cfc6fb618p-53, kNearerToNext);
  expect_above("lgamma", {-0x1.3a7fc9600f86cp+1}, 0x1.0323b6d1fe86cp-54, kNearerToNext);
  expect_above("exp", {0x1.b27a1759ae5c7p+2}, 0x1.bbe153e5fef07p+9, kNearerToIt);
}

}  // namespace
}  // namespace halfulp::test::binary64
