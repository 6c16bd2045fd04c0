// What the entries of the wide and the 16-bit formats share. Beside those of evaluate/entries.hpp, they have
//   in_mode(mode, parameters of the call)    which takes any value of the mode, and runs to nearest.
#pragma once

#include "evaluate/composed/defined.hpp"
#include "evaluate/rounded.hpp"
#include "formats/further.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class F>
concept SingleFunction = !JointFunction<F> && !SignedFunction<F>;

template <class Format>
HALFULP_INLINE halfulp_mode mode_of_format() {
  if constexpr (requires { Format::own_mode(); }) {
    return Format::own_mode();
  } else {
    return Format::kFollowsEnvironment ? current_mode() : HALFULP_NEAREST;
  }
}

// The format with its conversions compiled once, for all its functions.
template <class Format>
struct Shared : Format {
  static HALFULP_NOINLINE Number to_number(typename Format::Element x) { return Format::to_number(x); }
  static HALFULP_NOINLINE typename Format::Element from_number(const Number& x, halfulp_mode mode) {
    return is_mode(mode) ? Format::from_number(x, mode) : Format::from_number({Number::kNan}, HALFULP_NEAREST);
  }
};

template <class Format, class F, class... Parameters>
HALFULP_INLINE auto defined(halfulp_mode mode, Parameters... x) {
  if constexpr (ComposedFunction<F>) {
    return composed::by_definition<Shared<Format>, F>(mode, x...);
  } else {
    return round_definition<Shared<Format>, F>(mode, x...);
  }
}

template <auto Plain, FurtherFormat Format, class F>
struct RoundedEntries<Plain, Format, F> {
  using T = typename Format::Element;

  template <class X>
  static HALFULP_INLINE auto call(X x, halfulp_mode mode) {
    return Entries<Format, F>::in_mode(mode, x);
  }
  template <class A, class B>
  static HALFULP_INLINE auto call(A a, B b, halfulp_mode mode) {
    return Entries<Format, F>::in_mode(mode, a, b);
  }
  static HALFULP_INLINE T call(T x, int* sign, halfulp_mode mode) {
    *sign = Entries<Format, F>::sign_of(x);
    return Entries<Format, typename F::Part>::in_mode(mode, x);
  }
  static HALFULP_INLINE void call(T x, T* first, T* second, halfulp_mode mode) {
    *first = Entries<Format, typename F::First>::in_mode(mode, x);
    *second = Entries<Format, typename F::Second>::in_mode(mode, x);
  }

  template <class Each, class... Arguments>
  static HALFULP_INLINE void array([[maybe_unused]] void (*plain)(Arguments...), Each each, halfulp_mode mode,
                                   Arguments... arguments) {
#if defined(HALFULP_HAS_MODES)
    if (CarriedFormat<Format> && is_mode(mode)) return call_in_mode(mode, plain, arguments...);
#endif
    Loops<T>::loop([=](auto... x) { return each(x..., mode); }, arguments...);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
