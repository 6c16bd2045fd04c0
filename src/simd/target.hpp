// Says what the instruction set being compiled for has. Nothing else asks which one it is.
//
// The library is compiled once per instruction set. Each copy lives in its own namespace, so that the linker cannot
// hand an AVX-512 copy of an inline function to a caller that runs on any CPU. For the same reason it calls no
// inline function of the standard library.
#pragma once

#include "simd/compiler.hpp"

#if defined(HALFULP_ISO) && !defined(HALFULP_SCALAR_ONLY)
#define HALFULP_SCALAR_ONLY
#endif

// HALFULP_TARGET_NAME names the copy, and HALFULP_TARGET_LANES the header of its primitives. AVX-512 shares the scalar
// code of AVX2. The baseline copy defines the public names.
#if defined(HALFULP_HEADER_ONLY)
// The user's flags choose the one target.
#define HALFULP_TARGET_NAME chosen
#define HALFULP_HAS_SCALAR_CODE
#if defined(HALFULP_SCALAR_ONLY)
#define HALFULP_TARGET_LANES "simd/portable.hpp"
#elif defined(HALFULP_EMULATE_AVX512) || \
    (defined(__AVX512DQ__) && defined(__AVX512CD__) && defined(__AVX512VL__) && defined(__FMA__))
#define HALFULP_TARGET_LANES "simd/avx512.hpp"
#define HALFULP_HAS_VECTOR_CODE
#elif defined(__x86_64__) && defined(__AVX2__) && defined(__FMA__)
#define HALFULP_TARGET_LANES "simd/avx2.hpp"
#define HALFULP_HAS_VECTOR_CODE
#elif defined(__aarch64__) && !defined(__AARCH64EB__)
#define HALFULP_TARGET_LANES "simd/neon.hpp"
#define HALFULP_HAS_VECTOR_CODE
#else
#define HALFULP_TARGET_LANES "simd/portable.hpp"
#endif
#elif defined(HALFULP_TARGET_AVX512)
#define HALFULP_TARGET_NAME avx512
#define HALFULP_TARGET_LANES "simd/avx512.hpp"
#define HALFULP_NARROWER_TARGET avx2
#define HALFULP_HAS_VECTOR_CODE
#elif defined(HALFULP_TARGET_AVX2)
#define HALFULP_TARGET_NAME avx2
#define HALFULP_TARGET_LANES "simd/avx2.hpp"
#define HALFULP_HAS_SCALAR_CODE
#define HALFULP_HAS_VECTOR_CODE
#else
#define HALFULP_TARGET_NAME baseline
#define HALFULP_HAS_SCALAR_CODE
#define HALFULP_HAS_PUBLIC_NAMES
#if defined(__aarch64__) && !defined(__AARCH64EB__) && !defined(HALFULP_SCALAR_ONLY)
#define HALFULP_TARGET_LANES "simd/neon.hpp"
#define HALFULP_HAS_VECTOR_CODE
#elif defined(__wasm_simd128__) && !defined(HALFULP_SCALAR_ONLY)
#define HALFULP_TARGET_LANES "simd/simd128.hpp"
#define HALFULP_HAS_VECTOR_CODE
#else
#define HALFULP_TARGET_LANES "simd/portable.hpp"
#endif
#endif

// Where the hardware has no fused operation, the library does without (HALFULP_LIBRARY_CODE), and the tools emulate it.
#if defined(HALFULP_LIBRARY_CODE) && !defined(HALFULP_UNFUSED) && !defined(__FP_FAST_FMA) && !defined(__FMA__) && \
    !defined(__ARM_FEATURE_FMA) && !defined(_M_ARM64) && !(defined(_MSC_VER) && defined(__AVX2__)) &&             \
    !defined(__riscv_d) && !defined(__s390x__) && !defined(__powerpc64__) && !defined(HALFULP_ON_GPU)
#define HALFULP_UNFUSED
#endif
// The namespace.
#if defined(HALFULP_UNFUSED)
#define HALFULP_TARGET HALFULP_TARGET_NAME::inline unfused
#else
#define HALFULP_TARGET HALFULP_TARGET_NAME
#endif
// That of the scalar code that this target uses, as it is opened and as it is named.
#if defined(HALFULP_NARROWER_TARGET)
#define HALFULP_SCALAR_TARGET HALFULP_NARROWER_TARGET
#define HALFULP_SCALAR_TARGET_NAME HALFULP_NARROWER_TARGET
#else
#define HALFULP_SCALAR_TARGET HALFULP_TARGET
#define HALFULP_SCALAR_TARGET_NAME HALFULP_TARGET_NAME
#endif
#if defined(HALFULP_LIBRARY_CODE) && defined(HALFULP_HAS_PUBLIC_NAMES)
#define HALFULP_BASELINE HALFULP_TARGET
#else
#define HALFULP_BASELINE baseline
#endif

// HALFULP_EACH_TARGET(X, ...) expands X(namespace, ...) for each copy on this architecture.
// HALFULP_BY_ISA(scalar, name) lists `scalar` and the address of each back end's `name`, in the order of Isa.
// HALFULP_BEST_SCALAR(name) is the copy of a scalar function that suits this CPU.
#if defined(__x86_64__) && !defined(HALFULP_SCALAR_ONLY)
#define HALFULP_X86
#define HALFULP_EACH_TARGET(X, ...) X(HALFULP_BASELINE, __VA_ARGS__) X(avx2, __VA_ARGS__) X(avx512, __VA_ARGS__)
#if defined(HALFULP_WITHOUT_AVX512)
#define HALFULP_BY_ISA(scalar, name) scalar, &avx2::name, nullptr, nullptr
#else
#define HALFULP_BY_ISA(scalar, name) scalar, &avx2::name, &avx512::name, nullptr
#endif
#define HALFULP_BEST_SCALAR(name) (cpu_runs(kAvx2) ? avx2::name : baseline::name)
#else
#define HALFULP_EACH_TARGET(X, ...) X(HALFULP_BASELINE, __VA_ARGS__)
#define HALFULP_BEST_SCALAR(name) baseline::name
#if defined(HALFULP_HAS_VECTOR_CODE)
#define HALFULP_BY_ISA(scalar, name) scalar, nullptr, nullptr, &baseline::name
#else
#define HALFULP_BY_ISA(scalar, name) scalar, nullptr, nullptr, nullptr
#endif
#endif

#if defined(__wasm__)
#define HALFULP_NAME_OF_LAST_ISA "simd128"
#else
#define HALFULP_NAME_OF_LAST_ISA "neon"
#endif

#include <climits>  // defines __GLIBC__
#if defined(HALFULP_X86) && defined(__GLIBC__)
#define HALFULP_LOADER_CHOOSES
#endif

namespace halfulp::detail::inline HALFULP_TARGET {

#if defined(HALFULP_UNFUSED)
inline constexpr bool kFuses = false;
#else
inline constexpr bool kFuses = true;
#endif

// Whether a conversion between float and double surely keeps the sign and the payload of a NaN.
#if (defined(__x86_64__) || defined(__i386__) || defined(_M_X64) || defined(__aarch64__) || defined(__s390x__)) && \
    !defined(HALFULP_ON_GPU)
inline constexpr bool kConvertsNans = true;
#else
inline constexpr bool kConvertsNans = false;
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET
