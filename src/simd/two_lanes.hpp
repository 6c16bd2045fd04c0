// The primitives of a 16-byte target that operators express. Its header defines the others first.
#pragma once

namespace halfulp::detail::inline HALFULP_TARGET {

inline constexpr bool kIsAvx512 = false;

HALFULP_INLINE double keep_bits(double x, uint64_t mask) { return as_real(as_bits(x) & mask); }
HALFULP_INLINE double flip_bits(double x, uint64_t mask) { return as_real(as_bits(x) ^ mask); }
HALFULP_INLINE double add_to_bits(double x, uint64_t addend) { return as_real(as_bits(x) + addend); }
template <int Places>
HALFULP_INLINE double shift_bits(double x) {
  return as_real(as_bits(x) << Places);
}
HALFULP_INLINE double blend_by_top_bit(uint64_t bits, double yes, double no) {
  return flip_bits(no, (as_bits(yes) ^ as_bits(no)) & -(bits >> 63));
}
HALFULP_INLINE double blend_less(double a, double b, double yes, double no) { return a < b ? yes : no; }

// Reading the control register is slow on some CPUs. Rounding two numbers is not.
HALFULP_INLINE bool rounds_to_nearest() {
  const double three_quarters = opaque(0.75);
  return (0x1.8p52 + three_quarters) - (0x1.8p52 - three_quarters) == 2;
}

// These targets' own < raises invalid for a NaN, so such lanes compare two zeros.
template <class Mask, class V>
HALFULP_INLINE Mask quietly_less(V a, V b) {
  const Mask ordered = kHasFlags ? Mask(a == a) & Mask(b == b) : ~Mask{};
  return Mask(V(Mask(a) & ordered) < V(Mask(b) & ordered));
}

HALFULP_INLINE Vector broadcast(double x) { return Vector{x, x}; }
HALFULP_INLINE VectorBits less(Vector a, Vector b) { return quietly_less<VectorBits>(a, b); }
HALFULP_INLINE VectorBits equal(Vector a, Vector b) { return VectorBits(a == b); }
HALFULP_INLINE VectorBits is_nan(Vector x) { return ~equal(x, x); }
HALFULP_INLINE VectorBits all_clear(VectorBits bits, uint64_t mask) { return VectorBits((bits & mask) == 0); }
HALFULP_INLINE bool any(VectorBits mask) { return any(Words(mask)); }
HALFULP_INLINE unsigned lane_bits(VectorBits mask) { return static_cast<unsigned>((mask[0] & 1) | (mask[1] & 2)); }
HALFULP_INLINE Vector choose(VectorBits mask, Vector yes, Vector no) {
  return Vector((mask & VectorBits(yes)) | (~mask & VectorBits(no)));
}
HALFULP_INLINE Vector smaller(Vector a, Vector b) { return choose(VectorBits(a < b), a, b); }
HALFULP_INLINE Vector larger(Vector a, Vector b) { return choose(VectorBits(b < a), a, b); }
HALFULP_INLINE Vector entries_at(const double* table, const uint64_t* at) { return Vector{table[at[0]], table[at[1]]}; }
HALFULP_INLINE Vector pairs_at(const double* table, const uint64_t* at) {
  return Vector{table[at[0]], table[at[0] + 1]};
}

HALFULP_INLINE Floats broadcast(float x) { return Floats{x, x, x, x}; }
HALFULP_INLINE Words less(Floats a, Floats b) { return quietly_less<Words>(a, b); }
HALFULP_INLINE Words equal(Floats a, Floats b) { return Words(a == b); }
HALFULP_INLINE Floats choose(Words mask, Floats yes, Floats no) {
  return Floats((mask & Words(yes)) | (~mask & Words(no)));
}

HALFULP_INLINE Floats lookup_8(const float* table, Words index) {
  return Floats{table[index[0] & 7], table[index[1] & 7], table[index[2] & 7], table[index[3] & 7]};
}

HALFULP_INLINE unsigned word_bits(Words words) {
  const Words top = words >> 31;
  return top[0] | top[1] << 1 | top[2] << 2 | top[3] << 3;
}
HALFULP_INLINE bool any_above(Words words, uint32_t limit) { return any(Words(words > limit)); }
HALFULP_INLINE bool any_clear(Words words, uint32_t mask) { return any(Words((words & mask) == 0)); }

// The halves of four doubles, little-endian.
HALFULP_INLINE Words low_words(Vector a, Vector b) { return Words{Words(a)[0], Words(a)[2], Words(b)[0], Words(b)[2]}; }
HALFULP_INLINE Words high_words(Vector a, Vector b) {
  return Words{Words(a)[1], Words(a)[3], Words(b)[1], Words(b)[3]};
}
HALFULP_INLINE Vector join_first(Words low, Words high) { return Vector(Words{low[0], high[0], low[1], high[1]}); }
HALFULP_INLINE Vector join_second(Words low, Words high) { return Vector(Words{low[2], high[2], low[3], high[3]}); }
HALFULP_INLINE Words to_join_order(Words words) { return words; }
HALFULP_INLINE Words from_join_order(Words words) { return words; }

}  // namespace halfulp::detail::inline HALFULP_TARGET
