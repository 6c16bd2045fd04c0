// The C++20 interface. T is double, float, posit32, binary128, binary16, bfloat16 or posit16, or long double where that
// is the x87's. The functions of functions.inc are, by their signature:
//
//   T exp(T x);                      void exp(span<const T> x, span<T> y);
//   T pow(T a, T b);                 void pow(span<const T> a, span<const T> b, span<T> y);
//                                    void pow(span<const T> a, T b, span<T> y);
//   sincos_result<T> sincos(T x);    void sincos(span<const T> x, span<T> s, span<T> c);
//   T lgamma_r(T x, int* sign);      void lgamma_r(span<const T> x, span<T> y, span<int> sign);
//   T pown(T x, long long k);        void pown(span<const T> x, span<const long long> k, span<T> y);
//   T jn(int order, T x);            void jn(span<const int> order, span<const T> x, span<T> y);
//
// The complex functions take std::complex, under the names that the standard library has: exp for cexp, abs for cabs.
// In binary128 they take a complex_binary128.
//
// Except for posits, each also takes a rounding mode as its last argument, as in exp(x, HALFULP_UP).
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

#include <complex>
#include <concepts>
#include <cstdlib>
#include <halfulp/posit32.hpp>
#include <halfulp/sincos_result.hpp>
#include <span>
#include <stdexcept>
#include <type_traits>

namespace halfulp {

using binary128 = halfulp_binary128;
using complex_binary128 = halfulp_complex_f128;
using binary16 = halfulp_binary16;
using bfloat16 = halfulp_bfloat16;
using posit16 = halfulp_posit16;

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
using f80_element = long double;
using f128_element = binary128;
using f16_element = binary16;
using bf16_element = bfloat16;
using p16_element = posit16;

template <class T>
concept Element = std::is_same_v<T, float> || std::is_same_v<T, double> HALFULP_IF_F80(||
                                                                                       std::is_same_v<T, long double>);

// To and from the C interface. A posit32 is its halfulp_posit32 member and nothing else.
template <class T>
T c_value(T x) {
  return x;
}
template <class T>
T* c_array(std::span<T> x) {
  return x.data();
}
inline halfulp_posit32 c_value(posit32 x) { return {x.bits()}; }
inline const halfulp_posit32* c_array(std::span<const posit32> x) {
  return reinterpret_cast<const halfulp_posit32*>(x.data());
}
inline halfulp_posit32* c_array(std::span<posit32> x) { return reinterpret_cast<halfulp_posit32*>(x.data()); }

halfulp_complex_f32 c_complex_of(float);
halfulp_complex_f64 c_complex_of(double);
HALFULP_IF_F80(halfulp_complex_f80 c_complex_of(long double);)
template <class T>
using c_complex = decltype(c_complex_of(T()));
template <class T>
c_complex<T> c_value(std::complex<T> z) {
  return {z.real(), z.imag()};
}
template <class T>
const c_complex<T>* c_array(std::span<const std::complex<T>> z) {
  return reinterpret_cast<const c_complex<T>*>(z.data());
}
template <class T>
c_complex<T>* c_array(std::span<std::complex<T>> z) {
  return reinterpret_cast<c_complex<T>*>(z.data());
}
template <class Z>
std::complex<decltype(Z::re)> cpp_value(Z z) {
  return {z.re, z.im};
}

template <class First, class... Others>
std::size_t size_of_all(First first, Others... others) {
  return (common_size(first.size(), others.size()), ...);
}

}  // namespace detail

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
#define HALFULP_OVERLOADS_with_integer(name, c_name, T, end, WITH, AND)                                        \
  template <detail::NumberBeside<T> A, detail::NumberBeside<T> K>                                              \
  requires(!detail::Element<A>) void name(A, K WITH()) = delete;                                               \
  template <std::floating_point K>                                                                             \
  void name(T, K WITH()) = delete;                                                                             \
  inline T name(T x, long long k WITH()) noexcept { return T(c_name##end(detail::c_value(x), k AND())); }      \
  inline void name(std::span<const T> x, std::span<const long long> k, std::span<T> y WITH()) {                \
    c_name##_array##end(detail::c_array(x), k.data(), detail::c_array(y), detail::size_of_all(x, k, y) AND()); \
  }
#define HALFULP_OVERLOADS_of_order(name, c_name, T, end, WITH, AND)                                \
  template <detail::NumberBeside<T> A>                                                             \
  void name(int, A WITH()) = delete;                                                               \
  template <std::floating_point K>                                                                 \
  void name(K, T WITH()) = delete;                                                                 \
  inline T name(int order, T x WITH()) noexcept { return c_name##end(order, x AND()); }            \
  inline void name(std::span<const int> order, std::span<const T> x, std::span<T> y WITH()) {      \
    c_name##_array##end(order.data(), x.data(), y.data(), detail::size_of_all(order, x, y) AND()); \
  }
// Those of single numbers are templates, so that no real argument becomes complex.
#define HALFULP_COMPLEX_OVERLOADS(name, c_name, T, end, WITH, AND, Result, result)                \
  template <std::same_as<T> U>                                                                    \
  Result name(const std::complex<U>& z WITH()) noexcept {                                         \
    return result(c_name##end(detail::c_value(z) AND()));                                         \
  }                                                                                               \
  inline void name(std::span<const std::complex<T>> z, std::span<Result> y WITH()) {              \
    c_name##_array##end(detail::c_array(z), detail::c_array(y), detail::size_of_all(z, y) AND()); \
  }
#define HALFULP_STANDARD_complex_unary(name, c_name, T, ...) \
  HALFULP_COMPLEX_OVERLOADS(name, c_name, T, __VA_ARGS__, std::complex<T>, detail::cpp_value)
#define HALFULP_STANDARD_complex_to_real(name, c_name, T, ...) \
  HALFULP_COMPLEX_OVERLOADS(name, c_name, T, __VA_ARGS__, T, )
#define HALFULP_STANDARD_complex_binary(name, c_name, T, end, WITH, AND)                     \
  template <std::same_as<T> U>                                                               \
  std::complex<T> name(const std::complex<U>& z, const std::complex<U>& w WITH()) noexcept { \
    return detail::cpp_value(c_name##end(detail::c_value(z), detail::c_value(w) AND()));     \
  }                                                                                          \
  inline void name(std::span<const std::complex<T>> z, std::span<const std::complex<T>> w,   \
                   std::span<std::complex<T>> y WITH()) {                                    \
    c_name##_array##end(detail::c_array(z), detail::c_array(w), detail::c_array(y),          \
                        detail::size_of_all(z, w, y) AND());                                 \
  }
#define HALFULP_QUAD_complex_unary HALFULP_OVERLOADS_unary
#define HALFULP_QUAD_complex_binary HALFULP_OVERLOADS_binary
#define HALFULP_QUAD_complex_to_real(name, c_name, Z, end, WITH, AND)         \
  inline binary128 name(Z z WITH()) noexcept { return c_name##end(z AND()); } \
  inline void name(std::span<const Z> z, std::span<binary128> y WITH()) {     \
    c_name##_array##end(z.data(), y.data(), detail::size_of_all(z, y) AND()); \
  }
// C's names would not do, since std::clog is a stream.
#define HALFULP_OVERLOADS_complex_unary(...)
#define HALFULP_OVERLOADS_complex_binary(...)
#define HALFULP_OVERLOADS_complex_to_real(...)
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
#define HALFULP_FURTHER HALFULP_FUNCTION
#include "functions.inc"
#define HALFULP_STANDARD_IN(name, signature, format)                                                          \
  HALFULP_STANDARD_##signature(name, halfulp_c##name##_##format, detail::format##_element, , HALFULP_NOTHING, \
                               HALFULP_NOTHING)                                                               \
      HALFULP_STANDARD_##signature(name, halfulp_c##name##_##format, detail::format##_element, _rounded,      \
                                   HALFULP_MODE_PARAMETER, HALFULP_MODE_ARGUMENT)
// clang-format off
#define HALFULP_STANDARD(name, signature)                                                                       \
  HALFULP_STANDARD_IN(name, signature, f32)                                                                     \
  HALFULP_STANDARD_IN(name, signature, f64)                                                                     \
  HALFULP_IF_F80(HALFULP_STANDARD_IN(name, signature, f80))                                                     \
  HALFULP_QUAD_##signature(name, halfulp_c##name##_f128, complex_binary128, , HALFULP_NOTHING, HALFULP_NOTHING) \
  HALFULP_QUAD_##signature(name, halfulp_c##name##_f128, complex_binary128, _rounded, HALFULP_MODE_PARAMETER,   \
                           HALFULP_MODE_ARGUMENT)
// clang-format on
HALFULP_STANDARD(exp, complex_unary)
HALFULP_STANDARD(expm1, complex_unary)
HALFULP_STANDARD(log, complex_unary)
HALFULP_STANDARD(log10, complex_unary)
HALFULP_STANDARD(log1p, complex_unary)
HALFULP_STANDARD(sqrt, complex_unary)
HALFULP_STANDARD(sin, complex_unary)
HALFULP_STANDARD(cos, complex_unary)
HALFULP_STANDARD(tan, complex_unary)
HALFULP_STANDARD(sinh, complex_unary)
HALFULP_STANDARD(cosh, complex_unary)
HALFULP_STANDARD(tanh, complex_unary)
HALFULP_STANDARD(asin, complex_unary)
HALFULP_STANDARD(acos, complex_unary)
HALFULP_STANDARD(atan, complex_unary)
HALFULP_STANDARD(asinh, complex_unary)
HALFULP_STANDARD(acosh, complex_unary)
HALFULP_STANDARD(atanh, complex_unary)
HALFULP_STANDARD(pow, complex_binary)
HALFULP_STANDARD(abs, complex_to_real)
HALFULP_STANDARD(arg, complex_to_real)
#undef HALFULP_STANDARD
#undef HALFULP_STANDARD_IN
#undef HALFULP_STANDARD_complex_unary
#undef HALFULP_STANDARD_complex_binary
#undef HALFULP_STANDARD_complex_to_real
#undef HALFULP_QUAD_complex_unary
#undef HALFULP_QUAD_complex_binary
#undef HALFULP_QUAD_complex_to_real
#undef HALFULP_COMPLEX_OVERLOADS
#undef HALFULP_NOTHING
#undef HALFULP_MODE_PARAMETER
#undef HALFULP_MODE_ARGUMENT
#undef HALFULP_OVERLOADS_unary
#undef HALFULP_OVERLOADS_binary
#undef HALFULP_OVERLOADS_power
#undef HALFULP_OVERLOADS_pair
#undef HALFULP_OVERLOADS_with_sign
#undef HALFULP_OVERLOADS_with_integer
#undef HALFULP_OVERLOADS_of_order
#undef HALFULP_OVERLOADS_complex_unary
#undef HALFULP_OVERLOADS_complex_binary
#undef HALFULP_OVERLOADS_complex_to_real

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
