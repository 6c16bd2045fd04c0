// Each angle is a number of quarter turns, plus or minus atan on [0, 1] or asin on [0, 1/2], which come from tables.
#pragma once

#include "binary64/piecewise.hpp"
#include "binary64/stage.hpp"
#include "kernels/inverse_trigonometric.hpp"
#include "kernels/polar.hpp"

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

struct InRadians {
  static constexpr Datum kArcTangents = arc_tangents("atan(x)", "arc_tangents");
  static constexpr Datum kArcSines = arc_sines("asin(x)", "arc_sines");
  static constexpr Datum kQuarterTurn = constant("pi/2");
  static constexpr double kLeast = 0x1p-27;
};
struct InHalfTurns {
  static constexpr Datum kArcTangents = arc_tangents("atan(x)/pi", "arc_tangents_in_half_turns");
  static constexpr Datum kArcSines = arc_sines("asin(x)/pi", "arc_sines_in_half_turns");
  static constexpr Datum kQuarterTurn = constant("1/2");
  static constexpr double kLeast = kLeastEstimated;
};

// For 0, 1 or 2 quarter turns, and an angle that is no larger unless there are none.
template <class Unit, class V>
HALFULP_INLINE Pair<V> after_quarter_turns(V count, Pair<V> angle) {
  const Pair<V> quarter = pair_like<Unit::kQuarterTurn>(count);
  const Pair<V> lead = ordered_sum(count * quarter.hi, angle.hi);
  return {lead.hi, mul_add(count, quarter.lo, lead.lo) + angle.lo};
}
template <class V>
HALFULP_INLINE Estimate<V> with_sign_from(V x, Pair<V> size) {
  return {negate_where(is_negative(x), size), size.hi};
}
template <class V>
HALFULP_INLINE V one_where(Flags<V> flags) {
  return choose_where(flags, splat<V>(1.0), splat<V>(0.0));
}

// From the positive x axis to the nearest axis.
template <class V>
HALFULP_INLINE V quarter_turns_to(Flags<V> steep, V x) {
  return choose_where(steep, splat<V>(1.0), choose_where(is_negative(x), splat<V>(2.0), splat<V>(0.0)));
}

template <class Unit, class V>
HALFULP_INLINE Pair<V> arc_tangent_of_ratio(V small, V large) {
  const Pair<V> ratio = quotient(small, large);
  return piecewise<Unit::kArcTangents>(known_at_most(ratio.hi, 1 + 0x1p-50), ratio.lo);
}

// From 2^56 on, the angle rounds as anything a little below a quarter turn.
template <class Unit>
struct ArcTangent {
  static constexpr double kUpright = 0x1p56;

  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), Unit::kLeast, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return with_sign_of(smaller(magnitude(x), splat<V>(kUpright)), x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V one = splat<V>(1.0);
    const Flags<V> steep = is_below(one, magnitude(x));
    const Pair<V> angle = arc_tangent_of_ratio<Unit>(smaller(magnitude(x), one), larger(magnitude(x), one));
    return with_sign_from(x, after_quarter_turns<Unit>(one_where<V>(steep), negate_where(steep, angle)));
  }
};

template <class Unit>
struct AngleOfPoint {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V y, V x) {
    return have_no_sides(y, x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V y, V x) {
    const Sides<V> sides = sides_of(x, y);
    const Flags<V> steep = sides.first_is_small;
    const V count = quarter_turns_to(steep, x);
    const Pair<V> angle = arc_tangent_of_ratio<Unit>(sides.small, sides.large);
    return with_sign_from(y, after_quarter_turns<Unit>(count, negate_where(steep ^ is_negative(x), angle)));
  }
};

// For the nearest double to 0, 1 or 2 quarter turns of either sign.
template <class Unit>
HALFULP_INLINE double rest_of_quarter_turns(double angle) {
  return angle * pair_like<Unit::kQuarterTurn>(angle).lo;
}

template <class Unit>
struct AngleOfAxis : OnAxis {
  template <class V>
  static HALFULP_INLINE V value(V y, V x) {
    const V count = with_sign_of(quarter_turns_to(is_different(magnitude(y), splat<V>(0.0)), x), y);
    const Pair<V> angle = scaled(pair_like<Unit::kQuarterTurn>(y), opaque(count));
    return with_sign_of(angle.hi + angle.lo, y);
  }
  static HALFULP_INLINE double rest(double y, double x) { return rest_of_quarter_turns<Unit>(value(y, x)); }
};

// With one side 2^100 times the other, the angle rounds as any just beside that axis. Beside the positive x axis it
// is tiny instead, and is left out.
template <class Unit>
struct AngleBesideAxis {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V y, V x) {
    const Flags<V> steep = is_dwarfed(magnitude(x), magnitude(y));
    return is_outside(magnitude(y), 0x1p-1074, kInfinity) | is_outside(magnitude(x), 0x1p-1074, kInfinity) |
           ~(steep | (is_dwarfed(magnitude(y), magnitude(x)) & is_negative(x)));
  }
  template <class V>
  static HALFULP_INLINE V value(V y, V x) {
    const Pair<V> sum = angle_of(y, x);
    return sum.hi + sum.lo;
  }
  static HALFULP_INLINE double rest(double y, double x) { return angle_of(y, x).lo; }

 private:
  template <class V>
  static HALFULP_INLINE Pair<V> angle_of(V y, V x) {
    const Flags<V> steep = is_below(magnitude(x), magnitude(y));
    Pair<V> angle = scaled(pair_like<Unit::kQuarterTurn>(y), quarter_turns_to(steep, x));
    angle.lo = angle.lo + negate_where(steep & is_negative(x), splat<V>(-0x1p-70));
    return negate_where(is_negative(y), angle);
  }
};

// Past 1/2, asin |x| is a quarter turn less 2 asin sqrt((1 - |x|) / 2).
template <class Unit, bool Sine>
struct ArcSine {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), Sine ? Unit::kLeast : 0x1p-56, 1);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    const Flags<V> far = is_below(splat<V>(0.5), size);
    const Pair<V> sine = choose_where(far, root(mul_add(size, -0.5, 0.5)), Pair<V>{size, splat<V>(0.0)});
    const Pair<V> angle = piecewise<Unit::kArcSines>(known_at_most(sine.hi, 0.5), sine.lo);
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
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_different(magnitude(x), splat<V>(1.0));
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    const V count = Sine ? x : choose_where(is_negative(x), splat<V>(2.0), splat<V>(0.0));
    const Pair<V> angle = scaled(pair_like<Unit::kQuarterTurn>(x), opaque(count));
    return with_sign_of(angle.hi + angle.lo, count);
  }
  static HALFULP_INLINE double rest(double x) { return rest_of_quarter_turns<Unit>(value(x)); }
};

// acos x for |x| < 2^-56. pi / 2 is further than that from a boundary.
template <class Unit>
struct NearQuarterTurn {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0, 0x1p-56);
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    return pair_like<Unit::kQuarterTurn>(x).hi + rest(x);
  }
  template <class V>
  static HALFULP_INLINE V rest(V x) {
    return pair_like<Unit::kQuarterTurn>(x).lo - nudge_unless_zero(x, negate_where(is_negative(x), splat<V>(0x1p-60)));
  }
};

// A point that has nearly the angle of (x, y), or the limit of it, and is finite. An angle within 2^-70 of a quarter or
// a half turn rounds as any other there.
template <class Narrow, bool SlopeIsAngle, int N>
Ball<N> angle_precisely(double y, double x) {
  constexpr int kFar = 70;
  if (magnitude(y) == kInfinity || magnitude(x) == kInfinity) {
    y = with_sign(magnitude(y) == kInfinity ? 1.0 : 0.0, y);
    x = with_sign(magnitude(x) == kInfinity ? 1.0 : 0.0, x);
  }
  Ball<N> height = precise::exactly<N>(magnitude(y));
  Ball<N> width = precise::exactly<N>(x);
  const int gap = is_zero(height) || is_zero(width) ? 0 : width.exponent - height.exponent;
  if (gap < -kFar) width = scale(width, -gap - kFar);
  if (gap > kFar && width.negative) height = scale(height, gap - kFar);
  const bool is_slope = SlopeIsAngle && gap > kFar && !width.negative;
  const Ball<N> size = is_slope ? nudged(height / width, false) : Narrow::precisely(height, width);
  return is_set(is_negative(y)) ? -size : size;
}

template <class Unit, class Narrow, bool SlopeIsAngle>
struct AngleOfPointFunction : Function<Narrow, AngleOfPoint<Unit>, AngleOfAxis<Unit>, AngleBesideAxis<Unit>> {
  static Special special(double y, double x) {
    return x == kInfinity && magnitude(y) != kInfinity ? with_sign(0.0, y) : Special();
  }
  template <int N>
  static Ball<N> precisely(double y, double x) {
    return angle_precisely<Narrow, SlopeIsAngle, N>(y, x);
  }
};
using atan2_function = AngleOfPointFunction<InRadians, detail::atan2_function, true>;
using atan2pi_function = AngleOfPointFunction<InHalfTurns, detail::atan2pi_function, false>;

template <class Unit, class OfPoint, class Tiny>
struct ArcTangentFunction : Function<OfPoint, ArcTangent<Unit>, Tiny> {
  static Special special(double /*x*/) { return {}; }
  template <int N>
  static Ball<N> precisely(double x) {
    return OfPoint::template precisely<N>(x, 1);
  }
};
using atan_function = ArcTangentFunction<InRadians, atan2_function, NearIdentity<-27, Lean::kInwards>>;
using atanpi_function = ArcTangentFunction<InHalfTurns, atan2pi_function, KeepsZero>;

template <class Unit, bool Sine, class Narrow, class Tiny>
struct ArcSineFunction : Function<Narrow, ArcSine<Unit, Sine>, Tiny, ArcSineAtEnds<Unit, Sine>> {
  static Special special(double x) { return magnitude(x) > 1 ? precise::domain_error() : Special(); }
};
using asin_function = ArcSineFunction<InRadians, true, detail::asin_function, NearIdentity<-27, Lean::kOutwards>>;
using asinpi_function = ArcSineFunction<InHalfTurns, true, detail::asinpi_function, KeepsZero>;
using acos_function = ArcSineFunction<InRadians, false, detail::acos_function, NearQuarterTurn<InRadians>>;
using acospi_function = ArcSineFunction<InHalfTurns, false, detail::acospi_function, NearQuarterTurn<InHalfTurns>>;

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
