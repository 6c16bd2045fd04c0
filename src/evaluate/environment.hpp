// Posit results must not depend on the rounding mode, so posit kernels always run to nearest.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Calls `function`, which is not inlined here, with the mode set to nearest.
template <class Result, class... Arguments>
HALFULP_NOINLINE Result call_to_nearest(Result (*function)(Arguments...), Arguments... arguments) {
  struct Restore {
    decltype(round_to_nearest()) mode = round_to_nearest();
    HALFULP_INLINE ~Restore() { restore_mode(mode); }
  } const restore;
  Result (*const volatile hidden)(Arguments...) = function;
  return hidden(arguments...);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
