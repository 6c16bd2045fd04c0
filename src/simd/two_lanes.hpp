// The primitives of a 16-byte target that operators express. Its header defines the others first.
#pragma once

#include "simd/plain_scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr bool kIsAvx512 = false;

// These targets' own < raises invalid for a NaN, so such lanes compare two zeros.
template <class Mask, class V>
HALFULP_INLINE_ON_CPU Mask quietly_less(V a, V b) {
  const Mask ordered = kHasFlags ? Mask(a == a) & Mask(b == b) : ~Mask{};
  return Mask(V(Mask(a) & ordered) < V(Mask(b) & ordered));
}

HALFULP_INLINE_ON_CPU Vector broadcast(double x) { return Vector{x, x}; }
HALFULP_INLINE_ON_CPU VectorBits less(Vector a, Vector b) { return quietly_less<VectorBits>(a, b); }
HALFULP_INLINE_ON_CPU VectorBits equal(Vector a, Vector b) { return VectorBits(a == b); }
HALFULP_INLINE_ON_CPU VectorBits is_nan(Vector x) { return ~equal(x, x); }
HALFULP_INLINE_ON_CPU VectorBits all_clear(VectorBits bits, uint64_t mask) { return VectorBits((bits & mask) == 0); }
HALFULP_INLINE_ON_CPU bool any(VectorBits mask) { return any(Words(mask)); }
HALFULP_INLINE_ON_CPU unsigned lane_bits(VectorBits mask) {
  return static_cast<unsigned>((mask[0] & 1) | (mask[1] & 2));
}
HALFULP_INLINE_ON_CPU Vector choose(VectorBits mask, Vector yes, Vector no) {
  return Vector((mask & VectorBits(yes)) | (~mask & VectorBits(no)));
}
HALFULP_INLINE_ON_CPU Vector smaller(Vector a, Vector b) { return choose(VectorBits(a < b), a, b); }
HALFULP_INLINE_ON_CPU Vector larger(Vector a, Vector b) { return choose(VectorBits(b < a), a, b); }
HALFULP_INLINE_ON_CPU Vector entries_at(const double* table, const uint64_t* at) {
  return Vector{table[at[0]], table[at[1]]};
}
HALFULP_INLINE_ON_CPU Vector pairs_at(const double* table, const uint64_t* at) {
  return Vector{table[at[0]], table[at[0] + 1]};
}

HALFULP_INLINE_ON_CPU Floats broadcast(float x) { return Floats{x, x, x, x}; }
HALFULP_INLINE_ON_CPU Words less(Floats a, Floats b) { return quietly_less<Words>(a, b); }
HALFULP_INLINE_ON_CPU Words equal(Floats a, Floats b) { return Words(a == b); }
HALFULP_INLINE_ON_CPU Floats choose(Words mask, Floats yes, Floats no) {
  return Floats((mask & Words(yes)) | (~mask & Words(no)));
}

HALFULP_INLINE_ON_CPU Floats lookup_8(const float* table, Words index) {
  return Floats{table[index[0] & 7], table[index[1] & 7], table[index[2] & 7], table[index[3] & 7]};
}

HALFULP_INLINE_ON_CPU unsigned word_bits(Words words) {
  const Words top = words >> 31;
  return top[0] | top[1] << 1 | top[2] << 2 | top[3] << 3;
}
HALFULP_INLINE_ON_CPU bool any_above(Words words, uint32_t limit) { return any(Words(words > limit)); }
HALFULP_INLINE_ON_CPU bool any_clear(Words words, uint32_t mask) { return any(Words((words & mask) == 0)); }

// The halves of four doubles, little-endian.
HALFULP_INLINE_ON_CPU Words low_words(Vector a, Vector b) {
  return Words{Words(a)[0], Words(a)[2], Words(b)[0], Words(b)[2]};
}
HALFULP_INLINE_ON_CPU Words high_words(Vector a, Vector b) {
  return Words{Words(a)[1], Words(a)[3], Words(b)[1], Words(b)[3]};
}
HALFULP_INLINE_ON_CPU Vector join_first(Words low, Words high) {
  return Vector(Words{low[0], high[0], low[1], high[1]});
}
HALFULP_INLINE_ON_CPU Vector join_second(Words low, Words high) {
  return Vector(Words{low[2], high[2], low[3], high[3]});
}
HALFULP_INLINE_ON_CPU Words to_join_order(Words words) { return words; }
HALFULP_INLINE_ON_CPU Words from_join_order(Words words) { return words; }

}  // namespace halfulp::detail::inline HALFULP_TARGET
