// The one layer between the library and the compiler. Its extensions only add speed: gnu.hpp has the words of this
// layer with them, and iso.hpp in ISO C++20, which is for other compilers and for HALFULP_ISO. header_only.hpp has them
// for <halfulp/inline.hpp>, whose code also runs at compile time and on a GPU, and under the user's flags.
#pragma once

#include <cstddef>
#include <cstdint>

#include "simd/arithmetic_rules.hpp"

#if !defined(HALFULP_ISO) && (!defined(__GNUC__) || defined(_MSC_VER))
#define HALFULP_ISO
#endif
#if defined(HALFULP_HEADER_ONLY)
#include "simd/header_only.hpp"
#else
// header_only.hpp says what these are for. The library needs none of them.
#define HALFULP_ANYWHERE
#define HALFULP_ON_DEVICE
#define HALFULP_INLINE_ON_CPU HALFULP_INLINE
#define HALFULP_AT_COMPILE_TIME false
#define HALFULP_PRODUCT(a, b) ((a) * (b))
#define HALFULP_ADDEND(x) (x)
#define HALFULP_CAST(Type, x) static_cast<Type>(x)
#define HALFULP_MEMBER_TABLE(array) array
#define HALFULP_COMPILED_ONCE(...) __VA_ARGS__
#if defined(HALFULP_ISO)
#include "simd/iso.hpp"
#else
#include "simd/gnu.hpp"
#endif
#endif

namespace halfulp::detail {

#if defined(HALFULP_ON_GPU)
inline constexpr bool kOnGpu = true;
#else
inline constexpr bool kOnGpu = false;
#endif
// A GPU's stack is sized before the program runs, so no function may call itself there. One that does takes a Depth of
// 1, calls itself with kDeeper<Depth>, and does not need that call at the depth 0.
template <int Depth>
inline constexpr int kDeeper = kOnGpu ? Depth - 1 : Depth;

}  // namespace halfulp::detail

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
