// A binary64 function in a given directed mode. Its stages run to nearest, and tell on which side of a double it lies.
#pragma once

#include "binary64/evaluate.hpp"
#include "rounded/direction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The sum's low part is at most half the way to the next double. If the error is less still, the result lies between
// the two. The bound includes 2^-52 |lo|, which covers a sum that is out of order.
HALFULP_INLINE bool directed_test(double& result, halfulp_mode mode, const Estimate<double>& estimate, double bound) {
  const Pair<double> sum = normalised(estimate.value);
  result = as_real(directed_bits(mode, sum.hi, sum.lo) + estimate.octaves);
  return usually(is_less(magnitude(estimate.size) * bound, magnitude(sum.lo))) && usually(!is_set(estimate.rejected));
}

template <class S, class... Doubles>
HALFULP_INLINE bool settles_directed(double& result, halfulp_mode mode, [[maybe_unused]] double bound, Doubles... x) {
  if (seldom(is_set(S::excludes(x...)))) return false;
  if constexpr (Estimates<S>) {
    return directed_test(result, mode, estimate_of<S>(x...), bound);
  } else {
    result = S::value(x...);
    if constexpr (requires { S::rest(x...); }) {
      // A result that was flushed to zero stays there.
      if (const double rest = S::rest(x...); rest != 0 && result != 0)
        result = as_real(directed_bits(mode, result, rest));
    }
    return true;
  }
}

template <int N>
HALFULP_NOINLINE double directed(halfulp_mode mode, const Ball<N>& x) {
  const double nearest = precise::rounded(x);
  if (magnitude(nearest) == kInfinity) return as_real(directed_bits(mode, nearest, true));
  const Ball<N> rest = x - precise::exactly<N>(nearest);
  return rest.limbs[N - 1] == 0 ? nearest : as_real(directed_bits(mode, nearest, rest.negative != x.negative));
}

// See rounded/entries.hpp.
template <class F, class Data, class Path = typename F::Path>
struct RoundedPart;

template <class F, class Data, class First, class... Later>
struct RoundedPart<F, Data, Stages<First, Later...>> {
  using Element = double;
  static constexpr auto& kBounds = Evaluator<F, Data>::kBounds;

  template <class... Doubles>
  static HALFULP_INLINE bool quickly(double& result, halfulp_mode mode, Doubles... x) {
    return settles_directed<First>(result, mode, kBounds[0], x...);
  }
  static HALFULP_INLINE bool settles(double& result, halfulp_mode mode, const Estimate<double>& first) {
    return directed_test(result, mode, first, kBounds[0]);
  }

  template <class... Doubles>
  static HALFULP_INLINE double carefully(halfulp_mode mode, Doubles... x) {
    double result = 0;
    [[maybe_unused]] int position = 0;
    if ((settles_directed<Later>(result, mode, kBounds[++position], x...) || ...)) return result;
    if (const Special special = special_of<F>(x...); special.found)
      return special.outwards == 0 ? special.value : as_real(directed_bits(mode, special.value, special.outwards < 0));
    if (const Ball<2> ball = F::template precisely<2>(x...); precise::decides_double(ball)) return directed(mode, ball);
    if (const Ball<4> ball = F::template precisely<4>(x...); precise::decides_double(ball)) return directed(mode, ball);
    return directed(mode, F::template precisely<precise::kMostLimbs>(x...));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
