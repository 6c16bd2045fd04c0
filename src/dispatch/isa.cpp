#include "dispatch/isa.hpp"

#include <cstdlib>
#include <cstring>

#if defined(HALFULP_X86)
#include <cpuid.h>
#endif

namespace halfulp::detail {
namespace {

#if defined(HALFULP_EMULATE_AVX512)
constexpr bool kEmulatesAvx512 = true;
#else
constexpr bool kEmulatesAvx512 = false;
#endif

// A bit for each back end that runs.
HALFULP_EARLY int find_backends() {
#if defined(HALFULP_X86)
  struct {
    unsigned eax, ebx, ecx, edx;
  } highest, leaf_0x1, leaf_0x7, leaf_0x80000001;
  __cpuid(0, highest.eax, highest.ebx, highest.ecx, highest.edx);
  __cpuid(1, leaf_0x1.eax, leaf_0x1.ebx, leaf_0x1.ecx, leaf_0x1.edx);
  constexpr unsigned kSystemSavesRegisters = 1U << 27;
  if (highest.eax < 7 || (leaf_0x1.ecx & kSystemSavesRegisters) == 0) return 1 << kScalar;
  __cpuid_count(7, 0, leaf_0x7.eax, leaf_0x7.ebx, leaf_0x7.ecx, leaf_0x7.edx);
  __cpuid(0x80000001, leaf_0x80000001.eax, leaf_0x80000001.ebx, leaf_0x80000001.ecx, leaf_0x80000001.edx);
  unsigned saved = 0;
  asm("xgetbv" : "=a"(saved) : "c"(0) : "edx");
  constexpr unsigned kAvxRegisters = 0x06;
  constexpr unsigned kAvx512Registers = 0xe0;
  int runs = 1 << kScalar | ((~saved & kAvxRegisters) == 0 ? 1 << kAvx2 : 0) |
             ((~saved & kAvx512Registers) == 0 ? 1 << kAvx512 : 0);
#define HALFULP_FEATURE(isa, flag, leaf, reg, bit) \
  if ((leaf_##leaf.reg >> (bit)&1) == 0) runs &= ~(1 << (isa));
#include "dispatch/x86_features.inc"
  if ((runs & 1 << kAvx2) == 0) return 1 << kScalar;
#if defined(HALFULP_WITHOUT_AVX512)
  runs &= ~(1 << kAvx512);
#endif
  return kEmulatesAvx512 ? runs | 1 << kAvx512 : runs;
#elif defined(HALFULP_HAS_VECTOR_CODE)
  return 1 << kScalar | 1 << kNeon;
#else
  return 1 << kScalar;
#endif
}

// CPUID takes microseconds in a virtual machine, and every function's resolver asks.
[[maybe_unused]] int backends = 0;

}  // namespace

HALFULP_EARLY bool cpu_runs(Isa isa) {
#if defined(HALFULP_X86)
  if (__atomic_load_n(&backends, __ATOMIC_RELAXED) == 0) __atomic_store_n(&backends, find_backends(), __ATOMIC_RELAXED);
  return (__atomic_load_n(&backends, __ATOMIC_RELAXED) >> isa & 1) != 0;
#else
  return (find_backends() >> isa & 1) != 0;
#endif
}

bool is_emulated(Isa isa) { return kEmulatesAvx512 && isa == kAvx512; }

SharedInt chosen_isa = -1;

Isa choose_isa() {
  const char* wanted = std::getenv("HALFULP_ISA");
  Isa choice = kScalar;
  for (int i = 0; i < kIsaCount; ++i) {
    const auto isa = static_cast<Isa>(i);
    const bool is_wanted = wanted != nullptr && std::strcmp(wanted, kIsaNames[i]) == 0;
    if (!cpu_runs(isa) || (is_emulated(isa) && !is_wanted)) continue;
    choice = isa;
    if (is_wanted) break;
  }
  store_shared(chosen_isa, choice);
  return choice;
}

}  // namespace halfulp::detail
