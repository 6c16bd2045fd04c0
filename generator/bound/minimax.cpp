#include "bound/minimax.hpp"

#include <fmt/format.h>

#include <cmath>

#include "fit/first_approximation.hpp"
#include "fit/linear_program.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// Moves a least-squares fit to where its largest error is least, and returns that error.
double level_errors(const KernelModel& kernel, const Limits& limits, const std::vector<Target>& anchors,
                    Approximation& fit) {
  const Unknowns unknowns(kernel.recipe, fit.parameters.terms, limits.powers);
  const PieceSample sample = sample_pieces(kernel, limits, fit.parameters, unknowns, anchors)[0];
  const size_t count = sample.shortfalls.size();
  const double scale = 8 * fit.error + 1;
  // Each anchor has a row from above and, in the second half, one from below.
  const auto weights = [&](size_t i) {
    const Pair w = sample.weights[i % count];
    return i < count ? w : Pair{-w[0], -w[1]};
  };
  Inequalities inequalities = {[&](size_t i) { return unknowns.row(sample.arguments[i % count], weights(i)); },
                               [&](size_t i, const Numbers& change) {
                                 return unknowns.product(sample.arguments[i % count], weights(i), change);
                               },
                               {}};
  for (size_t i = 0; i < 2 * count; ++i)
    inequalities.room.push_back(scale + (i < count ? 1 : -1) * sample.shortfalls[i % count]);
  const Solution solution = maximise_margin(inequalities, sample.basis(unknowns), {scale, limits.sample_size, false});
  if (solution.status != Solution::kOptimal) return HUGE_VAL;
  unknowns.add(solution.change, 0, fit.parameters);
  return scale - solution.margin;
}

}  // namespace

Parameters fit_minimax(const KernelModel& kernel, const Limits& limits, Parameters start,
                       const std::vector<Example>& examples, double allowed) {
  if (kernel.polynomials() == 0) return start;
  std::vector<Target> anchors;
  anchors.reserve(examples.size());
  for (const Example& example : examples) anchors.push_back({example, true, std::abs(example.y) * 0x1p-53});
  constexpr int kMostMinimaxTerms = 24;
  for (int terms = 1; terms <= kMostMinimaxTerms && degree_of(kernel.recipe.shapes[0], terms) <= limits.max_degree;
       ++terms) {
    Approximation fit = first_approximation(kernel, limits, start, {terms, 0}, {}, anchors);
    start = fit.parameters;
    if (fit.error <= allowed && level_errors(kernel, limits, anchors, fit) <= allowed) return fit.parameters;
  }
  throw LimitError(
      fmt::format("no polynomial up to degree {} is accurate enough for the {} kernel. Try a higher --degree",
                  std::min(limits.max_degree, degree_of(kernel.recipe.shapes[0], kMostMinimaxTerms)), kernel.name));
}

}  // namespace halfulp::gen
