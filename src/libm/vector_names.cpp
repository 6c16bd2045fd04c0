// libmvec's names, which compilers call from vectorised loops. As in glibc, they leave errno alone.
//
// CMake compiles this once for each class of the vector ABI, with its letter as HALFULP_VECTOR_CLASS and with its
// instruction set turned on. A `target` attribute would not do: Clang then passes wide vectors in memory.
#include <halfulp/halfulp.h>

#include "simd/compiler.hpp"

namespace {

using halfulp::detail::copy_bytes;
using halfulp::detail::Packed;

// A vector of the class has HALFULP_FLOAT_LANES floats, or half as many doubles.
template <class T>
using Lanes = typename Packed<T, HALFULP_FLOAT_LANES * sizeof(float)>::Type;

// The vector ABI gives each lane its own address to store to.
template <class T>
void scatter(const T* values, const void* addresses, size_t count) {
  for (size_t i = 0; i < count; ++i) {
    T* address = nullptr;
    copy_bytes(&address, static_cast<const char*>(addresses) + i * sizeof address, sizeof address);
    *address = values[i];
  }
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define HALFULP_PASTE(letter, lanes, rest) _ZGV##letter##N##lanes##rest
#define HALFULP_MANGLE(letter, lanes, rest) HALFULP_PASTE(letter, lanes, rest)
#define HALFULP_VECTOR(Result, lanes, rest) \
  extern "C" HALFULP_API HALFULP_VECTOR_CALL Result HALFULP_MANGLE(HALFULP_VECTOR_CLASS, lanes, rest)

#define HALFULP_VECTOR_unary(array, T, symbol, lanes, addresses)      \
  HALFULP_VECTOR(Lanes<T>, lanes, v_##symbol)(Lanes<T> x) {           \
    array(reinterpret_cast<T*>(&x), reinterpret_cast<T*>(&x), lanes); \
    return x;                                                         \
  }
#define HALFULP_VECTOR_binary(array, T, symbol, lanes, addresses)                               \
  HALFULP_VECTOR(Lanes<T>, lanes, vv_##symbol)(Lanes<T> a, Lanes<T> b) {                        \
    array(reinterpret_cast<T*>(&a), reinterpret_cast<T*>(&b), reinterpret_cast<T*>(&a), lanes); \
    return a;                                                                                   \
  }
#define HALFULP_VECTOR_power HALFULP_VECTOR_binary
#define HALFULP_VECTOR_with_sign(...)

// The addresses of both results come in four vectors for floats and two for doubles, or in twice as many for a class
// whose integer vectors are narrower.
#if HALFULP_ADDRESS_VECTORS == 0
#define HALFULP_VECTOR_pair(...)
#else
using Addresses = Packed<uint64_t, HALFULP_FLOAT_LANES * sizeof(uint64_t) / HALFULP_ADDRESS_VECTORS>::Type;
#if HALFULP_ADDRESS_VECTORS == 2
#define HALFULP_ADDRESSES_f32(T) T a0, T a1, T b0, T b1
#define HALFULP_ADDRESSES_f64(T) T a0, T b0
#else
#define HALFULP_ADDRESSES_f32(T) T a0, T a1, T a2, T a3, T b0, T b1, T b2, T b3
#define HALFULP_ADDRESSES_f64(T) T a0, T a1, T b0, T b1
#endif
#define HALFULP_VECTOR_pair(array, T, symbol, lanes, addresses)                 \
  HALFULP_VECTOR(void, lanes, vvv_##symbol)(Lanes<T> x, addresses(Addresses)) { \
    const Addresses places[] = {addresses()};                                   \
    T results[2 * lanes];                                                       \
    array(reinterpret_cast<T*>(&x), results, results + lanes, lanes);           \
    scatter(results, places, size_t{2} * lanes);                                \
  }
#endif

#define HALFULP_SYNONYM_f32(name, stem, signature) \
  HALFULP_VECTOR_##signature(halfulp_##name##_f32_array, float, stem##f, HALFULP_FLOAT_LANES, HALFULP_ADDRESSES_f32)
#if HALFULP_DOUBLE_LANES > 1
#define HALFULP_SYNONYM_f64(name, stem, signature) \
  HALFULP_VECTOR_##signature(halfulp_##name##_f64_array, double, stem, HALFULP_DOUBLE_LANES, HALFULP_ADDRESSES_f64)
#else
#define HALFULP_SYNONYM_f64(...)
#endif
#define HALFULP_SYNONYM(name, format, stem, signature) HALFULP_SYNONYM_##format(name, stem, signature)
#define HALFULP_ALIAS(...)
// NOLINTEND(bugprone-macro-parentheses)
#include "libm_names.inc"
