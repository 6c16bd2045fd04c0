// The angle and the length of a vector: atan2, atan2pi and hypot. Each file generated/NAME_FORMAT.hpp starts with the
// degrees and error bounds that were found.
#pragma once

#include "kernels/inverse_trigonometric.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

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

// No reduction, table or polynomial. The squares of 32-bit numbers neither overflow nor underflow in a double.
struct LengthKernel {
  static constexpr Recipe kRecipe = {};

  template <class V>
  struct Reduced {
    V r;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V a, V b, auto /*fit*/) {
    return {mul_add(a, a, b * b)};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced) {
    return square_root(reduced.r);
  }
};

template <class V>
HALFULP_INLINE Folded<V> unfolded(V first) {
  return {every_lane<V>(), first, splat<V>(1.0)};
}

template <Angle A>
struct PolarAngle {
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

  template <class Ball>
  static Ball precisely(const Ball& y, const Ball& x) {
    return precise::atan2(y, x, A);
  }
};

using atan2_function = PolarAngle<Angle::kRadians>;
using atan2pi_function = PolarAngle<Angle::kHalfTurns>;

struct hypot_function {
  using Kernels = KernelSet<LengthKernel>;
  static constexpr Traits kTraits = {.arguments = 2, .takes_zero_first = true, .takes_zero_second = true};

  template <class V>
  static HALFULP_INLINE Folded<V> fold(V a, V /*b*/) {
    return unfolded(a);
  }

  template <bool Ieee, class V>
  static HALFULP_INLINE V edge(V a, V b, auto /*fit*/) {
    return larger(magnitude(a), magnitude(b));
  }

  template <class V>
  static HALFULP_INLINE MaskOf<V> ignores_nan(V a, V b) {
    return either(is_infinite(a), is_infinite(b));
  }

  // The length is below c if and only if short^2 < (c - long) (c + long). Both factors are exact, since c is within a
  // factor of two of the long side. The first fused term is exact wherever it is small enough for the second, the
  // rounding error of short^2, to matter. So their sum has the right sign, and this rule settles every guarded lane.
  template <class V>
  static HALFULP_INLINE Known<V> known(V a, V b, V c) {
    const V long_side = larger(magnitude(a), magnitude(b));
    const V short_side = smaller(magnitude(a), magnitude(b));
    const V square = short_side * short_side;
    const V excess = mul_cancel(long_side - c, c + long_side, square) + mul_cancel(short_side, short_side, -square);
    return {every_lane<V>(), select(is_equal(excess, 0.0), c, by_sign(excess, just_short_of(c), just_beyond(c)))};
  }

  template <class Ball>
  static Ball precisely(const Ball& a, const Ball& b) {
    return sqrt(a * a + b * b);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
