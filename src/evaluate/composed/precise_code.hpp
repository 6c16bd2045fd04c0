// The body of evaluate_composed, for the file that compiles a family's definitions.
#pragma once

#include <utility>

#include "evaluate/composed/precise.hpp"
#include "formats/ieee.hpp"

namespace halfulp::detail {

// The first NaN comes back, and a signalling one raises invalid.
inline void pass_on_nans(const Number* x, int arguments, Number* y, int results) {
  for (int k = arguments - 1; k >= 0; --k) {
    if (x[k].signals) raise_by_quotient(0, 0);
    for (int part = 0; part < results && is_nan(x[k]); ++part) {
      if (is_nan(y[part])) y[part] = {Number::kNan, x[k].negative, y[part].signals, 0, x[k].high};
    }
  }
}

// Returns whether every part is decided. What the widest ball leaves open is taken to be exact.
template <class F, int N, size_t... K>
HALFULP_NOINLINE bool attempt_composed(Resolution resolution, bool to_nearest, const Number* x, Number* y,
                                       std::index_sequence<K...> /*arguments*/) {
  const auto result = F::formula(precise::Real<N>::of(x[K])...);
  bool is_decided = true;
  for (int part = 0; part < F::kResults; ++part) {
    if (settles(part_of(result, part), resolution, to_nearest, y[part])) continue;
    is_decided = false;
    if (N == precise::kWidestLimbs && !settles(guessed(part_of(result, part)), resolution, to_nearest, y[part]))
      y[part] = Number::domain_error();
  }
  return is_decided;
}

template <class F>
void evaluate_composed(Resolution resolution, bool to_nearest, const Number* x, Number* y) {
  constexpr auto kArguments = std::make_index_sequence<F::kArguments>();
  const auto special = [&]<size_t... K>(std::index_sequence<K...> /*arguments*/) {
    return F::special(resolution, x[K]...);
  }
  (kArguments);
  for (int part = 0; part < F::kResults; ++part) y[part] = part_of(special, part);
  if (y[0].kind != Number::kNone) return pass_on_nans(x, resolution.is_ieee ? F::kArguments : 0, y, F::kResults);
#define HALFULP_ATTEMPT(N) \
  if (attempt_composed<F, N>(resolution, to_nearest, x, y, kArguments)) return;
  HALFULP_EACH_WIDTH(HALFULP_ATTEMPT)
  HALFULP_EACH_WIDE_WIDTH(HALFULP_ATTEMPT)
#undef HALFULP_ATTEMPT
}

}  // namespace halfulp::detail

#define HALFULP_COMPILE_COMPOSED(name)                                                                                \
  template void halfulp::detail::evaluate_composed<halfulp::detail::name##_function>(Resolution, bool, const Number*, \
                                                                                     Number*);
