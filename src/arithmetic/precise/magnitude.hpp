// The radius of a ball that has more bits than a double has exponents. It has a double's precision, and no limit to its
// range.
#pragma once

#include "simd/compiler.hpp"

namespace halfulp::detail::precise {

HALFULP_INLINE constexpr double two_to(int power) {
  return same_bits<double>(static_cast<uint64_t>(1023 + power) << 52);
}
// A positive x is below 2^bits_in(x).
HALFULP_INLINE constexpr int bits_in(double x) { return static_cast<int>(same_bits<uint64_t>(x) >> 52) - 1022; }
// At least radius / 2^shift, with no underflow.
HALFULP_INLINE double shrunk(double radius, int shift) { return radius * two_to(shift < 800 ? -shift : -800); }

// fraction 2^exponent, with the fraction in [1/2, 1) or 0. Each operation is off by at most 2^-51 of its result.
struct Magnitude {
  double fraction = 0;
  int exponent = 0;

  Magnitude() = default;
  // x 2^power, for an x that is 0, or positive and normal.
  // NOLINTNEXTLINE(google-explicit-constructor): it stands in for a double.
  HALFULP_INLINE constexpr Magnitude(double x, int power = 0) {
    if (x == 0) return;
    fraction = x * two_to(-bits_in(x));
    exponent = power + bits_in(x);
  }

  friend HALFULP_INLINE Magnitude operator*(Magnitude a, Magnitude b) {
    return {a.fraction * b.fraction, a.exponent + b.exponent};
  }
  friend HALFULP_INLINE Magnitude operator+(Magnitude a, Magnitude b) {
    const Magnitude small = a < b ? a : b;
    const Magnitude large = a < b ? b : a;
    if (small.fraction == 0) return large;
    return {large.fraction + shrunk(small.fraction, large.exponent - small.exponent), large.exponent};
  }
  friend HALFULP_INLINE bool operator<(Magnitude a, Magnitude b) {
    return a.fraction == 0 || b.fraction == 0 || a.exponent == b.exponent ? a.fraction < b.fraction
                                                                          : a.exponent < b.exponent;
  }
  friend HALFULP_INLINE bool operator==(Magnitude a, Magnitude b) {
    return a.fraction == b.fraction && a.exponent == b.exponent;
  }
};

HALFULP_INLINE int bits_in(Magnitude x) { return x.exponent; }
HALFULP_INLINE Magnitude shrunk(Magnitude radius, int shift) { return {radius.fraction, radius.exponent - shift}; }

}  // namespace halfulp::detail::precise
