// The functions that composed ones are made of, on enclosures of moderate size. They are compiled once for each target.
#pragma once

#include "evaluate/composed/enclosure.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

// The lanes that an array takes at a time. The arrays of <halfulp/inline.hpp> are one vector long.
#if defined(HALFULP_HEADER_ONLY)
using ArrayLanes = Vector;
#else
using ArrayLanes = Bundle<Vector>;
#endif

template <class Y>
struct SineAndCosineOf {
  Y sine;
  Y cosine;
};

inline constexpr Sizes kModerate = Sizes::kModerate;

// The exponentials give up beyond 2^433 and 2^185, which leaves their callers room for further factors.
inline constexpr double kExpLimit = 300;
inline constexpr double kExpm1Limit = 128;
template <class V>
HALFULP_INLINE V unknown_beyond(double limit, V x) {
  return unknown_unless(is_less(magnitude(x), limit), x);
}

// 1 / (x^2 + y^2), where both are narrow and one is not 0.
template <class V>
HALFULP_INLINE V inverse_square_length(V y, V y_radius, V x, V x_radius) {
  const V square = mul_add(x, x, y * y);
  const auto is_wide = either(is_less(magnitude(x) * 0x1p-30, x_radius), is_less(magnitude(y) * 0x1p-30, y_radius));
  return splat<V>(1.0) / unknown_unless(without(is_less(0.0, square), is_wide), square);
}

template <class V>
struct Shared {
  using Y = Enclosure<V>;

  static HALFULP_ANYWHERE Y exp(V x);
  static HALFULP_ANYWHERE Y exp(const Y& x);
  static HALFULP_ANYWHERE Y expm1(V x);
  static HALFULP_ANYWHERE Y log(V x);
  static HALFULP_ANYWHERE Y log(const Y& x);
  static HALFULP_ANYWHERE Y log1p(V x);
  static HALFULP_ANYWHERE Y log1p(const Y& x);
  static HALFULP_ANYWHERE SineAndCosineOf<Y> sincos(V x);
  static HALFULP_ANYWHERE SineAndCosineOf<Y> sincos(const Y& x);
  static HALFULP_ANYWHERE Y atan2(V y, V x);
  static HALFULP_ANYWHERE Y atan2(const Y& y, const Y& x);
  static HALFULP_ANYWHERE Y erf(V x);
  static HALFULP_ANYWHERE Y erfc(V x);
};

// The same for results of 32 bits, from the cheapest stage of each.
template <class V>
struct RoughShared {
  using Y = RoughEnclosure<V>;

  static HALFULP_ANYWHERE Y exp(V x);
  static HALFULP_ANYWHERE Y exp(Y x);
  static HALFULP_ANYWHERE Y expm1(V x);
  static HALFULP_ANYWHERE Y log(V x);
  static HALFULP_ANYWHERE Y log(Y x);
  static HALFULP_ANYWHERE Y log1p(V x);
  static HALFULP_ANYWHERE Y log1p(Y x);
  static HALFULP_ANYWHERE SineAndCosineOf<Y> sincos(V x);
  static HALFULP_ANYWHERE SineAndCosineOf<Y> sincos(Y x);
  static HALFULP_ANYWHERE Y atan2(V y, V x);
  static HALFULP_ANYWHERE Y atan2(Y y, Y x);
};

// A stage of a composed function's own.
template <class F, int Position, class V>
HALFULP_ANYWHERE Enclosure<V> shared_stage(V x);

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
