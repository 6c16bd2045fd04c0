// erfinv and erfcinv, by Newton's method on erf, or in the tail on erfc.
//
// Let d be what erf y lacks, over the slope 2 e^(-y^2) / sqrt(pi). Then the root is y + d + y d^2 + (1 + 4 y^2) d^3 / 3
// +
// ..., and while |d| (1 + y) < 1/16, the terms from the third on are less than 4 (1 + y^2) |d|^3.
#pragma once

#include "arithmetic/precise/wide_tables.hpp"
#include "functions/composed.hpp"
#include "functions/error_function/balls.hpp"

namespace halfulp::detail {

// The root, from a y that is near it. Y is the type of balls or of enclosures.
template <class Y, class Exact>
HALFULP_INLINE Y improved_root(const Exact& y, const Y& lack, const Y& half_root_pi) {
  const Y square = y * y;
  const Y d = lack * half_root_pi * exp(square);
  return widened(d * d * y + d + y, scale(d * d * d * (square + 1.0), 2));
}

namespace precise {

// The y >= 0 with erf y = x and erfc y = c. In the tail it starts with Newton's method on log erfc, which is concave,
// and from sqrt(-log c), which is beyond the root.
template <int N>
HALFULP_ANYWHERE Ball<N> inverse_erf(const Ball<N>& x, const Ball<N>& c) {
  const bool is_tail = c.exponent < 0;
  const Ball<N> half_root_pi = scale(sqrt(pi<N>()), -1);
  Ball<N> y = x * half_root_pi;
  if constexpr (N > 2) {
    constexpr int kNarrower = N > 24 ? 24 : (N > 8 ? 8 : N / 2);
    y = resized<N>(inverse_erf(resized<kNarrower>(x), resized<kNarrower>(c)));
  } else if (is_tail) {
    y = midpoint(sqrt(-log(c)));
    for (int i = 0; i < 3 && !y.unknown; ++i) {
      const Ball<N> tail = erfc(y);
      y = midpoint(y + log(tail / c) * tail * half_root_pi * exp(y * y));
    }
  }
  for (int i = 0; i < 8 && !y.unknown; ++i) {
    const Ball<N> start = midpoint(y);
    y = improved_root(start, is_tail ? erfc(start) - c : x - erf(start), half_root_pi);
    if (!is_narrow(y)) break;
    // Once the step is this short, a further one would gain nothing.
    const Ball<N> step = y - start;
    const int size = y.exponent > 0 ? y.exponent : 0;
    if (!is_narrow(step) || 3 * (step.exponent - y.exponent) + 4 * size < -56 * N)
      return step.exponent + size < -6 ? y : kUnknown<N>;
  }
  return kUnknown<N>;
}

// Of x and 1 - |x|.
template <int N>
HALFULP_ANYWHERE Real<N> inverse_erf(const Real<N>& x, const Real<N>& c) {
  if (sign_of(c) <= Sign::kZero) return Real<N>::without_value();
  if (x.is_lost() || is_zero(x)) return x;
  if (!is_narrow(as_ball(x)) || !is_narrow(as_ball(c))) return Real<N>::unknown();
  return negated_if(x.negative, Real<N>::of(inverse_erf(as_ball(size_of(x)), as_ball(c))));
}

}  // namespace precise

// The same on enclosures. The first guess is within 1/300: beside 0 it is the tangent, and elsewhere Winitzki's
// y^2 = sqrt(t^2 + l / a) - t, where l = -log(1 - x^2), a = 8 (pi - 3) / (3 pi (4 - pi)) and t = 2 / (pi a) - l / 2.
template <class Y>
HALFULP_INLINE Y fast_inverse_erf(const Y& x, const Y& c) {
  constexpr double kPi = 3.14159;
  constexpr double kA = 8 * (kPi - 3) / (3 * kPi * (4 - kPi));
  const Y size = size_of(x);
  const Y half_root_pi = scale(sqrt(constant_like(x, precise::kWidePi)), -1);
  const auto guess = [&]() HALFULP_INLINE_LAMBDA {
    const Y l = -log(c * (size + 1.0));
    const Y t = scale(-l, -1) + 2 / (kPi * kA);
    return sqrt(sqrt(t * t + l * (1 / kA)) - t);
  };
  Y y = by_case(is_near(x, 0, 0x1p-4), HALFULP_LAZY(size * half_root_pi), guess);
  HALFULP_UNROLL(1)
  for (int i = 0; i < 3; ++i) {
    const auto start = midpoint(y);
    y = improved_root(start,
                      by_case(is_near(x, 0, 0.5), HALFULP_LAZY(size - erf(start)), HALFULP_LAZY(erfc(start) - c)),
                      half_root_pi);
  }
  return negated_if(is_negative(x), y);
}

struct erfinv_function : Composed<1> {
  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& x) {
    if (is_nan(x) || is_zero(x)) return x;
    return x.is_below(0) ? Number() : (x.rough_size() == 1 ? Number::pole(x.negative) : Number::domain_error());
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& x) {
    return inverse_erf(x, -size_of(x) + 1.0);
  }
  template <class X>
  static HALFULP_INLINE Computed<X> fast_formula(const X& x) {
    return fast_inverse_erf<Computed<X>>(x, -size_of(x) + 1.0);
  }
};

struct erfcinv_function : Composed<1> {
  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& c) {
    if (is_nan(c)) return c;
    if (is_zero(c) || c.rough() == 2) return Number::pole(!is_zero(c));
    return c.negative || !c.is_below(1) ? Number::domain_error() : Number();
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& c) {
    const X x = -c + 1.0;
    return inverse_erf(x, x.negative ? -c + 2.0 : c);
  }
  template <class X>
  static HALFULP_INLINE Computed<X> fast_formula(const X& c) {
    const Computed<X> x = -c + 1.0;
    return fast_inverse_erf(x, pick(is_negative(x), -c + 2.0, c + 0.0));
  }
};

}  // namespace halfulp::detail
