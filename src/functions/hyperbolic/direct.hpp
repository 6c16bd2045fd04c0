// The direct kernel of tanh. Its divisor is that of a convergent of Lambert's continued fraction.
#pragma once

#include "functions/direct.hpp"
#include "functions/hyperbolic/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <>
struct DirectKernel<tanh_function> {
  static constexpr Recipe kRecipe = {.constants = {{"q1", "6/13"}, {"q2", "10/429"}, {"q3", "4/19305"}}};
  static constexpr double kMost = kInfinity;
  static constexpr double kLeast = -kMost;

  static HALFULP_INLINE DirectReduction reduce(Floats x, DirectConstants<DirectKernel> n) {
    return levelling_off(x, 5, n);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
