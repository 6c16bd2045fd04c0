// Defines polynomial_column. One source file of each target includes it, and one of its unfused copy.
#pragma once

#include "batch/kernel_code.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <Tuning T, int Terms>
void unrolled_column(int step, const double* coefficients, const Vector* r, size_t count, Vector* values) {
  double copy[Terms];
  copy_bytes(copy, coefficients, sizeof copy);
  for (size_t i = 0; i < count; ++i) values[i] = polynomial_at(r[i], r[i], T, step, {copy, Terms}, {});
}

// Returns false if there are more terms than that.
template <int MostTerms>
bool try_unrolled(Tuning tuning, int step, const Polynomial& p, const Vector* r, size_t count, Vector* values) {
  if (p.terms == MostTerms) {
    (tuning == Tuning::kLatency
         ? unrolled_column<Tuning::kLatency, MostTerms>
         : unrolled_column<Tuning::kThroughput, MostTerms>)(step, p.coefficients, r, count, values);
    return true;
  }
  if constexpr (MostTerms > 1) return try_unrolled<MostTerms - 1>(tuning, step, p, r, count, values);
  return false;
}

// NOLINTNEXTLINE(misc-definitions-in-headers)
void polynomial_column(const Recipe& recipe, const Fit& fit, int index, const Vector* r, const Vector* piece_r,
                       size_t count, Vector* values) {
  const Polynomial p = fit.polynomials[index];
  const Split split = fit.split;
  const int step = recipe.shapes[index].step;
  if (split.pieces == 0 && try_unrolled<14>(recipe.tuning, step, p, r, count, values)) return;
  for (size_t i = 0; i < count; ++i) values[i] = polynomial_at(r[i], piece_r[i], recipe.tuning, step, p, split);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
