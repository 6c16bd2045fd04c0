// Included before a generated header, this runs its AVX-512 code on AVX2, with each intrinsic as plain vectors.
#include <immintrin.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#define LANEWISE(Type, count, value)                       \
  ({                                                       \
    Type lanes_;                                           \
    for (int l = 0; l < (count); ++l) lanes_[l] = (value); \
    lanes_;                                                \
  })
typedef int32_t Ints __attribute__((vector_size(64)));
typedef uint32_t Words __attribute__((vector_size(64)));

#undef _mm512_shuffle_ps
#define _mm512_set1_pd(x) LANEWISE(__m512d, 8, x)
#define _mm512_set1_epi32(x) LANEWISE(Ints, 16, x)
#define _mm512_loadu_ps(from) LANEWISE(__m512, 16, (from)[l])
#define _mm512_storeu_pd(to, x) memcpy(to, &(x), 64)
#define _mm512_fmadd_pd(a, b, c) LANEWISE(__m512d, 8, __builtin_fma((a)[l], (b)[l], (c)[l]))
#define _mm512_maskz_sqrt_pd(mask, x) LANEWISE(__m512d, 8, sqrt((x)[l]))
#define _mm512_maskz_max_pd(mask, a, b) LANEWISE(__m512d, 8, (a)[l] > (b)[l] ? (a)[l] : (b)[l])
#define _mm512_maskz_cvtps_pd(mask, x) __builtin_convertvector(x, __m512d)
#define _mm512_maskz_cvtpd_ps(mask, x) __builtin_convertvector(x, __m256)
#define _mm512_shuffle_ps(a, b, picks) \
  LANEWISE(Words, 16, ((Words)(l % 4 < 2 ? (a) : (b)))[l / 4 * 4 + ((picks) >> l % 4 * 2 & 3)])
#define EXTREME(Type, a, sign, b) \
  LANEWISE(Type, 16, ((Type)(a))[l] sign((Type)(b))[l] ? ((Type)(a))[l] : ((Type)(b))[l])
#define _mm512_maskz_max_epi32(mask, a, b) EXTREME(Ints, a, >, b)
#define _mm512_maskz_min_epi32(mask, a, b) EXTREME(Ints, a, <, b)
#define _mm512_maskz_max_epu32(mask, a, b) EXTREME(Words, a, >, b)
#define _mm512_test_epi32_mask(a, b)              \
  ({                                              \
    const __m512i both_ = (a) & (b), none_ = {0}; \
    memcmp(&both_, &none_, 64);                   \
  })

#define target(extensions) unused
#define __asm__(...)
#define __builtin_cpu_supports(extension) 1
