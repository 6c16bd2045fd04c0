// csqrt and cpow.
#pragma once

#include "functions/complex_exponential/definition.hpp"
#include "functions/complex_logarithm/definition.hpp"

namespace halfulp::detail {

struct csqrt_function : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (are_finite(x, y)) return are_zero(x, y) ? Special{zero(), y} : Special{};
    if (is_infinite(y)) return {infinity(), y};
    if (!is_infinite(x)) return {some_nan(), some_nan()};
    const Number small = is_nan(y) ? y : zero();
    return x.negative ? Special{small, infinity(y.negative)} : Special{x, small.with_sign(y.negative)};
  }

  // The larger part is sqrt((|z| + |x|) / 2), and the product of both is |y| / 2.
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const Computed<X> large = sqrt(scale(sqrt(x * x + y * y) + size_of(x), -1));
    const Computed<X> small = scale(size_of(y), -1) / large;
    return conjugated_by(y, pick(is_negative(x), small, large), pick(is_negative(x), large, small));
  }
};

// z^w = e^(w log z), with z = x + i y and w = a + i b.
struct cpow_function : Composed<4, 2> {
  // Where w or log z is not finite, neither part of their product is. So signs stand in for the finite numbers.
  static Special special(Resolution resolution, const Number& x, const Number& y, const Number& a, const Number& b) {
    if (are_finite(x, y) && !are_zero(x, y) && are_finite(a, b)) return {};
    if (are_zero(x, y) && are_finite(a, b) && a.kind == Number::kFinite && !a.negative) return {zero(), zero()};
    Special logarithm = clog_function::special(resolution, x, y);
    if (logarithm.re.kind == Number::kNone) {
      const auto excess = beyond_unit_circle(precise::Real<4>::of(x), precise::Real<4>::of(y));
      logarithm = {is_zero(excess) ? zero() : Number::of(excess.negative ? -1 : 1),
                   is_zero(y) && !x.negative ? y : one_with_sign_of(y)};
    }
    const auto [re, im] = product_as_in_c({a.rough(), b.rough()}, {logarithm.re.rough(), logarithm.im.rough()});
    Special w = cexp_function::special(resolution, number_or_nan(re), number_or_nan(im));
    if (are_zero(x, y) && is_infinite(w.re)) w.re = Number::pole(false);
    return w;
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> fast_formula(const X& x, const X& y, const X& a, const X& b) {
    using Y = Computed<X>;
    const auto [length, angle] = clog_function::formula(x, y);
    const Y size = exp(length * a - angle * b);
    const Y turn = length * b + angle * a;
    const auto unit = sincos(turn, Angle::kRadians);
    // A real power of a number on an axis makes a known number of quarter turns. If that is whole, one part is 0.
    const X quarters = pick(is_zero(x), a, pick(is_negative(x), scale(a, 1), X::exactly(0)));
    const auto ends_on_axis = is_zero(b) && !is_zero(a) && (is_zero(x) != is_zero(y)) && is_whole(quarters);
    const auto zero_re = HALFULP_LAZY(negated_if(is_negative_zero_re(x, a), Y::of(0)));
    const auto zero_im = HALFULP_LAZY(negated_if(is_negative_zero_im(x, y, a), Y::of(0)));
    const auto other_im =
        HALFULP_LAZY(by_case(is_zero(turn), HALFULP_LAZY(Y::unknown()), HALFULP_LAZY(size * unit.sine)));
    return {by_case(ends_on_axis && is_odd(quarters), zero_re, HALFULP_LAZY(size * unit.cosine)),
            by_case(ends_on_axis && !is_odd(quarters), zero_im, other_im)};
  }

  template <class X>
  static Complex<X> formula(const X& x, const X& y, const X& a, const X& b) {
    Complex<X> w = power({x, y}, a, b);
    if (is_zero(w.re)) w.re.negative = is_zero(b) && is_negative_zero_re(x, a);
    if (is_zero(w.im) && is_zero(b) && !is_zero(a)) {
      w.im.negative = is_negative_zero_im(x, y, a);
    } else if (is_zero(w.im)) {
      const X excess = beyond_unit_circle(x, y);
      w.im.negative = is_zero(excess) ? y.negative != a.negative : excess.negative != b.negative;
    }
    return w;
  }

 private:
  static Number number_or_nan(double x) { return builtin::isnan(x) ? some_nan() : Number::of(x); }

  // C23 G.5.2: a number with an infinite part is infinite, even if its other part is NaN.
  static Complex<double> product_as_in_c(Complex<double> u, Complex<double> v) {
    const auto plain = [&] { return Complex<double>{u.re * v.re - u.im * v.im, u.re * v.im + u.im * v.re}; };
    const auto is_large = [](double part) { return is_infinite(Number::of(part)); };
    const Complex<double> first = plain();
    if (!builtin::isnan(first.re) || !builtin::isnan(first.im)) return first;
    for (Complex<double>* factor : {&u, &v}) {
      const bool is_direction = is_large(factor->re) || is_large(factor->im);
      for (double* part : {&factor->re, &factor->im}) {
        if (is_direction || builtin::isnan(*part)) *part = builtin::copysign(is_large(*part) ? 1 : 0, *part);
      }
      if (is_direction) factor->re *= 0x1p320, factor->im *= 0x1p320;
    }
    const auto far = [](double part) { return part == 0 ? some_nan().rough() : infinity(part < 0).rough(); };
    const auto has_direction = [](Complex<double> z) { return builtin::fabs(z.re) + builtin::fabs(z.im) > 0x1p310; };
    return has_direction(u) || has_direction(v) ? Complex<double>{far(plain().re), far(plain().im)} : first;
  }

  template <class X>
  static Complex<X> product(const Complex<X>& u, const Complex<X>& v) {
    return {u.re * v.re - u.im * v.im, u.re * v.im + u.im * v.re};
  }
  template <class X>
  static Complex<X> whole_power(const Complex<X>& z, int64_t n) {
    if (n == 1) return z;
    const Complex<X> half = whole_power(z, n / 2);
    return n % 2 == 0 ? product(half, half) : product(product(half, half), z);
  }

  // Off the axes and the diagonals, a part is a binary fraction only if w = n / 2^k, and z has k exact square roots.
  template <class X>
  static Complex<X> power(Complex<X> z, const X& a, const X& b) {
    constexpr int kLongestProduct = 12;  // in bits of the exponent
    const X angle = atan2(z.im, z.re, Angle::kHalfTurns);
    const bool is_short = is_zero(b) && !is_zero(a) && !angle.is_exact() && a.rest.ball.exponent <= kLongestProduct;
    Complex<X> root = z;
    for (X n = a; is_short && root.re.is_exact() && root.im.is_exact(); n = scale(n, 1)) {
      if (lowest_place(n.rest.ball) >= 0) {
        const X square = root.re * root.re + root.im * root.im;
        const Complex<X> w =
            whole_power(n.negative ? Complex<X>{root.re, -root.im} : root, nearest_integer(size_of(n).rest.ball));
        if (!n.negative) return w;
        const X divisor = pow(square, -n);
        return {w.re / divisor, w.im / divisor};
      }
      root = csqrt_function::formula(root.re, root.im);
    }
    return in_polar_form(z.re * z.re + z.im * z.im, angle, a, b);
  }

  // From |z|^2, and the angle of z in half turns. On a diagonal, both parts are sqrt(|z^w|^2 / 2), which may be exact.
  template <class X>
  static Complex<X> in_polar_form(const X& square, const X& angle, const X& a, const X& b) {
    const X turn = is_zero(b) ? a * angle : a * angle + times_pi(scale(b * log(square), -1), -1);
    const auto [sine, cosine] = sincos(turn, Angle::kHalfTurns);
    if (is_zero(b) && turn.is_exact() && !is_zero(turn) && lowest_place(turn.rest.ball) == -2) {
      const X part = sqrt(scale(pow(square, a), -1));
      return {negated_if(cosine.negative, part), negated_if(sine.negative, part)};
    }
    const X length = pow(square, scale(a, -1));
    const X size = is_zero(b) ? length : length * exp(-times_pi(b * angle));
    return {size * cosine, size * sine};
  }

  // The signs of exact zeros are those of MPC. For a real exponent, they go by |a| modulo 4 if z is imaginary.
  template <class X>
  static HALFULP_INLINE auto is_negative_zero_re(const X& x, const X& a) {
    return is_zero(x) && has_twos_bit(a) != is_negative(x);
  }
  template <class X>
  static HALFULP_INLINE auto is_negative_zero_im(const X& x, const X& y, const X& a) {
    return (is_zero(x) && has_twos_bit(a) != !(is_negative(x) != is_negative(y))) !=
           (is_zero(y) && is_negative(y) != is_negative(a));
  }
};

}  // namespace halfulp::detail
