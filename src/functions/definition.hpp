// What a function is. Read this first, and then a family's definition, such as exponential/definition.hpp.
//
// A definition alone gives the right result in every format, slowly. It is a struct called NAME_function, with
//
//   special(resolution, x...)   the result where it takes no approximation, or else Number(). That covers zeros,
//                               infinities, domain errors, overflow, exact results that `formula` would miss, and
//                               results that hug a boundary for more bits than a ball has;
//   formula(x...)               the function on balls of any width, for all the arguments that `special` leaves;
//   kErrno                      how the drop-in reports its range errors.
//
// `special` sees no NaN. A function of two arguments also has ignores_nan(a, b), which says where a quiet NaN may be
// taken for any number.
//
// Fast paths are optional, and are in the family's other files: see narrow.hpp, float_lanes.hpp and binary64.hpp here.
#pragma once

#include <concepts>

#include "arithmetic/precise/ball.hpp"
#include "simd/compiler.hpp"

namespace halfulp::detail {

// glibc's functions differ in what they take for a range error. libm/errno.hpp has the details.
enum class Errno { kUsual, kSilentUnderflow, kLikeExp, kLikeExp2, kLikeExp10, kLikeExpm1, kLikeErfc };

// composed.hpp has the other kind of definition.
template <class F>
concept ComposedFunction = requires {
  F::kResults;
};

template <class F>
concept UnaryDefinition = !ComposedFunction<F> && requires(Resolution resolution, Number x, precise::Ball<2> ball) {
  { F::special(resolution, x) } -> std::same_as<Number>;
  { F::formula(ball) } -> std::same_as<precise::Ball<2>>;
  { F::kErrno } -> std::same_as<const Errno&>;
};
template <class F>
concept BinaryDefinition = !ComposedFunction<F> && requires(Resolution resolution, Number x, precise::Ball<2> ball) {
  { F::special(resolution, x, x) } -> std::same_as<Number>;
  { F::formula(ball, ball) } -> std::same_as<precise::Ball<2>>;
  { F::ignores_nan(x, x) } -> std::same_as<bool>;
  { F::kErrno } -> std::same_as<const Errno&>;
};

// A joint function gives the results of two others. A signed one gives that of another, and sign(x), which is 1 or -1.
template <class FirstPart, class SecondPart>
struct Joint {
  using First = FirstPart;
  using Second = SecondPart;
};
template <class OnlyPart>
struct Signed {
  using Part = OnlyPart;
};
template <class F>
concept JointFunction = requires {
  typename F::Second;
};
template <class F>
concept SignedFunction = requires {
  typename F::Part;
};

// Whether 1 + c x, for |c| <= 4, is nearer to 1 than any other boundary is.
inline HALFULP_ANYWHERE bool is_negligible(Resolution resolution, const Number& x) {
  return x.is_below(-resolution.bits - 2);
}
// The same for 1 + c x^2, for |c| <= 8.
inline HALFULP_ANYWHERE bool has_negligible_square(Resolution resolution, const Number& x) {
  return x.is_below(-resolution.bits / 2 - 2);
}

// For f(x) = x + c x^3 + ..., where c has the sign that `outwards` says: the result at 0 and beside it.
inline HALFULP_ANYWHERE Number near_identity(Resolution resolution, const Number& x, bool outwards) {
  if (x.kind == Number::kZero) return x;
  return has_negligible_square(resolution, x) ? x.beside(outwards) : Number();
}
// For a function that is `value` at 0: the result there, and beside it if the change is negligible.
inline HALFULP_ANYWHERE Number near_constant(double value, const Number& x, bool is_negligible, bool rises) {
  if (x.kind == Number::kZero) return Number::of(value);
  return is_negligible ? Number::of(value).beside(rises) : Number();
}
// For a function that reaches `limit` at infinity, from the side of 0, and is within 2^-closeness of it at x.
inline HALFULP_ANYWHERE Number near_limit(Resolution resolution, const Number& x, const Number& limit,
                                          double closeness) {
  if (x.kind == Number::kInfinite) return limit;
  return closeness > resolution.bits + 1 ? limit.beside(false) : Number();
}
inline HALFULP_ANYWHERE Number one_with_sign_of(const Number& x) { return Number::of(x.negative ? -1 : 1); }

template <class Ball>
HALFULP_ANYWHERE Ball size_of(const Ball& x) {
  return x.negative ? -x : x;
}
template <class Ball>
HALFULP_ANYWHERE Ball negated_if(bool condition, const Ball& x) {
  return condition ? -x : x;
}

}  // namespace halfulp::detail
