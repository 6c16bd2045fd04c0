// asinh, acosh and atanh in binary64, as logarithms of double-doubles.
#pragma once

#include "functions/inverse_hyperbolic/definition.hpp"
#include "functions/logarithm/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// 1. asinh |x| = log(|x| + sqrt(x^2 + 1)), and acosh x is the same with x^2 - 1.
// 2. The square is an exact product. For acosh the sum cancels, so it is normalised before its root is taken.
// 3. The logarithm takes the sum as a double-double, and asinh the sign of x.
template <bool Sine>
struct AreaOfHyperbola {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return Sine ? is_outside(magnitude(x), kSquareIsNegligible, kDwarfsOne) : is_outside(x, 1 + 0x1p-52, kDwarfsOne);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    const DoubleDouble<V> square = two_sum(two_product(size, size), splat<V>(Sine ? 1.0 : -1.0));
    const DoubleDouble<V> sum = two_sum(root(Sine ? square : normalised(square)), size);
    Estimate<V> result = logarithm<NaturalLog>(sum.hi, sum.lo);
    result.value = negate_where(is_negative(x), result.value);
    return result;
  }
};
// 1. From kDwarfsOne on, the root is |x| but for less than 2^-200 of it.
// 2. So the result is log |x| + log 2.
template <bool Sine>
struct AreaOfAsymptote {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(Sine ? magnitude(x) : x, kDwarfsOne, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const char* gap = Sine ? "log((1+sqrt(1+1/x^2))/2)" : "log((1+sqrt(1-1/x^2))/2)";
    Estimate<V> result = logarithm_of_large<NaturalLog>(magnitude(x), gap);
    result.value = negate_where(is_negative(x), fast_two_sum(result.value, constant_lanes<NaturalLog::kLogOfTwo>(x)));
    return result;
  }
};

template <>
struct Binary64Path<asinh_function>
    : Stages<AreaOfHyperbola<true>, NearIdentity<kSquareNegligible, Lean::kInwards>, AreaOfAsymptote<true>> {};
template <>
struct Binary64Path<acosh_function> : Stages<AreaOfHyperbola<false>, AreaOfAsymptote<false>> {};

// 1. atanh |x| = log((1 + |x|) / (1 - |x|)) / 2.
// 2. Both sums are exact as double-doubles, and so their quotient keeps the digits of a small x.
struct AreaTangent {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kSquareIsNegligible, 1);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V one = splat<V>(1.0);
    const DoubleDouble<V> ratio = quotient(fast_two_sum(one, magnitude(x)), fast_two_sum(one, -magnitude(x)));
    Estimate<V> result = logarithm<NaturalLog>(ratio.hi, ratio.lo);
    result.value = scaled(result.value, with_sign(0.5, x));
    return result;
  }
};
template <>
struct Binary64Path<atanh_function> : Stages<AreaTangent, NearIdentity<kSquareNegligible, Lean::kOutwards>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
