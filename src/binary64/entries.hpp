// The signatures of include/halfulp/signatures.h for binary64: the counterpart of evaluate/entries.hpp.
#pragma once

#include "binary64/evaluate.hpp"
#include "evaluate/loops.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The first `count` elements of an array, fewer than a vector holds, with the first one in the other lanes.
HALFULP_INLINE Vector load_some(const double* from, size_t count) {
  double elements[kLanes];
  for (size_t i = 0; i < kLanes; ++i) elements[i] = load<double>(from + (i < count ? i : 0));
  return load<Vector>(elements);
}
HALFULP_INLINE void store_some(double* to, Vector x, size_t count) { copy_bytes(to, &x, count * sizeof(double)); }

// Calls step(read, write) for each vector of the arrays. read(array) gives it, and write(array, vector) stores it.
template <class Step>
HALFULP_INLINE void for_each_vector(size_t n, Step step) {
  size_t i = 0;
  for (; i + kLanes <= n; i += kLanes) {
    step([&](const double* from) HALFULP_INLINE_LAMBDA { return load<Vector>(from + i); },
         [&](double* to, Vector x) HALFULP_INLINE_LAMBDA { store(to + i, x); });
  }
  if (i == n) return;
  step([&](const double* from) HALFULP_INLINE_LAMBDA { return load_some(from + i, n - i); },
       [&](double* to, Vector x) HALFULP_INLINE_LAMBDA { store_some(to + i, x, n - i); });
}

// One result. Such a function is its own part, and a part is an Evaluator.
template <class F, class E, class... MoreParts>
struct Entries : Loops<double> {
  template <class... Doubles>
  static HALFULP_INLINE double call(Doubles... x) {
    return E::one(x...);
  }
  static HALFULP_INLINE void array(const double* x, double* y, size_t n) {
    for_each_vector(n, [&](auto read, auto write) HALFULP_INLINE_LAMBDA { write(y, E::lanes(read(x))); });
  }
  static HALFULP_INLINE void array(const double* a, const double* b, double* y, size_t n) {
    for_each_vector(n, [&](auto read, auto write) HALFULP_INLINE_LAMBDA { write(y, E::lanes(read(a), read(b))); });
  }
  static HALFULP_INLINE void array(const double* a, double b, double* y, size_t n) {
    const auto repeated = splat<Vector>(b);
    for_each_vector(n, [&](auto read, auto write) HALFULP_INLINE_LAMBDA { write(y, E::lanes(read(a), repeated)); });
  }
};

// Two results, whose first stages take the same lanes and share work: F::estimates(x) is what they would give.
template <class F, class First, class Second>
struct Entries<F, First, Second> : Loops<double> {
  static HALFULP_INLINE void call(double x, double* first, double* second) {
    const Pair<double> results = together(x);
    *first = results.hi;
    *second = results.lo;
  }
  static HALFULP_INLINE void array(const double* x, double* first, double* second, size_t n) {
    for_each_vector(n, [&](auto read, auto write) HALFULP_INLINE_LAMBDA {
      const Pair<Vector> results = together(read(x));
      write(first, results.hi);
      write(second, results.lo);
    });
  }

 private:
  template <class V>
  static HALFULP_INLINE Pair<V> together(V x) {
    if (usually(all(all_clear(F::excludes(x), kSignBit)))) {
      const auto [first_estimate, second_estimate] = F::estimates(x);
      const Attempt<V> first = rounding_test(first_estimate, First::kFirstBound);
      const Attempt<V> second = rounding_test(second_estimate, Second::kFirstBound);
      if (usually(all(both(first.settled, second.settled)))) return {first.value, second.value};
    }
    return apart(x);
  }
  static HALFULP_NOINLINE Pair<double> apart(double x) { return {First::one(x), Second::one(x)}; }
  static HALFULP_NOINLINE Pair<Vector> apart(Vector x) { return {First::lanes(x), Second::lanes(x)}; }
};

// A result, and the sign that F::sign(x) gives.
template <class F, class E>
requires requires { F::sign(0.0); }
struct Entries<F, E> : Loops<double> {
  static HALFULP_INLINE double call(double x, int* sign) {
    *sign = F::sign(x);
    return E::one(x);
  }
  static HALFULP_INLINE void array(const double* x, double* y, int* sign, size_t n) {
    for (size_t i = 0; i < n; ++i) store(sign + i, F::sign(load<double>(x + i)));
    Entries<void, E>::array(x, y, n);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
