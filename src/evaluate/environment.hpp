// Posit results must not depend on the rounding mode, so posit kernels always run to nearest.
#pragma once

#include <cfenv>

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Reading the control register is slow on some CPUs. Rounding two numbers is not.
HALFULP_INLINE bool rounds_to_nearest() {
#if defined(HALFULP_TARGET_AVX2) || defined(HALFULP_TARGET_AVX512)
  constexpr int64_t kOneAndMinusOne = 1 - (int64_t{1} << 32);
  return _mm_cvtsi128_si64(_mm_cvtps_epi32(opaque(_mm_setr_ps(0.75F, -0.75F, 0, 0)))) == kOneAndMinusOne;
#else
  const double three_quarters = opaque(0.75);
  return (0x1.8p52 + three_quarters) - (0x1.8p52 - three_quarters) == 2;
#endif
}

template <class Format>
HALFULP_INLINE bool mode_suits() {
  return Format::kFollowsEnvironment || rounds_to_nearest();
}

// Calls `function`, which is not inlined here, with the mode set to nearest.
template <class Result, class... Arguments>
[[gnu::noinline, gnu::cold]] Result call_to_nearest(Result (*function)(Arguments...), Arguments... arguments) {
  struct Restore {
    int mode = std::fegetround();
    ~Restore() { std::fesetround(mode); }
  } const restore;
  std::fesetround(FE_TONEAREST);
  Result (*const volatile hidden)(Arguments...) = function;
  return hidden(arguments...);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
