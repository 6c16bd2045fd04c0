// Between C's complex numbers and the library's.
#pragma once

#include <halfulp/halfulp.h>

#include "simd/compiler.hpp"

namespace halfulp::libm {

// A struct is not passed as C's complex number is on every platform.
template <class T>
struct Types;
template <>
struct Types<float> {
  __extension__ using Standard = _Complex float;
  using Ours = halfulp_complex_f32;
};
template <>
struct Types<double> {
  __extension__ using Standard = _Complex double;
  using Ours = halfulp_complex_f64;
};
template <class T>
struct Parts {
  T re;
  T im;
};
template <>
struct Types<long double> {
  __extension__ using Standard = _Complex long double;
  using Ours = Parts<long double>;
};
#if defined(__linux__) && defined(__SIZEOF_FLOAT128__) && (defined(__x86_64__) || defined(__i386__)) && \
    LDBL_MANT_DIG != 113
#define HALFULP_HAS_FLOAT128
template <>
struct Types<__float128> {
#if defined(__clang__)
  __extension__ using Standard = _Complex __float128;
#else
  __extension__ typedef _Complex float Standard __attribute__((mode(TC)));
#endif
  using Ours = Parts<__float128>;
};
#endif
template <class T>
using Standard = typename Types<T>::Standard;
template <class T>
using Ours = typename Types<T>::Ours;

template <class T>
HALFULP_INLINE Ours<T> ours(Standard<T> z) {
  return {__real__ z, __imag__ z};
}
template <class Z>
HALFULP_INLINE auto standard(Z z) {
  return Standard<decltype(z.re)>{z.re, z.im};
}

}  // namespace halfulp::libm
