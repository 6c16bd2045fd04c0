// asin, acos, atan and atan2, in radians and in half turns. The unit is folded into the polynomial. Each file
// generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "arithmetic/narrow/half_turns.hpp"
#include "functions/inverse_trigonometric/definition.hpp"
#include "functions/narrow.hpp"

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

// Reduced range: 0 <= r <= tan(pi/8)^2. No table.
//
// 1. Turn the point (x, y) back by the nearest multiple of an eighth of a turn. Up to a factor, the cosine and sine of
//    that turn are 0 or +-1.
// 2. The slope that is left is t = (y cosine - x sine) / (x cosine + y sine).
// 3. The angle is the turn + t q(r), with r = t^2. A tiny term keeps the powers of r from underflowing.
template <Angle A, Tuning T>
struct AngleKernel : InverseAngleKernel {
  static constexpr Recipe kRecipe = {.tuning = T,
                                     .b = kUnit<A>,
                                     .shapes = {{.lowest_power = 0, .step = 1}},
                                     .constants = {{"right_angle", "pi/2/b"}, {"switch", "tan(pi/8)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V y, V x, auto fit) {
    const double right_angle = fit["right_angle"_constant];
    const V y_sign = with_sign(1.0, y);
    const V sine = where_less(magnitude(y), magnitude(x) * fit["switch"_constant], 0.0, y_sign);
    const V cosine = where_less(magnitude(x), magnitude(y) * fit["switch"_constant], 0.0, with_sign(1.0, x));
    const V t = mul_add(y, cosine, -(x * sine)) / mul_add(x, cosine, y * sine);
    const V eighths = mul_add(cosine, mul_add(y_sign, -2.0, sine), y_sign + y_sign);
    return {mul_add(t, t, 0x1p-100), t, eighths * (0.5 * right_angle)};
  }
};

template <Angle A, bool Sine>
struct NarrowPath<ArcSine<A, Sine>> {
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
};

template <Angle A>
struct NarrowPath<ArcTangent<A>> {
  using Kernels = KernelSet<ArcTangentKernel<A>>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto fit) {
    return by_size(x, keeping_zero(x, just_short_of(x)), approaching(x, with_sign(fit["right_angle"_constant], x)));
  }
};

template <Angle A>
struct NarrowPath<PolarAngle<A>> {
  using Kernels = KernelSet<AngleKernel<A, Tuning::kLatency>, AngleKernel<A, Tuning::kThroughput>>;
  static constexpr Traits kTraits = {.arguments = 2, .underflows_anywhere = true};

  template <class V>
  static HALFULP_INLINE Folded<V> fold(V y, V /*x*/) {
    return unfolded(y);
  }

  // C23 F.10.1.4: a zero or an infinity puts the point on an axis, and two infinities on a diagonal. The doubles near
  // the multiples of pi/4 round as those do. The Posit Standard has NaR at the origin.
  template <bool Ieee, class V>
  static HALFULP_INLINE V edge(V y, V x, auto fit) {
    const V off_level = select(is_equal(magnitude(y), magnitude(x)), 1.0, 2.0);
    const V eighths = select(either(is_equal(y, 0.0), is_less(magnitude(y), magnitude(x))), 0.0, off_level);
    const V angle =
        with_sign_of(select(has_plus_sign(x), eighths, 4.0 - eighths) * (0.5 * fit["right_angle"_constant]), y);
    return Ieee ? angle : select(both(is_equal(y, 0.0), is_equal(x, 0.0)), domain_error(x), angle);
  }

  template <class V>
  static HALFULP_INLINE MaskOf<V> ignores_nan(V /*y*/, V /*x*/) {
    return MaskOf<V>{};
  }

  // In radians, atan t is just short of a tiny t, which matters where the quotient is exactly c. In half turns the
  // diagonals are exact, and a point very near an axis is on the side that the signs say.
  template <class V>
  static HALFULP_INLINE Known<V> known(V y, V x, V c) {
    if constexpr (A == Angle::kRadians) {
      return {is_equal(mul_cancel(c, x, -y), 0.0), just_short_of(c)};
    } else {
      const auto diagonal = is_equal(magnitude(y), magnitude(x));
      const auto upright = is_equal(magnitude(c), 0.5);
      const V beside = select(without(upright, has_plus_sign(x)), just_beyond(c), just_short_of(c));
      return {either(either(diagonal, upright), is_equal(magnitude(c), 1.0)), select(diagonal, c, beside)};
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
