// rsqrt, cbrt and hypot in binary64.
#pragma once

#include "arithmetic/binary64/piecewise.hpp"
#include "functions/binary64.hpp"
#include "functions/roots/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// 1. y = sqrt(x) (1 / x) is near the result, and starts both slow operations at once.
// 2. With h = 1 - x y^2, the result is y / w for w = sqrt(1 - h), which is y (1 + h/2 + 3 h^2 / 8 + ...).
// 3. x y is an exact product, so h loses nothing to its cancellation.
struct ReciprocalRoot {
  // Between these, 1 / x and the low parts are normal.
  static constexpr double kLeast = 0x1p-900, kMost = 0x1p1000;
  // y has three roundings, which count twice in h, and x y has one. Each is at most 2^-52.
  static constexpr double kRoundingsInH = 7.001;

  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kLeast, kMost);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V one = splat<V>(1.0);
    const V y = taken_as_exact(square_root(x) * (one / x));
    const DoubleDouble<V> near_root = two_product(x, y);
    const V h = mul_add(-near_root.lo, y, exact_remainder(-near_root.hi, y, one, one, kRoundingsInH));
    const auto later_terms = [&] {
      const V w = y * square_root(x);
      return h * h * (w + 2.0) / (w * (w + 1.0) * (w + 1.0) * 2.0);
    };
    return relative<V>({y, y * neglecting(h * 0.5, later_terms)});
  }
};
template <>
struct Binary64Path<rsqrt_function> : Stages<ReciprocalRoot> {};

inline constexpr Datum kCubeRoots = {.shape = Datum::kPieces,
                                     .formula = "cbrt(1+x)",
                                     .table = "cube_roots",
                                     .reach = 7,
                                     .first = 2,
                                     .terms = 8,
                                     .offset = 1,
                                     .cell_bits = 5};
// 1. |x| = 8^k m, with m in [1, 8).
// 2. cbrt m is a polynomial about the nearest centre of the table, and 2^k is the scaling.
struct CubeRoot {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-1022, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const ReducedByPowersOfEight<V> reduced = reduce_by_powers_of_eight(magnitude(x));
    const DoubleDouble<V> size = piecewise<kCubeRoots>(reduced.significand - 1.0);
    return {negate_where(is_negative(x), size), size.hi, reduced.scaling};
  }
};
template <>
struct Binary64Path<cbrt_function> : Stages<CubeRoot, KeepsZero> {};

// 1. Both sides are scaled by the power of two that brings the longer into [1, 2).
// 2. Their squares are exact products, and the root of the sum is a double-double.
struct Hypotenuse {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V a, V b) {
    return cannot_scale_together(a, b);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V a, V b) {
    const ScaledSizes<V> sides = scaled_together(a, b);
    const DoubleDouble<V> length =
        root(two_sum(two_product(sides.large, sides.large), two_product(sides.small, sides.small)));
    return {length, splat<V>(1.0), sides.scaling};
  }
};
struct LengthOnAxis : OnAxis, Exact {
  template <class V>
  static HALFULP_INLINE V value(V a, V b) {
    return larger(magnitude(a), magnitude(b));
  }
};
template <>
struct Binary64Path<hypot_function> : Stages<Hypotenuse, LengthOnAxis> {};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
