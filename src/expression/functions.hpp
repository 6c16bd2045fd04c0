// A function of an enclosure. Its stage gives f(hi) within a bound that is already derived, and its slope carries the
// low part and the radius.
#pragma once

#include "expression/slopes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

template <class V>
HALFULP_INLINE Enclosure<V> unknown() {
  return exactly(splat<V>(kNothingKnown));
}

// The stage's estimate, in the lanes that it takes as they are.
template <class S, class V>
HALFULP_INLINE Enclosure<V> by_stage(double bound, V x) {
  Condition<V> open = S::excludes(x);
  if constexpr (requires { S::clamped(x); }) open = open | is_different(S::clamped(x), x);
  if (seldom(is_set_anywhere(open))) {
    if (!is_set_anywhere(~open)) return unknown<V>();
    x = f64::choose_where(open, splat<V>(is_set(S::excludes(0.7)) ? 1.7 : 0.7), x);
  }
  const auto estimate = S::estimate(x);
  const DoubleDouble<V> y = two_sum(estimate.value.hi, estimate.value.lo);
  const V factor = add_to_bits(splat<V>(1.0), estimate.scaling);
  const V radius = mul_add(magnitude(estimate.size) * bound, factor, kLeastRadius);
  return {f64::choose_where(open | rejected_in(estimate), splat<V>(kNothingKnown), y.hi * factor), y.lo * factor,
          radius};
}

// Vectors try one stage. An element tries every later one too, and then the series.
template <class F, class V>
HALFULP_INLINE Enclosure<V> by_stages(V x) {
  Enclosure<V> y = unknown<V>();
  if constexpr (HasStages<F>) {
    [&]<class... S, size_t... I>(Stages<S...> /*stages*/, std::index_sequence<I...> /*positions*/)
        HALFULP_INLINE_LAMBDA {
          const auto gives = [&]<class One, int Position>() HALFULP_INLINE_LAMBDA {
            constexpr int kFirst = Rule<F>::kStage;
            if constexpr (Position == kFirst ||
                          (!IsVector<V> && Position > kFirst && Estimates<One> && !IsAtEndsOfRange<One>)) {
              y = by_stage<One>(Evaluator<F>::kBounds[Position], x);
              return usually(!is_nan(first_lane(y.hi)));
            }
            return false;
          };
          static_cast<void>((gives.template operator()<S, I>() || ...));
        }(typename Binary64Path<F>::List(), std::make_index_sequence<sizeof Evaluator<F>::kBounds / sizeof(double)>());
  }
  if constexpr (!IsVector<V> && requires { Rule<F>::kSeries; }) {
    if (seldom(is_nan(y.hi)) && magnitude(x) < 0x1p-27) {
      constexpr Series kSeries = Rule<F>::kSeries;
      const double square = x * x;
      const double rest = square * mul_add(x, kSeries.cubic, kSeries.square);
      const Enclosure<double> line = around(two_sum(kSeries.constant, kSeries.linear * x), 0.0);
      return sum(line, Enclosure<double>{rest, 0, mul_add(square, square, magnitude(rest) * 0x1p-50)});
    }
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

// f(hi + d) = f(hi) + slope d, within |d| (error + |f''| |d|).
template <class F, class V>
HALFULP_INLINE Enclosure<V> function_of(const Enclosure<V>& x, bool is_double) {
  const Enclosure<V> y = at_double<F>(x.hi);
  if (is_double) return y;
  const Slope<V> slope = Rule<F>::slope(x.hi, y);
  const V size = magnitude(slope.value);
  const V distance = magnitude(x.lo) + x.radius;
  const V bend = slope.sharpness * distance;
  const V lo = mul_add(slope.value, x.lo, y.lo);
  const V own = mul_add(magnitude(lo), 0x1p-53, y.radius);
  const V radius = mul_add(distance, mul_add(size + slope.floor, bend, slope.error), mul_add(size, x.radius, own));
  return around(two_sum(y.hi, lo), unknown_where(is_less(0x1p-10, bend), radius));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
