// compiler.hpp for <halfulp/inline.hpp>, under GCC, Clang and nvcc. gnu.hpp says what most of the words are for. The
// others are:
//
//   HALFULP_ANYWHERE          marks a function that may run at compile time and on a GPU, as HALFULP_INLINE ones may;
//   HALFULP_ON_DEVICE         adds the GPU to a function that is constexpr already;
//   HALFULP_INLINE_ON_CPU     is for a function that can do neither, such as one on vectors;
//   HALFULP_AT_COMPILE_TIME   tells which it is;
//   HALFULP_PRODUCT(a, b)     is a * b, wherever a fast path goes on to add it. No compiler can fuse the two then;
//   HALFULP_ADDEND(x)         does the same from the other side, for an x that may be a product;
//   HALFULP_CAST(Type, x)     converts between float and double, and keeps subnormals whatever nvcc's flags are;
//   HALFULP_MEMBER_TABLE(x)   is an array of doubles that is a static member, or for a GPU a copy that it can read;
//   HALFULP_COMPILED_ONCE     is around the explicit instantiations, which a header has no use for.
#pragma once

#if defined(__CUDACC__)
#define HALFULP_ON_DEVICE __host__ __device__
#else
#define HALFULP_ON_DEVICE
#endif
#if defined(__CUDA_ARCH__)
// Device code can read only the tables that are marked as its own.
#define HALFULP_TABLE __device__ constexpr
#define HALFULP_ANYWHERE HALFULP_NOINLINE
#define HALFULP_MEMBER_TABLE(array) halfulp::detail::kCopyOf<array>.at
#define HALFULP_UNROLL(count) HALFULP_PRAGMA(unroll count)
#else
#define HALFULP_MEMBER_TABLE(array) array
#define HALFULP_TABLE constexpr
#define HALFULP_ANYWHERE HALFULP_ON_DEVICE constexpr
#if defined(__CUDACC__)
#define HALFULP_UNROLL(count)
#else
#define HALFULP_UNROLL(count) HALFULP_PRAGMA(GCC unroll count)
#endif
#endif

#define HALFULP_INLINE_ON_CPU __attribute__((always_inline)) inline
#define HALFULP_INLINE __attribute__((always_inline)) HALFULP_ON_DEVICE constexpr
#define HALFULP_INLINE_LAMBDA __attribute__((always_inline))
#define HALFULP_NOINLINE __attribute__((noinline)) HALFULP_ON_DEVICE constexpr
#define HALFULP_COLD __attribute__((cold)) HALFULP_NOINLINE
#define HALFULP_PRAGMA(text) _Pragma(#text)
#define HALFULP_AT_COMPILE_TIME __builtin_is_constant_evaluated()
#define HALFULP_PRODUCT(a, b) halfulp::detail::unfusable_product(a, b)
#define HALFULP_ADDEND(x) halfulp::detail::hidden(x)
#define HALFULP_CAST(Type, x) halfulp::detail::converted<Type>(x)
#define HALFULP_COMPILED_ONCE(...)

#if defined(__CUDA_ARCH__)
#define HALFULP_FORGET(constraint, variable) variable = halfulp::detail::hidden(variable)
#define HALFULP_SPILL(array) static_cast<void>(array)
#elif defined(__wasm__)
#define HALFULP_FORGET(constraint, variable) static_cast<void>(variable)
#define HALFULP_SPILL(array) static_cast<void>(array)
#else
#define HALFULP_FORGET(constraint, variable) \
  if (!HALFULP_AT_COMPILE_TIME) asm volatile("" : "+" constraint(variable))
#define HALFULP_SPILL(array) asm("" : "+m"(array))
#endif
// The constraint for a register of numbers.
#if defined(__SSE2__) && !defined(HALFULP_EMULATE_AVX512)
#define HALFULP_REGISTER "v"
#elif defined(__aarch64__)
#define HALFULP_REGISTER "w"
#else
#define HALFULP_REGISTER "m"
#endif

#if defined(__CUDACC__)
#include "simd/declared_vectors.hpp"
#else
#define HALFULP_SHUFFLE __builtin_shufflevector
#define HALFULP_CONVERT __builtin_convertvector
namespace halfulp::detail {
template <class T, size_t Bytes>
struct Packed {
  typedef T Type __attribute__((vector_size(Bytes)));
};
}
#endif

namespace halfulp::detail {

template <class To, class From>
HALFULP_INLINE To same_bits(From from) {
  return __builtin_bit_cast(To, from);
}
HALFULP_INLINE_ON_CPU HALFULP_ON_DEVICE void copy_bytes(void* to, const void* from, size_t count) {
  __builtin_memcpy(to, from, count);
}

template <size_t Size>
struct TableCopy {
  alignas(16) double at[Size] = {};

  explicit constexpr TableCopy(const double (&table)[Size]) {
    for (size_t i = 0; i < Size; ++i) at[i] = table[i];
  }
};
template <auto& Table>
HALFULP_TABLE TableCopy<sizeof Table / sizeof(double)> kCopyOf(Table);

inline constexpr double kInfinity = same_bits<double>(uint64_t{0x7ff} << 52);

HALFULP_INLINE bool usually(bool condition) { return __builtin_expect(condition, true); }
HALFULP_INLINE bool seldom(bool condition) { return __builtin_expect(condition, false); }
HALFULP_INLINE bool is_known_to_be([[maybe_unused]] double x, [[maybe_unused]] double constant) {
#if defined(__CUDACC__)
  return false;
#else
  return !HALFULP_AT_COMPILE_TIME && __builtin_constant_p(x) && x == constant;
#endif
}
HALFULP_INLINE void assume(bool /*fact*/) {}

// x, of which the compiler no longer knows where it comes from.
template <class V>
HALFULP_INLINE V hidden(V x) {
  if (HALFULP_AT_COMPILE_TIME) return x;
  if constexpr (requires { x.second; }) {
    return {hidden(x.first), hidden(x.second)};
  } else {
#if defined(__CUDA_ARCH__)
    // The assembler looks through a move. It does not know that this size is below 2^31.
    if constexpr (std::is_same_v<V, double>) {
      uint32_t size = 0;
      asm("mov.u32 %0, %%dynamic_smem_size;" : "=r"(size));
      x = same_bits<double>(same_bits<uint64_t>(x) ^ size >> 31);
    }
#elif !defined(__wasm__)
    asm("" : "+" HALFULP_REGISTER(x));
#endif
    return x;
  }
}
template <class A, class B>
HALFULP_INLINE auto unfusable_product(A a, B b) {
  auto product = a * b;
  if (HALFULP_AT_COMPILE_TIME) return product;
#if defined(__CUDA_ARCH__)
  // The assembler fuses too, but not an operation that names its rounding.
  if constexpr (std::is_same_v<decltype(product), double>)
    asm("mul.rn.f64 %0, %1, %2;" : "=d"(product) : "d"(static_cast<double>(a)), "d"(static_cast<double>(b)));
  return product;
#else
  return hidden(product);
#endif
}

template <class To, class From>
HALFULP_INLINE To converted(From x) {
#if defined(__CUDA_ARCH__)
  if (To y = 0; !HALFULP_AT_COMPILE_TIME) {
    if constexpr (std::is_same_v<From, float> && std::is_same_v<To, double>) {
      asm("cvt.f64.f32 %0, %1;" : "=d"(y) : "f"(x));
      return y;
    } else if constexpr (std::is_same_v<From, double> && std::is_same_v<To, float>) {
      asm("cvt.rn.f32.f64 %0, %1;" : "=f"(y) : "d"(x));
      return y;
    }
  }
#endif
  return static_cast<To>(x);
}

namespace builtin {

HALFULP_INLINE int leading_zeros(uint64_t nonzero) {
#if defined(__CUDA_ARCH__)
  if (!HALFULP_AT_COMPILE_TIME) return __clzll(static_cast<long long>(nonzero));
  int zeros = 0;
  while (nonzero << zeros >> 63 == 0) ++zeros;
  return zeros;
#else
  return __builtin_clzll(nonzero);
#endif
}
HALFULP_INLINE int leading_zeros(uint32_t nonzero) { return leading_zeros(uint64_t{nonzero}) - 32; }
HALFULP_INLINE int trailing_zeros(uint64_t nonzero) { return 63 - leading_zeros(nonzero & (0 - nonzero)); }
HALFULP_INLINE int trailing_zeros(uint32_t nonzero) { return trailing_zeros(uint64_t{nonzero}); }
HALFULP_INLINE_ON_CPU int set_bits(uint64_t word) { return __builtin_popcountll(word); }

// by_integers.hpp defines these two.
HALFULP_ANYWHERE double fma_by_integers(double a, double b, double c);
HALFULP_ANYWHERE double sqrt_by_integers(double x);

HALFULP_INLINE double fma(double a, double b, double c) {
  if (HALFULP_AT_COMPILE_TIME) return fma_by_integers(a, b, c);
#if defined(__CUDA_ARCH__)
  // So that it can be told from one that the compiler has made.
  double y = 0;
  asm("fma.rn.f64 %0, %1, %2, %3;" : "=d"(y) : "d"(a), "d"(b), "d"(c));
  return y;
#else
  return __builtin_fma(a, b, c);
#endif
}
HALFULP_INLINE double sqrt(double x) {
  if (HALFULP_AT_COMPILE_TIME) return sqrt_by_integers(x);
#if defined(__CUDA_ARCH__)
  return __dsqrt_rn(x);
#else
  return __builtin_sqrt(x);
#endif
}
HALFULP_INLINE_ON_CPU float fma(float a, float b, float c) { return __builtin_fmaf(a, b, c); }
HALFULP_INLINE_ON_CPU float sqrt(float x) { return __builtin_sqrtf(x); }

HALFULP_INLINE double copysign(double x, double sign) {
#if defined(__CUDACC__)
  return same_bits<double>(same_bits<uint64_t>(x) << 1 >> 1 | same_bits<uint64_t>(sign) >> 63 << 63);
#else
  return __builtin_copysign(x, sign);
#endif
}
HALFULP_INLINE double fabs(double x) {
#if defined(__CUDACC__)
  return copysign(x, 0);
#else
  return __builtin_fabs(x);
#endif
}
// No flags are promised here.
HALFULP_INLINE bool islessgreater(double a, double b) { return a < b || a > b; }
HALFULP_INLINE bool isless(double a, double b) { return a < b; }
HALFULP_INLINE bool isnan(double x) { return x != x; }

#if defined(__SIZEOF_INT128__) && !defined(__wasm__)
#define HALFULP_HAS_WIDE_PRODUCT
__extension__ using Wide = unsigned __int128;
#endif

}  // namespace builtin
}  // namespace halfulp::detail
