// The _rounded forms of each signature. Scalar ones run to nearest, and leave that mode to Plain, the function without
// a mode. For the others, each of its parts has
//   quickly(result, mode, x...)   the fast path, which returns whether it has the result;
//   carefully(mode, x...)         for all that it leaves.
#pragma once

#include <limits>

#include "dispatch/entry.hpp"
#include "evaluate/loops.hpp"
#include "rounded/direction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <auto Plain, class F, class P, class Second = void>
struct RoundedEntries {
  using T = typename P::Element;

  static HALFULP_INLINE T call(T x, halfulp_mode mode) { return one(mode, x); }
  static HALFULP_INLINE T call(T a, T b, halfulp_mode mode) { return one(mode, a, b); }

  static HALFULP_INLINE T call(T x, int* sign, halfulp_mode mode) {
    if (mode == HALFULP_NEAREST) return Plain(x, sign);
    *sign = static_cast<int>(F::sign(double{x}));
    T y = 0;
    return usually(is_mode(mode) && P::quickly(y, mode, x)) ? y : rest_of<P>(mode, x);
  }

  static HALFULP_INLINE void call(T x, T* first, T* second, halfulp_mode mode) {
    if (mode == HALFULP_NEAREST) return Plain(x, first, second);
    if (seldom(!is_mode(mode) || !both_quickly(*first, *second, mode, x))) apart(x, first, second, mode);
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

  template <class... Elements>
  static HALFULP_INLINE T one(halfulp_mode mode, Elements... x) {
    if (mode == HALFULP_NEAREST) return Plain(x...);
    T y = 0;
    return usually(is_mode(mode) && P::quickly(y, mode, x...)) ? y : rest_of<P>(mode, x...);
  }
  template <class Part, class... Elements>
  static HALFULP_NOINLINE T rest_of(halfulp_mode mode, Elements... x) {
    return is_mode(mode) ? Part::carefully(mode, x...) : kNan;
  }

  static HALFULP_INLINE bool both_quickly(T& first, T& second, halfulp_mode mode, T x) {
    if constexpr (requires { F::estimates(x); }) {
      if (seldom(F::excludes(x) >> 63 != 0)) return false;
      const auto [first_estimate, second_estimate] = F::estimates(x);
      return P::settles(first, mode, first_estimate) && Second::settles(second, mode, second_estimate);
    } else {
      return P::quickly(first, mode, x) && Second::quickly(second, mode, x);
    }
  }
  static HALFULP_NOINLINE void apart(T x, T* first, T* second, halfulp_mode mode) {
    if (!is_mode(mode) || !P::quickly(*first, mode, x)) *first = rest_of<P>(mode, x);
    if (!is_mode(mode) || !Second::quickly(*second, mode, x)) *second = rest_of<Second>(mode, x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_NO_FORM(...)
#define HALFULP_DECLARE_PLAIN(unit, Result, parameters, arguments) \
  HALFULP_DECLARE_COPY(HALFULP_TARGET, unit, Result call parameters)

#define HALFULP_DEFINE_ROUNDED_CALL(unit, Result, parameters, arguments) \
  HALFULP_DEFINE_CALL(unit##_rounded, Result, HALFULP_AND_MODE parameters, (HALFULP_UNWRAP arguments, mode))

#if defined(HALFULP_HAS_PUBLIC_NAMES)
#define HALFULP_DEFINE_ROUNDED_ARRAY(unit, form, parameters, arguments)                                               \
  namespace halfulp::detail {                                                                                         \
  extern void(*const unit##_##form##_backends[kIsaCount]) parameters;                                                 \
  }                                                                                                                   \
  void halfulp_##unit##_##form##_rounded HALFULP_AND_MODE parameters {                                                \
    using namespace halfulp::detail;                                                                                  \
    baseline::unit##_rounded::Code::array(unit##_##form##_backends[active_isa()],                                     \
                                          HALFULP_BEST_SCALAR(unit##_rounded::call), mode, HALFULP_UNWRAP arguments); \
  }
#else
#define HALFULP_DEFINE_ROUNDED_ARRAY(...)
#endif
// NOLINTEND(bugprone-macro-parentheses)
