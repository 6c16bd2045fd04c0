// What an expression of round_once.hpp is written in. Its arguments are terms, and so is whatever is made of them by
//
//   + - * /                      also += and the like;
//   sqrt abs fma min max floor ceil trunc copysign, and every function of the library with one result;
//   < <= > >= == != && || !      which give 1 or 0;
//   where(condition, yes, no)    which chooses on exact values. The branch not taken may be undefined.
//
// Functions are found by their arguments, so write exp(x) or halfulp::exp(x), and not std::exp(x). A number beside a
// term is the number that C++ makes of it, so 0.1 and sqrt(2.0) are doubles. For exact ones, write halfulp::pi,
// halfulp::ratio(1, 10) and sqrt(halfulp::ratio(2)).
#pragma once

// <windows.h> has macros of these names.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <halfulp/expression.h>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace halfulp {
namespace detail {

static_assert(sizeof(0.1) == sizeof(double), "-fsingle-precision-constant would change an expression's numbers");

struct tape {
  // It goes on counting when it is full.
  std::size_t count = 0;
  halfulp_instruction instructions[HALFULP_MOST_INSTRUCTIONS];

  constexpr std::uint16_t push(halfulp_operation operation, std::uint16_t a = 0, std::uint16_t b = 0,
                               std::uint16_t c = 0, double literal = 0) {
    if (count++ >= HALFULP_MOST_INSTRUCTIONS) return 0;
    instructions[count - 1] = {static_cast<std::uint16_t>(operation), {a, b, c}, literal};
    return static_cast<std::uint16_t>(count - 1);
  }
};

struct nothing {};

// Neither kind of term has a truth that C++ could branch on.
struct without_truth {
  template <class Never = void>
  explicit operator bool() const {
    static_assert(!std::is_void_v<Never>, "if and ?: cannot choose on a term: write where(condition, yes, no)");
    return false;
  }
};

}  // namespace detail

// A value that depends on the arguments. It is valid only while its expression is traced.
class term : public detail::without_truth {
 public:
  constexpr term(detail::tape& its_tape, std::uint16_t its_position) : tape_(&its_tape), position_(its_position) {}

  [[nodiscard]] constexpr detail::tape& tape() const { return *tape_; }
  [[nodiscard]] constexpr std::uint16_t position() const { return position_; }

 private:
  detail::tape* tape_;
  std::uint16_t position_;
};

// An exact value that depends on no argument. It is recorded when it meets a term.
template <halfulp_operation Operation, class A = detail::nothing, class B = detail::nothing, class C = detail::nothing>
struct constant_term : detail::without_truth {
  A a;
  B b;
  C c;
};

inline constexpr constant_term<halfulp_op_pi> pi = {};

template <class Numerator, class Denominator = int>
requires std::is_integral_v<Numerator> && std::is_integral_v<Denominator>
constexpr constant_term<halfulp_op_divide, Numerator, Denominator> ratio(Numerator numerator,
                                                                         Denominator denominator = 1) {
  return {{}, numerator, denominator, {}};
}

namespace detail {

template <class T>
concept Term = std::is_base_of_v<without_truth, T>;
// A long double would be rounded on its way in.
template <class T>
concept Operand = Term<T> || std::is_same_v<T, float> || std::is_same_v<T, double> ||
    (std::is_integral_v<T> && sizeof(T) <= sizeof(std::uint64_t));
template <class... Types>
concept Operands = (Operand<Types> && ...) && (Term<Types> || ...);

// These put an operand on the tape, and return its position.
constexpr std::uint16_t place(tape& /*onto*/, nothing /*x*/) { return 0; }
constexpr std::uint16_t place(tape& /*onto*/, term x) { return x.position(); }
template <class T>
requires std::is_arithmetic_v<T>
constexpr std::uint16_t place(tape& onto, T x) {
  if constexpr (std::is_integral_v<T> && sizeof(T) > sizeof(std::uint32_t)) {
    // Each of these two parts is exactly a double.
    if (const T low = x % 2048; low != 0 && x / (T{1} << 53) != 0) {
      const std::uint16_t high = place(onto, x - low);
      return onto.push(halfulp_op_add, high, place(onto, low));
    }
  }
  return onto.push(halfulp_op_literal, 0, 0, 0, static_cast<double>(x));
}
template <halfulp_operation Operation, class A, class B, class C>
constexpr std::uint16_t place(tape& onto, const constant_term<Operation, A, B, C>& x) {
  const std::uint16_t positions[] = {place(onto, x.a), place(onto, x.b), place(onto, x.c)};
  return onto.push(Operation, positions[0], positions[1], positions[2]);
}

template <halfulp_operation Operation, class A, class B = nothing, class C = nothing>
constexpr auto applied(A a, B b = {}, C c = {}) {
  const constant_term<Operation, A, B, C> call = {{}, a, b, c};
  if constexpr (std::is_same_v<A, term>) {
    return term(a.tape(), place(a.tape(), call));
  } else if constexpr (std::is_same_v<B, term>) {
    return term(b.tape(), place(b.tape(), call));
  } else if constexpr (std::is_same_v<C, term>) {
    return term(c.tape(), place(c.tape(), call));
  } else {
    return call;
  }
}

}  // namespace detail

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and operators.
#define HALFULP_ON_TERMS_1(name, ...) \
  template <detail::Term A>           \
  constexpr auto name(A a) {          \
    return __VA_ARGS__;               \
  }
#define HALFULP_ON_TERMS_2(name, ...) \
  template <class A, class B>         \
  requires detail::Operands<A, B>     \
  constexpr auto name(A a, B b) { return __VA_ARGS__; }
#define HALFULP_ON_TERMS_3(name, ...)  \
  template <class A, class B, class C> \
  requires detail::Operands<A, B, C>   \
  constexpr auto name(A a, B b, C c) { return __VA_ARGS__; }
#define HALFULP_OPERANDS_1 a
#define HALFULP_OPERANDS_2 a, b
#define HALFULP_OPERANDS_3 a, b, c
#define HALFULP_OPERATION(name, operands)
#define HALFULP_CALL(name, operands) \
  HALFULP_ON_TERMS_##operands(name, detail::applied<halfulp_op_##name>(HALFULP_OPERANDS_##operands))
#include "operations.inc"

#define HALFULP_ARITHMETIC(sign, name)                                        \
  HALFULP_ON_TERMS_2(operator sign, detail::applied<halfulp_op_##name>(a, b)) \
  template <detail::Operand B>                                                \
  constexpr term& operator sign##=(term& a, B b) {                            \
    return a = a sign b;                                                      \
  }
// NOLINTEND(bugprone-macro-parentheses)
HALFULP_ARITHMETIC(+, add)
HALFULP_ARITHMETIC(-, subtract)
HALFULP_ARITHMETIC(*, multiply)
HALFULP_ARITHMETIC(/, divide)
HALFULP_ON_TERMS_1(operator+, a)
HALFULP_ON_TERMS_1(operator-, detail::applied<halfulp_op_negate>(a))

HALFULP_ON_TERMS_2(operator<, detail::applied<halfulp_op_less>(a, b))
HALFULP_ON_TERMS_2(operator>, b < a)
HALFULP_ON_TERMS_2(operator<=, detail::applied<halfulp_op_less_equal>(a, b))
HALFULP_ON_TERMS_2(operator>=, b <= a)
HALFULP_ON_TERMS_2(operator==, detail::applied<halfulp_op_equal>(a, b))
HALFULP_ON_TERMS_1(operator!, where(a, 0, 1))
HALFULP_ON_TERMS_2(operator!=, !(a == b))
HALFULP_ON_TERMS_2(operator&&, detail::applied<halfulp_op_where>(a, detail::applied<halfulp_op_where>(b, 1, 0), 0))
HALFULP_ON_TERMS_2(operator||, detail::applied<halfulp_op_where>(a, 1, detail::applied<halfulp_op_where>(b, 1, 0)))

HALFULP_ON_TERMS_1(fabs, abs(a))
HALFULP_ON_TERMS_1(ceil, -floor(-a))
HALFULP_ON_TERMS_1(trunc, copysign(floor(abs(a)), a))
HALFULP_ON_TERMS_2(fmin, min(a, b))
HALFULP_ON_TERMS_2(fmax, max(a, b))
HALFULP_ON_TERMS_3(fma, detail::applied<halfulp_op_multiply>(a, b) + c)

// These are chosen before std::min and std::max.
constexpr term min(term a, term b) { return detail::applied<halfulp_op_min>(a, b); }
constexpr term max(term a, term b) { return detail::applied<halfulp_op_max>(a, b); }

#undef HALFULP_ARITHMETIC
#undef HALFULP_ON_TERMS_1
#undef HALFULP_ON_TERMS_2
#undef HALFULP_ON_TERMS_3
#undef HALFULP_OPERANDS_1
#undef HALFULP_OPERANDS_2
#undef HALFULP_OPERANDS_3

}  // namespace halfulp

#pragma pop_macro("max")
#pragma pop_macro("min")
