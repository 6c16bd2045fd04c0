#include <fmt/format.h>

#include <cmath>

#include "formula/enclosure.hpp"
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

std::string error_of(const std::string& text) {
  try {
    parse_formula(text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(Parser, ReadsWhatPeopleType) {
  EXPECT_EQ(value_of("-x^2", 3), -9);
  EXPECT_EQ(value_of("2**3^2", 0), 512);
  EXPECT_EQ(value_of("2^-x", 2), 0.25);
  EXPECT_EQ(value_of("8/4/2-1-1", 0), -1);
  EXPECT_EQ(value_of(" LN ( E^X )\t", 3), 3);
  EXPECT_EQ(value_of("0x1.8p1 + .5e1 + 1. + 010", 0), 19);
  EXPECT_EQ(value_of("0.1+0.2-0.3", 0), 0);
  EXPECT_EQ(value_of("4 \u00d7 arctan[1] \u00f7 \u03c0 \u2212 abs(x)", -3), -2);
}

TEST(Parser, ErrorsNameTheColumnAndTheCause) {
  EXPECT_EQ(error_of("1+epx(x)"), "formula, column 3: unknown name 'epx'; did you mean 'exp'?");
  EXPECT_EQ(error_of("2x"), "formula, column 2: missing operator before 'x'; write * to multiply");
  EXPECT_EQ(error_of("2*(x+1"), "formula, column 3: this bracket is never closed; ')' is missing");
  EXPECT_EQ(error_of("x+"), "formula, column 3: the formula ends where a value is expected");
  EXPECT_EQ(error_of("sin x"), "formula, column 5: expected '(' after 'sin'");
  EXPECT_EQ(error_of("x*/2"), "formula, column 3: expected a value, not '/'");
  EXPECT_EQ(error_of("1e99999999999"), "formula, column 2: the exponent is beyond 10000");
  EXPECT_EQ(error_of(std::string(50, '(') + "x" + std::string(50, ')')), "");
  EXPECT_EQ(error_of(std::string(51, '(') + "x" + std::string(51, ')')),
            "formula, column 52: nested more than 50 deep");
  EXPECT_NE(error_of(std::string(1001, '1')).find("longer than"), std::string::npos);
}

// A random expression with only the brackets that it needs, and its exact value at x = 3.
std::pair<std::string, mpq_class> random_expression(std::mt19937& random, int depth, unsigned least_binding = 0) {
  if (depth == 0) {
    const int digit = static_cast<int>(random() % 10);
    return digit == 0 ? std::pair<std::string, mpq_class>("X", 3)
                      : std::pair<std::string, mpq_class>(std::to_string(digit), digit);
  }
  const unsigned kind = random() % 5;
  const unsigned binding = kind / 2;
  const auto [left, a] = random_expression(random, depth - 1, kind == 4 ? 3 : binding);
  const auto [right, b] = random_expression(random, depth - 1, binding + 1);
  const std::array<mpq_class, 5> values = {a + b, a - b, a * b, b == 0 ? mpq_class(a) : mpq_class(a / b), -a * a};
  std::string text =
      kind == 4 ? fmt::format("-{}**2", left) : fmt::format("{}{:{}}{}", left, "+-*/"[kind], 1 + random() % 2, right);
  if (kind == 3 && b == 0) return {fmt::format("({})", left), a};
  return {binding < least_binding ? fmt::format("({})", text) : text, values[kind]};
}

TEST(Parser, RandomExpressionsHaveTheirExactValue) {
  std::mt19937 random(6);
  for (int i = 0; i < 500; ++i) {
    const auto [text, value] = random_expression(random, 1 + i % 4);
    ASSERT_EQ(enclose(parse_formula(text), 3, 3, kFirstPrecision).exact.value_or(value + 1), value) << text;
  }
}

TEST(Parser, RandomTextParsesOrGetsOneLineWithAColumn) {
  const std::array<const char*, 20> tokens = {"x", "(",  ")",   "-", "+",  "*", "/",    "^",    "1", ".",
                                              "e", "0x", "exp", " ", "\n", ",", "\xff", "\xcf", "p", "\\"};
  std::mt19937 random(7);
  for (int i = 0; i < 3000; ++i) {
    std::string text;
    for (size_t n = random() % 9; n > 0; --n) text += tokens[random() % tokens.size()];
    const std::string error = error_of(text);
    ASSERT_TRUE(error.empty() || (error.starts_with("formula, column ") && error.find('\n') == std::string::npos))
        << error;
  }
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

TEST(Formulas, StabilisingKeepsTheValue) {
  for (const char* text : {"log(1+exp(x))", "log(3*x+1)", "0.5+0.5*erf(x)", "2-2*erf(x)", "1-tanh(x)", "tanh(x)/2+0.5",
                           "1-exp(x)", "exp(x)-1", "1-cos(x)", "cosh(x)-1", "e^x", "3+erf(x)"}) {
    EXPECT_EQ(nearest_double(stabilised(parse_formula(text)), 0.375), value_of(text, 0.375)) << text;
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
  for (const char* text : {"x/(1+exp(-x))", "log(1+exp(x))", "3*x+1", "1/(x-1)", "sqrt(1-x^2)", "abs(x-1.01)"}) {
    const Reference reference = Reference::of_formula(parse_formula(text), f32);
    const Oracle oracle(reference);
    for (const float place : {1e-40F, -1e-10F, 1.0F, -90.0F, 1e30F}) {
      oracle.sweep(test::bits(place) / oracle.task_size(), [&](const Block& block) {
        const size_t i = block.first / block.count % 251;
        if (i % 4 != 1) return;
        ASSERT_EQ(f32.round(block.y[i], check::kNearest), f32.round(reference.at(block.x[i]), check::kNearest))
            << text << " at " << block.x[i];
      });
    }
  }
}

}  // namespace
}  // namespace halfulp::gen
