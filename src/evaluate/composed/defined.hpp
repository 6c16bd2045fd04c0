// A composed function in any format, by its definition alone.
#pragma once

#include "evaluate/composed/parameters.hpp"
#include "evaluate/composed/precise.hpp"
#include "evaluate/entries.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::composed {

// A function that calls another leaves it the finite arguments with a positive first one, or all if it has no
// definition of its own.
template <class F>
HALFULP_INLINE void evaluate(Resolution resolution, bool to_nearest, const Number* x, Number* y) {
  constexpr bool kIsDefined = !CallingFunction<F> || requires { F::special; };
  if constexpr (CallingFunction<F>) {
    if (!kIsDefined || (x[0].kind == Number::kFinite && x[1].kind == Number::kFinite && !x[0].negative)) {
      const int first = F::kOrder == Order::kSwapped ? 1 : 0;
      const Number operands[] = {x[first], x[1 - first]};
      evaluate_definition(attempt_definition<typename F::Callee>, resolution, operands, y[0]);
      return;
    }
  }
  if constexpr (kIsDefined) evaluate_composed<F>(resolution, to_nearest, x, y);
}

template <class Format, class F, class... Parameters>
HALFULP_NOINLINE auto by_definition(halfulp_mode mode, Parameters... parameters) {
  Number x[F::kArguments];
  Number* next = x;
  for_each_real([&](auto one) HALFULP_INLINE_LAMBDA { *next++ = number_of<Format>(one); }, parameters...);
  Number y[F::kResults];
  evaluate<F>(Format::kResolution, mode == HALFULP_NEAREST, x, y);
  return result_from<typename Format::Element, F::kResults>([&](int k) { return Format::from_number(y[k], mode); });
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::composed
