// Double-doubles, which are numbers as the sum of two doubles, in any rounding mode.
//
// A value's ideal is what exact arithmetic on exact data would give. The generator proves that the ideal of a stage's
// result is the function, and bounds how far the result is from it. The hints below cost nothing, and tell it where to
// look. It checks each of them.
#pragma once

#include "simd/conditions.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

template <int Power>
inline constexpr double kTwoToThe = as_real(static_cast<uint64_t>(1023 + Power) << 52);

// Hint: the formula holds for whatever number x is, so x is its own ideal.
template <class V>
HALFULP_INLINE V taken_as_exact(V x) {
  return x;
}
// Hint: terms have cancelled in x, so the model does well to split its cases by x itself.
template <class V>
HALFULP_INLINE V as_variable(V x) {
  return x;
}
// Hint: the ideal is x + term(), where the term only adds to the bound. It is not called.
template <class V, class Term>
HALFULP_INLINE V neglecting(V x, Term /*term*/) {
  return x;
}
// In such a term: the formula's value at x. It is at most `limit` in size while x is from `low` to `high`.
template <class V>
HALFULP_INLINE V negligible(const char* /*formula*/, V /*x*/, double /*low*/, double /*high*/, double limit) {
  return splat<V>(limit);
}
// In such a term: what Stirling's series for lgamma x leaves out after so many negative powers of x.
template <class V>
HALFULP_INLINE V stirling_remainder(V /*x*/, int /*terms*/) {
  return splat<V>(0.0);
}
// In such a term: atan x - atan c - atan((x - c) / (1 + x c)), which is 0 for x c > -1.
template <class V>
HALFULP_INLINE V arc_tangent_addition(V /*x*/, V /*c*/) {
  return splat<V>(0.0);
}
// a b + c, with the hint that it is at most `units` times 2^-52 |size|.
template <class V>
HALFULP_INLINE V exact_remainder(V a, V b, V c, V /*size*/, double /*units*/) {
  return mul_cancel(a, b, c);
}

// hi + lo. The low part is small, but need not be below the last place of the high part.
template <class V>
struct DoubleDouble {
  V hi;
  V lo;
};

template <class V>
HALFULP_INLINE DoubleDouble<V> negate_where(Condition<V> condition, DoubleDouble<V> x) {
  return {negate_where(condition, x.hi), negate_where(condition, x.lo)};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> choose_where(Condition<V> condition, DoubleDouble<V> yes, DoubleDouble<V> no) {
  return {choose_where(condition, yes.hi, no.hi), choose_where(condition, yes.lo, no.lo)};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> negated(DoubleDouble<V> x) {
  return {-x.hi, -x.lo};
}
// For a factor of few bits, such as a power of two.
template <class V>
HALFULP_INLINE DoubleDouble<V> scaled(DoubleDouble<V> x, V factor) {
  return {HALFULP_PRODUCT(x.hi, factor), HALFULP_PRODUCT(x.lo, factor)};
}

// Fast2Sum and TwoSum are exact but for the rounding of their low part (Boldo, Graillat and Muller, "On the robustness
// of the 2Sum and Fast2Sum algorithms", 2017). Fast2Sum is for |a| >= |b|, or for a multiple a of the last place of b.
template <class V>
HALFULP_INLINE DoubleDouble<V> fast_two_sum(V a, V b) {
  const V hi = a + b;
  return {hi, (a - hi) + b};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> two_sum(V a, V b) {
  const V hi = a + b;
  const V share_of_a = hi - b;
  return {hi, (a - share_of_a) + (b - (hi - share_of_a))};
}
// TwoProduct is exact in every mode.
template <class V>
HALFULP_INLINE DoubleDouble<V> two_product(V a, V b) {
  const V hi = taken_as_exact(HALFULP_PRODUCT(a, b));
  if constexpr (!kFuses) return {hi, product_error(a, b, hi)};
  return {hi, exact_remainder(a, b, -hi, hi, 1)};
}
// Fast2Sum with a product: a b + c, for c = 0 or a result within a factor of two of c.
template <class V>
HALFULP_INLINE DoubleDouble<V> fast_two_fma(V a, V b, V c) {
  if constexpr (kFuses) {
    const V hi = mul_add(a, b, c);
    return {hi, mul_add(a, b, c - hi)};
  } else {
    const DoubleDouble<V> change = two_product(a, b);
    const DoubleDouble<V> sum = fast_two_sum(c, change.hi);
    return {sum.hi, sum.lo + change.lo};
  }
}

// a b as a multiple of 2^Place and a rest, for |a b| <= 2^(Place + 51).
template <int Place, class V>
HALFULP_INLINE DoubleDouble<V> split_product(V a, V b) {
  constexpr double kShifter = 3 * kTwoToThe<Place + 51>;
  const V multiple = mul_add(a, b, kShifter) - kShifter;
  return {multiple, mul_cancel(a, b, -multiple)};
}

// The same number, with a low part below the last place of the high one.
template <class V>
HALFULP_INLINE DoubleDouble<V> normalised(DoubleDouble<V> x) {
  return fast_two_sum(x.hi, x.lo);
}

// Sums of double-doubles, by the same two for their high parts.
template <class V>
HALFULP_INLINE DoubleDouble<V> fast_two_sum(DoubleDouble<V> a, DoubleDouble<V> b) {
  const DoubleDouble<V> lead = fast_two_sum(a.hi, b.hi);
  return {lead.hi, (lead.lo + a.lo) + b.lo};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> two_sum(DoubleDouble<V> a, DoubleDouble<V> b) {
  const DoubleDouble<V> lead = two_sum(a.hi, b.hi);
  return {lead.hi, (lead.lo + a.lo) + b.lo};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> two_sum(DoubleDouble<V> a, V b) {
  const DoubleDouble<V> lead = two_sum(a.hi, b);
  return {lead.hi, lead.lo + a.lo};
}

template <class V>
HALFULP_INLINE DoubleDouble<V> product(V a, DoubleDouble<V> b) {
  const DoubleDouble<V> lead = two_product(a, b.hi);
  return {lead.hi, mul_add(a, b.lo, lead.lo)};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> product(DoubleDouble<V> a, DoubleDouble<V> b) {
  const DoubleDouble<V> most = product(a.hi, b);
  return {most.hi, mul_add(a.lo, b.hi + b.lo, most.lo)};
}

// n / d = q + (n - q d) / d for any q. After two roundings, n - q d is at most 2^-51 |n| and a little.
inline constexpr double kTwoRoundings = 2.001;
template <class V>
HALFULP_INLINE DoubleDouble<V> quotient(V n, V d) {
  const V inverse = splat<V>(1.0) / d;
  const V q = taken_as_exact(HALFULP_PRODUCT(n, inverse));
  return {q, HALFULP_PRODUCT(exact_remainder(-q, d, n, n, kTwoRoundings), inverse)};
}
// For a normalised d, and n alone or with a low part.
template <class V, class... Low>
HALFULP_INLINE DoubleDouble<V> quotient(V n, DoubleDouble<V> d, Low... n_lo) {
  const V inverse = splat<V>(1.0) / neglecting(d.hi, [&] { return d.lo; });
  const V q = taken_as_exact(HALFULP_PRODUCT(n, inverse));
  return {q,
          HALFULP_PRODUCT((mul_add(-q, d.lo, exact_remainder(-q, d.hi, n, n, kTwoRoundings)) + ... + n_lo), inverse)};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> quotient(DoubleDouble<V> n, DoubleDouble<V> d) {
  return quotient(n.hi, d, n.lo);
}

// sqrt z = s + (z - s^2) / (s + sqrt z), and the divisor is 2 s plus that same quotient. For z > 0, alone or with a low
// part.
template <class V, class... Low>
HALFULP_INLINE DoubleDouble<V> root(V z, Low... z_lo) {
  const V s = taken_as_exact(square_root(z));
  const V rest = (exact_remainder(-s, s, z, z, kTwoRoundings) + ... + z_lo);
  return {s, rest / neglecting(s + s, [&] { return rest / (s + square_root((z + ... + z_lo))); })};
}
template <class V>
HALFULP_INLINE DoubleDouble<V> root(DoubleDouble<V> z) {
  return root(z.hi, z.lo);
}

// value + slope (lead + rest), where the change is at most half of the value, or the value is 0.
template <class V>
HALFULP_INLINE DoubleDouble<V> plus_slope_times(DoubleDouble<V> value, DoubleDouble<V> slope, V lead, V rest) {
  const DoubleDouble<V> most = fast_two_fma(slope.hi, lead, value.hi);
  const V small = neglecting(most.lo + mul_add(slope.lo, lead, value.lo), [&] { return slope.lo * rest; });
  return {most.hi, mul_add(slope.hi, rest, small)};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
