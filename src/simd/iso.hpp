// compiler.hpp in ISO C++20. gnu.hpp says what the words are for. There is one copy of the library, with scalar code.
#pragma once

#include <atomic>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>

#include "simd/declared_vectors.hpp"

#if defined(_MSC_VER)
#define HALFULP_INLINE __forceinline
#define HALFULP_NOINLINE __declspec(noinline)
#else
#define HALFULP_INLINE inline
#define HALFULP_NOINLINE
#endif
#define HALFULP_INLINE_LAMBDA
#define HALFULP_COLD HALFULP_NOINLINE
#define HALFULP_CACHE_ALIGNED
#define HALFULP_UNROLL(count)
#define HALFULP_EARLY
#define HALFULP_HIDDEN
#define HALFULP_FORGET(constraint, variable) halfulp::detail::forget(variable)
#define HALFULP_SPILL(array) static_cast<void>(array)

namespace halfulp::detail {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

template <class T>
HALFULP_INLINE void forget(T& variable) {
  if constexpr (!Declared<T>) {
    const volatile T copy = variable;
    variable = copy;
  }
}

template <class To, class From>
HALFULP_INLINE constexpr To same_bits(From from) {
  return std::bit_cast<To>(from);
}
HALFULP_INLINE void copy_bytes(void* to, const void* from, size_t count) { std::memcpy(to, from, count); }

HALFULP_INLINE bool usually(bool condition) { return condition; }
HALFULP_INLINE bool seldom(bool condition) { return condition; }
HALFULP_INLINE bool is_known_to_be(double /*x*/, double /*constant*/) { return false; }
HALFULP_INLINE void assume(bool /*fact*/) {}

using SharedInt = std::atomic<int>;
HALFULP_INLINE int load_shared(const SharedInt& variable) { return variable.load(std::memory_order_relaxed); }
HALFULP_INLINE void store_shared(SharedInt& variable, int value) { variable.store(value, std::memory_order_relaxed); }

namespace builtin {

using std::copysign;
using std::fabs;
using std::fma;
using std::isless;
using std::islessgreater;
using std::isnan;
using std::sqrt;

template <class Word>
HALFULP_INLINE constexpr int leading_zeros(Word nonzero) {
  return std::countl_zero(nonzero);
}
template <class Word>
HALFULP_INLINE constexpr int trailing_zeros(Word nonzero) {
  return std::countr_zero(nonzero);
}
HALFULP_INLINE constexpr int set_bits(uint64_t word) { return std::popcount(word); }

}  // namespace builtin
}  // namespace halfulp::detail
