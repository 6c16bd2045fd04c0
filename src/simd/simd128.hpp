// The primitives of WebAssembly's SIMD128: two doubles or four floats.
#pragma once

#include <wasm_simd128.h>

#include "simd/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
inline constexpr size_t kVectorBytes = 16;
inline constexpr bool kHasFlags = false;
}
#include "simd/vector_types.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

HALFULP_INLINE Vector square_root(Vector x) { return Vector(wasm_f64x2_sqrt(v128_t(x))); }
HALFULP_INLINE Floats square_root(Floats x) { return Floats(wasm_f32x4_sqrt(v128_t(x))); }
HALFULP_INLINE Vector load_floats(const float* from) {
  return Vector(wasm_f64x2_promote_low_f32x4(wasm_v128_load64_zero(from)));
}
HALFULP_INLINE void store_floats(float* to, Vector x) {
  wasm_v128_store64_lane(to, wasm_f32x4_demote_f64x2_zero(v128_t(x)), 0);
}
// From the exponent of a float. Clearing the bit after the first keeps the conversion from rounding up to a power.
HALFULP_INLINE Words leading_zeros(Words nonzero) {
  return 158U - (Words(wasm_f32x4_convert_u32x4(v128_t(nonzero & ~(nonzero >> 1)))) >> 23);
}
HALFULP_INLINE bool any(Words mask) { return wasm_v128_any_true(v128_t(mask)); }
HALFULP_INLINE unsigned top_bits(VectorBits bits) { return wasm_i64x2_bitmask(v128_t(bits)); }

template <class V>
HALFULP_INLINE V opaque(V x) {
  return x;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET

#include "simd/two_lanes.hpp"
