// Arguments into enclosures, and enclosures into results, for double and float.
#pragma once

#include "evaluate/binary64/stages.hpp"
#include "evaluate/composed/enclosure.hpp"
#include "formats/binary32.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

// NaN, unless x is 0 or its size is between 2^-Window and 2^Window.
template <int Window, class V>
HALFULP_INLINE V within_window(V x) {
  const Condition<V> outside = is_outside(magnitude(x), kTwoToThe<-Window>, kTwoToThe<Window>);
  if (usually(!is_set_anywhere(outside))) return x;
  return f64::choose_where(outside & is_different(magnitude(x), splat<V>(0.0)), splat<V>(kNothingKnown), x);
}

// A composed function leaves its ties to the balls, which spares it this test.
template <Sizes S, class V>
HALFULP_INLINE V unless_exact(V radius, V margin) {
  return S == Sizes::kAny ? where_less(splat<V>(0.0), radius, margin, 0.0) : margin;
}

// In<T> has
//   argument<Window, V>(from)   the elements as doubles, or NaN where the balls have to take them;
//   nearest(x)                  the result as a double, in the lanes where both ends of x round alike;
//   write(to, lanes)            of such results.
template <class T>
struct In;

template <>
struct In<double> {
  static constexpr IeeeShape kShape = kBinary64Shape;

  template <int Window, class V>
  static HALFULP_INLINE V argument(const double* from) {
    return within_window<Window>(load<V>(from));
  }
  // The margin has to survive its sum with lo. Without one, a tie and the sign of a zero come out right.
  template <Sizes S = Sizes::kAny, class V>
  static HALFULP_INLINE Attempt<V> nearest(const Enclosure<V>& x) {
    const V margin = mul_add(x.radius, kSlack, unless_exact<S>(x.radius, magnitude(x.lo) * 0x1p-51));
    const V low = x.hi - (margin - x.lo);
    return {low, is_equal(low - (x.hi + (x.lo + margin)), 0.0)};
  }
  template <class V>
  static HALFULP_INLINE void write(double* to, V y) {
    store(to, y);
  }
};

template <>
struct In<float> {
  static constexpr IeeeShape kShape = kBinary32Shape;

  // A conversion may take a subnormal number for 0.
  template <int Window, class V>
  static HALFULP_INLINE V argument(const float* from) {
    if constexpr (IsVector<V>) {
      const TwoVectors wide = Binary32::unpack<true>(plain_or_nan(load<Words>(from)));
      return {wide.first, wide.second};
    } else {
      return same_bits<float>(plain_or_nan(load<uint32_t>(from)));
    }
  }
  template <Sizes S = Sizes::kAny, class V>
  static HALFULP_INLINE Attempt<V> nearest(const Enclosure<V>& x) {
    const V size = magnitude(x.hi);
    // A composed function has no low part, and leaves its ties to the balls.
    if constexpr (S == Sizes::kModerate && !IsVector<V>) return {x.hi, rounds_as(size, x.radius)};
    const V spread = magnitude(x.lo) + x.radius;
    const V margin = mul_add(spread, kSlack, unless_exact<S>(spread, size * 0x1p-51));
    const V low = with_24_bits(x.hi - margin);
    const auto is_normal = either(both(is_less(0x1p-126, size), is_less(size, 0x1p127)), is_equal(size + margin, 0.0));
    return {low, both(both(is_equal(low, with_24_bits(x.hi + margin)), is_normal), is_less(margin, 0x1p127))};
  }
  template <class V>
  static HALFULP_INLINE void write(float* to, V y) {
    if constexpr (kIsBundle<V>) {
      write(to, y.first);
      write(to + kLanesIn<V> / 2, y.second);
    } else if constexpr (IsVector<V>) {
      store_floats(to, y);
    } else {
      store(to, static_cast<float>(y));
    }
  }

 private:
  template <class W>
  static HALFULP_INLINE W plain_or_nan(W bits) {
    const W size = Binary32::doubled_magnitude(bits);
    const W nan = W{} + 0x7fc00000U;
    return size - (1U << 24) < 254U << 24 ? bits : (size == 0U ? bits : nan);
  }
  // Whether all within the radius rounds as `size` does, to a normal float or to an exact 0.
  static HALFULP_INLINE bool rounds_as(double size, double radius) {
    constexpr uint64_t kHalf = uint64_t{1} << 28;
    const double margin = mul_add(radius, kSlack, size * 0x1p-51);
    const uint64_t low = as_bits(size - margin);
    const uint64_t high = as_bits(size + margin);
    return usually(((low + kHalf) ^ (high + kHalf)) >> 29 == 0) &&
           (usually(!is_set(is_outside(as_real(low), 0x1p-126, 0x1p127))) || high == 0);
  }
  // To nearest, and ties to even.
  template <class V>
  static HALFULP_INLINE V with_24_bits(V x) {
    constexpr uint64_t kDropped = (uint64_t{1} << 29) - 1;
    return as_real((as_bits(x) + (as_bits(x) >> 29 & uint64_t{1}) + kDropped / 2) & ~kDropped);
  }
};

// Returns whether all of x rounds as y does: in a narrow format in every mode, and in binary64 in the directed ones.
// That is so if x, which is normalised, is a double or holds no boundary.
HALFULP_INLINE bool stands_for(const Enclosure<double>& x, Resolution resolution, Number& y) {
  y = Number::of(x.hi);
  if (y.kind > Number::kFinite) return false;
  if (x.lo == 0 && x.radius == 0) return true;
  y = y.beside((x.lo < 0) == y.negative);
  if (is_less(x.radius * kSlack, magnitude(x.lo))) return true;
  if (resolution.bits > 52) return false;
  const double margin = mul_add(x.radius, kSlack, magnitude(x.hi) * 0x1p-50);
  return is_less(margin, magnitude(x.hi)) &&
         (as_bits(x.hi - margin) ^ as_bits(x.hi + margin)) >> (53 - resolution.bits) == 0;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
