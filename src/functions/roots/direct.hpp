// The direct kernel of rsqrt. The bits of a float are roughly its logarithm, so halving them gives a y that is at most
// 9% too large. With r = x y^2 - 1, the result is y / sqrt(1 + r).
#pragma once

#include "functions/direct.hpp"
#include "functions/roots/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <>
struct DirectKernel<rsqrt_function> {
  static constexpr Recipe kRecipe = {};
  static constexpr double kLeast = 0x1p-126;
  static constexpr double kMost = 0x1p128;

  static HALFULP_INLINE DirectReduction reduce(Floats x, DirectConstants<DirectKernel> /*n*/) {
    const Floats y = as_real(Layout<float>::kOne / 2 * 3 - (as_bits(x) >> 1));
    return {mul_add(x * y, y, -1.0F), y};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
