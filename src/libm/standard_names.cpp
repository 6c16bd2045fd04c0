// The binary32 functions under their C names. Nothing here needs a constructor to run.
#include <halfulp/halfulp.h>

#include "libm/errno.hpp"

using halfulp::libm::kInfinity;
using halfulp::libm::range_errors_of;
using halfulp::libm::RangeErrors;
using halfulp::libm::size_of;
using halfulp::libm::with_errno;

extern "C" HALFULP_API int signgam;

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_UNWRAP(...) __VA_ARGS__
#define HALFULP_ALIAS(name, symbol, other) extern "C" HALFULP_API decltype(symbol) other HALFULP_ALIAS_OF(symbol);

// With f, and with the f32 of ISO/IEC TS 18661-3.
#define HALFULP_ONE_RESULT(name, symbol, parameters, arguments)                                                 \
  extern "C" HALFULP_API float symbol##f parameters noexcept {                                                  \
    constexpr RangeErrors kErrors = range_errors_of(#name);                                                     \
    return with_errno(kErrors, halfulp_##name##_f32, halfulp_##name##_f32 arguments, HALFULP_UNWRAP arguments); \
  }                                                                                                             \
  HALFULP_ALIAS(name, symbol##f, symbol##f32)
#define HALFULP_NAMES_unary(name, symbol) HALFULP_ONE_RESULT(name, symbol, (float x), (x))
#define HALFULP_NAMES_binary(name, symbol) HALFULP_ONE_RESULT(name, symbol, (float a, float b), (a, b))
#define HALFULP_NAMES_power HALFULP_NAMES_binary

#define HALFULP_NAMES_pair(name, symbol)                                                 \
  extern "C" HALFULP_API void symbol##f(float x, float* first, float* second) noexcept { \
    halfulp_##name##_f32(x, first, second);                                              \
    if (size_of(*first) > kInfinity && size_of(x) <= kInfinity) errno = EDOM;            \
  }                                                                                      \
  HALFULP_ALIAS(name, symbol##f, symbol##f32)

// PART_r returns the sign, and PART leaves it in signgam. So this defines its part's names as well.
#define HALFULP_NAMES_with_sign(name, part)                                                 \
  extern "C" HALFULP_API float part##f_r(float x, int* sign) noexcept {                     \
    constexpr RangeErrors kErrors = range_errors_of(#part);                                 \
    return with_errno(kErrors, halfulp_##part##_f32, halfulp_##name##_f32(x, sign), x);     \
  }                                                                                         \
  extern "C" HALFULP_API float part##f(float x) noexcept { return part##f_r(x, &signgam); } \
  HALFULP_ALIAS(name, part##f_r, part##f32_r)                                               \
  HALFULP_ALIAS(name, part##f, part##f32)

#define HALFULP_SYNONYM(name, symbol, signature) HALFULP_NAMES_##signature(name, symbol)
// NOLINTEND(bugprone-macro-parentheses)
#include "libm_names.inc"
