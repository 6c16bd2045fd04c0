// asin, acos and atan, in radians and in half turns. The unit is folded into the polynomial.
#pragma once

#include "kernels/half_turns.hpp"
#include "kernels/stand_in.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The result is base + factor q(r). The first constant is a right angle in the unit `b`.
struct InverseAngleKernel {
  template <class V>
  struct Reduced {
    V r;
    V factor;
    V base;
  };

  template <Angle A>
  static constexpr const char* kUnit = A == Angle::kRadians ? "1" : "pi";

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(reduced.factor, q, reduced.base);
  }
};

// asin a = sqrt(r) q(r) with r = a^2 up to a = 1/2, and above that pi/2 - 2 sqrt(r) q(r) with r = (1 - a) / 2.
// acos x = pi/2 - asin x.
template <Angle A, bool Sine>
struct ArcSineKernel : InverseAngleKernel {
  static constexpr Recipe kRecipe = {
      .b = kUnit<A>, .shapes = {{.lowest_power = 0, .step = 1}}, .constants = {{"right_angle", "pi/2/b"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const double right_angle = fit.constants[0];
    const V size = magnitude(x);
    const V complement = mul_add(size, -0.5, 0.5);
    const V r = where_less(size, 0.5, x * x, complement);
    const V factor = where_less(size, 0.5, x, with_sign(2.0, -x) * square_root(complement));
    const V base = where_less(size, 0.5, 0.0, with_sign(right_angle, x));
    return {r, Sine ? factor : -factor, Sine ? base : right_angle - base};
  }
};

// Turning the point (1, a) back by 0, 1 or 2 eighths of a turn leaves a slope r with |r| <= tan(pi/8).
template <Angle A>
struct ArcTangentKernel : InverseAngleKernel {
  static constexpr Recipe kRecipe = {
      .b = kUnit<A>,
      .shapes = {{.lowest_power = 1, .step = 2}},
      .constants = {{"right_angle", "pi/2/b"}, {"first_switch", "tan(pi/8)"}, {"second_switch", "tan(3*pi/8)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const V size = magnitude(x);
    const V sine = where_less(size, fit.constants[1], 0.0, with_sign(1.0, x));
    const V cosine = where_less(size, fit.constants[2], 1.0, 0.0);
    const V r = mul_add(x, cosine, -sine) / mul_add(x, sine, cosine);
    return {r, r, sine * mul_add(cosine, -0.5 * fit.constants[0], fit.constants[0])};
  }
};

template <Angle A>
HALFULP_INLINE precise::Wide in_unit(precise::Wide radians, const precise::Context& context) {
  return A == Angle::kRadians ? radians : radians / context.pi;
}

template <Angle A, bool Sine>
struct ArcSine : SingleKernel<ArcSineKernel<A, Sine>> {
  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& fit) {
    const double right_angle = fit.constants[0];
    const V near_zero = Sine ? keeping_zero(x, just_beyond(x)) : crossing(right_angle, -x);
    const V at_ends = Sine ? with_sign(right_angle, x) : by_sign(x, 2 * right_angle, 0.0);
    return by_size(x, near_zero, select(is_equal(magnitude(x), 1.0), at_ends, domain_error(x)));
  }

  // asin x = 2 atan(x / (1 + sqrt(1 - x^2))) and acos x = 2 atan(sqrt((1 - x) / (1 + x))).
  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    const precise::Wide one = precise::from_double(1);
    const precise::Wide slope = Sine ? x / (one + precise::sqrt(one - x * x)) : precise::sqrt((one - x) / (one + x));
    return in_unit<A>(precise::scale(precise::atan(slope, context), 1), context);
  }
};

template <Angle A>
struct ArcTangent : SingleKernel<ArcTangentKernel<A>> {
  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& fit) {
    return by_size(x, keeping_zero(x, just_short_of(x)), approaching(x, with_sign(fit.constants[0], x)));
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    return in_unit<A>(precise::atan(x, context), context);
  }
};

using asin_function = ArcSine<Angle::kRadians, true>;
using acos_function = ArcSine<Angle::kRadians, false>;
using atan_function = ArcTangent<Angle::kRadians>;
using asinpi_function = ArcSine<Angle::kHalfTurns, true>;
using acospi_function = ArcSine<Angle::kHalfTurns, false>;
using atanpi_function = ArcTangent<Angle::kHalfTurns>;

}  // namespace halfulp::detail::inline HALFULP_TARGET
