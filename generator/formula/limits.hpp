// Limits, from expansions with bounded remainders.
#pragma once

#include "formula/formula.hpp"
#include "formula/intervals.hpp"

namespace halfulp::gen {

// With less, calls are not tried for exact results, and terms may fail to cancel.
inline constexpr slong kLimitPrecision = 4 * kFirstPrecision;

// At an infinity; at a zero, from the side of its sign; elsewhere from each side on which the formula has values.
// It is not real if none is established. Both ends of an infinite limit are infinite, and a zero has the sign of the
// values that tend to it, or is +0 if they have both.
Enclosure limit_of(const Formula& formula, double x, slong precision);

}  // namespace halfulp::gen
