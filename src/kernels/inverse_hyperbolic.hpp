// asinh, acosh and atanh, as logarithms.
#pragma once

#include "kernels/logarithm.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// asinh |x| = log u with u = |x| + h and h = sqrt(1 + x^2). Where s = 1, u - s would cancel, and the same quotient is
// |x| / (1 + h).
struct AsinhKernel : LogByQuotient {
  static constexpr Recipe kRecipe = recipe(Tuning::kLatency, "e");

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const V size = magnitude(x);
    const V h = square_root(mul_add(x, x, 1.0));
    const V u = size + h;
    const V s = nearest_power(u, fit);
    const V numerator = where_less(s, 2.0, size, u - s);
    const auto positive = reduced(numerator, where_less(s, 2.0, h, u) + s, s, fit);
    const V sign = with_sign(1.0, x);
    return {positive.r * sign, positive.head * sign};
  }
};

// acosh x = log(1 + (x - 1) + sqrt(x^2 - 1))
struct AcoshKernel : LogByQuotient {
  static constexpr Recipe kRecipe = recipe(Tuning::kLatency, "e");

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    return reduce_one_plus((x - 1.0) + square_root(mul_add(x, x, -1.0)), fit);
  }
};

// Scalar code takes the logarithm's table, so that no division waits for the square root.
using ScalarLog = LogTableKernel<Base::kE, true, Tuning::kLatency>;

// r = (h s - 1) + |x| s + d s^2, where d = (1 + x^2 - h^2) / 2. Near 0, where h and s are 1, d restores the bits of
// h - 1 that rounding took. Elsewhere the term is below an ulp of 1.
struct AsinhTableKernel {
  static constexpr Recipe kRecipe = ScalarLog::kRecipe;

  template <class V>
  struct Reduced {
    V r;
    V signed_square;
    V head;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const V size = magnitude(x);
    const V h = square_root(mul_add(x, x, 1.0));
    const V s = ScalarLog::scale_for(size + h, fit);
    const V d = 0.5 * mul_add(x, x, mul_add(-h, h, 1.0));
    const V r = mul_add(mul_add(d, s, size), s, mul_add(h, s, -1.0));
    const V sign = with_sign(1.0, x);
    return {r, with_sign_of(r * r, x), ScalarLog::reduced(r, size + h, fit).head * sign};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(reduced.signed_square, q, reduced.head);
  }
};

// With h = sqrt(x^2 - 1), r = h s + (x s - 1), whose second term is exact near 1.
struct AcoshTableKernel : ScalarLog {
  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const V h = square_root(mul_add(x, x, -1.0));
    const V s = scale_for(x + h, fit);
    return reduced(mul_add(h, s, mul_add(x, s, -1.0)), x + h, fit);
  }
};

// atanh x is the logarithm to the base e^2 of u = (1 + x) / (1 - x). The difference of the two bit patterns is within
// 9% of u, which is enough to choose s. Then r = ((1 - s) + x (1 + s)) / ((1 + s) + x (1 - s)).
struct AtanhKernel : LogByQuotient {
  static constexpr Recipe kRecipe = recipe(Tuning::kLatency, "e^2");

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const V s = as_real((as_bits(1.0 + x) - as_bits(1.0 - x) + as_bits(1.5)) & ~kFractionBits);
    return reduced(mul_add(x, 1.0 + s, 1.0 - s), mul_add(x, 1.0 - s, 1.0 + s), s, fit);
  }
};

struct asinh_function : SingleKernel<AsinhKernel> {
  using ScalarKernel = AsinhTableKernel;

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return by_size(x, keeping_zero(x, just_short_of(x)), x);
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    const precise::Wide one = precise::from_double(1);
    const precise::Wide excess = precise::abs(x) + x * x / (one + precise::sqrt(one + x * x));
    return precise::with_sign_of(precise::log1p(excess, context), x);
  }
};

struct acosh_function : SingleKernel<AcoshKernel> {
  using ScalarKernel = AcoshTableKernel;

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return select(is_less(x, 1.0), domain_error(x), select(is_equal(x, 1.0), 0.0, kInfinity));
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    const precise::Wide one = precise::from_double(1);
    return precise::log(x + precise::sqrt(x * x - one), context);
  }
};

struct atanh_function : SingleKernel<AtanhKernel> {
  static constexpr bool kHasPoles = true;

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    const V far = select(is_equal(magnitude(x), 1.0), with_sign(kInfinity, x), domain_error(x));
    return by_size(x, keeping_zero(x, just_beyond(x)), far);
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    return precise::scale(precise::log1p((x + x) / (precise::from_double(1) - x), context), -1);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
