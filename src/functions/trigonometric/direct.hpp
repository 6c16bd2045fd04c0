// The direct kernels of sin and cos. With |x| = k pi + r for the sine, and (k - 1/2) pi + r for the cosine, either is
// (-1)^k r p(r^2), and the sine has the sign of x too.
#pragma once

#include "functions/direct.hpp"
#include "functions/trigonometric/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <bool Sine>
struct DirectKernel<Sinusoid<Angle::kRadians, Sine>> {
  static constexpr Recipe kRecipe = {.constants = {{"scale", "1/pi"},
                                                   {"step", "round(2^22*pi)/2^22"},
                                                   {"step_rest", "round(2^46*(pi - step))/2^46"},
                                                   {"step_last", "pi - step - step_rest"}}};
  static constexpr double kMost = 0x1p16;
  static constexpr double kLeast = -kMost;

  static HALFULP_INLINE DirectReduction reduce(Floats x, DirectConstants<DirectKernel> n) {
    constexpr float kShifter = 0x1.8p23F;
    const Floats size = magnitude(x);
    const Floats shifted =
        Sine ? mul_add(size, n["scale"_constant], kShifter) : mul_add(size, n["scale"_constant], 0.5F) + kShifter;
    const Floats k = Sine ? shifted - kShifter : (shifted - kShifter) - 0.5F;
    const Floats left = mul_add(-k, n["step_rest"_constant], mul_add(-k, n["step"_constant], size));
    const Floats r = mul_add(-k, n["step_last"_constant], left);
    const Words signs = as_bits(shifted) << 31 ^ (Sine ? as_bits(x) ^ as_bits(size) : Words{});
    return {Sine ? square_off_zero(magnitude(r)) : r * r, as_real(as_bits(r) ^ signs)};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
