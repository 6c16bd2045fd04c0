#include "program/kernels.hpp"

#include <cmath>
#include <mutex>

#include "fit/first_approximation.hpp"
#include "functions/error_function/narrow.hpp"
#include "functions/exponential/narrow.hpp"
#include "functions/inverse_trigonometric/narrow.hpp"
#include "functions/logarithm/narrow.hpp"
#include "functions/trigonometric/narrow.hpp"

namespace halfulp::gen::traced {
namespace {

// Up to 1, log1p's polynomial needs two more terms, and saves the split of the argument.
struct FractionLogKernel : detail::NarrowPath<detail::log1p_function>::Kernels::ForVector {
  template <class V>
  static Reduced<V> with_base(V x, V base) {
    return {x / (x + 2.0), base};
  }

  static void run(const double* x, size_t count, const detail::Fit& fit, const KernelColumns& columns) {
    for (size_t i = 0; i < count; ++i) {
      const Reduced<double> at = with_base(x[i], 0.0);
      const double q = columns.given_values[0] != nullptr ? columns.given_values[0][i]
                                                          : detail::polynomial<FractionLogKernel, 0>(at, fit);
      if (columns.arguments[0] != nullptr) std::tie(columns.arguments[0][i], columns.values[0][i]) = std::pair(at.r, q);
      columns.results[i] = compensate(at, q);
    }
  }
};

struct Fitting {
  const char* function;
  // Arguments that reach every reduced input.
  Interval range;
  // In place of the function's vector kernel.
  decltype(KernelCode::run) run = nullptr;
};

// Denser towards the ends, as Chebyshev's nodes are.
std::vector<Target> anchors_of(const Problem& problem, Interval range) {
  constexpr int kCount = 400;
  std::vector<Example> examples;
  for (int i = 1; i < kCount; ++i) {
    const double u = static_cast<double>(i) / kCount;
    const double x = static_cast<float>(range.low + (range.high - range.low) * (u * u * (3 - 2 * u)));
    examples.push_back({x, problem.reference.at(x)});
  }
  std::vector<Target> anchors;
  add_targets(problem, examples, true, anchors);
  return anchors;
}

Parameters fitted(const Fitting& fitting, int bits) {
  const char* name = fitting.function;
  const KernelCode& code = find_function_code(name)->vector_kernel;
  const KernelModel kernel = {name, *code.recipe, fitting.run != nullptr ? fitting.run : code.run};
  const Problem problem = {name, Reference::named(name, find_format("f32")), {kernel}, {}};
  const std::vector<Target> anchors = anchors_of(problem, fitting.range);
  Approximation best = simplest_approximation(kernel, problem.limits, anchors);
  while (best.error > std::ldexp(0.7, kAllBits - bits)) {
    std::optional<Approximation> next = with_another_term(kernel, problem.limits, best, anchors);
    // What is left is rounding errors.
    if (!next || (best.error < 100 && next->error > 0.8 * best.error)) break;
    best = std::move(*next);
  }
  return best.parameters;
}

detail::Fit fit_of(const Fitting& fitting, int bits) {
  static std::mutex mutex;
  static std::map<std::tuple<std::string, double, int>, Parameters> known;
  const std::lock_guard lock(mutex);
  const std::tuple<std::string, double, int> key = {fitting.function, fitting.range.high, bits};
  if (!known.contains(key)) known[key] = fitted(fitting, bits);
  return known.at(key).view();
}

template <class Function>
Lane traced_call(const Fitting& fitting, int bits, Lane x) {
  return detail::approximate<typename detail::NarrowPath<Function>::Kernels::ForVector>(fit_of(fitting, bits), x);
}

constexpr Interval kHalfBinade = {-0.3466, 0.3466};

}  // namespace

Lane Kernels::exp(Lane x) const { return traced_call<detail::exp_function>({"exp", kHalfBinade}, bits, x); }
Lane Kernels::expm1(Lane x) const { return traced_call<detail::expm1_function>({"expm1", kHalfBinade}, bits, x); }
Lane Kernels::log(Lane x) const { return traced_call<detail::log_function>({"log", {0.7072, 1.4142}}, bits, x); }
Lane Kernels::log1p(Lane x) const { return traced_call<detail::log1p_function>({"log1p", {-0.2928, 0.4142}}, bits, x); }
Lane Kernels::atan(Lane x) const { return traced_call<detail::atan_function>({"atan", {0, 0.4142}}, bits, x); }
Lane Kernels::erfc(Lane x) const { return traced_call<detail::erfc_function>({"erfc", {0, 11}}, bits, x); }

Lane Kernels::log1p_of_fraction(Lane x, Lane base) const {
  return detail::approximate_reduced<FractionLogKernel>(FractionLogKernel::with_base(x, base),
                                                        fit_of({"log1p", {0, 1}, FractionLogKernel::run}, bits));
}

Lane Kernels::sinpi(const detail::HalfTurns<Lane>& angle) const {
  using Kernel = detail::NarrowPath<detail::sinpi_function>::Kernels::ForVector;
  return detail::approximate_reduced<Kernel>(angle, fit_of({"sinpi", {0, 0.5}}, bits));
}

}  // namespace halfulp::gen::traced
