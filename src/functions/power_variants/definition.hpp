// C23's further powers: pown, powr, rootn and compoundn. Their special values are those of F.10.4.
#pragma once

#include "functions/composed.hpp"
#include "functions/power/definition.hpp"

namespace halfulp::detail {

// A NaN, where no rule comes first. A signalling one is never ignored, and nor is NaR.
inline HALFULP_ANYWHERE bool may_ignore_nan(Resolution resolution, const Number& x) {
  return !is_nan(x) || (resolution.is_ieee && !x.signals);
}

struct pown_function : Calling<pow_function> {
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x, const Number& n) {
    if (is_nan(x) && !(is_zero(n) && may_ignore_nan(resolution, x))) return x;
    return pow_function::special(resolution, x, n);
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& x, const X& n) {
    return pow(x, n);
  }
};

// e^(y log x), which has no value where that product has none.
struct powr_function : Calling<pow_function> {
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x, const Number& y) {
    const bool is_below_zero = x.negative && !is_zero(x) && !is_nan(x);
    if (is_nan(x) || is_nan(y)) return some_nan(is_below_zero);
    const bool is_one = x.is_power_of_two() && x.exponent == 1;
    if (is_below_zero || (is_zero(y) && x.kind != Number::kFinite) || (is_one && is_infinite(y)))
      return Number::domain_error();
    return pow_function::special(resolution, x.with_sign(false), y);
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& x, const X& y) {
    return pow(x, y);
  }
};

struct rootn_function : Composed<2> {
  static constexpr int kWindow = 1000;

  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& x, const Number& n) {
    if (is_nan(x)) return some_nan(is_zero(n));
    if (is_zero(n) || (x.negative && !is_zero(x) && !n.is_odd())) return Number::domain_error();
    if (x.kind == Number::kFinite) return {};
    const bool negative = x.negative && n.is_odd();
    return is_zero(x) != n.negative ? zero(negative) : (is_zero(x) ? Number::pole(negative) : infinity(negative));
  }

  template <class X>
  static HALFULP_INLINE Computed<X> fast_formula(const X& x, const X& n) {
    const Computed<X> size = exp(log(size_of(x)) / n);
    return negated_if(is_negative(x), pick(is_negative(x) && !is_odd(n), Computed<X>::unknown(), size));
  }
  // Unless x is a power of two, an exact root has an order of at most the number of digits.
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& x, const X& n) {
    const X size = exp(log(size_of(x), Base::kTwo) / n, Base::kTwo);
    if (!n.negative && is_near(n, 0, 128)) {
      const X candidate = is_near(n, 0, 2) ? size_of(x) : shortened(size);
      if (is_zero(pow(candidate, n) - size_of(x))) return negated_if(x.negative, candidate);
    }
    return negated_if(x.negative, size);
  }
};

// (1 + x)^n
struct compoundn_function : Composed<2> {
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x, const Number& n) {
    if (is_nan(x)) return is_zero(n) && may_ignore_nan(resolution, x) ? Number::of(1) : x;
    if (x.rough() < -1) return Number::domain_error();
    if (is_zero(n) || is_zero(x)) return Number::of(1);
    if (x.rough() == -1) return n.negative ? Number::pole(false) : zero();
    return is_infinite(x) ? (n.negative ? zero() : x) : Number();
  }

  template <class X>
  static HALFULP_INLINE Computed<X> fast_formula(const X& x, const X& n) {
    return exp(log1p(x) * n);
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& x, const X& n) {
    return pow(x + 1.0, n);
  }
};

}  // namespace halfulp::detail
