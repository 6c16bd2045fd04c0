// IEEE binary128, and the x87's extended format. They have the same exponents, and their significands need two words.
#pragma once

#include "formats/ieee.hpp"
#include "simd/lanes.hpp"
#include "simd/modes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The fields of either. The significand has its leading digit, at the top of `high`.
struct WideFields {
  static constexpr int kOnes = 0x7fff;
  static constexpr int kBias = kOnes / 2;

  bool negative;
  int field;
  uint64_t high;
  uint64_t low;

  [[nodiscard]] HALFULP_INLINE Number to_number() const {
    if (field == kOnes) {
      if (high << 1 == 0 && low == 0) return {Number::kInfinite, negative};
      return {Number::kNan, negative, high << 1 < Number::kTopBit, 0, high << 1 | low >> 63, low << 1};
    }
    if (usually(field != 0)) return {Number::kFinite, negative, false, field + 1 - kBias, high, low};
    if (high == 0 && low == 0) return {Number::kZero, negative};
    const uint64_t first = high != 0 ? high : low;
    const uint64_t second = high != 0 ? low : 0;
    const int zeros = builtin::leading_zeros(first);
    const int exponent = 2 - kBias - zeros - (high != 0 ? 0 : 64);
    return {Number::kFinite, negative, false, exponent, first << zeros | second >> 1 >> (63 - zeros), second << zeros};
  }

  // As encode_ieee, for a format of 64 or more significant digits.
  template <int Digits>
  static HALFULP_INLINE WideFields of(const Number& x, halfulp_mode mode) {
    constexpr uint64_t kTopBit = Number::kTopBit;
    constexpr uint64_t kHalf = uint64_t{1} << (127 - Digits);  // of the last place
    constexpr uint64_t kDropped = kHalf + (kHalf - 1);
    if (x.kind == Number::kZero) return {x.negative, 0, 0, 0};
    if (x.kind != Number::kFinite) {
      if (x.signals || x.kind == Number::kPole) raise_by_quotient(x.signals ? 0 : 1, 0);
      if (x.kind != Number::kNan) return {x.negative, kOnes, kTopBit, 0};
      return {x.negative, kOnes, kTopBit | (x.high | kTopBit) >> 1, (x.high << 63 | x.low >> 1) & ~kDropped};
    }

    WideFields y = {x.negative, x.exponent - 1 + kBias, x.high, x.low};
    if (seldom(y.field < 1)) {
      y.denormalise();
      if ((y.low & kDropped) != 0) raise_by_square(0x1p-1022);
    }
    const bool rounds_outwards = mode == (x.negative ? HALFULP_DOWN : HALFULP_UP);
    const uint64_t last_digit = (Digits == 64 ? y.high : y.low / kHalf / 2) % 2;
    const uint64_t low = y.low + (mode == HALFULP_NEAREST ? kHalf - 1 + last_digit : (rounds_outwards ? kDropped : 0));
    y.high += low < y.low ? 1 : 0;
    y.low = low & ~kDropped;
    if (seldom(y.high == (y.field == 0 ? kTopBit : 0))) y = {x.negative, y.field + 1, kTopBit, 0};
    if (usually(y.field < kOnes)) return y;
    raise_by_square(0x1p1023);
    if (mode == HALFULP_NEAREST || rounds_outwards) return {x.negative, kOnes, kTopBit, 0};
    return {x.negative, kOnes - 1, ~uint64_t{0}, ~kDropped};
  }

 private:
  // Moves the digits down to the least exponent. The last one keeps what is lost.
  HALFULP_INLINE void denormalise() {
    int shift = field > -127 ? 1 - field : 128;
    for (; shift >= 64; shift -= 64, high = 0) low = high | uint64_t{low != 0};
    low = high << 1 << (63 - shift) | low >> shift | uint64_t{low << 1 << (63 - shift) != 0};
    high >>= shift;
    field = 0;
  }
};

// See Binary64 for the meaning of the members.
struct Binary128 {
  using Element = halfulp_binary128;
  static constexpr Resolution kResolution = resolution_of({15, 112});
  static constexpr bool kFollowsEnvironment = true;

  static HALFULP_INLINE Number to_number(Element x) {
    const int field = static_cast<int>(x.high >> 48) & WideFields::kOnes;
    const uint64_t high = (field != 0 ? Number::kTopBit : 0) | x.high << 16 >> 1 | x.low >> 49;
    return WideFields{x.high >> 63 != 0, field, high, x.low << 15}.to_number();
  }
  static HALFULP_INLINE Element from_number(const Number& x, halfulp_mode mode) {
    const WideFields y = WideFields::of<113>(x, mode);
    return {y.high << 49 | y.low >> 15,
            uint64_t{y.negative} << 63 | static_cast<uint64_t>(y.field) << 48 | y.high << 1 >> 16};
  }
};
using f128_format = Binary128;

#if defined(HALFULP_HAS_F80)
// A long double is only ever copied, so the x87's precision control does not count.
struct Extended {
  using Element = long double;
  static constexpr Resolution kResolution = resolution_of({15, 63});
  static constexpr bool kFollowsEnvironment = true;

  static HALFULP_INLINE halfulp_mode own_mode() { return mode_of_x87(); }

  struct Stored {
    uint64_t digits;
    uint16_t top;  // the sign and the exponent field
  };
  static HALFULP_INLINE Stored fields_of(long double x) {
    const auto* bytes = reinterpret_cast<const char*>(&x);
    return {load<uint64_t>(bytes), load<uint16_t>(bytes + sizeof(uint64_t))};
  }
  static HALFULP_INLINE long double with_fields(Stored fields) {
    long double x = 0;
    store(&x, fields.digits);
    store(reinterpret_cast<char*>(&x) + sizeof(uint64_t), fields.top);
    return x;
  }

  // The x87 refuses a number without its leading digit, and takes a subnormal one with it at its value.
  static HALFULP_INLINE Number to_number(long double x) {
    const Stored stored = fields_of(x);
    const int field = stored.top & WideFields::kOnes;
    if (seldom(field != 0 && stored.digits < Number::kTopBit)) return Number::domain_error();
    return WideFields{stored.top >> 15 != 0, field, stored.digits, 0}.to_number();
  }
  static HALFULP_INLINE long double from_number(const Number& x, halfulp_mode mode) {
    const WideFields y = WideFields::of<64>(x, mode);
    return with_fields({y.high, static_cast<uint16_t>((y.negative ? 0x8000 : 0) | y.field)});
  }
};
using f80_format = Extended;
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET
