// The choice of a back end at run time.
#pragma once

#include "simd/target.hpp"

namespace halfulp::detail {

// From the worst to the best, within an architecture. The last is SIMD128 in WebAssembly.
enum Isa : int { kScalar, kAvx2, kAvx512, kNeon, kIsaCount };
inline constexpr const char* kIsaNames[kIsaCount] = {"scalar", "avx2", "avx512", HALFULP_NAME_OF_LAST_ISA};

// Safe to call from an ifunc resolver.
HALFULP_HIDDEN bool cpu_runs(Isa isa);
// Whether this build has plain C++ in place of the back end's instructions.
bool is_emulated(Isa isa);

// Negative until choose_isa has run. Threads that race to set it store the same value.
extern SharedInt chosen_isa;
Isa choose_isa();

HALFULP_INLINE Isa active_isa() {
  const int isa = load_shared(chosen_isa);
  return isa >= 0 ? static_cast<Isa>(isa) : choose_isa();
}

}  // namespace halfulp::detail
