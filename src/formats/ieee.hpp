// The binary formats of IEEE 754, of up to 64 bits, to and from Number. Only integers are used, so flush-to-zero has no
// effect. Every instruction set calls the one copy.
#pragma once

#include <halfulp/halfulp.h>

#include "formats/number.hpp"

namespace halfulp::detail {

struct IeeeShape {
  int exponent_width;
  int fraction_width;
};
inline constexpr IeeeShape kBinary32Shape = {8, 23};
inline constexpr IeeeShape kBinary64Shape = {11, 52};

// The least boundary is half the least subnormal number.
consteval Resolution resolution_of(IeeeShape shape) {
  return {shape.fraction_width + 2, (1 << (shape.exponent_width - 1)) + shape.fraction_width};
}

Number decode_ieee(IeeeShape shape, uint64_t bits);
// It raises the flags of the result.
uint64_t encode_ieee(IeeeShape shape, const Number& x, halfulp_mode mode);

}  // namespace halfulp::detail
