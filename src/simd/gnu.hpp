// compiler.hpp with the extensions of GCC and Clang. Everything is always inlined, so every instruction set may share
// it.
#pragma once

#define HALFULP_INLINE __attribute__((always_inline)) inline
#define HALFULP_INLINE_LAMBDA __attribute__((always_inline))
#define HALFULP_NOINLINE __attribute__((noinline))
#define HALFULP_COLD __attribute__((noinline, cold))
#define HALFULP_CACHE_ALIGNED __attribute__((aligned(64)))
#define HALFULP_PRAGMA(text) _Pragma(#text)
#define HALFULP_UNROLL(count) HALFULP_PRAGMA(GCC unroll count)
// For code that the loader runs before relocations, thread-local storage, sanitizers and profilers are ready. It may
// call nothing but other such code, since even an inlined function brings its instrumentation along.
#if __has_attribute(disable_sanitizer_instrumentation)
#define HALFULP_UNSANITIZED                         \
  __attribute__((disable_sanitizer_instrumentation, \
                 no_sanitize("address", "thread", "memory", "undefined", "coverage")))
#elif __has_attribute(no_sanitize_coverage)
#define HALFULP_UNSANITIZED __attribute__((no_sanitize("address", "thread", "undefined"), no_sanitize_coverage))
#else
#define HALFULP_UNSANITIZED __attribute__((no_sanitize("address", "thread", "undefined")))
#endif
#define HALFULP_EARLY \
  HALFULP_UNSANITIZED __attribute__((no_stack_protector, no_instrument_function, no_profile_instrument_function))
#define HALFULP_RESOLVED_BY(resolver) __attribute__((ifunc(#resolver)))
#define HALFULP_WEAK __attribute__((weak))
#define HALFULP_QUOTED(text) #text
#define HALFULP_PREFIXED(prefix, symbol) HALFULP_QUOTED(prefix) #symbol
// The name that the linker sees.
#define HALFULP_LINKED_AS(symbol) asm(HALFULP_PREFIXED(__USER_LABEL_PREFIX__, symbol))
#define HALFULP_ALIAS_OF(symbol) __attribute__((alias(#symbol)))
#if defined(__aarch64__)
#define HALFULP_VECTOR_CALL __attribute__((aarch64_vector_pcs))
#else
#define HALFULP_VECTOR_CALL
#endif
#if defined(_WIN32)
#define HALFULP_HIDDEN
#else
#define HALFULP_HIDDEN __attribute__((visibility("hidden")))
#endif
#define HALFULP_SHUFFLE __builtin_shufflevector
#define HALFULP_CONVERT __builtin_convertvector
#if defined(__wasm__)
// It has no modes or flags, so nothing needs to happen at run time.
#define HALFULP_FORGET(constraint, variable) static_cast<void>(variable)
#define HALFULP_SPILL(array) static_cast<void>(array)
#else
// Makes the optimiser forget what it knows of a variable, which lives where the constraint says.
#define HALFULP_FORGET(constraint, variable) asm volatile("" : "+" constraint(variable))
// Makes it read an array back from memory.
#define HALFULP_SPILL(array) asm("" : "+m"(array))
#endif

namespace halfulp::detail {

inline constexpr double kInfinity = __builtin_inf();

// Elements of type T in so many bytes, with C++'s operators acting lane by lane.
template <class T, size_t Bytes>
struct Packed {
  typedef T Type __attribute__((vector_size(Bytes)));
};

template <class To, class From>
HALFULP_INLINE constexpr To same_bits(From from) {
  return __builtin_bit_cast(To, from);
}
HALFULP_INLINE void copy_bytes(void* to, const void* from, size_t count) { __builtin_memcpy(to, from, count); }

// Unlike [[likely]], these hints survive inlining and a tail call.
HALFULP_INLINE bool usually(bool condition) { return __builtin_expect(condition, true); }
HALFULP_INLINE bool seldom(bool condition) { return __builtin_expect(condition, false); }
// Whether the optimiser has found that x is this constant.
HALFULP_INLINE bool is_known_to_be(double x, double constant) { return __builtin_constant_p(x) && x == constant; }
HALFULP_INLINE void assume(bool fact) {
  if (!fact) __builtin_unreachable();
}

using SharedInt = int;
HALFULP_INLINE int load_shared(const int& variable) { return __atomic_load_n(&variable, __ATOMIC_RELAXED); }
HALFULP_INLINE void store_shared(int& variable, int value) { __atomic_store_n(&variable, value, __ATOMIC_RELAXED); }

// The operations of <bit> and <cmath>, with no call to an inline function of the standard library.
namespace builtin {

HALFULP_INLINE constexpr int leading_zeros(uint32_t nonzero) { return __builtin_clz(nonzero); }
HALFULP_INLINE constexpr int leading_zeros(uint64_t nonzero) { return __builtin_clzll(nonzero); }
HALFULP_INLINE constexpr int trailing_zeros(uint32_t nonzero) { return __builtin_ctz(nonzero); }
HALFULP_INLINE constexpr int trailing_zeros(uint64_t nonzero) { return __builtin_ctzll(nonzero); }
HALFULP_INLINE constexpr int set_bits(uint64_t word) { return __builtin_popcountll(word); }

HALFULP_INLINE double fma(double a, double b, double c) { return __builtin_fma(a, b, c); }
HALFULP_INLINE float fma(float a, float b, float c) { return __builtin_fmaf(a, b, c); }
HALFULP_INLINE double sqrt(double x) { return __builtin_sqrt(x); }
HALFULP_INLINE float sqrt(float x) { return __builtin_sqrtf(x); }
HALFULP_INLINE double fabs(double x) { return __builtin_fabs(x); }
HALFULP_INLINE double copysign(double x, double sign) { return __builtin_copysign(x, sign); }
HALFULP_INLINE bool islessgreater(double a, double b) { return __builtin_islessgreater(a, b); }
HALFULP_INLINE bool isless(double a, double b) { return __builtin_isless(a, b); }
HALFULP_INLINE bool isnan(double x) { return __builtin_isnan(x) != 0; }

// WebAssembly would call a function for the product.
#if defined(__SIZEOF_INT128__) && !defined(__wasm__)
#define HALFULP_HAS_WIDE_PRODUCT
__extension__ using Wide = unsigned __int128;
#endif

}  // namespace builtin
}  // namespace halfulp::detail
