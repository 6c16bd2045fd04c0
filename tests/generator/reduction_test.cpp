#include "examples/reduction/reduction.hpp"

#include <halfulp/generator.hpp>

#include "support.hpp"

namespace halfulp::generator {
namespace {

Specification log2_in_p16() {
  return {.name = "f", .function = "log2", .format = "p16", .shapes = {{.lowest_power = 1}}, .max_degree = 3};
}

TEST(Reductions, AClassAndThreeCallbacksGiveTheSameSource) {
  Specification callbacks = log2_in_p16();
  callbacks.special = Log2::special;
  callbacks.reduce = [](double x) { return Reduced{Log2::reduce(x).r, {Log2::reduce(x).exponent}}; };
  callbacks.compensate = [](const Reduced& at, double p, double /*second*/) { return at.context[0] + p; };
  const Result result = generate(log2_in_p16(), Log2{});
  EXPECT_GT(result.pieces, 1U);
  EXPECT_EQ(result.source, generate(callbacks).source);
}

TEST(Reductions, OptionsSteerTheSearch) {
  const Result result =
      generate(log2_in_p16(), Log2{}, {.min_split_bits = 7, .at_max_degree = true, .max_hard_cases = 0});
  EXPECT_GE(result.pieces, 128U);
  EXPECT_EQ(result.degrees[0], 3);
  EXPECT_EQ(result.hard_cases, 0U);
  EXPECT_THROW(generate(log2_in_p16(), Log2{}, {.min_split_bits = 11}), std::invalid_argument);
}

struct WrongAtOneSpecialInput : Log2 {
  static std::optional<double> special(double x) { return x == -2 ? std::optional(1.0) : Log2::special(x); }
};
struct ReducesASpecialInput : Log2 {
  static std::optional<double> special(double x) { return x == -2 ? std::nullopt : Log2::special(x); }
};

TEST(Reductions, AFaultInTheSpecialCasesIsCaught) {
  Specification specification = log2_in_p16();
  specification.max_degree = 8;
  specification.max_split_bits = 1;
  EXPECT_NO_THROW(generate(specification, Log2{}));
  EXPECT_THROW(generate(specification, WrongAtOneSpecialInput{}), NoPolynomial);
  EXPECT_THROW(generate(specification, ReducesASpecialInput{}), NoPolynomial);
}

TEST(Reductions, TablesComeFromFormulas) {
  EXPECT_EQ(table_source("t", tabulate("2^x/3", 2)),
            "static const double t[] = {\n    +0x1.5555555555555p-2, +0x1.5555555555555p-1,\n};\n");
  EXPECT_THROW(tabulate("1/x", 2), std::invalid_argument);
}

}  // namespace
}  // namespace halfulp::generator
