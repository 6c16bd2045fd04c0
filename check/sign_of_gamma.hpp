#pragma once

#include <cstdint>
#include <limits>

namespace halfulp::check {

// The sign of the gamma function as lgamma_r gives it, from the bits of an argument. It is negative at -0, and between
// an even integer -n <= 0 and the next one below.
template <class Real>
constexpr int sign_of_gamma(uint64_t bits) {
  constexpr int kStored = std::numeric_limits<Real>::digits - 1;
  constexpr int kBias = std::numeric_limits<Real>::max_exponent - 1;
  constexpr uint64_t kOne = uint64_t{1} << kStored;
  const int fraction_bits = kBias + kStored - static_cast<int>(bits >> kStored & (2 * kBias + 1));
  if (bits >> (8 * sizeof(Real) - 1) == 0 || fraction_bits <= 0) return 1;
  if (fraction_bits > kStored) return -1;
  const uint64_t significand = bits % kOne + kOne;
  const bool is_whole = significand << (64 - fraction_bits) == 0;
  return is_whole || (significand >> fraction_bits) % 2 == 1 ? 1 : -1;
}

}  // namespace halfulp::check
