// erf and erfc.
#pragma once

#include "functions/definition.hpp"
#include "functions/error_function/balls.hpp"
#include "functions/exponential/definition.hpp"

namespace halfulp::detail {

// erfc |x| <= e^(-x^2), which is at most 2 to the minus this.
inline HALFULP_ANYWHERE double binades_of_erfc(const Number& x) { return x.rough() * x.rough() * kLeastLog2<Base::kE>; }

struct erf_function {
  static constexpr Errno kErrno = Errno::kSilentUnderflow;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    return x.kind == Number::kZero ? x : near_limit(resolution, x, one_with_sign_of(x), binades_of_erfc(x));
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return erf(x);
  }
};

struct erfc_function {
  static constexpr Errno kErrno = Errno::kLikeErfc;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.is_below(0)) return near_constant(1, x, is_negligible(resolution, x), x.negative);
    if (x.negative) return near_limit(resolution, x, Number::of(2), binades_of_erfc(x));
    if (x.kind == Number::kInfinite) return Number::of(0);
    return binades_of_erfc(x) > resolution.range ? Number::underflow(false) : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return erfc(x);
  }
};

}  // namespace halfulp::detail
