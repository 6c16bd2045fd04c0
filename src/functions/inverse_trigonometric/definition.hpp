// asin, acos, atan and atan2, in radians and in half turns.
#pragma once

#include "arithmetic/precise/angles.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

template <Angle A, bool Sine>
struct ArcSine {
  static constexpr Errno kErrno = A == Angle::kRadians && Sine ? Errno::kSilentUnderflow : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.rough_size() > 1) return Number::domain_error();
    if (!Sine)
      return A == Angle::kHalfTurns ? near_constant(0.5, x, is_negligible(resolution, x), x.negative) : Number();
    return A == Angle::kRadians || x.kind == Number::kZero ? near_identity(resolution, x, true) : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    const Ball other_side = sqrt(-(x * x) + 1.0);
    return Sine ? atan2(x, other_side, A) : atan2(other_side, x, A);
  }
};

// The angle of the point (x, y).
template <Angle A>
struct PolarAngle {
  static constexpr Errno kErrno = Errno::kUsual;
  // With one side 2^kFar times the other, the angle rounds in every format as any that is just beside the axis.
  static constexpr int kFar = 130;

  static HALFULP_ANYWHERE bool ignores_nan(const Number& /*y*/, const Number& /*x*/) { return false; }

  // C23 F.10.1.4: a zero or an infinity puts the point on an axis, and two infinities on a diagonal. The Posit Standard
  // has NaR at the origin.
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& y, const Number& x) {
    if (y.kind == Number::kFinite && x.kind == Number::kFinite) {
      if (y.exponent - x.exponent > kFar) return beside_axis(2, x.negative).with_sign(y.negative);
      if (x.exponent - y.exponent <= kFar) return {};
      if (x.negative) return beside_axis(4, false).with_sign(y.negative);
      return A == Angle::kRadians ? just_short_of_slope(y, x) : Number();
    }
    if (!resolution.is_ieee && y.kind == Number::kZero && x.kind == Number::kZero) return Number::domain_error();
    const int from_axis = y.kind == Number::kZero || y.kind < x.kind ? 0 : (y.kind == x.kind ? 1 : 2);
    return in_eighths(x.negative ? 4 - from_axis : from_axis).with_sign(y.negative);
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& y, const Ball& x) {
    return atan2(y, x, A);
  }

 private:
  // A tiny slope t has the angle t (1 - t^2 / 3 + ...). A quotient of two numbers is a boundary, or is further than
  // 2^-230 of itself from each. So t (1 - 2^-240) rounds as the angle does.
  static HALFULP_ANYWHERE Number just_short_of_slope(const Number& y, const Number& x) {
    const precise::Ball<4> slope = precise::Ball<4>::of(y) / precise::Ball<4>::of(x);
    return midpoint_of(slope - scale(slope, -240));
  }
  // So many eighths of a turn.
  static HALFULP_ANYWHERE Number in_eighths(int count) {
    using Ball = precise::Ball<4>;
    if (A == Angle::kHalfTurns) return Number::of(count / 4.0);
    return midpoint_of(precise::pi<4>() * Ball::of(count / 4.0));
  }
  static HALFULP_ANYWHERE Number beside_axis(int eighths, bool outwards) {
    return A == Angle::kHalfTurns ? in_eighths(eighths).beside(outwards) : in_eighths(eighths);
  }
};

template <Angle A>
struct ArcTangent {
  static constexpr Errno kErrno = A == Angle::kRadians ? Errno::kSilentUnderflow : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (A == Angle::kRadians && x.is_below(0)) return near_identity(resolution, x, false);
    return PolarAngle<A>::special(resolution, x, Number::of(1));
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return atan2(x, Ball::of(1), A);
  }
};

using asin_function = ArcSine<Angle::kRadians, true>;
using acos_function = ArcSine<Angle::kRadians, false>;
using atan_function = ArcTangent<Angle::kRadians>;
using atan2_function = PolarAngle<Angle::kRadians>;
using asinpi_function = ArcSine<Angle::kHalfTurns, true>;
using acospi_function = ArcSine<Angle::kHalfTurns, false>;
using atanpi_function = ArcTangent<Angle::kHalfTurns>;
using atan2pi_function = PolarAngle<Angle::kHalfTurns>;

}  // namespace halfulp::detail
