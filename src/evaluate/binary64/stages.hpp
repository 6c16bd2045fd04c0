// Runs a function's stages on one argument or on lanes.
#pragma once

#include "evaluate/binary64/range_ends.hpp"
#include "evaluate/entries.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <class F>
concept HasStages = requires {
  GeneratedFor<Binary64, F>::kBounds;
};

template <class V, class Result = V>
struct Attempt {
  Result value;
  MaskOf<V> settled;
};

// For numbers. In scalar code it is one branch, since there is no NaN.
template <class V>
HALFULP_INLINE MaskOf<V> are_alike(V a, V b) {
  if constexpr (IsVector<V>) {
    return is_equal(a, b);
  } else {
    return !builtin::islessgreater(a, b);
  }
}
// x + size bound. A size that is a constant is the same in every lane.
template <class V>
HALFULP_INLINE V moved(V x, V size, double bound) {
  return is_known_to_be(first_lane(size), 1) ? x + bound : mul_add(size, bound, x);
}

// Rounding is monotonic. So if both ends of the estimate round alike in the caller's mode, so does the result.
template <class V>
HALFULP_INLINE Attempt<V> rounding_test(const Estimate<V>& estimate, double bound) {
  const V one_end = estimate.value.hi + moved(estimate.value.lo, estimate.size, bound);
  return {one_end, are_alike(one_end, estimate.value.hi + moved(estimate.value.lo, estimate.size, -bound))};
}
template <class V>
HALFULP_INLINE Attempt<V> rounding_test(const Proportional<V>& estimate, double bound) {
  const V one_end = mul_add(estimate.lead, moved(estimate.change, estimate.size, bound), estimate.lead);
  return {one_end,
          are_alike(one_end, mul_add(estimate.lead, moved(estimate.change, estimate.size, -bound), estimate.lead))};
}

// For lanes that the stage does not exclude.
template <class S, class V, class... More>
HALFULP_INLINE Attempt<V> attempt([[maybe_unused]] double bound, V x, More... more) {
  if constexpr (Estimates<S>) {
    const auto estimate = estimate_of<S>(x, more...);
    auto [value, settled] = rounding_test(estimate, bound);
    if constexpr (requires { S::zero_at(x); }) value = select(are_alike(value, splat<V>(0.0)), S::zero_at(x), value);
    if constexpr (requires { estimate.rejected; }) {
      if constexpr (IsVector<V>) {
        settled = both(settled, all_clear(estimate.rejected, kSignBit));
      } else if (seldom(is_set(estimate.rejected))) {
        return {value, false};
      }
    }
    return {add_to_bits(value, estimate.scaling), settled};
  } else {
    return {S::value(x, more...), every_lane<V>()};
  }
}

// For one argument or pair, which the stage may exclude.
template <class S, class... Doubles>
HALFULP_INLINE bool settles(double& result, double bound, Doubles... x) {
  if (is_set(S::excludes(x...))) return false;
  if constexpr (IsAtEndsOfRange<S>) {
    const auto estimate = estimate_of<S>(x...);
    if (is_set(rejected_in(estimate))) return false;
    if (leaves_range(as_sum(estimate))) return settles_beyond_range(result, current_mode(), as_sum(estimate), bound);
  }
  const Attempt<double> tried = attempt<S>(bound, x...);
  result = tried.value;
  return tried.settled;
}

// Returns whether the first stage of E settles every lane.
template <class E, class Result, class... V>
HALFULP_INLINE bool settles_quickly(Result& result, V... x) {
  if (seldom(is_set_anywhere(E::excluded(x...)))) return false;
  const auto first = E::first_attempt(x...);
  result = first.value;
  return all(first.settled);
}

template <class F, class List = typename Binary64Path<F>::List>
struct Evaluator;

template <class F, class First, class... Later>
struct Evaluator<F, Stages<First, Later...>> {
  using Path = Binary64Path<F>;
  using Data = GeneratedFor<Binary64, F>;
  static constexpr auto& kBounds = kFuses ? Data::kBounds : Data::kUnfusedBounds;
  static_assert(sizeof kBounds == (1 + sizeof...(Later)) * sizeof(double), "the function needs generating again");
  static_assert(!IsAtEndsOfRange<First>);
  static constexpr double kFirstBound = kBounds[0];

  template <class V, class... More>
  static HALFULP_INLINE Condition<V> excluded(V x, More... more) {
    return First::excludes(x, more...);
  }
  template <class V, class... More>
  static HALFULP_INLINE Attempt<V> first_attempt(V x, More... more) {
    return attempt<First>(kFirstBound, x, more...);
  }
  // Calls run<Stage>(bound) for each stage, or each after the first, until one returns true.
  template <bool WithFirst, class Runner>
  static HALFULP_INLINE bool any_stage(Runner runner) {
    if constexpr (WithFirst) {
      if (runner.template operator()<First>(kFirstBound)) return true;
    }
    [[maybe_unused]] int position = 0;
    return (runner.template operator()<Later>(HALFULP_MEMBER_TABLE(kBounds)[++position]) || ...);
  }

  template <class... Doubles>
  static HALFULP_INLINE double one(Doubles... x) {
    double result = 0;
    return usually(settles_quickly<Evaluator>(result, x...)) ? result : one_after_first(x...);
  }
  template <class... Doubles>
  static HALFULP_NOINLINE double one_after_first(Doubles... x) {
    double result = 0;
    const auto run = [&]<class S>(double bound) HALFULP_INLINE_LAMBDA { return settles<S>(result, bound, x...); };
    return any_stage<false>(run) ? result : by_definition(x...);
  }
  template <class... Doubles>
  static HALFULP_NOINLINE double by_definition(Doubles... x) {
    return round_definition<Binary64, F>(current_mode(), x...);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
