// sinh, cosh and tanh.
#pragma once

#include "functions/definition.hpp"
#include "functions/exponential/definition.hpp"

namespace halfulp::detail {

template <bool Sine>
struct Hyperbolic {
  static constexpr Errno kErrno = Sine ? Errno::kSilentUnderflow : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    const bool negative = Sine && x.negative;
    if (x.kind == Number::kInfinite) return x.with_sign(negative);
    if ((x.rough_size() * kLeastLog2<Base::kE>) > resolution.range + 2) return Number::overflow(negative);
    return Sine ? near_identity(resolution, x, true) : near_constant(1, x, has_negligible_square(resolution, x), true);
  }

  // With m = e^|x| - 1, twice the sinh of |x| is m + m / (m + 1), which does not cancel.
  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    const Ball m = expm1(size_of(x));
    const Ball sinh = scale(m + m / (m + 1.0), -1);
    return Sine ? negated_if(x.negative, sinh) : m - sinh + 1.0;
  }
};

using sinh_function = Hyperbolic<true>;
using cosh_function = Hyperbolic<false>;

struct tanh_function {
  static constexpr Errno kErrno = Errno::kSilentUnderflow;

  // 1 - tanh |x| < 2 e^(-2 |x|)
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.is_below(0)) return near_identity(resolution, x, false);
    return near_limit(resolution, x, one_with_sign_of(x), 2 * x.rough_size() * kLeastLog2<Base::kE> - 1);
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    const Ball m = expm1(x + x);
    return m / (m + 2.0);
  }
};

}  // namespace halfulp::detail
