// The library's balls against MPFR: at each width the true value is within the radius, and the radius is small.
#include <cmath>
#include <functional>

#include "arithmetic/precise/angles.hpp"
#include "arithmetic/precise/exponential.hpp"
#include "functions/error_function/balls.hpp"
#include "functions/gamma/balls.hpp"
#include "reference/primitives.hpp"
#include "support.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr mpfr_prec_t kTruePrecision = 1500;

template <class Width>
class Balls : public testing::Test {
 protected:
  static constexpr int kLimbs = Width::value;
  using B = Ball<kLimbs>;
  using Unary = std::function<B(const B&)>;

  // It may lose `lost_bits` of its width.
  static testing::AssertionResult encloses(const B& ball, mpfr_srcptr exact, int lost_bits) {
    if (ball.unknown) return testing::AssertionFailure() << "it is unknown";
    gen::Real middle(kTruePrecision);
    mpfr_set_zero(middle, 1);
    for (int i = kLimbs - 1; i >= 0; --i) {
      mpfr_mul_2si(middle, middle, 64, MPFR_RNDN);
      mpfr_add_ui(middle, middle, ball.limbs[i], MPFR_RNDN);
    }
    mpfr_setsign(middle, middle, ball.negative, MPFR_RNDN);
    gen::Real gap(kTruePrecision);
    mpfr_mul_2si(gap, exact, 64 * kLimbs - ball.exponent, MPFR_RNDN);
    mpfr_sub(gap, gap, middle, MPFR_RNDN);
    const double units = std::abs(mpfr_get_d(gap, MPFR_RNDA));
    if (units <= ball.radius && ball.radius <= std::ldexp(1, lost_bits)) return testing::AssertionSuccess();
    return testing::AssertionFailure() << "it is " << units << " units off, with a radius of " << ball.radius;
  }

  // Of any size between 2^low and 2^high, and negative half of the time if `is_signed`.
  double draw(int low, int high, bool is_signed) {
    const double digits = 1 + static_cast<double>(random_() >> 12) * 0x1p-52;
    return std::ldexp(is_signed && random_() % 2 == 0 ? -digits : digits,
                      low + static_cast<int>(random_() % (high - low)));
  }

  void expect(const char* name, const Unary& function, int low, int high, bool is_signed, int lost_bits = 20) {
    for (int i = 0; i < 800 / kLimbs / kLimbs + 10; ++i) {
      const double x = draw(low, high, is_signed);
      mpfr_set_d(exact_, x, MPFR_RNDN);
      gen::find_primitive(name)->exact(exact_, exact_, MPFR_RNDN);
      ASSERT_TRUE(encloses(function(B::of(x)), exact_, lost_bits)) << name << " " << std::hexfloat << x;
    }
  }

  std::mt19937_64 random_{11};
  gen::Real exact_{kTruePrecision};
};
using Widths =
    testing::Types<std::integral_constant<int, 2>, std::integral_constant<int, 4>, std::integral_constant<int, 8>>;
TYPED_TEST_SUITE(Balls, Widths, );

TYPED_TEST(Balls, ArithmeticCarriesTheRadiusThroughCancellation) {
  using B = typename TestFixture::B;
  gen::Real third(kTruePrecision);
  for (int i = 0; i < 1000; ++i) {
    const double a = this->draw(-80, 80, true);
    const double b = i % 2 == 0 ? this->draw(-700, 700, true) : -a / 3 * (1 + this->draw(-52, -1, true));
    const B x = B::of(a) / B::of(3);
    mpfr_set_d(third, a, MPFR_RNDN);
    mpfr_div_ui(third, third, 3, MPFR_RNDN);
    mpfr_add_d(this->exact_, third, b, MPFR_RNDN);
    ASSERT_TRUE(this->encloses(x + b, this->exact_, 64)) << a << " " << b;
    const B sum = x + b;
    mpfr_mul(this->exact_, this->exact_, third, MPFR_RNDN);
    ASSERT_TRUE(this->encloses(sum * x, this->exact_, 68));
    mpfr_add_d(this->exact_, third, b, MPFR_RNDN);
    mpfr_div(this->exact_, third, this->exact_, MPFR_RNDN);
    ASSERT_TRUE(this->encloses(x / sum, this->exact_, 68));
    mpfr_abs(this->exact_, third, MPFR_RNDN);
    ASSERT_TRUE(this->encloses(sqrt(x * x), this->exact_, 10));
  }
}

// Limbs that are nearly all ones or all zeros are where a guessed digit is most often wrong.
TYPED_TEST(Balls, QuotientsAndRootsOfLongNumbersAreTightAndKnowWhenTheyAreExact) {
  using B = typename TestFixture::B;
  constexpr int kLimbs = TestFixture::kLimbs;
  const auto long_number = [&](mpfr_ptr value, int limbs) {
    B x = {{}, 0, static_cast<int>(this->random_() % 9) - 4, false, false};
    const uint64_t kind = this->random_() % 3;
    mpfr_set_zero(value, 1);
    for (int i = kLimbs - 1; i >= 0; --i) {
      const uint64_t noise = this->random_() % 4 == 0 || kind == 0 ? this->random_() >> this->random_() % 64 : 0;
      x.limbs[i] = i < kLimbs - limbs ? 0 : (kind == 1 ? ~noise : noise) | uint64_t{i == kLimbs - 1} << 63;
      mpfr_mul_2si(value, value, 64, MPFR_RNDN);
      mpfr_add_ui(value, value, x.limbs[i], MPFR_RNDN);
    }
    mpfr_mul_2si(value, value, x.exponent - 64 * kLimbs, MPFR_RNDN);
    return x;
  };
  gen::Real first(kTruePrecision);
  gen::Real second(kTruePrecision);
  for (int i = 0; i < 20000; ++i) {
    const int limbs = i % 2 == 0 ? kLimbs : kLimbs / 2;
    const B a = long_number(first, limbs);
    const B b = long_number(second, limbs);
    mpfr_div(this->exact_, first, second, MPFR_RNDN);
    ASSERT_TRUE(this->encloses(a / b, this->exact_, 2)) << i;
    mpfr_sqrt(this->exact_, first, MPFR_RNDN);
    ASSERT_TRUE(this->encloses(sqrt(a), this->exact_, 4)) << i;
    ASSERT_TRUE(limbs == kLimbs || (is_zero(a * b / b - a) && is_zero(sqrt(a * a) - a))) << i;
  }
}

TYPED_TEST(Balls, ExponentialsAndLogarithms) {
  const std::array<std::array<const char*, 4>, 3> names = {{{"exp", "expm1", "log", "log1p"},
                                                            {"exp2", "exp2m1", "log2", "log2p1"},
                                                            {"exp10", "exp10m1", "log10", "log10p1"}}};
  for (const Base base : {Base::kE, Base::kTwo, Base::kTen}) {
    const auto& name = names[static_cast<size_t>(base)];
    for (const int low : {-300, -8}) {
      this->expect(
          name[0], [&](const auto& x) { return exp(x, base); }, low, 10, true);
      this->expect(
          name[1], [&](const auto& x) { return expm1(x, base); }, low, 10, true);
      this->expect(
          name[2], [&](const auto& x) { return log(x, base); }, low, -low, false);
      this->expect(
          name[3], [&](const auto& x) { return log1p(x, base); }, low, 0, true);
    }
  }
}

TYPED_TEST(Balls, Angles) {
  for (const int high : {4, 1023}) {
    this->expect(
        "sin", [](const auto& x) { return sincos(x, Angle::kRadians).sine; }, -40, high, true);
    this->expect(
        "cos", [](const auto& x) { return sincos(x, Angle::kRadians).cosine; }, -40, high, true);
  }
  this->expect(
      "sinpi", [](const auto& x) { return sincos(x, Angle::kHalfTurns).sine; }, -40, 30, true);
  this->expect(
      "atan", [](const auto& x) { return atan2(x, x.of(1), Angle::kRadians); }, -40, 40, true);
  this->expect(
      "atanpi", [](const auto& x) { return atan2(x, x.of(1), Angle::kHalfTurns); }, -4, 4, true);
}

TYPED_TEST(Balls, ErrorFunctionsAndGammas) {
  this->expect(
      "erf", [](const auto& x) { return erf(x); }, -10, 3, true, 30);
  this->expect(
      "erfc", [](const auto& x) { return erfc(x); }, -3, 5, true, 64 * TestFixture::kLimbs - 60);
  this->expect(
      "tgamma", [](const auto& x) { return tgamma(x); }, -10, 7, true, 40);
  this->expect(
      "lgamma", [](const auto& x) { return lgamma(x); }, -10, 20, true, 40);
}

// 2^-200 beside a boundary is neither on it nor decided at 128 bits.
TEST(Decision, NeedsTheBallToBeClearOfTheBoundary) {
  EXPECT_FALSE(is_decided(exp(Ball<2>::of(0x1p-200)), 25));
  const Ball<4> wider = exp(Ball<4>::of(0x1p-200));
  EXPECT_TRUE(is_decided(wider, 25) && midpoint_of(wider).rough() == std::nextafter(1.0, 2.0));
  const Ball<2> exact = sqrt(Ball<2>::of(25));
  EXPECT_TRUE(is_decided(exact, 25) && midpoint_of(exact).rough() == 5);
  EXPECT_FALSE(is_decided(Ball<8>::of(1) / Ball<8>::of(3) * 3.0, 25));
  const Ball<2> unknown = Ball<2>::of(1) / Ball<2>::of(0);
  EXPECT_TRUE(!is_decided(unknown, 25) && midpoint_of(unknown).kind == Number::kNan);
}

}  // namespace
}  // namespace halfulp::detail::precise
