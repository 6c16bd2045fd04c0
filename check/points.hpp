// Seeded samples of binary64 arguments. They take exact operations only, so they are the same everywhere.
#pragma once

#include <bit>

#include "check/catalogue.hpp"

namespace halfulp::check {

// An input of a binary64 function, as values.
using Point = std::array<double, kMostArguments>;
inline Point point_of(const Input& input) { return std::bit_cast<Point>(input); }
inline Input input_of(const Point& point) { return std::bit_cast<Input>(point); }

// Point number `index` of a seed's sequence. A quarter are any bit patterns, and the rest are where functions do their
// work: small exponents, beside 1 and, for two arguments, powers that stay in range and sides of like length.
Point sampled_point(size_t arguments, uint64_t seed, uint64_t index);

}  // namespace halfulp::check
