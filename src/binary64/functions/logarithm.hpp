// With x = 2^e (1 + r) / c, log x = (e log 2 - log c) + log(1 + r). The first parts of log 2 and log c are multiples of
// 2^-42, so that their sum is exact. Near 1 it is 0, and the error falls with r^2.
#pragma once

#include "binary64/stage.hpp"
#include "kernels/logarithm.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr int kLogPlace = -42;
inline constexpr double kLogReach = 0x1.81p-9;

constexpr Datum reciprocals(const char* formula, const char* table) {
  return {.shape = Datum::kReciprocals,
          .formula = formula,
          .table = table,
          .rows = binary64::ReciprocalCells::kCount,
          .place = kLogPlace};
}
constexpr Datum log_tail(const char* formula) { return series(formula, kLogReach, 2, 1, 6); }

struct NaturalLog {
  static constexpr Datum kTable = reciprocals("log(x)", "logarithms");
  static constexpr Datum kOctave = constant("log(2)", kLogPlace);
  static constexpr Datum kTail = log_tail("log1p(x)");
};
struct BinaryLog {
  static constexpr Datum kTable = reciprocals("log2(x)", "binary_logarithms");
  static constexpr Datum kOctave = constant("1");
  static constexpr Datum kTail = log_tail("log1p(x)/log(2)");
  static constexpr Datum kSlope = constant("1/log(2)");
};
struct DecimalLog {
  static constexpr Datum kTable = reciprocals("log10(x)", "decimal_logarithms");
  static constexpr Datum kOctave = constant("log10(2)", kLogPlace);
  static constexpr Datum kTail = log_tail("log1p(x)/log(10)");
  static constexpr Datum kSlope = constant("1/log(10)");
};

// log(1 + r) to the first order.
template <class Base, class V>
HALFULP_INLINE Pair<V> plus_first_order(Pair<V> start, V r) {
  if constexpr (requires { Base::kSlope; }) {
    return ordered_sum(start, product(r, pair_like<Base::kSlope>(r)));
  } else {
    const Pair<V> lead = ordered_sum(start.hi, r);
    return {lead.hi, lead.lo + start.lo};
  }
}

template <class Base, class V>
HALFULP_INLINE Pair<V> tabled_part(const Reciprocated<V>& x) {
  const Pair<V> octave = pair_like<Base::kOctave>(x.r);
  return {mul_add(x.exponent, octave.hi, x.logarithm.hi), mul_add(x.exponent, octave.lo, x.logarithm.lo)};
}

// For a positive normal x, or a normalised pair.
template <class Base, class V, class... Low>
HALFULP_INLINE Estimate<V> logarithm(V x, Low... x_lo) {
  const Reciprocated<V> reduced = reciprocated<Base::kTable>(x);
  Pair<V> start = tabled_part<Base>(reduced);
  V r = reduced.r;
  V floor = magnitude(start.hi) * 0x1p-26;
  if constexpr (sizeof...(Low) > 0) {
    const V r_lo = (reduced.slope * ... * x_lo);
    r = r + r_lo;
    floor = floor + 0x1p-50;
    if constexpr (requires { Base::kSlope; }) {
      start.lo = mul_add(r_lo, nearest_like<Base::kSlope>(x), start.lo);
    } else {
      start.lo = start.lo + r_lo;
    }
  }
  const Pair<V> most = plus_first_order<Base>(start, reduced.r);
  const V square = r * r;
  return {{most.hi, mul_add(square, tail_of<Base::kTail>(r, square), most.lo)}, square + floor};
}

template <class Base>
struct Logarithm {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(x, 0x1p-1022, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return logarithm<Base>(x);
  }
  template <class V>
  static HALFULP_INLINE V zero_at(V /*x*/) {
    return splat<V>(0.0);
  }
};

// The logarithm of x - edge, where that is not positive and finite.
HALFULP_INLINE Special special_logarithm(double x, double edge) {
  if (x <= edge) return x == edge ? precise::pole(-1) : precise::domain_error();
  return x == kInfinity ? x : Special();
}

template <class Base, class Narrow>
struct LogarithmFunction : Function<Narrow, Logarithm<Base>> {
  static Special special(double x) { return special_logarithm(x, 0); }
};
using log_function = LogarithmFunction<NaturalLog, detail::log_function>;
using log2_function = LogarithmFunction<BinaryLog, detail::log2_function>;
using log10_function = LogarithmFunction<DecimalLog, detail::log10_function>;

// From here on, adding 1 to x changes its logarithm by less than 2^-99.
inline constexpr double kDwarfsOne = 0x1p100;
inline constexpr double kDwarfedByOne = 0x1p-32;

template <class Base>
struct LogarithmOfSum {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), kDwarfedByOne, kDwarfsOne) | (is_negative(x) & is_outside(magnitude(x), 0, 1));
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Pair<V> sum = unordered_sum(x, splat<V>(1.0));
    return logarithm<Base>(sum.hi, sum.lo);
  }
};
template <class Base>
struct LogarithmNearOne {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastEstimated, kDwarfedByOne);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V square = x * x;
    const V rest = square * tail_of<Base::kTail>(x, square);
    if constexpr (requires { Base::kSlope; }) {
      const Pair<V> lead = product(x, pair_like<Base::kSlope>(x));
      return relative<V>({lead.hi, lead.lo + rest});
    } else {
      return {{x, rest}, square};
    }
  }
};
template <class Base>
struct LogarithmOfLarge {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(x, kDwarfsOne, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    Estimate<V> result = logarithm<Base>(x);
    result.value.lo = neglecting(result.value.lo, [] { return splat<V>(2 / kDwarfsOne); });
    return result;
  }
};

template <class Base, class Narrow, class Tiny>
struct PlusOneFunction : Function<Narrow, LogarithmOfSum<Base>, LogarithmNearOne<Base>, Tiny, LogarithmOfLarge<Base>> {
  static Special special(double x) { return special_logarithm(x, -1); }
};
using log1p_function = PlusOneFunction<NaturalLog, detail::log1p_function, NearIdentity<-55, Lean::kDownwards>>;
using log10p1_function = PlusOneFunction<DecimalLog, detail::log10p1_function, KeepsZero>;
struct log2p1_function : PlusOneFunction<BinaryLog, detail::log2p1_function, KeepsZero> {
  template <int N>
  static Ball<N> precisely(double x) {
    if (x > 0x1p115 && significand_of(x) == 1) return nudged(Ball<N>::of(exponent_of(x)), true);
    return PlusOneFunction::precisely<N>(x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
