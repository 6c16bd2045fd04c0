// erf and erfc of a Real.
#pragma once

#include "arithmetic/real/functions.hpp"
#include "functions/error_function/balls.hpp"

namespace halfulp::detail::precise {

// Far out, erfc x = e^(-x^2) (1 - 1/(2 x^2) + 3/(2 x^2)^2 - ...) / (x sqrt pi), within the first term left out.
template <int N>
Real<N> erfc_of_large(const Real<N>& x) {
  if (sign_of(x) != Sign::kPositive) return Real<N>::unknown();
  if (is_below(x, 10)) return Real<N>::of(erfc(as_ball(x)));
  const Real<N> square = x * x;
  const Ball<N> z = as_ball(Real<N>::of(-0.5) / square);
  const Ball<N> sum = hypergeometric_sum<N>([&](int k) { return Ratio<N>{z * (2 * k - 1), Ball<N>::of(1)}; });
  return exp(-square) * Real<N>::of(sum / sqrt(pi<N>())) / x;
}
template <int N>
Real<N> erf(const Real<N>& x) {
  if (x.is_lost() || is_below(x, 3)) return through_zero(x, [](const Ball<N>& y) { return erf(y); });
  return x.negative ? erfc_of_large(-x) + -1.0 : -erfc_of_large(x) + 1.0;
}
template <int N>
Real<N> erfc(const Real<N>& x) {
  return x.is_lost() || x.negative || is_below(x, 3) ? -erf(x) + 1.0 : erfc_of_large(x);
}

}  // namespace halfulp::detail::precise
