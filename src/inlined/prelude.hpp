// The start of each header of <halfulp/inline.hpp>, which cmake/inline_headers.cmake writes. What follows it is inside
// an unnamed namespace, so that each file of a program has its own copy of the code, compiled with its own flags. So
// all that the code includes from elsewhere has to be included here first.
#pragma once

#if !defined(__GNUC__) || defined(_MSC_VER)
#error "<halfulp/inline.hpp> needs GCC or Clang, or nvcc with one of them: with another compiler, link the library"
#elif __cplusplus < 202002L
#error "<halfulp/inline.hpp> needs C++20: add -std=c++20"
#endif
#include "simd/arithmetic_rules.hpp"

#define HALFULP_HEADER_ONLY
#define HALFULP_LIBRARY_CODE
// The tests define HALFULP_ON_GPU themselves, to run a GPU's configuration of the source on a CPU.
#if defined(__CUDA_ARCH__)
#define HALFULP_ON_GPU
#endif
#if defined(__CUDACC__) || defined(HALFULP_ON_GPU)
#define HALFULP_SCALAR_ONLY
#elif defined(__x86_64__) && defined(__AVX2__) && defined(__FMA__)
#include <immintrin.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif
#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

#include <halfulp/halfulp.h>

#include <cfenv>
#include <climits>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <halfulp/sincos_result.hpp>
#include <initializer_list>
#include <limits>
#include <type_traits>
#include <utility>

// These go around the code. Clang has no macro for some of the flags that arithmetic_rules.hpp refuses, but can undo
// them.
#if defined(__clang__) && !defined(__CUDACC__) && (defined(__SSE2__) || (defined(__aarch64__) && __clang_major__ >= 16))
#define HALFULP_INLINED_BEGIN                                             \
  _Pragma("float_control(precise, on, push)") namespace halfulp_inlined { \
    namespace {
#define HALFULP_INLINED_END \
  }                         \
  }                         \
  _Pragma("float_control(pop)")
#else
#define HALFULP_INLINED_BEGIN \
  namespace halfulp_inlined { \
  namespace {
#define HALFULP_INLINED_END \
  }                         \
  }
#endif
