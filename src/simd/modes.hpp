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
#if defined(__SSE2__) && !defined(HALFULP_ISO) && !defined(HALFULP_HEADER_ONLY)
#define HALFULP_HAS_MODES
// fesetround would also set the mode of the x87, which takes as long again, and fegetround reads that one alone.
HALFULP_INLINE unsigned enter_mode(halfulp_mode mode) {
  constexpr unsigned kCodes[] = {_MM_ROUND_NEAREST, _MM_ROUND_UP, _MM_ROUND_DOWN, _MM_ROUND_TOWARD_ZERO};
  const unsigned state = _mm_getcsr();
  _mm_setcsr((state & ~_MM_ROUND_MASK) | kCodes[mode]);
  return state;
}
HALFULP_INLINE void restore_mode(unsigned state) { _mm_setcsr(state); }
#elif defined(FE_UPWARD) && defined(FE_DOWNWARD) && defined(FE_TOWARDZERO) && !defined(__wasm__) && \
    !defined(HALFULP_HEADER_ONLY)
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

// Whether tiny results may be flushed to zero.
HALFULP_INLINE_ON_CPU bool may_flush() {
#if defined(__SSE2__) && !defined(HALFULP_ISO)
  return (_mm_getcsr() & _MM_FLUSH_ZERO_MASK) != 0;
#elif defined(__aarch64__) && !defined(HALFULP_ISO)
  uint64_t control = 0;
  asm volatile("mrs %0, fpcr" : "=r"(control));
  return (control >> 24 & 1) != 0;
#else
  return true;
#endif
}

#if defined(HALFULP_HAS_F80)
HALFULP_INLINE_ON_CPU halfulp_mode mode_of_x87() {
#if defined(HALFULP_ISO)
  const int code = std::fegetround();
  if (code == FE_TONEAREST) return HALFULP_NEAREST;
  return code == FE_UPWARD ? HALFULP_UP : (code == FE_DOWNWARD ? HALFULP_DOWN : HALFULP_ZERO);
#else
  constexpr halfulp_mode kModes[] = {HALFULP_NEAREST, HALFULP_DOWN, HALFULP_UP, HALFULP_ZERO};
  uint16_t control = 0;
  asm volatile("fnstcw %0" : "=m"(control));
  return kModes[control >> 10 & 3];
#endif
}
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET
