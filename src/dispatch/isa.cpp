#include "dispatch/isa.hpp"

#include <halfulp/halfulp.h>

#include <cstdlib>
#include <cstring>

namespace halfulp::detail {

int chosen_isa = -1;

bool cpu_runs(Isa isa) {
#if defined(__x86_64__)
  if (isa == kAvx2) return cpu_has_avx2();
  if (isa == kAvx512) {
    return cpu_has_avx2() && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
           __builtin_cpu_supports("avx512cd") && __builtin_cpu_supports("avx512vl");
  }
#elif defined(__aarch64__)
  if (isa == kNeon) return true;
#endif
  return isa == kScalar;
}

Isa choose_isa() {
  const char* wanted = std::getenv("HALFULP_ISA");
  Isa choice = kScalar;
  for (int i = 0; i < kIsaCount; ++i) {
    if (!cpu_runs(static_cast<Isa>(i))) continue;
    choice = static_cast<Isa>(i);
    if (wanted != nullptr && std::strcmp(wanted, kIsaNames[i]) == 0) break;
  }
  __atomic_store_n(&chosen_isa, choice, __ATOMIC_RELAXED);
  return choice;
}

}  // namespace halfulp::detail

const char* halfulp_isa() { return halfulp::detail::kIsaNames[halfulp::detail::active_isa()]; }
