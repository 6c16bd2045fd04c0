// sin, cos and tan, in radians and in half turns, in binary64.
#pragma once

#include "arithmetic/binary64/additive_reduction.hpp"
#include "functions/binary64.hpp"
#include "functions/trigonometric/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The grid has 2^kTurnBits points in a turn.
inline constexpr int kTurnBits = 9;
inline constexpr int kQuarterTurn = 1 << (kTurnBits - 2);
// A quarter turn longer than the period, for the cosines.
inline constexpr Datum kSines = {
    .shape = Datum::kSamples, .formula = "sinpi(x/256)", .table = "sines", .rows = 5 * kQuarterTurn};
// pi / 512, and a little for the rounding of k.
inline constexpr double kAngleReach = 0x1.93p-8;
inline constexpr Datum kSinTail = series("sin(x)", kAngleReach, 3, 2, 3);
inline constexpr Datum kCosTail = series("cos(x)", kAngleReach, 2, 2, 3);
inline constexpr Datum kLateCosTail = series("cos(x)", kAngleReach, 4, 2, 3);

// A unit reduces the angles from kLeast to kMost. Its result is off by up to kDrift |x| times the bound, or as it would
// be for x = kActsAs. A cosine below kNearPole |x| has too few digits left to divide by.
struct Radians {
  static constexpr Datum kScale = constant("256/pi");
  static constexpr Datum kSpacing = constant("pi/256");
  // kMost keeps k below 2^38, which is as far as a grid goes.
  static constexpr double kLeast = kSquareIsNegligible, kMost = 0x1p30, kDrift = 0x1p-36, kNearPole = 0x1p-50;

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V x) {
    return reduce_additively<Radians>(x);
  }
};
// A fine unit is for a second stage, which may take longer to be more accurate. In radians it also has a third double
// of the spacing, for angles beside a multiple of a quarter turn.
struct Fine {};
struct FineRadians : Radians, Fine {
  static constexpr Datum kRestOfSpacing = {.shape = Datum::kConstant, .formula = kSpacing.formula, .first = 1};
  static constexpr double kDrift = 0x1p-85, kNearPole = 0x1p-94;

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V x) {
    const Reduced<V> rough = Radians::reduced(x);
    const DoubleDouble<V> r = two_sum(product(-rough.point.count, constant_lanes<kRestOfSpacing>(x)), rough.r.hi);
    return {rough.point, two_sum(as_variable(r.hi), r.lo)};
  }
};
struct LargeRadians : Radians {
  static constexpr Datum kTurns = {.shape = Datum::kFractions, .formula = "1/(2*pi)", .table = "turns", .rows = 125};
  static constexpr Datum kFactor = constant("2*pi");
  static constexpr double kLeast = Radians::kMost, kMost = kInfinity, kActsAs = 0x1p28;

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V x) {
    const ReducedAngle<V> turns = reduce_payne_hanek<kTurns, kTurnBits>(x);
    return {turns.point, product(turns.left, constant_lanes<kFactor>(x))};
  }
};
struct HalfTurns {
  static constexpr Datum kScale = constant("256");
  static constexpr Datum kSpacing = constant("1/256");
  static constexpr Datum kFactor = constant("pi");
  static constexpr bool kSpacingIsExact = true;
  static constexpr double kLeast = kLeastEstimated, kMost = 0x1p29, kDrift = 0, kNearPole = 0x1p-50;

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V x) {
    return reduce_additively<HalfTurns>(x);
  }
};
struct FineHalfTurns : HalfTurns, Fine {
  static constexpr double kLeast = 0x1p-150;  // for a fourth power
};
// Whole turns are taken off first. From kMost on, every double is a whole number.
struct ManyHalfTurns : HalfTurns {
  static constexpr double kLeast = HalfTurns::kMost, kMost = 0x1p52, kActsAs = 1;

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V x) {
    return HalfTurns::reduced(split_product<1>(x, splat<V>(1.0)).lo);
  }
};

template <class Unit, class V>
HALFULP_INLINE V size_of_drift(V x) {
  if constexpr (requires { Unit::kActsAs; }) {
    return splat<V>(Unit::kActsAs);
  } else {
    return x;
  }
}

// by_addition_theorem, with the term in r^2 as a double-double.
template <class V>
HALFULP_INLINE DoubleDouble<V> by_fine_addition(DoubleDouble<V> value, DoubleDouble<V> slope, DoubleDouble<V> r,
                                                const SmallAngle<V>& small) {
  const DoubleDouble<V> bend = product(value, product(scaled(r, splat<V>(-0.5)), r));
  const DoubleDouble<V> most = fast_two_sum(plus_slope_times(value, slope, small.lead, small.odd), bend);
  const V late = small.square * small.square * series_tail<kLateCosTail>(r.hi + r.lo, small.square);
  return {most.hi, mul_add(neglecting(value.hi, [&] { return value.lo; }), late, most.lo)};
}

template <class V>
struct SineAndCosine {
  DoubleDouble<V> sine;
  DoubleDouble<V> cosine;
};
// 1. The angle is a + r, where a = k pi / 256 is the nearest point of the grid.
// 2. The table has sin a and, a quarter of a turn further on, cos a.
// 3. The addition theorem goes from a to a + r, for each of the two.
template <class Unit, class V>
HALFULP_INLINE SineAndCosine<V> sine_and_cosine(V x) {
  const Reduced<V> reduced = Unit::reduced(x);
  const Rows<V> rows = rows_in_period<kTurnBits>(reduced.point);
  const DoubleDouble<V> sine = read<kSines>(rows);
  const DoubleDouble<V> cosine = read<kSines>(rows, 2 * kQuarterTurn);
  const SmallAngle<V> small = small_angle_series<kSinTail, kCosTail>(reduced.r);
  if constexpr (std::is_base_of_v<Fine, Unit>) {
    return {by_fine_addition(sine, cosine, reduced.r, small),
            by_fine_addition(cosine, negated(sine), reduced.r, small)};
  } else {
    return {by_addition_theorem(sine, cosine, small), by_addition_theorem(cosine, negated(sine), small)};
  }
}

template <class Unit>
struct Angles {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), Unit::kLeast, Unit::kMost);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> with_drift(DoubleDouble<V> value, V x) {
    if constexpr (Unit::kDrift == 0) {
      return relative(value);
    } else {
      return {value, mul_add(magnitude(x), Unit::kDrift, magnitude(value.hi))};
    }
  }
};

// One of sine_and_cosine. The compiler drops the other.
template <class Unit, bool Sine>
struct Circular : Angles<Unit> {
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Unit>(x);
    return Angles<Unit>::with_drift(Sine ? both.sine : both.cosine, size_of_drift<Unit>(x));
  }
};
// In half turns the zeros are exact, and C23 gives their signs.
template <class Unit, bool Sine>
struct CircularWithZeros : Circular<Unit, Sine> {
  template <class V>
  static HALFULP_INLINE V zero_at(V x) {
    return Sine ? with_sign(0.0, x) : splat<V>(0.0);
  }
};

// 1. The tangent is the quotient of sine_and_cosine.
// 2. The drift of the reduction is multiplied by the slope, 1 + tan^2.
// 3. Beside a pole the cosine has no digits left, and the lane is rejected. In half turns so are the zeros, for their
//    signs, and a pole is kept from dividing by 0.
template <class Unit>
struct TangentStage : Angles<Unit> {
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Unit>(x);
    DoubleDouble<V> cosine = normalised(both.cosine);
    const Condition<V> near_pole =
        is_below(magnitude(both.cosine.hi), magnitude(size_of_drift<Unit>(x)) * Unit::kNearPole);
    if constexpr (Unit::kDrift == 0) {
      cosine.hi = choose_where(near_pole, splat<V>(1.0), cosine.hi);
      const DoubleDouble<V> value = quotient(both.sine, cosine);
      return {relative(value), near_pole | is_outside(magnitude(both.sine.hi), kLeastEstimated, 2)};
    } else {
      const DoubleDouble<V> value = quotient(both.sine, cosine);
      return {Angles<Unit>::with_drift(value, size_of_drift<Unit>(x) * mul_add(value.hi, value.hi, 1.0)), near_pole};
    }
  }
};

// tanpi(x / 256), in a form that shows its period.
inline constexpr Datum kTangents = {.shape = Datum::kSamples,
                                    .formula = "sinpi(x/128)/(1+cospi(x/128))",
                                    .table = "tangents",
                                    .rows = 2 * kQuarterTurn,
                                    .has_poles = true};
inline constexpr Datum kTanTail = series("tan(x)", kAngleReach, 3, 2, 3);

// 1. The angle is a + r as for the sine, and the table has tan a.
// 2. tan(a + r) = (tan a + tan r) / (1 - tan a tan r), with tan r = r.hi + odd.
// 3. The row at the pole is rejected. The size is never 0, so exact zeros are left as well.
template <class Unit>
struct CheapTangentStage : Angles<Unit> {
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V x) {
    const Reduced<V> reduced = Unit::reduced(x);
    const DoubleDouble<V> tangent = read<kTangents>(rows_in_period<kTurnBits - 1>(reduced.point));
    const V r = reduced.r.hi + reduced.r.lo;
    const V square = r * r;
    const V odd = mul_add(r * square, series_tail<kTanTail>(r, square), reduced.r.lo);
    const DoubleDouble<V> above = fast_two_sum(tangent, {reduced.r.hi, odd});
    const DoubleDouble<V> most = product(-reduced.r.hi, tangent);
    const DoubleDouble<V> lead = fast_two_sum(splat<V>(1.0), most.hi);
    const V small = neglecting(lead.lo + most.lo, [&] { return -tangent.lo * odd; });
    const DoubleDouble<V> below = fast_two_sum(lead.hi, mul_add(-tangent.hi, odd, small));
    return {Angles<Radians>::with_drift(quotient(above, below), x), is_outside(magnitude(tangent.hi), 0, 128)};
  }
};

template <bool Sine>
struct Binary64Path<Sinusoid<Angle::kRadians, Sine>>
    : Stages<
          Circular<Radians, Sine>, Circular<FineRadians, Sine>,
          std::conditional_t<Sine, NearIdentity<kSquareNegligible, Lean::kInwards>, NearOne<kSquareNegligible, -1, 2>>,
          Circular<LargeRadians, Sine>> {};
template <>
struct Binary64Path<tan_function>
    : Stages<CheapTangentStage<Radians>, TangentStage<FineRadians>, NearIdentity<kSquareNegligible, Lean::kOutwards>,
             TangentStage<LargeRadians>> {};

inline constexpr Datum kSinpiAfterSlope = after_slope("sinpi(x)");
inline constexpr Datum kTanpiAfterSlope = after_slope("tanpi(x)");
template <>
struct Binary64Path<sinpi_function>
    : Stages<CircularWithZeros<HalfTurns, true>, CircularWithZeros<FineHalfTurns, true>, KeepsZero,
             CircularWithZeros<ManyHalfTurns, true>, NearProportional<HalfTurns::kFactor, kSinpiAfterSlope>> {};
// (pi x)^2 / 2 is negligible two binades later than x^2 is.
template <>
struct Binary64Path<cospi_function>
    : Stages<CircularWithZeros<HalfTurns, false>, CircularWithZeros<FineHalfTurns, false>,
             NearOne<kSquareNegligible - 2, -1, 2>, CircularWithZeros<ManyHalfTurns, false>> {};
template <>
struct Binary64Path<tanpi_function>
    : Stages<CheapTangentStage<HalfTurns>, TangentStage<FineHalfTurns>, KeepsZero, TangentStage<ManyHalfTurns>,
             NearProportional<HalfTurns::kFactor, kTanpiAfterSlope>> {};

template <>
struct Binary64Path<sincos_function> : Angles<Radians> {
  static constexpr bool kRangesMix = false;

  template <class V>
  struct Estimates {
    Estimate<V> sine;
    Estimate<V> cosine;
  };
  template <class V>
  static HALFULP_INLINE Estimates<V> estimates(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Radians>(x);
    return {with_drift(both.sine, x), with_drift(both.cosine, x)};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
