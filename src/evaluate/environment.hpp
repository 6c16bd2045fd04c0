// Posit results must not depend on the rounding mode, so posit kernels always run to nearest.
#pragma once

#include <cfenv>

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Calls `function`, which is not inlined here, with the mode set to nearest.
template <class Result, class... Arguments>
HALFULP_COLD Result call_to_nearest(Result (*function)(Arguments...), Arguments... arguments) {
  struct Restore {
    int mode = std::fegetround();
    ~Restore() { std::fesetround(mode); }
  } const restore;
  std::fesetround(FE_TONEAREST);
  Result (*const volatile hidden)(Arguments...) = function;
  return hidden(arguments...);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
