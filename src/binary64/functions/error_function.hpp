// erf from a table, and erfc x = e^(-x^2) g(x) with g from another. From 6 on, erfc x < 2^-55.
#pragma once

#include "binary64/functions/exponential.hpp"
#include "binary64/piecewise.hpp"
#include "kernels/error_function.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr double kErfFlat = 6;
inline constexpr Datum kErrorFunction = {.shape = Datum::kPieces,
                                         .formula = "erf(x)",
                                         .table = "error_function",
                                         .reach = kErfFlat,
                                         .first = 3,
                                         .terms = 10,
                                         .offset = 8,
                                         .cell_bits = 7};
inline constexpr double kErfcNormal = 26.5;
inline constexpr Datum kScaledComplement = {.shape = Datum::kPieces,
                                            .formula = "erfc(x)*exp(x*x)",
                                            .table = "scaled_error_complement",
                                            .reach = kErfcNormal,
                                            .first = 4,
                                            .terms = 10,
                                            .offset = 1,
                                            .cell_bits = 4,
                                            .derivatives_fall = true};

struct ErrorFunction {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastEstimated, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return with_sign_of(smaller(magnitude(x), splat<V>(kErfFlat)), x);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Pair<V> size = piecewise<kErrorFunction>(magnitude(x));
    // The error grows with r^3.
    const V near = smaller(magnitude(x), splat<V>(0x1p-5));
    return {negate_where(is_negative(x), size), mul_add(near, near, 0x1p-24) * near};
  }
};
struct erf_function : Function<detail::erf_function, ErrorFunction, KeepsZero> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return with_sign(1.0, x);
    return magnitude(x) >= kErfFlat ? beside_one(x, false) : Special();
  }
};

// erfc -x = 2 - erfc x
struct ErrorComplement {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-56, kErfcNormal);
  }
  template <class V>
  static HALFULP_INLINE V clamped(V x) {
    return larger(x, splat<V>(-kErfFlat));
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V size = magnitude(x);
    const Pair<V> exponent = exact_product(-size, size);
    Stepped<V> reduced = stepped<BaseE>(exponent.hi);
    reduced.r.lo = reduced.r.lo + exponent.lo;
    const Estimate<V> gaussian = exponential(reduced);
    const Pair<V> tail = product(gaussian.value, piecewise<kScaledComplement>(size));
    const Flags<V> mirrored = is_negative(x);
    const V zero = splat<V>(0.0);
    const V factor = choose_where(mirrored, power_of_two<kOctaveBits>(reduced.steps, splat<V>(-1.0)), splat<V>(1.0));
    const Pair<V> lead = ordered_sum(choose_where(mirrored, splat<V>(2.0), zero), tail.hi * factor);
    return {{lead.hi, mul_add(tail.lo, factor, lead.lo)},
            lead.hi,
            as_bits(choose_where(mirrored, zero, as_real(gaussian.octaves)))};
  }
};
struct erfc_function : Function<detail::erfc_function, ErrorComplement, NearOne<-56, -1, 1>> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return x > 0 ? 0 : 2;
    if (x <= -kErfFlat) return {2 * precise::beside_one(1, false), -1};
    return x > 28 ? underflowed(1) : Special();
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
