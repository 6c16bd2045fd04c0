// errno as glibc sets it. Its functions differ in what they take for a range error, and the tests compare each with the
// system's.
#pragma once

#include <bit>
#include <cerrno>
#include <cfenv>
#include <numbers>

#include "formats/wide.hpp"
#include "functions/definition.hpp"

namespace halfulp::libm {

// Magnitudes as bit patterns.
template <class T>
inline constexpr uint64_t kInfinity = sizeof(T) == sizeof(float) ? 0x7f800000 : 0x7ff0000000000000;
template <class T>
inline constexpr uint64_t kLargest = kInfinity<T> - 1;
HALFULP_INLINE constexpr uint64_t size_of(float x) { return detail::same_bits<uint32_t>(x) & ~(1U << 31); }
HALFULP_INLINE constexpr uint64_t size_of(double x) { return detail::same_bits<uint64_t>(x) << 1 >> 1; }
// Between the words of a halfulp_binary128 and those in memory, either way.
HALFULP_INLINE halfulp_binary128 in_native_order(halfulp_binary128 x) {
  return std::endian::native == std::endian::big ? halfulp_binary128{x.high, x.low} : x;
}
// A wider number counts as a double of its kind.
template <class T>
requires(!std::is_integral_v<T>) HALFULP_INLINE uint64_t size_of(T x) {
  if constexpr (sizeof x == sizeof(double)) {
    return size_of(detail::same_bits<double>(x));
  } else if constexpr (std::is_same_v<T, long double> && LDBL_MANT_DIG == 64) {
    HALFULP_IF_F80(return size_of(detail::Extended::to_number(x).rough());)
  } else {
    return size_of(detail::Binary128::to_number(in_native_order(detail::same_bits<halfulp_binary128>(x))).rough());
  }
}
// An integer counts as a small number.
template <std::integral Integer>
HALFULP_INLINE constexpr uint64_t size_of(Integer /*n*/) {
  return 2;
}
template <class T>
HALFULP_INLINE bool is_nan(T x) {
  return size_of(x) > kInfinity<T>;
}

// A pole is always a range error. An overflow to the largest number, or a tiny inexact result, may be one.
enum class Overflow { kToInfinity, kAny };
enum class Underflow {
  kNever,
  kToZero,
  kBelowTiniest,  // the exact result is below the smallest subnormal
};
struct RangeErrors {
  Overflow overflow = Overflow::kToInfinity;
  Underflow underflow = Underflow::kToZero;
  // With arguments of this size or more, a result rounded up to the smallest subnormal is an error too.
  uint64_t tiniest_from = ~uint64_t{0};
  // With an exponent of this size or more, so is a result that stops at either end of the range. That is x, or b log a.
  double far_from = 0;
};

template <class T>
constexpr RangeErrors range_errors_of(detail::Errno kind) {
  using detail::Errno;
  constexpr bool kIsDouble = sizeof(T) == sizeof(double);
  constexpr RangeErrors kOfFloatExp = {Overflow::kAny, Underflow::kBelowTiniest};
  switch (kind) {
    case Errno::kLikeExp:
      return kIsDouble ? RangeErrors{.far_from = 1024} : kOfFloatExp;
    case Errno::kLikeExp2:
      return kIsDouble ? RangeErrors{.overflow = Overflow::kAny, .tiniest_from = size_of(1075.0)} : kOfFloatExp;
    case Errno::kLikeExp10:
      return kIsDouble ? RangeErrors{} : kOfFloatExp;
    case Errno::kLikeExpm1:
      return {Overflow::kAny, Underflow::kNever};
    case Errno::kLikeErfc:
      // For floats, that is where the expf inside glibc's erfcf starts to report its own underflow.
      return {.tiniest_from = kIsDouble ? size_of(28.0) : size_of(10.140625F)};
    case Errno::kSilentUnderflow:
      return {.underflow = Underflow::kNever};
    default:
      return {};
  }
}

// The function's result when it rounds towards zero. A target without flags has no such errors.
struct Truncated {
  bool overflows;
  bool underflows;
  uint64_t size;
};
template <class T, class... Arguments>
Truncated truncated(T (*function)(Arguments...), Arguments... x) {
#if defined(FE_TOWARDZERO)
  std::fenv_t before;
  std::feholdexcept(&before);
  std::fesetround(FE_TOWARDZERO);
  const uint64_t size = size_of(function(x...));
  const int flags = std::fetestexcept(FE_ALL_EXCEPT);
  std::fesetenv(&before);
  return {(flags & FE_OVERFLOW) != 0, (flags & FE_UNDERFLOW) != 0, size};
#else
  return {false, false, size_of(function(x...))};
#endif
}

template <class Function, class... Arguments>
bool is_far(double /*limit*/, Function /*of an integer, or not of doubles*/, Arguments... /*x*/) {
  return false;
}
inline bool is_far(double limit, double (* /*function*/)(double), double x) { return x >= limit || x <= -limit; }
inline bool is_far(double limit, double (*power)(double, double), double a, double b) {
  const double root = power(a < 0 ? -a : a, b / limit);
  return root >= std::numbers::e || root <= 1 / std::numbers::e;
}

// y is a NaN, or is within one step of zero or of infinity.
template <class T, class... Arguments>
HALFULP_COLD void set_errno(RangeErrors errors, T (*function)(Arguments...), T y, Arguments... x) {
  if (is_nan(y)) {
    if (!(is_nan(x) || ...)) errno = EDOM;
    return;
  }
  if (((size_of(x) >= kInfinity<T>) || ...)) return;
  bool is_error = size_of(y) == kInfinity<T>;
  if (errors.far_from != 0 && size_of(y) != 0 && !is_error) {
    const Truncated cut = truncated(function, x...);
    is_error = (cut.overflows || cut.underflows) && is_far(errors.far_from, function, x...);
  } else if (size_of(y) == kLargest<T>) {
    is_error = errors.overflow == Overflow::kAny && truncated(function, x...).overflows;
  } else if (size_of(y) <= 1 && errors.underflow != Underflow::kNever) {
    const Truncated cut = truncated(function, x...);
    const bool needs_zero = errors.underflow == Underflow::kToZero && ((size_of(x) < errors.tiniest_from) && ...);
    is_error = cut.underflows && (needs_zero ? size_of(y) : cut.size) == 0;
  }
  if (is_error) errno = ERANGE;
}

template <class T>
HALFULP_INLINE bool may_be_an_error(T y) {
  return detail::seldom(size_of(y) - 2 >= kLargest<T> - 2);
}

template <class T, class... Arguments>
HALFULP_INLINE T with_errno(RangeErrors errors, T (*function)(Arguments...), T y, Arguments... x) {
  if (may_be_an_error(y)) set_errno(errors, function, y, x...);
  return y;
}

}  // namespace halfulp::libm
