// The exact value of an expression, rounded once to nearest. C++20.
//
//   const auto f = [](auto a, auto b) { return log(exp(a) + exp(b)); };
//   double y = halfulp::round_once(f, 1.0, 2.0);                   // or floats; up to 8 arguments
//   halfulp::round_once_array(f, std::span(y), std::span(a), std::span(b));
//   auto [value, decided] = halfulp::round_once_checked(f, 1.0, 2.0);
//
// f is called on terms, which record what is done to them (terms.hpp). The library does all the arithmetic, so no
// compiler flag changes a result.
#pragma once

#include <concepts>
#include <halfulp/halfulp.hpp>
#include <halfulp/terms.hpp>
#include <iterator>
#include <utility>

namespace halfulp {

template <class T>
struct checked {
  T value;
  // If false, the value could not be told from a tie or from zero and was taken to be one, or it is NaN.
  bool decided;
};

namespace detail {

// Returns the number of instructions up to the result's, or more than a tape holds.
template <class F, std::size_t... K>
constexpr std::size_t trace(tape& onto, const F& f, std::index_sequence<K...> /*arguments*/) {
  const term arguments[] = {term(onto, onto.push(halfulp_op_argument, K))...};
  const auto result = f(arguments[K]...);
  static_assert(Operand<std::remove_const_t<decltype(result)>>, "an expression must return a term or a number");
  const std::size_t position = place(onto, result);
  return onto.count > HALFULP_MOST_INSTRUCTIONS ? onto.count : position + 1;
}

template <std::size_t Arguments, class F>
constexpr std::size_t instructions_of() {
  tape onto;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  return trace(onto, F(), std::make_index_sequence<Arguments>());
}
// What a compiler can trace depends on nothing but its arguments.
template <class F, std::size_t Arguments>
concept IsAlwaysTheSame = std::is_empty_v<F> && std::is_default_constructible_v<F> && requires {
  typename std::integral_constant<std::size_t, instructions_of<Arguments, F>()>;
};

}  // namespace detail

// An expression that has been traced, and may stand in the place of f. A lambda that captures or reads variables is
// otherwise traced again for each call.
template <std::size_t Arguments, std::size_t Instructions = HALFULP_MOST_INSTRUCTIONS>
class expression {
 public:
  static_assert(Arguments >= 1 && Arguments <= HALFULP_MOST_ARGUMENTS, "an expression has from 1 to 8 arguments");
  static_assert(Instructions <= HALFULP_MOST_INSTRUCTIONS, "an expression has at most 256 operations and numbers");

  template <class F>
  explicit expression(const F& f) {
    detail::tape onto;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    const std::size_t count = detail::trace(onto, f, std::make_index_sequence<Arguments>());
    halfulp_expression_prepare(storage_, sizeof storage_, onto.instructions, count);
  }

  // For the functions of expression.h.
  [[nodiscard]] const void* data() const noexcept { return storage_; }

 private:
  alignas(double) unsigned char storage_[HALFULP_EXPRESSION_BYTES(Instructions)];
};

namespace detail {

template <std::size_t Arguments, class F>
decltype(auto) prepared(const F& f) {
  if constexpr (IsAlwaysTheSame<F, Arguments>) {
    static const expression<Arguments, instructions_of<Arguments, F>()> once(f);
    return (once);
  } else {
    return expression<Arguments>(f);
  }
}
template <std::size_t Arguments, std::size_t ItsArguments, std::size_t Instructions>
const auto& prepared(const expression<ItsArguments, Instructions>& f) {
  static_assert(Arguments == ItsArguments, "the expression has another number of arguments");
  return f;
}

template <class T, class... Others>
inline constexpr bool kAreAllFloatOrAllDouble = (std::is_same_v<T, float> ||
                                                 std::is_same_v<T, double>)&&(std::is_same_v<T, Others>&&...);
template <class Range>
using element_of = std::remove_cvref_t<decltype(*std::data(std::declval<Range&>()))>;

}  // namespace detail

template <class F, class T, class... More>
checked<T> round_once_checked(const F& f, T x, More... more) {
  static_assert(detail::kAreAllFloatOrAllDouble<T, More...>, "the arguments must be all float or all double");
  const auto& prepared = detail::prepared<1 + sizeof...(More)>(f);
  const T arguments[] = {x, more...};
  if constexpr (std::is_same_v<T, float>) {
    const halfulp_checked_f32 y = halfulp_expression_f32(prepared.data(), arguments, HALFULP_NEAREST);
    return {y.value, y.decided != 0};
  } else {
    const halfulp_checked_f64 y = halfulp_expression_f64(prepared.data(), arguments, HALFULP_NEAREST);
    return {y.value, y.decided != 0};
  }
}

template <class F, class T, class... More>
T round_once(const F& f, T x, More... more) {
  return round_once_checked(f, x, more...).value;
}

// y and each x are spans, or other contiguous ranges, of one size. y may be one of the x. Returns the number of
// results that are not decided.
template <class F, class Output, class... Inputs>
std::size_t round_once_array(const F& f, Output&& y, const Inputs&... x) {
  using T = detail::element_of<Output>;
  static_assert(detail::kAreAllFloatOrAllDouble<T, detail::element_of<Inputs>...>,
                "the arrays must be all of float or all of double");
  const std::size_t n = (detail::common_size(std::size(x), std::size(y)), ...);
  const auto& prepared = detail::prepared<sizeof...(Inputs)>(f);
  const T* const arguments[] = {std::data(x)...};
  std::size_t undecided = 0;
  if constexpr (std::is_same_v<T, float>) {
    halfulp_expression_f32_array(prepared.data(), arguments, std::data(y), n, HALFULP_NEAREST, &undecided);
  } else {
    halfulp_expression_f64_array(prepared.data(), arguments, std::data(y), n, HALFULP_NEAREST, &undecided);
  }
  return undecided;
}

}  // namespace halfulp
