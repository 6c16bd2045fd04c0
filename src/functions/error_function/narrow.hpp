// erf and erfc. Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/error_function/definition.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Reduced range: -8 <= r <= 7.6. No table.
//
// 1. erf is odd, so erf x = x q(x^2).
// 2. All |x| from 63/16 up round alike, so x is clamped there, and x^2 is below 15.6.
// 3. With r = x^2 - 8 the range is centred, and the terms of q barely cancel.
struct ErfKernel {
  static constexpr Recipe kRecipe = {.shapes = {{.lowest_power = 0, .step = 1}}};
  static constexpr double kSaturated = 63.0 / 16;

  template <class V>
  struct Reduced {
    V r;
    V x;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto /*fit*/) {
    const V clamped = limited_to(x, kSaturated);
    return {mul_add(clamped, clamped, -8.0), clamped};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.x * q;
  }
};

// Reduced ranges: |r| <= 1/2 and |second_r| <= 3/8. No table.
//
// 1. For a = |x| and t = 4 / (4 + a), erfc a = exp(-a^2) t tail(t - 5/8), where the tail is smooth and near 1.
//    t lies in (1/4, 1] until the result underflows.
// 2. With -a^2 log2(e) = k + r for an integer k, exp(-a^2) = 2^k (1 + r q(r)).
// 3. erfc(-a) = 2 - erfc(a). All x below -4 round alike, so x is clamped there.
struct ErfcKernel {
  static constexpr Recipe kRecipe = {
      .shapes = {{.lowest_power = 1, .step = 1}, {.lowest_power = 0, .step = 1, .of_second_r = true}},
      .constants = {{"minus_log2_e", "-1/log(2)"}}};

  template <class V>
  struct Reduced {
    V r;
    V second_r;
    V scale;
    V base;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V input, auto fit) {
    const V x = raised_to_saturation(input, -4.0);
    const V square = x * x;
    const auto k = nearest_multiple<0>(square, fit["minus_log2_e"_constant]);
    const V t = 4.0 / (4.0 + magnitude(x));
    const V sign = with_sign(1.0, x);
    return {mul_add(square, fit["minus_log2_e"_constant], -k.value), t - 0.625, t * scale_by(sign, k.count),
            1.0 - sign};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q, V tail) {
    return mul_add(reduced.scale * mul_add(reduced.r, q, 1.0), tail, reduced.base);
  }
};

template <>
struct NarrowPath<erf_function> {
  using Kernels = KernelSet<ErfKernel>;
  // A vector's lanes stay together past saturation. One element gains more from skipping the long polynomial than it
  // loses to a mispredicted branch.
  static constexpr Traits kTraits = {.served_in_arrays = {0x1p10, 0x1p10}};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_size(x, x, approaching(x, with_sign(1.0, x)));
  }
};

template <>
struct NarrowPath<erfc_function> {
  using Kernels = KernelSet<ErfcKernel>;
  static constexpr Traits kTraits = {.served_in_calls = {.negative = 16}, .served_in_arrays = {.negative = 16}};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_size(x, crossing(1.0, -x), by_sign(x, approaching(x, splat<V>(2.0)), underflowing(x)));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
