// sinh, cosh and tanh. Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "functions/exponential/narrow.hpp"
#include "functions/hyperbolic/definition.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// f(a + t) = f(a) C(t) + f'(a) S(t), which holds for sinh and cosh with (S, C) = (sinh, cosh), and for sin and cos
// with (sin, cos). For r proportional to t, S = r odd(r^2) and C = 1 + r^2 even(r^2).
struct AdditionTheorem {
  template <class V>
  struct Reduced {
    V r;
    V value;
    V slope;
  };
};

// Reduced range: |r| <= 2^-(TableBits + 1). Table: 2^TableBits halved powers, or none.
//
// 1. Split x log2(e) = k + r, where k is the nearest multiple of 2^-TableBits.
// 2. At a = k log(2), sinh a = 2^k/2 - 2^-k/2 and cosh a = 2^k/2 + 2^-k/2.
// 3. The addition theorem goes from a to x = a + r log(2).
template <bool Sine, int TableBits, Tuning T>
struct HyperbolicKernel : AdditionTheorem {
  static constexpr int kEntries = 1 << TableBits;
  static constexpr Recipe kRecipe = {.tuning = T,
                                     .n = kEntries,
                                     .shapes = {{.lowest_power = 1, .step = 2}, {.lowest_power = 2, .step = 2}},
                                     .constants = {{"log2_e", "1/log(2)"}},
                                     .tables = {{"half_powers", TableBits == 0 ? 0 : kEntries, "2^(x/n)/2"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const double log2_e = fit["log2_e"_constant];
    const auto k = nearest_multiple<TableBits, T>(x, log2_e);
    V rising;
    V falling;
    if constexpr (TableBits == 0) {
      rising = as_real(as_bits(0.5) + (k.count << 52));
      falling = as_real(as_bits(0.5) - (k.count << 52));
    } else {
      rising = power_of_two<TableBits>(k, fit["half_powers"_table]);
      falling = power_of_two<TableBits>(Multiple<V>{-k.value, 0 - k.count}, fit["half_powers"_table]);
    }
    const V sinh = rising - falling;
    const V cosh = rising + falling;
    return {mul_add(x, log2_e, -k.value), Sine ? sinh : cosh, Sine ? cosh : sinh};
  }

  // The value and the slope are ready last, so each meets one product only.
  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& at, V odd, V even) {
    return mul_add(at.slope * at.r, odd, at.value * mul_add(at.r * at.r, even, 1.0));
  }
};

// The range and table of ExpKernel.
//
// 1. tanh x = (e^(2x) - 1) / (e^(2x) + 1).
// 2. With e^(2x) = 2^k + (2^k r) q(r), both sides are one fused operation on q.
template <int TableBits, Tuning T>
struct TanhKernel : ExpKernel<Base::kE, TableBits, T, true> {
  using Expm1 = ExpKernel<Base::kE, TableBits, T, true>;

  template <class V>
  static HALFULP_INLINE auto reduce(V x, auto fit) {
    return Expm1::reduce(x, fit, 2);
  }

  template <class Reduced, class V>
  static HALFULP_INLINE V compensate(const Reduced& reduced, V q) {
    const V slope = reduced.power * reduced.r;
    return mul_add(slope, q, reduced.power - 1.0) / mul_add(slope, q, reduced.power + 1.0);
  }
};

template <bool Sine>
struct NarrowPath<Hyperbolic<Sine>> {
  using Kernels =
      KernelSet<HyperbolicKernel<Sine, 8, Tuning::kLatency>, HyperbolicKernel<Sine, 0, Tuning::kThroughput>>;
  static constexpr Traits kTraits = {};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    if constexpr (Sine) {
      return by_size(x, keeping_zero(x, just_beyond(x)), with_sign_of(overflowing(x), x));
    } else {
      return by_size(x, crossing(1.0, magnitude(x)), overflowing(x));
    }
  }
};

template <>
struct NarrowPath<tanh_function> {
  using Kernels = KernelSet<TanhKernel<6, Tuning::kLatency>, TanhKernel<0, Tuning::kThroughput>>;
  static constexpr ServedUpTo kServed = {13, 13};  // 2 e^-26 is still wider than a guard
  static constexpr Traits kTraits = {.served_in_calls = kServed, .served_in_arrays = kServed};
  static constexpr auto known = kNothingKnown;

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_size(x, keeping_zero(x, just_short_of(x)), approaching(x, with_sign(1.0, x)));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
