// This code is compiled once per instruction set. Each copy lives in its own namespace, so that the linker cannot
// hand an AVX-512 copy of an inline function to a caller that runs on any CPU. For the same reason it calls no
// inline function of the standard library.
#pragma once

#include <cstddef>
#include <cstdint>

#if defined(HALFULP_TARGET_AVX512)
#define HALFULP_TARGET avx512
#elif defined(HALFULP_TARGET_AVX2)
#define HALFULP_TARGET avx2
#else
#define HALFULP_TARGET baseline
#endif

#define HALFULP_INLINE __attribute__((always_inline)) inline
