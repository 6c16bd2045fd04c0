// round_once. Expected values are those of IEEE 754's own operations, or were found with mpmath.
#include <cfenv>
#include <cmath>
#include <halfulp/round_once.hpp>
#include <limits>

#include "dispatch/isa.hpp"
#include "flush_to_zero.hpp"
#include "support.hpp"

namespace halfulp::detail {
extern void (*const expression_f64_array_backends[kIsaCount])(const void*, const double* const*, double*, size_t,
                                                              halfulp_mode, size_t*);
extern void (*const expression_f32_array_backends[kIsaCount])(const void*, const float* const*, float*, size_t,
                                                              halfulp_mode, size_t*);
}  // namespace halfulp::detail

namespace halfulp::test::rounding_once {
namespace {

constexpr double kInfinite = std::numeric_limits<double>::infinity();
const double kNoValue = std::bit_cast<double>(uint64_t{0x7ff8} << 48);

template <class T>
auto pattern(T x) {
  return std::bit_cast<std::conditional_t<sizeof x == 8, uint64_t, uint32_t>>(x);
}
template <class T, class F, class... Arguments>
testing::AssertionResult gives(T expected, const F& f, Arguments... x) {
  const auto [value, decided] = round_once_checked(f, static_cast<T>(x)...);
  if (decided && pattern(value) == pattern(expected)) return testing::AssertionSuccess();
  return testing::AssertionFailure() << std::hexfloat << value << (decided ? "" : ", undecided");
}

const auto kLogAddExp = [](auto a, auto b) { return log(exp(a) + exp(b)); };
const auto kSigmoid = [](auto x) { return 1 / (1 + exp(-x)); };
const auto kGelu = [](auto x) { return x / 2 * (1 + erf(x / sqrt(ratio(2)))); };

TEST(RoundOnce, CancellationAndRangeCostOnlyTime) {
  EXPECT_TRUE(gives(
      -0x1.5963447f87fb5p9, [](auto x) { return log(1 - exp(x)); }, -1e-300));
  EXPECT_TRUE(gives(0x1.f458b90bfbe8ep9, kLogAddExp, 1000, 1000));
  EXPECT_TRUE(gives(1e300, kLogAddExp, 1e300, -1e300));
  EXPECT_TRUE(gives(1.0, kSigmoid, 1e300));
  EXPECT_TRUE(gives(0.0, kSigmoid, -1e300));
  EXPECT_TRUE(gives(-0.0, kGelu, -1e5));
  EXPECT_TRUE(gives(
      -1.0 / 6, [](auto x) { return (sin(x) - x) / (x * x * x); }, 1e-300));
  EXPECT_TRUE(gives(
      0x1p-1074, [](auto a, auto b) { return a * a + b - a * a; }, 1e300, 0x1p-1074));
  EXPECT_TRUE(gives(
      -kInfinite, [](auto x) { return -exp(x); }, 710));
}

TEST(RoundOnce, ExactResultsAndTiesOfFractionsAreRecognised) {
  const auto mean = [](auto a, auto b, auto c) { return (a + b + c) / 3; };
  const auto thirds = [](auto a, auto b, auto c) { return a / 3 + b / 3 + c / 3; };
  EXPECT_TRUE(gives(
      1.0, [](auto a, auto b) { return (a + b) / 2; }, 1, 1 + 0x1p-52));
  EXPECT_TRUE(gives(
      1 + 0x1p-22F, [](auto a, auto b) { return (a + b) / 2; }, 1 + 0x1p-23, 1 + 0x1p-22));
  EXPECT_TRUE(gives(1.0, mean, 3, 0x1p-53, 0x1p-52));
  EXPECT_TRUE(gives(1 + 0x1p-51, thirds, 3, 0x1p-53, 0x1p-50));
  EXPECT_TRUE(gives(0.0, thirds, 0.5, 0x1p-1074, -0.5));
  EXPECT_TRUE(gives(
      0.0, [](auto a, auto b, auto c, auto d) { return a * b - c * d; }, 0.1, 0.6, 0.2, 0.3));
  EXPECT_TRUE(gives(
      0.0, [](auto x) { return x * ratio(1, 10) - 1; }, 10));
  EXPECT_TRUE(gives(
      1.0, [](auto x) { return 9007199254740993LL - x; }, 0x1p53));
  EXPECT_TRUE(gives(
      0.0, [](auto degrees) { return cos(degrees * pi / 180); }, 90));
  EXPECT_TRUE(gives(
      0.0, [](auto a, auto b) { return log(a) - log(b); }, 0.3, 0.3));
}

TEST(RoundOnce, OneOperationGivesWhatIeee754Does) {
  std::mt19937_64 random(5);
  const auto any = [&] {
    return std::ldexp(static_cast<double>(static_cast<int64_t>(random()) >> (11 + random() % 53)),
                      static_cast<int>(random() % 40) * (random() % 8 == 0 ? -28 : 1));
  };
  for (int i = 0; i < 3000; ++i) {
    const double a = any();
    const double b = any();
    const double c = any();
    ASSERT_TRUE(gives(
        a - b, [](auto x, auto y) { return x - y; }, a, b));
    ASSERT_TRUE(gives(
        a * b, [](auto x, auto y) { return x * y; }, a, b));
    ASSERT_TRUE(gives(
        b == 0 ? kNoValue : a / b, [](auto x, auto y) { return x / y; }, a, b));
    ASSERT_TRUE(gives(
        a < 0 ? kNoValue : std::sqrt(a), [](auto x) { return sqrt(x); }, a));
    ASSERT_TRUE(gives(
        std::floor(c * 0x1p-30), [](auto x) { return floor(x); }, c * 0x1p-30));
    const auto x = static_cast<float>(a);
    const auto y = static_cast<float>(b);
    ASSERT_TRUE(gives(
        x * y, [](auto u, auto v) { return u * v; }, x, y));
  }
}

TEST(RoundOnce, ZerosAndUndefinedPointsAreAsForFormulas) {
  const auto quotient = [](auto a, auto b) { return a / b; };
  EXPECT_TRUE(gives(
      0.0, [](auto x) { return log(1 - x); }, 0));
  EXPECT_TRUE(gives(
      -0.0, [](auto x) { return x * cos(x); }, -0.0));
  EXPECT_TRUE(gives(
      -0.0, [](auto a, auto b) { return min(a, b); }, 0.0, -0.0));
  EXPECT_TRUE(gives(kNoValue, quotient, 1, 0));
  EXPECT_TRUE(gives(kNoValue, quotient, 1, kInfinite));
  EXPECT_TRUE(gives(
      kNoValue, [](auto x) { return 0 * log(x - pi); }, 3));
  const auto payload = std::bit_cast<double>(uint64_t{0xfff8} << 48 | 5);
  EXPECT_TRUE(gives(payload, quotient, 1, payload));
}

TEST(RoundOnce, ChoicesAreMadeOnExactValues) {
  const auto sinc = [](auto x) { return where(x == 0, 1, sin(x) / x); };
  const auto is_inside = [](auto x) { return x > ratio(1, 10) && !(x + 1 >= 2); };
  EXPECT_TRUE(gives(1.0, sinc, 0));
  EXPECT_TRUE(gives(1.0, is_inside, 0.1));
  EXPECT_TRUE(gives(0.0, is_inside, std::nextafter(0.1, 0.0)));
  EXPECT_TRUE(gives(1.0, is_inside, 1 - 0x1p-53));
  EXPECT_TRUE(gives(
      1.0, [](auto x) { return x < pi; }, 0x1.921fb54442d18p1));
}

TEST(RoundOnce, WhatCannotBeDecidedSaysSo) {
  const auto [zero, zero_is_decided] =
      round_once_checked([](auto x) { return sin(x) * sin(x) + cos(x) * cos(x) - 1; }, 0.7);
  EXPECT_TRUE(pattern(zero) == 0 && !zero_is_decided);
  const auto [even, tie_is_decided] = round_once_checked([](auto x) { return exp(log(x + 0x1p-53)); }, 1 + 0x1p-52);
  EXPECT_TRUE(even == 1 + 0x1p-51 && !tie_is_decided);
  const auto [nan, nan_is_decided] = round_once_checked([](auto x) { return sin(exp(x)); }, 1e5);
  EXPECT_TRUE(std::isnan(nan) && !nan_is_decided);
  std::array<double, 3> x = {1, 1e5, 1e5};
  EXPECT_EQ(round_once_array([](auto u) { return sin(exp(u)); }, std::span(x), std::span(x)), 2U);
}

TEST(RoundOnce, ADirectedModeSeesTermsBelowEveryWidth) {
  const auto in_mode = [](const auto& f, double x, halfulp_mode mode) {
    return halfulp_expression_f64(expression<1>(f).data(), &x, mode).value;
  };
  const auto below_one = [](auto x) { return cos(exp(-x)); };
  EXPECT_EQ(in_mode(below_one, 1e300, HALFULP_UP), 1);
  EXPECT_EQ(in_mode(below_one, 1e300, HALFULP_ZERO), 1 - 0x1p-53);
  EXPECT_EQ(in_mode(kGelu, -1e300, HALFULP_DOWN), -0x1p-1074);
  EXPECT_EQ(in_mode(kGelu, 1e300, HALFULP_DOWN), std::nextafter(1e300, 0.0));
  EXPECT_TRUE(std::isnan(in_mode(below_one, 1, static_cast<halfulp_mode>(4))));
}

double shared = 0;

TEST(RoundOnce, VariablesThatAreReadCountAsTheyAreAtEachCall) {
  for (const int terms : {3, 100, 300}) {
    shared = terms;
    EXPECT_TRUE(gives(
        terms + 1.0, [](auto x) { return x + shared; }, 1));
    const auto sum = [terms](auto x) {
      auto total = x;
      for (int i = 1; i < terms; ++i) total += x;
      return total;
    };
    // The last is longer than an expression may be.
    EXPECT_EQ(static_cast<bool>(gives(terms * 0.1, expression<1>(sum), 0.1)), terms < 256);
    EXPECT_EQ(std::isnan(round_once(sum, 0.1)), terms > 256);
  }
}

TEST(RoundOnce, ManyValuesMayBeAliveAtOnce) {
  const auto f = [](auto x) {
    std::vector<term> powers = {x};
    while (powers.size() < 120) powers.push_back(powers.back() * x);
    auto sum = powers.back();
    for (size_t i = powers.size() - 1; i-- > 0;) sum += powers[i];
    return sum;
  };
  std::vector<double> x = {2, -1, 1, 1e-300, 0.5, 2};
  round_once_array(f, x, x);
  EXPECT_EQ(x, (std::vector<double>{0x1p121, 0, 120, 1e-300, 1, 0x1p121}));
}

TEST(RoundOnce, BadInstructionsAreRefusedWithTheirCause) {
  std::array<double, HALFULP_EXPRESSION_BYTES(2) / sizeof(double)> storage = {};
  const auto fault = [&](halfulp_instruction second, size_t bytes = HALFULP_EXPRESSION_BYTES(2)) {
    const std::array<halfulp_instruction, 2> instructions = {{{halfulp_op_argument, {}, 0}, second}};
    const char* text = halfulp_expression_prepare(storage.data(), bytes, instructions.data(), 2);
    EXPECT_EQ(halfulp_expression_f64(storage.data(), std::array{1.0}.data(), HALFULP_NEAREST).decided, text == nullptr);
    return std::string(text != nullptr ? text : "");
  };
  EXPECT_EQ(fault({halfulp_op_exp, {}, 0}), "");
  EXPECT_EQ(fault({halfulp_op_exp, {1}, 0}), "an operand is not an earlier instruction");
  EXPECT_EQ(fault({halfulp_op_count, {}, 0}), "an instruction has an unknown operation");
  EXPECT_EQ(fault({halfulp_op_argument, {8}, 0}), "the expression has more than 8 arguments");
  EXPECT_EQ(fault({halfulp_op_exp, {}, 0}, 100), "the storage is too small");
}

// Every length up to a few blocks' worth, in place and not, and in each environment.
template <class T>
void expect_arrays_as_calls(const auto& backends) {
  const auto formula = [](auto a, auto b) {
    return where(a < b, kGelu(a) * cos(b), log(abs(a)) - max(tanh(b), (a + b) / 2));
  };
  const expression<2> f(formula);
  std::mt19937_64 random(7);
  std::vector<T> a(300);
  std::vector<T> b(a.size());
  std::vector<T> expected(a.size());
  for (size_t i = 0; i < a.size(); ++i) {
    for (T* x : {&a[i], &b[i]}) {
      const std::array<T, 6> odd = {0,  -T{0}, std::numeric_limits<T>::denorm_min(), std::numeric_limits<T>::infinity(),
                                    30, a[i]};
      *x = random() % 8 == 0 ? odd.at(random() % odd.size())
                             : static_cast<T>(static_cast<double>(random() >> 11) * 0x1p-49 - 8);
    }
    expected[i] = round_once(f, a[i], b[i]);
  }
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (backends[isa] == nullptr || !detail::cpu_runs(static_cast<detail::Isa>(isa))) continue;
    const auto is_as_calls = [&](size_t n) {
      std::vector<T> y(a.begin(), a.begin() + static_cast<ptrdiff_t>(n));
      const std::array<const T*, 2> x = {y.data(), b.data()};
      size_t undecided = 0;
      backends[isa](f.data(), x.data(), y.data(), n, HALFULP_NEAREST, &undecided);
      return undecided == 0 && std::ranges::equal(y, std::span(expected).first(n), {}, pattern<T>, pattern<T>);
    };
    for (size_t n = 0; n <= a.size(); n += n < 36 ? 1 : 33)
      ASSERT_TRUE(is_as_calls(n)) << detail::kIsaNames[isa] << " " << n;
    for (const Flushing& flushing : kFlushings)
      EXPECT_TRUE(flushed(flushing, [&] { return is_as_calls(a.size()); })) << flushing.name;
    for (const check::Mode mode : check::kAllModes) {
      const check::ScopedMode scope(mode);
      EXPECT_TRUE(is_as_calls(a.size()));
      EXPECT_EQ(pattern(round_once(formula, a[9], b[9])), pattern(expected[9]));
    }
  }
}

TEST(RoundOnce, ArraysGiveWhatCallsDoOnEveryBackEndAndInEveryEnvironment) {
  expect_arrays_as_calls<double>(detail::expression_f64_array_backends);
  expect_arrays_as_calls<float>(detail::expression_f32_array_backends);
}

}  // namespace
}  // namespace halfulp::test::rounding_once
