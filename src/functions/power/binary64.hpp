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

// Further out, the grid has no points.
inline constexpr double kMostWhole = 0x1p37;

// 1. a^b = e^(b log a), with the reduction of the logarithm: log a = (e log 2 - log c) + log(1 + r).
// 2. Its error is multiplied by b. So r - r^2 / 2 is kept as a double-double, and only r^3 tail(r) is a double.
// 3. The product with b is a double-double. It is rejected if the result may not be normal, or at the ends of the range
//    if it is beyond the grid.
// 4. The size weighs three errors as the derivation finds them: the exponential's own, that of the tail, which goes
//    with |b r^3|, and the roundings of the low parts, which go with |b log a|.
template <bool AtEnds = false, class V>
HALFULP_INLINE Rejectable<V> power_of_positive(const ReducedByReciprocal<V>& a, V b) {
  const V r = a.r;
  const V square = r * r;
  const V cube = square * r;
  const DoubleDouble<V> most = fast_two_sum(tabled_part<NaturalLog>(a), fast_two_fma(r * -0.5, r, r));
  const DoubleDouble<V> log = fast_two_sum(most.hi, mul_add(cube, series_tail<kLongLogTail>(r, square), most.lo));
  const DoubleDouble<V> exponent = product(b, log);
  const V size = mul_add(magnitude(exponent.hi), 0x1p-10, mul_add(magnitude(b * cube), 0x1.6p19, 1.0));
  if constexpr (AtEnds) {
    const Estimate<V> power = unbounded_exponential(reduced_exponent(exponent));
    return {{power.value, size, power.scaling}, is_outside(magnitude(exponent.hi), 0, 0x1p20)};
  } else {
    const Estimate<V> power = exponential(reduced_exponent(exponent));
    return {{power.value, size, power.scaling}, leaves_normal_powers(exponent.hi)};
  }
}

struct PowerOfPositive {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return is_outside(a, 0x1p-1022, kInfinity) | is_outside(magnitude(b), kLeastExponent, kMostExponent);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V a, V b) {
    return power_of_positive(reduce_by_reciprocal<NaturalLog::kTable>(a), b);
  }
};

// 1. a^b = e^(b log a), with the cheap logarithm and the cheap exponential.
// 2. The logarithm's error is fixed, so the size grows with |b|.
struct CheapPowerOfPositive : PowerOfPositive {
  template <class V>
  static HALFULP_INLINE Rejectable<V, Proportional<V>> estimate(V a, V b) {
    const DoubleDouble<V> exponent = product(b, normalised(cheap_logarithm<NaturalLog>(a)));
    const Proportional<V> power = cheap_exponential(reduce_roughly<NaturalGrid>(exponent.hi, exponent.lo));
    return {{power.lead, power.change, mul_add(magnitude(b), 0x1p-4, 1.0), power.scaling},
            leaves_normal_powers(exponent.hi)};
  }
};

// With a short b, 1 + b u is often a boundary, and only the terms in u^2 decide.
//
// 1. For a = 1 + u, b log a = b u + second, which is tiny.
// 2. a^b = 1 + b u + (second + (b log a)^2 tail). The error is a few last places of the low part.
struct PowerNearOne {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return is_outside(a, 1 - 0x1p-30, 1 + 0x1p-30) | is_outside(magnitude(b), kLeastExponent, 0x1p10);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V a, V b) {
    const V u = a - 1.0;
    const V second = b * (u * u) * series_tail<NaturalLog::kTail>(u, u * u);
    const V exponent = mul_add(b, u, second);
    const V square = HALFULP_PRODUCT(exponent, exponent);
    const DoubleDouble<V> lead = fast_two_fma(b, u, splat<V>(1.0));
    return {{lead.hi, lead.lo + mul_add(square, series_tail<kExpTail>(exponent, square), second)},
            mul_add(magnitude(second) + square, 0x1p55, 1.0)};
  }
};

// 1. For a whole b, a^b is |a|^b with the sign of a if b is odd.
// 2. A negative a is rejected for any other b.
template <class V>
HALFULP_INLINE Rejectable<V> with_sign_of_power(Rejectable<V> of_size, V a, V b) {
  const GridPoint<V> whole = nearest_grid_point(b, splat<V>(1.0));
  return {{negate_where(is_negative(a) & is_odd(whole), of_size.value), of_size.size, of_size.scaling},
          of_size.rejected | (is_negative(a) & is_different(whole.count, b))};
}
struct PowerOfNegative {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return is_outside(magnitude(a), 0x1p-1022, kInfinity) | ~is_negative(a) |
           is_outside(magnitude(b), kLeastExponent, kMostWhole);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V a, V b) {
    return with_sign_of_power(PowerOfPositive::estimate(magnitude(a), b), a, b);
  }
};
struct PowerAtEnds : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return is_outside(magnitude(a), kLeastSubnormal, kInfinity) | is_outside(magnitude(b), kLeastExponent, 0x1p20);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V a, V b) {
    return with_sign_of_power(power_of_positive<true>(reduce_any_positive<NaturalLog>(magnitude(a)), b), a, b);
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
struct Binary64Path<pow_function>
    : Stages<CheapPowerOfPositive, PowerNearOne, PowerOfPositive, PowerOfNegative, PowerWithZero, PowerAtEnds> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
