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

constexpr Datum reciprocals(const char* formula, const char* table, Datum::Shape shape = Datum::kReciprocals) {
  return {.shape = shape,
          .formula = formula,
          .table = table,
          .rows = binary64::ReciprocalCells::kCount,
          .place = kLogPlace};
}
constexpr Datum log_tail(const char* formula, int terms = 6) { return series(formula, kLogReach, 2, 1, terms); }

// kGapToNext is log(1 + x) - log x. A kSlope or kLogOfTwo of 1 is left out.
template <Base B>
struct LogData;
template <>
struct LogData<Base::kE> {
  static constexpr Datum kTable = reciprocals("log(x)", "logarithms");
  static constexpr Datum kCheapTable = reciprocals("log(x)", "packed_logarithms", Datum::kPackedReciprocals);
  static constexpr Datum kLogOfTwo = constant("log(2)", kLogPlace);
  static constexpr Datum kTail = log_tail("log1p(x)");
  static constexpr Datum kCheapTail = log_tail("log1p(x)", 5);
  static constexpr const char* kGapToNext = "log1p(1/x)";
};
template <>
struct LogData<Base::kTwo> {
  static constexpr Datum kTable = reciprocals("log2(x)", "binary_logarithms");
  static constexpr Datum kCheapTable = reciprocals("log2(x)", "packed_binary_logarithms", Datum::kPackedReciprocals);
  static constexpr Datum kTail = log_tail("log1p(x)/log(2)");
  static constexpr Datum kCheapTail = log_tail("log1p(x)/log(2)", 5);
  static constexpr const char* kGapToNext = "log1p(1/x)/log(2)";
  static constexpr Datum kSlope = constant("1/log(2)");
  static constexpr Datum kAfterSlope = after_slope("log2p1(x)");
};
template <>
struct LogData<Base::kTen> {
  static constexpr Datum kTable = reciprocals("log10(x)", "decimal_logarithms");
  static constexpr Datum kCheapTable = reciprocals("log10(x)", "packed_decimal_logarithms", Datum::kPackedReciprocals);
  static constexpr Datum kLogOfTwo = constant("log10(2)", kLogPlace);
  static constexpr Datum kTail = log_tail("log1p(x)/log(10)");
  static constexpr Datum kCheapTail = log_tail("log1p(x)/log(10)", 5);
  static constexpr const char* kGapToNext = "log1p(1/x)/log(10)";
  static constexpr Datum kSlope = constant("1/log(10)");
  static constexpr Datum kAfterSlope = after_slope("log10p1(x)");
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
  if constexpr (requires { Data::kLogOfTwo; }) {
    const DoubleDouble<V> log_of_two = constant_lanes<Data::kLogOfTwo>(x.r);
    return {mul_add(x.exponent, log_of_two.hi, x.logarithm.hi), mul_add(x.exponent, log_of_two.lo, x.logarithm.lo)};
  } else {
    return {x.exponent + x.logarithm.hi, x.logarithm.lo};
  }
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
HALFULP_INLINE Estimate<V> logarithm_of_reduced(const ReducedByReciprocal<V>& reduced, Low... x_lo) {
  DoubleDouble<V> start = tabled_part<Data>(reduced);
  V r = reduced.r;
  V floor = magnitude(start.hi) * 0x1p-26;
  if constexpr (sizeof...(Low) > 0) {
    const V r_lo = HALFULP_PRODUCT(reduced.slope, (x_lo, ...));
    r = r + r_lo;
    floor = floor + 0x1p-50;
    if constexpr (requires { Data::kSlope; }) {
      start.lo = mul_add(r_lo, nearest_constant_lanes<Data::kSlope>(r), start.lo);
    } else {
      start.lo = start.lo + r_lo;
    }
  }
  const DoubleDouble<V> most = plus_first_order<Data>(start, reduced.r);
  const V square = HALFULP_PRODUCT(r, r);
  return {{most.hi, mul_add(square, series_tail<Data::kTail>(r, square), most.lo)}, square + floor};
}
template <class Data, class V, class... Low>
HALFULP_INLINE Estimate<V> logarithm(V x, Low... x_lo) {
  return logarithm_of_reduced<Data>(reduce_by_reciprocal<Data::kTable>(x), x_lo...);
}
// For a stage at the ends of the range, where x may be subnormal. There is no slope.
template <class Data, class V>
HALFULP_INLINE ReducedByReciprocal<V> reduce_any_positive(V x) {
  const SplitExponent<V> parts = split_exponent(x);
  const ReducedByReciprocal<V> reduced = reduce_by_reciprocal<Data::kTable>(parts.significand);
  return {reduced.exponent + parts.exponent, reduced.r, reduced.logarithm, splat<V>(0.0)};
}

// The same within a fixed error, from half as much of a table and one term less. The slope times r is cut at the last
// place of the bracket, so that their sum is exact.
template <class Data, class V>
HALFULP_INLINE DoubleDouble<V> cheap_logarithm(V x) {
  const ReducedByReciprocal<V> reduced = reduce_by_reciprocal<Data::kCheapTable>(x);
  const V r = reduced.r;
  DoubleDouble<V> most = tabled_part<Data>(reduced);
  if constexpr (requires { Data::kSlope; }) {
    const DoubleDouble<V> slope = constant_lanes<Data::kSlope>(x);
    const DoubleDouble<V> change = split_product<kLogPlace>(r, slope.hi);
    most = {most.hi + change.hi, mul_add(r, slope.lo, most.lo) + change.lo};
  } else {
    most = plus_first_order<Data>(most, r);
  }
  const V square = r * r;
  return {most.hi, mul_add(square, series_tail<Data::kCheapTail>(r, square), most.lo)};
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

// Its error does not fall near 1, so it leaves more and more of those arguments.
template <class Data>
struct CheapLogStage {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return LogStage<Data>::excludes(x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return {cheap_logarithm<Data>(x), splat<V>(1.0)};
  }
};

template <class Data>
struct LogarithmOfSubnormal : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kLeastSubnormal, 0x1p-1022);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    return {logarithm_of_reduced<Data>(reduce_any_positive<Data>(x)).value, splat<V>(1.0), scaling_for(splat<V>(0.0))};
  }
};

template <Base B>
struct Binary64Path<Logarithm<B, false>>
    : Stages<CheapLogStage<LogData<B>>, LogStage<LogData<B>>, LogarithmOfSubnormal<LogData<B>>> {};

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
    const V rest = HALFULP_PRODUCT(square, series_tail<Data::kTail>(x, square));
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

// log(1 + x) = x (1 - x/2 + ...)
template <>
struct Binary64Path<log1p_function> : Stages<LogarithmOfSum<NaturalLog>, LogarithmNearOne<NaturalLog>,
                                             NearIdentity<-55, Lean::kDownwards>, LogarithmOfLarge<NaturalLog>> {};
template <Base B>
struct Binary64Path<Logarithm<B, true>>
    : Stages<LogarithmOfSum<LogData<B>>, LogarithmNearOne<LogData<B>>, KeepsZero, LogarithmOfLarge<LogData<B>>,
             NearProportional<LogData<B>::kSlope, LogData<B>::kAfterSlope>> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
