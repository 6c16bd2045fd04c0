// sinh, cosh and tanh in binary64.
#pragma once

#include "functions/exponential/binary64.hpp"
#include "functions/hyperbolic/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr Datum kSinhTail = series("sinh(x)", kExpReach, 3, 2, 2);
inline constexpr Datum kCoshTail = series("cosh(x)", kExpReach, 2, 2, 3);
// From here on, e^-|x| is below 2^-700 of e^|x|.
inline constexpr double kOneSided = 256;

// 1. |x| = a + r, where a = k log(2) / 256 is the nearest point of the grid.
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
      return scaled(read<kPowersOfTwo>(rows_in_period<kPowerTableBits>(point)),
                    power_of_two<kPowerTableBits>(point, half));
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

// 1. From kOneSided on, e^-|x| is negligible, and both functions are e^|x| / 2.
// 2. That is finite up to kFinite.
template <bool Sine>
struct HalfExponential {
  static constexpr double kFinite = 710;

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kOneSided, kFinite);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    Estimate<V> result = exponential(reduce_additively<NaturalGrid>(magnitude(x)));
    const auto falling = [&] {
      const V share = negligible(Sine ? "-exp(-2*x)" : "exp(-2*x)", magnitude(x), kOneSided, kFinite, 0x1p-700);
      return (result.value.hi + result.value.lo) * share;
    };
    result.value.lo = neglecting(result.value.lo, falling);
    result.value = scaled(result.value, Sine ? with_sign(0.5, x) : splat<V>(0.5));
    return result;
  }
};

template <bool Sine>
struct Binary64Path<Hyperbolic<Sine>>
    : Stages<
          HyperbolicStage<Sine>,
          std::conditional_t<Sine, NearIdentity<kSquareNegligible, Lean::kOutwards>, NearOne<kSquareNegligible, 1, 2>>,
          HalfExponential<Sine>> {};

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
