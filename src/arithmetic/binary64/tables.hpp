// Reading generated data into lanes.
#pragma once

#include "arithmetic/binary64/double_double.hpp"
#include "arithmetic/datum.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

using binary64::constant;
using binary64::Datum;
using binary64::series;

template <const Datum& D>
inline constexpr const double* kValuesOf = HALFULP_MEMBER_TABLE(binary64::Stored<binary64::hash_of(D)>::kValues);

// The argument only gives the type of the lanes.
template <const Datum& D, class V>
HALFULP_INLINE DoubleDouble<V> constant_lanes(V /*lanes*/) {
  return {splat<V>(kValuesOf<D>[0]), splat<V>(kValuesOf<D>[1])};
}
template <const Datum& D, class V>
HALFULP_INLINE V nearest_constant_lanes(V lanes) {
  const DoubleDouble<V> value = constant_lanes<D>(lanes);
  return neglecting(value.hi, [&] { return value.lo; });
}

// Where each lane's row starts, in doubles.
template <class V>
struct Rows {
  uint64_t starts[kLanesIn<V>];
};
template <class V>
HALFULP_INLINE Rows<V> rows_from(Bits<V> starts) {
  Rows<V> rows;
  if constexpr (std::is_same_v<Bits<V>, uint64_t>) {
    if (HALFULP_AT_COMPILE_TIME) return {{starts}};
  }
  store(rows.starts, starts);
  if constexpr (IsVector<V>) HALFULP_SPILL(rows.starts);  // loads are cheaper than taking the register apart
  return rows;
}

// Two neighbouring columns. A vector reads 16 bytes for each lane, and sorts them in its registers.
template <class V>
HALFULP_INLINE DoubleDouble<V> columns_at(const double* table, const uint64_t* starts) {
  if constexpr (kIsBundle<V>) {
    using Half = decltype(V::first);
    const DoubleDouble<Half> first = columns_at<Half>(table, starts);
    const DoubleDouble<Half> second = columns_at<Half>(table, starts + kLanesIn<Half>);
    return {{first.hi, second.hi}, {first.lo, second.lo}};
  } else if constexpr (!IsVector<V>) {
    return {table[starts[0]], table[starts[0] + 1]};
  } else {
    const V even = pairs_at(table, starts);
    const V odd = pairs_at(table, starts + 1);
    if constexpr (kLanesIn<V> == 2) {
      return {HALFULP_SHUFFLE(even, odd, 0, 2), HALFULP_SHUFFLE(even, odd, 1, 3)};
    } else if constexpr (kLanesIn<V> == 4) {
      return {HALFULP_SHUFFLE(even, odd, 0, 4, 2, 6), HALFULP_SHUFFLE(even, odd, 1, 5, 3, 7)};
    } else {
      return {HALFULP_SHUFFLE(even, odd, 0, 8, 2, 10, 4, 12, 6, 14),
              HALFULP_SHUFFLE(even, odd, 1, 9, 3, 11, 5, 13, 7, 15)};
    }
  }
}

// Columns `column` and the next, counted from the start of each row.
template <const Datum& D, class V>
HALFULP_INLINE DoubleDouble<V> read(const Rows<V>& rows, int column = 0) {
  return columns_at<V>(kValuesOf<D> + column, rows.starts);
}
template <const Datum& D, class V>
HALFULP_INLINE V coefficient_lanes(V /*lanes*/, int position) {
  return splat<V>(kValuesOf<D>[position]);
}

// Hint: `value` is D's polynomial at x, and its ideal is the series that the polynomial stands for.
template <const Datum& D, class V>
HALFULP_INLINE V fitted(V value, V /*x*/, const Rows<V>& /*rows*/ = {}) {
  return value;
}

// The sum of (c.hi + c.lo x) x^(2 i), where c = two(i), for Terms coefficients in all.
template <int Terms, class V, class Two>
HALFULP_INLINE V sum_by_twos(V x, V square, Two two) {
  const DoubleDouble<V> last = two((Terms - 1) / 2);
  V sum = Terms % 2 == 0 ? mul_add(last.lo, x, last.hi) : last.hi;
  HALFULP_UNROLL(8)
  for (int i = (Terms - 1) / 2 - 1; i >= 0; --i) {
    const DoubleDouble<V> c = two(i);
    sum = mul_add(sum, square, mul_add(c.lo, x, c.hi));
  }
  return sum;
}

// The Taylor series of D's formula from x^first on, divided by x^first.
template <const Datum& D, class V>
HALFULP_INLINE V series_tail(V x, V square) {
  const auto at = [&](int position)
                      HALFULP_INLINE_LAMBDA { return coefficient_lanes<D>(x, position < D.terms ? position : 0); };
  if constexpr (D.stride == 1) {
    const auto two = [&](int i) HALFULP_INLINE_LAMBDA { return DoubleDouble<V>{at(2 * i), at(2 * i + 1)}; };
    return fitted<D>(sum_by_twos<D.terms>(x, square, two), x);
  } else {
    V sum = at(D.terms - 1);
    HALFULP_UNROLL(8)
    for (int i = D.terms - 2; i >= 0; --i) sum = mul_add(sum, square, at(i));
    return fitted<D>(sum, x);
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
