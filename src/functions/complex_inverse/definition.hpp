// The inverses of the complex trigonometric and hyperbolic functions.
#pragma once

#include "functions/complex.hpp"

namespace halfulp::detail {

// The point a + i b of the first quadrant is on the ellipse with the foci 1 and -1 and the semi-major axis
// A = (|z + 1| + |z - 1|) / 2. Then asin z = atan2(a, side) + i height, where side = sqrt(A^2 - a^2) and
// height = acosh A (Hull, Fairgrieve and Tang, 1997).
template <class Y>
struct Ellipse {
  Y side;
  Y height;
};
// Each distance exceeds its leg l by b^2 / (distance + l), so A - 1 and A - a are sums of positive terms.
template <class X>
HALFULP_INLINE Ellipse<Computed<X>> ellipse_through(const X& a, const X& b) {
  using Y = Computed<X>;
  const Y square = b * b;
  const Y far_leg = a + 1.0;
  const Y gap = a + -1.0;
  const Y near_leg = size_of(gap);
  const Y far = sqrt(far_leg * far_leg + square) + far_leg;
  const Y near = sqrt(near_leg * near_leg + square) + near_leg;
  const Y excess = scale(square * (far + near) / (far * near), -1);
  const Y above_one = pick(is_negative(gap), excess, excess + near_leg);
  const Y above_a = pick(is_negative(gap), excess + near_leg, excess);
  return {sqrt(above_a * (above_one + far_leg)), log1p(above_one + sqrt(above_one * (above_one + 2.0)))};
}
inline bool is_focus(const Number& x, const Number& y) { return is_one(x) && is_zero(y); }

struct casin_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (is_focus(x, y)) return {eighths_of_turn(2, x.negative), y};
    if (are_finite(x, y)) return are_zero(x, y) ? Special{x, y} : Special{};
    const Number height = is_infinite(x) || is_infinite(y) ? infinity(y.negative) : some_nan();
    if (is_nan(x) || is_nan(y)) return {is_zero(x) ? x : some_nan(), height};
    return {eighths_of_turn(2 - eighths_to(x.with_sign(false), y), x.negative), height};
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [side, height] = ellipse_through(size_of(x), size_of(y));
    return reflected_by(x, y, atan2(size_of(x), side, Angle::kRadians), height);
  }
};
using casinh_function = Turned<casin_function>;

struct cacosh_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (is_focus(x, y)) return {zero(), eighths_of_turn(x.negative ? 4 : 0, y.negative)};
    if (are_finite(x, y)) return are_zero(x, y) ? Special{zero(), eighths_of_turn(2, y.negative)} : Special{};
    const Number height = is_infinite(x) || is_infinite(y) ? infinity() : some_nan();
    if (is_nan(x) || is_nan(y)) return {height, is_zero(x) ? eighths_of_turn(2, false) : some_nan()};
    return {height, eighths_of_turn(eighths_to(x, y), y.negative)};
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [side, height] = ellipse_through(size_of(x), size_of(y));
    return conjugated_by(y, height, atan2(side, x, Angle::kRadians));
  }
};

// In the upper half plane, acos z = -i acosh z.
struct cacos_function : ComplexFunction {
  static Special special(Resolution resolution, const Number& x, const Number& y) {
    const Special w = cacosh_function::special(resolution, x, y);
    return {w.im.with_sign(false), w.re.with_sign(!y.negative)};
  }
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const Complex<Computed<X>> w = cacosh_function::formula(x, size_of(y));
    return conjugated_by(y, w.im, -w.re);
  }
};

struct catanh_function : ComplexFunction {
  static constexpr bool kPoleSetsErrno = true;

  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (is_focus(x, y)) return {Number::pole(x.negative), y};
    if (are_finite(x, y)) return are_zero(x, y) ? Special{x, y} : Special{};
    if (!is_infinite(x) && !is_infinite(y)) return {is_zero(x) ? x : some_nan(), some_nan()};
    return {zero(x.negative), is_nan(y) ? y : eighths_of_turn(2, y.negative)};
  }

  // log((1 + z) / (1 - z)) / 2, where |1 + z|^2 = |1 - z|^2 + 4 x, and (1 + z) conj(1 - z) = 1 - |z|^2 + 2 i y.
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const Computed<X> gap = size_of(x) + -1.0;
    const Computed<X> re = log1p(scale(size_of(x), 2) / (gap * gap + y * y));
    const Computed<X> im = atan2(scale(size_of(y), 1), -beyond_unit_circle(x, y), Angle::kRadians);
    return reflected_by(x, y, scale(re, -2), scale(im, -1));
  }
};
using catan_function = Turned<catanh_function>;

}  // namespace halfulp::detail
