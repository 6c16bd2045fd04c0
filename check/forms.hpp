// The ways in which the checks reach a function.
#pragma once

#include "check/rounding_mode.hpp"

namespace halfulp::check {

// The _rounded forms get the current mode as their argument, and are called in `callers_mode`. Posits have none. The
// unfused forms are the copies that an x86-64 CPU without FMA runs. All but the plain forms are listed as the scalar
// back end.
enum Forms : int { kPlain, kRoundedCalls, kRoundedArrays, kUnfusedCalls, kUnfusedRoundedCalls };
constexpr bool takes_mode(Forms forms) { return forms != kPlain && forms != kUnfusedCalls; }
constexpr bool is_unfused(Forms forms) { return forms == kUnfusedCalls || forms == kUnfusedRoundedCalls; }
inline Mode callers_mode = kNearest;

}  // namespace halfulp::check
