// The body of attempt_definition, for the file that compiles a family's definitions.
#pragma once

#include "evaluate/definition.hpp"

namespace halfulp::detail {

// The first NaN comes back. Only a quiet one can be ignored, and NaR never is.
template <class F>
HALFULP_ANYWHERE Number special_result(Resolution resolution, const Number* x) {
  if constexpr (UnaryDefinition<F>) {
    return x[0].kind == Number::kNan ? x[0] : F::special(resolution, x[0]);
  } else {
    static_assert(BinaryDefinition<F>, "see functions/definition.hpp for what a definition must have");
    Number nan = x[0].kind == Number::kNan ? x[0] : x[1];
    nan.signals = x[0].signals || x[1].signals;
    const bool has_value =
        nan.kind != Number::kNan || (resolution.is_ieee && !nan.signals && F::ignores_nan(x[0], x[1]));
    return has_value ? F::special(resolution, x[0], x[1]) : nan;
  }
}

template <class F, int N>
HALFULP_ANYWHERE bool attempt_formula(Resolution resolution, const Number* x, Number& y) {
  using Ball = precise::Ball<N>;
  const Ball ball = [&] {
    if constexpr (UnaryDefinition<F>) {
      return F::formula(Ball::of(x[0]));
    } else {
      return F::formula(Ball::of(x[0]), Ball::of(x[1]));
    }
  }();
  y = midpoint_of(ball);
  return is_decided(ball, resolution.bits);
}

template <class F>
HALFULP_ANYWHERE bool attempt_definition(int limbs, Resolution resolution, const Number* x, Number& y) {
  if (limbs == 0) return (y = special_result<F>(resolution, x)).kind != Number::kNone;
  // A call through a pointer would hide from nvcc how much stack it needs.
  if constexpr (kOnGpu) {
    if (limbs == 2) return attempt_formula<F, 2>(resolution, x, y);
    return limbs == 4 ? attempt_formula<F, 4>(resolution, x, y) : attempt_formula<F, 8>(resolution, x, y);
  }
  return (limbs == 2 ? attempt_formula<F, 2> : (limbs == 4 ? attempt_formula<F, 4> : attempt_formula<F, 8>))(resolution,
                                                                                                             x, y);
}

}  // namespace halfulp::detail

#define HALFULP_COMPILE_DEFINITION(name)                                                                              \
  template bool halfulp::detail::attempt_definition<halfulp::detail::name##_function>(int, Resolution, const Number*, \
                                                                                      Number&);
