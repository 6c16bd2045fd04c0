// Arithmetic on double-doubles with a radius, in lanes and to nearest. With u = 2^-53, each comment gives the error
// that the radius takes up. The roundings of the radius itself add up to less than kSlack over a whole expression.
#pragma once

#include "arithmetic/binary64/double_double.hpp"
#include "evaluate/composed/values.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

using namespace f64;

inline constexpr double kSlack = 1 + 0x1p-10;
inline constexpr double kNothingKnown = as_real(uint64_t{0x7ff8} << 48);

// An expression's values may have any size, so its radii take up what underflow loses. A composed function keeps its
// values far from that, so a result that is exactly 0 stays so, and no flag but inexact is raised.
enum class Sizes { kAny, kModerate };
template <Sizes S, class V>
HALFULP_INLINE V plus_underflow(V radius) {
  return S == Sizes::kAny ? radius + kLeastRadius : radius;
}
template <Sizes S, class V, class Factor>
HALFULP_INLINE V plus_underflow(V size, Factor factor) {
  return S == Sizes::kAny ? mul_add(size, factor, kLeastRadius) : HALFULP_PRODUCT(size, factor);
}

// A low part is at most this share e of its high part. A single call is bound by its latency, so there an operation
// seldom renormalises, and its high part does not wait for the low ones.
template <Sizes S, class V>
inline constexpr double kLowShare = S == Sizes::kModerate && !IsVector<V> ? 0x1p-48 : 0x1p-53;
// e (e + 7 u), the unit of the errors of second order.
template <Sizes S, class V>
inline constexpr double kSecondOrder = (kLowShare<S, V> + 0x7p-53) * kLowShare<S, V>;

template <Sizes S, class V>
HALFULP_INLINE bool keeps_low_share(V hi, V lo) {
  constexpr double kShare = kLowShare<S, V>;
  if constexpr (kShare > 0x1p-53) return usually(!is_less(magnitude(hi) * kShare, magnitude(lo)));
  return false;
}
// For operands that suit Fast2Sum.
template <Sizes S, class V>
HALFULP_INLINE DoubleDouble<V> renormalised(V hi, V lo) {
  return keeps_low_share<S>(hi, lo) ? DoubleDouble<V>{hi, lo} : fast_two_sum(hi, lo);
}

template <class V>
HALFULP_INLINE Enclosure<V> exactly(V x) {
  return {x, splat<V>(0.0), splat<V>(0.0)};
}
template <class V>
HALFULP_INLINE Enclosure<V> around(DoubleDouble<V> x, V radius) {
  return {x.hi, x.lo, radius};
}
template <class V>
HALFULP_INLINE Enclosure<V> unknown() {
  return exactly(splat<V>(kNothingKnown));
}
template <class V>
HALFULP_INLINE Enclosure<V> in_lanes(const Enclosure<double>& x) {
  return {splat<V>(x.hi), splat<V>(x.lo), splat<V>(x.radius)};
}
template <class V>
HALFULP_INLINE V unknown_where(MaskOf<V> mask, V x) {
  if constexpr (IsVector<V>) {
    return select(mask, kNothingKnown, x);
  } else {
    // A branch, so that x does not wait for the test.
    return seldom(mask) ? opaque(kNothingKnown) : x;
  }
}
template <class V>
HALFULP_INLINE V unknown_where_set(Condition<V> condition, V x) {
  if constexpr (IsVector<V>) {
    return f64::choose_where(condition, splat<V>(kNothingKnown), x);
  } else {
    return unknown_where(is_set(condition), x);
  }
}
template <class V>
HALFULP_INLINE V unknown_unless(MaskOf<V> mask, V x) {
  if constexpr (IsVector<V>) {
    return select(mask, x, kNothingKnown);
  } else {
    return unknown_where(!mask, x);
  }
}
template <class V>
HALFULP_INLINE Enclosure<V> negate_where(Condition<V> condition, const Enclosure<V>& x) {
  return {f64::negate_where(condition, x.hi), f64::negate_where(condition, x.lo), x.radius};
}
template <class V>
HALFULP_INLINE Enclosure<V> choose_where(Condition<V> condition, const Enclosure<V>& yes, const Enclosure<V>& no) {
  return {f64::choose_where(condition, yes.hi, no.hi), f64::choose_where(condition, yes.lo, no.lo),
          f64::choose_where(condition, yes.radius, no.radius)};
}

// Two roundings of the sums of the low parts lose (2 e + u) u (|a| + |b|).
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> sum(const Enclosure<V>& a, const Enclosure<V>& b) {
  constexpr double kLoss = kLowShare<S, V> * 0x1p-51;
  const DoubleDouble<V> lead = two_sum(a.hi, b.hi);
  return around(renormalised<S>(lead.hi, lead.lo + (a.lo + b.lo)),
                mul_add(magnitude(a.hi) + magnitude(b.hi), kLoss, plus_underflow<S>(a.radius + b.radius)));
}
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> sum(const Enclosure<V>& a, V b) {
  const DoubleDouble<V> lead = two_sum(a.hi, b);
  const V lo = lead.lo + a.lo;
  return around(renormalised<S>(lead.hi, lo), mul_add(magnitude(lo), 0x1p-53, plus_underflow<S>(a.radius)));
}
// Those two roundings are found exactly. A sum of two -0 stays -0.
template <class V>
HALFULP_INLINE Enclosure<V> tight_sum(const Enclosure<V>& a, const Enclosure<V>& b) {
  const DoubleDouble<V> lead = two_sum(a.hi, b.hi);
  const DoubleDouble<V> lows = two_sum(a.lo, b.lo);
  const DoubleDouble<V> rest = two_sum(lead.lo, lows.hi);
  return around(fast_two_sum(lead.hi, -(0.0 - rest.hi)),
                (a.radius + b.radius) + (magnitude(lows.lo) + magnitude(rest.lo)));
}

// The product of the low parts is left out, and with the roundings that is e (e + 7 u) of the result.
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> product(const Enclosure<V>& a, const Enclosure<V>& b) {
  constexpr double kLoss = 2 * kSecondOrder<S, V>;
  const DoubleDouble<V> lead = two_product(a.hi, b.hi);
  const V own = plus_underflow<S>(magnitude(lead.hi), kLoss);
  return around(renormalised<S>(lead.hi, mul_add(a.hi, b.lo, mul_add(a.lo, b.hi, lead.lo))),
                mul_add(a.radius, magnitude(b.hi) + b.radius, mul_add(b.radius, magnitude(a.hi), own)));
}
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> product(const Enclosure<V>& a, V b) {
  constexpr double kLoss = kLowShare<S, V> * 0x1p-51;
  const DoubleDouble<V> lead = two_product(a.hi, b);
  return around(renormalised<S>(lead.hi, mul_add(a.lo, b, lead.lo)),
                mul_add(a.radius, magnitude(b), plus_underflow<S>(magnitude(lead.hi), kLoss)));
}
template <class V>
HALFULP_INLINE Enclosure<V> scaled(const Enclosure<V>& a, const Enclosure<V>& by) {
  return {a.hi * by.hi, a.lo * by.hi, mul_add(a.radius, magnitude(by.hi), by.radius)};
}

// 1 / b.hi, where b is narrow and that is normal.
template <class V>
HALFULP_INLINE V rough_inverse(const Enclosure<V>& b) {
  const V size = magnitude(b.hi);
  return splat<V>(1.0) / unknown_unless(both(is_less(b.radius, size * 0x1p-30), is_less(size, 0x1p1000)), b.hi);
}
// a / b = q + (a - q b) / b. The second term is at most 4 e q, and is found within e + 7 u of that.
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> quotient(const Enclosure<V>& a, const Enclosure<V>& b) {
  constexpr double kLoss = 8 * kSecondOrder<S, V>;
  const V inverse = rough_inverse(b);
  const V q = HALFULP_PRODUCT(a.hi, inverse);
  const V rest = mul_add(-q, b.lo, mul_cancel(-q, b.hi, a.hi) + a.lo);
  const V spread = mul_add(magnitude(q), b.radius, plus_underflow<S>(a.radius));
  return around(renormalised<S>(q, HALFULP_PRODUCT(rest, inverse)),
                mul_add(spread, magnitude(inverse), plus_underflow<S>(magnitude(q), kLoss)));
}

// The square root of a, where that is narrow or exactly 0, and its slope, which stays finite.
template <class V>
struct RoughRoot {
  V value;
  V slope;
};
template <class V>
HALFULP_INLINE RoughRoot<V> rough_root(V a, V radius) {
  const V value = square_root(unknown_where(is_less(a * 0x1p-30, radius), a));
  return {value, splat<V>(0.5) / (value + 0x1p-600)};
}
// sqrt a = s + (a - s^2) / (s + sqrt a). The second term is at most 2 e s, and is found within e + 7 u of that.
template <Sizes S = Sizes::kAny, class V>
HALFULP_INLINE Enclosure<V> root(const Enclosure<V>& a) {
  constexpr double kLoss = 4 * kSecondOrder<S, V>;
  const V spread = plus_underflow<S>(a.radius);
  const auto [s, slope] = rough_root(a.hi, spread);
  return around(renormalised<S>(s, HALFULP_PRODUCT(mul_cancel(-s, s, a.hi) + a.lo, slope)),
                mul_add(spread, slope, s * kLoss));
}

// Where hi has the sign of the number, or both are 0.
template <class V>
HALFULP_INLINE MaskOf<V> has_known_sign(const Enclosure<V>& x) {
  return both(either(is_less(x.radius * kSlack, magnitude(x.hi)), is_equal(x.radius, 0.0)), is_equal(x.hi, x.hi));
}
// y, which holds if the sign of x is known.
template <class V>
HALFULP_INLINE Enclosure<V> given_sign_of(const Enclosure<V>& x, const Enclosure<V>& y) {
  return {unknown_unless(has_known_sign(x), y.hi), y.lo, y.radius};
}

template <class V>
HALFULP_INLINE Enclosure<V> size_of(const Enclosure<V>& x) {
  return negate_where(is_negative(x.hi), x);
}
template <class V>
HALFULP_INLINE Enclosure<V> signed_as(const Enclosure<V>& x, const Enclosure<V>& sign) {
  return given_sign_of(sign, negate_where(is_negative(x.hi) ^ is_negative(sign.hi), x));
}
template <class V>
HALFULP_INLINE Enclosure<V> nearest_whole(const Enclosure<V>& x) {
  constexpr double kShifter = 0x1.8p52;
  return exactly(unknown_unless(is_less(magnitude(x.hi) + x.radius * 0x1p53, 0x1p50), (x.hi + kShifter) - kShifter));
}
template <class V>
HALFULP_INLINE Enclosure<V> is_positive(const Enclosure<V>& x) {
  return given_sign_of(x, exactly(where_less(splat<V>(0.0), x.hi, splat<V>(1.0), 0.0)));
}
template <class V>
HALFULP_INLINE Enclosure<V> where(const Enclosure<V>& condition, const Enclosure<V>& yes, const Enclosure<V>& no) {
  return given_sign_of(condition, choose_where(is_different(magnitude(condition.hi), splat<V>(0.0)), yes, no));
}
// `gap` is a - b. Of two zeros, -0 is the smaller.
template <bool Largest, class V>
HALFULP_INLINE Enclosure<V> extreme(const Enclosure<V>& a, const Enclosure<V>& b, const Enclosure<V>& gap) {
  const Condition<V> a_is_smaller = is_negative(select(is_equal(gap.hi, 0.0), a.hi, gap.hi));
  return given_sign_of(gap, choose_where(a_is_smaller, Largest ? b : a, Largest ? a : b));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
