// Plain C++ stand-ins for the intrinsics that avx512.hpp uses, so that its lane code is tested on any CPU with AVX2.
// Each follows Intel's description for the operands that the kernels give it, and hides the intrinsic of its name.
#pragma once

#include <immintrin.h>

#include "simd/scalar.hpp"

// Some compilers define these as macros.
#undef _mm512_cmp_pd_mask
#undef _mm512_cmp_ps_mask
#undef _mm512_cmpgt_epu32_mask
#undef _mm512_fmadd_round_pd
#undef _mm512_getexp_pd
#undef _mm512_getmant_pd
#undef _mm512_mask_blend_pd
#undef _mm512_mask_blend_ps
#undef _mm512_shuffle_ps

namespace halfulp::detail::inline HALFULP_TARGET {
namespace emulation {

template <class T>
using Lanes = typename Packed<T, 64>::Type;

// The vector whose lane i is `lane(i)`.
template <class T, class Lane>
inline Lanes<T> build(Lane lane) {
  T values[64 / sizeof(T)];
  for (size_t i = 0; i < 64 / sizeof(T); ++i) values[i] = lane(i);
  Lanes<T> result;
  copy_bytes(&result, values, sizeof result);
  return result;
}
template <class Test>
inline unsigned mask_of(size_t count, Test test) {
  unsigned mask = 0;
  for (size_t i = 0; i < count; ++i) mask |= (test(i) ? 1U : 0U) << i;
  return mask;
}
// Scalar comparisons are quiet, as the predicates are.
template <class V>
inline unsigned compare(V a, V b, int predicate) {
  return mask_of(sizeof a / sizeof a[0], [&](size_t i) {
    if (predicate == _CMP_UNORD_Q) return is_nan(a[i]) || is_nan(b[i]);
    return predicate == _CMP_LT_OQ ? less(a[i], b[i]) : equal(a[i], b[i]);
  });
}
// Within each 16 bytes, words `first` and `first` + 1 of a and b, in turns.
inline __m512i interleave(__m512i a, __m512i b, size_t first) {
  return __m512i(
      build<uint32_t>([&](size_t i) { return Lanes<uint32_t>(i % 2 == 0 ? a : b)[i / 4 * 4 + first + i % 4 / 2]; }));
}

}  // namespace emulation

// NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a type.
#define HALFULP_EACH_LANE(T, expression) emulation::build<T>([&]([[maybe_unused]] size_t i) { return expression; })
#define HALFULP_EACH_BIT(count, expression) emulation::mask_of(count, [&](size_t i) { return expression; })
#define HALFULP_UINT(vector) emulation::Lanes<uint32_t>(vector)[i]
// NOLINTEND(bugprone-macro-parentheses)

inline __m512d _mm512_set1_pd(double x) { return HALFULP_EACH_LANE(double, x); }
inline __m512 _mm512_set1_ps(float x) { return HALFULP_EACH_LANE(float, x); }
inline __m512i _mm512_set1_epi64(int64_t x) { return __m512i(HALFULP_EACH_LANE(int64_t, x)); }
inline __m512i _mm512_set1_epi32(int32_t x) { return __m512i(HALFULP_EACH_LANE(int32_t, x)); }
inline __m512d _mm512_loadu_pd(const double* from) { return HALFULP_EACH_LANE(double, from[i]); }
inline __m512d _mm512_cvtps_pd(__m256 x) { return HALFULP_EACH_LANE(double, static_cast<double>(x[i])); }
inline __m256 _mm512_cvtpd_ps(__m512d x) {
  return _mm256_set_m128(_mm256_cvtpd_ps(__m256d{x[4], x[5], x[6], x[7]}),
                         _mm256_cvtpd_ps(__m256d{x[0], x[1], x[2], x[3]}));
}

inline __m512d _mm512_fmadd_pd(__m512d a, __m512d b, __m512d c) {
  return HALFULP_EACH_LANE(double, builtin::fma(a[i], b[i], c[i]));
}
inline __m512 _mm512_fmadd_ps(__m512 a, __m512 b, __m512 c) {
  return HALFULP_EACH_LANE(float, builtin::fma(a[i], b[i], c[i]));
}
// To nearest, and with no flag.
inline __m512d _mm512_fmadd_round_pd(__m512d a, __m512d b, __m512d c, int /*rounding*/) {
  const unsigned state = _mm_getcsr();
  _mm_setcsr(state & ~_MM_ROUND_MASK);
  HALFULP_FORGET("m", a);
  __m512d result = _mm512_fmadd_pd(a, b, c);
  HALFULP_FORGET("m", result);
  _mm_setcsr(state);
  return result;
}
inline __m512d _mm512_sqrt_pd(__m512d x) { return HALFULP_EACH_LANE(double, builtin::sqrt(x[i])); }
inline __m512 _mm512_sqrt_ps(__m512 x) { return HALFULP_EACH_LANE(float, builtin::sqrt(x[i])); }
inline __m512d _mm512_min_pd(__m512d a, __m512d b) { return HALFULP_EACH_LANE(double, smaller(a[i], b[i])); }
inline __m512d _mm512_max_pd(__m512d a, __m512d b) { return HALFULP_EACH_LANE(double, larger(a[i], b[i])); }

// As logb does, it gives no number for a zero, an infinity or a NaN.
inline __m512d _mm512_getexp_pd(__m512d x) {
  const auto logb = [](double v) {
    const uint64_t field = as_bits(v) >> 52;
    if (field == 0) return v == 0 ? -kInfinity : exponent_of(v * 0x1p64) - 64;
    return field == 0x7ff ? v + v : exponent_of(v);
  };
  return HALFULP_EACH_LANE(double, logb(magnitude(x[i])));
}
// These two are for normal numbers.
// A macro, since its enums would make a call find the real one. It gives [1, 2), without the sign.
#define _mm512_getmant_pd(x, interval, sign) emulated_getmant(x)
inline __m512d emulated_getmant(__m512d x) {
  return HALFULP_EACH_LANE(double, as_real((as_bits(x[i]) & Layout<double>::kFraction) | Layout<double>::kOne));
}
inline __m512d _mm512_scalef_pd(__m512d x, __m512d power) {
  const auto floor = [](double v) {
    return static_cast<int64_t>(v) - (static_cast<double>(static_cast<int64_t>(v)) > v ? 1 : 0);
  };
  return HALFULP_EACH_LANE(double, as_real(as_bits(x[i]) + (static_cast<uint64_t>(floor(power[i])) << 52)));
}

inline __mmask8 _mm512_cmp_pd_mask(__m512d a, __m512d b, int predicate) { return emulation::compare(a, b, predicate); }
inline __mmask16 _mm512_cmp_ps_mask(__m512 a, __m512 b, int predicate) { return emulation::compare(a, b, predicate); }
inline __mmask8 _mm512_testn_epi64_mask(__m512i a, __m512i b) { return HALFULP_EACH_BIT(8, (a[i] & b[i]) == 0); }
inline __mmask16 _mm512_testn_epi32_mask(__m512i a, __m512i b) {
  return HALFULP_EACH_BIT(16, HALFULP_UINT(a & b) == 0);
}
inline __mmask16 _mm512_movepi32_mask(__m512i x) { return HALFULP_EACH_BIT(16, HALFULP_UINT(x) >> 31 != 0); }
inline __mmask16 _mm512_cmpgt_epu32_mask(__m512i a, __m512i b) {
  return HALFULP_EACH_BIT(16, HALFULP_UINT(a) > HALFULP_UINT(b));
}
inline __m512d _mm512_mask_blend_pd(__mmask8 mask, __m512d no, __m512d yes) {
  return HALFULP_EACH_LANE(double, (mask >> i & 1) != 0 ? yes[i] : no[i]);
}
inline __m512 _mm512_mask_blend_ps(__mmask16 mask, __m512 no, __m512 yes) {
  return HALFULP_EACH_LANE(float, (mask >> i & 1) != 0 ? yes[i] : no[i]);
}

inline __m512i _mm512_mul_epu32(__m512i a, __m512i b) {
  return __m512i(HALFULP_EACH_LANE(uint64_t, uint64_t{static_cast<uint32_t>(a[i])} * static_cast<uint32_t>(b[i])));
}
inline __m512i _mm512_lzcnt_epi32(__m512i x) {
  return __m512i(HALFULP_EACH_LANE(uint32_t, HALFULP_UINT(x) == 0 ? 32 : leading_zeros(HALFULP_UINT(x))));
}

inline __m512d _mm512_permutex2var_pd(__m512d first, __m512i index, __m512d second) {
  return HALFULP_EACH_LANE(double, ((index[i] & 8) == 0 ? first : second)[index[i] & 7]);
}
inline __m512i _mm512_permutexvar_epi64(__m512i index, __m512i x) {
  return __m512i(HALFULP_EACH_LANE(int64_t, x[index[i] & 7]));
}
inline __m512 _mm512_permutexvar_ps(__m512i index, __m512 x) {
  return HALFULP_EACH_LANE(float, x[HALFULP_UINT(index) & 15]);
}
inline __m512 _mm512_broadcast_f32x8(__m256 x) { return HALFULP_EACH_LANE(float, x[i % 8]); }
inline __m512 _mm512_shuffle_ps(__m512 a, __m512 b, int picks) {
  return __m512(
      HALFULP_EACH_LANE(uint32_t, emulation::Lanes<uint32_t>(i % 4 < 2 ? a : b)[i / 4 * 4 + (picks >> i % 4 * 2 & 3)]));
}
inline __m512i _mm512_unpacklo_epi32(__m512i a, __m512i b) { return emulation::interleave(a, b, 0); }
inline __m512i _mm512_unpackhi_epi32(__m512i a, __m512i b) { return emulation::interleave(a, b, 2); }

}  // namespace halfulp::detail::inline HALFULP_TARGET
