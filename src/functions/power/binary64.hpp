// pow in binary64.
#pragma once

#include "functions/exponential/binary64.hpp"
#include "functions/logarithm/binary64.hpp"
#include "functions/power/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr Datum kLongLogTail = series("log1p(x)", kLogReach, 3, 1, 6);

// Below the first, |b log a| < 2^-56. From the second on, a^b is 1 or beyond every double.
inline constexpr double kLeastExponent = 0x1p-66;
inline constexpr double kMostExponent = 0x1p64;

// 1. a^b = e^(b log a), with the reduction of the logarithm: log a = (e log 2 - log c) + log(1 + r).
// 2. Its error is multiplied by b. So r - r^2 / 2 is kept as a double-double, and only r^3 tail(r) is a double.
// 3. The product with b is a double-double, and the exponential rejects it if the result may not be normal.
// 4. The size weighs three errors as the derivation finds them: the exponential's own, that of the tail, which goes
//    with |b r^3|, and the roundings of the low parts, which go with |b log a|.
template <class V>
HALFULP_INLINE Rejectable<V> power_of_positive(V a, V b) {
  const ReducedByReciprocal<V> reduced = reduce_by_reciprocal<NaturalLog::kTable>(a);
  const V r = reduced.r;
  const V square = r * r;
  const V cube = square * r;
  const DoubleDouble<V> most = fast_two_sum(tabled_part<NaturalLog>(reduced), fast_two_fma(r * -0.5, r, r));
  const DoubleDouble<V> log = fast_two_sum(most.hi, mul_add(cube, series_tail<kLongLogTail>(r, square), most.lo));
  const DoubleDouble<V> exponent = product(b, log);
  Rejectable<V> result = exponential(exponent);
  result.size = mul_add(magnitude(exponent.hi), 0x1p-13, mul_add(magnitude(b * cube), 0x1.8p16, 1.0));
  return result;
}

struct PowerOfPositive {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return is_outside(a, 0x1p-1022, kInfinity) | is_outside(magnitude(b), kLeastExponent, kMostExponent);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V a, V b) {
    return power_of_positive(a, b);
  }
};

// 1. For a whole b, a^b is |a|^b with the sign of a if b is odd.
// 2. A negative a is rejected for any other b.
struct PowerOfAnySign {
  // The grid has no points further out.
  static constexpr double kMostWhole = 0x1p37;

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return is_outside(magnitude(a), 0x1p-1022, kInfinity) | is_outside(magnitude(b), kLeastExponent, kMostWhole);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V a, V b) {
    const GridPoint<V> whole = nearest_grid_point(b, splat<V>(1.0));
    Rejectable<V> result = power_of_positive(magnitude(a), b);
    result.value = negate_where(is_negative(a) & is_odd(whole), result.value);
    result.rejected = result.rejected | (is_negative(a) & is_different(whole.count, b));
    return result;
  }
};

// a^0 = 1 for a number a, and (+0)^b = +0 for b > 0.
struct PowerWithZero : Exact {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    const V zero = splat<V>(0.0);
    return (is_different(magnitude(b), zero) | is_outside(magnitude(a), 0, kInfinity)) &
           (is_different(a, zero) | is_outside(b, 0, kInfinity));
  }
  template <class V>
  static HALFULP_INLINE V value(V /*a*/, V b) {
    return choose_where(is_different(magnitude(b), splat<V>(0.0)), splat<V>(0.0), splat<V>(1.0));
  }
};

template <>
struct Binary64Path<pow_function> : Stages<PowerOfPositive, PowerOfAnySign, PowerWithZero> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
