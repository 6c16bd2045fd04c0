// Rounding in a mode that is an argument, by integer operations.
#pragma once

#include <halfulp/halfulp.h>

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

HALFULP_INLINE bool is_mode(halfulp_mode mode) { return mode <= HALFULP_ZERO; }

// Whether a directed mode takes a number of this sign away from 0.
HALFULP_INLINE bool rounds_away(halfulp_mode mode, double y) {
  static_assert(HALFULP_UP == 1 && HALFULP_DOWN == 2);
  return mode - (as_bits(y) >> 63) == 1;
}

// The bits of a number in a directed mode, where it lies between the double y and the next one inwards or outwards.
HALFULP_INLINE uint64_t directed_bits(halfulp_mode mode, double y, bool inwards) {
  return as_bits(y) + uint64_t{rounds_away(mode, y)} - uint64_t{inwards};
}
// The same for y + rest, of which only the sign of `rest` counts.
HALFULP_INLINE uint64_t directed_bits(halfulp_mode mode, double y, double rest) {
  return directed_bits(mode, y, (as_bits(y) ^ as_bits(rest)) >> 63 != 0);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
