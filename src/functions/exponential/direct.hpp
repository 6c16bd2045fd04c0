// The direct kernels of exp and exp2. With x = k log_b(2) + r, b^x = 2^k b^r.
#pragma once

#include "functions/direct.hpp"
#include "functions/exponential/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <Base B>
requires(B != Base::kTen) struct DirectKernel<Exponential<B>> {
  static constexpr Recipe kRecipe = {
      .constants = {{"scale", "1/log(2)"}, {"step", "round(2^16*log(2))/2^16"}, {"step_rest", "log(2) - step"}}};
  // The result is a normal float.
  static constexpr double kMost = B == Base::kE ? 86 : 125;
  static constexpr double kLeast = -kMost;

  static HALFULP_INLINE DirectReduction reduce(Floats x, DirectConstants<DirectKernel> n) {
    constexpr float kShifter = 0x1.8p23F + 127;  // it leaves the exponent field of 2^k in the last bits
    const Floats shifted = B == Base::kE ? mul_add(x, n["scale"_constant], kShifter) : x + kShifter;
    const Floats k = shifted - kShifter;
    const Floats r = B == Base::kE ? mul_add(-k, n["step_rest"_constant], mul_add(-k, n["step"_constant], x)) : x - k;
    return {r, as_real(as_bits(shifted) << 23)};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
