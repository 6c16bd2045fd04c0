// The scalar back end of each array form, which calls a function on each element.
#pragma once

#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// An argument that is an array, or one number for all of it.
template <class V, class T>
HALFULP_INLINE V lanes_at(T x, size_t i) {
  if constexpr (std::is_pointer_v<T>) {
    return load<V>(x + i);
  } else {
    return splat<V>(x);
  }
}

template <class X>
HALFULP_INLINE auto element_at(X x, [[maybe_unused]] size_t i) {
  if constexpr (std::is_pointer_v<X>) {
    return load<std::remove_cvref_t<decltype(*x)>>(x + i);
  } else {
    return x;
  }
}

// Two elements take less time in scalar code than in a vector. Returns whether there are two, and the fast path of the
// entries has settled both.
template <class Code, class T, class... Arguments>
HALFULP_INLINE bool settles_two(T* y, size_t n, Arguments... x) {
  T first = {};
  T second = {};
  if (n != 2 || seldom(!Code::quickly(first, lanes_at<T>(x, 0)...) || !Code::quickly(second, lanes_at<T>(x, 1)...)))
    return false;
  store(y, first);
  store(y + 1, second);
  return true;
}

template <class T>
struct Loops {
  template <class X, class Y>
  static HALFULP_INLINE void loop(auto function, const X* x, Y* y, size_t n) {
    HALFULP_UNROLL(4)
    for (size_t i = 0; i < n; ++i) store(y + i, function(load<X>(x + i)));
  }
  template <class A, class B, class Y>
  static HALFULP_INLINE void loop(auto function, const A* a, const B* b, Y* y, size_t n) {
    for (size_t i = 0; i < n; ++i) store(y + i, function(load<A>(a + i), load<B>(b + i)));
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
