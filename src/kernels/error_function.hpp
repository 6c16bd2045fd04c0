// erf and erfc.
#pragma once

#include "kernels/reduction.hpp"
#include "kernels/stand_in.hpp"
#include "precise/elementary.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// erf x = x q(r) with r = x^2 - 8. All |x| from 63/16 up round alike, so x is clamped there, r is centred and the terms
// barely cancel.
struct ErfKernel {
  static constexpr Recipe kRecipe = {.shapes = {{.lowest_power = 0, .step = 1}}};
  static constexpr double kSaturated = 63.0 / 16;

  template <class V>
  struct Reduced {
    V r;
    V x;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& /*fit*/) {
    const V clamped = where_less(magnitude(x), kSaturated, x, with_sign(kSaturated, x));
    return {mul_add(clamped, clamped, -8.0), clamped};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.x * q;
  }
};

// erfc a = exp(-a^2) t tail(t - 5/8) with t = 4 / (4 + a), which lies in (1/4, 1] until the result underflows. The
// exponential is 2^k (1 + r q(r)) with -a^2 log2(e) = k + r. erfc(-a) = 2 - erfc(a), and all x below -4 round alike.
struct ErfcKernel {
  static constexpr Recipe kRecipe = {.shapes = {{.lowest_power = 1, .step = 1}, {.lowest_power = 0, .step = 1}},
                                     .constants = {{"minus_log2_e", "-1/log(2)"}}};

  template <class V>
  struct Reduced {
    V r;
    V second_r;
    V scale;
    V base;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V input, const Fit& fit) {
    const V x = where_less(input, -4.0, -4.0, input);
    const V square = x * x;
    const auto k = nearest_multiple<0>(square, fit.constants[0]);
    const V t = 4.0 / (4.0 + magnitude(x));
    const V sign = with_sign(1.0, x);
    return {mul_add(square, fit.constants[0], -k.value), t - 0.625, t * scale_by(sign, k.count), 1.0 - sign};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q, V tail) {
    return mul_add(reduced.scale * mul_add(reduced.r, q, 1.0), tail, reduced.base);
  }
};

struct erf_function : SingleKernel<ErfKernel> {
  static constexpr ServedUpTo kServedUpTo = {0x1p10, 0x1p10};

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return by_size(x, x, approaching(x, with_sign(1.0, x)));
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) { return precise::erf(x, context); }
};

struct erfc_function : SingleKernel<ErfcKernel> {
  static constexpr ServedUpTo kServedUpTo = {.negative = 16};

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return by_size(x, crossing(1.0, -x), by_sign(x, approaching(x, splat<V>(2.0)), underflowing(x)));
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) { return precise::erfc(x, context); }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
