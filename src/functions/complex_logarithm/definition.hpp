// The complex logarithms, and the length and the angle of a complex number.
#pragma once

#include "functions/complex.hpp"
#include "functions/inverse_trigonometric/definition.hpp"
#include "functions/roots/definition.hpp"

namespace halfulp::detail {

template <Base B>
struct ComplexLogarithm : ComplexFunction {
  static Special special(Resolution /*resolution*/, const Number& x, const Number& y) {
    if (are_finite(x, y) && !are_zero(x, y)) return {};
    if (is_nan(x) || is_nan(y)) return {is_infinite(x) || is_infinite(y) ? infinity() : some_nan(), some_nan()};
    return {are_zero(x, y) ? Number::pole(true) : infinity(), eighths_of_turn(eighths_to(x, y), y.negative, B)};
  }

  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    return conjugated_by(y, log_of_length(x * x + y * y, HALFULP_LAZY(beyond_unit_circle(x, y)), B),
                         in_base(atan2(size_of(y), x, Angle::kRadians), B));
  }
};
using clog_function = ComplexLogarithm<Base::kE>;
using clog10_function = ComplexLogarithm<Base::kTen>;

struct clog1p_function : ComplexFunction {
  static Special special(Resolution resolution, const Number& x, const Number& y) {
    if (are_zero(x, y)) return {x, y};
    return clog_function::special(resolution, x.negative && is_one(x) ? zero() : x, y);
  }

  // |1 + z|^2 - 1 = 2 x + x^2 + y^2
  template <class X>
  static HALFULP_INLINE Complex<Computed<X>> formula(const X& x, const X& y) {
    const Computed<X> across = x + 1.0;
    const auto excess = HALFULP_LAZY(tight_sum(tight_sum(scale(x, 1), x * x), y * y));
    return conjugated_by(y, log_of_length(across * across + y * y, excess), atan2(size_of(y), across, Angle::kRadians));
  }
};

struct cabs_function : Calling<hypot_function> {};
struct carg_function : Calling<atan2_function, Order::kSwapped> {};

}  // namespace halfulp::detail
