// A binary64 function in a given directed mode. Its stages run to nearest, and tell on which side of a double it lies.
#pragma once

#include "evaluate/binary64/stages.hpp"
#include "evaluate/direction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The sum's low part is at most half the way to the next double. If the error is less still, the result lies between
// the two. The bound includes 2^-52 |lo|, which covers a sum that is out of order.
HALFULP_INLINE bool directed_test(double& result, halfulp_mode mode, const Estimate<double>& estimate, double bound) {
  const DoubleDouble<double> sum = normalised(estimate.value);
  result = as_real(directed_bits(mode, sum.hi, sum.lo) + estimate.scaling);
  return usually(is_less(magnitude(estimate.size) * bound, magnitude(sum.lo)));
}

template <class S, class... Doubles>
HALFULP_INLINE bool settles_directed(double& result, halfulp_mode mode, [[maybe_unused]] double bound, Doubles... x) {
  if (seldom(is_set(S::excludes(x...)))) return false;
  if constexpr (Estimates<S>) {
    const auto estimate = estimate_of<S>(x...);
    const auto rejected = rejected_in(estimate);
    if constexpr (IsAtEndsOfRange<S>) {
      if (!is_set(rejected) && leaves_range(as_sum(estimate)))
        return settles_beyond_range(result, mode, as_sum(estimate), bound);
    }
    return directed_test(result, mode, as_sum(estimate), bound) && usually(!is_set(rejected));
  } else {
    result = S::value(x...);
    // A result that was flushed to zero stays there.
    if (const double rest = S::rest(x...); rest != 0 && result != 0)
      result = as_real(directed_bits(mode, result, rest));
    return true;
  }
}

template <class F, class List = typename Binary64Path<F>::List>
struct DirectedStages;

template <class F, class First, class... Later>
struct DirectedStages<F, Stages<First, Later...>> {
  template <class... Doubles>
  static HALFULP_INLINE bool quickly(double& result, halfulp_mode mode, Doubles... x) {
    return settles_directed<First>(result, mode, Evaluator<F>::kFirstBound, x...);
  }
  template <class... Doubles>
  static HALFULP_INLINE double carefully(halfulp_mode mode, Doubles... x) {
    double result = 0;
    const auto run = [&]<class S>(double bound)
                         HALFULP_INLINE_LAMBDA { return settles_directed<S>(result, mode, bound, x...); };
    return Evaluator<F>::template any_stage<false>(run) ? result : round_definition<Binary64, F>(mode, x...);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64

namespace halfulp::detail::inline HALFULP_TARGET {

template <f64::HasStages F>
struct Directed<Binary64, F> : f64::DirectedStages<F> {};

template <JointFunction F>
requires f64::HasStages<typename F::First> && f64::HasStages<typename F::Second>
struct DirectedJoint<Binary64, F> {
  static HALFULP_INLINE bool quickly(double& first, double& second, halfulp_mode mode, double x) {
    if (seldom(f64::is_set(f64::Binary64Path<F>::excludes(x)))) return false;
    const auto [first_estimate, second_estimate] = f64::Binary64Path<F>::estimates(x);
    return f64::directed_test(first, mode, first_estimate, f64::Evaluator<typename F::First>::kFirstBound) &&
           f64::directed_test(second, mode, second_estimate, f64::Evaluator<typename F::Second>::kFirstBound);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
