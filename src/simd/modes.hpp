// The rounding mode of the floating-point environment, on targets that have one (HALFULP_HAS_MODES).
#pragma once

#include <halfulp/halfulp.h>

#include <cfenv>

#include "simd/target.hpp"

#if defined(__SSE2__) && !defined(HALFULP_ISO)
#include <xmmintrin.h>
#endif

namespace halfulp::detail::inline HALFULP_TARGET {

// enter_mode returns what restore_mode takes.
#if defined(__SSE2__) && !defined(HALFULP_ISO)
#define HALFULP_HAS_MODES
// fesetround would also set the mode of the x87, which takes as long again, and fegetround reads that one alone.
HALFULP_INLINE unsigned enter_mode(halfulp_mode mode) {
  constexpr unsigned kCodes[] = {_MM_ROUND_NEAREST, _MM_ROUND_UP, _MM_ROUND_DOWN, _MM_ROUND_TOWARD_ZERO};
  const unsigned state = _mm_getcsr();
  _mm_setcsr((state & ~_MM_ROUND_MASK) | kCodes[mode]);
  return state;
}
HALFULP_INLINE void restore_mode(unsigned state) { _mm_setcsr(state); }
#elif defined(FE_UPWARD) && defined(FE_DOWNWARD) && defined(FE_TOWARDZERO) && !defined(__wasm__)
#define HALFULP_HAS_MODES
// fegetround would not do: on x86 it reads one of the two modes that fesetround sets.
HALFULP_INLINE std::fenv_t enter_mode(halfulp_mode mode) {
  constexpr int kCodes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  std::fenv_t before;
  std::fegetenv(&before);
  std::fesetround(kCodes[mode]);
  return before;
}
HALFULP_INLINE void restore_mode(const std::fenv_t& before) { std::fesetenv(&before); }
#else
HALFULP_INLINE int enter_mode(halfulp_mode /*nearest*/) { return 0; }
HALFULP_INLINE void restore_mode(int /*before*/) {}
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET
