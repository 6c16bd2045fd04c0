// Running in another mode than the caller's. Posit results must not depend on it, so posit kernels run to nearest.
#pragma once

#include "simd/lanes.hpp"
#include "simd/modes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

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
