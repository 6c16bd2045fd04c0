// A number apart from any format. A function's definition takes and gives these, and each format converts its own.
// Every instruction set shares this header, so all its functions are inlined.
#pragma once

#include "simd/compiler.hpp"

namespace halfulp::detail {

// A binary format of IEEE 754, of up to 64 bits.
struct IeeeShape {
  int exponent_width;
  int fraction_width;
};
inline constexpr IeeeShape kBinary32Shape = {8, 23};
inline constexpr IeeeShape kBinary64Shape = {11, 52};

struct Number {
  // kZero, kFinite and kInfinite are in the order of their sizes.
  enum Kind : uint8_t {
    kNone,  // no result yet
    kZero,
    kFinite,
    kInfinite,
    kPole,  // an infinite result of finite arguments
    kNan,
  };
  static constexpr uint64_t kTopBit = uint64_t{1} << 63;
  static constexpr int kBeyondEveryFormat = 1 << 20;

  Kind kind = kNone;
  bool negative = false;
  // Of a NaN: it is a signalling argument, or a result that raises invalid.
  bool signals = false;
  // The size of a finite number is 0.digits times 2^exponent. The top digit is set, and the last one is set if any that
  // would follow is. So it rounds to a shorter format as the exact value does. A NaN has its payload there.
  int exponent = 0;
  uint64_t high = 0;
  uint64_t low = 0;

  static HALFULP_INLINE Number of_ieee(IeeeShape shape, uint64_t bits) {
    const int ones = (1 << shape.exponent_width) - 1;
    const int field = static_cast<int>(bits >> shape.fraction_width) & ones;
    const bool negative = bits >> (shape.exponent_width + shape.fraction_width) != 0;
    const uint64_t fraction = bits << (64 - shape.fraction_width);
    if (field == ones)
      return {fraction == 0 ? kInfinite : kNan, negative, fraction != 0 && fraction < kTopBit, 0, fraction};
    if (field != 0) return {kFinite, negative, false, field - ones / 2 + 1, kTopBit | fraction >> 1};
    if (fraction == 0) return {kZero, negative};
    const int zeros = builtin::leading_zeros(fraction);
    return {kFinite, negative, false, 1 - ones / 2 - zeros, fraction << zeros};
  }
  static HALFULP_INLINE Number of(double x) { return of_ieee(kBinary64Shape, same_bits<uint64_t>(x)); }
  static HALFULP_INLINE Number pole(bool negative) { return {kPole, negative}; }
  static HALFULP_INLINE Number domain_error() { return {kNan, false, true}; }
  // Too large, and too small, for every format.
  static HALFULP_INLINE Number overflow(bool negative) {
    return {kFinite, negative, false, kBeyondEveryFormat, kTopBit, 1};
  }
  static HALFULP_INLINE Number underflow(bool negative) {
    return {kFinite, negative, false, -kBeyondEveryFormat, kTopBit, 1};
  }

  [[nodiscard]] HALFULP_INLINE Number with_sign(bool is_negative) const {
    return {kind, is_negative, signals, exponent, high, low};
  }
  // For a value that is nearer to this finite one than any other rounding boundary is, on the side away from 0 or not.
  [[nodiscard]] HALFULP_INLINE Number beside(bool outwards) const {
    if (outwards) return {kind, negative, false, exponent, high, low | 1};
    if (is_power_of_two()) return {kind, negative, false, exponent - 1, ~uint64_t{0}, ~uint64_t{0}};
    return {kind, negative, false, exponent, low == 0 ? high - 1 : high, low - 1};
  }

  // For comparisons with short constants: the value rounded to odd, with its exponent pulled in to within 300. It
  // rounds to any format of up to 32 bits as the number does.
  [[nodiscard]] HALFULP_INLINE double rough() const {
    constexpr int kFar = 300;
    constexpr uint64_t kInfinityBits = uint64_t{0x7ff} << 52;
    uint64_t size = kind == kZero ? 0 : (kind == kNan ? kInfinityBits | kTopBit >> 12 : kInfinityBits);
    if (kind == kFinite) {
      const int near = exponent > kFar ? kFar : (exponent < -kFar ? -kFar : exponent);
      // The top digit adds the missing one to the exponent field.
      size = (static_cast<uint64_t>(near + 1021) << 52) + (high >> 11 | uint64_t{(high << 53 | low) != 0});
    }
    return same_bits<double>(negative ? size | kTopBit : size);
  }
  [[nodiscard]] HALFULP_INLINE double rough_size() const { return builtin::fabs(rough()); }
  // Whether the size is below 2^power.
  [[nodiscard]] HALFULP_INLINE bool is_below(int power) const {
    return kind == kZero || (kind == kFinite && exponent <= power);
  }
  [[nodiscard]] HALFULP_INLINE bool is_power_of_two() const { return kind == kFinite && high == kTopBit && low == 0; }
  // For a finite number or 0: the size modulo 2 in quarters, rounded down, and whether that is exact.
  [[nodiscard]] HALFULP_INLINE int quarters() const {
    const auto digit = [&](int position) {
      return position < 0 || position > 127
                 ? 0
                 : static_cast<int>((position < 64 ? high : low) >> (63 - position % 64) & 1);
    };
    return 4 * digit(exponent - 1) + 2 * digit(exponent) + digit(exponent + 1);
  }
  [[nodiscard]] HALFULP_INLINE bool is_whole_in_quarters() const {
    if (kind == kZero) return true;
    const int digits = low != 0 ? 128 - builtin::trailing_zeros(low) : 64 - builtin::trailing_zeros(high);
    return digits <= exponent + 2;
  }
  [[nodiscard]] HALFULP_INLINE bool is_whole() const { return is_whole_in_quarters() && quarters() % 4 == 0; }
  [[nodiscard]] HALFULP_INLINE bool is_odd() const { return is_whole_in_quarters() && quarters() == 4; }
};

// What a definition needs to know of a format.
struct Resolution {
  // No rounding boundary has more significant bits. A number of the format has fewer.
  int bits;
  // All sizes beyond 2^range round alike, and so do all below 2^-range.
  int range;
  // It follows IEEE 754 where the Posit Standard differs.
  bool is_ieee = true;
};

}  // namespace halfulp::detail
