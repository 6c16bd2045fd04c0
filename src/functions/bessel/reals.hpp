// The Bessel functions of a Real.
#pragma once

#include "functions/bessel/series.hpp"

namespace halfulp::detail::precise {

template <BesselKind K, int N>
HALFULP_NOINLINE Ball<N> series_of_ball(int n, const Ball<N>& x) {
  return bessel_by_series<K>(n, x, x.exponent < -100 ? 0 : 1.01 * estimate(x), 64 * N);
}

template <BesselKind K, int N>
HALFULP_NOINLINE Ball<N> hankel_of_ball(int n, const Ball<N>& x, const RealSineAndCosine<N>& turn) {
  const int last = x.exponent > 16 ? 1 << 16 : static_cast<int>(2 * estimate(x)) - 2;
  const auto is_negligible = [](const Ball<N>& term) { return term.exponent < -64 * N; };
  return bessel_by_hankels_series<K>(n, x, last, is_negligible, as_ball(turn.sine), as_ball(turn.cosine));
}

// For n >= 0 and x > 0. Either way keeps two thirds of the bits at x = 15 N.
template <BesselKind K, int N>
HALFULP_ANYWHERE Real<N> bessel_of_positive(int n, const Real<N>& real) {
  const Ball<N> x = as_ball(real);
  if (!is_narrow(x) || bits_in(x.radius) > 64 * N - 16) return Real<N>::unknown();
  const auto is_below = [&](int limit) { return (x + -limit).negative; };
  if (is_below(15 * N) || (K == BesselKind::kFirst && is_below(n))) {
    if (K == BesselKind::kFirst || n < 2) return Real<N>::of(series_of_ball<K>(n, x));
    return Real<N>::of(bessel_by_recurrence(n, x, series_of_ball<K>(0, x), series_of_ball<K>(1, x)));
  }
  const RealSineAndCosine<N> turn = sincos(real, Angle::kRadians);
  if (n < 2) return Real<N>::of(hankel_of_ball<K>(n, x, turn));
  return Real<N>::of(bessel_by_recurrence(n, x, hankel_of_ball<K>(0, x, turn), hankel_of_ball<K>(1, x, turn)));
}

// Either kind changes its sign with that of an odd order, and J also with that of x then. Near 0, J0 = 1 - x^2/4,
// within x^4.
template <BesselKind K, int N>
HALFULP_ANYWHERE Real<N> bessel(int order, const Real<N>& x) {
  const int n = order < 0 ? -order : order;
  if (x.is_lost() || (K == BesselKind::kSecond && sign_of(x) <= Sign::kZero))
    return x.is_lost() ? x : Real<N>::without_value();
  if (K == BesselKind::kFirst && n == 0 && is_below(x, -32 * N)) {
    const Real<N> square = x * x;
    return square * Real<N>::of(widened(Ball<N>::of(-0.25), as_ball(square))) + 1.0;
  }
  const Real<N> size = is_zero(x) ? signed_zero<N>(false) : bessel_of_positive<K>(n, x.negative ? -x : x);
  return n % 2 != 0 && (order < 0) != x.negative ? -size : size;
}

}  // namespace halfulp::detail::precise
