// libmvec's names, which compilers call from vectorised loops. As in glibc, they leave errno alone.
#include <halfulp/halfulp.h>

#include "libm/each_function.hpp"

namespace {

using Floats2 = float __attribute__((vector_size(8)));
using Floats4 = float __attribute__((vector_size(16)));
using Floats8 = float __attribute__((vector_size(32)));
using Floats16 = float __attribute__((vector_size(64)));
using Pointers2 = uint64_t __attribute__((vector_size(16)));
using Pointers4 = uint64_t __attribute__((vector_size(32)));
using Pointers8 = uint64_t __attribute__((vector_size(64)));

// The vector ABI gives each lane its own address to store to.
[[maybe_unused]] void scatter(const float* values, const void* addresses, size_t count) {
  for (size_t i = 0; i < count; ++i) {
    float* address = nullptr;
    __builtin_memcpy(&address, static_cast<const char*>(addresses) + i * sizeof address, sizeof address);
    *address = values[i];
  }
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define HALFULP_VECTOR_NAME(prefix, attribute, lanes, name)                                        \
  extern "C" HALFULP_API __attribute__((attribute))                                                \
  Floats##lanes _ZGV##prefix##N##lanes##v_##name##f(Floats##lanes x) {                             \
    halfulp_##name##_f32_array(reinterpret_cast<float*>(&x), reinterpret_cast<float*>(&x), lanes); \
    return x;                                                                                      \
  }

#if defined(__x86_64__)
#define HALFULP_LIBM(name)                        \
  HALFULP_VECTOR_NAME(b, target("sse2"), 4, name) \
  HALFULP_VECTOR_NAME(c, target("avx"), 8, name)  \
  HALFULP_VECTOR_NAME(d, target("avx2"), 8, name) \
  HALFULP_VECTOR_NAME(e, target("avx512f"), 16, name)

#define HALFULP_UNWRAP(...) __VA_ARGS__
#define HALFULP_VECTOR_SINCOS(prefix, isa, lanes, Pointers, parameters, addresses)              \
  extern "C" HALFULP_API __attribute__((target(isa))) void _ZGV##prefix##N##lanes##vvv_sincosf( \
      Floats##lanes x, HALFULP_UNWRAP parameters) {                                             \
    const Pointers targets[] = {HALFULP_UNWRAP addresses};                                      \
    float results[2 * lanes];                                                                   \
    halfulp_sincos_f32_array(reinterpret_cast<float*>(&x), results, results + lanes, lanes);    \
    scatter(results, targets, size_t{2} * lanes);                                               \
  }
#define HALFULP_SINCOS_IN_HALVES(prefix, isa, lanes, P) \
  HALFULP_VECTOR_SINCOS(prefix, isa, lanes, P, (P s0, P s1, P c0, P c1), (s0, s1, c0, c1))
#define HALFULP_SINCOS_IN_QUARTERS(prefix, isa, lanes, P)                                        \
  HALFULP_VECTOR_SINCOS(prefix, isa, lanes, P, (P s0, P s1, P s2, P s3, P c0, P c1, P c2, P c3), \
                        (s0, s1, s2, s3, c0, c1, c2, c3))
#define HALFULP_LIBM_SINCOS                          \
  HALFULP_SINCOS_IN_HALVES(b, "sse2", 4, Pointers2)  \
  HALFULP_SINCOS_IN_QUARTERS(c, "avx", 8, Pointers2) \
  HALFULP_SINCOS_IN_HALVES(d, "avx2", 8, Pointers4)  \
  HALFULP_SINCOS_IN_HALVES(e, "avx512f", 16, Pointers8)
#elif defined(__aarch64__)
#define HALFULP_LIBM(name) \
  HALFULP_VECTOR_NAME(n, aarch64_vector_pcs, 2, name) HALFULP_VECTOR_NAME(n, aarch64_vector_pcs, 4, name)
#define HALFULP_LIBM_SINCOS
#else
#define HALFULP_LIBM(name)
#define HALFULP_LIBM_SINCOS
#endif
#include "built_units.inc"
// NOLINTEND(bugprone-macro-parentheses)
