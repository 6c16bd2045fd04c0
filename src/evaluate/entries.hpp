// What each signature of include/halfulp/signatures.h does, for a function F in a format. Entries<Format, F> has
//   call(parameters of the call)               the scalar code;
//   array(parameters of an array form)         the vector code;
//   loop(function, parameters of that form)    the scalar back end, which calls `function` on each element;
//   quickly(result, arguments)                 with one result: the fast path alone, on elements or on one vector. It
//                                              returns whether it has the result;
//   quickly_by_half(result, arguments)         the same, for vectors whose second half repeats the first.
//
// The ones here run the definition. narrow/entries.hpp and binary64/entries.hpp take over where a function has a fast
// path for the format, and its generated file is there.
#pragma once

#include "evaluate/definition.hpp"
#include "evaluate/environment.hpp"
#include "evaluate/loops.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The build specialises this for each generated file that it finds.
template <class Format, class F>
struct GeneratedFor {};

template <class Format, class F, class... Elements>
HALFULP_NOINLINE typename Format::Element round_definition(halfulp_mode mode, Elements... x) {
  const Number arguments[] = {Format::to_number(x)...};
  Number y;
  evaluate_definition(attempt_definition<F>, Format::kResolution, arguments, y);
  return Format::from_number(y, mode);
}

// Arrays by scalar calls.
template <class Code, class T>
struct ArraysByCalls : Loops<T> {
  template <class... Parameters>
  static HALFULP_INLINE void array(Parameters... arguments) {
    Loops<T>::loop([](auto... x) { return Code::call(x...); }, arguments...);
  }
};

template <class Format, class F>
struct Entries : ArraysByCalls<Entries<Format, F>, typename Format::Element> {
  using T = typename Format::Element;

  template <class... Elements>
  static HALFULP_INLINE T call(T x, Elements... more) {
    return round_definition<Format, F>(current_mode(), x, more...);
  }
  static HALFULP_INLINE bool quickly(auto&&... /*result and arguments*/) { return false; }
  static HALFULP_INLINE bool quickly_by_half(auto&&... /*result and arguments*/) { return false; }
};

// Where the parts of a function have no code in common, they are called in turn.
template <class Format, JointFunction F>
struct Entries<Format, F> : ArraysByCalls<Entries<Format, F>, typename Format::Element> {
  using T = typename Format::Element;

  static HALFULP_INLINE void call(T x, T* first, T* second) {
    *first = Entries<Format, typename F::First>::call(x);
    *second = Entries<Format, typename F::Second>::call(x);
  }
};
template <class Format, SignedFunction F>
struct Entries<Format, F> : Loops<typename Format::Element> {
  using T = typename Format::Element;
  using Part = Entries<Format, typename F::Part>;

  static HALFULP_INLINE int sign_of(T x) { return F::sign(Format::to_number(x)); }
  static HALFULP_INLINE T call(T x, int* sign) {
    *sign = sign_of(x);
    return Part::call(x);
  }
  static HALFULP_INLINE void array(const T* x, T* y, int* sign, size_t n) {
    for (size_t i = 0; i < n; ++i) store(sign + i, sign_of(load<T>(x + i)));
    Part::array(x, y, n);
  }
};
// A function of one result in a given directed mode, while the caller's is to nearest:
//   quickly(result, mode, x...)   the fast path, which returns whether it has the result;
//   carefully(mode, x...)         for all that it leaves.
template <class Format, class F>
struct Directed {
  static HALFULP_INLINE bool quickly(auto&&... /*result, mode and arguments*/) { return false; }
  static HALFULP_INLINE auto carefully(halfulp_mode mode, auto... x) { return round_definition<Format, F>(mode, x...); }
};
// Both parts of a joint function.
template <class Format, class F>
struct DirectedJoint {
  static HALFULP_INLINE bool quickly(auto& first, auto& second, halfulp_mode mode, auto x) {
    return Directed<Format, typename F::First>::quickly(first, mode, x) &&
           Directed<Format, typename F::Second>::quickly(second, mode, x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET

// NOLINTNEXTLINE(bugprone-macro-parentheses): the arguments are names.
#define HALFULP_USE_GENERATED(name, format)                                                                \
  template <>                                                                                              \
  struct halfulp::detail::GeneratedFor<halfulp::detail::format##_format, halfulp::detail::name##_function> \
      : halfulp::detail::generated::name##_##format::Function {};
