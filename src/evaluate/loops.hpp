// The scalar back end of each array form, which calls a function on each element.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class T>
struct Loops {
  static HALFULP_INLINE void loop(auto function, const T* x, T* y, size_t n) {
    HALFULP_UNROLL(4)
    for (size_t i = 0; i < n; ++i) store(y + i, function(load<T>(x + i)));
  }
  static HALFULP_INLINE void loop(auto function, const T* a, const T* b, T* y, size_t n) {
    for (size_t i = 0; i < n; ++i) store(y + i, function(load<T>(a + i), load<T>(b + i)));
  }
  static HALFULP_INLINE void loop(auto function, const T* a, T b, T* y, size_t n) {
    for (size_t i = 0; i < n; ++i) store(y + i, function(load<T>(a + i), b));
  }
  static HALFULP_INLINE void loop(auto function, const T* x, T* first, T* second, size_t n) {
    for (size_t i = 0; i < n; ++i) {
      T results[2];
      function(load<T>(x + i), &results[0], &results[1]);
      store(first + i, results[0]);
      store(second + i, results[1]);
    }
  }
  static HALFULP_INLINE void loop(auto function, const T* x, T* y, int* sign, size_t n) {
    for (size_t i = 0; i < n; ++i) {
      int one_sign = 0;
      store(y + i, function(load<T>(x + i), &one_sign));
      store(sign + i, one_sign);
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
