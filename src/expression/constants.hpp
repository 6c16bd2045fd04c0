// The constants of the balls, as doubles.
#pragma once

#include "arithmetic/precise/tables.hpp"
#include "expression/program.hpp"

namespace halfulp::detail::expression {

// Its first 53 bits.
HALFULP_INLINE constexpr double head_of(const precise::Constant& constant) {
  return static_cast<double>(constant.limbs[0] >> 11) * precise::two_to(constant.exponent - 53);
}
// The next 53.
HALFULP_INLINE constexpr double tail_of(const precise::Constant& constant) {
  const uint64_t bits = (constant.limbs[0] & 0x7ff) << 42 | constant.limbs[1] >> 22;
  return static_cast<double>(bits) * precise::two_to(constant.exponent - 106);
}

}  // namespace halfulp::detail::expression
