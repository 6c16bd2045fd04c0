// The direct kernel of erf. Its divisor is that of the [7/3] Pade approximant of e^(-x^2).
#pragma once

#include "functions/direct.hpp"
#include "functions/error_function/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <>
struct DirectKernel<erf_function> {
  static constexpr Recipe kRecipe = {.constants = {{"q1", "3/10"}, {"q2", "1/30"}, {"q3", "1/720"}}};
  static constexpr double kMost = kInfinity;
  static constexpr double kLeast = -kMost;

  static HALFULP_INLINE DirectReduction reduce(Floats x, DirectConstants<DirectKernel> n) {
    return levelling_off(x, 2.75F, n);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
