// tgamma, lgamma and lgamma_r. Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/gamma/definition.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// top (top - 1) (top - 2) ..., with `count` factors in each lane. They are exact, and taken in pairs.
template <class V>
HALFULP_INLINE V falling_product(V top, V count) {
  V product = splat<V>(1.0);
  for (; any(is_less(1.5, count)); count -= 2.0) {
    product *= where_less(count, 1.5, 1.0, top * (top - 1.0));
    top -= where_less(count, 1.5, 0.0, 2.0);
    count += where_less(count, 1.5, 2.0, 0.0);
  }
  return product * where_less(count, 0.5, 1.0, top);
}

// For any x but a NaN, x = whole + r with |r| <= 1/2. Beyond 2^24, where all floats are even, it stands for 2^24.
template <class V>
struct Whole {
  Multiple<V> k;
  V r;
};
template <class V>
HALFULP_INLINE Whole<V> nearest_whole(V x) {
  const V clamped = larger(smaller(x, splat<V>(0x1p24)), splat<V>(-0x1p24));
  const auto k = nearest_multiple<0>(clamped, 1.0);
  return {k, clamped - k.value};
}

// The sign of gamma(x), which alternates between the poles. It is that of a zero, and + at the other poles.
template <class V>
HALFULP_INLINE V sign_of_gamma(V x) {
  const auto [k, r] = nearest_whole(x);
  const V between_poles = select(is_equal(r, 0.0), 1.0, negate_if_odd(with_sign(1.0, r), k.count));
  return by_sign(x, between_poles, with_sign(1.0, x));
}

template <class V>
HALFULP_INLINE MaskOf<V> is_pole_of_gamma(V x) {
  return without(is_equal(nearest_whole(x).r, 0.0), is_less(0.0, x));
}

// Reduced range: |r| <= 1/2. No table.
//
// 1. x = k + r for the nearest integer k.
// 2. gamma(x + 1) = x gamma(x) leads to gamma(1 + r). For k > 1 that takes the factor (x - 1) (x - 2) ... (1 + r), and
//    for k < 1 the divisor r (r - 1) ... x.
// 3. 1 / gamma(1 + r) = 1 + r q(r), which has no pole to approximate.
//
// At a pole the divisor is 0, and the kernel declines.
struct GammaKernel {
  static constexpr Recipe kRecipe = {.shapes = {{.lowest_power = 1, .step = 1}}};

  template <class V>
  struct Reduced {
    V r;
    V factor;
    V divisor;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto /*fit*/) {
    const auto k = nearest_multiple<0>(x, 1.0);
    const V r = x - k.value;
    const V product = falling_product(where_less(k.value, 0.5, r, x - 1.0), magnitude(k.value - 1.0));
    const auto pole = is_equal(product, 0.0);
    return {r, select(pole, 0.0, where_less(k.value, 0.5, 1.0, product)),
            select(pole, 1.0, where_less(k.value, 0.5, product, 1.0))};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.factor / mul_add(reduced.divisor * reduced.r, q, reduced.divisor);
  }
};

// Reduced range: |r| <= 1/2. Tables: the series of atanh and Stirling's. Let a = |x| = k + r for the nearest integer k.
//
// 1. lgamma(2 + r) = O + E, with the odd part O = r odd(r^2) and the even part E = r^2 even(r^2).
// 2. Below 6.5, gamma(a) = gamma(2 + r) P, where P is (a - 1) (a - 2) ... (2 + r), or 1/a for k = 1, or 1/(a (a + 1))
//    for k = 0. So lgamma a = O + E + log P.
// 3. From there on, Stirling's series gives lgamma a.
// 4. For x < 0, |gamma(x)| = pi / (|sin(pi r)| a gamma(a)), and pi / |sin(pi r)| = e^(2E) / (|r| (1 - r^2)).
//    So lgamma x = 2E - log(|r| (1 - r^2) a) - lgamma a.
//
// The kernel declines the poles, and the negative x whose terms cancel to less than 2^-7. Its one branch is for the
// second logarithm that x < -6.5 needs, since a mispredicted branch takes about as long as all the rest.
struct LogGammaKernel {
  static constexpr int kAtanhTerms = 9;
  static constexpr int kStirlingTerms = 8;
  static constexpr double kLarge = 6.5;
  static constexpr double kAtPole = 0x1p-200;  // below every float
  static constexpr Recipe kRecipe = {.shapes = {{.lowest_power = 1, .step = 2}, {.lowest_power = 2, .step = 2}},
                                     .constants = {{"start", "sqrt(1/2)"},
                                                   {"log_2", "log(2)"},
                                                   {"stirling_head", "log(2*pi)/2 - 1/2"},
                                                   {"rough_odd", "(lgamma(2+7/16) - lgamma(2-7/16)) / (2*7/16)"},
                                                   {"rough_even", "(lgamma(2+7/16) + lgamma(2-7/16)) / (2*(7/16)^2)"}},
                                     .tables = {{"atanh", kAtanhTerms, "2/(2*x+3)"},
                                                {"stirling", kStirlingTerms, "bernoulli(2*x+2)/((2*x+2)*(2*x+1))"}},
                                     .is_flat_at_zero = true};

  template <class V>
  struct Reduced {
    V r;
    V odd_weight;
    V even_weight;
    V head;
  };

  // log u = e log(2) + 2 atanh(t), with u = 2^e m and t = (m - 1) / (m + 1).
  template <class V>
  static HALFULP_INLINE V logarithm(V u, auto fit) {
    const auto binade = binade_of(u, fit["start"_constant]);
    const V t = (binade.significand - 1.0) / (binade.significand + 1.0);
    const V tail = estrin(t * t, kAtanhTerms, SharedCoefficients<V>{fit["atanh"_table]});
    return mul_add(t, mul_add(t * t, tail, 2.0), binade.exponent * fit["log_2"_constant]);
  }

  // lgamma a = (a - 1/2) (log a - 1) + log(2 pi) / 2 - 1/2 + 1 / 12a - 1 / 360a^3 + ... A tiny term keeps the powers
  // of 1/a from underflowing.
  template <class V>
  static HALFULP_INLINE V stirling(V a, V log_a, auto fit) {
    const V inverse = 1.0 / a;
    const V tail =
        horner(mul_add(inverse, inverse, 0x1p-100), kStirlingTerms, SharedCoefficients<V>{fit["stirling"_table]});
    return mul_add(a - 0.5, log_a - 1.0, mul_add(inverse, tail, fit["stirling_head"_constant]));
  }

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const V a = magnitude(x);
    const V sign = with_sign(1.0, x);
    const auto [k, r] = nearest_whole(a);
    const V is_small = where_less(k.value, kLarge, 1.0, 0.0);
    const auto factor = [&, count = is_small * k.value](double j)
                            HALFULP_INLINE_LAMBDA { return where_less(count, j + 1.5, 1.0, a - j); };
    const V product = (factor(1) * factor(2)) * (factor(3) * factor(4));
    const V kept =
        where_less(k.value, 1.5, where_less(k.value, 0.5, 1.0 - a, mul_add(-r, r, 1.0)), mul_add(-r, r, 1.0) * a);
    const V reflected = larger(magnitude(r), splat<V>(kAtPole)) * kept * product;

    // A small a needs one logarithm: of P or its reciprocal for x > 0, and of |r| (1 - r^2) a P for x < 0.
    const V below_two = where_less(k.value, 0.5, mul_add(a, a, a), a);
    const V of_small = where_less(x, 0.0, reflected, where_less(k.value, 1.5, below_two, product));
    const V log = logarithm(where_less(k.value, kLarge, of_small, a), fit);
    V head = where_less(k.value, kLarge, HALFULP_PRODUCT(log, where_less(k.value, 1.5, -1.0, sign)),
                        HALFULP_PRODUCT(sign, stirling(larger(a, splat<V>(1.0)), log, fit)));
    if (any(is_less(sign * k.value, -kLarge)))
      head -= logarithm(where_less(sign * k.value, -kLarge, reflected, 1.0), fit);

    const V odd_weight = sign * is_small * r;
    const V even_weight = mul_add(sign, is_small, 1.0 - sign) * (r * r);
    const V rough =
        mul_add(odd_weight, fit["rough_odd"_constant], mul_add(even_weight, fit["rough_even"_constant], head));
    const V is_clear = where_less(magnitude(rough), 0x1p-7, 0.0, where_less(magnitude(r), kAtPole, 0.0, 1.0));
    const V serves = where_less(x, 0.0, is_clear, 1.0);
    return {r, odd_weight * serves, even_weight * serves, head * serves};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V odd, V even) {
    return mul_add(reduced.odd_weight, odd, mul_add(reduced.even_weight, even, reduced.head));
  }
};

template <>
struct NarrowPath<tgamma_function> {
  using Kernels = KernelSet<GammaKernel>;
  static constexpr Traits kTraits = {.has_poles = true, .varies_far_out = true};

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    const V near_zero = with_sign_of(select(is_equal(x, 0.0), kInfinity, splat<V>(kOverflow)), x);
    const V far_below = select(is_pole_of_gamma(x), domain_error(x), with_sign(kUnderflow, sign_of_gamma(x)));
    return by_size(x, near_zero, by_sign(x, far_below, overflowing(x)));
  }

  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    return {is_pole_of_gamma(x), domain_error(x)};
  }
};

template <>
struct NarrowPath<lgamma_function> {
  using Kernels = KernelSet<LogGammaKernel>;
  static constexpr Traits kTraits = {.has_poles = true};

  // Every large negative argument is a pole.
  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return select(is_less(0.0, x), overflowing(x), kInfinity);
  }

  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    const auto pole = is_pole_of_gamma(x);
    return {either(pole, either(is_equal(x, 1.0), is_equal(x, 2.0))), select(pole, kInfinity, 0.0)};
  }
};

template <>
struct NarrowPath<lgamma_r_function> {
  // A NaN gets +1.
  template <class V>
  static HALFULP_INLINE V sign(V x) {
    return sign_of_gamma(select(is_nan(x), 1.0, x));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
