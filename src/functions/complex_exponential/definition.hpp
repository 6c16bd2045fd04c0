// The complex exponentials, and the hyperbolic and trigonometric functions that are made of them.
#pragma once

#include "functions/complex.hpp"

namespace halfulp::detail {

// size (cos y + i sin y), for a size that is 0 or infinite, and a finite y.
inline Special in_direction(const Number& size, const Number& y) {
  if (is_zero(y)) return {size, y};
  const auto [sine, cosine] = sincos(precise::Real<2>::of(y), Angle::kRadians);
  return {size.with_sign(cosine.negative), size.with_sign(sine.negative)};
}

struct cexp_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (are_finite(x, y)) return are_zero(x, y) ? Special{Number::of(1), y} : Special{};
    if (!is_infinite(x)) return is_zero(y) ? Special{x, y} : Special{some_nan(!is_nan(x) || !is_nan(y)), some_nan()};
    if (is_finite(y)) return in_direction(x.negative ? zero() : x, y);
    return x.negative ? Special{zero(), zero(y.negative)} : Special{x, some_nan(is_infinite(y))};
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [sine, cosine] = sincos(size_of(y), Angle::kRadians);
    const Computed<X> size = by_case(is_zero(x), HALFULP_LAZY(Computed<X>::of(1)), HALFULP_LAZY(exp(x)));
    return conjugated_by(y, size * cosine, size * sine);
  }
};

struct cexpm1_function : ComplexFunction {
  static Special special(Resolution resolution, const Number& x, const Number& y) {
    if (are_zero(x, y)) return {x, y};
    const Special w = cexp_function::special(resolution, x, y);
    return {is_zero(w.re) ? Number::of(-1) : w.re, w.im};
  }

  // e^x cos y - 1 = (e^x - 1) - 2 e^x sin^2(y/2)
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [sine, cosine] = sincos(scale(size_of(y), -1), Angle::kRadians);
    const Computed<X> size = exp(x);
    const Computed<X> growth = by_case(is_near(x, 0, 0.5), HALFULP_LAZY(expm1(x)), HALFULP_LAZY(size + -1.0));
    const Computed<X> chord = scale(size * sine, 1);
    return conjugated_by(y, growth - chord * sine, chord * cosine);
  }
};

// Of |x|. With m = e^|x| - 1 and q = m / (m + 1), they are (m + q) / 2 and 1 + m q / 2, which do not cancel.
template <class Y>
struct SinhAndCosh {
  Y sinh;
  Y cosh;
};
template <class X>
HALFULP_INLINE SinhAndCosh<Computed<X>> sinh_and_cosh(const X& x) {
  const Computed<X> m = expm1(size_of(x));
  const Computed<X> q = m / (m + 1.0);
  return {scale(m + q, -1), scale(m * q, -1) + 1.0};
}

struct csinh_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (are_finite(x, y)) return are_zero(x, y) ? Special{x, y} : Special{};
    if (is_zero(y)) return {x, y};
    if (is_nan(x)) return {x, x};
    if (is_finite(y)) {
      const Special w = in_direction(infinity(), y);
      return {infinity(w.re.negative != x.negative), w.im};
    }
    if (x.kind == Number::kFinite) return {some_nan(true), some_nan()};
    return {is_zero(x) ? x : infinity(), some_nan(is_infinite(y))};
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [sine, cosine] = sincos(size_of(y), Angle::kRadians);
    const auto [sinh, cosh] = sinh_and_cosh(x);
    return reflected_by(x, y, signed_product(sinh, cosine), cosh * sine);
  }
};

struct ccosh_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (are_finite(x, y)) return are_zero(x, y) ? Special{Number::of(1), zero(x.negative != y.negative)} : Special{};
    if (is_nan(x)) return {x, is_zero(y) ? y : x};
    if (is_finite(y)) {
      const Special w = in_direction(infinity(), y);
      return {w.re, w.im.with_sign(w.im.negative != x.negative)};
    }
    const Number nan = some_nan(is_infinite(y));
    return {is_infinite(x) ? infinity() : nan, is_zero(x) ? zero() : nan};
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [sine, cosine] = sincos(size_of(y), Angle::kRadians);
    const auto [sinh, cosh] = sinh_and_cosh(x);
    return conjugated_by(y, cosh * cosine, negated_if(is_negative(x), signed_product(sinh, sine)));
  }
};

struct ctanh_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (are_finite(x, y)) return are_zero(x, y) ? Special{x, y} : Special{};
    if (is_zero(y)) return {is_nan(x) ? x : one_with_sign_of(x), y};
    if (!is_infinite(x)) return {is_zero(x) ? x : some_nan(), some_nan(is_infinite(y))};
    if (!is_finite(y)) return {one_with_sign_of(x), zero(y.negative)};
    const Special w = in_direction(zero(), y);
    return {one_with_sign_of(x), zero(w.re.negative != w.im.negative)};
  }

  // (sinh x cosh x + i sin y cos y) / (sinh^2 x + cos^2 y)
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const auto [sine, cosine] = sincos(size_of(y), Angle::kRadians);
    const auto [sinh, cosh] = sinh_and_cosh(x);
    const Computed<X> divisor = sinh * sinh + cosine * cosine;
    if constexpr (precise::kIsReal<X>) {
      // Far out, the real part hugs 1. Its distance is (cos 2y + e^-2|x|) / (2 divisor).
      if (!is_near(x, 0, 16)) {
        const X distance = (cosine * cosine - sine * sine + exp(-scale(size_of(x), 1))) / scale(divisor, 1);
        return reflected_by(x, y, -distance + 1.0, sine * cosine / divisor);
      }
    }
    return reflected_by(x, y, sinh * cosh / divisor, sine * cosine / divisor);
  }
};

using csin_function = Turned<csinh_function>;
using ctan_function = Turned<ctanh_function>;

// cos z = cosh(i z)
struct ccos_function : ComplexFunction {
  static Special special(Resolution resolution, const Number& x, const Number& y) {
    return ccosh_function::special(resolution, y.with_sign(!y.negative), x);
  }
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    return ccosh_function::formula(-y, x);
  }
};

}  // namespace halfulp::detail
