// The primitives for one double that AVX does better than plain C++.
#pragma once

#include <immintrin.h>

#include "simd/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class V>
HALFULP_INLINE V opaque(V x) {
  if constexpr (sizeof(V) <= sizeof(HALFULP_WIDEST_REGISTER)) {
    HALFULP_FORGET("v", x);
  } else {
    HALFULP_FORGET("m", x);
  }
  return x;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET

// Assembly cannot run at compile time.
#if defined(HALFULP_HEADER_ONLY)
#include "simd/plain_scalar.hpp"
#else
namespace halfulp::detail::inline HALFULP_TARGET {

// Compilers would send these through integer registers or a branch, which costs more than the operation.
HALFULP_INLINE double keep_bits(double x, uint64_t mask) {
  asm("vandpd %2, %1, %0" : "=x"(x) : "x"(x), "x"(as_real(mask)));
  return x;
}
HALFULP_INLINE double flip_bits(double x, uint64_t mask) {
  asm("vxorpd %2, %1, %0" : "=x"(x) : "x"(x), "x"(as_real(mask)));
  return x;
}
HALFULP_INLINE double add_to_bits(double x, uint64_t addend) {
  if (__builtin_constant_p(addend) && addend == 0) return x;
  asm("vpaddq %2, %1, %0" : "=x"(x) : "x"(x), "x"(as_real(addend)));
  return x;
}
template <int Places>
HALFULP_INLINE double shift_bits(double x) {
  asm("vpsllq %2, %1, %0" : "=x"(x) : "x"(x), "i"(Places));
  return x;
}
HALFULP_INLINE double blend_by_top_bit(uint64_t bits, double yes, double no) {
  asm("vblendvpd %3, %2, %1, %0" : "=x"(no) : "x"(no), "x"(yes), "x"(as_real(bits)));
  return no;
}
HALFULP_INLINE double blend_less(double a, double b, double yes, double no) {
  asm("vcmpltsd %2, %1, %0" : "=x"(a) : "x"(a), "x"(b));
  asm("vblendvpd %3, %2, %1, %0" : "=x"(no) : "x"(no), "x"(yes), "x"(a));
  return no;
}

// Reading the control register is slow on some CPUs. Rounding two numbers is not.
HALFULP_INLINE bool rounds_to_nearest() {
  constexpr int64_t kOneAndMinusOne = 1 - (int64_t{1} << 32);
  return _mm_cvtsi128_si64(_mm_cvtps_epi32(opaque(_mm_setr_ps(0.75F, -0.75F, 0, 0)))) == kOneAndMinusOne;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
#endif
