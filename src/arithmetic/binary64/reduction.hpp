// Argument reductions that work on bit patterns. The generator checks each against the rule that its model has for it.
#pragma once

#include "arithmetic/binary64/tables.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr uint64_t kExponentBits = ~(kSignBit | kFractionBits);

// The index k of a point on a grid: a whole number below 2^38, also as the low bits of a fixed-point number.
template <class V>
struct GridPoint {
  V count;
  Bits<V> bits;
};
// Rounding to this many bits after the point, and then cutting them off, is nearly the same in every mode.
inline constexpr int kGridFraction = 12;

// Within 1/2 + 2^-12 of x scale.
// With Inwards it is never further from 0 than the nearest one. Then an exact spacing leaves no more than x, and so
// exactly.
template <bool Inwards = false, class V>
HALFULP_INLINE GridPoint<V> nearest_grid_point(V x, V scale) {
  constexpr double kShifter = 3 * static_cast<double>(uint64_t{1} << (51 - kGridFraction));
  V addend = splat<V>(kShifter + 0.5);
  if constexpr (Inwards) addend = as_real(as_bits(addend) - 1 + (as_bits(x) >> 63));
  const V shifted = keep_bits(mul_add(x, scale, addend), ~uint64_t{0} << kGridFraction);
  return {shifted - kShifter, as_bits(shifted)};
}
template <class V>
HALFULP_INLINE GridPoint<V> negated(GridPoint<V> point) {
  return {-point.count, -point.bits};
}
template <class V>
HALFULP_INLINE Condition<V> is_odd(GridPoint<V> point) {
  return point.bits << (63 - kGridFraction);
}
// x - k spacing, for k = nearest_grid_point(x, scale) with a scale near 1 / spacing.
template <class V>
HALFULP_INLINE V remainder_after(GridPoint<V> point, V x, V spacing, V /*scale*/) {
  return mul_cancel(point.count, -spacing, x);
}
// a + b - k spacing, for k = nearest_grid_point(a + b, 1 / spacing) and a power of two as the spacing. It does not
// round a + b.
template <class V>
HALFULP_INLINE V remainder_of_sum(GridPoint<V> point, V a, V b, double spacing) {
  return mul_add(point.count, -spacing, b) + a;
}

// Row (k mod 2^PeriodBits) of a table of double-doubles.
template <int PeriodBits, class V>
HALFULP_INLINE Rows<V> rows_in_period(GridPoint<V> point) {
  return rows_from<V>(point.bits >> (kGridFraction - 1) & ((uint64_t{2} << PeriodBits) - 2));
}
// What multiplies a double by 2^floor(k / 2^PeriodBits), when added to its bits.
template <int PeriodBits, class V>
HALFULP_INLINE Bits<V> scaling_of(GridPoint<V> point) {
  return point.bits >> (kGridFraction + PeriodBits) << 52;
}
template <class B>
HALFULP_INLINE B scaling_unless(B condition, B scaling) {
  return as_bits(choose_where(condition, as_real(B{}), as_real(scaling)));
}
// unit 2^floor(k / 2^PeriodBits), where the unit is a power of two with any sign.
template <int PeriodBits, class V>
HALFULP_INLINE V power_of_two(GridPoint<V> point, V unit) {
  return as_real(as_bits(unit) + scaling_of<PeriodBits>(point));
}
template <int PeriodBits, class V>
HALFULP_INLINE V inverse_power_of_two(GridPoint<V> point) {
  return as_real(kOneBits - scaling_of<PeriodBits>(point));
}

// x = whole 2^(8 row - 24), for |x| >= 2^28 and an integer below 2^60. The row is one of a table of fractions.
template <class V>
struct WholeAndRow {
  V whole;
  Rows<V> rows;
};
template <class V>
HALFULP_INLINE WholeAndRow<V> whole_and_row(V x) {
  const Bits<V> row = (as_bits(magnitude(x)) - as_bits(0x1p28)) >> 55;
  return {as_real(as_bits(x) - ((row - 3) << 55)), rows_from<V>(row << 2)};
}

// x c = k 2^-PeriodBits + left, modulo 1, for |x| >= 2^28 and the constant c of a table of fractions (Payne and
// Hanek). left.hi is exact. left.lo is below 2^-28, and within 2^-80 of the rest.
template <class V>
struct ReducedAngle {
  GridPoint<V> point;
  DoubleDouble<V> left;
};
template <const Datum& D, int PeriodBits, class V>
HALFULP_INLINE ReducedAngle<V> reduce_payne_hanek(V x) {
  const WholeAndRow<V> parts = whole_and_row(x);
  const DoubleDouble<V> c = read<D>(parts.rows);
  // The first product is an integer plus `a`, below 2^9. The second is a multiple of 2^-36 plus a small rest.
  const V a = split_product<8>(parts.whole, c.hi).lo;
  const DoubleDouble<V> b = split_product<8 - binary64::kFractionPart>(parts.whole, c.lo);
  const GridPoint<V> point = nearest_grid_point(a + b.hi, splat<V>(1 << PeriodBits));
  return {point,
          {remainder_of_sum(point, a, b.hi, kTwoToThe<-PeriodBits>),
           mul_add(parts.whole, read<D>(parts.rows, 2).hi, b.lo)}};
}

// x = 2^exponent (1 + r) / c, where c is in a table of reciprocals. r is exact.
template <class V>
struct ReducedByReciprocal {
  V exponent;
  V r;
  DoubleDouble<V> logarithm;  // of 1 / c
  V slope;                    // of r in x, for x below 2^1022
};
template <const Datum& D, class V>
HALFULP_INLINE ReducedByReciprocal<V> reduce_by_reciprocal(V x) {
  using Cells = binary64::ReciprocalCells;
  const Bits<V> moved = as_bits(x) + (kOneBits - Cells::kStart);
  constexpr bool kIsPacked = D.shape == Datum::kPackedReciprocals;
  const Rows<V> rows =
      rows_from<V>(moved >> (Cells::kShift - (kIsPacked ? 1 : 2)) & uint64_t{D.width() * (Cells::kCount - 1)});
  const DoubleDouble<V> logarithm = read<D>(rows);
  const V c = kIsPacked ? shift_bits<64 - binary64::kPackedBits>(logarithm.lo) : read<D>(rows, 2).hi;
  return {exponent_field_of(as_real(moved)), mul_cancel(as_real((moved & kFractionBits) + Cells::kStart), c, -1.0),
          logarithm, as_real(as_bits(c) + (kOneBits - (moved & kExponentBits)))};
}

// The piece that holds x, and r = x - centre.
template <class V>
struct Piece {
  Rows<V> rows;
  V r;
  V centre;
};
template <const Datum& D, class V>
HALFULP_INLINE Piece<V> piece_at(V x) {
  constexpr binary64::PieceCells kCells(D);
  const V moved =
      keep_bits(add_to_bits(D.offset != 0 ? x + D.offset : x, Bits<V>{} + kCells.lead), ~uint64_t{0} << kCells.shift);
  // The bits below the cell's are 0, so a shorter shift multiplies by a power of two.
  constexpr int kTwos = builtin::trailing_zeros(uint32_t{D.width()});
  Bits<V> starts = (as_bits(moved) - kCells.origin) >> (kCells.shift - kTwos);
  if constexpr (D.width() >> kTwos != 1) starts = starts * uint64_t{D.width() >> kTwos};
  const V centre = D.offset != 0 ? moved - D.offset : moved;
  return {rows_from<V>(starts), x - centre, centre};
}

// The larger and the smaller of |a| and |b|, divided by the power of two that brings the larger into [1, 2).
template <class V>
struct ScaledSizes {
  V large;
  V small;
  Condition<V> first_is_small;
  Bits<V> scaling;
};
inline constexpr int kMostBinadesApart = 200;
// Unless both are normal, below 2^1022, and at most kMostBinadesApart binades apart.
template <class V>
HALFULP_INLINE Condition<V> cannot_scale_together(V a, V b) {
  constexpr uint64_t kApart = uint64_t{kMostBinadesApart} << 52;
  const Bits<V> lead = as_bits(magnitude(a)) - as_bits(magnitude(b));
  return is_outside(magnitude(a), 0x1p-1022, 0x1p1022) | is_outside(magnitude(b), 0x1p-1022, 0x1p1022) |
         (kApart - lead) | (kApart + lead);
}
template <class V>
HALFULP_INLINE ScaledSizes<V> scaled_together(V a, V b) {
  const V large = larger(magnitude(a), magnitude(b));
  const V small = smaller(magnitude(a), magnitude(b));
  const V power = keep_bits(large, kExponentBits);
  const V inverse = as_real(2 * kOneBits - as_bits(power));
  return {HALFULP_PRODUCT(large, inverse), HALFULP_PRODUCT(small, inverse), is_below(magnitude(a), magnitude(b)),
          as_bits(power) - kOneBits};
}

// A positive normal number as 8^k significand, with the significand in [1, 8).
template <class V>
struct ReducedByPowersOfEight {
  V significand;
  Bits<V> scaling;  // k
};
template <class V>
HALFULP_INLINE ReducedByPowersOfEight<V> reduce_by_powers_of_eight(V x) {
  const Bits<V> scaling = scaling_of<0>(nearest_grid_point(exponent_of(x) - 1.0, splat<V>(0x1.5555p-2)));
  return {as_real(as_bits(x) - 3 * scaling), scaling};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
