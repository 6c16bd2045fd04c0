// The choice of a back end at run time.
#pragma once

#include "simd/target.hpp"

namespace halfulp::detail {

// From the worst to the best, within an architecture.
enum Isa : int { kScalar, kAvx2, kAvx512, kNeon, kIsaCount };
inline constexpr const char* kIsaNames[kIsaCount] = {"scalar", "avx2", "avx512", "neon"};

bool cpu_runs(Isa isa);

// Negative until choose_isa has run. Threads that race to set it store the same value.
extern int chosen_isa;
Isa choose_isa();

HALFULP_INLINE Isa active_isa() {
  const int isa = __atomic_load_n(&chosen_isa, __ATOMIC_RELAXED);
  return isa >= 0 ? static_cast<Isa>(isa) : choose_isa();
}

#if defined(__x86_64__)
// Safe to call from an ifunc resolver, before relocations and constructors are done. Every CPU with BMI2 has LZCNT.
HALFULP_INLINE bool cpu_has_avx2() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi") &&
         __builtin_cpu_supports("bmi2");
}
#endif

}  // namespace halfulp::detail
