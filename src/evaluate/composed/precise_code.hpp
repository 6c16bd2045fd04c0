// The body of evaluate_composed, for the file that compiles a family's definitions.
#pragma once

#include <utility>

#include "evaluate/composed/hugging.hpp"
#include "evaluate/composed/precise.hpp"
#include "formats/ieee.hpp"

namespace halfulp::detail {

// The first NaN comes back, and a signalling one raises invalid.
inline HALFULP_ANYWHERE void pass_on_nans(const Number* x, int arguments, Number* y, int results) {
  for (int k = arguments - 1; k >= 0; --k) {
    if (x[k].signals) raise_by_quotient(0, 0);
    for (int part = 0; part < results && is_nan(x[k]); ++part) {
      if (is_nan(y[part])) y[part] = {Number::kNan, x[k].negative, y[part].signals, 0, x[k].high, x[k].low};
    }
  }
}

// For a ball that holds one. It has to be far narrower than chance would explain.
template <int N>
HALFULP_ANYWHERE Number boundary_within(const precise::Ball<N>& x) {
  const bool is_telling = is_narrow(x) && precise::bits_in(x.radius) < 64 * (N - precise::kMostLimbs);
  return is_telling ? midpoint_of(shortened(precise::resized<4>(x))) : Number::domain_error();
}

// Returns whether every part is decided. A part keeps its result from a narrower ball, and is kNone until it has one.
// What the widest ball leaves open is taken to be exact, and is marked in `is_guess`.
template <class F, int N, size_t... K>
HALFULP_NOINLINE bool attempt_composed(Resolution resolution, bool to_nearest, const Number* x, Number* y,
                                       bool* is_guess, std::index_sequence<K...> /*arguments*/) {
  const auto result = F::formula(precise::Real<N>::of(x[K])...);
  bool is_decided = true;
  for (int part = 0; part < F::kResults; ++part) {
    if (y[part].kind != Number::kNone || settles(part_of(result, part), resolution, to_nearest, y[part])) continue;
    is_decided = false;
    y[part] = {};
    if constexpr (N == (kOnGpu ? F::kLimbsOnGpu : precise::kWidestLimbs)) {
      is_guess[part] = true;
      if (!settles(guessed(part_of(result, part)), resolution, to_nearest, y[part]))
        y[part] = boundary_within(as_ball(part_of(result, part)));
    }
  }
  return is_decided;
}

template <class F>
HALFULP_ANYWHERE bool attempt_every_width(Resolution resolution, bool to_nearest, const Number* x, Number* y,
                                          bool* is_guess) {
#define HALFULP_ATTEMPT(N)                                                                                         \
  if constexpr (!kOnGpu || (N) == 2 || (N) == F::kLimbsOnGpu) {                                                    \
    if (attempt_composed<F, N>(resolution, to_nearest, x, y, is_guess, std::make_index_sequence<F::kArguments>())) \
      return true;                                                                                                 \
  }
  HALFULP_EACH_WIDTH(HALFULP_ATTEMPT)
  HALFULP_EACH_WIDE_WIDTH(HALFULP_ATTEMPT)
#undef HALFULP_ATTEMPT
  return false;
}

template <class F>
HALFULP_ANYWHERE void evaluate_composed(Resolution resolution, bool to_nearest, const Number* x, Number* y) {
  const auto special = [&]<size_t... K>(std::index_sequence<K...> /*arguments*/) {
    return F::special(resolution, x[K]...);
  }
  (std::make_index_sequence<F::kArguments>());
  for (int part = 0; part < F::kResults; ++part) y[part] = part_of(special, part);
  if (y[0].kind != Number::kNone) return pass_on_nans(x, resolution.is_ieee ? F::kArguments : 0, y, F::kResults);
  for (int part = 0; part < F::kResults; ++part) y[part] = {};
  bool is_guess[F::kResults] = {};
  if (attempt_every_width<F>(resolution, to_nearest, x, y, is_guess)) return;

  Number nearer_x[F::kArguments];
  if (!pull_in_exponents(x, F::kArguments, nearer_x)) return;
  Number nearer_y[F::kResults];
  bool is_exact[F::kResults] = {};
  attempt_every_width<F>(resolution, false, nearer_x, nearer_y, is_exact);
  for (int part = 0; part < F::kResults; ++part) {
    if (is_guess[part]) y[part] = on_side_of(y[part], nearer_y[part]);
  }
}

}  // namespace halfulp::detail

#define HALFULP_COMPILE_COMPOSED(name)                                                                                \
  template void halfulp::detail::evaluate_composed<halfulp::detail::name##_function>(Resolution, bool, const Number*, \
                                                                                     Number*);
