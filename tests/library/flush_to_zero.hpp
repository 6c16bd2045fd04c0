// A fixture for calls with flush-to-zero and denormals-are-zero on.
#pragma once

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

#include "binary32.hpp"

namespace halfulp::test {

class FlushToZero : public testing::Test {
 protected:
  template <class Compute>
  static auto flushed(Compute compute) {
#if defined(__x86_64__)
    _mm_setcsr(_mm_getcsr() | 0x8040);
#elif defined(__aarch64__)
    uint64_t control = 0;
    asm volatile("mrs %0, fpcr" : "=r"(control));
    asm volatile("msr fpcr, %0" : : "r"(control | 1U << 24));
#endif
    auto result = compute();
    std::fesetenv(FE_DFL_ENV);
#if defined(__x86_64__)
    _mm_setcsr(_mm_getcsr() & ~0x8040U);  // MinGW's default environment is that of the x87 alone
#endif
    return result;
  }

  void SetUp() override {
    const volatile float tiniest = kTiniest;
    if (flushed([&] { return bits(tiniest * 3); }) != 0) GTEST_SKIP() << "this target does not flush subnormals";
  }
};

}  // namespace halfulp::test
