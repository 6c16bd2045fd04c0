// A number apart from any format. A function's definition takes and gives these, and each format converts its own.
// Plain data and calls only: every instruction set shares them.
#pragma once

#include <cstdint>

namespace halfulp::detail {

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

  Kind kind = kNone;
  bool negative = false;
  // Of a NaN: it is a signalling argument, or a result that raises invalid.
  bool signals = false;
  // The size of a finite number is 0.digits times 2^exponent. The top digit is set, and the last one is set if any that
  // would follow is. So it rounds to a shorter format as the exact value does. A NaN has its payload there.
  int exponent = 0;
  uint64_t high = 0;
  uint64_t low = 0;

  static Number of(double x);
  static Number pole(bool negative);
  static Number domain_error();
  // Too large, and too small, for every format.
  static Number overflow(bool negative);
  static Number underflow(bool negative);

  [[nodiscard]] Number with_sign(bool is_negative) const;
  // For a value that is nearer to this finite one than any other rounding boundary is, on the side away from 0 or not.
  [[nodiscard]] Number beside(bool outwards) const;

  // For comparisons with short constants: the value rounded to odd, with its exponent pulled in to within 300. It
  // rounds to any format of up to 32 bits as the number does.
  [[nodiscard]] double rough() const;
  [[nodiscard]] double rough_size() const;
  // Whether the size is below 2^power.
  [[nodiscard]] bool is_below(int power) const;
  [[nodiscard]] bool is_power_of_two() const;
  // For a finite number or 0: the size modulo 2 in quarters, rounded down, and whether that is exact.
  [[nodiscard]] int quarters() const;
  [[nodiscard]] bool is_whole_in_quarters() const;
  [[nodiscard]] bool is_whole() const;
  [[nodiscard]] bool is_odd() const;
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
