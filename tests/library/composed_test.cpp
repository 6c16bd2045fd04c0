// The complex and Bessel functions, the further powers and the inverses of erf. Expected values are exact, or from
// mpmath.
#include <halfulp/halfulp.hpp>

#include "check/composed_inputs.hpp"
#include "flush_to_zero.hpp"
#include "support.hpp"

namespace halfulp::test {
namespace {

using Inputs = std::vector<check::Input>;

auto composed_functions(check::Forms forms = check::kPlain) {
  return functions_where(forms,
                         [](const check::Listed& function) { return function.is_composed && !function.is_further(); });
}

template <class Visit>
void for_each_composed(check::Forms forms, Visit visit) {
  for (const check::Shipped& function : composed_functions(forms)) {
    for (int isa = 0; isa < detail::kIsaCount; ++isa) {
      if (!function.backends[isa]) continue;
      SCOPED_TRACE(function.name + " " + function.format + " " + detail::kIsaNames[isa]);
      visit(function, static_cast<detail::Isa>(isa));
    }
  }
}

TEST(Composed, EveryFormHasTheOraclesFingerprints) {
  ASSERT_FALSE(composed_functions().empty());
  for (const check::Forms forms : {check::kPlain, check::kRoundedCalls, check::kRoundedArrays, check::kUnfusedCalls}) {
    for_each_composed(forms, [&](const check::Shipped& function, detail::Isa isa) {
      ASSERT_EQ(function.chunks(), 1U);
      for (const check::Mode mode : check::kAllModes) {
        // The other forms run the same code in each directed mode.
        if (forms != check::kPlain && mode > check::kUp) break;
        EXPECT_TRUE(function.matches_fingerprint({&isa, 1}, mode, 0)) << forms << " " << check::kModeNames[mode];
      }
    });
  }
}

TEST(Composed, ArraysOfEveryLengthHaveTheBitsAndTheFlagsOfCalls) {
  for_each_composed(check::kPlain, [](const check::Shipped& function, detail::Isa isa) {
    Inputs x;
    for (size_t n = 0; n < 300; n += n < 35 ? 1 : 130) {
      while (x.size() < n) x.push_back(check::sampled_input(function, 9, x.size()));
      const auto outcome = [&](detail::Isa one) {
        std::feclearexcept(FE_ALL_EXCEPT);
        const std::vector<uint64_t> y = function.run(one, check::kNearest, x);
        return std::pair(y, function.follows_mode ? std::fetestexcept(kStatedFlags & ~FE_UNDERFLOW) : 0);
      };
      ASSERT_EQ(outcome(isa), outcome(detail::kScalar)) << n;
    }
  });
}

TEST(Composed, FlushingChangesNoNormalResult) {
  for_each_composed(check::kPlain, [](const check::Shipped& function, detail::Isa isa) {
    Inputs x;
    for (int i = 0; i < 40; ++i)
      x.push_back(check::input_from(function, std::array{1 + i / 64.0, 2 + i / 32.0, 0.5, i * 1e-20}));
    const std::vector<uint64_t> expected = function.run(isa, check::kNearest, x);
    for (const Flushing flushing : kFlushings)
      EXPECT_EQ(flushed(flushing, [&] { return function.run(isa, check::kNearest, x); }), expected);
  });
}

// In the order nearest, up, down, zero, as far as they go, or one result for all.
void expect_f64(const char* name, std::vector<double> arguments, std::vector<std::vector<double>> results,
                int flags = 0) {
  ASSERT_NE(check::find_listed(name, "f64"), nullptr) << name;
  const check::Shipped* function = check::find_shipped(name, "f64");
  if (function == nullptr) return;
  const Inputs x = {check::input_from(*function, arguments)};
  for (const check::Mode mode : check::kAllModes) {
    if (static_cast<size_t>(mode) >= results.size() && results.size() > 1) break;
    const std::vector<double>& expected = results[results.size() == 1 ? 0 : mode];
    std::feclearexcept(FE_ALL_EXCEPT);
    const std::vector<uint64_t> y = function->run(detail::kScalar, mode, x);
    EXPECT_EQ(std::fetestexcept(kStatedFlags), flags & kStatedFlags) << name;
    for (size_t k = 0; k < expected.size(); ++k) {
      EXPECT_EQ(y[k], std::bit_cast<uint64_t>(expected[k]))
          << name << " of " << arguments[0] << ", " << check::kModeNames[mode] << ": " << std::hexfloat
          << std::bit_cast<double>(y[k]);
    }
  }
}

TEST(Composed, ExactResultsAreExactInEveryMode) {
  expect_f64("rootn", {125, 3}, {{5}});
  expect_f64("rootn", {-0x1p-1000, -125}, {{-256}});
  expect_f64("compoundn", {0.5, 3}, {{3.375}});
  expect_f64("pown", {-1, 0x1p62}, {{1}});
  expect_f64("csqrt", {-4, 0}, {{0, 2}});
  expect_f64("csqrt", {-4, -0.0}, {{0, -2}});
  expect_f64("cpow", {1, 1, 2, 0}, {{0, 2}});
  expect_f64("cpow", {3, 4, 0.5, 0}, {{2, 1}});
  expect_f64("cpow", {-1, 0, 0.5, 0}, {{0, 1}});
  expect_f64("cpow", {-1, -0.0, 0.5, 0}, {{0, -1}});
  expect_f64("cpow", {-4, 0, 0.25, 0}, {{1, 1}});
  expect_f64("cpow", {-2, 0, -3, 0}, {{-0.125, -0.0}});
  expect_f64("clog10", {3, 1}, {{0.5}});
}

TEST(Composed, HardResults) {
  expect_f64("j0", {36.917175397041404}, {{0x1.537e3a742fa1ep-17}, {}});
  expect_f64("erfinv", {1e-20}, {{0x1.4ece9be5f16acp-67}, {}});
  expect_f64("clog1p", {1e-18, 1e-18}, {{0x1.2725dd1d243acp-60}, {}});
  // They hug 1 and the argument, for 2000 bits and for ever.
  constexpr double kBelowOne = 1 - 0x1p-53;
  expect_f64("cexp", {0, 0x1p-1000}, {{1, 0x1p-1000}, {1, 0x1p-1000}, {kBelowOne, kBelowOne * 0x1p-1000}});
  expect_f64("ctanh", {1e300, 0}, {{1, 0}, {1, 0}, {kBelowOne, 0}});
  // |z|^2 is no double.
  expect_f64("csqrt", {0x3p1021, 0x4p1021}, {{0x1.6a09e667f3bcdp511, 0x1.6a09e667f3bcdp510}, {}});
}

TEST(Composed, AnOrderBeyondTheLimitIsInvalid) {
  for (const char* name : {"jn", "yn"}) {
    for (const double order : {1001.0, -1001.0, -0x1p31})
      expect_f64(name, {order, 5}, {{std::bit_cast<double>(uint64_t{0x7ff8} << 48)}}, FE_INVALID);
  }
}

template <class... Arguments>
constexpr bool kHasExp = requires(Arguments... x) {
  halfulp::exp(x...);
};
template <class... Arguments>
constexpr bool kHasRootn = requires(Arguments... x) {
  halfulp::rootn(x...);
};
template <class... Arguments>
constexpr bool kHasAbs = requires(Arguments... x) {
  halfulp::abs(x...);
};

TEST(Composed, CppTakesStdComplexAndSpans) {
  using Z = std::complex<double>;
  static_assert(kHasExp<Z> && kHasExp<std::complex<float>, halfulp_mode> && !kHasExp<std::complex<int>>);
  static_assert(kHasRootn<double, int> && !kHasRootn<double, double> && !kHasRootn<int, int> && kHasAbs<Z> &&
                !kHasAbs<double>);
  const Z right = {0x1.77fc5377c5a96p+0, 0x1.24c80edc62064p+1};
  EXPECT_EQ(halfulp::exp(Z(1, 1)), right);
  EXPECT_LT(halfulp::exp(Z(1, 1), HALFULP_DOWN).imag(), halfulp::exp(Z(1, 1), HALFULP_UP).imag());
  // In place, with an element that the vectors leave.
  std::vector<Z> z(37, Z(1, 1));
  z[3] = 0;
  halfulp::exp(z, z);
  EXPECT_TRUE(z[3] == 1.0 && std::ranges::count(z, right) == 36);
  std::vector<float> x(20, 64);
  halfulp::rootn(x, std::vector<long long>(20, -3), x);
  EXPECT_EQ(x, std::vector<float>(20, 0.25F));
  EXPECT_EQ(halfulp::rootn(posit32(-27), 3), posit32(-3));
  EXPECT_TRUE(std::isnan(halfulp::exp(Z(1, 1), static_cast<halfulp_mode>(4)).imag()));
}

}  // namespace
}  // namespace halfulp::test
