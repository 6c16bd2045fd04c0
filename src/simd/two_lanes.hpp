// Two doubles: NEON on AArch64, and elsewhere plain C++, which the generator uses on a CPU without AVX2.
#pragma once

#if defined(__aarch64__)
#include <arm_neon.h>
#endif

#include "simd/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr size_t kLanes = 2;
using Vector = double __attribute__((vector_size(16)));
using VectorBits = uint64_t __attribute__((vector_size(16)));
using Words = uint32_t __attribute__((vector_size(16)));
using SignedWords = int32_t __attribute__((vector_size(16)));
using Mask = VectorBits;

#if defined(__aarch64__)
HALFULP_INLINE Vector fused(Vector a, Vector b, Vector c) { return vfmaq_f64(c, a, b); }
HALFULP_INLINE Vector square_root(Vector x) { return vsqrtq_f64(x); }
HALFULP_INLINE Vector load_floats(const float* from) { return vcvt_f64_f32(vld1_f32(from)); }
HALFULP_INLINE void store_floats(float* to, Vector x) { vst1_f32(to, vcvt_f32_f64(x)); }
HALFULP_INLINE Words leading_zeros(Words nonzero) { return vclzq_u32(nonzero); }
HALFULP_INLINE bool any_word(Words mask) { return vmaxvq_u32(mask) != 0; }
#else
HALFULP_INLINE Vector fused(Vector a, Vector b, Vector c) {
  return Vector{fused(a[0], b[0], c[0]), fused(a[1], b[1], c[1])};
}
HALFULP_INLINE Vector square_root(Vector x) { return Vector{square_root(x[0]), square_root(x[1])}; }
HALFULP_INLINE Vector load_floats(const float* from) {
  float pair[kLanes];
  __builtin_memcpy(pair, from, sizeof pair);
  return Vector{pair[0], pair[1]};
}
HALFULP_INLINE void store_floats(float* to, Vector x) {
  const float pair[kLanes] = {static_cast<float>(x[0]), static_cast<float>(x[1])};
  __builtin_memcpy(to, pair, sizeof pair);
}
HALFULP_INLINE Words leading_zeros(Words w) {
  return Words{leading_zeros(w[0]), leading_zeros(w[1]), leading_zeros(w[2]), leading_zeros(w[3])};
}
HALFULP_INLINE bool any_word(Words mask) { return (mask[0] | mask[1] | mask[2] | mask[3]) != 0; }
#endif

HALFULP_INLINE Vector broadcast(double x) { return Vector{x, x}; }

HALFULP_INLINE Mask less(Vector a, Vector b) { return Mask(a < b); }
HALFULP_INLINE Mask equal(Vector a, Vector b) { return Mask(a == b); }
HALFULP_INLINE Mask is_nan(Vector x) { return ~equal(x, x); }
HALFULP_INLINE Mask all_clear(VectorBits bits, uint64_t mask) { return Mask((bits & mask) == 0); }
HALFULP_INLINE bool any(Mask mask) { return any_word(Words(mask)); }
HALFULP_INLINE unsigned lane_flags(Mask mask) { return static_cast<unsigned>((mask[0] & 1) | (mask[1] & 2)); }
HALFULP_INLINE Vector choose(Mask mask, Vector yes, Vector no) {
  return Vector((mask & Mask(yes)) | (~mask & Mask(no)));
}

HALFULP_INLINE VectorBits multiply_low_words(VectorBits a, VectorBits b) { return (a & ~0U) * (b & ~0U); }

HALFULP_INLINE bool any_above(Words words, uint32_t limit) { return any_word(Words(words > limit)); }
HALFULP_INLINE bool any_clear(Words words, uint32_t mask) { return any_word(Words((words & mask) == 0)); }

// The halves of four doubles, little-endian.
HALFULP_INLINE Words low_words(Vector a, Vector b) { return Words{Words(a)[0], Words(a)[2], Words(b)[0], Words(b)[2]}; }
HALFULP_INLINE Words high_words(Vector a, Vector b) {
  return Words{Words(a)[1], Words(a)[3], Words(b)[1], Words(b)[3]};
}
HALFULP_INLINE Vector join_first(Words low, Words high) { return Vector(Words{low[0], high[0], low[1], high[1]}); }
HALFULP_INLINE Vector join_second(Words low, Words high) { return Vector(Words{low[2], high[2], low[3], high[3]}); }
HALFULP_INLINE Words to_join_order(Words words) { return words; }
HALFULP_INLINE Words from_join_order(Words words) { return words; }

}  // namespace halfulp::detail::inline HALFULP_TARGET
