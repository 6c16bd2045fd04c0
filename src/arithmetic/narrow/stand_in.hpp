// A stand-in for a real number is a double that rounds as it does, in every mode, and whose conversion to binary32
// raises the same flags. These are the words that a function's rules are written in. None raises a flag.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr double kOverflow = 0x1.0000000000001p200;
inline constexpr double kUnderflow = 0x1.0000000000001p-200;
// A signalling NaN whose payload does not fit in a float: it converts to 0x7fc00000 and raises invalid.
inline constexpr uint64_t kDomainErrorBits = 0x7ff0000000000001;

template <class V>
HALFULP_INLINE V domain_error(V /*lane_type*/) {
  return as_real(Bits<V>{} + kDomainErrorBits);
}

// Slightly larger or smaller in magnitude than a non-zero x.
template <class V>
HALFULP_INLINE V just_beyond(V x) {
  return as_real(as_bits(x) + 1);
}
template <class V>
HALFULP_INLINE V just_short_of(V x) {
  return as_real(as_bits(x) - 1);
}

template <class V>
HALFULP_INLINE MaskOf<V> is_infinite(V x) {
  return is_equal(magnitude(x), kInfinity);
}
// Neither zero, infinite nor a NaN. By the bits, because comparing a signalling NaN has effects of its own.
template <class V>
HALFULP_INLINE MaskOf<V> is_ordinary(V x) {
  const Bits<V> size = as_bits(x) & ~kSignBit;
  return all_clear((size - 1) | (as_bits(kInfinity) - 1 - size), kSignBit);
}
template <class V>
HALFULP_INLINE MaskOf<V> has_plus_sign(V x) {
  return all_clear(as_bits(x), kSignBit);
}
// The value of the lowest set bit of a finite x, or 0 for a zero. The subtraction is exact.
template <class V>
HALFULP_INLINE V lowest_bit(V x) {
  const V size = magnitude(x);
  return size - select(all_clear(as_bits(x), kFractionBits), 0.0, as_real(as_bits(size) & (as_bits(size) - 1)));
}
template <class V>
HALFULP_INLINE MaskOf<V> is_integer(V ordinary) {
  return is_less(0.5, lowest_bit(ordinary));
}
template <class V, class A, class B>
HALFULP_INLINE V by_size(V x, A below_one, B from_one_up) {
  return select(is_less(magnitude(x), 1.0), below_one, from_one_up);
}
template <class V, class A, class B>
HALFULP_INLINE V by_sign(V x, A negative, B otherwise) {
  return select(is_less(x, 0.0), negative, otherwise);
}
// `stand_in`, except that a zero maps to itself.
template <class V>
HALFULP_INLINE V keeping_zero(V x, V stand_in) {
  return select(is_equal(x, 0.0), x, stand_in);
}
// A function that passes through `value` > 0 at x = 0, rising where `slope_sign` is positive.
template <class V>
HALFULP_INLINE V crossing(double value, V slope_sign) {
  return select(is_equal(slope_sign, 0.0), value, by_sign(slope_sign, just_short_of(value), just_beyond(value)));
}
// A function that reaches the non-zero `limit` only at infinity, from the side of zero.
template <class V>
HALFULP_INLINE V approaching(V x, V limit) {
  return select(is_infinite(x), limit, just_short_of(limit));
}
template <class V>
HALFULP_INLINE V overflowing(V x) {
  return select(is_infinite(x), kInfinity, kOverflow);
}
template <class V>
HALFULP_INLINE V underflowing(V x) {
  return select(is_infinite(x), 0.0, kUnderflow);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
