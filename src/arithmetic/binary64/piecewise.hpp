// A function from a table of polynomials, whose first coefficients are double-doubles.
#pragma once

#include "arithmetic/binary64/reduction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

enum class Zeros {
  kAtOriginOnly,  // in the function and in the derivatives that have double-doubles
  kAnywhere,
};

// D's formula at x, which is a V or a normalised double-double. Each step is (hi + lo)(r + x.lo) + c, with no term left
// out.
template <const Datum& D, Zeros Z = Zeros::kAtOriginOnly, class V, class... Low>
HALFULP_INLINE DoubleDouble<V> piecewise(V x, Low... x_lo) {
  static_assert(D.terms % 2 == 0);
  const Piece<V> piece = piece_at<D>(x);
  const V r = (piece.r + ... + x_lo);
  const auto two = [&](int i) HALFULP_INLINE_LAMBDA { return read<D>(piece.rows, 2 * (D.first + i)); };
  DoubleDouble<V> sum = two(-1);
  sum.lo = mul_add(fitted<D>(sum_by_twos<D.terms>(r, r * r, two), r, piece.rows), r, sum.lo);
  HALFULP_UNROLL(4)
  for (int power = D.first - 2; power >= 0; --power) {
    const DoubleDouble<V> c = read<D>(piece.rows, 2 * power);
    const DoubleDouble<V> most =
        Z == Zeros::kAnywhere ? two_sum(two_product(sum.hi, piece.r), c.hi) : fast_two_fma(sum.hi, piece.r, c.hi);
    V small = most.lo + c.lo;
    ((small = mul_add(sum.hi, x_lo, small)), ...);
    sum = {most.hi, mul_add(sum.lo, r, small)};
  }
  return sum;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
