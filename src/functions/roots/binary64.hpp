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
    const V y = taken_as_exact(HALFULP_PRODUCT(square_root(x), one / x));
    const DoubleDouble<V> near_root = two_product(x, y);
    const V h = mul_add(-near_root.lo, y, exact_remainder(-near_root.hi, y, one, one, kRoundingsInH));
    const auto later_terms = [&] {
      const V w = y * square_root(x);
      return h * h * (w + 2.0) / (w * (w + 1.0) * (w + 1.0) * 2.0);
    };
    return relative<V>({y, HALFULP_PRODUCT(y, neglecting(h * 0.5, later_terms))});
  }
};
// x = 4^k m, so the result is 2^-k times that of m.
struct ReciprocalRootAtEnds : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(x, kLeastSubnormal, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SplitExponent<V> parts = split_exponent<2>(x);
    const Estimate<V> root = ReciprocalRoot::estimate(parts.significand);
    return {root.value, root.size, scaling_for(-parts.exponent)};
  }
};
template <>
struct Binary64Path<rsqrt_function> : Stages<ReciprocalRoot, ReciprocalRootAtEnds> {};

inline constexpr Datum kCubeRoots = {.shape = Datum::kPieces,
                                     .formula = "cbrt(x)",
                                     .table = "cube_roots",
                                     .reach = 8,
                                     .first = 2,
                                     .terms = 8,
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
    const DoubleDouble<V> size = piecewise<kCubeRoots>(reduced.significand);
    return {negate_where(is_negative(x), size), size.hi, reduced.scaling};
  }
};
inline constexpr Datum kCubeRootsOfCentres = {.shape = Datum::kPieces,
                                              .formula = "cbrt(x)",
                                              .table = "cube_roots_of_centres",
                                              .reach = 8,
                                              .first = 1,
                                              .cell_bits = 8,
                                              .is_relative = true};
inline constexpr Datum kCubeRootTail = series("exp(log(1+x)/3)", 0x1.0cp-9, 1, 1, 5);
// 1. m is as above, and c is the centre of its piece.
// 2. cbrt m = cbrt c cbrt(1 + u) for u = (m - c) / c, so one series serves every piece.
struct CheapCubeRoot : CubeRoot {
  template <class V>
  static HALFULP_INLINE Proportional<V> estimate(V x) {
    const ReducedByPowersOfEight<V> reduced = reduce_by_powers_of_eight(magnitude(x));
    const Piece<V> piece = piece_at<kCubeRootsOfCentres>(reduced.significand);
    const DoubleDouble<V> root = read<kCubeRootsOfCentres>(piece.rows);
    const V u = piece.r / piece.centre;
    const V tail = series_tail<kCubeRootTail>(u, u * u);
    const V drift = neglecting(root.lo, [&] { return root.lo * u * tail; });
    return {negate_where(is_negative(x), root.hi), mul_add(u, tail, drift), splat<V>(1.0), reduced.scaling};
  }
};
struct CubeRootOfSubnormal : AtEndsOfRange {
  template <class V>
  static HALFULP_INLINE Condition<V> excludes(V x) {
    return is_outside(magnitude(x), kLeastSubnormal, 0x1p-1022);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const SplitExponent<V> parts = split_exponent<3>(magnitude(x));
    const DoubleDouble<V> size = piecewise<kCubeRoots>(parts.significand);
    return {negate_where(is_negative(x), size), size.hi, scaling_for(parts.exponent)};
  }
};
template <>
struct Binary64Path<cbrt_function> : Stages<CheapCubeRoot, CubeRoot, KeepsZero, CubeRootOfSubnormal> {};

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
