// The additive reduction of exponentials and of angles. A Unit has the data kSpacing, and kScale for its reciprocal.
#pragma once

#include "arithmetic/binary64/reduction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// x = k Unit::kSpacing + r / Unit::kFactor, or + r if it has no kFactor.
template <class V>
struct Reduced {
  GridPoint<V> point;
  DoubleDouble<V> r;
};
template <class Unit, class V>
HALFULP_INLINE Reduced<V> reduce_additively(V x) {
  const V scale = constant_lanes<Unit::kScale>(x).hi;
  const DoubleDouble<V> spacing = constant_lanes<Unit::kSpacing>(x);
  constexpr bool kIsExact = requires { Unit::kSpacingIsExact; };
  const GridPoint<V> point = nearest_grid_point<kIsExact>(x, scale);
  const V left = remainder_after(point, x, spacing.hi, scale);
  if constexpr (!requires { Unit::kFactor; }) {
    return {point, {left, HALFULP_PRODUCT(point.count, -spacing.lo)}};
  } else if constexpr (kIsExact) {
    return {point,
            product(neglecting(left, [&] { return -point.count * spacing.lo; }), constant_lanes<Unit::kFactor>(x))};
  } else {
    const DoubleDouble<V> r = product(left, constant_lanes<Unit::kFactor>(x));
    return {point, {r.hi, mul_add(point.count, -spacing.lo * nearest_constant_lanes<Unit::kFactor>(x), r.lo)}};
  }
}

// The same for a cheap stage, with r as one double. Only a Unit without a kFactor takes a low part of x.
template <class V>
struct RoughlyReduced {
  GridPoint<V> point;
  V r;
};
template <class Unit, class V, class... Low>
HALFULP_INLINE RoughlyReduced<V> reduce_roughly(V x, Low... x_lo) {
  const V scale = constant_lanes<Unit::kScale>(x).hi;
  const DoubleDouble<V> spacing = constant_lanes<Unit::kSpacing>(x);
  const GridPoint<V> point = nearest_grid_point(x, scale);
  const V left = remainder_after(point, x, spacing.hi, scale);
  if constexpr (sizeof...(Low) > 0) {
    return {point, left + mul_add(point.count, -spacing.lo, x_lo...)};
  } else if constexpr (!requires { Unit::kFactor; }) {
    return {point, mul_add(point.count, -spacing.lo, left)};
  } else if constexpr (requires { Unit::kSpacingIsExact; }) {
    return {point, HALFULP_PRODUCT(neglecting(left, [&] { return -point.count * spacing.lo; }),
                                   nearest_constant_lanes<Unit::kFactor>(x))};
  } else {
    const V factor = nearest_constant_lanes<Unit::kFactor>(x);
    return {point, mul_add(left, factor, point.count * (-spacing.lo * factor))};
  }
}

// With f = sin, g = cos or with f = sinh, g = cosh: f(r) = r.hi + odd, and g(r) = 1 + square even.
template <class V>
struct SmallAngle {
  V lead;
  V odd;
  V square;
  V even;
};
template <const Datum& Odd, const Datum& Even, class V>
HALFULP_INLINE SmallAngle<V> small_angle_series(DoubleDouble<V> r) {
  const V whole = r.hi + r.lo;
  const V square = whole * whole;
  return {r.hi, mul_add(whole * square, series_tail<Odd>(whole, square), r.lo), square,
          series_tail<Even>(whole, square)};
}
// value g(r) + slope f(r)
template <class V>
HALFULP_INLINE DoubleDouble<V> by_addition_theorem(DoubleDouble<V> value, DoubleDouble<V> slope,
                                                   const SmallAngle<V>& small) {
  const DoubleDouble<V> most = plus_slope_times(value, slope, small.lead, small.odd);
  return {most.hi, mul_add(neglecting(value.hi, [&] { return value.lo; }) * small.square, small.even, most.lo)};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
