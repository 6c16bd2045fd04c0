// The _rounded forms of each signature. Scalar ones run to nearest, and leave that mode to Plain, the function without
// a mode.
#pragma once

#include <limits>

#include "evaluate/direction.hpp"
#include "evaluate/entries.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <auto Plain, class Format, class F>
struct RoundedEntries {
  using T = typename Format::Element;

  static HALFULP_INLINE T call(T x, halfulp_mode mode) {
    return mode == HALFULP_NEAREST ? Plain(x) : directed<F>(mode, x);
  }
  static HALFULP_INLINE T call(T a, T b, halfulp_mode mode) {
    return mode == HALFULP_NEAREST ? Plain(a, b) : directed<F>(mode, a, b);
  }

  static HALFULP_INLINE T call(T x, int* sign, halfulp_mode mode) {
    if (mode == HALFULP_NEAREST) return Plain(x, sign);
    *sign = Entries<Format, F>::sign_of(x);
    return directed<typename F::Part>(mode, x);
  }

  static HALFULP_INLINE void call(T x, T* first, T* second, halfulp_mode mode) {
    if (mode == HALFULP_NEAREST) return Plain(x, first, second);
    if (seldom(!is_mode(mode) || !DirectedJoint<Format, F>::quickly(*first, *second, mode, x)))
      apart(x, first, second, mode);
  }

  // Setting the mode costs less than one vector saves. `each` is the scalar form.
  template <class Each, class... Arguments>
  static HALFULP_INLINE void array(void (*plain)(Arguments...), Each each, halfulp_mode mode, Arguments... arguments) {
#if defined(HALFULP_HAS_MODES)
    if (is_mode(mode)) return call_in_mode(mode, plain, arguments...);
#else
    if (mode == HALFULP_NEAREST) return plain(arguments...);
#endif
    Loops<T>::loop([=](auto... x) { return each(x..., mode); }, arguments...);
  }

 private:
  static constexpr T kNan = std::numeric_limits<T>::quiet_NaN();

  template <class Part, class... Elements>
  static HALFULP_INLINE T directed(halfulp_mode mode, Elements... x) {
    T y = 0;
    return usually(is_mode(mode) && Directed<Format, Part>::quickly(y, mode, x...)) ? y : rest_of<Part>(mode, x...);
  }
  template <class Part, class... Elements>
  static HALFULP_NOINLINE T rest_of(halfulp_mode mode, Elements... x) {
    return is_mode(mode) ? Directed<Format, Part>::carefully(mode, x...) : kNan;
  }
  static HALFULP_NOINLINE void apart(T x, T* first, T* second, halfulp_mode mode) {
    *first = directed<typename F::First>(mode, x);
    *second = directed<typename F::Second>(mode, x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
