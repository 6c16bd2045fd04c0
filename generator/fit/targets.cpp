#include "fit/targets.hpp"

#include <algorithm>
#include <cmath>

namespace halfulp::gen {

void add_targets(const Problem& problem, const std::vector<Example>& examples, bool anchors,
                 std::vector<Target>& targets) {
  const Reference& reference = problem.reference;
  for (const Example& example : examples) {
    if (!std::isfinite(example.y) || example.y == 0) continue;
    const double unit = ulp_of(std::max(std::abs(example.y), problem.limits.cancelling_size));
    Target& target = targets.emplace_back(Target{example, anchors, unit});
    for (size_t m = 0; m < reference.modes().size(); ++m) {
      target.intervals[m] = reference.format().rounding_interval(example.y, reference.modes()[m]);
    }
  }
}

std::vector<double> inputs_of(const std::vector<Target>& targets) {
  std::vector<double> x;
  x.reserve(targets.size() + kBatchMultiple);
  for (const Target& target : targets) x.push_back(target.example.x);
  while (x.size() % kBatchMultiple != 0) x.push_back(x.back());
  return x;
}

Trace::Trace(const KernelModel& kernel, const Parameters& parameters, const std::vector<Target>& targets, Mode mode)
    : kernel_(kernel), fit_(parameters.view()), mode_(mode), count_(targets.size()), x_(inputs_of(targets)) {
  for (Columns* columns : {&arguments_, &values_, &weights_}) columns->fill(std::vector<double>(x_.size()));
  results_.resize(x_.size());
  {
    const check::ScopedMode scope(mode);
    kernel.run(x_.data(), x_.size(), fit_,
               {results_.data(), {arguments_[0].data(), arguments_[1].data()}, {values_[0].data(), values_[1].data()}});
  }
  // Central differences: the step is large against rounding errors, and small against any curvature.
  constexpr double kStep = 0x1p-10;
  for (int k = 0; k < kernel.polynomials(); ++k) {
    const auto moved = [&](double step) {
      return compensate([&](size_t i) {
        Pair q = values(i);
        q[k] += step;
        return q;
      });
    };
    const std::vector<double> above = moved(kStep);
    const std::vector<double> below = moved(-kStep);
    for (size_t i = 0; i < count_; ++i) {
      weights_[k][i] = (above[i] - below[i]) / (2 * kStep * targets[i].unit);
    }
  }
}

std::vector<double> Trace::compensate(const std::function<Pair(size_t)>& value_of) const {
  Columns q = values_;
  for (size_t i = 0; i < count_; ++i) {
    const Pair value = value_of(i);
    q[0][i] = value[0];
    q[1][i] = value[1];
  }
  std::vector<double> y(x_.size());
  const check::ScopedMode scope(mode_);
  kernel_.run(x_.data(), x_.size(), fit_, {.results = y.data(), .given_values = {q[0].data(), q[1].data()}});
  return y;
}

double miss_of(double y, Interval interval) {
  if (std::isnan(y)) return std::numeric_limits<double>::infinity();
  return std::min(ulps_between(interval.low, y), 0.0) + std::max(ulps_between(interval.high, y), 0.0);
}

}  // namespace halfulp::gen
