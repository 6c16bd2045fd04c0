// Running in another mode than the caller's. Posit results must not depend on it, so posit kernels run to nearest.
#pragma once

#include "simd/lanes.hpp"
#include "simd/modes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// By rounding, which is quicker than asking, and is right where a CPU has a mode for each of its units.
HALFULP_INLINE halfulp_mode current_mode() {
#if defined(HALFULP_HAS_MODES)
  if (seldom(!rounds_to_nearest())) {
    const double tiny = opaque(0x1p-60);
    return 1 + tiny > 1 ? HALFULP_UP : (-1 - tiny < -1 ? HALFULP_DOWN : HALFULP_ZERO);
  }
#endif
  return HALFULP_NEAREST;
}

// Calls `function`, which is not inlined here, in this mode.
template <class Result, class... Arguments>
HALFULP_INLINE Result call_in_mode(halfulp_mode mode, Result (*function)(Arguments...), Arguments... arguments) {
  struct Restore {
    decltype(enter_mode(mode)) state;
    HALFULP_INLINE ~Restore() { restore_mode(state); }
  } const restore = {enter_mode(mode)};
  Result (*const volatile hidden)(Arguments...) = function;
  return hidden(arguments...);
}
template <class Result, class... Arguments>
HALFULP_NOINLINE Result call_to_nearest(Result (*function)(Arguments...), Arguments... arguments) {
  return call_in_mode(HALFULP_NEAREST, function, arguments...);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
