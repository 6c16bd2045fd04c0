#include <fmt/format.h>

#include "formula/enclosure.hpp"
#include "support.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

double parsed_at(const std::string& text, double x) { return nearest_double(parse_formula(text), x); }

std::string error_of(const std::string& text) {
  try {
    parse_formula(text);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(Parser, ReadsWhatPeopleType) {
  EXPECT_EQ(parsed_at("-x^2", 3), -9);
  EXPECT_EQ(parsed_at("2**3^2", 0), 512);
  EXPECT_EQ(parsed_at("2^-x", 2), 0.25);
  EXPECT_EQ(parsed_at("8/4/2-1-1", 0), -1);
  EXPECT_EQ(parsed_at(" LN ( E^X )\t", 3), 3);
  EXPECT_EQ(parsed_at("0x1.8p1 + .5e1 + 1. + 010", 0), 19);
  EXPECT_EQ(parsed_at("0.1+0.2-0.3", 0), 0);
  EXPECT_EQ(parsed_at("4 \u00d7 arctan[1] \u00f7 \u03c0 \u2212 abs(x)", -3), -2);
}

TEST(Parser, ReadsWhatPeoplePaste) {
  const std::pair<const char*, double> kAtThree[] = {{"y = 2x + x\u00b2", 15},
                                                     {"f(t) = t(1 - t)", -6},
                                                     {"lambda v: np.sqrt(v**2 + 16)", 5},
                                                     {"return 1.0f/fabsf(1 - x);", 0.5},
                                                     {"std::pow(x, 2)*M_PI_2/Math.PI", 4.5},
                                                     {"(x+1)(x-1)", 8},
                                                     {"x^2(1-x)", -18},
                                                     {"2\u03c0x/pi", 6},
                                                     {"|1-x| + 2|x-4|", 4},
                                                     {"x\u207b\u00b9 * 6", 2},
                                                     {"\u221a4 theta", 6},
                                                     {"sin^2(pi x/4)", 0.5},
                                                     {"math.log(9, x)", 2},
                                                     {"1_000x", 3000},
                                                     {"torch.clamp(x, min=4)", 4},
                                                     {"torch.clamp(x, max=1)", 1},
                                                     {"np.clip(x, -1, 2)", 2},
                                                     {"xexp(x-3)", 3},
                                                     {"hypot(x, 4)", 5}};
  for (const auto& [text, value] : kAtThree) {
    EXPECT_EQ(parsed_at(text, 3), value) << text;
    EXPECT_TRUE(same(parse_formula(plain_spelling(text)), parse_formula(text))) << text;
  }
}

TEST(Parser, ConditionsChooseOnExactValuesAndLazily) {
  const std::pair<const char*, double> kAtThree[] = {{"x <= 0.1*30 ? 1 : 2", 1},
                                                     {"x < 0.1*30 ? 1 : 2", 2},
                                                     {"if(x > 0, 7, log(-x))", 7},
                                                     {"1/0 if x != 3 else 8", 8},
                                                     {"x > 4 and 1/(x-3) > 0", 0},
                                                     {"x == 3 or sqrt(-1)", 1},
                                                     {"2 < x < 2.5", 0},
                                                     {"not x < 2 && !(x > 3)", 1},
                                                     {"np.where((x > 2) & (x < 4), x, 0)", 3},
                                                     {"x < 1 ? 1 : x < 4 ? 2 : 3", 2},
                                                     {"max(1, x, 2) - min(5, x, 4)", 0},
                                                     {"floor(x/0.3) + sign(-x) + ceil(x/2) + trunc(-x/2)", 10},
                                                     {"x*(x >= 3)", 3}};
  for (const auto& [text, value] : kAtThree) EXPECT_EQ(parsed_at(text, 3), value) << text;
}

TEST(Parser, WhatIsAmbiguousIsRefusedWithBothReadings) {
  EXPECT_EQ(error_of("1/2x"), "formula, column 4: '1/2x' is ambiguous: write (1/2)*x or 1/(2*x)");
  EXPECT_EQ(error_of("1+e^2x"), "formula, column 6: 'e^2x' is ambiguous: write (e^2)*x or e^(2*x)");
  for (const char* text :
       {"x/2pi", "1/2(x+1)", "sin^-1(x)", "2*sinx", "round(x)", "sinc(x)", "x = 0 ? 1 : x", "1/(1+2f)"})
    EXPECT_NE(error_of(text).find("ambiguous"), std::string::npos) << text;
  for (const char* text : {"lgo2", "T*t", "f(t) = x", "clamp(x, 0, inf)"}) EXPECT_NE(error_of(text), "") << text;
}

TEST(Parser, AFormulaThatGrowsAsItIsWrittenOutIsRefusedAtOnce) {
  std::string text = "x";
  for (int depth = 0; depth < 40; ++depth) text = fmt::format("atan2({},x)", text);
  EXPECT_NE(error_of(text).find("too large"), std::string::npos);
}

TEST(Parser, ErrorsNameTheColumnAndTheCause) {
  EXPECT_EQ(error_of("1+epx(x)"), "formula, column 3: unknown name 'epx'; did you mean 'exp'?");
  EXPECT_EQ(error_of("x 2"), "formula, column 3: missing operator before '2'");
  EXPECT_EQ(error_of("a*x"), "formula, column 1: unknown name 'a'; the one variable is 'x'");
  EXPECT_EQ(error_of("x+lambertw(x)"), "formula, column 3: unknown name 'lambertw'");
  EXPECT_EQ(error_of("pow(x)"), "formula, column 1: 'pow' takes 2 arguments, not 1");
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
    ASSERT_EQ(rational_constant(substituted(parse_formula(text), number(3))).value_or(value + 1), value) << text;
  }
}

TEST(Parser, RandomTextParsesOrGetsOneLineWithAColumn) {
  const std::vector<const char*> tokens = {"x",   "(",     ")",   "-",   "+", "*",      "/",      "^",     "1",
                                           ".",   "e",     "0x",  "exp", " ", "\n",     ",",      "\xff",  "\xcf",
                                           "p",   "\\",    "?",   ":",   "<", "=",      "|",      "if",    "else",
                                           "np.", "clamp", "min", "t",   "f", "\u00b2", "\u221a", "\u03c0"};
  std::mt19937 random(7);
  for (int i = 0; i < 20000; ++i) {
    std::string text;
    for (size_t n = random() % 9; n > 0; --n) text += tokens[random() % tokens.size()];
    const std::string error = error_of(text);
    ASSERT_TRUE(error.empty() || (error.starts_with("formula, column ") && error.find('\n') == std::string::npos))
        << error;
  }
}

}  // namespace
}  // namespace halfulp::gen
