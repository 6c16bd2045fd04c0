// b^x, b^x - 1 and tanh.
#pragma once

#include "kernels/reduction.hpp"
#include "kernels/stand_in.hpp"
#include "precise/elementary.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

struct PowerOfTwoKernel {
  template <class V>
  struct Reduced {
    V r;
    V power;
  };
};

// x log2(b) = k + r, where k is a multiple of 2^-TableBits, so that b^x = 2^k 2^r = 2^k (1 + r q(r)).
template <Base B, int TableBits, Tuning T, bool MinusOne = false>
struct ExpKernel : PowerOfTwoKernel {
  static constexpr int kEntries = 1 << TableBits;
  static constexpr Recipe kRecipe = {.tuning = T,
                                     .b = kBaseFormula<B>,
                                     .n = kEntries,
                                     .shapes = {{.lowest_power = 1, .step = 1}},
                                     .constants = {{"log2_base", "log2(b)"}},
                                     .tables = {{"powers", TableBits == 0 ? 0 : kEntries, "2^(x/n)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    const double log2_base = fit.constants[0];
    const auto k = nearest_multiple<TableBits, T>(x, log2_base);
    return {mul_add(x, log2_base, -k.value), power_of_two<TableBits>(k, fit.tables[0])};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(reduced.power * reduced.r, q, MinusOne ? reduced.power - 1.0 : reduced.power);
  }
};

// For scalar code, which waits on each step. x log2(b) is rounded once, to 43 fraction bits, and k and r >= 0 are its
// high and low bits. That costs a few hundred ulps, which the guard covers. b^x = 2^k q(r).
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
  static HALFULP_INLINE Reduced<V> reduce(V x, const Fit& fit) {
    // The sum is in [512, 1024). Its 12 bits above the fraction hold the whole part plus 256, which the table undoes.
    constexpr double kShift = kShifter<kFraction>;
    static_assert((as_bits(kShift) >> kFraction) % 4096 == 256);
    constexpr int kLowBits = kFraction - kTableBits;
    const V sum = B == Base::kTwo ? x + kShift : mul_add(x, fit.constants[0], kShift);
    const V entry = lookup<1 << kTableBits>(fit.tables[0], as_bits(sum) >> kLowBits);
    const V power = scale_by(entry, as_bits(sum) >> kFraction);
    return {sum - keep_bits(sum, ~uint64_t{0} << kLowBits), power};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return reduced.power * q;
  }
};

// tanh x = m / (m + 2), with m = e^(2x) - 1.
template <int TableBits, Tuning T>
struct TanhKernel : ExpKernel<Base::kE, TableBits, T, true> {
  using Expm1 = ExpKernel<Base::kE, TableBits, T, true>;

  template <class V>
  static HALFULP_INLINE auto reduce(V x, const Fit& fit) {
    return Expm1::reduce(x + x, fit);
  }

  template <class Reduced, class V>
  static HALFULP_INLINE V compensate(const Reduced& reduced, V q) {
    const V slope = reduced.power * reduced.r;
    return mul_add(slope, q, reduced.power - 1.0) / mul_add(slope, q, reduced.power + 1.0);
  }
};

// log(b)
template <Base B>
HALFULP_INLINE precise::Wide log_of_base(const precise::Context& context) {
  return B == Base::kE ? precise::from_double(1) : (B == Base::kTwo ? context.log_2 : context.log_10);
}

template <Base B>
struct Exponential {
  using ScalarKernel = ExpFixedPointKernel<B>;
  using VectorKernel = ExpKernel<B, 0, Tuning::kThroughput>;
  using Avx512Kernel = ExpKernel<B, 4, Tuning::kAvx512>;

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return by_size(x, crossing(1.0, x), by_sign(x, underflowing(x), overflowing(x)));
  }

  template <class V>
  static HALFULP_INLINE Known<V> known(V x) requires(B == Base::kTwo) {
    const auto k = nearest_multiple<0>(x, 1.0);
    return {is_equal(x, k.value), power_of_two<0>(k, nullptr)};
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    return precise::exp(x * log_of_base<B>(context), context);
  }
};

template <Base B>
struct ExponentialMinusOne {
  using ScalarKernel = ExpKernel<B, 6, Tuning::kLatency, true>;
  using VectorKernel = ExpKernel<B, 0, Tuning::kThroughput, true>;
  using Avx512Kernel = VectorKernel;
  static constexpr ServedUpTo kServedUpTo = {.negative = 11};  // 10^-11 is still wider than a guard

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    const V near_zero = keeping_zero(x, by_sign(x, just_short_of(x), just_beyond(x)));
    return by_size(x, near_zero, by_sign(x, approaching(x, splat<V>(-1.0)), overflowing(x)));
  }

  // 2^k - 1 is exact in a double while |k| <= 53, and beyond that just short of 2^k.
  template <class V>
  static HALFULP_INLINE Known<V> known(V x) requires(B == Base::kTwo) {
    const auto k = nearest_multiple<0>(x, 1.0);
    const V power = power_of_two<0>(k, nullptr);
    return {is_equal(x, k.value), select(is_less(53.0, x), just_short_of(power), power - 1.0)};
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    return precise::expm1(x * log_of_base<B>(context), context);
  }
};

using exp_function = Exponential<Base::kE>;
using exp2_function = Exponential<Base::kTwo>;
using exp10_function = Exponential<Base::kTen>;
using expm1_function = ExponentialMinusOne<Base::kE>;
using exp2m1_function = ExponentialMinusOne<Base::kTwo>;
using exp10m1_function = ExponentialMinusOne<Base::kTen>;

struct tanh_function {
  using ScalarKernel = TanhKernel<6, Tuning::kLatency>;
  using VectorKernel = TanhKernel<0, Tuning::kThroughput>;
  using Avx512Kernel = VectorKernel;
  static constexpr ServedUpTo kServedUpTo = {13, 13};  // 2 e^-26 is still wider than a guard

  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& /*fit*/) {
    return by_size(x, keeping_zero(x, just_short_of(x)), approaching(x, with_sign(1.0, x)));
  }

  static precise::Wide precisely(precise::Wide x, const precise::Context& context) {
    const precise::Wide m = precise::expm1(x + x, context);
    return m / (m + precise::from_double(2));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
