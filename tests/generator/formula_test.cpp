#include <cmath>
#include <numbers>

#include "formula/limits.hpp"
#include "formula/rewriting.hpp"
#include "oracle/oracle.hpp"
#include "support.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

double value_of(const std::string& text, double x) { return nearest_double(parse_formula(text), x); }

uint32_t rounded(const std::string& text, double x) {
  const Format& f32 = find_format("f32");
  return f32.round(Reference::of_formula(parse_formula(text), f32).at(x), check::kNearest);
}

TEST(Formulas, ExactResultsTiesAndSignsAreDecided) {
  EXPECT_EQ(rounded("1/(1+exp(-x))", 0), test::bits(0.5F));
  EXPECT_EQ(rounded("log10(x)-3", 1000), 0U);
  EXPECT_EQ(rounded("x^(1/3)-2", 8), 0U);
  EXPECT_EQ(rounded("0.1*x*10+2^-24", 1), test::bits(1));
  EXPECT_EQ(rounded("x/2*(1+erf(x/sqrt(2)))", -1e30), test::bits(-0.0F));
  EXPECT_EQ(rounded("log(1+exp(x))", -1e30), 0U);
  EXPECT_EQ(rounded("x/(1+exp(-x))", -0.0), test::bits(-0.0F));
}

TEST(Formulas, AnExponentWiderThanAnyPrecisionKeepsItsParity) {
  EXPECT_EQ(rounded("x^(10^40+1)", -1), test::bits(-1));
  EXPECT_EQ(rounded("x^(10^40)", -1), test::bits(1));
  EXPECT_EQ(rounded("x^(10^4000+1)", -0.5), test::bits(-0.0F));
  EXPECT_EQ(rounded("x^-(10^40+1)", -0.5), 0xff800000);
}

TEST(Formulas, RewritingKeepsTheSignOfZero) {
  for (const char* text : {"log(1-x)", "log(1+x)", "1-exp(x)", "exp(x)-1", "cos(x)-1", "1-cosh(x)"}) {
    EXPECT_EQ(rounded(text, 0.0), 0U) << text;
    EXPECT_EQ(rounded(text, -0.0), 0U) << text;
  }
  EXPECT_EQ(rounded("x*cos(x)", -0.0), test::bits(-0.0F));
  EXPECT_EQ(rounded("-log(1-x)", 0.0), test::bits(-0.0F));
}

// The block oracle's result at one input.
uint32_t swept(const std::string& text, uint32_t input) {
  const Format& f32 = find_format("f32");
  const Oracle oracle(Reference::of_formula(parse_formula(text), f32));
  std::optional<uint32_t> y;
  oracle.sweep(input / oracle.task_size(), [&](const Block& block) {
    if (input - block.first < block.count) y = f32.round(block.y[input - block.first], check::kNearest);
  });
  return y.value();
}

TEST(Formulas, BlocksKeepASlopeThatNoDoubleHoldsAndTheSignOfZero) {
  const std::string beside_a_tie = "1+2^-24+(x-1.015625)*2^-2000";
  EXPECT_EQ(swept(beside_a_tie, 0x3f820000), 0x3f800000U);
  EXPECT_EQ(swept(beside_a_tie, 0x3f820001), 0x3f800001U);
  EXPECT_EQ(swept("0*(x-1.01)", test::bits(1.005F)), test::bits(-0.0F));
  EXPECT_EQ(swept("0*(x-1.01)", test::bits(1.015F)), 0U);
}

TEST(Formulas, NoRealValueIsNanAndAnUndecidedOneIsReported) {
  for (const char* text : {"1/x", "x/x", "log(x)", "sqrt(x-1)", "(x-1)^0.5", "0*log(x-1)"})
    EXPECT_EQ(rounded(text, 0), 0x7fc00000U) << text;
  EXPECT_EQ(rounded("atan(x)", HUGE_VAL), 0x7fc00000U);
  EXPECT_THROW(rounded("sin(x)^2+cos(x)^2-1", 1), LimitError);
}

TEST(Formulas, RewritingKeepsTheValue) {
  for (const char* text : {"log(1+exp(x))",
                           "log(3*x^2+1)",
                           "0.5+0.5*erf(x/9)",
                           "2-2*erf(x)",
                           "1-tanh(x)^2",
                           "tanh(x)/2+0.5",
                           "1-exp(x)",
                           "2^x-1",
                           "1-cos(x)",
                           "1+sin(x)",
                           "1-sin(x)",
                           "1+cos(x)",
                           "cosh(x)-1",
                           "e^x",
                           "3+erf(x)",
                           "log(1/(1+exp(-x)))",
                           "1/(1+exp(-x))-1/2",
                           "1-exp(x)/(1+exp(x))",
                           "log(cosh(x))-abs(x)",
                           "(1+x)^3-1",
                           "sqrt(1+x^2)-1",
                           "log2(1-exp(-x^2))",
                           "x*tanh(log(1+exp(x)))",
                           "log(erfc(x))",
                           "exp(x)/(1+exp(x))^2",
                           "(2+exp(x))^(1/3)-exp(x/3)",
                           "max(sinh(x), x)/cosh(x)",
                           "1/(exp(1/x)-1)",
                           "(1+exp(x))^pi",
                           "log(x+sqrt(x^2+1))",
                           "sqrt(x+1)-sqrt(x)",
                           "sqrt(x+50)+sqrt(x+41)",
                           "2*(x*x+x+3)^0.5-2*x-1",
                           "x-sqrt(x^2+2)"}) {
    const Formula rewritten = with_tails(with_conjugates(stabilised(parse_formula(text))), 150);
    for (const double x : {0.375, -0.375, 40.0, -40.0, 1.0 / 32, -1.0 / 32}) {
      if (!enclose(parse_formula(text), x, x, kLastPrecision).is_real()) continue;
      EXPECT_EQ(nearest_double(rewritten, x), value_of(text, x)) << text << " at " << x;
    }
  }
}

TEST(Formulas, ASquareRootThatCancelsLosesNoDigits) {
  for (const auto& [text, x] :
       {std::pair{"log(x+sqrt(x^2+1))", -1e38}, {"sqrt(x+1)-sqrt(x)", 1e38}, {"sqrt(x*x+x)-x", 1e38}}) {
    const Enclosure value = RealFunction(parse_formula(text), false).on(x, x, kFirstPrecision);
    ASSERT_TRUE(value.is_real()) << text;
    EXPECT_GT(arb_rel_accuracy_bits(value.as_ball(kFirstPrecision)), 60) << text;
  }
}

TEST(Formulas, TheGammaFunctionOverflowsOnWholeRuns) {
  const Reference reference = Reference::of_formula(parse_formula("tgamma(x)"), find_format("f32"));
  for (const double x : {36.0, 1e5, 1e38})
    EXPECT_EQ(reference.format().round(reference.constant_on(x, 2 * x).value_or(0), check::kNearest), 0x7f800000U) << x;
  EXPECT_FALSE(reference.constant_on(35, 70));
}

TEST(Formulas, TailsAreDecidedWhereNoPrecisionWould) {
  for (const char* text : {"log(1/(1+exp(-x)))", "log(exp(x)/(1+exp(x)))", "x-log(1+exp(x))", "tanh(x)^2-1",
                           "log(tanh(x))", "1/(1+2^-x)-1", "log(0.5+0.5*erf(x))", "sinh(x)-cosh(x)"})
    EXPECT_EQ(rounded(text, 1e30), test::bits(-0.0F)) << text;
  // Each is a tie, but for a term below 2^-40000000.
  EXPECT_EQ(rounded("x-tanh(x)", 0x1p24 + 2), test::bits(0x1p24F + 2));
  EXPECT_EQ(rounded("1/tanh(x)-1/x", 0x1p25), test::bits(1));
  EXPECT_EQ(rounded("tanh(x)-1/x", 0x1p25), test::bits(1) - 1);
}

TEST(Formulas, ValuesAtRationalMultiplesOfPiAreExact) {
  EXPECT_EQ(rounded("sin(pi*x)", -3), 0U);
  EXPECT_EQ(rounded("sinpi(x)+0*x", -3), test::bits(-0.0F));
  EXPECT_EQ(rounded("sin(x*pi/180)-1/2", 390), 0U);
  EXPECT_EQ(rounded("sin(pi*x)-cos(pi*x)", 0.25), 0U);
  EXPECT_EQ(rounded("acos(x)*180/pi-120", -0.5), 0U);
  EXPECT_EQ(rounded("tan(pi*x/2)", 1), 0x7fc00000U);
}

TEST(Formulas, ChoicesOrderTheZerosAsIeee754Does) {
  EXPECT_EQ(rounded("max(x, 0)", -0.0), 0U);
  EXPECT_EQ(rounded("min(0, x)", -0.0), test::bits(-0.0F));
  EXPECT_EQ(rounded("ceil(x)", -0.5), test::bits(-0.0F));
  EXPECT_EQ(rounded("sign(x)", -0.0), 0U);
  EXPECT_EQ(rounded("max(sqrt(x), 1)", -1), 0x7fc00000U);
}

TEST(Formulas, LimitsAreThoseOfTheTextbooks) {
  constexpr float kInf = HUGE_VALF;
  const std::tuple<const char*, double, float> kLimits[] = {{"sin(x)/x", -0.0, 1},
                                                            {"sin(x)/x", kInf, 0},
                                                            {"x/(1+exp(-x))", -kInf, -0.0F},
                                                            {"x/(1+exp(-x))", kInf, kInf},
                                                            {"x*log(x)", 0, -0.0F},
                                                            {"x*log(x)", -0.0, NAN},
                                                            {"1/x", -0.0, -kInf},
                                                            {"1/(x-1)", 1, NAN},
                                                            {"1/(x-1)^2", 1, kInf},
                                                            {"(x^2-1)/(x-1)", 1, 2},
                                                            {"(1-cos(x))/x^2", 0, 0.5},
                                                            {"(1+1/x)^x", kInf, std::numbers::e_v<float>},
                                                            {"sin(x)", kInf, NAN},
                                                            {"x*sin(1/x)", 0, 0},
                                                            {"sqrt(x^2+x)-x", kInf, 0.5},
                                                            {"log(1+exp(x))-x", kInf, 0},
                                                            {"2^x/(1+2^x)", kInf, 1},
                                                            {"(1-x)*log(1-x)", 1, -0.0F},
                                                            {"x*erfc(x)*exp(x^2)*sqrt(pi)", kInf, 1},
                                                            {"1/x-tgamma(x)", 0, std::numbers::egamma_v<float>},
                                                            {"exp(-1/x)", -0.0, kInf},
                                                            {"atan(x)/pi", -kInf, -0.5},
                                                            {"x-floor(x)", kInf, NAN},
                                                            {"abs(x-1)/(x-1)", 1, NAN},
                                                            {"x^100/exp(x/1e30)", kInf, 0},
                                                            {"(sin(x)-x+x^3/6)/x^5*120", 0, 1},
                                                            {"sqrt(x)", -1, NAN},
                                                            {"1/log(log(x))", kInf, 0},
                                                            {"abs(sin(x))/x", kInf, 0},
                                                            {"abs(sin(x))", kInf, NAN},
                                                            {"lgamma(x)/(x*log(x))", kInf, 1}};
  const Format& f32 = find_format("f32");
  for (const auto& [text, x, limit] : kLimits) {
    EXPECT_EQ(f32.round(Reference::of_formula(parse_formula(text), f32, true).at(x), check::kNearest),
              test::bits(limit))
        << text << " at " << x;
    EXPECT_EQ(rounded(text, x), 0x7fc00000U) << text;
  }
}

// A quarter of the values of 10 x are ties there, and the sine is just below each.
TEST(Formulas, TiesAlongALineAreDecidedInBulk) {
  const Format& p32 = find_format("p32");
  const Reference reference = Reference::of_formula(parse_formula("sin(10*x)"), p32);
  const Oracle oracle(reference);
  size_t asked = 0;
  oracle.sweep(4, [&](const Block& block) {
    asked += block.asked.size();
    for (size_t i = 0; i < 4; ++i) {
      ASSERT_EQ(p32.round(block.y[i], check::kNearest), p32.round(std::nextafter(10 * block.x[i], 0), check::kNearest));
    }
  });
  EXPECT_LT(asked, 100U);
}

TEST(Formulas, TheOraclesBlocksMatchSinglePoints) {
  const Format& f32 = find_format("f32");
  for (const char* text :
       {"x/(1+exp(-x))", "log(1+exp(x))", "3*x+1", "1/(x-1)", "sqrt(1-x^2)", "abs(x-1.01)", "12.92*x", "x*x",
        "sin(x)/x", "cos(pi*x)-1", "tan(pi*x/180)", "exp(-x)*sin(x)", "log(sin(x))", "x-floor(x)", "x+sin(x)^2",
        "(x-sin(x))/x^3", "exp(x)/(1+exp(x))", "max(sin(3*x+1), 0)", "x-tanh(x)"}) {
    const Reference reference = Reference::of_formula(parse_formula(text), f32);
    const Oracle oracle(reference);
    for (const float place : {1e-40F, -1e-10F, 1.0F, -90.0F, 5e5F, 2e7F, -1e30F, 1e30F}) {
      oracle.sweep(test::bits(place) / oracle.task_size(), [&](const Block& block) {
        const size_t i = block.first / block.count % 251;
        if (i % 8 != 1) return;
        ASSERT_EQ(f32.round(block.y[i], check::kNearest), f32.round(reference.at(block.x[i]), check::kNearest))
            << text << " at " << block.x[i];
      });
    }
  }
}

}  // namespace
}  // namespace halfulp::gen
