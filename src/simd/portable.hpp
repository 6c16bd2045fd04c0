// Two doubles or four floats with no intrinsic. The generator uses them on a CPU that has no vector back end.
#pragma once

#include "simd/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
inline constexpr size_t kVectorBytes = 16;
inline constexpr bool kHasFlags = true;
}
#include "simd/vector_types.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class V>
HALFULP_INLINE_ON_CPU V fused(V a, V b, V c) {
  for (size_t i = 0; i < sizeof a / sizeof a[0]; ++i) a[i] = builtin::fma(a[i], b[i], c[i]);
  return a;
}
template <class V>
HALFULP_INLINE_ON_CPU V square_root(V x) {
  for (size_t i = 0; i < sizeof x / sizeof x[0]; ++i) x[i] = builtin::sqrt(x[i]);
  return x;
}
HALFULP_INLINE_ON_CPU Vector load_floats(const float* from) {
  float pair[kLanes];
  copy_bytes(pair, from, sizeof pair);
  return Vector{pair[0], pair[1]};
}
HALFULP_INLINE_ON_CPU void store_floats(float* to, Vector x) {
  const float pair[kLanes] = {static_cast<float>(x[0]), static_cast<float>(x[1])};
  copy_bytes(to, pair, sizeof pair);
}
HALFULP_INLINE_ON_CPU Words leading_zeros(Words w) {
  return Words{leading_zeros(w[0]), leading_zeros(w[1]), leading_zeros(w[2]), leading_zeros(w[3])};
}
HALFULP_INLINE_ON_CPU bool any(Words mask) { return (mask[0] | mask[1] | mask[2] | mask[3]) != 0; }

template <class V>
HALFULP_INLINE V opaque(V x) {
  HALFULP_FORGET("m", x);
  return x;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET

#include "simd/two_lanes.hpp"
