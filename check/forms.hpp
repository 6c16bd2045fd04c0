// The ways in which the checks reach a function.
#pragma once

#include "check/rounding_mode.hpp"

namespace halfulp::check {

// The _rounded forms get the current mode as their argument, and are called in `callers_mode`. They are listed as the
// scalar back end. Posits have none.
enum Forms : int { kPlain, kRoundedCalls, kRoundedArrays };
inline Mode callers_mode = kNearest;

}  // namespace halfulp::check
