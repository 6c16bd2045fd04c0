// The drop-in's own copy of each fast path, so that a standard name is the kernel, from registers to a register. What
// that leaves goes to the library. It is compiled once for each target that has vectors.
#include "libm/fast_paths.hpp"

#if defined(HALFULP_HAS_VECTOR_CODE)
#include "dispatch/unit.hpp"
#include "libm/errno.hpp"
// CMake lists the code of each unit in these.
#include "built_code_f32.hpp"
#include "built_code_f64.hpp"

namespace halfulp::libm {
namespace {

using namespace detail;

template <class Code, class T, class... Arguments>
HALFULP_INLINE T scalar_path(T (*thorough)(Arguments...), Arguments... x) {
  T y = 0;
  // The first stages of binary64 give no such result.
  const bool is_settled = Code::quickly(y, x...) && (sizeof y == sizeof(double) || !may_be_an_error(y));
  return usually(is_settled) ? y : thorough(x...);
}

template <auto Array, class L, class... More>
HALFULP_NOINLINE HALFULP_VECTOR_CALL L vector_by_array(L x, More... more) {
  return through_array<Array>(x, more...);
}

// A vector of half the target's width is repeated.
template <class Code, auto Array, class L, class... More>
HALFULP_INLINE L vector_path(L x, More... more) {
  using T = std::remove_reference_t<decltype(x[0])>;
  constexpr bool kIsHalf = sizeof x < kVectorBytes;
  const auto whole = [](L lanes) HALFULP_INLINE_LAMBDA {
    if constexpr (kIsHalf) {
      return joined(lanes, lanes);
    } else {
      return lanes;
    }
  };
  VectorOf<T> y = {};
  const bool is_settled =
      kIsHalf ? Code::quickly_by_half(y, whole(x), whole(more)...) : Code::quickly(y, whole(x), whole(more)...);
  return usually(is_settled) ? load<L>(&y) : vector_by_array<Array>(x, more...);
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameter lists.
#define HALFULP_VECTOR_PATH(unit, L, parameters, ...) \
  HALFULP_VECTOR_CALL L unit parameters(L) { return vector_path<code::unit, halfulp_##unit##_array>(__VA_ARGS__); }
#if defined(HALFULP_HAS_SCALAR_CODE)
#define HALFULP_NARROW_PATHS(unit, T, parameters, ...)                                                        \
  HALFULP_CACHE_ALIGNED T unit parameters(T) { return scalar_path<code::unit>(thorough::unit, __VA_ARGS__); } \
  HALFULP_HALF_PATH_##T(unit, Half<T>, parameters, __VA_ARGS__)
#else
#define HALFULP_NARROW_PATHS(...)
#endif
#define HALFULP_HALF_PATH_float HALFULP_VECTOR_PATH
#if defined(HALFULP_X86)
#define HALFULP_HALF_PATH_double HALFULP_VECTOR_PATH
#else
#define HALFULP_HALF_PATH_double(...)
#endif

#define HALFULP_PATHS(unit, T, parameters, ...)                   \
  namespace thorough {                                            \
  HALFULP_HIDDEN T unit parameters(T);                            \
  }                                                               \
  namespace HALFULP_TARGET_NAME {                                 \
  HALFULP_VECTOR_PATH(unit, VectorOf<T>, parameters, __VA_ARGS__) \
  HALFULP_NARROW_PATHS(unit, T, parameters, __VA_ARGS__)          \
  }
#define HALFULP_PATHS_unary(unit, T) HALFULP_PATHS(unit, T, HALFULP_ONE, x)
#define HALFULP_PATHS_binary(unit, T) HALFULP_PATHS(unit, T, HALFULP_TWO, a, b)
#define HALFULP_PATHS_power HALFULP_PATHS_binary
#define HALFULP_FAST(name, signature, format)                        \
  namespace code {                                                   \
  using name##_##format = Entries<format##_format, name##_function>; \
  }                                                                  \
  HALFULP_PATHS_##signature(name##_##format, HALFULP_ELEMENT_##format)
// NOLINTEND(bugprone-macro-parentheses)

template <class T>
using Half = typename Packed<T, kVectorBytes / 2>::Type;

#include "libm_fast.inc"

}  // namespace halfulp::libm
#endif
