// Seeded random doubles. They take exact operations only, so they are the same everywhere.
#pragma once

#include <algorithm>
#include <bit>

#include "check/pairs.hpp"

namespace halfulp::check {

class Draws {
 public:
  Draws(uint64_t seed, uint64_t index) : state_(scrambled(scrambled(seed) + index)) {}

  uint64_t bits() { return scrambled(state_ += 0x9e3779b97f4a7c15); }
  int between(int low, int high) { return low + static_cast<int>(bits() % static_cast<uint64_t>(high - low + 1)); }
  double any() { return std::bit_cast<double>(bits()); }
  double in_binade(int exponent) {
    return std::bit_cast<double>(static_cast<uint64_t>(std::clamp(exponent + 1023, 0, 2046)) << 52 | bits() >> 12);
  }
  double in_binades(int low, int high) { return in_binade(between(low, high)); }
  double beside_one() {
    const int places = between(1, 52);
    const uint64_t distance = bits() >> (64 - places);
    return std::bit_cast<double>(std::bit_cast<uint64_t>(1.0) + (bits() % 2 == 0 ? distance : -distance));
  }
  double with_any_sign(double x) { return bits() % 2 == 0 ? x : -x; }
  // Many functions have no value below 0.
  double mostly_positive(double x) { return bits() % 4 != 0 ? x : -x; }

 private:
  uint64_t state_;
};

}  // namespace halfulp::check
