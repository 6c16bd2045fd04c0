// Says what the instruction set being compiled for has. Nothing else asks which one it is.
//
// The library is compiled once per instruction set. Each copy lives in its own namespace, so that the linker cannot
// hand an AVX-512 copy of an inline function to a caller that runs on any CPU. For the same reason it calls no
// inline function of the standard library.
#pragma once

#include "simd/compiler.hpp"

// HALFULP_TARGET is the namespace and HALFULP_TARGET_LANES the header of its primitives. AVX-512 shares the scalar
// code of AVX2. The baseline copy defines the public names.
#if defined(HALFULP_TARGET_AVX512)
#define HALFULP_TARGET avx512
#define HALFULP_TARGET_LANES "simd/avx512.hpp"
#define HALFULP_HAS_VECTOR_CODE
#elif defined(HALFULP_TARGET_AVX2)
#define HALFULP_TARGET avx2
#define HALFULP_TARGET_LANES "simd/avx2.hpp"
#define HALFULP_HAS_SCALAR_CODE
#define HALFULP_HAS_VECTOR_CODE
#elif defined(__aarch64__)
#define HALFULP_TARGET baseline
#define HALFULP_TARGET_LANES "simd/neon.hpp"
#define HALFULP_HAS_SCALAR_CODE
#define HALFULP_HAS_VECTOR_CODE
#define HALFULP_HAS_PUBLIC_NAMES
#else
#define HALFULP_TARGET baseline
#define HALFULP_TARGET_LANES "simd/portable.hpp"
#define HALFULP_HAS_SCALAR_CODE
#define HALFULP_HAS_PUBLIC_NAMES
#endif

// HALFULP_EACH_TARGET(X, ...) expands X(namespace, ...) for each copy on this architecture.
// HALFULP_BY_ISA(scalar, name) lists `scalar` and the address of each back end's `name`, in the order of Isa.
// HALFULP_BEST_SCALAR(name) is the copy of a scalar function that suits this CPU.
#if defined(__x86_64__)
#define HALFULP_X86
#define HALFULP_EACH_TARGET(X, ...) X(baseline, __VA_ARGS__) X(avx2, __VA_ARGS__) X(avx512, __VA_ARGS__)
#define HALFULP_BY_ISA(scalar, name) scalar, &avx2::name, &avx512::name, nullptr
#define HALFULP_BEST_SCALAR(name) (cpu_runs(kAvx2) ? avx2::name : baseline::name)
#elif defined(__aarch64__)
#define HALFULP_NEON
#define HALFULP_EACH_TARGET(X, ...) X(baseline, __VA_ARGS__)
#define HALFULP_BY_ISA(scalar, name) scalar, nullptr, nullptr, &baseline::name
#define HALFULP_BEST_SCALAR(name) baseline::name
#else
#define HALFULP_EACH_TARGET(X, ...) X(baseline, __VA_ARGS__)
#define HALFULP_BY_ISA(scalar, name) scalar, nullptr, nullptr, nullptr
#define HALFULP_BEST_SCALAR(name) baseline::name
#endif

#include <climits>  // defines __GLIBC__
#if defined(HALFULP_X86) && defined(__GLIBC__)
#define HALFULP_LOADER_CHOOSES
#endif
