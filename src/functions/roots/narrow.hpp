// sqrt, rsqrt, cbrt and hypot. Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/narrow.hpp"
#include "functions/roots/definition.hpp"
#include "functions/roots/float_lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// IEEE 754 defines the square root, so no polynomial is needed. sqrt(x) (1/x) starts both slow operations at once.
template <bool Reciprocal>
struct SquareRootKernel {
  static constexpr Recipe kRecipe = {};

  template <class V>
  struct Reduced {
    V r;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto /*fit*/) {
    return {x};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced) {
    return Reciprocal ? square_root(reduced.r) * (1.0 / reduced.r) : square_root(reduced.r);
  }
};

// Reduced range: |r| <= 1/2. No table.
//
// 1. |x| = 2^(3k + j) (3/2 + r), with j in {-1, 0, 1}.
// 2. So cbrt |x| = 2^k 2^(j/3) q(r).
// 3. The parabola 1 + j (slope + j curve) passes through the three values of 2^(j/3).
struct CubeRootKernel {
  static constexpr Recipe kRecipe = {
      .shapes = {{.lowest_power = 0, .step = 1}},
      .constants = {{"third", "1/3"}, {"slope", "sinh(log(2)/3)"}, {"curve", "cosh(log(2)/3) - 1"}}};

  template <class V>
  struct Reduced {
    V r;
    V scale;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const V exponent = exponent_of(magnitude(x));
    const auto k = nearest_multiple<0>(exponent, fit["third"_constant]);
    const V j = mul_add(k.value, -3.0, exponent);
    const V root = mul_add(j, mul_add(j, fit["curve"_constant], fit["slope"_constant]), 1.0);
    return {significand_of(x) - 1.5, root * scale_by(with_sign(1.0, x), k.count)};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.scale * q;
  }
};

// Reduced range: |r| <= 1/129. Tables: 64 reciprocals and their roots, for each of three octaves. For scalar code.
//
// 1. |x| = 2^(3k + j) m, with j in {0, 1, 2}, and F is the middle of the 64th of an octave that holds m.
// 2. With r = m/F - 1, cbrt |x| = 2^k cbrt(2^j F) q(r).
struct CubeRootTableKernel : CubeRootKernel {
  static constexpr Recipe kRecipe = {.shapes = {{.lowest_power = 0, .step = 1}},
                                     .tables = {{"reciprocals", 192, "1/(1 + (x + 1/2)/64 - round((x - 31.5)/64))"},
                                                {"roots", 192, "cbrt(2^round((x - 31.5)/64)/reciprocals)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    // The bias of the exponent is 3 times 341.
    const Bits<V> cell = as_bits(x) << 1 >> 47;
    const Bits<V> biased_k = (cell >> 6) * 21846 >> 16;
    const Bits<V> row = cell - 192 * biased_k;
    const V power = as_real((biased_k + (1023 - 341)) << 52);
    return {mul_add(significand_of(x), gather(fit["reciprocals"_table], row), -1.0),
            gather(fit["roots"_table], row) * with_sign_of(power, x)};
  }
};

// No reduction, table or polynomial. The squares of 32-bit numbers neither overflow nor underflow in a double.
struct LengthKernel {
  static constexpr Recipe kRecipe = {};

  template <class V>
  struct Reduced {
    V r;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V a, V b, auto /*fit*/) {
    return {mul_add(a, a, b * b)};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced) {
    return square_root(reduced.r);
  }
};

template <bool Reciprocal>
struct NarrowPath<SquareRoot<Reciprocal>> {
  using Kernels = KernelSet<SquareRootKernel<Reciprocal>>;
  using Quick = std::conditional_t<Reciprocal, QuickReciprocalRoot, void>;
  static constexpr Traits kTraits = {.has_poles = Reciprocal};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_sign(x, domain_error(x), Reciprocal ? select(is_equal(x, 0.0), with_sign(kInfinity, x), 0.0) : x);
  }
};

template <>
struct NarrowPath<cbrt_function> {
  using Kernels = KernelSet<CubeRootTableKernel, CubeRootKernel>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return x;
  }
};

template <>
struct NarrowPath<hypot_function> {
  using Kernels = KernelSet<LengthKernel>;
  static constexpr Traits kTraits = {.arguments = 2, .takes_zero_first = true, .takes_zero_second = true};

  template <class V>
  static HALFULP_INLINE Folded<V> fold(V a, V /*b*/) {
    return unfolded(a);
  }

  template <bool Ieee, class V>
  static HALFULP_INLINE V edge(V a, V b, auto /*fit*/) {
    return larger(magnitude(a), magnitude(b));
  }

  template <class V>
  static HALFULP_INLINE MaskOf<V> ignores_nan(V a, V b) {
    return either(is_infinite(a), is_infinite(b));
  }

  // The length is below c if and only if short^2 < (c - long) (c + long). Both factors are exact, since c is within a
  // factor of two of the long side. The first fused term is exact wherever it is small enough for the second, the
  // rounding error of short^2, to matter. So their sum has the right sign, and this rule settles every guarded lane.
  template <class V>
  static HALFULP_INLINE Known<V> known(V a, V b, V c) {
    const V long_side = larger(magnitude(a), magnitude(b));
    const V short_side = smaller(magnitude(a), magnitude(b));
    const V square = short_side * short_side;
    const V excess = mul_cancel(long_side - c, c + long_side, square) + mul_cancel(short_side, short_side, -square);
    return {every_lane<V>(), select(is_equal(excess, 0.0), c, by_sign(excess, just_short_of(c), just_beyond(c)))};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
