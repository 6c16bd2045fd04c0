// Instantiates a function's kernels for the generator, on this target's lanes.
#pragma once

#include "batch/batch.hpp"
#include "evaluate/narrow/guard.hpp"
#include "formats/binary32.hpp"
#include "functions/float_lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Polynomial `index` of a fit at each of r. One copy serves every kernel, which keeps the build short.
void polynomial_column(const Recipe& recipe, const Fit& fit, int index, const Vector* r, const Vector* piece_r,
                       size_t count, Vector* values);

template <class Kernel, int Arguments>
struct KernelLoops {
  static constexpr int kCount = kPolynomialCount<Kernel>;
  static constexpr size_t kStretch = 32;

  static HALFULP_INLINE auto reduce(const double* x, const gen::KernelColumns& columns, size_t at, const Fit& fit) {
    if constexpr (Arguments == 1) {
      return Kernel::reduce(load<Vector>(x + at), Named<Kernel>{&fit});
    } else {
      return Kernel::reduce(load<Vector>(x + at), load<Vector>(columns.second_inputs + at), Named<Kernel>{&fit});
    }
  }

  static void run(const double* x, size_t count, const Fit& fit, const gen::KernelColumns& columns) {
    for (size_t first = 0; first < count; first += kStretch * kLanes) {
      const size_t n = (count - first) / kLanes < kStretch ? (count - first) / kLanes : kStretch;
      decltype(reduce(x, columns, 0, fit)) reduced[kStretch];
      Vector r[kMaxPolynomials][kStretch];
      Vector q[kMaxPolynomials][kStretch];
      for (size_t i = 0; i < n; ++i) {
        reduced[i] = reduce(x, columns, first + i * kLanes, fit);
        r[0][i] = argument_of<Kernel, 0>(reduced[i]);
        if constexpr (kCount == 2) r[1][i] = argument_of<Kernel, 1>(reduced[i]);
      }
      for (int k = 0; k < kCount; ++k) {
        if (columns.given_values[k] != nullptr) {
          copy_bytes(q[k], columns.given_values[k] + first, n * sizeof(Vector));
        } else {
          polynomial_column(Kernel::kRecipe, fit, k, r[k], r[0], n, q[k]);
        }
        if (columns.values[k] != nullptr) copy_bytes(columns.values[k] + first, q[k], n * sizeof(Vector));
      }
      for (int k = 0; k < (kCount == 2 ? 2 : 1); ++k) {
        if (columns.arguments[k] != nullptr) copy_bytes(columns.arguments[k] + first, r[k], n * sizeof(Vector));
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

  static constexpr const gen::KernelCode* inner_code() {
    if constexpr (Kernel::kRecipe.inner_hash != 0) return &KernelLoops<typename Kernel::Inner, 1>::kCode;
    return nullptr;
  }
  static constexpr gen::KernelCode kCode = {&Kernel::kRecipe, run, inner_code()};
};

template <class F>
void edge_all(const double* x, size_t count, const Fit& fit, double* y) {
  for (size_t i = 0; i < count; i += kLanes) {
    const auto input = load<Vector>(x + i);
    store(y + i, select(is_nan(input), input, F::edge(input, Named<typename F::Kernels::ForScalar>{&fit})));
  }
}

template <class F>
void known_all(const double* x, size_t count, double* applies, double* y) {
  for (size_t i = 0; i < count; i += kLanes) {
    const Known<Vector> known = F::known(load<Vector>(x + i));
    store(applies + i, select(known.applies, 1.0, 0.0));
    store(y + i, known.stand_in);
  }
}

template <class Stage>
bool settles_wrongly(uint32_t first, size_t count, const double* y, const QuickFit& fit) {
  Words x;
  for (uint32_t lane = 0; lane < kStep; ++lane) x[lane] = first + lane;
  Words wrong = {};
  for (size_t i = 0; i < count; i += kStep, x += uint32_t{kStep}) {
    const QuickResult result = attempt_quickly<Stage>(x, fit);
    wrong |=
        Words(result.y != Binary32::pack<false>({load<Vector>(y + i), load<Vector>(y + i + kLanes)})) & ~result.open;
  }
  return word_bits(wrong) != 0;
}
template <class Stage>
inline constexpr gen::QuickCode kQuickCode = {&Stage::kRecipe, &Stage::kSeries, quick_hash<Stage>(),
                                              settles_wrongly<Stage>};

template <class F>
bool fold_one(double& a, double b, double& sign) {
  const Folded<double> folded = F::fold(a, b);
  a = folded.first;
  sign = folded.sign;
  return folded.served;
}

template <class F>
Decision precisely_one(int spare_bits, double x, [[maybe_unused]] double second) {
  if constexpr (UnaryDefinition<F>) {
    return evaluate_precisely<F>(spare_bits, x);
  } else {
    return evaluate_precisely<F>(spare_bits, x, second);
  }
}

template <class Definition, IsNarrowPath F = NarrowPath<Definition>>
constexpr gen::FunctionCode function_code(const char* name) {
  constexpr int kArguments = F::kTraits.arguments;
  gen::FunctionCode code = {name, KernelLoops<typename F::Kernels::ForScalar, kArguments>::kCode,
                            KernelLoops<typename F::Kernels::ForVector, kArguments>::kCode,
                            KernelLoops<typename F::Kernels::ForAvx512, kArguments>::kCode, F::kTraits};
  code.precisely = precisely_one<Definition>;
  if constexpr (kArguments == 1) {
    code.edge = edge_all<F>;
    code.known = known_all<F>;
    if constexpr (requires { F::Quick::kRecipe; }) code.quick = &kQuickCode<typename F::Quick>;
  } else {
    code.fold = fold_one<F>;
  }
  return code;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
