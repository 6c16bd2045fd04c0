// asinh, acosh and atanh, as logarithms of pairs.
#pragma once

#include "binary64/functions/logarithm.hpp"
#include "kernels/inverse_hyperbolic.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// log(|x| + sqrt(x^2 + 1)), or with - 1.
template <bool Sine>
struct AreaOfHyperbola {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return Sine ? is_outside(magnitude(x), 0x1p-27, kDwarfsOne) : is_outside(x, 1 + 0x1p-52, kDwarfsOne);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    const Pair<V> square = unordered_sum(exact_product(size, size), splat<V>(Sine ? 1.0 : -1.0));
    const Pair<V> sum = unordered_sum(root(Sine ? square : normalised(square)), size);
    Estimate<V> result = logarithm<NaturalLog>(sum.hi, sum.lo);
    result.value = negate_where(is_negative(x), result.value);
    return result;
  }
};
// log 2 |x|
template <bool Sine>
struct AreaOfAsymptote {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(Sine ? magnitude(x) : x, kDwarfsOne, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    Estimate<V> result = LogarithmOfLarge<NaturalLog>::estimate(magnitude(x));
    result.value = negate_where(is_negative(x), ordered_sum(result.value, pair_like<NaturalLog::kOctave>(x)));
    return result;
  }
};

struct asinh_function : Function<detail::asinh_function, AreaOfHyperbola<true>, NearIdentity<-27, Lean::kInwards>,
                                 AreaOfAsymptote<true>> {
  static Special special(double x) { return magnitude(x) == kInfinity ? x : Special(); }
};
struct acosh_function : Function<detail::acosh_function, AreaOfHyperbola<false>, AreaOfAsymptote<false>> {
  static Special special(double x) {
    if (x <= 1) return x == 1 ? 0 : precise::domain_error();
    return x == kInfinity ? x : Special();
  }
};

// log((1 + |x|) / (1 - |x|)) / 2
struct AreaTangent {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-27, 1);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V one = splat<V>(1.0);
    const Pair<V> ratio = quotient(ordered_sum(one, magnitude(x)), ordered_sum(one, -magnitude(x)));
    Estimate<V> result = logarithm<NaturalLog>(ratio.hi, ratio.lo);
    result.value = scaled(result.value, with_sign(0.5, x));
    return result;
  }
};
struct atanh_function : Function<detail::atanh_function, AreaTangent, NearIdentity<-27, Lean::kOutwards>> {
  static Special special(double x) {
    if (magnitude(x) < 1) return {};
    return magnitude(x) == 1 ? precise::pole(x) : precise::domain_error();
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
