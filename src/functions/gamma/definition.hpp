// tgamma, lgamma and lgamma_r.
#pragma once

#include "functions/definition.hpp"
#include "functions/gamma/balls.hpp"

namespace halfulp::detail {

inline HALFULP_ANYWHERE bool is_pole_of_gamma(const Number& x) {
  return x.kind == Number::kZero || (x.negative && x.is_whole());
}

// Gamma is negative at -0, and between an even integer -n <= 0 and the next one below. At other poles it has no sign.
HALFULP_INLINE bool is_gamma_negative(const Number& x) {
  return x.negative && (x.kind == Number::kZero || (x.kind == Number::kFinite && !x.is_whole() && x.quarters() < 4));
}

struct tgamma_function {
  static constexpr Errno kErrno = Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.kind == Number::kInfinite) return x.negative ? Number::domain_error() : x;
    if (is_pole_of_gamma(x)) return x.kind == Number::kZero ? Number::pole(x.negative) : Number::domain_error();
    // gamma x = (1 - 0.577 x + ...) / x
    if (x.is_power_of_two() && is_negligible(resolution, x))
      return midpoint_of(precise::Ball<2>::of(1) / precise::Ball<2>::of(x)).beside(x.negative);
    if (x.is_below(3)) return {};
    // log2 gamma |x| is at least this. By the reflection, a negative x gives at most 2^(bits - this).
    const double binades = (x.rough_size() - 1) * (x.exponent - 2.45);
    if (x.negative)
      return binades > resolution.range + resolution.bits ? Number::underflow(is_gamma_negative(x)) : Number();
    return binades > resolution.range ? Number::overflow(false) : Number();
  }

  // Beside the pole at 0, the first two terms are as good as the ball is wide.
  template <int N>
  static HALFULP_ANYWHERE precise::Ball<N> formula(const precise::Ball<N>& x) {
    using Ball = precise::Ball<N>;
    return x.exponent < -60 * N ? widened(Ball::of(1) / x + -0.577, Ball::of(0.001)) : precise::tgamma(x);
  }
};

struct lgamma_function {
  static constexpr Errno kErrno = Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& x) {
    if (x.kind == Number::kInfinite) return x.with_sign(false);
    if (x.rough() == 1 || x.rough() == 2) return Number::of(0);
    return is_pole_of_gamma(x) ? Number::pole(false) : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return lgamma(x);
  }
};

struct lgamma_r_function : Signed<lgamma_function> {
  static HALFULP_INLINE int sign(const Number& x) { return is_gamma_negative(x) ? -1 : 1; }
};

}  // namespace halfulp::detail
