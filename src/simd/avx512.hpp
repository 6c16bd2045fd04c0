// The primitives of AVX-512 (F, DQ, CD and VL): eight doubles or sixteen floats.
#pragma once

#if defined(HALFULP_EMULATE_AVX512)
#define HALFULP_WIDEST_REGISTER __m256d
#include "simd/avx512_emulation.hpp"
#else
#define HALFULP_WIDEST_REGISTER __m512d
#endif
#include "simd/avx_scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
inline constexpr size_t kVectorBytes = 64;
}
#include "simd/vector_types.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr bool kIsAvx512 = true;

HALFULP_INLINE_ON_CPU Vector broadcast(double x) { return _mm512_set1_pd(x); }
HALFULP_INLINE_ON_CPU Vector fused(Vector a, Vector b, Vector c) { return _mm512_fmadd_pd(a, b, c); }
HALFULP_INLINE_ON_CPU Vector square_root(Vector x) { return _mm512_sqrt_pd(x); }
HALFULP_INLINE_ON_CPU Vector smaller(Vector a, Vector b) { return _mm512_min_pd(a, b); }
HALFULP_INLINE_ON_CPU Vector larger(Vector a, Vector b) { return _mm512_max_pd(a, b); }

HALFULP_INLINE_ON_CPU __mmask8 less(Vector a, Vector b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
HALFULP_INLINE_ON_CPU __mmask8 equal(Vector a, Vector b) { return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ); }
HALFULP_INLINE_ON_CPU __mmask8 is_nan(Vector x) { return _mm512_cmp_pd_mask(x, x, _CMP_UNORD_Q); }
HALFULP_INLINE_ON_CPU __mmask8 all_clear(VectorBits bits, uint64_t mask) {
  return _mm512_testn_epi64_mask(__m512i(bits), _mm512_set1_epi64(static_cast<int64_t>(mask)));
}
HALFULP_INLINE_ON_CPU bool any(__mmask8 mask) { return mask != 0; }
HALFULP_INLINE_ON_CPU unsigned lane_bits(__mmask8 mask) { return mask; }
HALFULP_INLINE_ON_CPU Vector choose(__mmask8 mask, Vector yes, Vector no) {
  return _mm512_mask_blend_pd(mask, no, yes);
}

HALFULP_INLINE_ON_CPU Vector entries_at(const double* table, const uint64_t* at) {
  return Vector{table[at[0]], table[at[1]], table[at[2]], table[at[3]],
                table[at[4]], table[at[5]], table[at[6]], table[at[7]]};
}
HALFULP_INLINE_ON_CPU Vector pairs_at(const double* table, const uint64_t* at) {
  return HALFULP_SHUFFLE(_mm256_loadu2_m128d(table + at[2], table + at[0]),
                         _mm256_loadu2_m128d(table + at[6], table + at[4]), 0, 1, 2, 3, 4, 5, 6, 7);
}

HALFULP_INLINE_ON_CPU Floats broadcast(float x) { return _mm512_set1_ps(x); }
HALFULP_INLINE_ON_CPU Floats fused(Floats a, Floats b, Floats c) { return _mm512_fmadd_ps(a, b, c); }
HALFULP_INLINE_ON_CPU Floats square_root(Floats x) { return _mm512_sqrt_ps(x); }
HALFULP_INLINE_ON_CPU __mmask16 less(Floats a, Floats b) { return _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ); }
HALFULP_INLINE_ON_CPU __mmask16 equal(Floats a, Floats b) { return _mm512_cmp_ps_mask(a, b, _CMP_EQ_OQ); }
HALFULP_INLINE_ON_CPU bool any(__mmask16 mask) { return mask != 0; }
HALFULP_INLINE_ON_CPU Floats choose(__mmask16 mask, Floats yes, Floats no) {
  return _mm512_mask_blend_ps(mask, no, yes);
}

HALFULP_INLINE_ON_CPU Floats lookup_8(const float* table, Words index) {
  return _mm512_permutexvar_ps(__m512i(index), _mm512_broadcast_f32x8(_mm256_loadu_ps(table)));
}

// Single instructions for what lanes.hpp and reduction.hpp otherwise build from several.
HALFULP_INLINE_ON_CPU Vector lookup_16(const double* table, VectorBits index) {
  return _mm512_permutex2var_pd(_mm512_loadu_pd(table), __m512i(index), _mm512_loadu_pd(table + kLanes));
}
HALFULP_INLINE_ON_CPU Vector exponent_of(Vector positive) { return _mm512_getexp_pd(positive); }
HALFULP_INLINE_ON_CPU Vector significand_of(Vector x) {
  return _mm512_getmant_pd(x, _MM_MANT_NORM_1_2, _MM_MANT_SIGN_zero);
}
HALFULP_INLINE_ON_CPU Vector scale_by_floor(Vector x, Vector power) { return _mm512_scalef_pd(x, power); }
HALFULP_INLINE_ON_CPU Vector fused_to_nearest(Vector a, Vector b, Vector c) {
  return _mm512_fmadd_round_pd(a, b, c, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

HALFULP_INLINE_ON_CPU Vector load_floats(const float* from) { return _mm512_cvtps_pd(_mm256_loadu_ps(from)); }
HALFULP_INLINE_ON_CPU void store_floats(float* to, Vector x) { _mm256_storeu_ps(to, _mm512_cvtpd_ps(x)); }

HALFULP_INLINE_ON_CPU Words leading_zeros(Words nonzero) { return Words(_mm512_lzcnt_epi32(__m512i(nonzero))); }
HALFULP_INLINE_ON_CPU unsigned word_bits(Words mask) { return _mm512_movepi32_mask(__m512i(mask)); }
HALFULP_INLINE_ON_CPU bool any_above(Words words, uint32_t limit) {
  return _mm512_cmpgt_epu32_mask(__m512i(words), _mm512_set1_epi32(as_signed(limit))) != 0;
}
HALFULP_INLINE_ON_CPU bool any_clear(Words words, uint32_t mask) {
  return _mm512_testn_epi32_mask(__m512i(words), _mm512_set1_epi32(as_signed(mask))) != 0;
}

// The halves of sixteen doubles. The order of the lanes is the back end's own; join_* undoes it.
HALFULP_INLINE_ON_CPU Words low_words(Vector a, Vector b) {
  return Words(_mm512_shuffle_ps(__m512(a), __m512(b), 0x88));
}
HALFULP_INLINE_ON_CPU Words high_words(Vector a, Vector b) {
  return Words(_mm512_shuffle_ps(__m512(a), __m512(b), 0xdd));
}
HALFULP_INLINE_ON_CPU Vector join_first(Words low, Words high) {
  return Vector(_mm512_unpacklo_epi32(__m512i(low), __m512i(high)));
}
HALFULP_INLINE_ON_CPU Vector join_second(Words low, Words high) {
  return Vector(_mm512_unpackhi_epi32(__m512i(low), __m512i(high)));
}
// Permutes words so that join_first gets the first half of them and join_second the second, and back.
HALFULP_INLINE_ON_CPU Words to_join_order(Words words) {
  return Words(_mm512_permutexvar_epi64(__m512i(VectorBits{0, 4, 1, 5, 2, 6, 3, 7}), __m512i(words)));
}
HALFULP_INLINE_ON_CPU Words from_join_order(Words words) {
  return Words(_mm512_permutexvar_epi64(__m512i(VectorBits{0, 2, 4, 6, 1, 3, 5, 7}), __m512i(words)));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
