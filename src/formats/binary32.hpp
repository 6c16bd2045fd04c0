// IEEE binary32 to and from doubles. The hardware conversion rounds in the caller's mode and raises the flags.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The `Ordinary` conversions of a format may assume a finite, non-zero value that is not a tie.
struct Binary32 {
  using Element = float;
  // Results follow the rounding mode, and raise flags.
  static constexpr bool kFollowsEnvironment = true;
  // Every float and every midpoint is a double whose last 28 bits are zero.
  static constexpr int kSpareBits = 28;
  static constexpr uint32_t kSmallestNormal = 1U << 23;
  static constexpr uint32_t kLargest = 0x7f7fffff;

  static HALFULP_INLINE constexpr uint32_t bits_of(float x) { return __builtin_bit_cast(uint32_t, x); }
  static constexpr uint32_t pattern_of(double exact) { return bits_of(static_cast<float>(exact)); }

  // Twice the magnitude's pattern, which orders magnitudes.
  template <class W>
  static HALFULP_INLINE W doubled_magnitude(W bits) {
    return bits + bits;
  }

  template <bool Ordinary>
  static HALFULP_INLINE double widen(float x) {
    return x;
  }
  static HALFULP_INLINE Unpacked unpack_positive_normal(float x) {
    return {static_cast<int>(bits_of(x) >> 23) - 127, bits_of(x) << 9};
  }
  template <bool Ordinary>
  static HALFULP_INLINE float narrow(double y) {
    return static_cast<float>(y);
  }

  template <bool Ordinary>
  static HALFULP_INLINE VectorPair read(const float* from) {
    return {load_floats(from), load_floats(from + kLanes)};
  }
  template <bool Ordinary>
  static HALFULP_INLINE void write(float* to, VectorPair y) {
    store_floats(to, y.first);
    store_floats(to + kLanes, y.second);
  }

  // kStep elements, with the doubles in the order of the elements.
  static HALFULP_INLINE void to_doubles(const float* from, double* to) {
    store(to, load_floats(from));
    store(to + kLanes, load_floats(from + kLanes));
  }
  static HALFULP_INLINE void from_doubles(const double* from, float* to) {
    write<false>(to, {load<Vector>(from), load<Vector>(from + kLanes)});
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
