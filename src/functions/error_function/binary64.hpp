// erf and erfc in binary64.
#pragma once

#include "arithmetic/binary64/piecewise.hpp"
#include "functions/error_function/definition.hpp"
#include "functions/exponential/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// From here on, erfc x < 2^-54.
inline constexpr double kErfFlat = 5.9375;
inline constexpr Datum kErrorFunction = {.shape = Datum::kPieces,
                                         .formula = "erf(x)",
                                         .table = "error_function",
                                         .reach = kErfFlat,
                                         .first = 3,
                                         .terms = 10,
                                         .offset = 8,
                                         .cell_bits = 7};
inline constexpr Datum kCheapErrorFunction = {.shape = Datum::kPieces,
                                              .formula = "erf(x)",
                                              .table = "cheap_error_function",
                                              .reach = kErfFlat,
                                              .first = 2,
                                              .terms = 6,
                                              .offset = 2,
                                              .cell_bits = 7};
// Up to the first, erfc x is normal. From the second on, it is below every double.
inline constexpr double kErfcNormal = 26.5;
inline constexpr double kErfcBeyond = 28;
inline constexpr Datum kScaledComplement = {.shape = Datum::kPieces,
                                            .formula = "erfc(x)*exp(x*x)",
                                            .table = "scaled_error_complement",
                                            .reach = kErfcBeyond,
                                            .first = 4,
                                            .terms = 10,
                                            .offset = 1,
                                            .cell_bits = 4,
                                            .derivatives_fall = true};
inline constexpr Datum kCheapScaledComplement = {.shape = Datum::kPieces,
                                                 .formula = kScaledComplement.formula,
                                                 .table = "cheap_scaled_error_complement",
                                                 .reach = kErfcNormal,
                                                 .first = 2,
                                                 .terms = 8,
                                                 .offset = 2,
                                                 .cell_bits = 5,
                                                 .derivatives_fall = true};

// 1. erf is odd, and erf |x| is a polynomial about the nearest centre of the table.
// 2. Its error grows with r^3, and r <= 2^-5. So the size is the cube of min(|x|, 2^-5), with 2^-24 of that minimum
//    as a floor for the roundings of the low parts.
struct ErrorFunction {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastEstimated, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return with_sign_of(smaller(magnitude(x), splat<V>(kErfFlat)), x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const DoubleDouble<V> size = piecewise<kErrorFunction>(magnitude(x));
    const V near = smaller(magnitude(x), splat<V>(0x1p-5));
    return {negate_where(is_negative(x), size), mul_add(near, near, 0x1p-24) * near};
  }
};
// The same from shorter pieces, with five pairs to a row instead of eight.
struct CheapErrorFunction : ErrorFunction {
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const DoubleDouble<V> size = piecewise<kCheapErrorFunction>(magnitude(x));
    return {negate_where(is_negative(x), size), size.hi};
  }
};
inline constexpr Datum kErfSlope = constant("2/sqrt(pi)");
inline constexpr Datum kErfAfterSlope = after_slope("erf(x)");
template <>
struct Binary64Path<erf_function>
    : Stages<CheapErrorFunction, ErrorFunction, KeepsZero, NearProportional<kErfSlope, kErfAfterSlope>> {};

// 1. erfc |x| = e^(-x^2) g(|x|), where g varies slowly and comes from a table of polynomials.
// 2. x^2 is an exact product, whose low part joins the reduced argument of the exponential.
// 3. erfc -|x| = 2 - erfc |x|. There the scaling is applied before the sum, and none is left for the result.
template <const Datum& Table>
struct ErrorComplement {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kTermIsNegligible, kErfcNormal);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return larger(x, splat<V>(-kErfFlat));
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    Reduced<V> reduced = reduced_exponent(two_product(-size, size));
    const Estimate<V> gaussian = exponential(reduced);
    const DoubleDouble<V> tail = product(gaussian.value, piecewise<Table>(size));
    const Condition<V> mirrored = is_negative(x);
    const V zero = splat<V>(0.0);
    const V factor =
        choose_where(mirrored, power_of_two<kPowerTableBits>(reduced.point, splat<V>(-1.0)), splat<V>(1.0));
    const DoubleDouble<V> lead =
        fast_two_sum(choose_where(mirrored, splat<V>(2.0), zero), HALFULP_PRODUCT(tail.hi, factor));
    return {{lead.hi, mul_add(tail.lo, factor, lead.lo)}, lead.hi, scaling_unless(mirrored, gaussian.scaling)};
  }
};
struct ErrorComplementAtEnd : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kErfcNormal, kErfcBeyond);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Estimate<V> gaussian = unbounded_exponential(reduced_exponent(two_product(-x, x)));
    const DoubleDouble<V> value = product(gaussian.value, piecewise<kScaledComplement>(x));
    return {value, value.hi, gaussian.scaling};
  }
};
template <>
struct Binary64Path<erfc_function> : Stages<ErrorComplement<kCheapScaledComplement>, ErrorComplement<kScaledComplement>,
                                            NearOne<kTermNegligible, -1, 1>, ErrorComplementAtEnd> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
