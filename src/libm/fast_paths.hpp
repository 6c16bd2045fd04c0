// What the drop-in's names and its fast paths share. A fast path is libm::TARGET::UNIT, overloaded for one element and
// for each width of vector. libm::thorough::UNIT takes any argument, and sets errno.
#pragma once

#include <halfulp/halfulp.h>

#include "dispatch/isa.hpp"

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type.
#define HALFULP_ONE(T) (T x)
#define HALFULP_TWO(T) (T a, T b)
// NOLINTEND(bugprone-macro-parentheses)

namespace halfulp::libm {

// False until the first call into the library has chosen. The loader cannot choose for a preloaded library: it would
// have to run that library's code before relocating it.
HALFULP_INLINE bool has_chosen(detail::Isa least) {
  return detail::usually(detail::load_shared(detail::chosen_isa) >= least);
}

template <auto Array, class Lanes, class... More>
HALFULP_INLINE Lanes through_array(Lanes x, More... more) {
  using T = decltype(+x[0]);
  Array(reinterpret_cast<T*>(&x), reinterpret_cast<T*>(&more)..., reinterpret_cast<T*>(&x), sizeof x / sizeof(T));
  return x;
}

}  // namespace halfulp::libm
