// The primitives of avx_scalar.hpp in plain C++. A target's header defines `opaque` first.
#pragma once

namespace halfulp::detail::inline HALFULP_TARGET {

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

#if defined(HALFULP_HEADER_ONLY)
// Its entries have made sure.
HALFULP_INLINE bool rounds_to_nearest() { return true; }
#else
// Reading the control register is slow on some CPUs. Rounding two numbers is not.
HALFULP_INLINE bool rounds_to_nearest() {
  const double three_quarters = opaque(0.75);
  return (0x1.8p52 + three_quarters) - (0x1.8p52 - three_quarters) == 2;
}
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET
