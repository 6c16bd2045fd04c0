// What <halfulp/inline.hpp> needs besides for a composed function.
#pragma once

#include "arithmetic/precise/wide.cpp"
#include "evaluate/composed/entries.hpp"
#include "evaluate/composed/precise_code.hpp"
#include "evaluate/composed/rough_shared.cpp"
#include "evaluate/composed/shared.cpp"
#include "functions/error_function/balls_code.hpp"
#include "inlined/scalars.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::inlined {

template <ComposedFunction F, class T>
struct Apart<F, T> {
  template <class... X>
  static HALFULP_INLINE T by_definition(halfulp_mode mode, X... x) {
    return composed::by_definition<FormatOf<T>, F>(mode, x...);
  }
  // An enclosure says by a NaN that it knows nothing, which a constant expression cannot.
  template <class... X>
  static HALFULP_INLINE T at_compile_time(halfulp_mode mode, X... x) {
    return by_definition(mode, x...);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::inlined
