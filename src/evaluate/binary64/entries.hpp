// The entries of evaluate/entries.hpp, for a function that has binary64 stages.
#pragma once

#include "evaluate/binary64/arrays.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <class E>
struct SingleEntries : Loops<double> {
  template <class... Doubles>
  static HALFULP_INLINE double call(Doubles... x) {
    return E::one(x...);
  }
  template <class V, class... More>
  static HALFULP_INLINE bool quickly(V& result, V x, More... more) {
    return settles_quickly<E>(result, x, more...);
  }
  template <class... Vectors>
  static HALFULP_INLINE bool quickly_by_half(Vector& result, Vectors... x) {
    return settles_quickly<E>(result, x...);
  }
  static HALFULP_INLINE void array(const double* x, double* y, size_t n) { run(y, n, x); }
  static HALFULP_INLINE void array(const double* a, const double* b, double* y, size_t n) { run(y, n, a, b); }
  static HALFULP_INLINE void array(const double* a, double b, double* y, size_t n) { run(y, n, a, b); }

 private:
  template <class... Arguments>
  static HALFULP_INLINE void run(double* y, size_t n, Arguments... x) {
    if (E::Path::kRangesMix || !settles_two<SingleEntries>(y, n, x...)) run_array<E>(n, OneOutput{y}, x...);
  }
};

template <class V>
struct TwoResults {
  V first;
  V second;
};

// Two results, whose first stages take the same lanes and share work: Path::estimates(x) is what they would give.
template <class JointPath, class FirstPart, class SecondPart>
struct JointEvaluator {
  using Path = JointPath;
  using First = FirstPart;
  using Second = SecondPart;

  template <class V>
  static HALFULP_INLINE Condition<V> excluded(V x) {
    return Path::excludes(x);
  }
  template <class V>
  static HALFULP_INLINE Attempt<V, TwoResults<V>> first_attempt(V x) {
    auto [first_estimate, second_estimate] = Path::estimates(x);
    const Attempt<V> first = rounding_test(first_estimate, First::kFirstBound);
    const Attempt<V> second = rounding_test(second_estimate, Second::kFirstBound);
    return {{first.value, second.value}, both(first.settled, second.settled)};
  }
  static HALFULP_INLINE void one(double x, double* first, double* second) {
    TwoResults<double> results = {};
    if (seldom(!settles_quickly<JointEvaluator>(results, x))) return apart(x, first, second);
    store(first, results.first);
    store(second, results.second);
  }

 private:
  static HALFULP_NOINLINE void apart(double x, double* first, double* second) {
    store(first, First::one(x));
    store(second, Second::one(x));
  }
};

struct TwoOutputs {
  OneOutput first;
  OneOutput second;

  template <class V>
  HALFULP_INLINE void write(size_t i, const TwoResults<V>& results) const {
    first.write(i, results.first);
    second.write(i, results.second);
  }
  HALFULP_INLINE void write_few(size_t i, size_t count, const TwoResults<Vector>& results, auto lanes) const {
    first.write_few(i, count, results.first, lanes);
    second.write_few(i, count, results.second, lanes);
  }
  template <class E>
  HALFULP_INLINE void call(size_t i, double x) const {
    E::one(x, first.y + i, second.y + i);
  }
  // The first stage of one part may well settle an element that waits for the other.
  template <class E>
  HALFULP_INLINE void settle(Waiting<0>& waiting) const {
    waiting.settle<typename E::First, true>(first.y);
    waiting.settle<typename E::Second, true>(second.y);
  }
};

template <class E>
struct JointEntries : Loops<double> {
  static HALFULP_INLINE void call(double x, double* first, double* second) { E::one(x, first, second); }
  static HALFULP_INLINE void array(const double* x, double* first, double* second, size_t n) {
    run_array<E>(n, TwoOutputs{{first}, {second}}, x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64

namespace halfulp::detail::inline HALFULP_TARGET {

template <f64::HasStages F>
struct Entries<Binary64, F> : f64::SingleEntries<f64::Evaluator<F>> {};
template <JointFunction F>
requires f64::HasStages<typename F::First> && f64::HasStages<typename F::Second>
struct Entries<Binary64, F>
    : f64::JointEntries<f64::JointEvaluator<f64::Binary64Path<F>, f64::Evaluator<typename F::First>,
                                            f64::Evaluator<typename F::Second>>> {
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
