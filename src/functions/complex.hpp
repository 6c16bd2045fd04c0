// What the complex functions share. Their special values are those of C23 Annex G, and of glibc where that leaves a
// choice. Each formula works on |y| and ends with the conjugate, which gives the zeros and the branch cuts their signs.
#pragma once

#include "functions/composed.hpp"

namespace halfulp::detail {

using ComplexFunction = Composed<2, 2>;
using Special = Complex<Number>;

template <class Y, class X>
HALFULP_INLINE Complex<Y> conjugated_by(const X& y, const Y& re, const Y& im) {
  return {re, negated_if(is_negative(y), im)};
}
// For an odd function, from its value in the first quadrant.
template <class Y, class X>
HALFULP_INLINE Complex<Y> reflected_by(const X& x, const X& y, const Y& re, const Y& im) {
  return conjugated_by(y, negated_if(is_negative(x), re), im);
}

// -i F(i z), for an odd F that commutes with the conjugate: so sin from sinh. It swaps the parts of z and of the
// result.
template <class F>
struct Turned : ComplexFunction {
  static constexpr bool kPoleSetsErrno = F::kPoleSetsErrno;

  static Special special(Resolution resolution, const Number& x, const Number& y) {
    const Special w = F::special(resolution, y, x);
    return {w.im, w.re};
  }
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const Complex<Computed<X>> w = F::formula(y, x);
    return {w.im, w.re};
  }
};

// x^2 + y^2 - 1, which is exact beside the unit circle, or very nearly.
template <class X>
HALFULP_INLINE Computed<X> beyond_unit_circle(const X& x, const X& y) {
  const X a = size_of(x);
  const X b = size_of(y);
  const X large = pick(is_smaller(a, b), b, a);
  const X small = pick(is_smaller(a, b), a, b);
  return tight_sum(tight_sum(large * large, Computed<X>::of(-1)), small * small);
}

// log |z|, from |z|^2 and from |z|^2 - 1, which is asked for only beside the unit circle.
template <class Y, class Excess>
HALFULP_INLINE Y log_of_length(const Y& square, Excess excess, Base base = Base::kE) {
  return scale(
      by_case(is_near(square, 1, 0x1p-12), HALFULP_LAZY(log1p(excess(), base)), HALFULP_LAZY(log(square, base))), -1);
}

inline bool are_finite(const Number& x, const Number& y) { return is_finite(x) && is_finite(y); }
inline bool are_zero(const Number& x, const Number& y) { return is_zero(x) && is_zero(y); }
inline bool is_one(const Number& x) { return x.is_power_of_two() && x.exponent == 1; }

// The angle of so many eighths of a turn.
inline Number eighths_of_turn(int count, bool negative, Base base = Base::kE) {
  using Real = precise::Real<4>;
  return midpoint_of(as_ball(in_base(times_pi(Real::of(count / 4.0)), base))).with_sign(negative);
}
// That of a point with no NaN, which has an infinite part or is the origin.
inline int eighths_to(const Number& x, const Number& y) {
  const int from_axis = !is_infinite(y) ? 0 : (is_infinite(x) ? 1 : 2);
  return x.negative ? 4 - from_axis : from_axis;
}

}  // namespace halfulp::detail
