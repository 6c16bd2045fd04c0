// <cmath> with correct rounding, from C++11 on. Write halfulp::cmath:: for std::, and the same calls compile: integers
// become doubles, mixed arguments take the wider type, and there are sinf, std::complex and std::valarray.
//
// Functions that are exact anyway, such as sqrt and floor, are the standard library's. So is everything on a long
// double that is no IEEE format, such as a pair of doubles.
#pragma once

// <windows.h> has macros of these names.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <halfulp/expression.h>

#include <cfenv>
#include <cmath>
#include <complex>
#include <cstdlib>
#include <cstring>
#include <type_traits>
#include <valarray>

namespace halfulp {
namespace cmath_detail {

// The type in which <cmath> works on these arguments. There is none unless they are all numbers or enumerators.
template <class T,
          bool = std::is_arithmetic<T>::value || (std::is_enum<T>::value && std::is_convertible<T, int>::value)>
struct Real {};
template <class T>
struct Real<T, true> : std::conditional<std::is_floating_point<T>::value, T, double> {};
template <class... T>
using Promoted = typename std::common_type<typename Real<T>::type...>::type;
template <class T>
using IfInteger = typename std::enable_if<!std::is_floating_point<T>::value, Promoted<T>>::type;

template <class T, class Function>
std::valarray<T> tabulated(std::size_t size, Function element) {
  std::valarray<T> result(size);
  for (std::size_t i = 0; i < size; ++i) result[i] = element(i);
  return result;
}

// HALFULP_OF_LONG(name, c_name, arguments) is a function of long double, or of complex numbers of it.
#if defined(HALFULP_HAS_F80) || LDBL_MANT_DIG == DBL_MANT_DIG || LDBL_MANT_DIG == 113
#if defined(HALFULP_HAS_F80)
#define HALFULP_LONG_NAME(name) halfulp_##name##_f80
typedef long double LongElement;
#elif LDBL_MANT_DIG == DBL_MANT_DIG
#define HALFULP_LONG_NAME(name) halfulp_##name##_f64
typedef double LongElement;
#else
#define HALFULP_LONG_NAME(name) halfulp_##name##_f128
typedef halfulp_binary128 LongElement;
#endif
typedef decltype(HALFULP_LONG_NAME(cexp)({})) LongComplex;

template <class To, class From>
To with_same_value(From x) {
#if LDBL_MANT_DIG == 113
  unsigned char bytes[sizeof x];
  const std::size_t turn = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 8 : 0;
  for (std::size_t i = 0; i < sizeof x; ++i) bytes[i ^ turn] = reinterpret_cast<const unsigned char*>(&x)[i];
  To y;
  std::memcpy(&y, bytes, sizeof y);
  return y;
#else
  return static_cast<To>(x);
#endif
}
inline LongElement to_library(long double x) { return with_same_value<LongElement>(x); }
inline LongComplex to_library(const std::complex<long double>& z) {
  return {to_library(z.real()), to_library(z.imag())};
}
inline long double from_library(LongElement y) { return with_same_value<long double>(y); }
inline std::complex<long double> from_library(LongComplex y) { return {from_library(y.re), from_library(y.im)}; }
template <class Function, class... Arguments>
auto through(Function function, const Arguments&... x) -> decltype(from_library(function(to_library(x)...))) {
  return from_library(function(to_library(x)...));
}
#define HALFULP_OF_LONG(name, c_name, ...) cmath_detail::through(HALFULP_LONG_NAME(c_name), __VA_ARGS__)
#else
#define HALFULP_OF_LONG(name, c_name, ...) std::name(__VA_ARGS__)
#endif

inline halfulp_mode current_mode() {
#if defined(FE_UPWARD) && defined(FE_DOWNWARD) && defined(FE_TOWARDZERO)
  const int mode = std::fegetround();
  if (mode != FE_TONEAREST) return mode == FE_UPWARD ? HALFULP_UP : mode == FE_DOWNWARD ? HALFULP_DOWN : HALFULP_ZERO;
#endif
  return HALFULP_NEAREST;
}

// sqrt(x^2 + y^2 + z^2)
inline const void* length_expression() {
  struct Prepared {
    alignas(double) unsigned char bytes[HALFULP_EXPRESSION_BYTES(9)];
    Prepared() {
      const halfulp_instruction steps[] = {
          {halfulp_op_argument, {0, 0, 0}, 0}, {halfulp_op_argument, {1, 0, 0}, 0}, {halfulp_op_argument, {2, 0, 0}, 0},
          {halfulp_op_multiply, {0, 0, 0}, 0}, {halfulp_op_multiply, {1, 1, 0}, 0}, {halfulp_op_multiply, {2, 2, 0}, 0},
          {halfulp_op_add, {3, 4, 0}, 0},      {halfulp_op_add, {6, 5, 0}, 0},      {halfulp_op_sqrt, {7, 0, 0}, 0}};
      halfulp_expression_prepare(bytes, sizeof bytes, steps, 9);
    }
  };
  static const Prepared prepared;
  return prepared.bytes;
}

inline float length(const float* x) { return halfulp_expression_f32(length_expression(), x, current_mode()).value; }
inline double length(const double* x) { return halfulp_expression_f64(length_expression(), x, current_mode()).value; }
// An expression takes no long double, so this rounds twice.
inline long double length(const long double* x) {
  return HALFULP_OF_LONG(hypot, hypot, HALFULP_OF_LONG(hypot, hypot, x[0], x[1]), x[2]);
}

}  // namespace cmath_detail

namespace cmath {

// NOLINTBEGIN(bugprone-macro-parentheses,misc-unused-using-decls): the arguments are names and types.
#define HALFULP_UNARY(name)                                                                  \
  inline float name(float x) noexcept { return halfulp_##name##_f32(x); }                    \
  inline double name(double x) noexcept { return halfulp_##name##_f64(x); }                  \
  inline long double name(long double x) noexcept { return HALFULP_OF_LONG(name, name, x); } \
  inline float name##f(float x) noexcept { return name(x); }                                 \
  inline long double name##l(long double x) noexcept { return name(x); }                     \
  template <class T>                                                                         \
  cmath_detail::IfInteger<T> name(T x) noexcept {                                            \
    return name(static_cast<double>(x));                                                     \
  }
#define HALFULP_BINARY(name)                                                                                   \
  inline float name(float a, float b) noexcept { return halfulp_##name##_f32(a, b); }                          \
  inline double name(double a, double b) noexcept { return halfulp_##name##_f64(a, b); }                       \
  inline long double name(long double a, long double b) noexcept { return HALFULP_OF_LONG(name, name, a, b); } \
  inline float name##f(float a, float b) noexcept { return name(a, b); }                                       \
  inline long double name##l(long double a, long double b) noexcept { return name(a, b); }                     \
  template <class A, class B>                                                                                  \
  cmath_detail::Promoted<A, B> name(A a, B b) noexcept {                                                       \
    using T = cmath_detail::Promoted<A, B>;                                                                    \
    return name(static_cast<T>(a), static_cast<T>(b));                                                         \
  }

// None of these is a template, so that they win over std's where a call without a qualifier finds both.
#define HALFULP_COMPLEX_IN(name, T, format)                                              \
  inline std::complex<T> name(const std::complex<T>& z) noexcept {                       \
    const halfulp_complex_##format y = halfulp_c##name##_##format({z.real(), z.imag()}); \
    return {y.re, y.im};                                                                 \
  }
#define HALFULP_LONG_COMPLEX(name)                                            \
  inline std::complex<long double> name(const std::complex<long double>& z) { \
    return HALFULP_OF_LONG(name, c##name, z);                                 \
  }
#define HALFULP_ON_COMPLEX(name) \
  HALFULP_COMPLEX_IN(name, float, f32) HALFULP_COMPLEX_IN(name, double, f64) HALFULP_LONG_COMPLEX(name)

// An expression of valarrays converts to one of these.
#define HALFULP_FOR_ELEMENTS(USE, name) \
  USE(name, float)                      \
  USE(name, double)                     \
  USE(name, long double)                \
  USE(name, std::complex<float>) USE(name, std::complex<double>) USE(name, std::complex<long double>)
#define HALFULP_UNARY_VALARRAY(name, T)                                                     \
  inline std::valarray<T> name(const std::valarray<T>& x) {                                 \
    return cmath_detail::tabulated<T>(x.size(), [&](std::size_t i) { return name(x[i]); }); \
  }
#define HALFULP_BINARY_VALARRAY(name, T)                                                          \
  inline std::valarray<T> name(const std::valarray<T>& a, const std::valarray<T>& b) {            \
    return cmath_detail::tabulated<T>(a.size(), [&](std::size_t i) { return name(a[i], b[i]); }); \
  }                                                                                               \
  inline std::valarray<T> name(const std::valarray<T>& a, const T& b) {                           \
    return cmath_detail::tabulated<T>(a.size(), [&](std::size_t i) { return name(a[i], b); });    \
  }                                                                                               \
  inline std::valarray<T> name(const T& a, const std::valarray<T>& b) {                           \
    return cmath_detail::tabulated<T>(b.size(), [&](std::size_t i) { return name(a, b[i]); });    \
  }

#define HALFULP_ALSO_COMPLEX(name) HALFULP_UNARY(name) HALFULP_ON_COMPLEX(name)
#define HALFULP_ON_ALL(name) HALFULP_ALSO_COMPLEX(name) HALFULP_FOR_ELEMENTS(HALFULP_UNARY_VALARRAY, name)
#define HALFULP_EXACT(name) \
  using std::name;          \
  using ::name##f;          \
  using ::name##l;

// clang-format off
HALFULP_ON_ALL(exp) HALFULP_ON_ALL(log) HALFULP_ON_ALL(log10)
HALFULP_ON_ALL(sin) HALFULP_ON_ALL(cos) HALFULP_ON_ALL(tan) HALFULP_ON_ALL(asin) HALFULP_ON_ALL(acos) HALFULP_ON_ALL(atan)
HALFULP_ON_ALL(sinh) HALFULP_ON_ALL(cosh) HALFULP_ON_ALL(tanh)
HALFULP_ALSO_COMPLEX(asinh) HALFULP_ALSO_COMPLEX(acosh) HALFULP_ALSO_COMPLEX(atanh)
HALFULP_UNARY(exp2) HALFULP_UNARY(expm1) HALFULP_UNARY(log2) HALFULP_UNARY(log1p) HALFULP_UNARY(cbrt)
HALFULP_UNARY(erf) HALFULP_UNARY(erfc) HALFULP_UNARY(tgamma) HALFULP_UNARY(lgamma)
HALFULP_BINARY(pow) HALFULP_BINARY(atan2) HALFULP_BINARY(hypot)

HALFULP_EXACT(sqrt) HALFULP_EXACT(fabs) HALFULP_EXACT(fma) HALFULP_EXACT(fmin) HALFULP_EXACT(fmax) HALFULP_EXACT(fdim)
HALFULP_EXACT(floor) HALFULP_EXACT(ceil) HALFULP_EXACT(trunc) HALFULP_EXACT(round) HALFULP_EXACT(lround)
HALFULP_EXACT(llround) HALFULP_EXACT(rint) HALFULP_EXACT(lrint) HALFULP_EXACT(llrint) HALFULP_EXACT(nearbyint)
HALFULP_EXACT(fmod) HALFULP_EXACT(remainder) HALFULP_EXACT(remquo) HALFULP_EXACT(modf) HALFULP_EXACT(frexp)
HALFULP_EXACT(ldexp) HALFULP_EXACT(scalbn) HALFULP_EXACT(scalbln) HALFULP_EXACT(logb) HALFULP_EXACT(ilogb)
HALFULP_EXACT(copysign) HALFULP_EXACT(nextafter) HALFULP_EXACT(nexttoward) HALFULP_EXACT(nan)
using std::fpclassify; using std::isfinite; using std::isinf; using std::isnan; using std::isnormal; using std::signbit;
using std::isgreater; using std::isgreaterequal; using std::isless; using std::islessequal; using std::islessgreater;
using std::isunordered;
using std::abs; using std::arg; using std::conj; using std::imag; using std::norm; using std::proj; using std::real;
// clang-format on
#if defined(__cpp_lib_interpolate)
using std::lerp;
#endif

template <class X, class Y, class Z>
cmath_detail::Promoted<X, Y, Z> hypot(X x, Y y, Z z) noexcept {
  using T = cmath_detail::Promoted<X, Y, Z>;
  const T sides[] = {static_cast<T>(x), static_cast<T>(y), static_cast<T>(z)};
  // Infinities and NaNs are as for two arguments.
  const bool is_finite = std::isfinite(sides[0]) && std::isfinite(sides[1]) && std::isfinite(sides[2]);
  return is_finite ? cmath_detail::length(sides) : hypot(hypot(sides[0], sides[1]), sides[2]);
}

#define HALFULP_MORE_COMPLEX(T, format)                                                                   \
  HALFULP_COMPLEX_IN(sqrt, T, format)                                                                     \
  HALFULP_UNARY_VALARRAY(sqrt, std::complex<T>)                                                           \
  inline T abs(const std::complex<T>& z) noexcept { return hypot(z.real(), z.imag()); }                   \
  inline T arg(const std::complex<T>& z) noexcept { return atan2(z.imag(), z.real()); }                   \
  inline std::complex<T> pow(const std::complex<T>& z, const std::complex<T>& w) noexcept {               \
    const halfulp_complex_##format y = halfulp_cpow_##format({z.real(), z.imag()}, {w.real(), w.imag()}); \
    return {y.re, y.im};                                                                                  \
  }
HALFULP_MORE_COMPLEX(float, f32)
HALFULP_MORE_COMPLEX(double, f64)
HALFULP_LONG_COMPLEX(sqrt)
HALFULP_UNARY_VALARRAY(sqrt, std::complex<long double>)
inline long double abs(const std::complex<long double>& z) noexcept { return hypot(z.real(), z.imag()); }
inline long double arg(const std::complex<long double>& z) noexcept { return atan2(z.imag(), z.real()); }
inline std::complex<long double> pow(const std::complex<long double>& z, const std::complex<long double>& w) {
  return HALFULP_OF_LONG(pow, cpow, z, w);
}

// The result has the type that std::pow gives it.
template <class A, class B>
auto pow(const std::complex<A>& z, const B& b) -> decltype(cmath_detail::Promoted<B>(), std::pow(z, b)) {
  using Z = decltype(std::pow(z, b));
  return pow(Z(z), Z(static_cast<typename Z::value_type>(b)));
}
template <class A, class B>
auto pow(const A& a, const std::complex<B>& w) -> decltype(cmath_detail::Promoted<A>(), std::pow(a, w)) {
  using Z = decltype(std::pow(a, w));
  return pow(Z(static_cast<typename Z::value_type>(a)), Z(w));
}
template <class A, class B>
std::complex<cmath_detail::Promoted<A, B>> pow(const std::complex<A>& z, const std::complex<B>& w) {
  using Z = std::complex<cmath_detail::Promoted<A, B>>;
  return pow(Z(z), Z(w));
}

// The sine and the cosine are rounded, and then each product is.
template <class T>
std::complex<T> polar(const T& radius, const T& angle = T()) {
  return {radius * cos(angle), radius * sin(angle)};
}

HALFULP_FOR_ELEMENTS(HALFULP_BINARY_VALARRAY, pow)
HALFULP_BINARY_VALARRAY(atan2, float)
HALFULP_BINARY_VALARRAY(atan2, double)
HALFULP_BINARY_VALARRAY(atan2, long double)
// NOLINTEND(bugprone-macro-parentheses,misc-unused-using-decls)

#undef HALFULP_LONG_NAME
#undef HALFULP_OF_LONG
#undef HALFULP_LONG_COMPLEX
#undef HALFULP_UNARY
#undef HALFULP_BINARY
#undef HALFULP_COMPLEX_IN
#undef HALFULP_ON_COMPLEX
#undef HALFULP_FOR_ELEMENTS
#undef HALFULP_UNARY_VALARRAY
#undef HALFULP_BINARY_VALARRAY
#undef HALFULP_ALSO_COMPLEX
#undef HALFULP_ON_ALL
#undef HALFULP_EXACT
#undef HALFULP_MORE_COMPLEX

}  // namespace cmath
}  // namespace halfulp

#pragma pop_macro("max")
#pragma pop_macro("min")
