// sqrt, rsqrt, cbrt and hypot. Their results are algebraic, so a ball is tested for being a short number exactly.
#pragma once

#include "arithmetic/precise/exponential.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

// The short number in `root` if residual(that) is exactly 0, and otherwise `root`.
template <class Ball, class Residual>
HALFULP_ANYWHERE Ball exact_if_it_is(const Ball& root, Residual residual) {
  const Ball candidate = shortened(root);
  return is_zero(residual(candidate)) ? candidate : root;
}

template <bool Reciprocal>
struct SquareRoot {
  static constexpr Errno kErrno = Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& x) {
    if (x.kind == Number::kZero) return Reciprocal ? Number::pole(x.negative) : x;
    if (x.negative) return Number::domain_error();
    return x.kind == Number::kInfinite ? (Reciprocal ? Number::of(0) : x) : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    if (!Reciprocal) return sqrt(x);
    return exact_if_it_is(Ball::of(1) / sqrt(x), [&](const Ball& y) { return y * y * x + -1.0; });
  }
};

using sqrt_function = SquareRoot<false>;
using rsqrt_function = SquareRoot<true>;

struct cbrt_function {
  static constexpr Errno kErrno = Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution /*resolution*/, const Number& x) {
    return x.kind == Number::kFinite ? Number() : x;
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    const Ball size = exp(log(size_of(x), Base::kTwo) / Ball::of(3), Base::kTwo);
    return exact_if_it_is(negated_if(x.negative, size), [&](const Ball& y) { return y * y * y - x; });
  }
};

struct hypot_function {
  static constexpr Errno kErrno = Errno::kUsual;

  static HALFULP_ANYWHERE bool ignores_nan(const Number& a, const Number& b) {
    return a.kind == Number::kInfinite || b.kind == Number::kInfinite;
  }

  // The length is the long side times 1 + (short / long)^2 / 2 - ...
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& a, const Number& b) {
    if (a.kind == Number::kInfinite || b.kind == Number::kZero) return a.with_sign(false);
    if (b.kind == Number::kInfinite || a.kind == Number::kZero) return b.with_sign(false);
    const int gap = a.exponent - b.exponent;
    if ((gap < 0 ? -gap : gap) <= resolution.bits / 2 + 2) return {};
    return (gap < 0 ? b : a).with_sign(false).beside(true);
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& a, const Ball& b) {
    return sqrt(a * a + b * b);
  }
};

}  // namespace halfulp::detail
