// The one layer between the library and the compiler. Its extensions only add speed: gnu.hpp has the words of this
// layer with them, and iso.hpp in ISO C++20, which is for other compilers and for HALFULP_ISO.
#pragma once

#include <cstddef>
#include <cstdint>

#include "simd/arithmetic_rules.hpp"

#if !defined(HALFULP_ISO) && (!defined(__GNUC__) || defined(_MSC_VER))
#define HALFULP_ISO
#endif
#if defined(HALFULP_ISO)
#include "simd/iso.hpp"
#else
#include "simd/gnu.hpp"
#endif

namespace halfulp::detail::builtin {

struct DoubleLimb {
  uint64_t high;
  uint64_t low;
};
// a b + c + d, which always fits.
HALFULP_INLINE constexpr DoubleLimb multiply_add(uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
#if defined(HALFULP_HAS_WIDE_PRODUCT)
  const Wide sum = Wide{a} * b + c + d;
  return {static_cast<uint64_t>(sum >> 64), static_cast<uint64_t>(sum)};
#else
  constexpr uint64_t kLow = 0xffffffff;
  const uint64_t first = (a & kLow) * (b & kLow) + (c & kLow) + (d & kLow);
  const uint64_t second = (a >> 32) * (b & kLow) + (first >> 32) + (c >> 32);
  const uint64_t third = (a & kLow) * (b >> 32) + (second & kLow) + (d >> 32);
  return {(a >> 32) * (b >> 32) + (second >> 32) + (third >> 32), third << 32 | (first & kLow)};
#endif
}

}  // namespace halfulp::detail::builtin
