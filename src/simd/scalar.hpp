// Element types, and the primitives for one lane. Every vector type gives the same bits, lane by lane.
#pragma once

#include "simd/target.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// How an IEEE element is stored.
template <class BitsType, int FractionWidth>
struct IeeeLayout {
  using Bits = BitsType;
  static constexpr int kWidth = 8 * sizeof(Bits);
  static constexpr int kFractionWidth = FractionWidth;
  static constexpr int kBias = (1 << (kWidth - FractionWidth - 2)) - 1;
  static constexpr Bits kSign = Bits{1} << (kWidth - 1);
  static constexpr Bits kFraction = (Bits{1} << FractionWidth) - 1;
  static constexpr Bits kOne = Bits{kBias} << FractionWidth;
};
template <class Element>
struct Layout;
template <>
struct Layout<double> : IeeeLayout<uint64_t, 52> {};
template <>
struct Layout<float> : IeeeLayout<uint32_t, 23> {};

// The positive number 2^exponent (1 + fraction / 2^32).
struct Unpacked {
  int exponent;
  uint32_t fraction;
};

HALFULP_INLINE constexpr uint64_t as_bits(double x) { return same_bits<uint64_t>(x); }
HALFULP_INLINE constexpr double as_real(uint64_t bits) { return same_bits<double>(bits); }

HALFULP_INLINE double fused(double a, double b, double c) { return builtin::fma(a, b, c); }
HALFULP_INLINE double square_root(double x) { return builtin::sqrt(x); }
HALFULP_INLINE double magnitude(double x) { return builtin::fabs(x); }
HALFULP_INLINE double with_sign_of(double x, double sign) { return builtin::copysign(x, sign); }
HALFULP_INLINE double smaller(double a, double b) { return a < b ? a : b; }
HALFULP_INLINE double larger(double a, double b) { return a > b ? a : b; }

HALFULP_INLINE bool less(double a, double b) { return builtin::isless(a, b); }
HALFULP_INLINE bool equal(double a, double b) { return a == b; }
HALFULP_INLINE bool is_nan(double x) { return builtin::isnan(x); }
HALFULP_INLINE bool all_clear(uint64_t bits, uint64_t mask) { return (bits & mask) == 0; }
HALFULP_INLINE bool any(bool mask) { return mask; }
HALFULP_INLINE bool all(bool mask) { return mask; }
// The hint keeps this a branch, so that only the chosen side is computed.
HALFULP_INLINE double choose(bool mask, double yes, double no) { return seldom(mask) ? yes : no; }

HALFULP_INLINE double gather(const double* table, uint64_t index) { return table[index]; }
HALFULP_INLINE double exponent_of(double positive) { return static_cast<int>(as_bits(positive) >> 52) - 1023; }

// 32-bit lanes, for the bit patterns of a format.
HALFULP_INLINE constexpr uint32_t leading_zeros(uint32_t nonzero) { return builtin::leading_zeros(nonzero); }
HALFULP_INLINE constexpr int32_t as_signed(uint32_t word) { return static_cast<int32_t>(word); }
HALFULP_INLINE constexpr uint32_t as_unsigned(int32_t word) { return static_cast<uint32_t>(word); }
HALFULP_INLINE bool any_above(uint32_t word, uint32_t limit) { return word > limit; }
HALFULP_INLINE bool any_clear(uint32_t word, uint32_t mask) { return (word & mask) == 0; }

}  // namespace halfulp::detail::inline HALFULP_TARGET
