// The binary32 and binary64 functions under their C names. Nothing here needs a constructor to run.
#include "all_definition.hpp"  // CMake lists the families in it
#include "libm/errno.hpp"
#include "libm/fast_paths.hpp"
#include "libm/names.hpp"
#include "libm/signgam.hpp"

using halfulp::libm::range_errors_of;
using halfulp::libm::RangeErrors;
using halfulp::libm::with_errno;

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameter lists.
#if defined(HALFULP_X86)
#define HALFULP_FAST_TARGET avx2
#define HALFULP_CHOOSE(unit, arguments) \
  has_chosen(halfulp::detail::kAvx2) ? avx2::unit arguments : thorough::unit arguments
#elif defined(HALFULP_HAS_VECTOR_CODE)
#define HALFULP_FAST_TARGET baseline
#define HALFULP_CHOOSE(unit, arguments) baseline::unit arguments
#else
#define HALFULP_FAST_TARGET baseline
#define HALFULP_CHOOSE(unit, arguments) thorough::unit arguments
#endif

#define HALFULP_THOROUGH(name, unit, T, parameters, ...)                                  \
  namespace halfulp::libm::HALFULP_FAST_TARGET {                                          \
  HALFULP_HIDDEN T unit parameters(T);                                                    \
  }                                                                                       \
  namespace halfulp::libm::thorough {                                                     \
  HALFULP_NOINLINE T unit parameters(T) {                                                 \
    detail::active_isa();                                                                 \
    constexpr RangeErrors kErrors = range_errors_of<T>(detail::name##_function::kErrno);  \
    return with_errno(kErrors, halfulp_##unit, halfulp_##unit(__VA_ARGS__), __VA_ARGS__); \
  }                                                                                       \
  }
#define HALFULP_THOROUGH_unary(name, unit, T) HALFULP_THOROUGH(name, unit, T, HALFULP_ONE, x)
#define HALFULP_THOROUGH_binary(name, unit, T) HALFULP_THOROUGH(name, unit, T, HALFULP_TWO, a, b)
#define HALFULP_THOROUGH_power HALFULP_THOROUGH_binary
#define HALFULP_FAST(name, signature, format) \
  HALFULP_THOROUGH_##signature(name, name##_##format, HALFULP_ELEMENT_##format)

#define HALFULP_ONE_RESULT(name, format, T, symbol, stem, parameters, arguments) \
  HALFULP_STANDARD_FUNCTION(T, symbol, parameters) {                             \
    using namespace halfulp::libm;                                               \
    return HALFULP_CHOOSE(name##_##format, arguments);                           \
  }                                                                              \
  HALFULP_WIDTH_NAMES_##format(symbol, stem, )
#define HALFULP_NAMES_unary(name, format, T, symbol, stem) HALFULP_ONE_RESULT(name, format, T, symbol, stem, (T x), (x))
#define HALFULP_NAMES_binary(name, format, T, symbol, stem) \
  HALFULP_ONE_RESULT(name, format, T, symbol, stem, (T a, T b), (a, b))
#define HALFULP_NAMES_power HALFULP_NAMES_binary

#define HALFULP_NAMES_pair(name, format, T, symbol, stem)                       \
  HALFULP_STANDARD_FUNCTION(void, symbol, (T x, T * first, T * second)) {       \
    if (halfulp::libm::size_of(x) == halfulp::libm::kInfinity<T>) errno = EDOM; \
    halfulp_##name##_##format(x, first, second);                                \
  }                                                                             \
  HALFULP_WIDTH_NAMES_##format(symbol, stem, )

// PART_r returns the sign, and PART leaves it in signgam. So this defines its part's names as well.
#define HALFULP_NAMES_with_sign(name, format, T, symbol, part)                                          \
  HALFULP_STANDARD_FUNCTION(T, symbol##_r, (T x, int* sign)) {                                          \
    constexpr RangeErrors kErrors = range_errors_of<T>(halfulp::detail::name##_function::Part::kErrno); \
    return with_errno(kErrors, halfulp_##part##_##format, halfulp_##name##_##format(x, sign), x);       \
  }                                                                                                     \
  HALFULP_STANDARD_FUNCTION(T, symbol, (T x)) { return standard_##symbol##_r(x, HALFULP_SIGNGAM); }     \
  HALFULP_WIDTH_NAMES_##format(symbol##_r, part, _r) HALFULP_WIDTH_NAMES_##format(symbol, part, )

#define HALFULP_SYNONYM_f32(name, stem, signature) HALFULP_NAMES_##signature(name, f32, float, stem##f, stem)
#define HALFULP_SYNONYM_f64(name, stem, signature) HALFULP_NAMES_##signature(name, f64, double, stem, stem)
#define HALFULP_SYNONYM(name, format, stem, signature) HALFULP_SYNONYM_##format(name, stem, signature)
// NOLINTEND(bugprone-macro-parentheses)

#include "libm_fast.inc"
#include "libm_names.inc"
