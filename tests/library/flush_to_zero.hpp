// The switches that flush subnormal results to zero, and that take subnormal arguments for zero.
#pragma once

#include <cstdint>
#include <vector>

#if defined(__x86_64__) || defined(__i386__)
#include <xmmintrin.h>
#endif

namespace halfulp::test {

struct Flushing {
  const char* name;
  uint32_t bits;  // of the control register
};

#if defined(__x86_64__) || defined(__i386__)
inline const std::vector<Flushing> kFlushings = {
    {"flush-to-zero", 0x8000}, {"denormals-are-zero", 0x40}, {"both", 0x8040}};
inline void toggle(Flushing flushing) { _mm_setcsr(_mm_getcsr() ^ flushing.bits); }
#elif defined(__aarch64__)
inline const std::vector<Flushing> kFlushings = {{"both", 1U << 24}};
inline void toggle(Flushing flushing) {
  uint64_t control = 0;
  asm volatile("mrs %0, fpcr" : "=r"(control));
  asm volatile("msr fpcr, %0" : : "r"(control ^ flushing.bits));
}
#else
inline const std::vector<Flushing> kFlushings = {};
inline void toggle(Flushing /*flushing*/) {}
#endif

template <class Compute>
auto flushed(Flushing flushing, Compute compute) {
  toggle(flushing);
  auto result = compute();
  toggle(flushing);
  return result;
}

}  // namespace halfulp::test
