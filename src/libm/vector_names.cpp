// libmvec's names, which compilers call from vectorised loops. As in glibc, they leave errno alone.
//
// CMake compiles this once for each class of the vector ABI, with its letter as HALFULP_VECTOR_CLASS and with its
// instruction set turned on. A `target` attribute would not do: Clang then passes wide vectors in memory.
#include <halfulp/halfulp.h>

#include "simd/compiler.hpp"

namespace {

using halfulp::detail::copy_bytes;
using halfulp::detail::Packed;

template <size_t Lanes>
using Floats = typename Packed<float, Lanes * sizeof(float)>::Type;

template <class V>
float* lanes_of(V& x) {
  return reinterpret_cast<float*>(&x);
}

// The vector ABI gives each lane its own address to store to.
[[maybe_unused]] void scatter(const float* values, const void* addresses, size_t count) {
  for (size_t i = 0; i < count; ++i) {
    float* address = nullptr;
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

#define HALFULP_VECTOR_unary(name, symbol, lanes)                        \
  HALFULP_VECTOR(Floats<lanes>, lanes, v_##symbol##f)(Floats<lanes> x) { \
    halfulp_##name##_f32_array(lanes_of(x), lanes_of(x), lanes);         \
    return x;                                                            \
  }
#define HALFULP_VECTOR_binary(name, symbol, lanes)                                         \
  HALFULP_VECTOR(Floats<lanes>, lanes, vv_##symbol##f)(Floats<lanes> a, Floats<lanes> b) { \
    halfulp_##name##_f32_array(lanes_of(a), lanes_of(b), lanes_of(a), lanes);              \
    return a;                                                                              \
  }
#define HALFULP_VECTOR_power HALFULP_VECTOR_binary
#define HALFULP_VECTOR_with_sign(name, symbol, lanes)

// Each result's addresses come in two vectors, or in four for a class whose integer vectors are narrower.
#if HALFULP_ADDRESS_VECTORS == 0
#define HALFULP_VECTOR_pair(name, symbol, lanes)
#else
using Addresses = Packed<uint64_t, HALFULP_VECTOR_LANES * sizeof(uint64_t) / HALFULP_ADDRESS_VECTORS>::Type;
#if HALFULP_ADDRESS_VECTORS == 2
#define HALFULP_ADDRESSES(T) T a0, T a1, T b0, T b1
#else
#define HALFULP_ADDRESSES(T) T a0, T a1, T a2, T a3, T b0, T b1, T b2, T b3
#endif
#define HALFULP_VECTOR_pair(name, symbol, lanes)                                                \
  HALFULP_VECTOR(void, lanes, vvv_##symbol##f)(Floats<lanes> x, HALFULP_ADDRESSES(Addresses)) { \
    const Addresses addresses[] = {HALFULP_ADDRESSES()};                                        \
    float results[2 * lanes];                                                                   \
    halfulp_##name##_f32_array(lanes_of(x), results, results + lanes, lanes);                   \
    scatter(results, addresses, size_t{2} * lanes);                                             \
  }
#endif

#define HALFULP_SYNONYM(name, symbol, signature) HALFULP_VECTOR_##signature(name, symbol, HALFULP_VECTOR_LANES)
#define HALFULP_ALIAS(name, symbol, other)
// NOLINTEND(bugprone-macro-parentheses)
#include "libm_names.inc"
