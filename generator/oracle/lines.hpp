// Functions that run along a line, on which every other result may be a tie.
#pragma once

#include "oracle/segments.hpp"
#include "oracle/taylor.hpp"

namespace halfulp::gen {

enum class Closeness { kYes, kNo, kSplit };

// Whether f keeps to the line, or to one side of it and closer than any boundary that the line is not on. If so, the
// segment becomes that line. The first takes a level, or else a short slope through 0.
Closeness follows_short_line(const Expansion& f, bool level, Segment& segment);
// For a formula: any line with short rational coefficients, such as 12.92 x or x - 1.
bool follows_rational_line(const RealFunction& function, const Expansion& f, Interval inputs, Segment& segment);

}  // namespace halfulp::gen
