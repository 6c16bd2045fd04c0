// The additive reduction of exponentials and of angles. A Unit has the data kStep, and kScale for its reciprocal.
#pragma once

#include "binary64/reduction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// x = steps Unit::kStep + r / Unit::kFactor, or + r if it has no kFactor.
template <class V>
struct Stepped {
  Steps<V> steps;
  Pair<V> r;
};
template <class Unit, class V>
HALFULP_INLINE Stepped<V> stepped(V x) {
  const V scale = pair_like<Unit::kScale>(x).hi;
  const Pair<V> step = pair_like<Unit::kStep>(x);
  constexpr bool kIsExact = requires { Unit::kStepIsExact; };
  const Steps<V> steps = nearest_steps<kIsExact>(x, scale);
  const V left = left_after(steps, x, step.hi, scale);
  if constexpr (!requires { Unit::kFactor; }) {
    return {steps, {left, -steps.count * step.lo}};
  } else if constexpr (kIsExact) {
    return {steps, product(neglecting(left, [&] { return steps.count * step.lo; }), pair_like<Unit::kFactor>(x))};
  } else {
    const Pair<V> r = product(left, pair_like<Unit::kFactor>(x));
    return {steps, {r.hi, mul_add(-steps.count, step.lo * nearest_like<Unit::kFactor>(x), r.lo)}};
  }
}

// With f = sin, g = cos or with f = sinh, g = cosh: f(r) = r.hi + odd, and g(r) = 1 + square even.
template <class V>
struct Turn {
  V lead;
  V odd;
  V square;
  V even;
};
template <const Datum& Odd, const Datum& Even, class V>
HALFULP_INLINE Turn<V> turn_by(Pair<V> r) {
  const V whole = r.hi + r.lo;
  const V square = whole * whole;
  return {r.hi, mul_add(whole * square, tail_of<Odd>(whole, square), r.lo), square, tail_of<Even>(whole, square)};
}
// The addition theorem: value g(r) + slope f(r).
template <class V>
HALFULP_INLINE Pair<V> turned(Pair<V> value, Pair<V> slope, const Turn<V>& turn) {
  const Pair<V> most = advanced(value, slope, turn.lead, turn.odd);
  return {most.hi, mul_add(neglecting(value.hi, [&] { return value.lo; }) * turn.square, turn.even, most.lo)};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
