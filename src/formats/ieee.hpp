// Rounding a Number to a binary format of IEEE 754. Only integers are used, so flush-to-zero has no effect.
#pragma once

#include <halfulp/halfulp.h>

#include "formats/number.hpp"

namespace halfulp::detail {

// The least boundary is half the least subnormal number.
HALFULP_INLINE constexpr Resolution resolution_of(IeeeShape shape) {
  return {shape.fraction_width + 2, (1 << (shape.exponent_width - 1)) + shape.fraction_width};
}

// The flags come from an operation that happens at run time.
#if defined(HALFULP_HEADER_ONLY)
HALFULP_INLINE void raise_by_quotient(double /*a*/, double /*b*/) {}
HALFULP_INLINE void raise_by_square(double /*x*/) {}
#else
HALFULP_INLINE void raise_by_quotient(double a, double b) {
  const volatile double divisor = b;
  [[maybe_unused]] const volatile double quotient = a / divisor;
}
HALFULP_INLINE void raise_by_square(double x) {
  const volatile double factor = x;
  [[maybe_unused]] const volatile double square = x * factor;
}
#endif

// It raises the flags of the result.
HALFULP_INLINE uint64_t encode_ieee(IeeeShape shape, const Number& x, halfulp_mode mode) {
  constexpr uint64_t kTopBit = Number::kTopBit;
  const int ones = (1 << shape.exponent_width) - 1;
  const uint64_t infinity = static_cast<uint64_t>(ones) << shape.fraction_width;
  const uint64_t sign = uint64_t{x.negative} << (shape.exponent_width + shape.fraction_width);
  if (x.kind == Number::kZero) return sign;
  if (x.kind != Number::kFinite) {
    if (x.signals || x.kind == Number::kPole) raise_by_quotient(x.signals ? 0 : 1, 0);
    return sign | infinity | (x.kind == Number::kNan ? (x.high | kTopBit) >> (64 - shape.fraction_width) : 0);
  }

  const bool rounds_outwards = mode == (x.negative ? HALFULP_DOWN : HALFULP_UP);
  const int field = x.exponent - 1 + ones / 2;
  uint64_t size = infinity - (mode == HALFULP_NEAREST || rounds_outwards ? 0 : 1);
  if (field < ones) {
    const int dropped = 63 - shape.fraction_width + (field < 1 ? 1 - field : 0);
    const uint64_t kept = dropped < 64 ? x.high >> dropped : 0;
    const uint64_t rest = dropped <= 64 ? x.high << (64 - dropped) | uint64_t{x.low != 0} : 1;
    const bool carries = mode == HALFULP_NEAREST ? rest > kTopBit - kept % 2 : rounds_outwards && rest != 0;
    // The top digit adds one to the exponent field.
    size = (static_cast<uint64_t>(field < 1 ? 0 : field - 1) << shape.fraction_width) + kept + uint64_t{carries};
    if (field < 1 && rest != 0) raise_by_square(0x1p-1022);
  }
  if (field >= ones || size == infinity) raise_by_square(0x1p1023);
  return sign | size;
}

}  // namespace halfulp::detail
