// b^x and b^x - 1 in binary64.
#pragma once

#include "arithmetic/binary64/additive_reduction.hpp"
#include "functions/binary64.hpp"
#include "functions/exponential/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// 256 powers leave a series short enough for one double, in a table of 4 KiB.
inline constexpr int kPowerTableBits = 8;
inline constexpr Datum kPowersOfTwo = {
    .shape = Datum::kSamples, .formula = "exp2(x/256)", .table = "powers_of_two", .rows = 256};
// log(2) / 512, and a little for the rounding of k.
inline constexpr double kExpReach = 0x1.64p-10;
inline constexpr Datum kExpTail = series("exp(x)", kExpReach, 2, 1, 4);
// One term more, since the result may be as small as r.
inline constexpr Datum kExpm1Tail = series("exp(x)", kExpReach, 2, 1, 5);

// The grid of multiples of log_b(2) / 256.
// b^x is normal for |x| < kNormal, below 2^-57 for x <= -kNegligible, and beyond every double for |x| > kBeyond.
template <Base B>
struct Grid;
template <>
struct Grid<Base::kE> {
  static constexpr Datum kScale = constant("256/log(2)");
  static constexpr Datum kSpacing = constant("log(2)/256");
  static constexpr double kNormal = 708, kNegligible = 40, kBeyond = 746;
};
template <>
struct Grid<Base::kTwo> {
  static constexpr Datum kScale = constant("256");
  static constexpr Datum kSpacing = constant("1/256");
  static constexpr Datum kFactor = constant("log(2)");
  static constexpr bool kSpacingIsExact = true;
  static constexpr double kNormal = 1021, kNegligible = 58, kBeyond = 1076;
};
template <>
struct Grid<Base::kTen> {
  static constexpr Datum kScale = constant("256*log2(10)");
  static constexpr Datum kSpacing = constant("log10(2)/256");
  static constexpr Datum kFactor = constant("log(10)");
  static constexpr double kNormal = 307, kNegligible = 18, kBeyond = 324;
};
using NaturalGrid = Grid<Base::kE>;

// e^r = 1 + r.hi + rest
template <class V>
struct ExpSeries {
  V rest;
  V square;
};
template <const Datum& Tail, class V>
HALFULP_INLINE ExpSeries<V> exp_series(DoubleDouble<V> r) {
  const V whole = r.hi + r.lo;
  const V square = whole * whole;
  return {mul_add(square, series_tail<Tail>(whole, square), r.lo), square};
}

// Its value is within [1/2, 4), and its size is 1.
template <class V>
HALFULP_INLINE Estimate<V> exponential(Reduced<V> x) {
  const DoubleDouble<V> power = read<kPowersOfTwo>(rows_in_period<kPowerTableBits>(x.point));
  return {plus_slope_times(power, power, x.r.hi, exp_series<kExpTail>(x.r).rest), splat<V>(1.0),
          scaling_of<kPowerTableBits>(x.point)};
}
// e^x for a normalised x. It rejects results that may not be normal.
template <class V>
HALFULP_INLINE Rejectable<V> exponential(DoubleDouble<V> x) {
  Reduced<V> reduced = reduce_additively<NaturalGrid>(x.hi);
  reduced.r.lo = reduced.r.lo + x.lo;
  return {exponential(reduced), is_outside(magnitude(x.hi), 0, NaturalGrid::kNormal)};
}

// 1. x = k spacing + r / factor, for the nearest point k of the grid. So |r| <= log(2) / 512, and
//    b^x = 2^(k / 256) e^r.
// 2. 2^(k / 256) = 2^n p, where the table has p as a double-double.
// 3. e^r = 1 + r.hi + rest, so p e^r = p + p (r.hi + rest). Only p.hi r.hi needs an exact product.
template <class Unit>
struct ExpStage {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kTermIsNegligible, Unit::kNormal);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return exponential(reduce_additively<Unit>(x));
  }
};

template <Base B>
struct Binary64Path<Exponential<B>> : Stages<ExpStage<Grid<B>>, NearOne<kTermNegligible, 1, 1>> {
  static constexpr double kConstantBeyond = Grid<B>::kBeyond;
};

// 1. As for b^x, x = k spacing + r / factor, and b^x = 2^n p e^r with p from the table.
// 2. With unit = 2^-n, b^x - 1 = 2^n ((p - unit) + p (e^r - 1)).
// 3. Near 0, p - unit is 0 and the error falls with r^2. So the size is r^2, with 2^-22 of the value as a floor for the
//    roundings of the low parts.
template <class V>
struct MinusOne {
  Estimate<V> estimate;
  V unit;
};
template <class Unit, class V>
HALFULP_INLINE MinusOne<V> exponential_minus_one(V x) {
  auto [point, r] = reduce_additively<Unit>(x);
  const DoubleDouble<V> power = read<kPowersOfTwo>(rows_in_period<kPowerTableBits>(point));
  const V unit = inverse_power_of_two<kPowerTableBits>(point);
  const ExpSeries<V> series = exp_series<kExpm1Tail>(r);
  const DoubleDouble<V> value = plus_slope_times(two_sum(power, -unit), power, r.hi, series.rest);
  return {{value, mul_add(magnitude(value.hi), 0x1p-22, series.square), scaling_of<kPowerTableBits>(point)}, unit};
}

// Below -kNegligible, every result is just above -1.
template <class Unit>
struct ExpMinusOneStage {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastEstimated, Unit::kNormal);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return larger(x, splat<V>(-Unit::kNegligible));
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return exponential_minus_one<Unit>(x).estimate;
  }
};

// e^x - 1 = x (1 + x/2 + ...). In the other bases a tiny x gives a product, which only the definition rounds.
template <Base B>
struct Binary64Path<ExponentialMinusOne<B>>
    : Stages<ExpMinusOneStage<Grid<B>>,
             std::conditional_t<B == Base::kE, NearIdentity<-55, Lean::kUpwards>, KeepsZero>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
