// The inputs that a fit is held to, and what the kernel's real code makes of them.
#pragma once

#include "fit/problem.hpp"

namespace halfulp::gen {

struct Target {
  Example example;
  // An anchor also keeps the approximation near f. Then only inputs near a boundary can fail.
  bool anchor = false;
  // The ulp that errors are measured in: the result's own, that of the terms that cancel to give it, or a row's.
  double unit = 0;
  std::array<Interval, check::kAllModes.size()> intervals = {};  // by position in the reference's modes
  // The ulps by which the lower and upper limits were pulled in, after rounding broke them.
  std::array<double, 2> tightening = {};
};

// Leaves out zeros, infinities and NaNs, which have no ulps to measure in.
void add_targets(const Problem& problem, const std::vector<Example>& examples, bool anchors,
                 std::vector<Target>& targets);

// The targets' inputs, filled up to a multiple of the batch size.
std::vector<double> inputs_of(const std::vector<Target>& targets);

using Pair = std::array<double, detail::kMaxPolynomials>;

// A kernel at some inputs in one mode, with columns as long as `x`.
class Trace {
 public:
  Trace(const KernelModel& kernel, const Parameters& parameters, const std::vector<Target>& targets, Mode mode);

  [[nodiscard]] Pair arguments(size_t i) const { return {arguments_[0][i], arguments_[1][i]}; }
  [[nodiscard]] Pair values(size_t i) const { return {values_[0][i], values_[1][i]}; }
  // The ulps that the result moves per unit of each polynomial.
  [[nodiscard]] Pair weights(size_t i) const { return {weights_[0][i], weights_[1][i]}; }
  [[nodiscard]] double result(size_t i) const { return results_[i]; }
  // The kernel leaves it to the second look.
  [[nodiscard]] bool is_declined(size_t i) const { return results_[i] == 0 && weights(i) == Pair{}; }

  // The results if each input's polynomials had the values that `value_of(position)` gives.
  [[nodiscard]] std::vector<double> compensate(const std::function<Pair(size_t)>& value_of) const;

 private:
  using Columns = std::array<std::vector<double>, detail::kMaxPolynomials>;

  const KernelModel& kernel_;
  detail::Fit fit_;
  Mode mode_;
  size_t count_;
  std::vector<double> x_;
  std::vector<double> results_;
  Columns arguments_;
  Columns values_;
  Columns weights_;
};

// How far y is outside an interval, in ulps: negative below it, 0 inside, and infinite for a NaN.
double miss_of(double y, Interval interval);

}  // namespace halfulp::gen
