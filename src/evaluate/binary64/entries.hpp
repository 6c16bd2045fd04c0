// The entries of evaluate/entries.hpp, for a function that has binary64 stages.
#pragma once

#include "evaluate/binary64/stages.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The first `count` elements of an array, fewer than a vector holds, with the first one in the other lanes.
HALFULP_INLINE Vector load_some(const double* from, size_t count) {
  double elements[kLanes];
  for (size_t i = 0; i < kLanes; ++i) elements[i] = load<double>(from + (i < count ? i : 0));
  return load<Vector>(elements);
}

// An argument that is an array, or one number for all of it.
HALFULP_INLINE Vector vector_at(const double* x, size_t i) { return load<Vector>(x + i); }
HALFULP_INLINE Vector vector_at(double x, size_t /*i*/) { return splat<Vector>(x); }
HALFULP_INLINE Vector some_at(const double* x, size_t i, size_t count) { return load_some(x + i, count); }
HALFULP_INLINE Vector some_at(double x, size_t /*i*/, size_t /*count*/) { return splat<Vector>(x); }

struct OneOutput {
  using Result = Vector;
  double* y;

  HALFULP_INLINE void write(size_t i, Vector result, size_t count = kLanes) const {
    copy_bytes(y + i, &result, count * sizeof *y);
  }
};
template <class V>
struct TwoResults {
  V first;
  V second;
};
struct TwoOutputs {
  using Result = TwoResults<Vector>;
  OneOutput first;
  OneOutput second;

  HALFULP_INLINE void write(size_t i, TwoResults<Vector> results, size_t count = kLanes) const {
    first.write(i, results.first, count);
    second.write(i, results.second, count);
  }
};

// Returns where the first stage stopped. With no call in it, this loop keeps its constants at hand.
template <class E, class Output, class... Arguments>
HALFULP_NOINLINE size_t run_quickly(size_t i, size_t n, Output output, Arguments... x) {
  for (typename Output::Result result; i + kLanes <= n && usually(E::quickly(result, vector_at(x, i)...));
       i += kLanes) {
    output.write(i, result);
  }
  return i;
}

// The same, for a stretch, with the memo's results where it has them.
template <class E>
HALFULP_NOINLINE size_t run_with_memo(const Memo<uint64_t>& memo, size_t i, size_t n, OneOutput output,
                                      const double* x) {
  constexpr size_t kStretch = 128 * kLanes;
  const uint64_t harmless = as_bits(E::takes_all(splat<Vector>(0.7)) ? 0.7 : 1.7);
  for (const size_t end = n - i < kStretch ? n : i + kStretch; i + kLanes <= end; i += kLanes) {
    const auto input = load<VectorBits>(x + i);
    Vector result;
    if (seldom(!E::quickly(result, as_real(memo.replaced(input, harmless))))) break;
    output.write(i, as_real(memo.patched(input, as_bits(result))));
  }
  return i;
}

// These two take the vector at i, which the first stage has not settled, and return where they stopped.
template <class E, class Output, class... Arguments>
HALFULP_INLINE size_t run_carefully(Memo<uint64_t>& /*memo*/, size_t i, size_t /*n*/, Output output, Arguments... x) {
  output.write(i, E::carefully(vector_at(x, i)...));
  return i + kLanes;
}
template <class E>
HALFULP_INLINE size_t run_carefully(Memo<uint64_t>& memo, size_t i, size_t n, OneOutput output, const double* x) {
  const auto input = load<VectorBits>(x + i);
  const Vector result = E::carefully(as_real(input));
  output.write(i, result);
  const VectorBits is_new = E::excluded(as_real(input)) & ~VectorBits(memo.covers(input));
  if (const unsigned lanes = clear_lanes(~is_new); lanes != 0) {
    const int lane = builtin::trailing_zeros(lanes);
    memo.offer(E::alike(input[lane]), as_bits(result[lane]));
  }
  return memo.covers_any(input) ? run_with_memo<E>(memo, i + kLanes, n, output, x) : i + kLanes;
}

template <class E, class Output, class... Arguments>
HALFULP_NOINLINE void run_rest(size_t i, size_t n, Output output, Arguments... x) {
  for (Memo<uint64_t> memo; i + kLanes <= n; i = run_quickly<E>(i, n, output, x...)) {
    // Rare arguments tend to come together.
    do {
      i = run_carefully<E>(memo, i, n, output, x...);
    } while (i + kLanes <= n && !E::takes_all(vector_at(x, i)...));
  }
  if (i < n) output.write(i, E::carefully(some_at(x, i, n - i)...), n - i);
}

template <class E, class Output, class... Arguments>
HALFULP_INLINE void run_array(size_t n, Output output, Arguments... x) {
  if (const size_t i = run_quickly<E>(0, n, output, x...); i < n) run_rest<E>(i, n, output, x...);
}

template <class E>
struct SingleEntries : Loops<double> {
  template <class... Doubles>
  static HALFULP_INLINE double call(Doubles... x) {
    return E::one(x...);
  }
  template <class V, class... More>
  static HALFULP_INLINE bool quickly(V& result, V x, More... more) {
    return E::quickly(result, x, more...);
  }
  template <class... Vectors>
  static HALFULP_INLINE bool quickly_by_half(Vector& result, Vectors... x) {
    return E::quickly(result, x...);
  }
  static HALFULP_INLINE void array(const double* x, double* y, size_t n) { run_array<E>(n, OneOutput{y}, x); }
  static HALFULP_INLINE void array(const double* a, const double* b, double* y, size_t n) {
    run_array<E>(n, OneOutput{y}, a, b);
  }
  static HALFULP_INLINE void array(const double* a, double b, double* y, size_t n) {
    run_array<E>(n, OneOutput{y}, a, b);
  }
};

// Two results, whose first stages take the same lanes and share work: Path::estimates(x) is what they would give.
template <class Path, class First, class Second>
struct JointEntries : Loops<double> {
  static HALFULP_INLINE void call(double x, double* first, double* second) {
    TwoResults<double> results = {};
    if (seldom(!quickly(results, x))) return apart(x, first, second);
    *first = results.first;
    *second = results.second;
  }
  static HALFULP_INLINE void array(const double* x, double* first, double* second, size_t n) {
    run_array<JointEntries>(n, TwoOutputs{{first}, {second}}, x);
  }

  template <class V>
  static HALFULP_INLINE bool takes_all(V x) {
    return all(all_clear(Path::excludes(x), kSignBit));
  }
  template <class V>
  static HALFULP_INLINE bool quickly(TwoResults<V>& results, V x) {
    if (seldom(!takes_all(x))) return false;
    auto [first_estimate, second_estimate] = Path::estimates(x);
    const Attempt<V> first = rounding_test(first_estimate, First::kFirstBound);
    const Attempt<V> second = rounding_test(second_estimate, Second::kFirstBound);
    results = {first.value, second.value};
    return all(both(first.settled, second.settled));
  }
  static HALFULP_INLINE TwoResults<Vector> carefully(Vector x) { return {First::carefully(x), Second::carefully(x)}; }

 private:
  static HALFULP_NOINLINE void apart(double x, double* first, double* second) {
    *first = First::one(x);
    *second = Second::one(x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64

namespace halfulp::detail::inline HALFULP_TARGET {

template <f64::HasStages F>
struct Entries<Binary64, F> : f64::SingleEntries<f64::Evaluator<F>> {};
template <JointFunction F>
requires f64::HasStages<typename F::First> && f64::HasStages<typename F::Second>
struct Entries<Binary64, F>
    : f64::JointEntries<f64::Binary64Path<F>, f64::Evaluator<typename F::First>, f64::Evaluator<typename F::Second>> {
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
