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
