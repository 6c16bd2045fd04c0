// The functions of balls.hpp, for the files that compile them for some widths.
#pragma once

#include "arithmetic/precise/tables.hpp"
#include "arithmetic/precise/wide.hpp"
#include "functions/error_function/balls.hpp"

namespace halfulp::detail::precise {

// From here on, 1 - erf x would lose a quarter of its bits, and the continued fraction is quick.
template <int N>
static HALFULP_ANYWHERE bool is_far(const Ball<N>& x) {
  return x.exponent > 1 && (x.exponent > 11 || estimate(x) * estimate(x) > 11 * N);
}

// e^(-x^2) / sqrt(pi)
template <int N>
static HALFULP_ANYWHERE Ball<N> bell(const Ball<N>& x) {
  if constexpr (kIsWide<N>) {
    return exp(-(x * x)) / sqrt(pi<N>());
  } else {
    return exp(-(x * x)) * ball_of<N>(kInverseRootPi);
  }
}

// erf x = 2 bell(x) (x + 2 x^3 / 3 + 4 x^5 / 15 + ...), whose terms do not cancel. Once n > 4 x^2, each is less than
// half the last, so the tail is less than that.
template <int N>
static HALFULP_ANYWHERE Ball<N> erf_by_series(const Ball<N>& x) {
  const Ball<N> ratio = scale(x * x, 1);
  if (is_zero(x) || !is_narrow(ratio)) return is_zero(x) ? x : kUnknown<N>;
  const int64_t falling = 3 * nearest_integer(ratio) + 3;
  Ball<N> sum = x;
  Ball<N> term = x;
  for (int n = 3; n <= falling || term.exponent > sum.exponent - 64 * N; n += 2) {
    term = term * ratio * inverse<N>(n);
    sum = sum + term;
  }
  return scale(widened(sum, term) * bell(x), 1);
}

// Laplace's erfc x = bell(x) / (x + (1/2) / (x + (2/2) / (x + (3/2) / ...))), for x > 0. Its convergents
// above / below lie on alternate sides of it, and the last two differ by gap / (below earlier_below).
template <int N>
static HALFULP_ANYWHERE Ball<N> erfc_by_fraction(const Ball<N>& x) {
  if (!is_narrow(x) || x.exponent > 11) return kUnknown<N>;
  Ball<N> gap = Ball<N>::of(1);
  Ball<N> above = gap;
  Ball<N> below = x;
  Ball<N> earlier_above = {};
  Ball<N> earlier_below = gap;
  for (int level = 1; gap.exponent > above.exponent + earlier_below.exponent - 64 * N; ++level) {
    const double numerator = 0.5 * level;
    const Ball<N> next_above = x * above + earlier_above * numerator;
    const Ball<N> next_below = x * below + earlier_below * numerator;
    earlier_above = above;
    earlier_below = below;
    above = next_above;
    below = next_below;
    gap = gap * numerator;
  }
  return widened(above, gap / earlier_below) / below * bell(x);
}

template <int N>
HALFULP_ANYWHERE Ball<N> erf(const Ball<N>& x) {
  if (!is_far(x)) return erf_by_series(x);
  return x.negative ? erfc_by_fraction(-x) + -1.0 : -erfc_by_fraction(x) + 1.0;
}

template <int N>
HALFULP_ANYWHERE Ball<N> erfc(const Ball<N>& x) {
  return is_far(x) && !x.negative ? erfc_by_fraction(x) : -erf(x) + 1.0;
}

#define HALFULP_COMPILE_ERF(N)          \
  template Ball<N> erf(const Ball<N>&); \
  template Ball<N> erfc(const Ball<N>&);

}  // namespace halfulp::detail::precise
