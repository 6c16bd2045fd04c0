// The contract for binary32. Expected values are those of IEEE 754 and C23 Annex F.
#include <halfulp/halfulp.h>

#include <cerrno>
#include <cmath>
#include <sstream>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

#include "support.hpp"

namespace halfulp::test {
namespace {

constexpr float kInf = std::numeric_limits<float>::infinity();
constexpr float kNan = std::numeric_limits<float>::quiet_NaN();
constexpr float kMax = std::numeric_limits<float>::max();
constexpr float kTiniest = std::numeric_limits<float>::denorm_min();
constexpr int kSpecified = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;

struct Outcome {
  Patterns y;
  int flags;
};

Outcome run(const Backend& backend, const Patterns& x, check::Mode mode = check::kNearest) {
  std::feclearexcept(FE_ALL_EXCEPT);
  Patterns y = backend(x, mode);
  return {y, std::fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT)};
}

// For each of the space-separated functions, in every mode.
void expect_exact(const std::string& names, float x, float y, int flags = 0) {
  std::istringstream words(names);
  for (std::string name; words >> name;) {
    for_each_backend(name, "f32", [&](const Backend& backend) {
      for (const check::Mode mode : check::kAllModes) {
        const Outcome outcome = run(backend, {bits(x)}, mode);
        EXPECT_EQ(outcome.y[0], bits(y)) << "x = " << x << ", " << check::kModeNames[mode];
        EXPECT_EQ(outcome.flags & kSpecified, flags) << "x = " << x;
      }
    });
  }
}

void expect_by_mode(const char* name, float x, std::array<float, 4> nearest_up_down_zero, int flags = 0) {
  for_each_backend(name, "f32", [&](const Backend& backend) {
    for (const check::Mode mode : check::kAllModes) {
      const Outcome outcome = run(backend, {bits(x)}, mode);
      EXPECT_EQ(outcome.y[0], bits(nearest_up_down_zero[mode])) << "x = " << x << ", " << check::kModeNames[mode];
      EXPECT_EQ(outcome.flags & kSpecified, flags);
    }
  });
}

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
  expect_by_mode("exp2", 128, {kInf, kInf, kMax, kMax}, FE_OVERFLOW);
  expect_by_mode("sinh", -1000, {-kInf, -kMax, -kInf, -kMax}, FE_OVERFLOW);
}

TEST(Binary32, NansKeepSignAndPayloadAndOnlySignallingOnesRaise) {
  for_each_backend("", "f32", [](const Backend& backend) {
    const Outcome quiet = run(backend, {0x7fc12345, 0xffc00001});
    EXPECT_EQ(quiet.y, (Patterns{0x7fc12345, 0xffc00001}));
    EXPECT_EQ(quiet.flags, 0);
    const Outcome signalling = run(backend, {0xff812345});
    EXPECT_EQ(signalling.y[0], 0xffc12345);
    EXPECT_EQ(signalling.flags, FE_INVALID);
  });
}

TEST(Binary32, NearBoundaryInputs) {
  for_each_backend("", "", [](const Backend& backend) {
    Patterns x;
    for (const check::NearBoundary& known : backend.function.checks.near_boundary) x.push_back(known.input);
    ASSERT_GT(x.size(), 5U);
    for (const check::Mode mode : check::kAllModes) {
      const Patterns y = backend(x, mode);
      for (size_t i = 0; i < x.size(); ++i)
        EXPECT_EQ(y[i], backend.function.checks.near_boundary[i].results[mode]) << std::hex << x[i];
    }
  });
}

TEST(Binary32, AnArrayRaisesTheUnionOfItsElementsFlags) {
  const Patterns pool = sample(600);
  for_each_backend("", "f32", [&](const Backend& backend) {
    for (size_t first = 0; first + 3 <= pool.size(); first += 3) {
      const Patterns x(&pool[first], &pool[first] + 3);
      int each = 0;
      for (const uint32_t one : x) each |= run({backend.function, detail::kScalar}, {one}).flags;
      ASSERT_EQ(run(backend, x).flags & kSpecified, each & kSpecified) << std::hex << x[0];
    }
  });
}

TEST(Binary32, UnderflowIsRaisedForTinyResultsOnly) {
  const Patterns pool = sample(1500);
  for_each_backend("", "f32", [&](const Backend& backend) {
    for (const uint32_t x : pool) {
      const Outcome up = run(backend, {x}, check::kUp);
      const uint32_t size = up.y[0] & 0x7fffffff;
      if (std::isnormal(std::bit_cast<float>(x)) && size > 0x01000000) {
        ASSERT_EQ(up.flags & FE_UNDERFLOW, 0) << std::hex << x;
      } else if (backend.isa == detail::kScalar && size < 0x007fffff && up.y != backend({x}, check::kDown)) {
        ASSERT_NE(up.flags & FE_UNDERFLOW, 0) << std::hex << x;
      }
    }
  });
}

TEST(Binary32, ModeFlagsAndErrnoAreLeftAlone) {
  for_each_backend("", "", [](const Backend& backend) {
    Patterns x = sample(100);
    for (const check::NearBoundary& known : backend.function.checks.near_boundary) x.push_back(known.input);
    const check::ScopedMode scope(check::kUp);
    std::feraiseexcept(FE_ALL_EXCEPT);
    errno = EILSEQ;
    backend.function.backends[backend.isa](x.data(), x.data(), x.size());
    EXPECT_EQ(errno, EILSEQ);
    EXPECT_EQ(std::fetestexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
    EXPECT_EQ(std::fegetround(), FE_UPWARD);
  });
}

void flush_subnormals() {
#if defined(__x86_64__)
  _mm_setcsr(_mm_getcsr() | 0x8040);
#elif defined(__aarch64__)
  __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1U << 24);
#endif
}

TEST(Binary32, FlushToZeroChangesNoNormalResultAndNoPosit) {
  const Patterns x = sample(4000);
  for_each_backend("", "", [&](const Backend& backend) {
    const Patterns plain = backend(x);
    flush_subnormals();
    const Patterns flushed = backend(x);
    std::fesetenv(FE_DFL_ENV);
    for (size_t i = 0; i < x.size(); ++i) {
      const bool normal = std::isnormal(std::bit_cast<float>(x[i])) && std::isnormal(std::bit_cast<float>(plain[i]));
      ASSERT_TRUE(flushed[i] == plain[i] || (!normal && backend.function.format == "f32")) << std::hex << x[i];
    }
  });
}

TEST(Binary32, AFlushedArgumentGivesItsOwnResultOrThatOfZero) {
  for_each_backend("", "f32", [&](const Backend& backend) {
    for (const uint32_t x : {0x00000001U, 0x007fffffU, 0x80000001U, 0x807fffffU}) {
      const Patterns plain = backend({x, x & 0x80000000});
      flush_subnormals();
      const uint32_t flushed = backend({x})[0];
      std::fesetenv(FE_DFL_ENV);
      EXPECT_TRUE(flushed == plain[0] || flushed == plain[1]) << std::hex << x << " gives " << flushed;
    }
  });
}

}  // namespace
}  // namespace halfulp::test
