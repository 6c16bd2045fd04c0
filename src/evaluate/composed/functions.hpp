// A function of an enclosure. Its stage gives f(hi) within a bound that is already derived, and its slope carries the
// low part and the radius.
#pragma once

#include "evaluate/composed/slopes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

template <Sizes S, class V>
HALFULP_INLINE Enclosure<V> enclosure_of(const Estimate<V>& estimate, double bound) {
  const DoubleDouble<V> y = two_sum(estimate.value.hi, estimate.value.lo);
  const V factor = add_to_bits(splat<V>(1.0), estimate.scaling);
  return {HALFULP_PRODUCT(y.hi, factor), HALFULP_PRODUCT(y.lo, factor),
          plus_underflow<S>(magnitude(estimate.size) * bound, factor)};
}

// The stage's estimate, in the lanes that it takes as they are.
template <class Stage, Sizes S, class V, class... More>
HALFULP_INLINE Enclosure<V> by_stage(double bound, V x, More... more) {
  const auto takes = [](auto... each) HALFULP_INLINE_LAMBDA { return !is_set(Stage::excludes(each...)); };
  const V harmless = splat<V>(takes(0.7, (static_cast<void>(more), 0.7)...) ? 0.7 : 9.7);
  Condition<V> open = Stage::excludes(x, more...);
  if constexpr (requires { Stage::clamped(x); }) {
    // Clamping a NaN would raise invalid.
    if (seldom(is_set_anywhere(open))) x = f64::choose_where(open, harmless, x);
    open = open | is_different(Stage::clamped(x), x);
  }
  if (seldom(is_set_anywhere(open))) {
    if (!is_set_anywhere(~open)) return unknown<V>();
    x = f64::choose_where(open, harmless, x);
    ((more = f64::choose_where(open, harmless, more)), ...);
  }
  const auto estimate = Stage::estimate(x, more...);
  const Enclosure<V> y = enclosure_of<S>(as_sum(estimate), bound);
  return {unknown_where_set(open | rejected_in(estimate), y.hi), y.lo, y.radius};
}

// For |x| < 2^-27. Below 2^-80, the terms after the slope's are within the radius.
template <class F, Sizes S, class V>
HALFULP_INLINE Enclosure<V> by_series(V x) {
  constexpr Series kSeries = Rule<F>::kSeries;
  const V kept = select(is_less(magnitude(x), 0x1p-80), 0.0, x);
  const V square = kept * kept;
  const V rest = HALFULP_PRODUCT(square, mul_add(kept, kSeries.cubic, kSeries.square));
  const V radius = mul_add(square, square, mul_add(magnitude(rest), 0x1p-50, magnitude(x - kept) * 0x1p-79));
  const DoubleDouble<V> line = two_sum(splat<V>(kSeries.constant), HALFULP_PRODUCT(x, kSeries.linear));
  return sum<S>(around(line, radius), rest);
}

// Vectors try one stage. An element tries every later one too. Both then have the series.
template <class F, Sizes S = Sizes::kAny, int First = Rule<F>::kStage, class V, class... More>
HALFULP_INLINE Enclosure<V> by_stages(V x, More... more) {
  Enclosure<V> y = unknown<V>();
  if constexpr (HasStages<F>) {
    [&]<class... All, size_t... I>(Stages<All...> /*stages*/, std::index_sequence<I...> /*positions*/)
        HALFULP_INLINE_LAMBDA {
          const auto gives = [&]<class One, int Position>() HALFULP_INLINE_LAMBDA {
            if constexpr (Position == First ||
                          (!IsVector<V> && Position > First && Estimates<One> && !IsAtEndsOfRange<One>)) {
              y = by_stage<One, S>(Evaluator<F>::kBounds[Position], x, more...);
              return usually(!is_nan(first_lane(y.hi)));
            }
            return false;
          };
          static_cast<void>((gives.template operator()<All, I>() || ...));
        }(typename Binary64Path<F>::List(), std::make_index_sequence<sizeof Evaluator<F>::kBounds / sizeof(double)>());
  }
  if constexpr (requires { Rule<F>::kSeries; }) {
    const Condition<V> is_tiny = is_below(magnitude(x), splat<V>(0x1p-27));
    if (seldom(is_set_anywhere(is_tiny)))
      return choose_where(is_tiny, by_series<F, S>(f64::choose_where(is_tiny, x, splat<V>(0.0))), y);
  }
  return y;
}

// y, or far() in the lanes where the size is beyond the limit.
template <class V, class Far>
HALFULP_INLINE Enclosure<V> or_beyond(const Enclosure<V>& y, V size, double limit, Far far) {
  const Condition<V> is_far = is_below(splat<V>(limit), size);
  return is_set_anywhere(is_far) ? choose_where(is_far, far(), y) : y;
}

template <class F, class V>
HALFULP_INLINE Enclosure<V> at_double(V x);
template <class F, class V>
HALFULP_NOINLINE Enclosure<V> called_at_double(V x) {
  return at_double<F>(x);
}

// The stages of some functions only say how their results round far out. There they are made of others, or are within
// the least radius of their values at a limit.
template <class F, class V>
HALFULP_INLINE Enclosure<V> at_double(V x) {
  const V one = splat<V>(1.0);
  const V size = magnitude(x);
  if constexpr (std::is_same_v<F, exp_function>) {
    return by_stages<F>(where_less(x, -700.0, -700.0, x));
  } else if constexpr (std::is_same_v<F, expm1_function>) {
    return or_beyond(by_stages<F>(x), size, 40, [&] { return sum(called_at_double<exp_function>(x), -one); });
  } else if constexpr (std::is_same_v<F, tanh_function>) {
    return or_beyond(by_stages<F>(x), size, 20, [&] {
      const Enclosure<V> small = called_at_double<exp_function>(size * -2.0);
      return negate_where(is_negative(x), quotient(sum(negate_where(is_negative(-one), small), one), sum(small, one)));
    });
  } else if constexpr (std::is_same_v<F, erf_function>) {
    return or_beyond(by_stages<F>(x), size, 5.9,
                     [&] { return negate_where(~is_negative(x), sum(called_at_double<erfc_function>(size), -one)); });
  } else if constexpr (std::is_same_v<F, erfc_function>) {
    const Enclosure<V> tail = by_stages<F>(where_less(splat<V>(26.0), size, 26.0, size));
    return sum(negate_where(is_negative(x), tail), f64::choose_where(is_negative(x), one + one, splat<V>(0.0)));
  } else if constexpr (std::is_same_v<F, tgamma_function>) {
    // Further out, its scaling alone may be beyond the doubles.
    return size < 100 ? by_stages<F>(x) : unknown<V>();
  } else {
    return by_stages<F>(x);
  }
}

// f(hi + d) = f(hi) + slope d, within |d| (error + |f''| |d|). y is f(hi).
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> carried(const Enclosure<V>& x, const Enclosure<V>& y, const Slope<V>& slope) {
  const V size = magnitude(slope.value);
  const V distance = magnitude(x.lo) + x.radius;
  const V bend = slope.sharpness * distance;
  const V lo = mul_add(slope.value, x.lo, y.lo);
  const V own = mul_add(magnitude(lo), 0x1p-53, y.radius);
  const V radius = mul_add(distance, mul_add(size + slope.floor, bend, slope.error), mul_add(size, x.radius, own));
  const DoubleDouble<V> sum = keeps_low_share<S>(y.hi, lo) ? DoubleDouble<V>{y.hi, lo} : two_sum(y.hi, lo);
  return around(sum, unknown_where(is_less(0x1p-10, bend), radius));
}

template <class F, class V>
HALFULP_INLINE Enclosure<V> function_of(const Enclosure<V>& x, bool is_double) {
  const Enclosure<V> y = at_double<F>(x.hi);
  return is_double ? y : carried(x, y, Rule<F>::slope(x.hi, y));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
