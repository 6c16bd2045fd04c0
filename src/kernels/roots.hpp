// sqrt, rsqrt and cbrt.
#pragma once

#include "kernels/reduction.hpp"
#include "kernels/stand_in.hpp"
#include "precise/elementary.hpp"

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
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& /*fit*/) {
    return {x};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced) {
    return Reciprocal ? square_root(reduced.r) * (1.0 / reduced.r) : square_root(reduced.r);
  }
};

// |x| = 2^(3k + j) (3/2 + r) with j in {-1, 0, 1}. The parabola 1 + j (slope + j curve) passes through 2^(j/3).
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
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const V exponent = exponent_of(magnitude(x));
    const auto k = nearest_multiple<0>(exponent, fit.constants[0]);
    const V j = mul_add(k.value, -3.0, exponent);
    const V root = mul_add(j, mul_add(j, fit.constants[2], fit.constants[1]), 1.0);
    return {significand_of(x) - 1.5, root * scale_by(with_sign(1.0, x), k.count)};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.scale * q;
  }
};

template <bool Reciprocal>
struct SquareRoot : SingleKernel<SquareRootKernel<Reciprocal>> {
  static constexpr bool kHasPoles = Reciprocal;

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return by_sign(x, domain_error(x), Reciprocal ? select(is_equal(x, 0.0), with_sign(kInfinity, x), 0.0) : x);
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& /*context*/) {
    return Reciprocal ? precise::sqrt(x) / x : precise::sqrt(x);
  }
};

using sqrt_function = SquareRoot<false>;
using rsqrt_function = SquareRoot<true>;

struct cbrt_function : SingleKernel<CubeRootKernel> {
  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return x;
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    const precise::Wide log = precise::log(precise::abs(x), context);
    return precise::with_sign_of(precise::exp(log / precise::from_double(3), context), x);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
