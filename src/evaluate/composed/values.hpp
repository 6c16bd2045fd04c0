// What the fast paths of composed functions and of expressions pass around. Plain data only: every instruction set
// shares these types.
#pragma once

#include "arithmetic/precise/tables.hpp"

namespace halfulp::detail {

// The real number is within `radius` of hi + lo. That is normalised, or nearly so (see kLowShare). A NaN in any of the
// three says that nothing is known.
template <class V>
struct Enclosure {
  V hi;
  V lo;
  V radius;

  // GCC would copy a plain struct by wide loads, which stall if its members were just stored one by one.
  Enclosure() = default;
  HALFULP_INLINE constexpr Enclosure(const V& hi, const V& lo, const V& radius) : hi(hi), lo(lo), radius(radius) {}
  HALFULP_INLINE constexpr Enclosure(const Enclosure& other) : hi(other.hi), lo(other.lo), radius(other.radius) {}
  HALFULP_INLINE constexpr Enclosure& operator=(const Enclosure& other) {
    hi = other.hi;
    lo = other.lo;
    radius = other.radius;
    return *this;
  }
};

// The same without a low part. A call returns it in registers.
template <class V>
struct RoughEnclosure {
  V value;
  V radius;
};

template <class T, int Count>
struct Several {
  T at[Count];
};

// This much of a radius covers what underflow loses, with flush-to-zero too.
inline constexpr double kLeastRadius = 0x1p-960;

// The first 53 bits of a constant of the balls.
HALFULP_INLINE constexpr double head_of(const auto& constant) {
  return static_cast<double>(constant.limbs[0] >> 11) * precise::two_to(constant.exponent - 53);
}
// The next 53.
HALFULP_INLINE constexpr double tail_of(const auto& constant) {
  const uint64_t bits = (constant.limbs[0] & 0x7ff) << 42 | constant.limbs[1] >> 22;
  return static_cast<double>(bits) * precise::two_to(constant.exponent - 106);
}
// To nearest.
HALFULP_INLINE constexpr Enclosure<double> enclosure_of(const auto& constant) {
  const double hi = head_of(constant) + tail_of(constant);
  return {hi, (head_of(constant) - hi) + tail_of(constant), hi * 0x1p-105};
}

}  // namespace halfulp::detail
