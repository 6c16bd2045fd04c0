// sinh, cosh and tanh in binary64.
#pragma once

#include "functions/exponential/binary64.hpp"
#include "functions/hyperbolic/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr Datum kSinhTail = series("sinh(x)", kExpReach, 3, 2, 2);
inline constexpr Datum kCoshTail = series("cosh(x)", kExpReach, 2, 2, 2);
// From here on, e^-|x| is below 2^-700 of e^|x|.
inline constexpr double kOneSided = 256;

// unit 2^(k / 512) = hi (1 + lo), where the unit is a power of two with any sign.
template <class V>
HALFULP_INLINE DoubleDouble<V> scaled_power(GridPoint<V> point, V unit) {
  const DoubleDouble<V> power = tabled_power(point);
  return {HALFULP_PRODUCT(power.hi, power_of_two<kPowerTableBits>(point, unit)), power.lo};
}

// 1. |x| = a + r, where a = k log(2) / 512 is the nearest point of the grid.
// 2. e^a / 2 and e^-a / 2 come from the table of powers. Their difference is sinh a, and their sum is cosh a.
// 3. The addition theorem goes from a to a + r. For sinh, both halves take the sign of x.
template <bool Sine>
struct HyperbolicStage {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kSquareIsNegligible, kOneSided);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V half = Sine ? with_sign(0.5, x) : splat<V>(0.5);
    const auto half_power = [&](GridPoint<V> point) HALFULP_INLINE_LAMBDA {
      const DoubleDouble<V> power = scaled_power(point, half);
      return DoubleDouble<V>{power.hi, HALFULP_PRODUCT(power.hi, power.lo)};
    };
    Reduced<V> reduced = reduce_additively<NaturalGrid>(magnitude(x));
    const DoubleDouble<V> rising = half_power(reduced.point);
    const DoubleDouble<V> falling = half_power(negated(reduced.point));
    const DoubleDouble<V> sinh = fast_two_sum(rising, negated(falling));
    const DoubleDouble<V> cosh = fast_two_sum(rising, falling);
    const SmallAngle<V> small = small_angle_series<kSinhTail, kCoshTail>(reduced.r);
    return relative(Sine ? by_addition_theorem(sinh, cosh, small) : by_addition_theorem(cosh, sinh, small));
  }
};

// 1. cosh(a + r) = cosh a cosh r + sinh a sinh r, with a and r as above.
// 2. Nothing cancels, so r and sinh a may be plain doubles, and the drifts of the table only count in cosh a.
struct CheapCoshStage : HyperbolicStage<false> {
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    RoughlyReduced<V> reduced = reduce_roughly<NaturalGrid>(magnitude(x));
    const DoubleDouble<V> rising = scaled_power(reduced.point, splat<V>(0.5));
    const DoubleDouble<V> falling = scaled_power(negated(reduced.point), splat<V>(0.5));
    const DoubleDouble<V> lead = fast_two_sum(rising.hi, falling.hi);
    const V low = mul_add(rising.hi, rising.lo, mul_add(falling.hi, falling.lo, lead.lo));
    const V sinh = neglecting(rising.hi - falling.hi, [&] { return rising.hi * rising.lo - falling.hi * falling.lo; });
    const V r = reduced.r;
    const V square = r * r;
    const V even = neglecting(lead.hi, [&] { return low; }) * series_tail<kCoshTail>(r, square);
    const V tail = mul_add(sinh * r, series_tail<kSinhTail>(r, square), even);
    return relative<V>({lead.hi, mul_add(sinh, r, mul_add(square, tail, low))});
  }
};

// 1. From kOneSided on, e^-|x| is negligible.
// 2. So both functions are e^|x| / 2.
template <bool Sine>
struct HalfExponential : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kOneSided, NaturalGrid::kBeyond);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    Estimate<V> result = nearly_exponential<NaturalGrid>(magnitude(x), kOneSided, Sine ? "-exp(-2*x)" : "exp(-2*x)");
    result.value = scaled(result.value, Sine ? with_sign(0.5, x) : splat<V>(0.5));
    return result;
  }
};

template <>
struct Binary64Path<sinh_function>
    : Stages<HyperbolicStage<true>, NearIdentity<kSquareNegligible, Lean::kOutwards>, HalfExponential<true>> {};
template <>
struct Binary64Path<cosh_function>
    : Stages<CheapCoshStage, HyperbolicStage<false>, NearOne<kSquareNegligible, 1, 2>, HalfExponential<false>> {};

// 1. tanh |x| = m / (m + 2), with m = e^(2 |x|) - 1.
// 2. m comes as 2^n times a double-double, so the quotient is of that double-double and itself plus 2 2^-n.
// 3. The quotient is no worse than m is, relative to 2^n, so it keeps that size.
struct TanhStage {
  // From here on, tanh is within 2^-56 of 1.
  static constexpr double kFlat = 20;

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kSquareIsNegligible, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return with_sign_of(smaller(magnitude(x), splat<V>(kFlat)), x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    auto [grown, unit] = exponential_minus_one<NaturalGrid>(magnitude(x) * 2.0);
    const DoubleDouble<V> m = normalised(grown.value);
    return {negate_where(is_negative(x), quotient(m, two_sum(m, unit * 2.0))), grown.size};
  }
};
template <>
struct Binary64Path<tanh_function> : Stages<TanhStage, NearIdentity<kSquareNegligible, Lean::kInwards>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
