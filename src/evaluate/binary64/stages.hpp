// Runs a function's stages on one argument or on a vector.
#pragma once

#include "evaluate/entries.hpp"
#include "evaluate/memo.hpp"
#include "formats/binary64.hpp"
#include "functions/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <class F>
concept HasStages = requires {
  GeneratedFor<Binary64, F>::kBounds;
};

template <class V>
struct Attempt {
  V value;
  MaskOf<V> settled;
};

// Rounding is monotonic. So if both ends of the estimate round alike in the caller's mode, so does the result.
template <class V>
HALFULP_INLINE Attempt<V> rounding_test(const Estimate<V>& estimate, double bound) {
  const V one_end = estimate.value.hi + mul_add(estimate.size, bound, estimate.value.lo);
  const V other_end = estimate.value.hi + mul_add(-estimate.size, bound, estimate.value.lo);
  if constexpr (IsVector<V>) {
    return {one_end, is_equal(one_end, other_end)};
  } else {
    return {one_end, !builtin::islessgreater(one_end, other_end)};  // one branch, since there is no NaN
  }
}

// For lanes that the stage does not exclude.
template <class S, class V, class... More>
HALFULP_INLINE Attempt<V> attempt([[maybe_unused]] double bound, V x, More... more) {
  if constexpr (Estimates<S>) {
    const auto estimate = estimate_of<S>(x, more...);
    auto [value, settled] = rounding_test(estimate, bound);
    if constexpr (requires { S::zero_at(x); }) value = select(is_equal(value, 0.0), S::zero_at(x), value);
    if constexpr (requires { estimate.rejected; }) settled = both(settled, all_clear(estimate.rejected, kSignBit));
    return {add_to_bits(value, estimate.scaling), settled};
  } else {
    return {S::value(x, more...), every_lane<V>()};
  }
}

template <class F, class List = typename Binary64Path<F>::List>
struct Evaluator;

template <class F, class First, class... Later>
struct Evaluator<F, Stages<First, Later...>> {
  using Data = GeneratedFor<Binary64, F>;
  static constexpr auto& kBounds = kFuses ? Data::kBounds : Data::kUnfusedBounds;
  static_assert(sizeof kBounds == (1 + sizeof...(Later)) * sizeof(double), "the function needs generating again");
  static constexpr double kFirstBound = kBounds[0];

  template <class... Doubles>
  static HALFULP_INLINE double one(Doubles... x) {
    double result = 0;
    return usually(quickly(result, x...)) ? result : one_after_first(x...);
  }

  // Returns whether the first stage settles every lane.
  template <class V, class... More>
  static HALFULP_INLINE bool quickly(V& result, V x, More... more) {
    if (seldom(!takes_all(x, more...))) return false;
    const Attempt<V> first = attempt<First>(kFirstBound, x, more...);
    result = first.value;
    return all(first.settled);
  }

  template <class... Vectors>
  static HALFULP_NOINLINE Vector carefully(Vectors... x) {
    Vector result = {};
    unsigned open = kAllLanes;
    // A later stage that takes every lane saves running two.
    if (((clear_lanes(Later::excludes(x...)) != kAllLanes) && ...)) settle<First>(kFirstBound, result, open, x...);
    [[maybe_unused]] int position = 0;
    (settle<Later>(kBounds[++position], result, open, x...), ...);
    for (; open != 0; open &= open - 1) {
      const unsigned lane = builtin::trailing_zeros(open);
      result = choose_where(condition_of(1U << lane), splat<Vector>(by_definition(x[lane]...)), result);
    }
    return result;
  }
  template <class V, class... More>
  static HALFULP_INLINE bool takes_all(V x, More... more) {
    if constexpr (IsVector<V>) {
      return clear_lanes(First::excludes(x, more...)) == kAllLanes;
    } else {
      return !is_set(First::excludes(x, more...));
    }
  }
  static HALFULP_INLINE VectorBits excluded(Vector x) { return First::excludes(x); }

  // The arguments that surely have the result of this one.
  static HALFULP_INLINE Alike<uint64_t> alike(uint64_t bits) {
    const uint64_t sign = bits & kSignBit;
    const Alike<uint64_t> far = {sign | (as_bits(Binary64Path<F>::kConstantBeyond) + 1),
                                 sign | (as_bits(kInfinity) - 1)};
    return far.first <= bits && bits <= far.last ? far : Alike<uint64_t>{bits, bits};
  }

 private:
  template <class... Doubles>
  static HALFULP_NOINLINE double by_definition(Doubles... x) {
    return round_definition<Binary64, F>(current_mode(), x...);
  }
  template <class... Doubles>
  static HALFULP_NOINLINE double one_after_first(Doubles... x) {
    double result = 0;
    [[maybe_unused]] int position = 0;
    return (settles<Later>(kBounds[++position], result, x...) || ...) ? result : by_definition(x...);
  }
  template <class S, class... Doubles>
  static HALFULP_INLINE bool settles(double bound, double& result, Doubles... x) {
    if (is_set(S::excludes(x...))) return false;
    const Attempt<double> tried = attempt<S>(bound, x...);
    result = tried.value;
    return tried.settled;
  }

  // The other lanes repeat one that the stage takes, so they raise no flag of their own.
  template <class S, class... Vectors>
  static HALFULP_INLINE void settle(double bound, Vector& result, unsigned& open, Vectors... x) {
    const unsigned taken = open & clear_lanes(S::excludes(x...));
    if (taken == 0) return;
    const unsigned lane = builtin::trailing_zeros(taken);
    const Attempt<Vector> tried = attempt<S>(bound, choose_where(condition_of(taken), x, splat<Vector>(x[lane]))...);
    result = choose_where(condition_of(taken), tried.value, result);
    open &= ~(taken & lane_bits(tried.settled));
  }
  static HALFULP_INLINE VectorBits condition_of(unsigned lanes) {
    constexpr uint64_t kShifts[] = {63, 62, 61, 60, 59, 58, 57, 56};
    return (VectorBits{} + lanes) << load<VectorBits>(kShifts);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
