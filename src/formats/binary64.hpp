// IEEE binary64. Its fast paths work on its own doubles, so it needs no conversion to lanes.
#pragma once

#include "formats/ieee.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// These members are all that a format needs to have every function, by its definition.
struct Binary64 {
  using Element = double;
  static constexpr Resolution kResolution = resolution_of(kBinary64Shape);
  // Results follow the rounding mode, and raise flags.
  static constexpr bool kFollowsEnvironment = true;

  static HALFULP_INLINE Number to_number(double x) { return Number::of_ieee(kBinary64Shape, as_bits(x)); }
  static HALFULP_INLINE double from_number(const Number& x, halfulp_mode mode) {
    return as_real(encode_ieee(kBinary64Shape, x, mode));
  }
};
using f64_format = Binary64;

}  // namespace halfulp::detail::inline HALFULP_TARGET
