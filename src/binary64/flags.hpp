// Conditions on lanes of doubles, held in the top bit of an integer. They combine with | and ^, raise no exception,
// even for NaN, and do not depend on whether subnormals count as zero.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <class V>
using Flags = Bits<V>;

template <class V>
HALFULP_INLINE Flags<V> is_negative(V x) {
  return as_bits(x);
}
// For a and b without a sign.
template <class V>
HALFULP_INLINE Flags<V> is_below(V a, V b) {
  return as_bits(a) - as_bits(b);
}
// Unless 0 <= low <= x < high. -0 is outside.
template <class V>
HALFULP_INLINE Flags<V> is_outside(V x, double low, double high) {
  return (as_bits(x) - as_bits(low)) | ((as_bits(high) - 1) - as_bits(x));
}
template <class V>
HALFULP_INLINE Flags<V> is_different(V a, V b) {
  const Bits<V> changed = as_bits(a) ^ as_bits(b);
  return changed | -changed;
}

HALFULP_INLINE bool is_set(uint64_t flags) { return (flags & kSignBit) != 0; }
// Bit i says that lane i is not set.
HALFULP_INLINE unsigned clear_lanes(VectorBits flags) { return lane_flags(all_clear(flags, kSignBit)); }

// -x where the flag is set.
template <class V>
HALFULP_INLINE V negate_where(Flags<V> flags, V x) {
  return as_real(as_bits(x) ^ (flags & kSignBit));
}
// Scalar code too does this without a branch.
template <class V>
HALFULP_INLINE V choose_where(Flags<V> flags, V yes, V no) {
  if constexpr (IsVector<V>) {
    return VectorOf<int64_t>(flags) < 0 ? yes : no;
  } else {
    return as_real(as_bits(no) ^ ((as_bits(yes) ^ as_bits(no)) & -(flags >> 63)));
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
