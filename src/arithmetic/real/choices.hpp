// The words that a composed function's formula has beside arithmetic and functions, on a Real. On lanes they avoid
// branches and spare a radius (evaluate/composed/enclosed.hpp).
#pragma once

#include "arithmetic/real/functions.hpp"

namespace halfulp::detail::precise {

template <class X>
inline constexpr bool kIsReal = false;
template <int N>
inline constexpr bool kIsReal<Real<N>> = true;

template <int N>
HALFULP_ANYWHERE bool is_negative(const Real<N>& x) {
  return x.negative;
}
// Of the size of a whole number.
template <int N>
HALFULP_ANYWHERE bool has_twos_bit(const Real<N>& n) {
  return split_at<0>(size_of(n)).count >= 2;
}
// These two compare midpoints. So they choose between forms that are both right, unless the operands are exact.
template <int N>
HALFULP_ANYWHERE bool is_smaller(const Real<N>& a, const Real<N>& b) {
  return (a - b).negative;
}
template <int N>
HALFULP_ANYWHERE bool is_near(const Real<N>& x, double centre, double distance) {
  const Real<N> gap = x + -centre;
  return is_smaller(gap.negative ? -gap : gap, Real<N>::of(distance));
}

template <int N>
HALFULP_ANYWHERE Real<N> signed_product(const Real<N>& a, const Real<N>& b) {
  return a * b;
}
template <int N>
HALFULP_ANYWHERE Real<N> tight_sum(const Real<N>& a, const Real<N>& b) {
  return a + b;
}
// x / log(base)
template <int N>
HALFULP_ANYWHERE Real<N> in_base(const Real<N>& x, Base base) {
  return base == Base::kE ? x : x / log(Real<N>::of(base == Base::kTwo ? 2 : 10));
}

// For the formulas that run on plain balls. The first operand only gives the width.
template <int N>
HALFULP_ANYWHERE Ball<N> constant_like(const Ball<N>& /*like*/, const WideConstant& constant) {
  return ball_of<N>(constant);
}
template <int N>
HALFULP_ANYWHERE Ball<N> inverse_like(const Ball<N>& /*like*/, int n) {
  return inverse<N>(n);
}
template <int N>
HALFULP_ANYWHERE Ball<N> over_pi(const Ball<N>& x) {
  return x / pi<N>();
}

}  // namespace halfulp::detail::precise
