// b^x and b^x - 1. Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/exponential/definition.hpp"
#include "functions/exponential/float_lanes.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

struct PowerOfTwoKernel {
  template <class V>
  struct Reduced {
    V r;
    V power;
  };
};

// Reduced range: |r| <= 2^-(TableBits + 1). Table: 2^TableBits powers, or none.
//
// 1. b^x = 2^(x log2 b).
// 2. Split x log2 b = k + r, where k is the nearest multiple of 2^-TableBits. One fused operation gives r.
// 3. 2^k is a table entry for the fraction of k, with the whole part added to its exponent.
// 4. 2^r = 1 + r q(r), so b^x = 2^k + (2^k r) q(r). For b^x - 1 the first term is 2^k - 1, which is 0 for a small x.
template <Base B, int TableBits, Tuning T, bool MinusOne = false>
struct ExpKernel : PowerOfTwoKernel {
  static constexpr int kEntries = 1 << TableBits;
  static constexpr Recipe kRecipe = {.tuning = T,
                                     .b = kBaseFormula<B>,
                                     .n = kEntries,
                                     .shapes = {{.lowest_power = 1, .step = 1}},
                                     .constants = {{"log2_base", "log2(b)"}},
                                     .tables = {{"powers", TableBits == 0 ? 0 : kEntries, "2^(x/n)"}}};

  // Of the argument `factor` x, for a power of two.
  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit, double factor = 1) {
    const double log2_base = factor * fit["log2_base"_constant];
    const auto k = nearest_multiple<TableBits, T>(x, log2_base);
    return {mul_add(x, log2_base, -k.value), power_of_two<TableBits>(k, fit["powers"_table])};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(reduced.power * reduced.r, q, MinusOne ? reduced.power - 1.0 : reduced.power);
  }
};

// Reduced range: 0 <= r < 2^-8. Table: 256 powers. For scalar code, which waits on each step.
//
// 1. x log2(b) is rounded once, to 43 fraction bits. That costs a few hundred ulps, which the guard covers.
// 2. Its high bits are k and its low bits r, with no further rounding.
// 3. b^x = 2^k q(r).
template <Base B>
struct ExpFixedPointKernel : PowerOfTwoKernel {
  static constexpr int kTableBits = 8;
  static constexpr int kFraction = 43;
  static constexpr Recipe kRecipe = {.b = kBaseFormula<B>,
                                     .n = 1 << kTableBits,
                                     .shapes = {{.lowest_power = 0, .step = 1}},
                                     .constants = {{"log2_base", "log2(b)"}},
                                     .tables = {{"powers", 1 << kTableBits, "2^(x/n - 256)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    // The sum is in [512, 1024). Its 12 bits above the fraction hold the whole part plus 256, which the table undoes.
    constexpr double kShift = kShifter<kFraction>;
    static_assert((as_bits(kShift) >> kFraction) % 4096 == 256);
    constexpr int kLowBits = kFraction - kTableBits;
    const V sum = B == Base::kTwo ? x + kShift : mul_add(x, fit["log2_base"_constant], kShift);
    const V entry = lookup<1 << kTableBits>(fit["powers"_table], as_bits(sum) >> kLowBits);
    const V power = scale_by(entry, as_bits(sum) >> kFraction);
    return {sum - keep_bits(sum, ~uint64_t{0} << kLowBits), power};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.power * q;
  }
};

template <Base B>
struct NarrowPath<Exponential<B>> {
  using Kernels =
      KernelSet<ExpFixedPointKernel<B>, ExpKernel<B, 0, Tuning::kThroughput>, ExpKernel<B, 4, Tuning::kAvx512>>;
  using Quick = QuickExp<B>;
  static constexpr Traits kTraits = {};

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_size(x, crossing(1.0, x), by_sign(x, underflowing(x), overflowing(x)));
  }

  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    if constexpr (B != Base::kTwo) return nothing_known(x);
    const auto k = nearest_multiple<0>(x, 1.0);
    return {is_equal(x, k.value), power_of_two<0>(k, nullptr)};
  }
};

template <Base B>
struct NarrowPath<ExponentialMinusOne<B>> {
  using Kernels = KernelSet<ExpKernel<B, 6, Tuning::kLatency, true>, ExpKernel<B, 0, Tuning::kThroughput, true>>;
  static constexpr ServedUpTo kServed = {.negative = 11};  // 10^-11 is still wider than a guard
  static constexpr Traits kTraits = {.served_in_calls = kServed, .served_in_arrays = kServed};

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    const V near_zero = keeping_zero(x, by_sign(x, just_short_of(x), just_beyond(x)));
    return by_size(x, near_zero, by_sign(x, approaching(x, splat<V>(-1.0)), overflowing(x)));
  }

  // 2^k - 1 is exact in a double while |k| <= 53, and beyond that just short of 2^k.
  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    if constexpr (B != Base::kTwo) return nothing_known(x);
    const auto k = nearest_multiple<0>(x, 1.0);
    const V power = power_of_two<0>(k, nullptr);
    return {is_equal(x, k.value), select(is_less(53.0, x), just_short_of(power), power - 1.0)};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
