// The functions that composed ones are made of, on enclosures of moderate size. They are compiled once for each target.
#pragma once

#include "evaluate/composed/enclosure.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

// The lanes that an array takes at a time.
using ArrayLanes = Bundle<Vector>;

template <class Y>
struct SineAndCosineOf {
  Y sine;
  Y cosine;
};

// The exponentials give up beyond 2^433 and 2^185, which leaves their callers room for further factors.
template <class V>
struct Shared {
  using Y = Enclosure<V>;

  static Y exp(V x);
  static Y exp(const Y& x);
  static Y expm1(V x);
  static Y log(V x);
  static Y log(const Y& x);
  static Y log1p(V x);
  static Y log1p(const Y& x);
  static SineAndCosineOf<Y> sincos(V x);
  static SineAndCosineOf<Y> sincos(const Y& x);
  static Y atan2(V y, V x);
  static Y atan2(const Y& y, const Y& x);
  static Y erf(V x);
  static Y erfc(V x);
};

// A stage of a composed function's own.
template <class F, int Position, class V>
Enclosure<V> shared_stage(V x);

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
