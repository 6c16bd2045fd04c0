// rsqrt, cbrt and hypot. Their results are algebraic, so a ball that holds a boundary is tested for being it.
#pragma once

#include "binary64/piecewise.hpp"
#include "binary64/stage.hpp"
#include "precise/exponential.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// The boundary nearest to `root` if residual(boundary) is exactly 0, or else `root`.
template <int N, class Residual>
Ball<N> exact_if_it_is(const Ball<N>& root, Residual residual) {
  const Ball<N> boundary = nearest_boundary(root);
  return is_zero(residual(boundary)) ? boundary : root;
}

struct ReciprocalRoot {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(x, 0x1p-900, 0x1p1000);
  }
  // With y = 1 / sqrt x nearly and h = 1 - x y^2, the root is y (1 + h/2 + 3 h^2 / 8 + ...).
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V one = splat<V>(1.0);
    const V y = chosen(square_root(x) * (one / x));
    const Pair<V> near_root = exact_product(x, y);
    const V h = mul_add(-near_root.lo, y, residue(-near_root.hi, y, one, one, 7.001));
    return relative<V>({y, y * neglecting(h * 0.5, [&] { return h * h; })});
  }
};
struct rsqrt_function : Function<void, ReciprocalRoot> {
  static Special special(double x) {
    if (x <= 0) return x == 0 ? precise::pole(x) : precise::domain_error();
    return x == kInfinity ? 0 : Special();
  }
  template <int N>
  static Ball<N> precisely(double x) {
    const Ball<N> square = precise::exactly<N>(x);
    return exact_if_it_is(Ball<N>::of(1) / sqrt(square), [&](const Ball<N>& y) { return y * y * square + -1.0; });
  }
};

inline constexpr Datum kCubeRoots = {.shape = Datum::kPieces,
                                     .formula = "cbrt(1+x)",
                                     .table = "cube_roots",
                                     .reach = 7,
                                     .first = 2,
                                     .terms = 8,
                                     .offset = 1,
                                     .cell_bits = 5};
struct CubeRoot {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-1022, kInfinity);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const Cubed<V> reduced = cubed(magnitude(x));
    const Pair<V> size = piecewise<kCubeRoots>(reduced.significand - 1.0);
    return {negate_where(is_negative(x), size), size.hi, reduced.octaves};
  }
};
struct cbrt_function : Function<void, CubeRoot, KeepsZero> {
  static Special special(double x) { return magnitude(x) == kInfinity ? x : Special(); }
  template <int N>
  static Ball<N> precisely(double x) {
    const Ball<N> cube = precise::exactly<N>(magnitude(x));
    const Ball<N> near = precise::exp(precise::log(cube, Base::kTwo) / Ball<N>::of(3), Base::kTwo);
    const Ball<N> size = exact_if_it_is(near, [&](const Ball<N>& y) { return y * y * y - cube; });
    return is_set(is_negative(x)) ? -size : size;
  }
};

struct Hypotenuse {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V a, V b) {
    return have_no_sides(a, b);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V a, V b) {
    const Sides<V> sides = sides_of(a, b);
    const Pair<V> length =
        root(unordered_sum(exact_product(sides.large, sides.large), exact_product(sides.small, sides.small)));
    return {length, splat<V>(1.0), sides.octaves};
  }
};
struct LengthOnAxis : OnAxis {
  template <class V>
  static HALFULP_INLINE V value(V a, V b) {
    return larger(magnitude(a), magnitude(b));
  }
};
struct hypot_function : Function<void, Hypotenuse, LengthOnAxis> {
  static constexpr bool kSeesNan = true;

  static Special special(double a, double b) {
    const bool infinite = magnitude(a) == kInfinity || magnitude(b) == kInfinity;
    if (infinite && !is_signalling(a) && !is_signalling(b)) return kInfinity;
    return is_nan(a) || is_nan(b) ? precise::first_nan(a, b) : Special();
  }
  // A side 2^30 times shorter adds less than a quarter of the last place.
  template <int N>
  static Ball<N> precisely(double a, double b) {
    const Ball<N> large = precise::exactly<N>(larger(magnitude(a), magnitude(b)));
    const Ball<N> small = precise::exactly<N>(smaller(magnitude(a), magnitude(b)));
    if (large.exponent - small.exponent > 30) return nudged(large, true);
    const Ball<N> square = large * large + small * small;
    return exact_if_it_is(sqrt(square), [&](const Ball<N>& y) { return y * y - square; });
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
