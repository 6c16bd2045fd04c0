// Checks that the reductions of src/arithmetic/narrow/reduction.hpp keep to the rules that bound/model.hpp has for
// them. The model asks for each that a kernel uses. They run once, and throw LimitError.
#pragma once

namespace halfulp::gen {

// How far nearest_multiple may be from its number, and from 0, in steps.
inline constexpr double kMultipleSlack = 0.5 + 0x1p-8;
inline constexpr double kLargestMultiple = 0x1p20;
inline constexpr int kLargestScaling = 500;
inline constexpr int kMostFractionBits = 8;

// nearest_multiple with up to kMostFractionBits, scale_by and limited_to.
void check_narrow_steps();
// binade_of from this start, and part_of with up to kMostFractionBits.
void check_narrow_binades(double start);

}  // namespace halfulp::gen
