// Seeded samples of inputs, as bit patterns. They take integer operations only, so they are the same everywhere.
#pragma once

#include <cstddef>
#include <cstdint>

namespace halfulp::check {

// A one-to-one scramble of 64 bits: the finaliser of SplitMix64.
constexpr uint64_t scrambled(uint64_t n) {
  n = (n ^ n >> 30) * 0xbf58476d1ce4e5b9;
  n = (n ^ n >> 27) * 0x94d049bb133111eb;
  return n ^ n >> 31;
}

inline constexpr size_t kPairsPerBlock = 1024;

// Block `block` of the pairs of this seed: a column of first arguments, then one of second arguments. Random bits
// would nearly all overflow or lie on an axis, so they are one kind of pair among several.
void sample_pairs(bool posit, uint64_t seed, uint64_t block, uint32_t* columns);

}  // namespace halfulp::check
