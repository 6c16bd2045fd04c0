// asin, acos, atan and atan2 in binary64.
// Each angle is a number of quarter turns, plus or minus atan on [0, 1] or asin on [0, 1/2], which come from tables.
#pragma once

#include "arithmetic/binary64/piecewise.hpp"
#include "functions/binary64.hpp"
#include "functions/inverse_trigonometric/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

constexpr Datum arc_tangents(const char* formula, const char* table) {
  return {.shape = Datum::kPieces,
          .formula = formula,
          .table = table,
          .reach = 1,
          .first = 2,
          .terms = 6,
          .offset = 2,
          .cell_bits = 8};
}
// Beyond this, x has the same centre.
inline constexpr double kLastCentre = 127;
constexpr Datum arc_tangents_of_centres(const char* formula, const char* table) {
  return {.shape = Datum::kPieces,
          .formula = formula,
          .table = table,
          .reach = kLastCentre,
          .first = 1,
          .offset = 1,
          .cell_bits = 6};
}
inline constexpr Datum kArcTangentTail = series("atan(x)", 0x1.5p-7, 3, 2, 3);
constexpr Datum arc_sines(const char* formula, const char* table) {
  return {.shape = Datum::kPieces,
          .formula = formula,
          .table = table,
          .reach = 0.5,
          .first = 2,
          .terms = 6,
          .offset = 1,
          .cell_bits = 8};
}

template <Angle A>
struct AngleData;
template <>
struct AngleData<Angle::kRadians> {
  static constexpr Datum kArcTangents = arc_tangents("atan(x)", "arc_tangents");
  static constexpr Datum kOfCentres = arc_tangents_of_centres("atan(x)", "arc_tangents_of_centres");
  static constexpr Datum kArcSines = arc_sines("asin(x)", "arc_sines");
  static constexpr Datum kArcTangentAfterSlope = after_slope("atan(x)");
  static constexpr Datum kQuarterTurn = constant("pi/2");
  static constexpr double kLeast = kSquareIsNegligible;
};
template <>
struct AngleData<Angle::kHalfTurns> {
  static constexpr Datum kArcTangents = arc_tangents("atan(x)/pi", "arc_tangents_in_half_turns");
  static constexpr Datum kOfCentres = arc_tangents_of_centres("atan(x)/pi", "arc_tangents_of_centres_in_half_turns");
  static constexpr Datum kPerRadian = constant("1/pi");
  static constexpr Datum kArcSines = arc_sines("asin(x)/pi", "arc_sines_in_half_turns");
  static constexpr Datum kArcTangentAfterSlope = after_slope("atanpi(x)");
  static constexpr Datum kArcSineAfterSlope = after_slope("asinpi(x)");
  static constexpr Datum kQuarterTurn = constant("1/2");
  static constexpr double kLeast = kLeastEstimated;
};

// For 0, 1 or 2 quarter turns, and an angle that is no larger unless there are none.
template <class Unit, class V>
HALFULP_INLINE DoubleDouble<V> after_quarter_turns(V count, DoubleDouble<V> angle) {
  const DoubleDouble<V> quarter = constant_lanes<Unit::kQuarterTurn>(count);
  const DoubleDouble<V> lead = fast_two_sum(HALFULP_PRODUCT(count, quarter.hi), angle.hi);
  return {lead.hi, mul_add(count, quarter.lo, lead.lo) + angle.lo};
}
template <class V>
HALFULP_INLINE Estimate<V> with_sign_from(V x, DoubleDouble<V> size) {
  return {negate_where(is_negative(x), size), size.hi};
}
template <class V>
HALFULP_INLINE V one_where(Condition<V> condition) {
  return choose_where(condition, splat<V>(1.0), splat<V>(0.0));
}

// From the positive x axis to the nearest axis.
template <class V>
HALFULP_INLINE V quarter_turns_to(Condition<V> steep, V x) {
  return choose_where(steep, splat<V>(1.0), choose_where(is_negative(x), splat<V>(2.0), splat<V>(0.0)));
}

// 1. atan x = atan c + atan t, for the centre c of the piece and t = (x - c) / (1 + x c). `gap` is x - c.
// 2. The table has atan c. t is a double-double below 2^-6, so one series serves every piece.
template <class Unit, class V, class... Low>
HALFULP_INLINE DoubleDouble<V> arc_tangent_by_addition(const Piece<V>& piece, V x, V gap, Low... x_lo) {
  DoubleDouble<V> below = fast_two_fma(x, piece.centre, splat<V>(1.0));
  ((below.lo = mul_add(x_lo, piece.centre, below.lo)), ...);
  const DoubleDouble<V> t = quotient(gap, below, x_lo...);
  const V whole = neglecting(t.hi, [&] { return t.lo; });
  const V square = whole * whole;
  const V rest = neglecting(mul_add(whole * square, series_tail<kArcTangentTail>(whole, square), t.lo),
                            [&] { return arc_tangent_addition((x + ... + x_lo), piece.centre); });
  const DoubleDouble<V> start = read<Unit::kOfCentres>(piece.rows);
  if constexpr (requires { Unit::kPerRadian; }) {
    return plus_slope_times(start, constant_lanes<Unit::kPerRadian>(x), t.hi, rest);
  } else {
    return fast_two_sum(start, {t.hi, rest});
  }
}

// 1. atan |x| is by the addition formula, with no reflection at 1.
// 2. Past the last centre t stays below 1 / c. Up to kMost, the gap is exact.
template <class Unit>
struct CheapArcTangentStage {
  static constexpr double kMost = 0x1p40;

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), Unit::kLeast, kMost);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    const Piece<V> piece = piece_at<Unit::kOfCentres>(smaller(size, splat<V>(kLastCentre)));
    return with_sign_from(x, arc_tangent_by_addition<Unit>(piece, size, size - piece.centre));
  }
};

// The quotient is rounded twice, which can take it to 1 + 2^-51. The last piece of the table reaches further.
template <class Unit, bool Cheap = false, class V>
HALFULP_INLINE DoubleDouble<V> arc_tangent_of_ratio(V small, V large) {
  const DoubleDouble<V> ratio = quotient(small, large);
  if constexpr (Cheap) {
    const Piece<V> piece = piece_at<Unit::kOfCentres>(ratio.hi);
    return arc_tangent_by_addition<Unit>(piece, ratio.hi, piece.r, ratio.lo);
  } else {
    return piecewise<Unit::kArcTangents>(ratio.hi, ratio.lo);
  }
}

// 1. Up to 1, atan |x| comes from the table.
// 2. Beyond, it is a quarter turn less atan(1 / |x|). One quotient, of the smaller and the larger of |x| and 1,
//    serves both.
template <class Unit>
struct ArcTangentStage {
  // From here on, the angle rounds as anything a little below a quarter turn.
  static constexpr double kUpright = 0x1p56;

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), Unit::kLeast, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return with_sign_of(smaller(magnitude(x), splat<V>(kUpright)), x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V one = splat<V>(1.0);
    const Condition<V> steep = is_below(one, magnitude(x));
    const DoubleDouble<V> angle = arc_tangent_of_ratio<Unit>(smaller(magnitude(x), one), larger(magnitude(x), one));
    return with_sign_from(x, after_quarter_turns<Unit>(one_where<V>(steep), negate_where(steep, angle)));
  }
};

// 1. The nearest axis is 0, 1 or 2 quarter turns from the positive x axis.
// 2. The angle from that axis is atan(short side / long side). The sides are scaled so that the quotient's low
//    part is normal.
// 3. It is added or taken off, by the octant, and the result has the sign of y.
template <class Unit, bool Cheap>
struct AngleOfPoint {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V y, V x) {
    return cannot_scale_together(y, x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V y, V x) {
    const ScaledSizes<V> sides = scaled_together(x, y);
    const Condition<V> steep = sides.first_is_small;
    const V count = quarter_turns_to(steep, x);
    const DoubleDouble<V> angle = arc_tangent_of_ratio<Unit, Cheap>(sides.small, sides.large);
    return with_sign_from(y, after_quarter_turns<Unit>(count, negate_where(steep ^ is_negative(x), angle)));
  }
};

// For the nearest double to 0, 1 or 2 quarter turns of either sign.
template <class Unit, class V>
HALFULP_INLINE V rest_of_quarter_turns(V angle) {
  return angle * constant_lanes<Unit::kQuarterTurn>(angle).lo;
}

// On an axis, the angle is 0, 1 or 2 quarter turns. Adding the two parts of that rounds it in the caller's mode.
template <class Unit>
struct AngleOfAxis : OnAxis {
  template <class V>
  static HALFULP_INLINE V value(V y, V x) {
    const V count = with_sign_of(quarter_turns_to(is_different(magnitude(y), splat<V>(0.0)), x), y);
    const DoubleDouble<V> angle = scaled(constant_lanes<Unit::kQuarterTurn>(y), opaque(count));
    return with_sign_of(angle.hi + angle.lo, y);
  }
  template <class V>
  static HALFULP_INLINE V rest(V y, V x) {
    return rest_of_quarter_turns<Unit>(value(y, x));
  }
};

// 1. With one side 2^100 times the other, the angle rounds as any just beside that axis, so 2^-70 stands in
//    for the gap.
// 2. Beside the positive x axis the angle is tiny instead, and is left to the next stage.
template <class Unit>
struct AngleBesideAxis {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V y, V x) {
    const Condition<V> steep = is_dwarfed(magnitude(x), magnitude(y));
    return is_outside(magnitude(y), kLeastSubnormal, kInfinity) | is_outside(magnitude(x), kLeastSubnormal, kInfinity) |
           ~(steep | (is_dwarfed(magnitude(y), magnitude(x)) & is_negative(x)));
  }
  template <class V>
  static HALFULP_INLINE V value(V y, V x) {
    const DoubleDouble<V> sum = angle_of(y, x);
    return sum.hi + sum.lo;
  }
  template <class V>
  static HALFULP_INLINE V rest(V y, V x) {
    return angle_of(y, x).lo;
  }

 private:
  template <class V>
  static HALFULP_INLINE DoubleDouble<V> angle_of(V y, V x) {
    const Condition<V> steep = is_below(magnitude(x), magnitude(y));
    DoubleDouble<V> angle = scaled(constant_lanes<Unit::kQuarterTurn>(y), quarter_turns_to(steep, x));
    angle.lo = angle.lo + negate_where(steep & is_negative(x), splat<V>(-0x1p-70));
    return negate_where(is_negative(y), angle);
  }
};

// 1. Beside the positive x axis, the angle is y / x, and the rest of its series only adds to the bound.
// 2. The quotient is of the significands, and the exponents give the scaling.
template <class Unit>
struct TinyAngleOfPoint : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V y, V x) {
    return is_outside(magnitude(y), kLeastSubnormal, kInfinity) | is_outside(x, kLeastSubnormal, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V y, V x) {
    const SplitExponent<V> above = split_exponent(magnitude(y));
    const SplitExponent<V> below = split_exponent(x);
    const V binades_apart = below.exponent - above.exponent;
    DoubleDouble<V> angle = quotient(above.significand, below.significand);
    if constexpr (requires { Unit::kPerRadian; }) angle = product(angle, constant_lanes<Unit::kPerRadian>(x));
    angle.lo = neglecting(angle.lo, [&] {
      const V ratio = magnitude(y) / x;
      return above.significand / below.significand * ratio *
             series_tail<Unit::kArcTangentAfterSlope>(ratio, ratio * ratio);
    });
    return {{negate_where(is_negative(y), angle), angle.hi, scaling_for(-binades_apart)},
            is_outside(binades_apart, 150, kInfinity)};
  }
};

// 1. Up to 1/2, asin |x| comes from the table.
// 2. Past 1/2, it is a quarter turn less 2 asin s, with s = sqrt((1 - |x|) / 2) <= 1/2. The radicand is exact.
// 3. acos x is a quarter turn less asin x. The quarter turns are counted first, so that nothing cancels near 1.
template <class Unit, bool Sine>
struct ArcSineStage {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), Sine ? Unit::kLeast : kTermIsNegligible, 1);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    const Condition<V> far = is_below(splat<V>(0.5), size);
    const DoubleDouble<V> sine =
        choose_where(far, root(mul_add(size, -0.5, 0.5)), DoubleDouble<V>{size, splat<V>(0.0)});
    const DoubleDouble<V> angle = piecewise<Unit::kArcSines>(sine.hi, sine.lo);
    const V factor = choose_where(far, splat<V>(-2.0), splat<V>(1.0));
    if constexpr (Sine) {
      return with_sign_from(x, after_quarter_turns<Unit>(one_where<V>(far), scaled(angle, factor)));
    } else {
      const V count = choose_where(far, choose_where(is_negative(x), splat<V>(2.0), splat<V>(0.0)), splat<V>(1.0));
      return relative(after_quarter_turns<Unit>(count, scaled(angle, negate_where(is_negative(x), -factor))));
    }
  }
};

// At 1 and -1, either angle is a whole number of quarter turns.
template <class Unit, bool Sine>
struct ArcSineAtEnds {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_different(magnitude(x), splat<V>(1.0));
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    const V count = Sine ? x : choose_where(is_negative(x), splat<V>(2.0), splat<V>(0.0));
    const DoubleDouble<V> angle = scaled(constant_lanes<Unit::kQuarterTurn>(x), opaque(count));
    return with_sign_of(angle.hi + angle.lo, count);
  }
  template <class V>
  static HALFULP_INLINE V rest(V x) {
    return rest_of_quarter_turns<Unit>(value(x));
  }
};

// 1. acos x = pi/2 - x - ..., and pi/2 is further than kTermIsNegligible from a boundary.
// 2. In half turns 1/2 is a boundary, so 2^-60 stands in for x, with its sign.
template <class Unit>
struct NearQuarterTurn {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), 0, kTermIsNegligible);
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    return constant_lanes<Unit::kQuarterTurn>(x).hi + rest(x);
  }
  template <class V>
  static HALFULP_INLINE V rest(V x) {
    return constant_lanes<Unit::kQuarterTurn>(x).lo -
           nudge_unless_zero(x, negate_where(is_negative(x), splat<V>(0x1p-60)));
  }
};

using InRadians = AngleData<Angle::kRadians>;
using InHalfTurns = AngleData<Angle::kHalfTurns>;

template <Angle A>
struct Binary64Path<PolarAngle<A>>
    : Stages<AngleOfPoint<AngleData<A>, true>, AngleOfPoint<AngleData<A>, false>, AngleOfAxis<AngleData<A>>,
             AngleBesideAxis<AngleData<A>>, TinyAngleOfPoint<AngleData<A>>> {};
template <>
struct Binary64Path<atan_function> : Stages<CheapArcTangentStage<InRadians>, ArcTangentStage<InRadians>,
                                            NearIdentity<kSquareNegligible, Lean::kInwards>> {};
template <>
struct Binary64Path<atanpi_function>
    : Stages<CheapArcTangentStage<InHalfTurns>, ArcTangentStage<InHalfTurns>, KeepsZero,
             NearProportional<InHalfTurns::kPerRadian, InHalfTurns::kArcTangentAfterSlope>> {};
template <>
struct Binary64Path<asin_function>
    : Stages<ArcSineStage<InRadians, true>, NearIdentity<kSquareNegligible, Lean::kOutwards>,
             ArcSineAtEnds<InRadians, true>> {};
template <>
struct Binary64Path<asinpi_function>
    : Stages<ArcSineStage<InHalfTurns, true>, KeepsZero, ArcSineAtEnds<InHalfTurns, true>,
             NearProportional<InHalfTurns::kPerRadian, InHalfTurns::kArcSineAfterSlope>> {};
template <Angle A>
struct Binary64Path<ArcSine<A, false>>
    : Stages<ArcSineStage<AngleData<A>, false>, NearQuarterTurn<AngleData<A>>, ArcSineAtEnds<AngleData<A>, false>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
