#include "fit/figures.hpp"

#include <algorithm>
#include <cmath>

namespace halfulp::gen {

std::vector<Figures> measure_figures(const Problem& problem, const Generated& generated, const Workers& workers) {
  constexpr size_t kExamples = 8192;
  const Reference& reference = problem.reference;
  std::vector<Target> targets;
  add_targets(problem, spread_examples(problem, generated.survey, kExamples, workers), false, targets);
  const std::vector<double> x = inputs_of(targets);
  std::vector<double> edge(x.size());
  problem.edge(x.data(), x.size(), generated.kernels[0].parameters.view(), edge.data());

  std::vector<Figures> all(problem.kernels.size());
  for (size_t k = 0; k < all.size(); ++k) {
    for (const Mode mode : reference.modes()) {
      const Trace trace(problem.kernels[k], generated.kernels[k].parameters, targets, mode);
      for (size_t i = 0; i < targets.size(); ++i) {
        const double y = targets[i].example.y;
        if (trace.is_declined(i) || reference.format().rounds_alike(edge[i], y, reference.modes())) continue;
        if (std::abs(y) >= 0x1p199 || std::abs(y) <= 0x1p-199) continue;  // a stand-in that is far from the value
        all[k].add(trace.arguments(i)[0], std::abs(ulps_between(y, trace.result(i))));
      }
    }
  }
  return all;
}

}  // namespace halfulp::gen
