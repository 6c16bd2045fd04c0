// HALFULP_NAME_signature(name, symbol, function, T) gives a function on numbers of type T a C name, with errno as glibc
// sets it.
#pragma once

#if defined(__unix__) || defined(__APPLE__)
#include <dlfcn.h>
#endif

#include "all_definition.hpp"  // CMake lists the families in it
#include "libm/complex.hpp"
#include "libm/errno.hpp"
#include "libm/names.hpp"

namespace halfulp::libm {

// A NaN from numbers is a domain error. An infinity from finite numbers is a range error, and so is an inexact 0.
template <class T, class... Arguments>
HALFULP_INLINE T with_usual_errno(T (*function)(Arguments...), Arguments... x) {
  return with_errno({}, function, function(x...), x...);
}

template <class F, class Z>
HALFULP_INLINE Z with_complex_errno(Z (*function)(Z), Z z) {
  const Z y = function(z);
  if (F::kPoleSetsErrno && (size_of(y.re) == kInfinity<decltype(y.re)> || size_of(y.im) == kInfinity<decltype(y.re)>))
    errno = ERANGE;
  return y;
}

// For an order that the library does not have.
template <class T>
HALFULP_COLD T by_the_system([[maybe_unused]] const char* symbol, T (*function)(int, T), int order, T x) {
#if defined(RTLD_NEXT)
  if (void* const next = dlsym(RTLD_NEXT, symbol)) return reinterpret_cast<T (*)(int, T)>(next)(order, x);
#endif
  return with_usual_errno(function, order, x);
}

}  // namespace halfulp::libm

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameter lists.
#define HALFULP_DEFINE(Result, symbol, parameters, ...) \
  HALFULP_STANDARD_FUNCTION(Result, symbol, parameters) { return __VA_ARGS__; }

#define HALFULP_NAME_unary(name, symbol, function, T) HALFULP_DEFINE(T, symbol, (T x), with_usual_errno(function, x))
#define HALFULP_NAME_power(name, symbol, function, T) \
  HALFULP_DEFINE(T, symbol, (T a, T b), with_usual_errno(function, a, b))
#define HALFULP_NAME_binary HALFULP_NAME_power
#define HALFULP_NAME_with_integer(name, symbol, function, T) \
  HALFULP_DEFINE(T, symbol, (T x, long long k), with_usual_errno(function, x, k))
#define HALFULP_NAME_of_order(name, symbol, function, T)                                        \
  HALFULP_DEFINE(T, symbol, (int order, T x),                                                   \
                 order<-halfulp::detail::kHighestOrder || order> halfulp::detail::kHighestOrder \
                     ? by_the_system(#symbol, function, order, x)                               \
                     : with_usual_errno(function, order, x))
// C does not ask a complex function to set errno. In glibc, cabs and carg do as hypot and atan2, and two others
// at their poles.
#define HALFULP_NAME_complex_unary(name, symbol, function, T) \
  HALFULP_DEFINE(Standard<T>, symbol, (Standard<T> z),        \
                 standard(with_complex_errno<halfulp::detail::name##_function>(function, ours<T>(z))))
#define HALFULP_NAME_complex_binary(name, symbol, function, T) \
  HALFULP_DEFINE(Standard<T>, symbol, (Standard<T> z, Standard<T> w), standard(function(ours<T>(z), ours<T>(w))))
#define HALFULP_NAME_complex_to_real(name, symbol, function, T) \
  HALFULP_DEFINE(T, symbol, (Standard<T> z),                    \
                 with_usual_errno(                              \
                     +[](T re, T im) {                          \
                       return function({re, im});               \
                     },                                         \
                     __real__ z, __imag__ z))

// NOLINTEND(bugprone-macro-parentheses)
