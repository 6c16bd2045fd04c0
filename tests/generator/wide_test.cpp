// Balls of more than 512 bits against MPFR, and expressions that need them against the oracle.
#include <fmt/format.h>

#include <cmath>

#include "formula/instructions.hpp"
#include "functions/error_function/balls.hpp"
#include "functions/gamma/balls.hpp"
#include "oracle/expression_oracle.hpp"
#include "reference/primitives.hpp"
#include "support.hpp"

namespace halfulp::detail::precise {
namespace {

template <int N>
void expect_wide_ball(const char* name, double x, Ball<N> (*function)(const Ball<N>&), int lost_bits = 40) {
  constexpr mpfr_prec_t kPrecision = 64 * N + 200;
  // A third of x has every limb, and a radius.
  const Ball<N> ball = function(Ball<N>::of(x) / Ball<N>::of(3));
  gen::Real gap(kPrecision);
  mpfr_set_d(gap, x, MPFR_RNDN);
  mpfr_div_ui(gap, gap, 3, MPFR_RNDN);
  gen::find_primitive(name)->exact(gap, gap, MPFR_RNDN);
  mpfr_mul_2si(gap, gap, 64 * N - ball.exponent, MPFR_RNDN);
  mpz_class middle;
  mpz_import(middle.get_mpz_t(), N, -1, sizeof(uint64_t), 0, 0, ball.limbs);
  (ball.negative ? mpfr_add_z : mpfr_sub_z)(gap, gap, middle.get_mpz_t(), MPFR_RNDN);
  const double radius = std::ldexp(ball.radius.fraction, ball.radius.exponent);
  EXPECT_TRUE(!ball.unknown && std::abs(mpfr_get_d(gap, MPFR_RNDA)) <= radius && radius < std::ldexp(1, lost_bits))
      << name << " " << x << "/3 on " << N << " limbs is " << mpfr_get_d(gap, MPFR_RNDA) << " off, with a radius of "
      << radius;
}

template <int N>
void expect_wide_functions() {
  using B = Ball<N>;
  for (const double x : {1e-200, 1e-7, 0.4, 2.9, 3.1, 17.0, 70.0, 1000.0}) {
    for (const double signed_x : {x, -x}) {
      expect_wide_ball<N>("exp", signed_x, [](const B& y) { return exp(y); });
      expect_wide_ball<N>("exp10m1", signed_x, [](const B& y) { return expm1(y, Base::kTen); });
      expect_wide_ball<N>("sin", signed_x, [](const B& y) { return sincos(y, Angle::kRadians).sine; });
      expect_wide_ball<N>("cospi", signed_x, [](const B& y) { return sincos(y, Angle::kHalfTurns).cosine; });
      expect_wide_ball<N>("atan", signed_x, [](const B& y) { return atan2(y, B::of(1), Angle::kRadians); });
    }
    expect_wide_ball<N>("sqrt", x, sqrt);
    expect_wide_ball<N>("log2", x, [](const B& y) { return log(y, Base::kTwo); });
    expect_wide_ball<N>(
        "log1p", x, [](const B& y) { return log1p(y); }, 70);
    expect_wide_ball<N>("erf", x, erf);
  }
  expect_wide_ball<N>("erfc", 100, erfc);
  expect_wide_ball<N>("tgamma", 0.4, tgamma);
  expect_wide_ball<N>("lgamma", 70, lgamma);
}

TEST(WideBalls, HoldTheTrueValueAndAreNarrow) {
  expect_wide_functions<24>();
  expect_wide_functions<kWidestLimbs>();
}

void expect_as_the_oracle(const std::string& text, std::vector<double> x, int least_bits = 0) {
  const gen::Expression formula = gen::parse_expression(text);
  const gen::Instructions instructions = gen::instructions_of(formula.formula);
  std::vector<double> prepared(HALFULP_EXPRESSION_BYTES(instructions.size()) / sizeof(double));
  ASSERT_EQ(halfulp_expression_prepare(prepared.data(), sizeof(double) * prepared.size(), instructions.data(),
                                       instructions.size()),
            nullptr);
  const gen::ExpressionOracle oracle(formula, false);
  for (const check::Mode mode : check::kAllModes) {
    const auto expected = oracle.at(x, gen::find_library_format("f64"), mode);
    const halfulp_checked_f64 y = halfulp_expression_f64(prepared.data(), x.data(), static_cast<halfulp_mode>(mode));
    EXPECT_TRUE(expected && y.decided == 1 && gen::bits_of(y.value) == expected->bits && y.ball_bits >= least_bits)
        << text << " at " << x[0] << ", " << check::kModeNames[mode] << ": " << std::hexfloat << y.value << " by "
        << y.ball_bits << " bits";
    if (least_bits != 0) return;
  }
}

TEST(Expressions, EveryFunctionSurvivesACancellationOf4000Bits) {
  for (const check::Listed& function : check::catalogue()) {
    if (function.format != "f64" || function.is_joint() || !function.signature.is_plain()) continue;
    const auto at = [&](const char* x) {
      return fmt::format("{}({}{})", function.name, x, function.signature.arguments == 2 ? ", 0.7" : "");
    };
    expect_as_the_oracle(fmt::format("({} - {})*2^4000", at("x/3 + 2^-4000"), at("x/3")),
                         {function.name == "acosh" ? 4.0 : 1.3}, 4096);
  }
}

TEST(Expressions, EveryFunctionIsRightInEveryModeFromTinyToHugeArguments) {
  for (const check::Listed& function : check::catalogue()) {
    if (function.format != "f64" || function.is_joint() || function.signature.arguments > 1) continue;
    for (const double size : {0.0, 1e-300, 1e-12, 0.3, 0.9, 2.9, 6.2, 41.1, 900.1}) {
      for (const double x : {size, -size}) expect_as_the_oracle(function.name + "(x*1.1)", {x});
    }
  }
}

TEST(Expressions, ValuesThatHugANumberAreRightInEveryMode) {
  for (const char* text :
       {"1/(1 + exp(-x))", "log(1 + exp(-x))", "x*tanh(x)", "sqrt(4 + exp(-x))", "exp(x)/exp(x + 1)"}) {
    for (const double x : {50.0, 1e4, 1e7, 1e300}) expect_as_the_oracle(text, {x});
  }
}

}  // namespace
}  // namespace halfulp::detail::precise
