// The binary32 functions under their C names, with errno as glibc sets it. Nothing here needs a constructor to run.
#include <halfulp/halfulp.h>

#include <cerrno>
#include <cfenv>

#include "libm/each_function.hpp"

namespace {

constexpr uint32_t kInfinity = 0x7f800000;
constexpr uint32_t kLargest = kInfinity - 1;

uint32_t size_of(float x) { return __builtin_bit_cast(uint32_t, x) & ~(1U << 31); }

// What happens as x goes to an infinity.
enum class Tail {
  kOther,
  kErfc,         // glibc reports a result of zero
  kExponential,  // glibc reports any exact result below the smallest subnormal
};

constexpr bool same(const char* a, const char* b) { return *a == *b && (*a == '\0' || same(a + 1, b + 1)); }
constexpr Tail tail_of(const char* name) {
  if (same(name, "exp") || same(name, "exp2") || same(name, "exp10")) return Tail::kExponential;
  return same(name, "erfc") ? Tail::kErfc : Tail::kOther;
}

bool rounds_down_to_zero(float (*function)(float), float x) {
  const int mode = std::fegetround();
  std::fesetround(FE_DOWNWARD);
  const float y = function(x);
  std::fesetround(mode);
  return size_of(y) == 0;
}

// No function's exact result comes near the largest float, and none has an exact zero at a subnormal argument.
[[gnu::noinline, gnu::cold]] float report(float (*function)(float), Tail tail, float x, float y) {
  constexpr uint32_t kSmallestNormal = 1U << 23;
  if (size_of(y) > kInfinity) {
    if (size_of(x) <= kInfinity) errno = EDOM;
  } else if (size_of(y) >= kLargest) {
    if (size_of(x) < kInfinity) errno = ERANGE;
  } else if (size_of(x) != 0 && size_of(x) < kInfinity) {
    const bool vanished = size_of(y) == 0 ? tail != Tail::kOther || size_of(x) < kSmallestNormal
                                          : tail == Tail::kExponential && rounds_down_to_zero(function, x);
    if (vanished) errno = ERANGE;
  }
  return y;
}

template <float (*Function)(float), Tail T>
float with_errno(float x) {
  const float y = Function(x);
  return size_of(y) - 2 < kLargest - 2 ? y : report(Function, T, x, y);
}

}  // namespace

#define HALFULP_LIBM(name) \
  extern "C" HALFULP_API float name##f(float x) noexcept { return with_errno<halfulp_##name##_f32, tail_of(#name)>(x); }
#define HALFULP_LIBM_SINCOS                                                           \
  extern "C" HALFULP_API void sincosf(float x, float* sine, float* cosine) noexcept { \
    halfulp_sincos_f32(x, sine, cosine);                                              \
    if (size_of(x) == kInfinity) errno = EDOM;                                        \
  }
#include "built_units.inc"
