// libmvec's names, which compilers call from vectorised loops. As in glibc, they leave errno alone.
//
// CMake compiles this once for each class of the vector ABI, with its letter as HALFULP_VECTOR_CLASS and with its
// instruction set turned on. HALFULP_FAST_TARGET and HALFULP_FAST_ISA say whose fast paths serve it. A `target`
// attribute would not do: Clang then passes wide vectors in memory.
#include "libm/fast_paths.hpp"
#include "libm/names.hpp"

namespace {

using halfulp::detail::copy_bytes;
using halfulp::detail::Packed;

#if defined(HALFULP_WITHOUT_FAST_PATHS)
constexpr bool kHasFastPaths = false;
#elif defined(HALFULP_EMULATE_AVX512)
// Emulated vectors are not passed in registers.
constexpr bool kHasFastPaths = halfulp::detail::HALFULP_FAST_ISA != halfulp::detail::kAvx512;
#else
constexpr bool kHasFastPaths = true;
#endif

// A vector of the class has HALFULP_FLOAT_LANES floats, or half as many doubles.
template <class T>
using Lanes = typename Packed<T, HALFULP_FLOAT_LANES * sizeof(float)>::Type;

template <auto Array, class L, class... More>
HALFULP_NOINLINE HALFULP_VECTOR_CALL L on_any_cpu(L x, More... more) {
  return halfulp::libm::through_array<Array>(x, more...);
}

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
  HALFULP_STANDARD_NAME HALFULP_VECTOR_CALL Result HALFULP_MANGLE(HALFULP_VECTOR_CLASS, lanes, rest)

#define HALFULP_ONE_RESULT(unit, T, lanes, rest, parameters, ...)                                          \
  namespace halfulp::libm::HALFULP_FAST_TARGET {                                                           \
  HALFULP_HIDDEN HALFULP_VECTOR_CALL Lanes<T> unit parameters(Lanes<T>);                                   \
  }                                                                                                        \
  HALFULP_VECTOR(Lanes<T>, lanes, rest) parameters(Lanes<T>) {                                             \
    using namespace halfulp;                                                                               \
    if constexpr (kHasFastPaths) {                                                                         \
      if (libm::has_chosen(detail::HALFULP_FAST_ISA)) return libm::HALFULP_FAST_TARGET::unit(__VA_ARGS__); \
    }                                                                                                      \
    return on_any_cpu<halfulp_##unit##_array>(__VA_ARGS__);                                                \
  }
#define HALFULP_VECTOR_unary(unit, T, symbol, lanes, addresses) \
  HALFULP_ONE_RESULT(unit, T, lanes, v_##symbol, HALFULP_ONE, x)
#define HALFULP_VECTOR_binary(unit, T, symbol, lanes, addresses) \
  HALFULP_ONE_RESULT(unit, T, lanes, vv_##symbol, HALFULP_TWO, a, b)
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
#define HALFULP_VECTOR_pair(unit, T, symbol, lanes, addresses)                         \
  HALFULP_VECTOR(void, lanes, vvv_##symbol)(Lanes<T> x, addresses(Addresses)) {        \
    const Addresses places[] = {addresses()};                                          \
    T results[2 * lanes];                                                              \
    halfulp_##unit##_array(reinterpret_cast<T*>(&x), results, results + lanes, lanes); \
    scatter(results, places, size_t{2} * lanes);                                       \
  }
#endif

#define HALFULP_SYNONYM_f32(name, stem, signature) \
  HALFULP_VECTOR_##signature(name##_f32, float, stem##f, HALFULP_FLOAT_LANES, HALFULP_ADDRESSES_f32)
#if HALFULP_DOUBLE_LANES > 1
#define HALFULP_SYNONYM_f64(name, stem, signature) \
  HALFULP_VECTOR_##signature(name##_f64, double, stem, HALFULP_DOUBLE_LANES, HALFULP_ADDRESSES_f64)
#else
#define HALFULP_SYNONYM_f64(...)
#endif
#define HALFULP_SYNONYM(name, format, stem, signature) HALFULP_SYNONYM_##format(name, stem, signature)
#undef HALFULP_ALIAS
#define HALFULP_ALIAS(...)
// NOLINTEND(bugprone-macro-parentheses)
#include "libm_names.inc"
