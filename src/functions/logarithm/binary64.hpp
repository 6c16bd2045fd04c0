// log_b(x) and log_b(1 + x) in binary64.
#pragma once

#include "functions/binary64.hpp"
#include "functions/logarithm/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The high parts of log 2 and of the table are multiples of 2^kLogPlace. An exponent has 11 bits, so they add up
// exactly.
inline constexpr int kLogPlace = -42;
// The largest |r|: half a cell, and what the rounding of its short reciprocal adds.
inline constexpr double kLogReach = 0x1.81p-9;

constexpr Datum reciprocals(const char* formula, const char* table) {
  return {.shape = Datum::kReciprocals,
          .formula = formula,
          .table = table,
          .rows = binary64::ReciprocalCells::kCount,
          .place = kLogPlace};
}
constexpr Datum log_tail(const char* formula) { return series(formula, kLogReach, 2, 1, 6); }

// kGapToNext is log(1 + x) - log x.
template <Base B>
struct LogData;
template <>
struct LogData<Base::kE> {
  static constexpr Datum kTable = reciprocals("log(x)", "logarithms");
  static constexpr Datum kLogOfTwo = constant("log(2)", kLogPlace);
  static constexpr Datum kTail = log_tail("log1p(x)");
  static constexpr const char* kGapToNext = "log1p(1/x)";
};
template <>
struct LogData<Base::kTwo> {
  static constexpr Datum kTable = reciprocals("log2(x)", "binary_logarithms");
  static constexpr Datum kLogOfTwo = constant("1");
  static constexpr Datum kTail = log_tail("log1p(x)/log(2)");
  static constexpr const char* kGapToNext = "log1p(1/x)/log(2)";
  static constexpr Datum kSlope = constant("1/log(2)");
};
template <>
struct LogData<Base::kTen> {
  static constexpr Datum kTable = reciprocals("log10(x)", "decimal_logarithms");
  static constexpr Datum kLogOfTwo = constant("log10(2)", kLogPlace);
  static constexpr Datum kTail = log_tail("log1p(x)/log(10)");
  static constexpr const char* kGapToNext = "log1p(1/x)/log(10)";
  static constexpr Datum kSlope = constant("1/log(10)");
};
using NaturalLog = LogData<Base::kE>;

// log(1 + r) to the first order.
template <class Data, class V>
HALFULP_INLINE DoubleDouble<V> plus_first_order(DoubleDouble<V> start, V r) {
  if constexpr (requires { Data::kSlope; }) {
    return fast_two_sum(start, product(r, constant_lanes<Data::kSlope>(r)));
  } else {
    const DoubleDouble<V> lead = fast_two_sum(start.hi, r);
    return {lead.hi, lead.lo + start.lo};
  }
}

template <class Data, class V>
HALFULP_INLINE DoubleDouble<V> tabled_part(const ReducedByReciprocal<V>& x) {
  const DoubleDouble<V> log_of_two = constant_lanes<Data::kLogOfTwo>(x.r);
  return {mul_add(x.exponent, log_of_two.hi, x.logarithm.hi), mul_add(x.exponent, log_of_two.lo, x.logarithm.lo)};
}

// For a positive normal x, or a normalised double-double.
//
// 1. x = 2^e (1 + r) / c, where c is a short reciprocal from the table, and r is exact.
// 2. log x = (e log 2 - log c) + log(1 + r). The bracket is exactly 0 near 1.
// 3. log(1 + r) = r + r^2 tail(r). The first term is added exactly, and the second to the low part.
// 4. A low part of x adds x.lo c 2^-e to r. It is too small to need an exact sum.
// 5. The error is mostly that of r^2 tail(r), so the size is r^2. Its floor covers the roundings of the low parts:
//    2^-26 of the bracket, and 2^-50 for a low part of x.
template <class Data, class V, class... Low>
HALFULP_INLINE Estimate<V> logarithm(V x, Low... x_lo) {
  const ReducedByReciprocal<V> reduced = reduce_by_reciprocal<Data::kTable>(x);
  DoubleDouble<V> start = tabled_part<Data>(reduced);
  V r = reduced.r;
  V floor = magnitude(start.hi) * 0x1p-26;
  if constexpr (sizeof...(Low) > 0) {
    const V r_lo = (reduced.slope * ... * x_lo);
    r = r + r_lo;
    floor = floor + 0x1p-50;
    if constexpr (requires { Data::kSlope; }) {
      start.lo = mul_add(r_lo, nearest_constant_lanes<Data::kSlope>(x), start.lo);
    } else {
      start.lo = start.lo + r_lo;
    }
  }
  const DoubleDouble<V> most = plus_first_order<Data>(start, reduced.r);
  const V square = r * r;
  return {{most.hi, mul_add(square, series_tail<Data::kTail>(r, square), most.lo)}, square + floor};
}

// log 1 is +0 in every mode.
template <class Data>
struct LogStage {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, 0x1p-1022, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return logarithm<Data>(x);
  }
  template <class V>
  static HALFULP_INLINE V zero_at(V /*x*/) {
    return splat<V>(0.0);
  }
};

template <Base B>
struct Binary64Path<Logarithm<B, false>> : Stages<LogStage<LogData<B>>> {};

// From here on, adding 1 to x changes its logarithm by less than 2^-99.
inline constexpr double kDwarfsOne = 0x1p100;
// Below this, 1 + x as a double-double would carry too large an error beside the result.
inline constexpr double kDwarfedByOne = 0x1p-32;

// 1. 1 + x is exact as a double-double.
// 2. Its logarithm is the result.
template <class Data>
struct LogarithmOfSum {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kDwarfedByOne, kDwarfsOne) | (is_negative(x) & is_outside(magnitude(x), 0, 1));
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const DoubleDouble<V> sum = two_sum(x, splat<V>(1.0));
    return logarithm<Data>(sum.hi, sum.lo);
  }
};
// 1. x is small enough for the series alone: log(1 + x) = x + x^2 tail(x).
// 2. In another base, the first term is an exact product with 1 / log b.
template <class Data>
struct LogarithmNearOne {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastEstimated, kDwarfedByOne);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V square = x * x;
    const V rest = square * series_tail<Data::kTail>(x, square);
    if constexpr (requires { Data::kSlope; }) {
      const DoubleDouble<V> lead = product(x, constant_lanes<Data::kSlope>(x));
      return relative<V>({lead.hi, lead.lo + rest});
    } else {
      return {{x, rest}, square};
    }
  }
};
// log x + gap(x) from kDwarfsOne on, for a formula that is below 2 / kDwarfsOne there.
template <class Data, class V>
HALFULP_INLINE Estimate<V> logarithm_of_large(V x, const char* gap) {
  Estimate<V> result = logarithm<Data>(x);
  result.value.lo =
      neglecting(result.value.lo, [&] { return negligible(gap, x, kDwarfsOne, kInfinity, 2 / kDwarfsOne); });
  return result;
}
// 1. log(1 + x) = log x + log(1 + 1/x).
// 2. The second term is below 2 / kDwarfsOne in every base, and only adds to the bound.
template <class Data>
struct LogarithmOfLarge {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kDwarfsOne, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return logarithm_of_large<Data>(x, Data::kGapToNext);
  }
};

// log(1 + x) = x (1 - x/2 + ...). In the other bases a tiny x gives a product, which only the definition rounds.
template <Base B>
struct Binary64Path<Logarithm<B, true>>
    : Stages<LogarithmOfSum<LogData<B>>, LogarithmNearOne<LogData<B>>,
             std::conditional_t<B == Base::kE, NearIdentity<-55, Lean::kDownwards>, KeepsZero>,
             LogarithmOfLarge<LogData<B>>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
