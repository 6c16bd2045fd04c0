// b^x = 2^(k / 256) e^r, with |r| <= log(2) / 512. The powers of two come from a table.
#pragma once

#include "binary64/stage.hpp"
#include "binary64/stepped.hpp"
#include "kernels/exponential.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr int kOctaveBits = 8;
inline constexpr Datum kPowersOfTwo = {
    .shape = Datum::kSamples, .formula = "exp2(x/256)", .table = "powers_of_two", .rows = 256};
inline constexpr double kExpReach = 0x1.64p-10;
inline constexpr Datum kExpTail = series("exp(x)", kExpReach, 2, 1, 4);
inline constexpr Datum kExpm1Tail = series("exp(x)", kExpReach, 2, 1, 5);

// b^x is normal for |x| < kNormal, below 2^-57 for x <= -kNegligible, and beyond every double for |x| > kBeyond.
struct BaseE {
  static constexpr Datum kScale = constant("256/log(2)");
  static constexpr Datum kStep = constant("log(2)/256");
  static constexpr double kNormal = 708, kNegligible = 40, kBeyond = 746;
};
struct BaseTwo {
  static constexpr Datum kScale = constant("256");
  static constexpr Datum kStep = constant("1/256");
  static constexpr Datum kFactor = constant("log(2)");
  static constexpr bool kStepIsExact = true;
  static constexpr double kNormal = 1021, kNegligible = 58, kBeyond = 1076;
};
struct BaseTen {
  static constexpr Datum kScale = constant("256*log2(10)");
  static constexpr Datum kStep = constant("log10(2)/256");
  static constexpr Datum kFactor = constant("log(10)");
  static constexpr double kNormal = 307, kNegligible = 18, kBeyond = 324;
};

// e^r = 1 + r.hi + rest
template <class V>
struct Growth {
  V rest;
  V square;
};
template <const Datum& Tail, class V>
HALFULP_INLINE Growth<V> growth_of(Pair<V> r) {
  const V whole = r.hi + r.lo;
  const V square = whole * whole;
  return {mul_add(square, tail_of<Tail>(whole, square), r.lo), square};
}

// Its value is within [1/2, 4), and its size is 1.
template <class V>
HALFULP_INLINE Estimate<V> exponential(Stepped<V> x) {
  const Pair<V> power = read<kPowersOfTwo>(rows_in_period<kOctaveBits>(x.steps));
  return {advanced(power, power, x.r.hi, growth_of<kExpTail>(x.r).rest), splat<V>(1.0),
          octaves_in<kOctaveBits>(x.steps)};
}
// e^x for a normalised x. It rejects results that may not be normal.
template <class V>
HALFULP_INLINE Estimate<V> exponential(Pair<V> x) {
  Stepped<V> reduced = stepped<BaseE>(x.hi);
  reduced.r.lo = reduced.r.lo + x.lo;
  Estimate<V> result = exponential(reduced);
  result.rejected = is_outside(magnitude(x.hi), 0, BaseE::kNormal);
  return result;
}

template <class Base>
struct Exponential {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-56, Base::kNormal);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return exponential(stepped<Base>(x));
  }
};

template <class Base, class Narrow>
struct ExponentialFunction : Function<Narrow, Exponential<Base>, NearOne<-56, 1, 1>> {
  static constexpr double kConstantBeyond = Base::kBeyond;
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return x > 0 ? x : 0;
    if (magnitude(x) > Base::kBeyond) return x > 0 ? overflowed(1) : underflowed(1);
    return {};
  }
};
using exp_function = ExponentialFunction<BaseE, detail::exp_function>;
using exp2_function = ExponentialFunction<BaseTwo, detail::exp2_function>;
using exp10_function = ExponentialFunction<BaseTen, detail::exp10_function>;

// b^x - 1 = 2^k ((p - unit) + p (e^r - 1)), where p is from the table and unit = 2^-k. Near 0, the error falls with
// r^2.
template <class V>
struct LessOne {
  Estimate<V> estimate;
  V unit;
};
template <class Base, class V>
HALFULP_INLINE LessOne<V> exponential_less_one(V x) {
  auto [steps, r] = stepped<Base>(x);
  const Pair<V> power = read<kPowersOfTwo>(rows_in_period<kOctaveBits>(steps));
  const V unit = inverse_power_of_two<kOctaveBits>(steps);
  const Growth<V> growth = growth_of<kExpm1Tail>(r);
  const Pair<V> value = advanced(unordered_sum(power, -unit), power, r.hi, growth.rest);
  return {{value, mul_add(magnitude(value.hi), 0x1p-22, growth.square), octaves_in<kOctaveBits>(steps)}, unit};
}

template <class Base>
struct ExponentialLessOne {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastEstimated, Base::kNormal);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return larger(x, splat<V>(-Base::kNegligible));
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return exponential_less_one<Base>(x).estimate;
  }
};

template <class Base, class Narrow, class Tiny>
struct LessOneFunction : Function<Narrow, ExponentialLessOne<Base>, Tiny> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return x > 0 ? x : -1;
    if (x <= -Base::kNegligible) return beside_one(-1, false);
    return x > Base::kBeyond ? overflowed(1) : Special();
  }
};
using expm1_function = LessOneFunction<BaseE, detail::expm1_function, NearIdentity<-55, Lean::kUpwards>>;
using exp10m1_function = LessOneFunction<BaseTen, detail::exp10m1_function, KeepsZero>;
struct exp2m1_function : LessOneFunction<BaseTwo, detail::exp2m1_function, KeepsZero> {
  template <int N>
  static Ball<N> precisely(double x) {
    if (x > 115 && x == static_cast<int>(x)) return nudged(scale(Ball<N>::of(1), static_cast<int>(x)), false);
    return LessOneFunction::precisely<N>(x);
  }
};

// tanh |x| = m / (m + 2), with m = e^(2 |x|) - 1. From 20 on it is within 2^-56 of 1.
struct HyperbolicTangent {
  static constexpr double kFlat = 20;

  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-27, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return with_sign_of(smaller(magnitude(x), splat<V>(kFlat)), x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    auto [grown, unit] = exponential_less_one<BaseE>(magnitude(x) * 2.0);
    const Pair<V> m = normalised(grown.value);
    return {negate_where(is_negative(x), quotient(m, unordered_sum(m, unit * 2.0))), grown.size};
  }
};
struct tanh_function : Function<detail::tanh_function, HyperbolicTangent, NearIdentity<-27, Lean::kInwards>> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return with_sign(1.0, x);
    return magnitude(x) >= HyperbolicTangent::kFlat ? beside_one(x, false) : Special();
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
