// A composed function's fast path, on one argument or on lanes.
#pragma once

#include "evaluate/composed/enclosed.hpp"
#include "evaluate/composed/formats.hpp"
#include "functions/composed.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::composed {

// The mode is to nearest. Nothing is known in the lanes that are outside the function's window, or all zero.
template <class F, bool Fine>
HALFULP_INLINE auto enclose_lanes(const auto& given) {
  using V = std::remove_cvref_t<decltype(given.at[0])>;
  Several<V, F::kArguments> x;
  Bits<V> all_bits = {};
  HALFULP_UNROLL(4)
  for (int k = 0; k < F::kArguments; ++k) {
    x.at[k] = enclosed::within_window<F::kWindow>(given.at[k]);
    all_bits = all_bits | as_bits(given.at[k]);
  }
  x.at[0] = enclosed::unknown_where(all_clear(all_bits, ~kSignBit), x.at[0]);
  const auto y = [&]<size_t... K>(std::index_sequence<K...> /*arguments*/) HALFULP_INLINE_LAMBDA {
    if constexpr (requires { F::fast_formula(Argument<V, Fine>::in(x.at[K])...); }) {
      return F::fast_formula(Argument<V, Fine>::in(x.at[K])...);
    } else {
      return F::formula(Argument<V, Fine>::in(x.at[K])...);
    }
  }
  (std::make_index_sequence<F::kArguments>());
  if constexpr (F::kResults == 1) {
    return Several<Enclosure<V>, 1>{{y.parts}};
  } else {
    return Several<Enclosure<V>, 2>{{y.re.parts, y.im.parts}};
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::composed

// One scalar copy serves the plain forms, the _rounded ones and the wider vectors. A function's plain unit compiles it.
// It ignores the arguments that the function lacks.
namespace halfulp::detail::inline HALFULP_SCALAR_TARGET::composed {
template <class F, class Element>
HALFULP_ANYWHERE Several<Enclosure<double>, F::kResults> enclose(double a, double b, double c, double d);
#if defined(HALFULP_HEADER_ONLY)
template <class F, class Element>
HALFULP_ANYWHERE Several<Enclosure<double>, F::kResults> enclose(double a, double b, double c, double d) {
  return enclose_lanes<F, std::is_same_v<Element, double>>(Several<double, 4>{a, b, c, d});
}
#endif
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define HALFULP_FORMULA_OF(name, format)                                                                    \
  template <>                                                                                               \
  Several<Enclosure<double>, name##_function::kResults> enclose<name##_function, HALFULP_ELEMENT_##format>( \
      double a, double b, double c, double d)
#define HALFULP_DECLARE_FORMULA(name, format)                         \
  namespace halfulp::detail::inline HALFULP_SCALAR_TARGET::composed { \
  HALFULP_COMPILED_ONCE(HALFULP_FORMULA_OF(name, format);)            \
  }
#if defined(HALFULP_HAS_SCALAR_CODE)
#define HALFULP_COMPILE_FORMULA(name, format)                                                \
  namespace halfulp::detail::inline HALFULP_TARGET::composed {                               \
  HALFULP_FORMULA_OF(name, format) {                                                         \
    return enclose_lanes<name##_function, std::is_same_v<HALFULP_ELEMENT_##format, double>>( \
        Several<double, 4>{a, b, c, d});                                                     \
  }                                                                                          \
  }
#else
#define HALFULP_COMPILE_FORMULA(name, format)
#endif
// NOLINTEND(bugprone-macro-parentheses)
