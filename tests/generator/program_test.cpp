#include <cmath>

#include "formula/enclosure.hpp"
#include "oracle/oracle.hpp"
#include "program/compile.hpp"
#include "program/quick_path.hpp"
#include "reference/primitives.hpp"
#include "support.hpp"

namespace halfulp::gen {
namespace {

double largest_error(const Program& program, const Formula& formula, std::vector<double> x) {
  x.resize(kBatchMultiple, x[0]);
  std::vector<double> y(x.size());
  program.run(x.data(), x.size(), y.data());
  double largest = 0;
  for (size_t i = 0; i < x.size(); ++i)
    largest = std::max(largest, std::abs(ulps_between(y[i], nearest_double(formula, x[i]))));
  return largest;
}

TEST(Programs, EveryElementaryFunctionHasOneThatIsAccurate) {
  const Format& f32 = find_format("f32");
  for (const Primitive& function : all_primitives()) {
    const Formula formula = call(function.name, make(Operation::kX));
    const std::optional<Program> careful = careful_program(formula, f32);
    const bool has_none = (function.has_many_turns() && !function.is_periodic()) || is_call(formula, "erfcx") ||
                          std::string_view(function.name).ends_with("inv");
    ASSERT_EQ(careful.has_value(), !has_none) << function.name;
    if (has_none) continue;
    std::vector<double> x;
    for (const double each : {0.3125, 0.875, 1.75, 3.25, -0.4375, -2.625}) {
      if (each > function.lowest && each < function.highest) x.push_back(each);
    }
    EXPECT_LT(largest_error(careful.value(), formula, x), 512) << function.name;
    EXPECT_LT(largest_error(quick_program(formula, 34).value(), formula, x), 0x1p22) << function.name;
  }
}

TEST(Programs, AnglesOfAnySizeAreReducedAndTiesAreExact) {
  const Format& f32 = find_format("f32");
  for (const char* text : {"sin(x)", "cos(0.3*x + 1)", "sin(pi*x/180)", "cos(pi*x)"}) {
    const Formula formula = parse_formula(text);
    EXPECT_LT(largest_error(careful_program(formula, f32).value(), formula, {1e38F, -3e20F, 0x1p24, 45 * 0x1p90, 7.25}),
              8)
        << text;
  }
  const Formula line = parse_formula("1.0507*x + 0.2");
  EXPECT_EQ(largest_error(careful_program(line, f32).value(), line, {1, 3, 625, 1875, 4000}), 0);
}

// One input of a task is given a result that the program does not have.
TEST(QuickPaths, StopShortOfAnInputThatTheProgramGetsWrong) {
  const Format& f32 = find_format("f32");
  const Reference reference = Reference::of_formula(parse_formula("1/(1+exp(-x))"), f32);
  const Oracle oracle(reference);
  const uint32_t first = test::bits(1);
  std::vector<uint32_t> expected(4 * oracle.task_size());
  for (size_t task = 0; task < 4; ++task) {
    oracle.sweep(first / oracle.task_size() + task, [&](const Block& block) {
      f32.round_block(block.y, block.count, check::kNearest, &expected[block.first - first]);
    });
  }
  const auto path = [&] {
    QuickSweep sweep(reference);
    sweep.add(first, expected);
    return sweep.result().value();
  };
  EXPECT_EQ(path().least_input, 1);
  EXPECT_EQ(path().largest_positive, std::nextafter(1.125F, 0.0F));
  EXPECT_GT(path().guard, 0U);
  ++expected[3 * oracle.task_size() + 5];
  EXPECT_EQ(path().largest_positive, std::nextafter(1.09375F, 0.0F));
}

}  // namespace
}  // namespace halfulp::gen
