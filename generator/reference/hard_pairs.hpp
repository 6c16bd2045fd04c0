// Pairs of arguments whose result is on a rounding boundary, or far nearer to one than random pairs come.
#pragma once

#include "reference/binary_primitives.hpp"

namespace halfulp::gen {

// Every pair whose power is a value of the format or a midpoint, but for the base 1 and the exponents 0 and 1.
std::vector<InputPair> exact_powers(const BinaryPrimitive& function, const Format& format);
// The best fractions for the tangents of boundaries, and slopes that are exact.
std::vector<InputPair> slopes_near_boundaries(const BinaryPrimitive& function, const Format& format);
// Pythagorean triples, triples that miss by one, and their neighbours.
std::vector<InputPair> right_triangles(const BinaryPrimitive& function, const Format& format);

// Zeros, infinities, NaNs, extremes, and integers of each parity, with both signs.
std::vector<uint32_t> special_patterns(const Format& format);

}  // namespace halfulp::gen
