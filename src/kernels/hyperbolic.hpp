// sinh and cosh. Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "kernels/reduction.hpp"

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

template <bool Sine>
struct Hyperbolic {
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

  template <class Ball>
  static Ball precisely(const Ball& x) {
    // With m = e^|x| - 1, twice the sinh of |x| is m + m / (m + 1), which does not cancel.
    const Ball m = precise::expm1(x.negative ? -x : x);
    const Ball sinh = scale(m + m / (m + 1.0), -1);
    return Sine ? (x.negative ? -sinh : sinh) : m - sinh + 1.0;
  }
};

using sinh_function = Hyperbolic<true>;
using cosh_function = Hyperbolic<false>;

}  // namespace halfulp::detail::inline HALFULP_TARGET
