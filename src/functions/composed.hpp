// What a composed function is: one whose formula is made of other functions, and carries its own error bound. Its
// definition is a struct called NAME_function that derives from Composed, with
//
//   special(resolution, x...)   the result for NaNs, infinities, poles and domain errors, or else an empty one. It also
//                               has to take arguments that are all zero;
//   formula(x...)               the result for the others. It runs on Reals of any width (arithmetic/real), and as the
//                               fast path on enclosures (evaluate/composed/enclosed.hpp);
//   fast_formula(x...)          optional, for the enclosures alone.
//
// A complex argument counts as two, and an integer as a number. The result is one value or a Complex.
//
// The fast path takes arguments that are 0 or between 2^-kWindow and 2^kWindow in size. On those, no value or radius of
// a formula may underflow or overflow. The checks of the flags would show it.
#pragma once

#include "arithmetic/real/choices.hpp"
#include "functions/definition.hpp"

// An operand of by_case, which is computed only if it is needed.
#define HALFULP_LAZY(...) [&]() HALFULP_INLINE_LAMBDA { return __VA_ARGS__; }

namespace halfulp::detail {

template <int Arguments, int Results = 1>
struct Composed {
  static constexpr int kArguments = Arguments;
  static constexpr int kResults = Results;
  static constexpr int kWindow = 100;
  // Otherwise an array is a loop of calls.
  static constexpr bool kSuitsVectors = true;
  // A GPU reserves its stack for every thread. So it tries 2 limbs and then this many, which is all that a real
  // function needs in binary64 unless its terms cancel.
  static constexpr int kLimbsOnGpu = precise::kMostLimbs;
  // Of a complex function in the drop-in.
  static constexpr bool kPoleSetsErrno = false;
};

// In the place of a fast formula, a function may hand its usual arguments to the fast path of one that has two.
enum class Order { kSame, kSwapped };
template <class Function, Order O = Order::kSame>
struct Calling : Composed<2> {
  using Callee = Function;
  static constexpr Order kOrder = O;
};
template <class F>
concept CallingFunction = ComposedFunction<F> && requires {
  typename F::Callee;
};

template <class T>
struct Complex {
  T re;
  T im;
};
template <class T>
HALFULP_INLINE const T& part_of(const T& y, int /*part*/) {
  return y;
}
template <class T>
HALFULP_INLINE const T& part_of(const Complex<T>& y, int part) {
  return part == 0 ? y.re : y.im;
}

// The type of what is computed from arguments of type X.
template <class X>
using Computed = decltype(std::declval<X>() / std::declval<X>());

// On Reals, a condition is a bool.
template <class Yes, class No>
HALFULP_INLINE auto by_case(bool condition, Yes yes, No no) {
  return condition ? yes() : no();
}
template <class X>
HALFULP_INLINE X pick(bool condition, const X& yes, const X& no) {
  return condition ? yes : no;
}

// For `special`. A NaN gets the sign and the payload of the first argument that is one.
inline HALFULP_ANYWHERE bool is_finite(const Number& x) { return x.kind <= Number::kFinite; }
inline HALFULP_ANYWHERE bool is_nan(const Number& x) { return x.kind == Number::kNan; }
inline HALFULP_ANYWHERE bool is_infinite(const Number& x) { return x.kind == Number::kInfinite; }
inline HALFULP_ANYWHERE bool is_zero(const Number& x) { return x.kind == Number::kZero; }
inline HALFULP_ANYWHERE Number some_nan(bool is_invalid = false) { return {Number::kNan, false, is_invalid}; }
inline HALFULP_ANYWHERE Number zero(bool negative = false) { return {Number::kZero, negative}; }
inline HALFULP_ANYWHERE Number infinity(bool negative = false) { return {Number::kInfinite, negative}; }

}  // namespace halfulp::detail
