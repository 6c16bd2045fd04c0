// asinh, acosh and atanh.
#pragma once

#include "arithmetic/precise/exponential.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

struct asinh_function {
  static constexpr Errno kErrno = Errno::kSilentUnderflow;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    return x.kind == Number::kInfinite ? x : near_identity(resolution, x, false);
  }

  // sqrt(x^2 + 1) - 1 is written so that it does not cancel.
  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return negated_if(x.negative, log1p(size_of(x) + x * x / (sqrt(x * x + 1.0) + 1.0)));
  }
};

struct acosh_function {
  static constexpr Errno kErrno = Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& x) {
    if (x.rough() <= 1) return x.rough() == 1 ? Number::of(0) : Number::domain_error();
    return x.kind == Number::kInfinite ? x : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return log(x + sqrt(x * x + -1.0));
  }
};

struct atanh_function {
  static constexpr Errno kErrno = Errno::kSilentUnderflow;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.is_below(0)) return near_identity(resolution, x, true);
    return x.rough_size() == 1 ? Number::pole(x.negative) : Number::domain_error();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return scale(log1p((x + x) / (-x + 1.0)), -1);
  }
};

}  // namespace halfulp::detail
