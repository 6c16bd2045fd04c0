// asin, acos and atan, in radians and in half turns. The unit is folded into the polynomial. Each file
// generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "kernels/half_turns.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The result is base + factor q(r). The recipe's `b` is the unit in radians.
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

// Reduced range: 0 <= r <= 1/4. No table.
//
// 1. Up to |x| = 1/2, asin x = x q(r) with r = x^2.
// 2. Above that, asin a = pi/2 - 2 asin(sqrt(r)) = pi/2 - 2 sqrt(r) q(r) with a = |x| and r = (1 - a) / 2.
// 3. acos x = pi/2 - asin x.
template <Angle A, bool Sine>
struct ArcSineKernel : InverseAngleKernel {
  static constexpr Recipe kRecipe = {
      .b = kUnit<A>, .shapes = {{.lowest_power = 0, .step = 1}}, .constants = {{"right_angle", "pi/2/b"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const double right_angle = fit["right_angle"_constant];
    const V size = magnitude(x);
    const V complement = mul_add(size, -0.5, 0.5);
    const V r = where_less(size, 0.5, x * x, complement);
    const V factor = where_less(size, 0.5, x, with_sign(2.0, -x) * square_root(complement));
    const V base = where_less(size, 0.5, 0.0, with_sign(right_angle, x));
    return {r, Sine ? factor : -factor, Sine ? base : right_angle - base};
  }
};

// Reduced range: |r| <= tan(pi/8). No table.
//
// 1. atan x is the angle of the point (1, x).
// 2. Turn the point back by 0, 1 or 2 eighths of a turn, whichever is nearest. Up to a factor, the cosine and sine of
//    that turn are 0 or +-1.
// 3. The slope that is left is r = (x cosine - sine) / (x sine + cosine), and atan x = the turn + r q(r^2).
template <Angle A>
struct ArcTangentKernel : InverseAngleKernel {
  static constexpr Recipe kRecipe = {
      .b = kUnit<A>,
      .shapes = {{.lowest_power = 1, .step = 2}},
      .constants = {{"right_angle", "pi/2/b"}, {"first_switch", "tan(pi/8)"}, {"second_switch", "tan(3*pi/8)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const V size = magnitude(x);
    const V sine = where_less(size, fit["first_switch"_constant], 0.0, with_sign(1.0, x));
    const V cosine = where_less(size, fit["second_switch"_constant], 1.0, 0.0);
    const V r = mul_add(x, cosine, -sine) / mul_add(x, sine, cosine);
    return {r, r, sine * mul_add(cosine, -0.5 * fit["right_angle"_constant], fit["right_angle"_constant])};
  }
};

template <Angle A, bool Sine>
struct ArcSine {
  using Kernels = KernelSet<ArcSineKernel<A, Sine>>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto fit) {
    const double right_angle = fit["right_angle"_constant];
    const V near_zero = Sine ? keeping_zero(x, just_beyond(x)) : crossing(right_angle, -x);
    const V at_ends = Sine ? with_sign(right_angle, x) : by_sign(x, 2 * right_angle, 0.0);
    return by_size(x, near_zero, select(is_equal(magnitude(x), 1.0), at_ends, domain_error(x)));
  }

  template <class Ball>
  static Ball precisely(const Ball& x) {
    const Ball other_side = sqrt(-(x * x) + 1.0);
    return Sine ? precise::atan2(x, other_side, A) : precise::atan2(other_side, x, A);
  }
};

template <Angle A>
struct ArcTangent {
  using Kernels = KernelSet<ArcTangentKernel<A>>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto fit) {
    return by_size(x, keeping_zero(x, just_short_of(x)), approaching(x, with_sign(fit["right_angle"_constant], x)));
  }

  template <class Ball>
  static Ball precisely(const Ball& x) {
    return precise::atan2(x, Ball::of(1), A);
  }
};

using asin_function = ArcSine<Angle::kRadians, true>;
using acos_function = ArcSine<Angle::kRadians, false>;
using atan_function = ArcTangent<Angle::kRadians>;
using asinpi_function = ArcSine<Angle::kHalfTurns, true>;
using acospi_function = ArcSine<Angle::kHalfTurns, false>;
using atanpi_function = ArcTangent<Angle::kHalfTurns>;

}  // namespace halfulp::detail::inline HALFULP_TARGET
