// asinh, acosh and atanh, as logarithms, with the ranges and tables of logarithm.hpp. Each file
// generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "functions/inverse_hyperbolic/definition.hpp"
#include "functions/logarithm/narrow.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// 1. asinh |x| = log u, with u = |x| + h and h = sqrt(1 + x^2).
// 2. The quotient r = (u - s) / (u + s) would cancel where s = 1. There it equals |x| / (1 + h).
// 3. The sign of x goes onto both terms.
struct AsinhKernel : LogByQuotient {
  static constexpr Recipe kRecipe = recipe(Tuning::kLatency, "e");

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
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
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    return reduce_one_plus((x - 1.0) + square_root(mul_cancel(x, x, -1.0)), fit);
  }
};

// Scalar code takes the logarithm's table, so that no division waits for the square root.
using ScalarLog = LogTableKernel<Base::kE, true, Tuning::kLatency>;

// 1. With u = |x| + h as above and the table's s, r = u s - 1 = (h s - 1) + |x| s.
// 2. Near 0, h and s are 1 and rounding has taken the bits of h - 1. They are d = (1 + x^2 - h^2) / 2.
// 3. So d s^2 is added to r. Away from 0 it is below an ulp of 1.
struct AsinhTableKernel {
  static constexpr Recipe kRecipe = ScalarLog::kRecipe;

  template <class V>
  struct Reduced {
    V r;
    V signed_square;
    V head;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const V size = magnitude(x);
    const V h = square_root(mul_add(x, x, 1.0));
    const V s = ScalarLog::scale_for(size + h, fit);
    const V d = 0.5 * mul_add(x, x, mul_cancel(-h, h, 1.0));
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
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const V h = square_root(mul_cancel(x, x, -1.0));
    const V s = scale_for(x + h, fit);
    return reduced(mul_add(h, s, mul_add(x, s, -1.0)), x + h, fit);
  }
};

// 1. atanh x is the logarithm to the base e^2 of u = (1 + x) / (1 - x).
// 2. The difference of the bit patterns of 1 + x and 1 - x is within 9% of u, which is enough to choose s.
// 3. Then r = (u - s) / (u + s) = ((1 - s) + x (1 + s)) / ((1 + s) + x (1 - s)), with one division.
struct AtanhKernel : LogByQuotient {
  static constexpr Recipe kRecipe = recipe(Tuning::kLatency, "e^2");

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const V s = as_real((as_bits(1.0 + x) - as_bits(1.0 - x) + as_bits(1.5)) & ~kFractionBits);
    return reduced(mul_cancel(x, 1.0 + s, 1.0 - s), mul_cancel(x, 1.0 - s, 1.0 + s), s, fit);
  }
};

template <>
struct NarrowPath<asinh_function> {
  using Kernels = KernelSet<AsinhTableKernel, AsinhKernel>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_size(x, keeping_zero(x, just_short_of(x)), x);
  }
};

template <>
struct NarrowPath<acosh_function> {
  using Kernels = KernelSet<AcoshTableKernel, AcoshKernel>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return select(is_less(x, 1.0), domain_error(x), select(is_equal(x, 1.0), 0.0, kInfinity));
  }
};

template <>
struct NarrowPath<atanh_function> {
  using Kernels = KernelSet<AtanhKernel>;
  static constexpr Traits kTraits = {.has_poles = true};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    const V far = select(is_equal(magnitude(x), 1.0), with_sign(kInfinity, x), domain_error(x));
    return by_size(x, keeping_zero(x, just_beyond(x)), far);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
