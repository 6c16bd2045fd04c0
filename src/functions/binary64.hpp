// The fast path of binary64. Binary64Path<F> lists the stages of the function F, which are tried in turn. Each is
// written once for all lane types, and has excludes(x...), the lanes that it does not take. A stage that estimates has
//
//   estimate(x...)   an Estimate, a Proportional or a Rejectable, whose error bound the generator derives;
//   clamped(x)       optional: an argument that the estimate takes, and whose result rounds as that of x does;
//   zero_at(x)       optional: the result where the estimate is exactly 0, for the sake of its sign.
//
// A stage that rounds by itself, in one operation, has instead
//
//   value(x...)      the rounded result;
//   rest(x...)       a number with the sign of what rounding to nearest takes off, or 0 where the value is exact.
//
// `halfulp prove` shows that each stage is right. A hash of all that it computes stands beside its bound, so a changed
// stage fails the tests until it is generated again. What no stage settles goes to the function's definition, one lane
// at a time.
#pragma once

#include "arithmetic/binary64/exponents.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The result is within bound |size| of value, and is then scaled by adding `scaling` to its bits.
template <class V>
struct Estimate {
  DoubleDouble<V> value;
  V size;
  Bits<V> scaling = Bits<V>{};
};
template <class V>
HALFULP_INLINE Estimate<V> relative(DoubleDouble<V> value) {
  return {value, value.hi};
}
// The same for lead (1 + change), with a small change that is within bound |size| of its ideal. Its rounding test takes
// fewer operations.
template <class V>
struct Proportional {
  V lead;
  V change;
  V size;
  Bits<V> scaling = Bits<V>{};
};
template <class V>
HALFULP_INLINE Estimate<V> as_sum(const Proportional<V>& x) {
  return {{x.lead, HALFULP_PRODUCT(x.lead, x.change)}, x.lead * x.size, x.scaling};
}
template <class V>
HALFULP_INLINE Estimate<V> as_sum(const Estimate<V>& x) {
  return {{x.value.hi, x.value.lo}, x.size, x.scaling};
}
// An estimate that does not hold in some lanes, which only turn out on the way to be beyond the stage.
template <class V, class Kind = Estimate<V>>
struct Rejectable : Kind {
  Condition<V> rejected;
};

template <class S, class... V>
concept EstimatesOn = requires(V... x) {
  { as_sum(S::estimate(x...)) } -> std::same_as<Estimate<double>>;
};
template <class S, class... V>
concept RoundsOn = requires(V... x) {
  { S::value(x...) } -> std::same_as<double>;
  { S::rest(x...) } -> std::same_as<double>;
};
template <class S, class... V>
concept StageOn = (EstimatesOn<S, V...> != RoundsOn<S, V...>)&&requires(V... x) {
  { S::excludes(x...) } -> std::same_as<Condition<double>>;
};
template <class S>
concept Stage = StageOn<S, double> || StageOn<S, double, double>;
template <class S>
concept Estimates = EstimatesOn<S, double> || EstimatesOn<S, double, double>;

// The base of a stage whose arguments or scaled results may be subnormal, or overflow. It runs on one lane at a time,
// and its scaling comes from scaling_for.
struct AtEndsOfRange {};
template <class S>
concept IsAtEndsOfRange = std::is_base_of_v<AtEndsOfRange, S>;

template <Stage... S>
struct Stages {
  using List = Stages;
  // For finite arguments of a larger size, the sign alone decides the result.
  static constexpr double kConstantBeyond = kInfinity;
  // Whether ordinary arguments are spread over several stages. Then an array is sorted among them from the start.
  static constexpr bool kRangesMix = false;
};

// That of a joint function has no list. It has `excludes` of both first stages, and their `estimates`.
template <class F>
struct Binary64Path {};

template <class S, class V, class... More>
HALFULP_INLINE auto estimate_of(V x, More... more) {
  if constexpr (requires { S::clamped(x); }) {
    return S::estimate(S::clamped(x));
  } else {
    return S::estimate(x, more...);
  }
}
template <class AnyEstimate>
HALFULP_INLINE auto rejected_in(const AnyEstimate& estimate) {
  if constexpr (requires { estimate.rejected; }) {
    return estimate.rejected;
  } else {
    return decltype(estimate.scaling){};
  }
}

// The stages that several families share follow.

// For a stage whose values are exact.
struct Exact {
  template <class V, class... More>
  static HALFULP_INLINE V rest(V /*x*/, More... /*more*/) {
    return splat<V>(0.0);
  }
};

inline constexpr double kLeastSubnormal = 0x1p-1074;
// Below this, a cube would come near to underflow.
inline constexpr double kLeastEstimated = 0x1p-300;

// Below these, x^2 and x are under 2^-54 and 2^-56. So a term of that size beside 1 only decides the direction.
inline constexpr int kSquareNegligible = -27;
inline constexpr double kSquareIsNegligible = kTwoToThe<kSquareNegligible>;
inline constexpr int kTermNegligible = -56;
inline constexpr double kTermIsNegligible = kTwoToThe<kTermNegligible>;

// 1. f(x) = x + a term of a higher power, which for |x| < 2^Power is below a quarter of the last place of x.
// 2. Any term that small and of that sign rounds alike, so 2^-60 x stands in for it.
enum class Lean { kOutwards, kInwards, kUpwards, kDownwards };
template <int Power, Lean L>
struct NearIdentity {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), 0, kTwoToThe<Power>);
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    // Some CPUs flush a result that only its rounding makes normal.
    const Condition<V> subnormal = is_below(magnitude(x), splat<V>(0x1p-1022));
    if constexpr (!kFuses) {
      // Alone, the nudge of a subnormal would round to 0, so it only raises underflow.
      opaque(choose_where(subnormal, x, splat<V>(0.0)) * kNudge);
      return with_sign_of(mul_add(signed_for_nudge(x * 0x1p200), kNudge, x * 0x1p200) * 0x1p-200, x);
    }
    const V lifted = x * choose_where(subnormal, splat<V>(1.0), splat<V>(0x1p100));
    const V moved = mul_add(signed_for_nudge(lifted), kNudge, lifted);
    return with_sign_of(moved * choose_where(subnormal, splat<V>(1.0), splat<V>(0x1p-100)), x);
  }
  template <class V>
  static HALFULP_INLINE V rest(V x) {
    return signed_for_nudge(x) * with_sign(1.0, kNudge);
  }

 private:
  static constexpr double kNudge = L == Lean::kOutwards || L == Lean::kUpwards ? 0x1p-60 : -0x1p-60;

  template <class V>
  static HALFULP_INLINE V signed_for_nudge(V x) {
    return L == Lean::kOutwards || L == Lean::kInwards ? x : magnitude(x);
  }
};

// What the Taylor series of a formula has after its term in x, for a tiny x.
constexpr Datum after_slope(const char* formula) { return series(formula, 0x1p-60, 2, 1, 1); }

// 1. f(x) = Slope x + x^2 Rest(x). Below kLeastEstimated, the second term only adds to the bound.
// 2. The significand of x goes into an exact product, and its exponent is the scaling.
template <const Datum& Slope, const Datum& Rest>
struct NearProportional : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastSubnormal, kLeastEstimated);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SplitExponent<V> parts = split_exponent(magnitude(x));
    const V significand = negate_where(is_negative(x), parts.significand);
    const DoubleDouble<V> value = product(significand, constant_lanes<Slope>(x));
    const V lo = neglecting(value.lo, [&] { return significand * x * series_tail<Rest>(x, x * x); });
    return {{value.hi, lo}, value.hi, scaling_for(parts.exponent)};
  }
};

// Adding this to a constant happens at run time.
template <class V>
HALFULP_INLINE V nudge_unless_zero(V x, V nudge) {
  return opaque(choose_where(is_different(magnitude(x), splat<V>(0.0)), nudge, splat<V>(0.0)));
}

// 1. f(x) = 1 + c Slope x^Degree + ..., with c > 0. For |x| < 2^Power it stays within 2^-54 of 1.
// 2. So 2^-60 stands in for the change, with its sign, unless x is 0.
template <int Power, int Slope, int Degree>
struct NearOne {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), 0, kTwoToThe<Power>);
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    return rest(x) + 1.0;
  }
  template <class V>
  static HALFULP_INLINE V rest(V x) {
    const V nudge = splat<V>(Slope * 0x1p-60);
    return nudge_unless_zero(x, Degree == 1 ? negate_where(is_negative(x), nudge) : nudge);
  }
};

// For a stage that takes two finite numbers, of which one or both are 0.
struct OnAxis {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    const V zero = splat<V>(0.0);
    return is_outside(magnitude(a), 0, kInfinity) | is_outside(magnitude(b), 0, kInfinity) |
           (is_different(magnitude(a), zero) & is_different(magnitude(b), zero));
  }
};

// f(0) = 0, with the same sign.
struct KeepsZero : Exact {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_different(magnitude(x), splat<V>(0.0));
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    return x;
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
