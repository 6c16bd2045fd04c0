// The C++20 interface. For T = double, float or posit32, the functions of functions.inc are, by their signature:
//
//   T exp(T x);                      void exp(span<const T> x, span<T> y);
//   T pow(T a, T b);                 void pow(span<const T> a, span<const T> b, span<T> y);
//                                    void pow(span<const T> a, T b, span<T> y);
//   sincos_result<T> sincos(T x);    void sincos(span<const T> x, span<T> s, span<T> c);
//   T lgamma_r(T x, int* sign);      void lgamma_r(span<const T> x, span<T> y, span<int> sign);
//
// For double and float, each also takes a rounding mode as its last argument, as in exp(x, HALFULP_UP).
//
// Any other arithmetic argument, or a mix of types, does not compile: converting it may round twice. Spans of different
// sizes throw std::length_error, or abort where exceptions are off, before anything is written.
#pragma once

// <windows.h> has macros of these names.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <halfulp/halfulp.h>

#include <cstdlib>
#include <halfulp/posit32.hpp>
#include <span>
#include <stdexcept>
#include <type_traits>

namespace halfulp {
namespace detail {

inline std::size_t common_size(std::size_t input, std::size_t output) {
  if (input == output) return input;
#if defined(__cpp_exceptions)
  throw std::length_error("halfulp: the input and output spans differ in size");
#else
  std::abort();
#endif
}

// An argument that C++ would convert to the element type in silence. One deleted overload serves float and double.
template <class Argument, class Element>
concept NumberBeside = std::is_arithmetic_v<Argument> && std::is_same_v<Element, float>;
template <class Argument, class Element>
concept NumberBesideSpan = std::is_arithmetic_v<Argument> && std::is_arithmetic_v<Element>;

using f64_element = double;
using f32_element = float;
using p32_element = posit32;

// To and from the C interface. A posit32 is its halfulp_posit32 member and nothing else.
inline double c_value(double x) { return x; }
inline float c_value(float x) { return x; }
inline halfulp_posit32 c_value(posit32 x) { return {x.bits()}; }
inline const double* c_array(std::span<const double> x) { return x.data(); }
inline double* c_array(std::span<double> x) { return x.data(); }
inline const float* c_array(std::span<const float> x) { return x.data(); }
inline float* c_array(std::span<float> x) { return x.data(); }
inline const halfulp_posit32* c_array(std::span<const posit32> x) {
  return reinterpret_cast<const halfulp_posit32*>(x.data());
}
inline halfulp_posit32* c_array(std::span<posit32> x) { return reinterpret_cast<halfulp_posit32*>(x.data()); }

template <class First, class... Others>
std::size_t size_of_all(First first, Others... others) {
  return (common_size(first.size(), others.size()), ...);
}

}  // namespace detail

template <class T>
struct sincos_result {
  T sin;
  T cos;
};

// `end` ends the C names. WITH() ends the parameters, and AND() the arguments.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define HALFULP_OVERLOADS_unary(name, c_name, T, end, WITH, AND)                                  \
  template <detail::NumberBeside<T> A>                                                            \
  void name(A WITH()) = delete;                                                                   \
  inline T name(T x WITH()) noexcept { return T(c_name##end(detail::c_value(x) AND())); }         \
  inline void name(std::span<const T> x, std::span<T> y WITH()) {                                 \
    c_name##_array##end(detail::c_array(x), detail::c_array(y), detail::size_of_all(x, y) AND()); \
  }
#define HALFULP_OVERLOADS_binary(name, c_name, T, end, WITH, AND)                                                  \
  template <detail::NumberBeside<T> A, detail::NumberBeside<T> B>                                                  \
  void name(A, B WITH()) = delete;                                                                                 \
  inline T name(T a, T b WITH()) noexcept { return T(c_name##end(detail::c_value(a), detail::c_value(b) AND())); } \
  inline void name(std::span<const T> a, std::span<const T> b, std::span<T> y WITH()) {                            \
    c_name##_array##end(detail::c_array(a), detail::c_array(b), detail::c_array(y),                                \
                        detail::size_of_all(a, b, y) AND());                                                       \
  }
#define HALFULP_OVERLOADS_power(name, c_name, T, end, WITH, AND)                                     \
  HALFULP_OVERLOADS_binary(name, c_name, T, end, WITH, AND) template <detail::NumberBesideSpan<T> B> \
  void name(std::span<const T>, B, std::span<T> WITH()) = delete;                                    \
  inline void name(std::span<const T> a, T b, std::span<T> y WITH()) {                               \
    c_name##_array_scalar##end(detail::c_array(a), detail::c_value(b), detail::c_array(y),           \
                               detail::size_of_all(a, y) AND());                                     \
  }
#define HALFULP_OVERLOADS_pair(name, c_name, T, end, WITH, AND)                     \
  template <detail::NumberBeside<T> A>                                              \
  void name(A WITH()) = delete;                                                     \
  inline name##_result<T> name(T x WITH()) noexcept {                               \
    decltype(detail::c_value(x)) first{}, second{};                                 \
    c_name##end(detail::c_value(x), &first, &second AND());                         \
    return {T(first), T(second)};                                                   \
  }                                                                                 \
  inline void name(std::span<const T> x, std::span<T> y, std::span<T> z WITH()) {   \
    c_name##_array##end(detail::c_array(x), detail::c_array(y), detail::c_array(z), \
                        detail::size_of_all(x, y, z) AND());                        \
  }
#define HALFULP_OVERLOADS_with_sign(name, c_name, T, end, WITH, AND)                                                 \
  template <detail::NumberBeside<T> A>                                                                               \
  void name(A, int* WITH()) = delete;                                                                                \
  inline T name(T x, int* sign WITH()) noexcept { return T(c_name##end(detail::c_value(x), sign AND())); }           \
  inline void name(std::span<const T> x, std::span<T> y, std::span<int> sign WITH()) {                               \
    c_name##_array##end(detail::c_array(x), detail::c_array(y), sign.data(), detail::size_of_all(x, y, sign) AND()); \
  }
// NOLINTEND(bugprone-macro-parentheses)
#define HALFULP_NOTHING()
#define HALFULP_MODE_PARAMETER() , halfulp_mode rounding
#define HALFULP_MODE_ARGUMENT() , rounding
#define HALFULP_FUNCTION(name, signature, format)                                                             \
  HALFULP_OVERLOADS_##signature(name, halfulp_##name##_##format, detail::format##_element, , HALFULP_NOTHING, \
                                HALFULP_NOTHING)                                                              \
      HALFULP_IF_IEEE_##format(HALFULP_OVERLOADS_##signature(name, halfulp_##name##_##format,                 \
                                                             detail::format##_element, _rounded,              \
                                                             HALFULP_MODE_PARAMETER, HALFULP_MODE_ARGUMENT))
#include "functions.inc"
#undef HALFULP_NOTHING
#undef HALFULP_MODE_PARAMETER
#undef HALFULP_MODE_ARGUMENT
#undef HALFULP_OVERLOADS_unary
#undef HALFULP_OVERLOADS_binary
#undef HALFULP_OVERLOADS_power
#undef HALFULP_OVERLOADS_pair
#undef HALFULP_OVERLOADS_with_sign

inline void convert(std::span<const double> x, std::span<posit32> y) {
  halfulp_p32_from_double_array(x.data(), detail::c_array(y), detail::common_size(x.size(), y.size()));
}
inline void convert(std::span<const posit32> x, std::span<double> y) {
  halfulp_p32_to_double_array(detail::c_array(x), y.data(), detail::common_size(x.size(), y.size()));
}

inline const char* isa() noexcept { return halfulp_isa(); }

}  // namespace halfulp

#pragma pop_macro("max")
#pragma pop_macro("min")
