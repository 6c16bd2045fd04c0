// halfulp.hpp and the posit32 type.
#include <cmath>
#include <halfulp/halfulp.hpp>
#include <sstream>

#include "support.hpp"

#if defined(__cpp_exceptions)
#define EXPECT_REFUSED(call) EXPECT_THROW(call, std::length_error)
#else
#define EXPECT_REFUSED(call)
#endif

namespace halfulp::test {
namespace {

using Limits = std::numeric_limits<posit32>;

constexpr bool kHasF80 = HALFULP_IF_F80(true ||) false;

template <class T>
constexpr bool kExpTakes = requires(T x) {
  halfulp::exp(x);
};
static_assert(kExpTakes<float> && kExpTakes<posit32> && kExpTakes<double> && kExpTakes<long double> == kHasF80 &&
              !kExpTakes<int>);
template <class A, class B>
constexpr bool kPowTakes = requires(A a, B b) {
  halfulp::pow(a, b);
};
static_assert(kPowTakes<float, float> && kPowTakes<posit32, posit32> && !kPowTakes<float, double> &&
              !kPowTakes<float, int> && kPowTakes<double, double> && !kPowTakes<double, float> &&
              !kPowTakes<double, long double> && !kPowTakes<posit32, float>);
static_assert(sizeof(posit32) == 4 && std::is_trivially_copyable_v<posit32>);
static_assert(!std::is_convertible_v<double, posit32> && !std::is_convertible_v<posit32, double>);
static_assert(posit32::nar() < Limits::lowest() && posit32::nar() == -posit32::nar() &&
              abs(Limits::lowest()) == Limits::max());

TEST(CppInterface, Spans) {
  std::vector<float> x = {0, 1, 10};
  halfulp::exp2(x, x);
  EXPECT_EQ(x, (std::vector<float>{1, 2, 1024}));
  std::array<posit32, 2> p = {posit32(8), posit32(0.25)};
  halfulp::log2(p, p);
  EXPECT_EQ(p, (std::array{posit32(3), posit32(-2)}));
  EXPECT_REFUSED(halfulp::exp2(x, std::span(x).first(2)));
  EXPECT_EQ(x[0], 1);
}

TEST(CppInterface, TwoArgumentsAndTwoResults) {
  std::vector<float> x = {3, 5, 8};
  const std::vector<float> other = {4, 12, 15};
  halfulp::hypot(x, other, x);
  EXPECT_EQ(x, (std::vector<float>{5, 13, 17}));
  halfulp::pow(x, 2.0F, x);
  EXPECT_EQ(x, (std::vector<float>{25, 169, 289}));
  EXPECT_REFUSED(halfulp::pow(x, std::span(other).first(2), x));
  EXPECT_REFUSED(halfulp::pow(std::span(x).first(2), other, x));
  EXPECT_EQ(halfulp::pow(posit32(9), posit32(1.5)), posit32(27));
  int sign = 0;
  EXPECT_EQ(halfulp::lgamma_r(-0.5F, &sign), halfulp::lgamma(-0.5F));
  EXPECT_EQ(sign, -1);
  EXPECT_EQ(halfulp::sincos(0.0F).cos, 1);
}

template <class T>
constexpr bool kRoundedExpTakes = requires(T x) {
  halfulp::exp(x, HALFULP_UP);
};
static_assert(kRoundedExpTakes<float> && kRoundedExpTakes<double> && !kRoundedExpTakes<posit32> &&
              kRoundedExpTakes<long double> == kHasF80 && !kRoundedExpTakes<int>);

TEST(CppInterface, TheModeAsAnArgument) {
  EXPECT_EQ(halfulp::exp(1.0F, HALFULP_DOWN), 0x1.5bf0a8p+1F);
  EXPECT_EQ(halfulp::exp(1.0F, HALFULP_UP), 0x1.5bf0aap+1F);
  EXPECT_EQ(halfulp::pow(10.0, 23.0, HALFULP_UP), std::nextafter(1e23, 1e24));
  EXPECT_EQ(halfulp::sincos(1e-30, HALFULP_ZERO).cos, 1 - 0x1p-53);
  std::vector<float> x = {4097, 3};
  halfulp::pow(x, 2.0F, x, HALFULP_UP);
  EXPECT_EQ(x, (std::vector<float>{16785410.0F, 9}));
}

TEST(CppInterface, Doubles) {
  static_assert(std::is_same_v<decltype(halfulp::exp(1.0)), double>);
  std::vector<double> x = {3, 5, 0x1p600};
  halfulp::hypot(x, std::vector<double>{4, 12, 0}, x);
  EXPECT_EQ(x, (std::vector<double>{5, 13, 0x1p600}));
  halfulp::pow(x, 0.0, x);
  halfulp::exp2(x, x);
  EXPECT_EQ(x, (std::vector<double>{2, 2, 2}));
  EXPECT_REFUSED(halfulp::exp2(x, std::span(x).first(2)));
  int sign = 0;
  EXPECT_EQ(halfulp::lgamma_r(-0.5, &sign), halfulp::lgamma(-0.5));
  EXPECT_EQ(sign, -1);
  EXPECT_EQ(halfulp::sincos(1e-300).sin, 1e-300);
}

TEST(Posit32, FunctionsSaturateAndGiveNaR) {
  EXPECT_EQ(halfulp::log(posit32::from_bits(0x017acd5b)).bits(), 0xa0b5951b);
  EXPECT_EQ(halfulp::exp(Limits::lowest()), Limits::min());
  EXPECT_EQ(halfulp::exp(Limits::max()), Limits::max());
  EXPECT_TRUE(halfulp::log(posit32(0)).is_nar() && halfulp::log(posit32(-1)).is_nar());
  // 2^119 is above the boundary 2^118, which is a tie that goes to the even pattern.
  EXPECT_EQ(halfulp::exp2(posit32(119)), Limits::max());
  EXPECT_EQ(halfulp::exp2(posit32(118)).bits(), 0x7ffffffe);
  for_each_backend("", "p32", [](const Backend& backend) {
    for (size_t k = 0; k < backend.function.signature.arguments; ++k) {
      Patterns x(backend.function.signature.arguments, posit32(1).bits());
      x[k] = posit32::nar().bits();
      EXPECT_EQ(backend(x), Patterns(backend.function.signature.results, posit32::nar().bits()));
    }
  });
}

TEST(Posit32, ScalarCallsIgnoreTheMode) {
  for (const uint32_t pattern : sample(2000)) {
    const posit32 expected = halfulp::exp(posit32::from_bits(pattern));
    for (const check::Mode mode : check::kAllModes) {
      const check::ScopedMode scope(mode);
      ASSERT_EQ(halfulp::exp(posit32::from_bits(pattern)), expected);
    }
  }
}

TEST(Posit32, LimitsAndConversions) {
  EXPECT_EQ(static_cast<double>(Limits::max()), 0x1p120);
  EXPECT_EQ(static_cast<double>(Limits::min()), 0x1p-120);
  EXPECT_EQ(static_cast<double>(Limits::epsilon()), static_cast<double>(posit32::from_bits(0x40000001)) - 1);
  EXPECT_EQ(static_cast<double>(Limits::round_error()), 0.5);
  EXPECT_EQ(posit32(5e-324), Limits::min());
  EXPECT_EQ(posit32(-0.0).bits(), 0U);
  EXPECT_TRUE(posit32(HUGE_VAL).is_nar() && posit32(std::nan("")).is_nar());
  EXPECT_TRUE(std::isnan(static_cast<double>(posit32::nar())));
  // At 2^62 a posit has 12 fraction bits. The last 1 breaks the tie, and does not fit in a double.
  EXPECT_EQ(static_cast<double>(posit32((int64_t{1} << 62) + (int64_t{1} << 49) + 1)), 0x1.001p62);
  EXPECT_TRUE((posit32(1) / posit32(0)).is_nar() && (posit32::nar() * posit32(0)).is_nar());
}

TEST(Posit32, TextRoundTrips) {
  Patterns patterns = sample(2000);
  patterns.insert(patterns.end(), {0, 1, 2, 0x7fffffff, 0x80000000, 0x80000001, 0xffffffff});
  for (const uint32_t pattern : patterns) {
    const check::ScopedMode scope(check::kAllModes[pattern % 4]);
    std::stringstream stream;
    posit32 read(7);
    stream << posit32::from_bits(pattern) << ',';
    ASSERT_TRUE(stream >> read) << stream.str();
    ASSERT_EQ(read.bits(), pattern) << stream.str();
    ASSERT_EQ(stream.get(), ',');
  }
  EXPECT_EQ(to_string(posit32(100)), "100");
  EXPECT_EQ(to_string(posit32(0.1)), "0.1");
}

TEST(Posit32, ParsingRoundsOnce) {
  const std::string tie = "1.0000000037252902984619140625";  // 1 + 2^-28
  EXPECT_EQ(posit32::parse(tie), posit32(1));
  EXPECT_EQ(posit32::parse(tie + std::string(300, '0') + "1"), posit32::from_bits(0x40000001));
  EXPECT_EQ(posit32::parse("-0X.8P1"), posit32(-1));
  EXPECT_EQ(posit32::parse("1e-99999999999999999999"), Limits::min());
  EXPECT_EQ(posit32::parse("1e99999"), Limits::max());
  EXPECT_EQ(posit32::parse("nar"), posit32::nar());
  for (const char* bad : {"", ".", "1e", "1.2.3", "--1", "1 ", "inf", "0x"}) EXPECT_FALSE(posit32::parse(bad)) << bad;
}

}  // namespace
}  // namespace halfulp::test
