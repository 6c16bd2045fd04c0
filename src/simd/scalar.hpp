// The lane vocabulary for one double. Every vector type gives the same bits, lane by lane.
#pragma once

#include "simd/target.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The positive number 2^exponent (1 + fraction / 2^32).
struct Unpacked {
  int exponent;
  uint32_t fraction;
};

HALFULP_INLINE constexpr uint64_t as_bits(double x) { return __builtin_bit_cast(uint64_t, x); }
HALFULP_INLINE constexpr double as_real(uint64_t bits) { return __builtin_bit_cast(double, bits); }

// Unlike [[likely]], these hints survive inlining and a tail call.
HALFULP_INLINE bool usually(bool condition) { return __builtin_expect(condition, true); }
HALFULP_INLINE bool seldom(bool condition) { return __builtin_expect(condition, false); }
HALFULP_INLINE void assume(bool fact) {
  if (!fact) __builtin_unreachable();
}

HALFULP_INLINE double fused(double a, double b, double c) { return __builtin_fma(a, b, c); }
HALFULP_INLINE double square_root(double x) { return __builtin_sqrt(x); }
HALFULP_INLINE double magnitude(double x) { return __builtin_fabs(x); }
HALFULP_INLINE double with_sign_of(double x, double sign) { return __builtin_copysign(x, sign); }

HALFULP_INLINE bool less(double a, double b) { return __builtin_isless(a, b); }
HALFULP_INLINE bool equal(double a, double b) { return a == b; }
HALFULP_INLINE bool is_nan(double x) { return __builtin_isnan(x) != 0; }
HALFULP_INLINE bool all_clear(uint64_t bits, uint64_t mask) { return (bits & mask) == 0; }
HALFULP_INLINE bool any(bool mask) { return mask; }
// The hint keeps this a branch, so that only the chosen side is computed.
HALFULP_INLINE double choose(bool mask, double yes, double no) { return __builtin_expect(mask, false) ? yes : no; }

HALFULP_INLINE double gather(const double* table, uint64_t index) { return table[index]; }
HALFULP_INLINE double exponent_of(double positive) { return static_cast<int>(as_bits(positive) >> 52) - 1023; }

#if defined(__AVX__)
// Compilers would send these through integer registers or a branch, which costs more than the operation.
HALFULP_INLINE double keep_bits(double x, uint64_t mask) {
  asm("vandpd %2, %1, %0" : "=x"(x) : "x"(x), "x"(as_real(mask)));
  return x;
}
HALFULP_INLINE double blend_less(double a, double b, double yes, double no) {
  asm("vcmpltsd %2, %1, %0" : "=x"(a) : "x"(a), "x"(b));
  asm("vblendvpd %3, %2, %1, %0" : "=x"(no) : "x"(no), "x"(yes), "x"(a));
  return no;
}
#else
HALFULP_INLINE double keep_bits(double x, uint64_t mask) { return as_real(as_bits(x) & mask); }
HALFULP_INLINE double blend_less(double a, double b, double yes, double no) { return a < b ? yes : no; }
#endif

// 32-bit lanes, for the bit patterns of a format.
HALFULP_INLINE constexpr uint32_t leading_zeros(uint32_t nonzero) { return __builtin_clz(nonzero); }
HALFULP_INLINE constexpr int32_t as_signed(uint32_t word) { return static_cast<int32_t>(word); }
HALFULP_INLINE constexpr uint32_t as_unsigned(int32_t word) { return static_cast<uint32_t>(word); }
HALFULP_INLINE bool any_above(uint32_t word, uint32_t limit) { return word > limit; }
HALFULP_INLINE bool any_clear(uint32_t word, uint32_t mask) { return (word & mask) == 0; }

}  // namespace halfulp::detail::inline HALFULP_TARGET
