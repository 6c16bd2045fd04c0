// The primitives of NEON on AArch64: two doubles or four floats.
#pragma once

#include <arm_neon.h>

#include "simd/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
inline constexpr size_t kVectorBytes = 16;
inline constexpr bool kHasFlags = true;
}
#include "simd/vector_types.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

HALFULP_INLINE_ON_CPU Vector fused(Vector a, Vector b, Vector c) { return vfmaq_f64(c, a, b); }
HALFULP_INLINE_ON_CPU Floats fused(Floats a, Floats b, Floats c) { return vfmaq_f32(c, a, b); }
HALFULP_INLINE_ON_CPU Vector square_root(Vector x) { return vsqrtq_f64(x); }
HALFULP_INLINE_ON_CPU Floats square_root(Floats x) { return vsqrtq_f32(x); }
HALFULP_INLINE_ON_CPU Vector load_floats(const float* from) { return vcvt_f64_f32(vld1_f32(from)); }
HALFULP_INLINE_ON_CPU void store_floats(float* to, Vector x) { vst1_f32(to, vcvt_f32_f64(x)); }
HALFULP_INLINE_ON_CPU Words leading_zeros(Words nonzero) { return vclzq_u32(nonzero); }
HALFULP_INLINE_ON_CPU bool any(Words mask) { return vmaxvq_u32(mask) != 0; }

template <class V>
HALFULP_INLINE V opaque(V x) {
  HALFULP_FORGET("w", x);
  return x;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET

#include "simd/two_lanes.hpp"
