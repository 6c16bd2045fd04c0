#include "fit/reduced_intervals.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace halfulp::gen {
namespace {

double size_of(const Pair& weights) { return std::abs(weights[0]) + std::abs(weights[1]); }

// One side of the intervals of some targets, in one mode.
struct Ends {
  std::vector<Target> targets;
  std::vector<size_t> positions;
  std::vector<double> allowed;  // ulps from the exact result
};

Ends binding_ends(const Limits& limits, const std::vector<Target>& targets, size_t mode, bool upper) {
  Ends ends;
  const double widening = limits.guard == 0 ? 0 : limits.guard - 1;
  for (size_t i = 0; i < targets.size(); ++i) {
    const Target& target = targets[i];
    const double y = target.example.y;
    const double gap = (upper ? target.intervals[mode].high - y : y - target.intervals[mode].low) / target.unit;
    if (gap > limits.reach && !(target.anchor && mode == 0)) continue;
    ends.targets.push_back(target);
    ends.positions.push_back(i);
    // Where terms cancel, the reach and the guard still count the result's own ulps.
    const double own_ulp = ulp_of(y) / target.unit;
    const double reach = limits.cancelling_size > 0 ? reach_at(limits, y) * own_ulp : limits.reach;
    ends.allowed.push_back(std::min(gap, reach) + widening * own_ulp - target.tightening[upper ? 1 : 0]);
  }
  return ends;
}

// Moves all the polynomials' values together, and bisects for how far they can go before the real compensation takes
// the result past its limit. The slope only brackets the search.
void search_ends(const Trace& trace, const Ends& ends, double side, std::vector<Constraint>& constraints) {
  const size_t count = ends.targets.size();
  const auto excess = [&](size_t i, double y) {
    const Target& target = ends.targets[i];
    return side * (y - target.example.y) / target.unit - ends.allowed[i];
  };
  std::vector<double> room(count);
  std::vector<double> stride(count);
  for (size_t i = 0; i < count; ++i) {
    const double estimate = -excess(i, trace.result(i));
    stride[i] = 8 + std::abs(estimate) * 0x1p-10;
    room[i] = estimate - stride[i];
  }
  for (int halvings = 0; halvings < 8; ++halvings) {
    const std::vector<double> y = trace.compensate([&](size_t i) {
      const Pair w = trace.weights(i);
      const Pair q = trace.values(i);
      const double along = side * (room[i] + stride[i]) / (w[0] * w[0] + w[1] * w[1]);
      return Pair{q[0] + along * w[0], q[1] + along * w[1]};
    });
    for (size_t i = 0; i < count; ++i) {
      if (excess(i, y[i]) <= 0) room[i] += stride[i];
      stride[i] /= 2;
    }
  }
  for (size_t i = 0; i < count; ++i) {
    const Pair w = trace.weights(i);
    // Where the result does not depend on the polynomials, there is nothing to constrain.
    if (size_of(w) > 0 && std::isfinite(size_of(w) + room[i])) {
      constraints.push_back({trace.arguments(i), {side * w[0], side * w[1]}, room[i], ends.positions[i]});
    }
  }
}

}  // namespace

void intersect(std::vector<Constraint>& constraints) {
  const auto direction = [](const Constraint& c) {
    return std::tuple(c.arguments[0], c.arguments[1], c.weights[0] / size_of(c.weights),
                      c.weights[1] / size_of(c.weights));
  };
  std::ranges::stable_sort(constraints, [&](const Constraint& a, const Constraint& b) {
    if (a.arguments[0] != b.arguments[0]) return a.arguments[0] < b.arguments[0];
    return std::pair(direction(a), a.room / size_of(a.weights)) < std::pair(direction(b), b.room / size_of(b.weights));
  });
  const auto alike = [&](const Constraint& a, const Constraint& b) { return direction(a) == direction(b); };
  constraints.erase(std::unique(constraints.begin(), constraints.end(), alike), constraints.end());
}

std::vector<Constraint> reduced_intervals(const Problem& problem, const KernelModel& kernel,
                                          const Parameters& parameters, const std::vector<Target>& targets) {
  std::vector<Constraint> constraints;
  const std::span<const Mode> modes = problem.reference.modes();
  for (size_t m = 0; m < modes.size(); ++m) {
    for (const bool upper : {false, true}) {
      const Ends ends = binding_ends(problem.limits, targets, m, upper);
      search_ends(Trace(kernel, parameters, ends.targets, modes[m]), ends, upper ? 1 : -1, constraints);
    }
  }
  intersect(constraints);
  return constraints;
}

}  // namespace halfulp::gen
