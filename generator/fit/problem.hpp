// What the fitting stages work on. They know nothing of any one format or function.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "batch/batch.hpp"
#include "oracle/reference.hpp"
#include "simd/compiler.hpp"

namespace halfulp::gen {

// A kernel's code with its recipe. See KernelCode for the members.
struct KernelModel {
  std::string name;
  detail::Recipe recipe;
  std::function<void(const double*, size_t, const detail::Fit&, const KernelColumns&)> run;
  const KernelCode* inner = nullptr;

  [[nodiscard]] int polynomials() const { return (recipe.shapes[0].step != 0) + (recipe.shapes[1].step != 0); }
};

inline KernelModel inner_of(const KernelModel& kernel) {
  return {kernel.name + " inner", *kernel.inner->recipe, kernel.inner->run};
}

struct Limits {
  int max_degree = 64;
  // Passes over the lower degrees, even if they would work.
  bool highest_degree_only = false;
  int min_split_bits = 0;
  int max_split_bits = 14;
  // If not empty, only these powers may have a coefficient.
  std::vector<int> powers = {};
  // In double ulps: the widest guard, and how near a boundary an input must be to become a constraint.
  uint32_t guard = 0;
  double reach = 0;
  // If terms of this size cancel in the compensation, smaller results carry their rounding errors.
  double cancelling_size = 0;
  size_t listed_hard_cases = 0;
  size_t sample_size = 2000;
  bool has_directed_modes = false;

  [[nodiscard]] int highest_degree() const;
};
// The guard sends about one input in 2^15 to a second look.
Limits default_limits(const Format& format);
// For a kernel with no precise evaluation, as in the paper: the polynomials themselves must round nearly every input.
Limits steering_limits(const Format& format);
// The reach in ulps of the result y, which is wider where y comes from cancellation.
double reach_at(const Limits& limits, double y);

// Which of a function's kernels serves scalar code, AVX2 and NEON, and AVX-512.
using KernelOfBackend = std::array<size_t, 3>;
// Its distinct kernels.
std::vector<KernelModel> kernels_of(const FunctionCode& code, KernelOfBackend& kernel_of_backend);

struct Problem {
  std::string name;
  Reference reference;
  std::vector<KernelModel> kernels;
  // See FunctionCode. The edge rule is given the first kernel's constants.
  std::function<void(const double*, size_t, const detail::Fit&, double*)> edge;
  decltype(FunctionCode::known) known = nullptr;
  decltype(FunctionCode::precisely) precisely = nullptr;
  Limits limits = {};
  // The kernels are fitted where the edge rule fails, but serve, and are checked on, at least these magnitudes.
  detail::Spans least_in_calls = {};
  detail::Spans least_in_arrays = {};
  KernelOfBackend kernel_of_backend = {};
};
Problem problem_for(const FunctionCode& code, const Reference& reference);

using TermCounts = std::array<int, detail::kMaxPolynomials>;

// The owner of one parameter set.
struct Parameters {
  std::vector<double> constants;
  std::array<std::vector<double>, detail::kMaxTables> tables;
  TermCounts terms = {};
  std::array<std::vector<double>, detail::kMaxPolynomials> coefficients;
  detail::Split split;
  std::shared_ptr<const struct InnerParameters> inner;
  uint32_t guard = 0;
  bool precise = false;
  std::vector<detail::HardCase> hard_cases;

  // Valid until this object changes.
  [[nodiscard]] detail::Fit view() const;
  [[nodiscard]] size_t pieces() const { return std::max<size_t>(split.pieces, 1); }
  [[nodiscard]] size_t table_bytes() const;
};
// With the recipe's constants and tables, and no polynomial yet.
Parameters tabulate(const detail::Recipe& recipe);

// The finished parameters of an inner kernel, with the view that its caller's points at.
struct InnerParameters {
  explicit InnerParameters(Parameters finished) : parameters(std::move(finished)), fit(parameters.view()) {}

  const Parameters parameters;
  const detail::Fit fit;
};

inline int degree_of(detail::Shape shape, int terms) { return shape.lowest_power + shape.step * (terms - 1); }

// An input with the stand-in for its result.
struct Example {
  double x;
  double y;
};

}  // namespace halfulp::gen
