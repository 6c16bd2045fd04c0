// Runs a function's definition. Its code is compiled once for each family (dispatch/definitions.cpp.in), and every
// format and instruction set calls that copy.
#pragma once

#include "functions/definition.hpp"

namespace halfulp::detail {

// With 0 limbs, the result by the rules for NaNs and `special`. Otherwise the midpoint of the formula's ball. Returns
// whether that decides the result.
template <class F>
HALFULP_ANYWHERE bool attempt_definition(int limbs, Resolution resolution, const Number* x, Number& y);

using DefinitionCode = bool (*)(int limbs, Resolution resolution, const Number* x, Number& y);

// Widens the ball until it holds no boundary. Past the widest, it returns false, and the midpoint has to do.
HALFULP_INLINE bool evaluate_definition(DefinitionCode attempt, Resolution resolution, const Number* x, Number& y) {
  for (int limbs = 0; limbs <= precise::kMostLimbs; limbs = limbs == 0 ? 2 : 2 * limbs) {
    if (attempt(limbs, resolution, x, y)) return true;
  }
  return false;
}

}  // namespace halfulp::detail
