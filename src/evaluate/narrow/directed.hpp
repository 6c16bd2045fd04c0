// A binary32 function in a given directed mode. Its portable guard holds for every boundary.
#pragma once

#include "evaluate/direction.hpp"
#include "evaluate/narrow/scalar.hpp"
#include "formats/binary32.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr int kBitsPastFloat = 29;
inline constexpr uint64_t kLeastFloatExponent = 1023 - 126;

// Whether y is from 2^-126 up to 2^128.
HALFULP_INLINE bool narrows_to_normal(double y) {
  return static_cast<uint32_t>(as_bits(y) >> 31) - static_cast<uint32_t>(kLeastFloatExponent << 21) < 254U << 21;
}

// For such a y, between two floats. Their midpoint, moved a little in the mode's direction, has the result as the
// nearest. This stays in floating-point registers.
HALFULP_INLINE_ON_CPU HALFULP_ON_DEVICE float narrow_normal(halfulp_mode mode, double y) {
  constexpr uint64_t kHalf = uint64_t{1} << (kBitsPastFloat - 1);
  static constexpr struct {
    double signed_or_not;
    double share;
  } kMoves[] = {{}, {kInfinity, 0x1p-40}, {kInfinity, -0x1p-40}, {-kInfinity, -0x1p-40}};
  const auto& move = kMoves[mode];
  const double midpoint = flip_bits(keep_bits(y, ~(2 * kHalf - 1)), kHalf);
  return HALFULP_CAST(float, mul_add(keep_bits(y, as_bits(move.signed_or_not)), move.share, midpoint));
}

HALFULP_NOINLINE inline float narrow_directed(halfulp_mode mode, double y) {
  if (!is_ordinary(y)) return Binary32::narrow<false>(y);
  const uint64_t size = as_bits(smaller(magnitude(y), just_short_of(0x1p128)));
  const uint64_t binades_below = size >> 52 < kLeastFloatExponent ? kLeastFloatExponent - (size >> 52) : 0;
  const uint64_t digits = size - ((kLeastFloatExponent - binades_below - 1) << 52);
  const uint64_t dropped = kBitsPastFloat + (binades_below < 30 ? binades_below : 30);
  const uint64_t addend = rounds_away(mode, y) ? (uint64_t{1} << dropped) - 1 : 0;
  return same_bits<float>(static_cast<uint32_t>(as_bits(y) >> 63 << 31 | (digits + addend) >> dropped));
}

template <class F>
requires HasNarrowPath<Binary32, F>
struct Directed<Binary32, F> {
  using R = Routine<Binary32, F, Use::kAnyMode>;

  template <class... Elements>
  static HALFULP_INLINE bool quickly(float& result, halfulp_mode mode, Elements... x) {
    if (seldom(FastRange<R>::excludes_any(Binary32::bits_of(x)...))) return false;
    const double y = approximate_element<R>(x...);
    if (seldom(needs_second_look<R>(y)) || seldom(!narrows_to_normal(y))) return false;
    result = narrow_normal(mode, y);
    return true;
  }

  template <class... Elements>
  static HALFULP_INLINE float carefully(halfulp_mode mode, Elements... x) {
    const float y = narrow_directed(mode, stand_in_for_any_mode<typename R::ForCalls>(Binary32::widen<false>(x)...));
    if constexpr (kTellsNansApart<R>)
      return same_bits<float>(Binary32::with_signalling_nans(Binary32::bits_of(y), Binary32::bits_of(x)...));
    return y;
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
