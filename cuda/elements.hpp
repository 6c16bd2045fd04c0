// Each array form, as work on single elements. `call` is a function of <halfulp/inline.hpp>.
#pragma once

#include <type_traits>

#include "cuda/launch.hpp"

namespace halfulp::cuda {

// An argument that is an array, or one number for all of it.
template <class X>
__device__ auto element_at(X x, [[maybe_unused]] size_t i) {
  if constexpr (std::is_pointer_v<X>) {
    return x[i];
  } else {
    return x;
  }
}

template <class Call, class T>
struct OfOne {
  Call call;
  const T* x;
  T* y;

  __device__ void operator()(size_t i) const { y[i] = call(x[i]); }
};
template <class Call, class A, class B, class T>
struct OfTwo {
  Call call;
  A a;
  B b;
  T* y;

  __device__ void operator()(size_t i) const { y[i] = call(a[i], element_at(b, i)); }
};
// The other result is a number or a sign.
template <class Call, class T, class Other>
struct WithTwoResults {
  Call call;
  const T* x;
  T* y;
  Other* other;

  __device__ void operator()(size_t i) const {
    if constexpr (std::is_same_v<Other, int>) {
      y[i] = call(x[i], other + i);
    } else {
      const auto both = call(x[i]);
      y[i] = both.sin;
      other[i] = both.cos;
    }
  }
};

template <class Call, class T>
cudaError_t run(Call call, cudaStream_t stream, const T* x, T* y, size_t n) {
  return launch(OfOne<Call, T>{call, x, y}, n, stream);
}
template <class Call, class A, class B, class T>
cudaError_t run(Call call, cudaStream_t stream, const A* a, B b, T* y, size_t n) {
  if constexpr (std::is_same_v<B, A*>) {
    return launch(WithTwoResults<Call, A, T>{call, a, b, y}, n, stream);
  } else {
    return launch(OfTwo<Call, const A*, B, T>{call, a, b, y}, n, stream);
  }
}

// For timing on registers: the sum of so many calls, on arguments a little apart.
inline constexpr int kCallsInLoop = 256;
template <class Call>
struct InLoop {
  Call call;

  template <class... X>
  __device__ auto operator()(X... x) const {
    decltype(call(x...)) sum = {};
    for (int k = 0; k < kCallsInLoop; ++k, (advance(x), ...)) {
      const auto y = call(x...);
      if constexpr (std::is_floating_point_v<decltype(y)>) {
        sum += y;
      } else {
        sum = {sum.sin + y.sin, sum.cos + y.cos};
      }
    }
    return sum;
  }

 private:
  template <class X>
  static __device__ void advance([[maybe_unused]] X& x) {
    if constexpr (std::is_floating_point_v<X>) x += X(0x1.3p-15);
  }
};

}  // namespace halfulp::cuda
