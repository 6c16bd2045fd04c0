// The direct kernels of log and log2. With x = 2^e (1 + r) and 1 + r from 45/64 to 45/32, it is e log_b(2) + r p(r).
#pragma once

#include "functions/direct.hpp"
#include "functions/logarithm/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <Base B>
requires(B != Base::kTen) struct DirectKernel<Logarithm<B, false>> {
  static constexpr Recipe kRecipe = {.constants = {{"log_2", "log(2)"}}};
  static constexpr double kLeast = 0x1p-126;
  static constexpr double kMost = 0x1p128;

  static HALFULP_INLINE DirectReduction reduce(Floats x, DirectConstants<DirectKernel> n) {
    constexpr auto kStart = same_bits<uint32_t>(45.0F / 64);
    const Words moved = as_bits(x) - kStart;
    const Floats e = HALFULP_CONVERT(as_signed(moved) >> 23, Floats);
    const Floats r = as_real((moved & Layout<float>::kFraction) + kStart) - 1.0F;
    return {r, r, true, e, B == Base::kE ? n["log_2"_constant] : broadcast(1.0F)};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
