// The fused operation and the square root, to nearest, for compilers that cannot do them at compile time. Operands and
// results are finite.
#pragma once

#include "simd/compiler.hpp"

namespace halfulp::detail::builtin {

// (high 2^64 + low) 2^exponent. The last bit of `low` also stands for any that were lost.
struct Digits {
  uint64_t high;
  uint64_t low;
  int exponent;

  // Of the size of an x that is not 0, with `zeros` clear bits on top.
  static HALFULP_INLINE Digits of(double x, int zeros) {
    const auto bits = same_bits<uint64_t>(x);
    const int field = static_cast<int>(bits >> 52 & 0x7ff);
    const uint64_t significand = bits << 12 >> 12 | (field != 0 ? uint64_t{1} << 52 : 0);
    const int shift = leading_zeros(significand) - zeros;
    return {significand << shift, 0, (field != 0 ? field : 1) - 1075 - shift - 64};
  }
  [[nodiscard]] HALFULP_INLINE Digits in_units_of(int larger_exponent) const {
    const int shift = larger_exponent - exponent;
    if (shift == 0) return *this;
    if (shift < 64)
      return {high >> shift, high << (64 - shift) | low >> shift | (low << (64 - shift) != 0), larger_exponent};
    if (shift >= 128) return {0, 1, larger_exponent};
    return {0, high >> (shift - 64) | ((high << 1 << (127 - shift) | low) != 0), larger_exponent};
  }
  // For digits that are not all 0, and have a clear bit on top.
  [[nodiscard]] HALFULP_INLINE double rounded(bool negative) const {
    const int top = exponent + (high != 0 ? 127 - leading_zeros(high) : 63 - leading_zeros(low));
    const int last_place = top - 52 > -1074 ? top - 52 : -1074;
    const uint64_t quarters =
        last_place - 2 >= exponent ? in_units_of(last_place - 2).low : low << (exponent + 2 - last_place);
    const uint64_t significand = (quarters + 1 + (quarters >> 2 & 1)) >> 2;
    // The top digit adds one to the exponent field.
    return same_bits<double>(uint64_t{negative} << 63 |
                             ((static_cast<uint64_t>(last_place + 1074) << 52) + significand));
  }
};

// Both terms end in 20 zeros or more. So bits are lost only where the smaller is too small to cancel.
HALFULP_ANYWHERE double fma_by_integers(double a, double b, double c) {
  if (a == 0 || b == 0) return a * b + c;
  const Digits first = Digits::of(a, 1);
  const Digits second = Digits::of(b, 1);
  const DoubleLimb digits = multiply_add(first.high, second.high, 0, 0);
  const Digits product = {digits.high, digits.low, first.exponent + second.exponent + 128};
  const bool negative = (a < 0) != (b < 0);
  if (c == 0) return product.rounded(negative);
  const Digits addend = Digits::of(c, 2);
  const int unit = product.exponent > addend.exponent ? product.exponent : addend.exponent;
  const Digits x = product.in_units_of(unit);
  const Digits y = addend.in_units_of(unit);
  if (negative == (c < 0))
    return Digits{x.high + y.high + (x.low + y.low < x.low), x.low + y.low, unit}.rounded(negative);
  if (x.high == y.high && x.low == y.low) return 0;
  const bool x_leads = x.high != y.high ? x.high > y.high : x.low > y.low;
  const Digits& large = x_leads ? x : y;
  const Digits& less = x_leads ? y : x;
  return Digits{large.high - less.high - (large.low < less.low), large.low - less.low, unit}.rounded(negative ==
                                                                                                     x_leads);
}

// One bit of the root for every two of x, by the schoolbook method.
HALFULP_ANYWHERE double sqrt_by_integers(double x) {
  if (x == 0) return x;
  constexpr int kBits = 56;
  const Digits square = Digits::of(x, Digits::of(x, 0).exponent & 1);
  uint64_t root = 0;
  uint64_t rest = 0;
  for (uint64_t unread = square.high, bit = 0; bit < kBits; ++bit, unread <<= 2) {
    rest = rest << 2 | unread >> 62;
    root = rest > 4 * root ? (rest -= 4 * root + 1, 2 * root + 1) : 2 * root;
  }
  return Digits{0, root | (rest != 0), square.exponent / 2 + 64 - kBits}.rounded(false);
}

}  // namespace halfulp::detail::builtin
