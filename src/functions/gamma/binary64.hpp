// The gammas in binary64. Both come from g(t) = lgamma(1 + t), a table up to 256 and Stirling's series beyond:
//
//   lgamma x = g(x - 1) from 1 on,    g(x) - log x between 0 and 1,    -g(-x) - log |sin(pi x) / pi| below 0.
#pragma once

#include "arithmetic/binary64/piecewise.hpp"
#include "functions/exponential/binary64.hpp"
#include "functions/gamma/definition.hpp"
#include "functions/logarithm/binary64.hpp"
#include "functions/trigonometric/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// From here on, three terms of Stirling's series are enough.
inline constexpr double kTabledGammas = 256;
inline constexpr Datum kLogFactorials = {.shape = Datum::kPieces,
                                         .formula = "lgamma(1+x)",
                                         .table = "log_factorials",
                                         .reach = kTabledGammas,
                                         .first = 4,
                                         .terms = 10,
                                         .offset = 1,
                                         .cell_bits = 4,
                                         .derivatives_fall = true};
inline constexpr Datum kInversePi = constant("1/pi");
// Below this, gamma x is 1 / x less 2^-121 of it.
inline constexpr double kNearPole = 0x1p-121;
// Up to here, lgamma x is finite.
inline constexpr double kFiniteLogGammas = 0x1p1000;

// log |gamma x|, for a stage of either function.
template <class V>
struct LogGamma {
  Estimate<V> estimate;
  Condition<V> negative = Condition<V>{};
  Condition<V> at_pole = Condition<V>{};
};

// 1. x - 1 is exact.
// 2. g(x - 1) is a polynomial about the nearest centre. Both zeros are centres, so the error is relative.
struct AboveOne {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, 1, kTabledGammas);
  }
  template <class V>
  static HALFULP_INLINE LogGamma<V> log_gamma(V x) {
    return {relative(piecewise<kLogFactorials, Zeros::kAnywhere>(x - 1.0))};
  }
};

// 1. gamma x = gamma(1 + x) / x, so lgamma x = g(x) - log x.
// 2. Both terms vanish at 1. So the size is 1 - x, plus the size of the logarithm times 2^15, which weighs its bound
//    against that of g.
struct BelowOne {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kNearPole, 1);
  }
  template <class V>
  static HALFULP_INLINE LogGamma<V> log_gamma(V x) {
    const Estimate<V> log = logarithm<NaturalLog>(x);
    const DoubleDouble<V> value = two_sum(piecewise<kLogFactorials, Zeros::kAnywhere>(x), negated(log.value));
    return {{value, mul_add(log.size, 0x1p15, splat<V>(1.0) - x)}};
  }
};

// lgamma x, or with PlusOne lgamma(1 + x), by Stirling's series.
//
// 1. The leading part is (x -+ 1/2) (log x - 1) + (log(2 pi) -+ 1) / 2, in double-doubles.
// 2. 1/(12 x) - 1/(360 x^3) + 1/(1260 x^5) goes into the low part. It is off by less than the next term, 1/(1680 x^7).
// 3. Past kDwarfsOne, those terms are taken there, so that their powers do not underflow.
template <bool PlusOne>
struct Stirling {
  static constexpr Datum kConstant = constant(PlusOne ? "(log(2*pi)+1)/2" : "(log(2*pi)-1)/2");
  static constexpr Datum kFirst = constant("1/12");
  static constexpr Datum kSecond = constant("-1/360");
  static constexpr Datum kThird = constant("1/1260");

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kTabledGammas, kFiniteLogGammas);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const DoubleDouble<V> log = logarithm<NaturalLog>(x).value;
    const DoubleDouble<V> lead = product(fast_two_sum(x, splat<V>(PlusOne ? 0.5 : -0.5)), two_sum(log, splat<V>(-1.0)));
    const V one = splat<V>(1.0);
    const V far = splat<V>(kDwarfsOne);
    const V t = neglecting(one / smaller(x, far),
                           [&] { return choose_where(is_below(x, far), splat<V>(0.0), one / x - one / far); });
    const V square = t * t;
    const V sum = mul_add(mul_add(nearest_constant_lanes<kThird>(x), square, nearest_constant_lanes<kSecond>(x)),
                          square, nearest_constant_lanes<kFirst>(x));
    DoubleDouble<V> rest = constant_lanes<kConstant>(x);
    rest.lo = neglecting(mul_add(sum, t, rest.lo), [&] { return stirling_remainder(x, 3); });
    return relative(fast_two_sum(lead, rest));
  }
};

// 1. lgamma x = x (log x - 1) + rest, where the rest of Stirling's series only adds to the bound.
// 2. The significand of x goes into the product, and its exponent is the scaling.
struct StirlingAtEnd : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kFiniteLogGammas, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SplitExponent<V> parts = split_exponent(x);
    const DoubleDouble<V> log = two_sum(logarithm<NaturalLog>(x).value, splat<V>(-1.0));
    const DoubleDouble<V> value = product(parts.significand, log);
    const auto rest = [&] {
      const V constant = nearest_constant_lanes<Stirling<false>::kConstant>(x);
      return (stirling_remainder(x, 0) + constant - (log.hi + log.lo) * 0.5) * parts.significand / x;
    };
    return {{value.hi, neglecting(value.lo, rest)}, value.hi, scaling_for(parts.exponent)};
  }
};

// 1. By the reflection formula, |gamma x| = pi / (|sin(pi x)| gamma(1 - x)).
// 2. So log |gamma x| = -g(-x) - log |sin(pi x) / pi|, with g from the table or from Stirling's series.
// 3. The two terms may cancel, so with the table the error is absolute. A lane at a pole is marked.
template <bool Tabled>
struct BelowZero {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return Tabled ? is_outside(-x, kNearPole, kTabledGammas) : is_outside(-x, kTabledGammas, ManyHalfTurns::kMost);
  }
  template <class V>
  static HALFULP_INLINE LogGamma<V> log_gamma(V x) {
    const DoubleDouble<V> sine =
        normalised(sine_and_cosine<std::conditional_t<Tabled, FineHalfTurns, ManyHalfTurns>>(x).sine);
    const Condition<V> at_pole = is_outside(magnitude(sine.hi), kNearPole, 2);
    const DoubleDouble<V> size =
        product(DoubleDouble<V>{magnitude(sine.hi), negate_where(is_negative(sine.hi), sine.lo)},
                constant_lanes<kInversePi>(x));
    const DoubleDouble<V> log = logarithm<NaturalLog>(size.hi, size.lo).value;
    if constexpr (Tabled) {
      const DoubleDouble<V> value = negated(two_sum(piecewise<kLogFactorials, Zeros::kAnywhere>(-x), log));
      return {{value, splat<V>(1.0)}, is_negative(sine.hi), at_pole};
    } else {
      const Estimate<V> mirrored = Stirling<true>::estimate(-x);
      return {{negated(fast_two_sum(mirrored.value, log)), mirrored.size}, is_negative(sine.hi), at_pole};
    }
  }
};

// 1. lgamma x = -log |x| + g(x).
// 2. |g(x)| < |x|, which only adds to the bound.
struct BesideZero : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastSubnormal, kNearPole);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Estimate<V> log = logarithm_of_reduced<NaturalLog>(reduce_any_positive<NaturalLog>(magnitude(x)));
    const auto g = [&] { return negligible("lgamma(1+x)", x, -kNearPole, kNearPole, kNearPole); };
    return {{-log.value.hi, neglecting(-log.value.lo, g)}, splat<V>(1.0), scaling_for(splat<V>(0.0))};
  }
};

// The zeros at 1 and 2 are exact, and results beside any zero are left to the definition with them.
template <class Range>
struct LogGammaStage : Range {
  static constexpr double kLeastResult = 0x1p-60;

  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V x) {
    const LogGamma<V> log = Range::log_gamma(x);
    // GCC would copy the whole estimate through memory.
    const auto& [value, size, scaling] = log.estimate;
    return {{{value.hi, value.lo}, size, scaling},
            log.at_pole | is_outside(magnitude(value.hi), kLeastResult, kInfinity)};
  }
};
// 1. |gamma x| = e^(log |gamma x|). Results that may not be normal are rejected.
// 2. Below 0 it has the sign of sin(pi x).
template <class Range>
struct GammaStage : Range {
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V x) {
    const LogGamma<V> log = Range::log_gamma(x);
    const DoubleDouble<V> exponent = two_sum(log.estimate.value.hi, log.estimate.value.lo);
    const Estimate<V> size = exponential(reduced_exponent(exponent));
    return {{negate_where(log.negative, size.value), size.size, size.scaling},
            leaves_normal_powers(exponent.hi) | log.at_pole};
  }
};

// The results here are subnormal, or nearly so.
struct GammaAtEnd : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(-x, 168, kTabledGammas);
  }
  template <class V>
  static HALFULP_INLINE Rejectable<V> estimate(V x) {
    const LogGamma<V> log = BelowZero<true>::log_gamma(x);
    const Estimate<V> size =
        unbounded_exponential(reduced_exponent(two_sum(log.estimate.value.hi, log.estimate.value.lo)));
    return {{negate_where(log.negative, size.value), size.size, size.scaling}, log.at_pole};
  }
};

template <>
struct Binary64Path<lgamma_function>
    : Stages<LogGammaStage<AboveOne>, LogGammaStage<BelowZero<true>>, LogGammaStage<BelowOne>, Stirling<false>,
             LogGammaStage<BelowZero<false>>, BesideZero, StirlingAtEnd> {
  static constexpr bool kRangesMix = true;
};
template <>
struct Binary64Path<tgamma_function>
    : Stages<GammaStage<AboveOne>, GammaStage<BelowZero<true>>, GammaStage<BelowOne>, GammaAtEnd> {
  static constexpr bool kRangesMix = true;
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
