// The gammas of a Real.
#pragma once

#include "arithmetic/real/functions.hpp"
#include "functions/gamma/balls.hpp"

namespace halfulp::detail::precise {

// The reflection gamma(x) gamma(1 - x) = pi / sin(pi x) has no value at the poles.
template <int N>
Real<N> reflection(const Real<N>& x) {
  return times_pi(Real<N>::of(1) / sincos(x, Angle::kHalfTurns).sine);
}
template <int N>
Real<N> lgamma(const Real<N>& x) {
  if (sign_of(x) == Sign::kUnknown) return lost(x, x);
  if (is_below(x, kNearZero)) return lgamma(x + 1.0) - log(x.negative ? -x : x);
  if (!x.negative) return is_narrow(as_ball(x)) ? Real<N>::of(lgamma(as_ball(x))) : Real<N>::unknown();
  const Real<N> product = reflection(x);
  return product.is_lost() ? product : log(product.negative ? -product : product) - lgamma(-x + 1.0);
}
template <int N>
Real<N> tgamma(const Real<N>& x) {
  if (sign_of(x) == Sign::kUnknown) return lost(x, x);
  if (is_below(x, kNearZero)) return tgamma(x + 1.0) / x;
  if (x.negative) return reflection(x) / tgamma(-x + 1.0);
  return is_below(x, 14) ? Real<N>::of(tgamma(as_ball(x))) : exp(lgamma(x));
}

}  // namespace halfulp::detail::precise
