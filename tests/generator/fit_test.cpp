// The stages of the fit, and the whole of it on a 16-bit format.
#include <cmath>

#include "emit/source.hpp"
#include "fit/exhaustive_check.hpp"
#include "fit/first_approximation.hpp"
#include "fit/linear_program.hpp"
#include "fit/neighbours.hpp"
#include "fit/pieces.hpp"
#include "fit/reduced_intervals.hpp"
#include "reference/primitives.hpp"
#include "support.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// The vector kernel alone, with no precise evaluation.
Problem small_problem(const char* name, const char* format = "bf16") {
  Problem problem = problem_for(*find_function_code(name), Reference::named(name, find_format(format)));
  problem.kernels = {problem.kernels[problem.kernel_of_backend[1]]};
  problem.kernel_of_backend = {};
  problem.precisely = nullptr;
  return problem;
}

// The inputs that the kernel alone rounds wrongly, by MPFR.
std::set<double> wrong_inputs(const Problem& problem, const Generated& generated) {
  const Format& format = problem.reference.format();
  std::vector<Example> examples;
  for (uint32_t bits = 0; bits < format.inputs(); ++bits) {
    const double x = format.value(bits);
    const bool whole = problem.known && 2 * x == std::round(2 * x);
    if (generated.survey.serves(x) && !whole) examples.push_back({x, find_primitive(problem.name)->at(x)});
  }
  std::vector<Target> targets;
  add_targets(problem, examples, false, targets);
  std::set<double> wrong;
  for (const Mode mode : format.modes()) {
    const Trace trace(problem.kernels[0], generated.kernels[0].parameters, targets, mode);
    for (size_t i = 0; i < targets.size(); ++i) {
      if (format.round(trace.result(i), mode) != format.round(targets[i].example.y, mode))
        wrong.insert(targets[i].example.x);
    }
  }
  return wrong;
}

void expect_only_listed_inputs_wrong(const Problem& problem, const Generated& generated) {
  std::set<double> listed;
  for (const detail::HardCase& hard : generated.kernels[0].parameters.hard_cases) listed.insert(hard.x);
  EXPECT_EQ(wrong_inputs(problem, generated), listed);
  EXPECT_LE(listed.size(), problem.limits.listed_hard_cases);
}

TEST(Generate, SmallFormatsEndToEnd) {
  for (const auto& [name, format] : {std::pair("exp", "f16"), {"sinh", "bf16"}, {"log", "p16"}}) {
    SCOPED_TRACE(name);
    const Problem problem = small_problem(name, format);
    expect_only_listed_inputs_wrong(problem, generate(problem, {}));
  }
}

TEST(Generate, FindsTheThresholdsAndTheLowestDegree) {
  Problem problem = small_problem("exp", "f16");
  const Generated generated = generate(problem, {});
  // binary16 overflows from 65520 on, and its last input below log(65520) = 11.0901 is 11.0859375.
  EXPECT_EQ(generated.survey.positive.largest, 11.0859375);
  problem.limits.max_degree = generated.kernels[0].parameters.terms[0] - 1;
  problem.limits.max_split_bits = 0;
  EXPECT_THROW(generate(problem, generated.survey, {}), LimitError);
}

TEST(Generate, ALowDegreeSplitsOrNamesTheConflict) {
  Problem problem = small_problem("exp");
  problem.limits.max_degree = 1;
  const Generated generated = generate(problem, {1});
  const detail::Split split = generated.kernels[0].parameters.split;
  EXPECT_GT(split.pieces, 1U);
  expect_only_listed_inputs_wrong(problem, generated);
  EXPECT_EQ(emit_sources(problem, generated, "")[0].text, emit_sources(problem, generate(problem, {3}), "")[0].text);

  problem.limits.max_split_bits = 1;
  try {
    generate(problem, generated.survey, {});
    FAIL();
  } catch (const LimitError& error) {
    // One input alone can always be met.
    const std::string message = error.what();
    EXPECT_NE(message.find("conflicting inputs:\n  x = "), std::string::npos) << message;
    EXPECT_NE(message.find("x = "), message.rfind("x = ")) << message;
  }
}

TEST(Generate, TheHighestDegreeCanBeAskedFor) {
  Problem problem = small_problem("exp");
  problem.limits.max_degree = 7;
  const Generated lowest = generate(problem, {});
  ASSERT_LT(lowest.kernels[0].parameters.terms[0], 7);
  problem.limits.highest_degree_only = true;
  const Generated highest = generate(problem, lowest.survey, {});
  EXPECT_EQ(highest.kernels[0].parameters.terms[0], 7);
  expect_only_listed_inputs_wrong(problem, highest);
}

TEST(Generate, CancellationWidensTheReachOfSmallResultsAlone) {
  const Limits limits = {.reach = 4096, .cancelling_size = 0.5};
  EXPECT_EQ(reach_at(limits, 80), 4096);
  EXPECT_EQ(reach_at(limits, 0.5), 4096);
  EXPECT_GT(reach_at(limits, -0x1p-24), 0x1p23);  // one ulp of the terms
  EXPECT_EQ(reach_at({.reach = 4096}, -0x1p-24), 4096);
}

TEST(Generate, ChosenTermsLeaveTheOthersZero) {
  Problem problem = small_problem("log", "p8");
  problem.limits.powers = {1, 5, 7};
  const Generated generated = generate(problem, {});
  const Numbers& coefficients = generated.kernels[0].parameters.coefficients[0];
  EXPECT_TRUE(coefficients.size() < 2 || coefficients[1] == 0);
  const Unknowns unknowns(problem.kernels[0].recipe, {4, 0}, problem.limits.powers);
  EXPECT_EQ(unknowns.row({2, 0}, {1, 0}), (Numbers{1, 16, 64}));
  expect_only_listed_inputs_wrong(problem, generated);
}

TEST(Generate, TheExhaustiveCheckCatchesAPerturbedCoefficient) {
  const Problem problem = small_problem("exp");
  Generated generated = generate(problem, {});
  Parameters& parameters = generated.kernels[0].parameters;
  parameters.coefficients[0][0] *= 1.0001;
  size_t room = 16;
  const Verdict verdict = check_exhaustively(problem, generated.survey, {&parameters}, room, {})[0];
  EXPECT_FALSE(verdict.passed);
  EXPECT_FALSE(verdict.counterexamples.empty());
}

TEST(ReducedIntervals, EndWhereTheRealCompensationLeavesTheRoundingInterval) {
  for (const char* name : {"exp", "cosh"}) {
    Problem problem = small_problem(name);
    const Parameters parameters = generate(problem, {}).kernels[0].parameters;
    problem.limits.guard = 0;
    problem.limits.reach = 0x1p46;  // wider than any rounding interval, so that no anchor cuts one short
    problem.reference.restrict_to(problem.reference.modes().first(1));
    std::vector<Target> targets;
    add_targets(problem, {{1.75, problem.reference.at(1.75)}}, true, targets);
    const Trace trace(problem.kernels[0], parameters, targets, check::kNearest);
    const std::vector<Constraint> ends = reduced_intervals(problem, problem.kernels[0], parameters, targets);
    ASSERT_EQ(ends.size(), 2U);
    for (const Constraint& end : ends) {
      const auto miss_at = [&](double share) {
        const Pair w = end.weights;
        const double along = share * end.room / (w[0] * w[0] + w[1] * w[1]);
        const Pair q = {trace.values(0)[0] + along * w[0], trace.values(0)[1] + along * w[1]};
        return miss_of(trace.compensate([&](size_t) { return q; })[0], targets[0].intervals[0]);
      };
      EXPECT_EQ(miss_at(0.999), 0);
      EXPECT_NE(miss_at(1.001), 0);
    }
  }
}

TEST(ReducedIntervals, InputsThatReduceAlikeAreIntersected) {
  std::vector<Constraint> constraints = {
      {{0.5, 0}, {2, 0}, 10, 0}, {{0.5, 0}, {8, 0}, 16, 1}, {{0.5, 0}, {-1, 0}, 7, 2}, {{0.25, 0}, {1, 0}, 99, 3}};
  intersect(constraints);
  std::set<size_t> kept;
  for (const Constraint& constraint : constraints) kept.insert(constraint.target);
  EXPECT_EQ(kept, (std::set<size_t>{1, 2, 3}));
}

// The line nearest to x^2 on [0, 1] is x - 1/8, at a distance of 1/8.
TEST(LinearProgram, FindsChebyshevsLineFromAFewOfManyRows) {
  std::vector<Numbers> rows;
  Numbers distances;
  for (const double side : {1.0, -1.0}) {
    for (int i = 0; i <= 5000; ++i) {
      rows.push_back({side, side * i / 5000});
      distances.push_back(side * std::pow(i / 5000.0, 2));
    }
  }
  const auto solve = [&](double allowed, size_t limit) {
    Inequalities inequalities = {[&](size_t i) { return rows[i]; },
                                 [&](size_t i, const Numbers& c) { return rows[i][0] * c[0] + rows[i][1] * c[1]; },
                                 distances};
    for (double& room : inequalities.room) room += allowed;
    return maximise_margin(inequalities, Basis(rows), {.scale = 1, .sample_limit = limit, .confirm_exactly = true});
  };
  const Solution solution = solve(0.25, 1000);
  EXPECT_NEAR(solution.margin, 0.125, 1e-5);
  EXPECT_NEAR(solution.change[0], -0.125, 1e-5);
  EXPECT_NEAR(solution.change[1], 1, 1e-5);
  EXPECT_LT(solution.sample, 300U);
  EXPECT_LT(solve(0.1, 1000).margin, 0);
  EXPECT_EQ(solve(0.25, 10).status, Solution::kSampleFull);
}

// A constant between 3 and 103 has its widest margin at 53, and a margin of 2 from 5 on.
TEST(LinearProgram, GoesNoFurtherThanEnoughMargin) {
  const std::vector<Numbers> rows = {{1}, {-1}};
  const auto solve = [&](const Numbers& room, std::optional<double> enough) {
    const Inequalities inequalities = {[&](size_t i) { return rows[i]; },
                                       [&](size_t i, const Numbers& c) { return rows[i][0] * c[0]; }, room};
    return maximise_margin(inequalities, Basis(rows), {.scale = 100, .sample_limit = 9, .enough_margin = enough});
  };
  EXPECT_NEAR(solve({103, -3}, std::nullopt).change[0], 53, 1e-9);
  EXPECT_NEAR(solve({103, -3}, 2).change[0], 5, 1e-9);
  EXPECT_EQ(solve({103, 3}, 2).change[0], 0);
}

TEST(Pieces, FollowTheOrderOfTheReducedInputs) {
  const detail::Split split = split_for(-0.5, 0.5, 4);
  std::set<size_t> seen;
  size_t last = 0;
  for (int i = -5000; i <= 5000; ++i) {
    const size_t piece = piece_of(i / 10000.0, split);
    ASSERT_GE(piece, last);
    seen.insert(last = piece);
  }
  EXPECT_EQ(seen.size(), 32U);
  EXPECT_EQ(piece_of(-1e-6, split) + 1, piece_of(0, split));
}

TEST(Pieces, AreEquallyWideAndNoInputLeavesTheTable) {
  for (const double highest : {0x1p-6, 0.0108}) {
    for (int bits = 1; bits <= 15; ++bits) {
      const detail::Split split = split_for(0, highest, bits);
      const double width = 1.02 * std::ldexp(highest, -bits);
      for (double r = highest; r > width; r -= width) ASSERT_GT(piece_of(r, split), piece_of(r - width, split)) << bits;
      for (const double r : {-1.0, 1e300, std::nan("")}) ASSERT_LT(piece_of(r, split), size_t{1} << bits);
    }
  }
}

// A target that only one double meets, two ulps from where least squares puts it.
TEST(Neighbours, MeetATargetThatRoundingErrorsDecide) {
  const Problem problem = small_problem("exp");
  const KernelModel& kernel = problem.kernels[0];
  std::vector<Target> anchors;
  add_targets(problem, spread_examples(problem, survey(problem, {}), 256, {}), true, anchors);
  Parameters parameters =
      first_approximation(kernel, problem.limits, tabulate(kernel.recipe), {4}, {}, anchors).parameters;
  const Unknowns unknowns(kernel.recipe, parameters.terms, {});
  const Basis basis = sample_pieces(kernel, problem.limits, parameters, unknowns, anchors)[0].basis(unknowns);
  std::vector<Target> targets = {anchors[anchors.size() / 3]};
  const auto result = [&] { return Trace(kernel, parameters, targets, check::kNearest).result(0); };
  Problem to_nearest = problem;
  to_nearest.reference.restrict_to(problem.reference.modes().first(1));
  const double wanted = double_of(bits_of(result()) + 2);
  targets[0].intervals[0] = {wanted, wanted};
  EXPECT_TRUE(search_neighbours(to_nearest, kernel, targets, unknowns, basis, 0, parameters));
  EXPECT_EQ(result(), wanted);
  targets.push_back(targets[0]);
  targets[1].intervals[0] = {2 * wanted, 2 * wanted};
  EXPECT_FALSE(search_neighbours(to_nearest, kernel, targets, unknowns, basis, 0, parameters));
  EXPECT_EQ(result(), wanted);
}

}  // namespace
}  // namespace halfulp::gen
