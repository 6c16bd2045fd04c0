// Instantiates a function's kernels for the generator, on this target's lanes.
#pragma once

#include "batch/batch.hpp"
#include "evaluate/guard.hpp"
#include "kernels/polynomial.hpp"
#include "kernels/stand_in.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Polynomial `index` of a fit at each of r. One copy serves every kernel, which keeps the build short.
void polynomial_column(const Recipe& recipe, const Fit& fit, int index, const Vector* r, const Vector* piece_r,
                       size_t count, Vector* values);

template <class Kernel>
struct KernelLoops {
  static constexpr int kCount = kPolynomialCount<Kernel>;
  static constexpr size_t kStretch = 32;

  static void run(const double* x, size_t count, const Fit& fit, const gen::KernelColumns& columns) {
    for (size_t first = 0; first < count; first += kStretch * kLanes) {
      const size_t n = (count - first) / kLanes < kStretch ? (count - first) / kLanes : kStretch;
      decltype(Kernel::reduce(Vector{}, fit)) reduced[kStretch];
      Vector r[kMaxPolynomials][kStretch];
      Vector q[kMaxPolynomials][kStretch];
      for (size_t i = 0; i < n; ++i) {
        reduced[i] = Kernel::reduce(load<Vector>(x + first + i * kLanes), fit);
        r[0][i] = argument_of<0>(reduced[i]);
        if constexpr (kCount == 2) r[1][i] = argument_of<1>(reduced[i]);
      }
      for (int k = 0; k < kCount; ++k) {
        if (columns.given_values[k] != nullptr) {
          __builtin_memcpy(q[k], columns.given_values[k] + first, n * sizeof(Vector));
        } else {
          polynomial_column(Kernel::kRecipe, fit, k, r[k], r[0], n, q[k]);
        }
        if (columns.values[k] != nullptr) __builtin_memcpy(columns.values[k] + first, q[k], n * sizeof(Vector));
      }
      for (int k = 0; k < (kCount == 2 ? 2 : 1); ++k) {
        if (columns.arguments[k] != nullptr) __builtin_memcpy(columns.arguments[k] + first, r[k], n * sizeof(Vector));
      }
      for (size_t i = 0; i < n; ++i)
        store(columns.results + first + i * kLanes, compensate(reduced[i], q[0][i], q[1][i]));
    }
  }

  template <class Reduced>
  static HALFULP_INLINE Vector compensate(const Reduced& reduced, const Vector& first, const Vector& second) {
    if constexpr (kCount == 0) {
      return Kernel::compensate(reduced);
    } else if constexpr (kCount == 1) {
      return Kernel::compensate(reduced, first);
    } else {
      return Kernel::compensate(reduced, first, second);
    }
  }

  static constexpr gen::KernelCode kCode = {&Kernel::kRecipe, run};
};

template <class Function>
void edge_all(const double* x, size_t count, const Fit& fit, double* y) {
  for (size_t i = 0; i < count; i += kLanes) {
    const auto input = load<Vector>(x + i);
    store(y + i, select(is_nan(input), input, Function::edge(input, fit)));
  }
}

template <class Function>
void known_all(const double* x, size_t count, double* y) {
  for (size_t i = 0; i < count; i += kLanes) {
    const Known<Vector> known = Function::known(load<Vector>(x + i));
    store(y + i, select(known.applies, known.stand_in, __builtin_nan("")));
  }
}

template <class Function>
constexpr gen::FunctionCode function_code(const char* name) {
  gen::FunctionCode code = {name,
                            KernelLoops<typename Function::ScalarKernel>::kCode,
                            KernelLoops<typename Function::VectorKernel>::kCode,
                            KernelLoops<typename Function::Avx512Kernel>::kCode,
                            edge_all<Function>,
                            nullptr,
                            nullptr,
                            {}};
  if constexpr (requires { Function::kServedUpTo; }) code.served_up_to = Function::kServedUpTo;
  if constexpr (requires { Function::known(0.0); }) code.known = known_all<Function>;
  if constexpr (requires { &Function::precisely; }) code.precisely = evaluate_precisely<Function>;
  return code;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
