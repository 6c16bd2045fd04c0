// The hardware's conversions between binary16 in memory and float lanes, where HALFULP_HAS_HALVES is defined. They
// round to nearest.
#pragma once

#include "simd/lanes.hpp"

#if defined(__F16C__) && (defined(HALFULP_TARGET_AVX2) || (defined(HALFULP_TARGET_AVX512) && defined(__AVX512F__)))
#define HALFULP_HAS_HALVES

namespace halfulp::detail::inline HALFULP_TARGET {

#if defined(HALFULP_TARGET_AVX2)
HALFULP_INLINE Floats load_halves(const void* x) { return _mm256_cvtph_ps(load<__m128i>(x)); }
HALFULP_INLINE void store_halves(void* y, Floats x) { store(y, _mm256_cvtps_ph(x, _MM_FROUND_TO_NEAREST_INT)); }
#else
HALFULP_INLINE Floats load_halves(const void* x) { return _mm512_cvtph_ps(load<__m256i>(x)); }
HALFULP_INLINE void store_halves(void* y, Floats x) { store(y, _mm512_cvtps_ph(x, _MM_FROUND_TO_NEAREST_INT)); }
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET
#endif
