// The primitives of AVX2 with FMA: four doubles or eight floats.
#pragma once

#define HALFULP_WIDEST_REGISTER __m256d
#include "simd/avx_scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
inline constexpr size_t kVectorBytes = 32;
}
#include "simd/vector_types.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr bool kIsAvx512 = false;
using Mask = VectorBits;

HALFULP_INLINE_ON_CPU Vector broadcast(double x) { return _mm256_set1_pd(x); }
HALFULP_INLINE_ON_CPU Vector fused(Vector a, Vector b, Vector c) { return _mm256_fmadd_pd(a, b, c); }
HALFULP_INLINE_ON_CPU Vector square_root(Vector x) { return _mm256_sqrt_pd(x); }
HALFULP_INLINE_ON_CPU Vector smaller(Vector a, Vector b) { return _mm256_min_pd(a, b); }
HALFULP_INLINE_ON_CPU Vector larger(Vector a, Vector b) { return _mm256_max_pd(a, b); }

HALFULP_INLINE_ON_CPU Mask less(Vector a, Vector b) { return Mask(_mm256_cmp_pd(a, b, _CMP_LT_OQ)); }
HALFULP_INLINE_ON_CPU Mask equal(Vector a, Vector b) { return Mask(_mm256_cmp_pd(a, b, _CMP_EQ_OQ)); }
HALFULP_INLINE_ON_CPU Mask is_nan(Vector x) { return Mask(_mm256_cmp_pd(x, x, _CMP_UNORD_Q)); }
HALFULP_INLINE_ON_CPU Mask all_clear(VectorBits bits, uint64_t mask) { return Mask((bits & mask) == 0); }
HALFULP_INLINE_ON_CPU unsigned lane_bits(Mask mask) { return _mm256_movemask_pd(__m256d(mask)); }
HALFULP_INLINE_ON_CPU unsigned top_bits(VectorBits bits) { return lane_bits(bits); }
HALFULP_INLINE_ON_CPU bool any(Mask mask) { return lane_bits(mask) != 0; }
// For the intrinsic, GCC compares the mask with zero first.
HALFULP_INLINE_ON_CPU Vector choose(Mask mask, Vector yes, Vector no) {
  asm("vblendvpd %3, %2, %1, %0" : "=x"(no) : "x"(no), "xm"(yes), "x"(mask));
  return no;
}
// As signed integers. For the operator and a constant, GCC takes the opposite comparison and inverts it.
HALFULP_INLINE_ON_CPU Mask signed_less(VectorBits a, VectorBits b) {
  asm("vpcmpgtq %1, %2, %0" : "=x"(a) : "x"(a), "x"(b));
  return a;
}

HALFULP_INLINE_ON_CPU Vector entries_at(const double* table, const uint64_t* at) {
  return Vector{table[at[0]], table[at[1]], table[at[2]], table[at[3]]};
}
// Two neighbouring entries from at[0], from at[2], and so on.
HALFULP_INLINE_ON_CPU Vector pairs_at(const double* table, const uint64_t* at) {
  return _mm256_loadu2_m128d(table + at[2], table + at[0]);
}

HALFULP_INLINE_ON_CPU Floats broadcast(float x) { return _mm256_set1_ps(x); }
HALFULP_INLINE_ON_CPU Floats fused(Floats a, Floats b, Floats c) { return _mm256_fmadd_ps(a, b, c); }
HALFULP_INLINE_ON_CPU Floats square_root(Floats x) { return _mm256_sqrt_ps(x); }
HALFULP_INLINE_ON_CPU Words less(Floats a, Floats b) { return Words(_mm256_cmp_ps(a, b, _CMP_LT_OQ)); }
HALFULP_INLINE_ON_CPU Words equal(Floats a, Floats b) { return Words(_mm256_cmp_ps(a, b, _CMP_EQ_OQ)); }
HALFULP_INLINE_ON_CPU unsigned word_bits(Words mask) { return _mm256_movemask_ps(__m256(mask)); }
HALFULP_INLINE_ON_CPU bool any(Words mask) { return word_bits(mask) != 0; }
HALFULP_INLINE_ON_CPU Floats choose(Words mask, Floats yes, Floats no) {
  return _mm256_blendv_ps(no, yes, __m256(mask));
}

HALFULP_INLINE_ON_CPU Floats lookup_8(const float* table, Words index) {
  __m256 entries = _mm256_loadu_ps(table);
  asm("" : "+x"(entries));  // from memory, the permutation is slower than a load and itself
  return _mm256_permutevar8x32_ps(entries, __m256i(index));
}

HALFULP_INLINE_ON_CPU Vector load_floats(const float* from) { return _mm256_cvtps_pd(_mm_loadu_ps(from)); }
HALFULP_INLINE_ON_CPU void store_floats(float* to, Vector x) { _mm_storeu_ps(to, _mm256_cvtpd_ps(x)); }

// For words in [1, 2^31), from the exponent of a float. With the second bit cleared, no rounding reaches the next one.
HALFULP_INLINE_ON_CPU Words leading_zeros(Words nonzero) {
  return (127 + 31) - (Words(_mm256_cvtepi32_ps(__m256i(nonzero & ~(nonzero >> 1)))) >> 23);
}
HALFULP_INLINE_ON_CPU bool any_above(Words words, uint32_t limit) {
  constexpr uint32_t kSign = 1U << 31;  // AVX2 compares signed words only
  return _mm256_movemask_ps(__m256(SignedWords(words + kSign) > as_signed(limit + kSign))) != 0;
}
HALFULP_INLINE_ON_CPU bool any_clear(Words words, uint32_t mask) {
  return _mm256_movemask_ps(__m256((words & mask) == 0)) != 0;
}

// The halves of eight doubles. The order of the lanes is the back end's own; join_* undoes it.
HALFULP_INLINE_ON_CPU Words low_words(Vector a, Vector b) {
  return Words(_mm256_shuffle_ps(__m256(a), __m256(b), 0x88));
}
HALFULP_INLINE_ON_CPU Words high_words(Vector a, Vector b) {
  return Words(_mm256_shuffle_ps(__m256(a), __m256(b), 0xdd));
}
HALFULP_INLINE_ON_CPU Vector join_first(Words low, Words high) {
  return Vector(_mm256_unpacklo_epi32(__m256i(low), __m256i(high)));
}
HALFULP_INLINE_ON_CPU Vector join_second(Words low, Words high) {
  return Vector(_mm256_unpackhi_epi32(__m256i(low), __m256i(high)));
}
// Permutes words so that join_first gets the first half of them and join_second the second, and back.
HALFULP_INLINE_ON_CPU Words to_join_order(Words words) { return Words(_mm256_permute4x64_epi64(__m256i(words), 0xd8)); }
HALFULP_INLINE_ON_CPU Words from_join_order(Words words) { return to_join_order(words); }

}  // namespace halfulp::detail::inline HALFULP_TARGET
