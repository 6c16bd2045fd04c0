// sin, cos and tan, in radians and in half turns, by the addition theorems at multiples of pi / 256.
#pragma once

#include "binary64/stage.hpp"
#include "binary64/stepped.hpp"
#include "kernels/trigonometric.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr int kTurnBits = 9;
inline constexpr int kQuarterTurn = 1 << (kTurnBits - 2);
// A quarter turn longer than the period, for the cosines.
inline constexpr Datum kSines = {
    .shape = Datum::kSamples, .formula = "sinpi(x/256)", .table = "sines", .rows = 5 * kQuarterTurn};
inline constexpr double kAngleReach = 0x1.93p-8;
inline constexpr Datum kSinTail = series("sin(x)", kAngleReach, 3, 2, 3);
inline constexpr Datum kCosTail = series("cos(x)", kAngleReach, 2, 2, 3);

// The reduction is off by up to kDrift |x| times the bound. That of large angles is as good as it is for x = kActsAs.
struct Radians {
  static constexpr Datum kScale = constant("256/pi");
  static constexpr Datum kStep = constant("pi/256");
  static constexpr double kLeast = 0x1p-27, kMost = 0x1p30, kDrift = 0x1p-36;
};
struct LargeRadians {
  static constexpr Datum kTurns = {.shape = Datum::kFractions, .formula = "1/(2*pi)", .table = "turns", .rows = 125};
  static constexpr Datum kFactor = constant("2*pi");
  static constexpr double kLeast = Radians::kMost, kMost = kInfinity, kDrift = Radians::kDrift, kActsAs = 0x1p28;
};
struct HalfTurns {
  static constexpr Datum kScale = constant("256");
  static constexpr Datum kStep = constant("1/256");
  static constexpr Datum kFactor = constant("pi");
  static constexpr bool kStepIsExact = true;
  static constexpr double kLeast = kLeastEstimated, kMost = 0x1p29, kDrift = 0;
};

template <class Unit>
concept IsLarge = requires {
  Unit::kActsAs;
};

template <class Unit, class V>
HALFULP_INLINE Stepped<V> reduced_angle(V x) {
  if constexpr (IsLarge<Unit>) {
    const Turns<V> turns = turns_in<Unit::kTurns, kTurnBits>(x);
    return {turns.steps, product(turns.left, pair_like<Unit::kFactor>(x))};
  } else {
    return stepped<Unit>(x);
  }
}
template <class Unit, class V>
HALFULP_INLINE V drifting(V x) {
  if constexpr (IsLarge<Unit>) return splat<V>(Unit::kActsAs);
  return x;
}

template <class V>
struct SineAndCosine {
  Pair<V> sine;
  Pair<V> cosine;
};
template <class Unit, class V>
HALFULP_INLINE SineAndCosine<V> sine_and_cosine(V x) {
  const Stepped<V> reduced = reduced_angle<Unit>(x);
  const Rows<V> rows = rows_in_period<kTurnBits>(reduced.steps);
  const Pair<V> sine = read<kSines>(rows);
  const Pair<V> cosine = read<kSines>(rows, 2 * kQuarterTurn);
  const Turn<V> turn = turn_by<kSinTail, kCosTail>(reduced.r);
  return {turned(sine, cosine, turn), turned(cosine, negated(sine), turn)};
}

template <class Unit>
struct Angles {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), Unit::kLeast, Unit::kMost);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> drifted(Pair<V> value, V x) {
    if constexpr (Unit::kDrift == 0) {
      return relative(value);
    } else {
      return {value, mul_add(magnitude(x), Unit::kDrift, magnitude(value.hi))};
    }
  }
};

template <class Unit, bool Sine>
struct Circular : Angles<Unit> {
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Unit>(x);
    return Angles<Unit>::drifted(Sine ? both.sine : both.cosine, drifting<Unit>(x));
  }
};
template <bool Sine>
struct CircularWithZeros : Circular<HalfTurns, Sine> {
  template <class V>
  static HALFULP_INLINE V zero_at(V x) {
    return Sine ? with_sign(0.0, x) : splat<V>(0.0);
  }
};

// The drift is multiplied by the slope, 1 + tan^2.
template <class Unit>
struct Tangent : Angles<Unit> {
  static constexpr bool kRejects = true;
  static constexpr double kNearPole = 0x1p-50;

  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Unit>(x);
    Pair<V> cosine = normalised(both.cosine);
    const Flags<V> near_pole = is_below(magnitude(both.cosine.hi), magnitude(drifting<Unit>(x)) * kNearPole);
    if constexpr (Unit::kDrift == 0) {
      cosine.hi = choose_where(near_pole, splat<V>(1.0), cosine.hi);
      const Pair<V> value = quotient(both.sine, cosine);
      return {value, value.hi, Bits<V>{}, near_pole | is_outside(magnitude(both.sine.hi), Unit::kLeast, 2)};
    } else {
      const Pair<V> value = quotient(both.sine, cosine);
      return {value, Angles<Unit>::drifted(value, drifting<Unit>(x) * mul_add(value.hi, value.hi, 1.0)).size, Bits<V>{},
              near_pole};
    }
  }
};

template <class Narrow, class... Stage>
struct AngleFunction : Function<Narrow, Stage...> {
  static Special special(double x) { return magnitude(x) == kInfinity ? precise::domain_error() : Special(); }
};
using sin_function = AngleFunction<detail::sin_function, Circular<Radians, true>, NearIdentity<-27, Lean::kInwards>,
                                   Circular<LargeRadians, true>>;
using cos_function =
    AngleFunction<detail::cos_function, Circular<Radians, false>, NearOne<-27, -1, 2>, Circular<LargeRadians, false>>;
using tan_function =
    AngleFunction<detail::tan_function, Tangent<Radians>, NearIdentity<-27, Lean::kOutwards>, Tangent<LargeRadians>>;

struct sincos_function : Angles<Radians> {
  template <class V>
  struct Estimates {
    Estimate<V> sine;
    Estimate<V> cosine;
  };
  template <class V>
  static HALFULP_INLINE Estimates<V> estimates(V x) {
    const SineAndCosine<V> both = sine_and_cosine<Radians>(x);
    return {drifted(both.sine, x), drifted(both.cosine, x)};
  }
};

// x modulo 2 in quarters, if it is a whole number of them, or else -1. For a finite x.
HALFULP_INLINE int quarters_in(double x) {
  if (magnitude(x) >= 0x1p53) return 0;
  if (wholeness_of(4 * x) == Wholeness::kFraction) return -1;
  return static_cast<int>(static_cast<int64_t>(4 * x) & 7);
}

struct sinpi_function : Function<detail::sinpi_function, CircularWithZeros<true>, KeepsZero> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return precise::domain_error();
    const int quarters = quarters_in(x);
    if (quarters % 2 != 0) return {};
    return quarters % 4 == 0 ? with_sign(0.0, x) : (quarters == 2 ? 1 : -1);
  }
};
struct cospi_function : Function<detail::cospi_function, CircularWithZeros<false>, NearOne<-29, -1, 2>> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return precise::domain_error();
    const int quarters = quarters_in(x);
    if (quarters % 2 != 0) return {};
    return quarters % 4 == 2 ? 0 : (quarters == 0 ? 1 : -1);
  }
};
struct tanpi_function : Function<detail::tanpi_function, Tangent<HalfTurns>, KeepsZero> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return precise::domain_error();
    const int quarters = quarters_in(x);
    if (quarters < 0) return {};
    if (quarters % 2 != 0) return quarters % 4 == 1 ? 1 : -1;
    return quarters % 4 == 0 ? with_sign(0.0, quarters == 0 ? x : -x) : precise::pole(quarters == 2 ? 1 : -1);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
