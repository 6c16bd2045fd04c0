// b^x and b^x - 1 in binary64.
#pragma once

#include "arithmetic/binary64/additive_reduction.hpp"
#include "functions/binary64.hpp"
#include "functions/exponential/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// 512 powers leave a series small enough for a cheap stage, in a table of 8 KiB.
inline constexpr int kPowerTableBits = 9;
inline constexpr Datum kPowersOfTwo = {
    .shape = Datum::kSamples, .formula = "exp2(x/512)", .table = "powers_of_two", .rows = 512, .is_relative = true};
// log(2) / 1024, and a little for the rounding of k.
inline constexpr double kExpReach = 0x1.64p-11;
inline constexpr Datum kExpTail = series("exp(x)", kExpReach, 2, 1, 4);

// The grid of multiples of log_b(2) / 512.
// b^x is normal for |x| < kNormal, below 2^-57 for x <= -kNegligible, and beyond every double for |x| > kBeyond.
template <Base B>
struct Grid;
template <>
struct Grid<Base::kE> {
  static constexpr Datum kScale = constant("512/log(2)");
  static constexpr Datum kSpacing = constant("log(2)/512");
  static constexpr double kNormal = 708, kNegligible = 40, kBeyond = 748;
  static constexpr const char* kLessReciprocal = "-exp(-x)";
};
template <>
struct Grid<Base::kTwo> {
  static constexpr Datum kScale = constant("512");
  static constexpr Datum kSpacing = constant("1/512");
  static constexpr Datum kFactor = constant("log(2)");
  static constexpr bool kSpacingIsExact = true;
  static constexpr double kNormal = 1021, kNegligible = 58, kBeyond = 1077;
  static constexpr const char* kLessReciprocal = "-exp2(-x)";
  static constexpr Datum kAfterSlope = after_slope("exp2m1(x)");
};
template <>
struct Grid<Base::kTen> {
  static constexpr Datum kScale = constant("512*log2(10)");
  static constexpr Datum kSpacing = constant("log10(2)/512");
  static constexpr Datum kFactor = constant("log(10)");
  static constexpr double kNormal = 307, kNegligible = 18, kBeyond = 325;
  static constexpr const char* kLessReciprocal = "-exp10(-x)";
  static constexpr Datum kAfterSlope = after_slope("exp10m1(x)");
};
using NaturalGrid = Grid<Base::kE>;

// 2^((k mod 512) / 512) = hi (1 + lo)
template <class V>
HALFULP_INLINE DoubleDouble<V> tabled_power(GridPoint<V> point) {
  return read<kPowersOfTwo>(rows_in_period<kPowerTableBits>(point));
}

// (1 + drift) e^r = 1 + r.hi + rest
template <class V>
struct ExpSeries {
  V rest;
  V square;
};
template <class V>
HALFULP_INLINE ExpSeries<V> exp_series(DoubleDouble<V> r, V drift) {
  const V whole = r.hi + r.lo;
  const V square = whole * whole;
  const V tail = series_tail<kExpTail>(whole, square);
  const V small = neglecting(mul_add(drift, whole, drift + r.lo), [&] { return drift * square * tail; });
  return {mul_add(square, tail, small), square};
}

// Its value is within [1/2, 4), and its size is 1.
template <class V>
HALFULP_INLINE Estimate<V> exponential(Reduced<V> x) {
  const DoubleDouble<V> power = tabled_power(x.point);
  const DoubleDouble<V> most = fast_two_fma(power.hi, x.r.hi, power.hi);
  return {{most.hi, mul_add(power.hi, exp_series(x.r, power.lo).rest, most.lo)},
          splat<V>(1.0),
          scaling_of<kPowerTableBits>(x.point)};
}
template <class V>
HALFULP_INLINE Proportional<V> cheap_exponential(RoughlyReduced<V> x) {
  const DoubleDouble<V> power = tabled_power(x.point);
  const V square = x.r * x.r;
  const V tail = series_tail<kExpTail>(x.r, square);
  const V drift = neglecting(power.lo, [&] { return power.lo * mul_add(square, tail, x.r); });
  return {power.hi, x.r + mul_add(square, tail, drift), splat<V>(1.0), scaling_of<kPowerTableBits>(x.point)};
}
// For a stage at the ends of the range.
template <class V>
HALFULP_INLINE Estimate<V> unbounded_exponential(Reduced<V> x) {
  const Estimate<V> power = exponential(x);
  return {power.value, power.size, scaling_for(periods_in<kPowerTableBits>(x.point))};
}
// For a normalised x.
template <class V>
HALFULP_INLINE Reduced<V> reduced_exponent(DoubleDouble<V> x) {
  Reduced<V> reduced = reduce_additively<NaturalGrid>(x.hi);
  reduced.r.lo = reduced.r.lo + x.lo;
  return reduced;
}
// Unless e^x is surely normal.
template <class V>
HALFULP_INLINE Condition<V> leaves_normal_powers(V x) {
  return is_outside(magnitude(x), 0, NaturalGrid::kNormal);
}

// 1. x = k spacing + r / factor, for the nearest point k of the grid. So |r| <= log(2) / 1024, and
//    b^x = 2^(k / 512) e^r.
// 2. 2^(k / 512) = 2^n p (1 + drift), where the table has the two doubles.
// 3. (1 + drift) e^r = 1 + r.hi + rest, so the result is 2^n (p + p (r.hi + rest)). Only p r.hi needs an exact product.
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

// The same, with r and r + rest as plain doubles.
template <class Unit>
struct CheapExpStage : ExpStage<Unit> {
  template <class V>
  static HALFULP_INLINE Proportional<V> estimate(V x) {
    return cheap_exponential(reduce_roughly<Unit>(x));
  }
};

template <class Unit>
struct ExpAtEnds : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), Unit::kNormal, Unit::kBeyond);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return unbounded_exponential(reduce_additively<Unit>(x));
  }
};

template <Base B>
struct Binary64Path<Exponential<B>>
    : Stages<CheapExpStage<Grid<B>>, ExpStage<Grid<B>>, NearOne<kTermNegligible, 1, 1>, ExpAtEnds<Grid<B>>> {
  static constexpr double kConstantBeyond = Grid<B>::kBeyond;
};

// 1. As for b^x, x = k spacing + r / factor, and b^x = 2^n p (1 + r.hi + rest) with p from the table.
// 2. With unit = 2^-n, b^x - 1 = 2^n ((p - unit) + p (r.hi + rest)).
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
  const DoubleDouble<V> power = tabled_power(point);
  const V unit = inverse_power_of_two<kPowerTableBits>(point);
  const ExpSeries<V> series = exp_series(r, power.lo);
  const DoubleDouble<V> start = two_sum(power.hi, -unit);
  const DoubleDouble<V> most = fast_two_fma(power.hi, r.hi, start.hi);
  const DoubleDouble<V> value = {most.hi, mul_add(power.hi, series.rest, most.lo + start.lo)};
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

// b^x (1 + share(x)) from `least` on, for a formula that is below 2^-700 there.
template <class Unit, class V>
HALFULP_INLINE Estimate<V> nearly_exponential(V x, double least, const char* share) {
  Estimate<V> result = unbounded_exponential(reduce_additively<Unit>(x));
  const auto rest = [&] {
    return (result.value.hi + result.value.lo) * negligible(share, x, least, Unit::kBeyond, 0x1p-700);
  };
  result.value.lo = neglecting(result.value.lo, rest);
  return result;
}
// b^x - 1 = b^x (1 - b^-x)
template <class Unit>
struct ExpMinusOneAtEnd : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, Unit::kNormal, Unit::kBeyond);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return nearly_exponential<Unit>(x, Unit::kNormal, Unit::kLessReciprocal);
  }
};

// e^x - 1 = x (1 + x/2 + ...)
template <>
struct Binary64Path<expm1_function>
    : Stages<ExpMinusOneStage<NaturalGrid>, NearIdentity<-55, Lean::kUpwards>, ExpMinusOneAtEnd<NaturalGrid>> {};
template <Base B>
struct Binary64Path<ExponentialMinusOne<B>>
    : Stages<ExpMinusOneStage<Grid<B>>, KeepsZero, NearProportional<Grid<B>::kFactor, Grid<B>::kAfterSlope>,
             ExpMinusOneAtEnd<Grid<B>>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
