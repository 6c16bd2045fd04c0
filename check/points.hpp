// Seeded samples of binary64 arguments. They take exact operations only, so they are the same everywhere.
#pragma once

#include <bit>
#include <span>

#include "check/catalogue.hpp"

namespace halfulp::check {

// An input of a binary64 function, as values.
using Point = std::array<double, kMostArguments>;
inline Point point_of(const Input& input) { return {std::bit_cast<double>(input[0]), std::bit_cast<double>(input[1])}; }
inline Input input_of(const Point& point) {
  return {std::bit_cast<uint64_t>(point[0]), std::bit_cast<uint64_t>(point[1])};
}

// Point number `index` of a seed's sequence. A quarter are any bit patterns, and the rest are where functions do their
// work: small exponents, beside 1 and, for two arguments, powers that stay in range and sides of like length.
Point sampled_point(size_t arguments, uint64_t seed, uint64_t index);

// The fingerprints of binary64 are of one chunk: the hard cases, and then this many points of seed 0.
inline constexpr size_t kRecordedSamples = size_t{1} << 14;
std::vector<Input> recorded_inputs(size_t arguments, std::span<const double> hard_cases,
                                   size_t samples = kRecordedSamples);
// A hash that depends on the order.
uint64_t fingerprint(std::span<const uint64_t> words);

}  // namespace halfulp::check
