// Both gammas come from g(t) = lgamma(1 + t), a table up to 256 and Stirling's series beyond:
//
//   lgamma x = g(x - 1) from 1 on,    g(x) - log x between 0 and 1,    -g(-x) - log |sin(pi x) / pi| below 0.
#pragma once

#include "binary64/functions/exponential.hpp"
#include "binary64/functions/logarithm.hpp"
#include "binary64/functions/trigonometric.hpp"
#include "binary64/piecewise.hpp"
#include "kernels/gamma.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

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
// Below this, gamma x is 1 / x less 2^-120 of it.
inline constexpr double kNearPole = 0x1p-120;

// log |gamma x|, for a stage of either function.
template <class V>
struct LogGamma {
  Estimate<V> estimate;
  Flags<V> negative = Flags<V>{};
};

struct AboveOne {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(x, 1, kTabledGammas);
  }
  template <class V>
  static HALFULP_INLINE LogGamma<V> log_gamma(V x) {
    return {relative(piecewise<kLogFactorials, Zeros::kAnywhere>(x - 1.0))};
  }
};

struct BelowOne {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(x, kNearPole, 1);
  }
  template <class V>
  static HALFULP_INLINE LogGamma<V> log_gamma(V x) {
    const Estimate<V> log = logarithm<NaturalLog>(x);
    const Pair<V> value = unordered_sum(piecewise<kLogFactorials, Zeros::kAnywhere>(x), negated(log.value));
    return {{value, mul_add(log.size, 0x1p15, splat<V>(1.0) - x)}};
  }
};

// lgamma x, or with PlusOne lgamma(1 + x), from 256 on. It is (x -+ 1/2)(log x - 1) + (log(2 pi) -+ 1) / 2 and then
// 1/(12 x) - 1/(360 x^3) + 1/(1260 x^5), which is off by less than the next term.
template <bool PlusOne>
struct Stirling {
  static constexpr Datum kConstant = constant(PlusOne ? "(log(2*pi)+1)/2" : "(log(2*pi)-1)/2");
  static constexpr Datum kFirst = constant("1/12");
  static constexpr Datum kSecond = constant("-1/360");
  static constexpr Datum kThird = constant("1/1260");

  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(x, kTabledGammas, 0x1p1000);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Pair<V> log = logarithm<NaturalLog>(x).value;
    const Pair<V> lead = product(ordered_sum(x, splat<V>(PlusOne ? 0.5 : -0.5)), unordered_sum(log, splat<V>(-1.0)));
    const V t = splat<V>(1.0) / smaller(x, splat<V>(kDwarfsOne));
    const V square = t * t;
    const V sum =
        mul_add(mul_add(nearest_like<kThird>(x), square, nearest_like<kSecond>(x)), square, nearest_like<kFirst>(x));
    Pair<V> rest = pair_like<kConstant>(x);
    rest.lo =
        neglecting(mul_add(sum, t, rest.lo), [&] { return square * square * square * t * 0x1p-10 + 1 / kDwarfsOne; });
    return relative(ordered_sum(lead, rest));
  }
};

template <bool Tabled>
struct BelowZero {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return Tabled ? is_outside(-x, kNearPole, kTabledGammas) : is_outside(-x, kTabledGammas, HalfTurns::kMost);
  }
  template <class V>
  static HALFULP_INLINE LogGamma<V> log_gamma(V x) {
    const Pair<V> sine = normalised(sine_and_cosine<HalfTurns>(x).sine);
    const Flags<V> at_pole = is_outside(magnitude(sine.hi), kNearPole, 2);
    const Pair<V> size =
        product(Pair<V>{magnitude(sine.hi), negate_where(is_negative(sine.hi), sine.lo)}, pair_like<kInversePi>(x));
    const Pair<V> log = logarithm<NaturalLog>(size.hi, size.lo).value;
    if constexpr (Tabled) {
      const Pair<V> value = negated(unordered_sum(piecewise<kLogFactorials, Zeros::kAnywhere>(-x), log));
      return {{value, splat<V>(1.0), Bits<V>{}, at_pole}, is_negative(sine.hi)};
    } else {
      const Estimate<V> mirrored = Stirling<true>::estimate(-x);
      return {{negated(ordered_sum(mirrored.value, log)), mirrored.size, Bits<V>{}, at_pole}, is_negative(sine.hi)};
    }
  }
};

// lgamma x = -log |x|, but for less than |x|.
struct BesideZero {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-1022, kNearPole);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Estimate<V> log = logarithm<NaturalLog>(magnitude(x));
    return {{-log.value.hi, neglecting(-log.value.lo, [&] { return x; })}, log.size};
  }
};

template <class Range>
struct OfLogGamma : Range {
  static constexpr bool kRejects = true;

  // The zeros at 1 and 2 are exact.
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    Estimate<V> result = Range::log_gamma(x).estimate;
    result.rejected = result.rejected | is_outside(magnitude(result.value.hi), 0x1p-60, kInfinity);
    return result;
  }
};
template <class Range>
struct OfGamma : Range {
  static constexpr bool kRejects = true;

  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const LogGamma<V> log = Range::log_gamma(x);
    Estimate<V> result = exponential(unordered_sum(log.estimate.value.hi, log.estimate.value.lo));
    result.value = negate_where(log.negative, result.value);
    result.rejected = result.rejected | log.estimate.rejected;
    return result;
  }
};

struct lgamma_r_function {
  // +1 at the poles, but at -0, and for NaN.
  static HALFULP_INLINE int sign(double x) {
    if (!is_set(is_negative(x)) || is_outside_whole_range(x)) return 1;
    if (wholeness_of(x) != Wholeness::kFraction) return x == 0 ? -1 : 1;
    return static_cast<int64_t>(x) % 2 == 0 ? -1 : 1;
  }

 private:
  static HALFULP_INLINE bool is_outside_whole_range(double x) { return is_set(is_outside(magnitude(x), 0, 0x1p53)); }
};

struct lgamma_function
    : Function<detail::lgamma_function, OfLogGamma<AboveOne>, OfLogGamma<BelowOne>, OfLogGamma<BelowZero<true>>,
               Stirling<false>, OfLogGamma<BelowZero<false>>, BesideZero> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return kInfinity;
    if (x == 1 || x == 2) return 0;
    return x <= 0 && wholeness_of(x) != Wholeness::kFraction ? precise::pole(1) : Special();
  }
};

struct tgamma_function
    : Function<detail::tgamma_function, OfGamma<AboveOne>, OfGamma<BelowOne>, OfGamma<BelowZero<true>>> {
  static Special special(double x) {
    if (x == 0) return precise::pole(x);
    if (x < 0 && (x == -kInfinity || wholeness_of(x) != Wholeness::kFraction)) return precise::domain_error();
    if (x > 172) return x == kInfinity ? x : overflowed(1);
    return x < -190 ? underflowed(lgamma_r_function::sign(x)) : Special();
  }
  template <int N>
  static Ball<N> precisely(double x) {
    if (magnitude(x) < kNearPole) return nudged(Ball<N>::of(1) / precise::exactly<N>(x), false);
    return Function::precisely<N>(x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
