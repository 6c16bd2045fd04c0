// Conditions on lanes of doubles, held in the top bit of an integer. They combine with | and ^, raise no exception,
// even for NaN, and do not depend on whether subnormals count as zero.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <class V>
using Condition = Bits<V>;

template <class V>
HALFULP_INLINE Condition<V> is_negative(V x) {
  return as_bits(x);
}
// For a and b without a sign.
template <class V>
HALFULP_INLINE Condition<V> is_below(V a, V b) {
  return as_bits(a) - as_bits(b);
}
// For a and b without a sign: set only if a < 2^-99 b, and always if a is normal and below 2^-101 b.
template <class V>
HALFULP_INLINE Condition<V> is_dwarfed(V a, V b) {
  return (as_bits(a) >> 1) + (uint64_t{100} << 51) - (as_bits(b) >> 1);
}
// Unless 0 <= low <= x < high. -0 is outside.
template <class V>
HALFULP_INLINE Condition<V> is_outside(V x, double low, double high) {
  if constexpr (kIsBundle<V>) {
    return {is_outside(x.first, low, high), is_outside(x.second, low, high)};
  } else if constexpr (requires { signed_less(as_bits(x), as_bits(x)); }) {
    // Moved so that the patterns from `high` round to `low` are the least signed numbers.
    return signed_less(as_bits(x) + (kSignBit - as_bits(high)), Bits<V>{} + (kSignBit + as_bits(low) - as_bits(high)));
  } else if constexpr (IsVector<V>) {
    return (as_bits(x) - as_bits(low)) | ((as_bits(high) - 1) - as_bits(x));
  } else {
    // Most limits are short, and then fit into an instruction.
    const auto top = [](double y) HALFULP_INLINE_LAMBDA { return static_cast<uint32_t>(as_bits(y) >> 32); };
    if ((as_bits(low) | as_bits(high)) << 32 == 0) return top(x) - top(low) < top(high) - top(low) ? 0 : kSignBit;
    return as_bits(x) - as_bits(low) < as_bits(high) - as_bits(low) ? 0 : kSignBit;
  }
}
template <class V>
HALFULP_INLINE Condition<V> is_different(V a, V b) {
  const Bits<V> changed = as_bits(a) ^ as_bits(b);
  return changed | -changed;
}

HALFULP_INLINE bool is_set(uint64_t condition) { return (condition & kSignBit) != 0; }
// Bit i says that lane i is set.
template <class B>
HALFULP_INLINE unsigned set_lanes(B condition) {
  if constexpr (kIsBundle<B>) {
    return set_lanes(condition.first) | set_lanes(condition.second) << (sizeof condition.first / sizeof(uint64_t));
  } else if constexpr (requires { top_bits(condition); }) {
    return top_bits(condition);
  } else {
    return lane_bits(all_clear(condition, kSignBit)) ^ kAllLanes;
  }
}
template <class B>
HALFULP_INLINE bool is_set_anywhere(B condition) {
  if constexpr (kIsBundle<B>) {
    return is_set_anywhere(condition.first | condition.second);
  } else if constexpr (std::is_same_v<B, uint64_t>) {
    return is_set(condition);
  } else {
    return set_lanes(condition) != 0;
  }
}

// -x where the condition holds.
template <class V>
HALFULP_INLINE V negate_where(Condition<V> condition, V x) {
  if constexpr (IsVector<V>) {
    return as_real(as_bits(x) ^ (condition & kSignBit));
  } else {
    return flip_bits(x, condition & kSignBit);
  }
}
// Scalar code too does this without a branch.
template <class V>
HALFULP_INLINE V choose_where(Condition<V> condition, V yes, V no) {
  if constexpr (kIsBundle<V>) {
    return {choose_where(condition.first, yes.first, no.first), choose_where(condition.second, yes.second, no.second)};
  } else if constexpr (IsVector<V>) {
    return VectorOf<int64_t>(condition) < 0 ? yes : no;
  } else {
    return blend_by_top_bit(condition, yes, no);
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
