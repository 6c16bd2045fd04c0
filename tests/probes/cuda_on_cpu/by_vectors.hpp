// In the place of cuda/elements.hpp, this runs each array form by the overloads of <halfulp/inline.hpp> for vectors.
// The first vector of every two has VECTOR_BYTES, and the second half as many.
#pragma once

#include <algorithm>
#include <type_traits>

namespace halfulp::cuda {

template <class T, size_t Bytes>
struct Lanes {
  typedef T Vector __attribute__((vector_size(Bytes)));
  static constexpr size_t kCount = Bytes / sizeof(T);

  // The lanes past `count` repeat the first. An integer is one for all lanes.
  template <class X>
  static auto read(X x, size_t i, size_t count) {
    if constexpr (std::is_integral_v<std::remove_pointer_t<X>>) {
      return x[i];
    } else if constexpr (std::is_pointer_v<X>) {
      Vector lanes;
      for (size_t k = 0; k < kCount; ++k) lanes[k] = x[i + (k < count ? k : 0)];
      return lanes;
    } else {
      return read(&x, 0, 1);
    }
  }
  static void write(const auto& lanes, auto* y, size_t count) {
    for (size_t k = 0; k < count; ++k) y[k] = lanes[k];
  }
};

// step(lanes, i, count) takes at most `most` elements.
template <class T>
cudaError_t in_steps(size_t n, size_t most, auto step) {
  const auto advanced = [&]<class L>(L lanes, size_t i) {
    const size_t count = std::min({L::kCount, most, n - i});
    if (count != 0) step(lanes, i, count);
    return i + count;
  };
  for (size_t i = 0; i < n;) i = advanced(Lanes<T, VECTOR_BYTES / 2>(), advanced(Lanes<T, VECTOR_BYTES>(), i));
  return cudaSuccess;
}

template <class Call, class T>
cudaError_t run(Call call, cudaStream_t /*stream*/, const T* x, T* y, size_t n) {
  return in_steps<T>(n, n,
                     [&]<class L>(L, size_t i, size_t count) { L::write(call(L::read(x, i, count)), y + i, count); });
}
template <class Call, class A, class B, class Y>
cudaError_t run(Call call, cudaStream_t /*stream*/, const A* a, B b, Y* y, size_t n) {
  if constexpr (std::is_same_v<B, A*>) {
    return in_steps<A>(n, n, [&]<class L>(L, size_t i, size_t count) {
      if constexpr (std::is_same_v<Y, int>) {
        int signs[L::kCount];
        L::write(call(L::read(a, i, count), +signs), b + i, count);
        L::write(signs, y + i, count);
      } else {
        const auto both = call(L::read(a, i, count));
        L::write(both.sin, b + i, count);
        L::write(both.cos, y + i, count);
      }
    });
  } else {
    const bool has_integers = std::is_integral_v<A> || std::is_same_v<B, const long long*>;
    return in_steps<Y>(n, has_integers ? 1 : n, [&]<class L>(L, size_t i, size_t count) {
      L::write(call(L::read(a, i, count), L::read(b, i, count)), y + i, count);
    });
  }
}

}  // namespace halfulp::cuda
