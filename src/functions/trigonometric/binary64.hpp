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

// The reduction is off by up to kDrift |x| times the bound. That of large angles is as good as it is for x = kActsAs.
// kMost keeps k below 2^38, which is as far as a grid goes.
struct Radians {
  static constexpr Datum kScale = constant("256/pi");
  static constexpr Datum kSpacing = constant("pi/256");
  static constexpr double kLeast = kSquareIsNegligible, kMost = 0x1p30, kDrift = 0x1p-36;
};
struct LargeRadians {
  static constexpr Datum kTurns = {.shape = Datum::kFractions, .formula = "1/(2*pi)", .table = "turns", .rows = 125};
  static constexpr Datum kFactor = constant("2*pi");
  static constexpr double kLeast = Radians::kMost, kMost = kInfinity, kDrift = Radians::kDrift, kActsAs = 0x1p28;
};
struct HalfTurns {
  static constexpr Datum kScale = constant("256");
  static constexpr Datum kSpacing = constant("1/256");
  static constexpr Datum kFactor = constant("pi");
  static constexpr bool kSpacingIsExact = true;
  static constexpr double kLeast = kLeastEstimated, kMost = 0x1p29, kDrift = 0;
};

template <class Unit>
concept IsLarge = requires {
  Unit::kActsAs;
};

template <class Unit, class V>
HALFULP_INLINE Reduced<V> reduced_angle(V x) {
  if constexpr (IsLarge<Unit>) {
    const ReducedAngle<V> turns = reduce_payne_hanek<Unit::kTurns, kTurnBits>(x);
    return {turns.point, product(turns.left, constant_lanes<Unit::kFactor>(x))};
  } else {
    return reduce_additively<Unit>(x);
  }
}
template <class Unit, class V>
HALFULP_INLINE V size_of_drift(V x) {
  if constexpr (IsLarge<Unit>) return splat<V>(Unit::kActsAs);
  return x;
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
  const Reduced<V> reduced = reduced_angle<Unit>(x);
  const Rows<V> rows = rows_in_period<kTurnBits>(reduced.point);
  const DoubleDouble<V> sine = read<kSines>(rows);
  const DoubleDouble<V> cosine = read<kSines>(rows, 2 * kQuarterTurn);
  const SmallAngle<V> small = small_angle_series<kSinTail, kCosTail>(reduced.r);
  return {by_addition_theorem(sine, cosine, small), by_addition_theorem(cosine, negated(sine), small)};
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
template <bool Sine>
struct CircularWithZeros : Circular<HalfTurns, Sine> {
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
  // As a share of |x|: far above the error of the reduction.
  static constexpr double kNearPole = 0x1p-50;

  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Unit>(x);
    DoubleDouble<V> cosine = normalised(both.cosine);
    const Condition<V> near_pole = is_below(magnitude(both.cosine.hi), magnitude(size_of_drift<Unit>(x)) * kNearPole);
    if constexpr (Unit::kDrift == 0) {
      cosine.hi = choose_where(near_pole, splat<V>(1.0), cosine.hi);
      const DoubleDouble<V> value = quotient(both.sine, cosine);
      return {relative(value), near_pole | is_outside(magnitude(both.sine.hi), Unit::kLeast, 2)};
    } else {
      const DoubleDouble<V> value = quotient(both.sine, cosine);
      return {Angles<Unit>::with_drift(value, size_of_drift<Unit>(x) * mul_add(value.hi, value.hi, 1.0)), near_pole};
    }
  }
};

template <bool Sine>
struct Binary64Path<Sinusoid<Angle::kRadians, Sine>>
    : Stages<
          Circular<Radians, Sine>,
          std::conditional_t<Sine, NearIdentity<kSquareNegligible, Lean::kInwards>, NearOne<kSquareNegligible, -1, 2>>,
          Circular<LargeRadians, Sine>> {};
template <>
struct Binary64Path<tan_function>
    : Stages<TangentStage<Radians>, NearIdentity<kSquareNegligible, Lean::kOutwards>, TangentStage<LargeRadians>> {};
// (pi x)^2 / 2 is negligible two binades later than x^2 is.
template <bool Sine>
struct Binary64Path<Sinusoid<Angle::kHalfTurns, Sine>>
    : Stages<CircularWithZeros<Sine>, std::conditional_t<Sine, KeepsZero, NearOne<kSquareNegligible - 2, -1, 2>>> {};
template <>
struct Binary64Path<tanpi_function> : Stages<TangentStage<HalfTurns>, KeepsZero> {};

template <>
struct Binary64Path<sincos_function> : Angles<Radians> {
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
