// pow, as 2^(b log2 a). Each file generated/pow_FORMAT.hpp starts with the degrees and error bounds that were found.
//
// An error of e in log2 a, relative to its size, becomes up to 104 e in a result that has not overflowed or
// underflowed. So the logarithm is a kernel of its own, about seven bits more accurate than the whole.
#pragma once

#include "functions/exponential/narrow.hpp"
#include "functions/narrow.hpp"
#include "functions/power/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

struct BinaryLogarithmKernel {
  template <class V>
  struct Reduced {
    V r;
    V head;
  };

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(reduced.r, q, reduced.head);
  }
};

// Reduced range: |r| <= 2^-(TableBits + 1). Tables: 2^TableBits reciprocals and logarithms.
//
// 1. a = 2^e m with m in about [3/4, 3/2), so that near 1 no exponent has to cancel.
// 2. F is the table point nearest to m. The points are equally many doubles apart, from 3/4 on, and one is 1.
// 3. With r = m/F - 1, log2 a = (e + log2 F) + r q(r).
template <int TableBits, Tuning T>
struct Log2TableKernel : BinaryLogarithmKernel {
  static constexpr int kEntries = 1 << TableBits;
  static constexpr Recipe kRecipe = {.tuning = T,
                                     .n = kEntries,
                                     .shapes = {{.lowest_power = 1, .step = 1}},
                                     .tables = {{"reciprocals", kEntries, "1/(1+(3*(x/n-1/2)+abs(x/n-1/2))/4)"},
                                                {"logs", kEntries, "log2(1/reciprocals)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V a, auto fit) {
    const auto binade = binade_of(a, 0.75 - 0.25 / kEntries);
    const auto j = part_of<TableBits>(binade);
    return {mul_cancel(binade.significand, lookup<kEntries>(fit["reciprocals"_table], j), -1.0),
            binade.exponent + lookup<kEntries>(fit["logs"_table], j)};
  }
};

// Reduced range: |r| <= 0.172. No table.
//
// 1. a = 2^e m with m in [sqrt(1/2), sqrt(2)).
// 2. With r = (m - 1) / (m + 1), log2 a = e + 2 atanh(r) / log(2) = e + r q(r^2).
struct Log2QuotientKernel : BinaryLogarithmKernel {
  static constexpr Recipe kRecipe = {
      .tuning = Tuning::kThroughput, .shapes = {{.lowest_power = 1, .step = 2}}, .constants = {{"start", "sqrt(1/2)"}}};

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V a, auto fit) {
    const auto binade = binade_of(a, fit["start"_constant]);
    return {(binade.significand - 1.0) / (binade.significand + 1.0), binade.exponent};
  }
};

// The range and table of ExpKernel.
//
// 1. t = b log2 a.
// 2. Beyond +-160, 2^t has overflowed or underflowed in every 32-bit format. t is clamped there, at a value whose
//    power is near no boundary.
// 3. ExpKernel gives 2^t.
template <class Logarithm, int TableBits, Tuning T>
struct PowerKernel : ExpKernel<Base::kTwo, TableBits, T> {
  using Inner = Logarithm;
  using Exp2 = ExpKernel<Base::kTwo, TableBits, T>;
  static constexpr Recipe kRecipe = [] {
    Recipe recipe = Exp2::kRecipe;
    recipe.inner_hash = hash_of(Inner::kRecipe);
    return recipe;
  }();

  template <class V>
  static HALFULP_INLINE auto reduce(V a, V b, auto fit) {
    constexpr double kSaturated = 160.3;
    return Exp2::reduce(limited_to(HALFULP_PRODUCT(b, approximate_inner(a, fit)), kSaturated), fit);
  }
};

template <>
struct NarrowPath<pow_function> {
  using Kernels = KernelSet<PowerKernel<Log2TableKernel<8, Tuning::kThroughput>, 8, Tuning::kLatency>,
                            PowerKernel<Log2QuotientKernel, 0, Tuning::kThroughput>,
                            PowerKernel<Log2TableKernel<4, Tuning::kAvx512>, 4, Tuning::kAvx512>>;
  static constexpr Traits kTraits = {.arguments = 2,
                                     .has_poles = true,
                                     .underflows_anywhere = true,
                                     .positive_first = true,
                                     .takes_zero_second = true};

  // A negative base has a real power only for an integer, and an odd one keeps the sign.
  template <class V>
  static HALFULP_INLINE Folded<V> fold(V a, V b) {
    return {either(has_plus_sign(a), is_integer(b)), magnitude(a), sign_of_power(a, b)};
  }

  // C23 F.10.4.5. The Posit Standard has NaR for 0^0.
  template <bool Ieee, class V>
  static HALFULP_INLINE V edge(V a, V b, auto /*fit*/) {
    const V size = magnitude(a);
    const V grows = by_sign(b, by_size(a, kInfinity, 0.0), by_size(a, 0.0, kInfinity));
    const V finite_b = select(is_infinite(b), 2.0, b);
    const V limit = select(is_equal(size, 1.0), 1.0, with_sign_of(grows, sign_of_power(a, finite_b)));
    const V at_zero = Ieee ? splat<V>(1.0) : select(is_equal(a, 0.0), domain_error(a), 1.0);
    const auto no_real_power = without(both(is_ordinary(a), is_ordinary(b)), is_equal(a, 1.0));
    return select(is_equal(b, 0.0), at_zero, select(no_real_power, domain_error(a), limit));
  }

  template <class V>
  static HALFULP_INLINE MaskOf<V> ignores_nan(V a, V b) {
    return either(is_equal(a, 1.0), is_equal(b, 0.0));
  }

  // Let a = m 2^e with m odd, and 2^E <= c < 2^(E + 1). The power is within 2^(E - 35) of c, for any guard up to 2^15.
  //   - For an integer b > 0 the power is a multiple of 2^(e b). If that is at least 2^(E - 28), as the last bit of c
  //     is, the two cannot differ by so little.
  //   - For half an integer, the same holds of their squares, if both last bits are at least 2^(E - 15).
  //   - For m = 1 the power is 2^(e b).
  // Any other power near 1 is on the side that the sign of (a - 1) b says, however close, and a square root is on the
  // side that a - c^2 says.
  template <class V>
  static HALFULP_INLINE Known<V> known(V a, V b, V c) {
    const V spread = mul_add(-exponent_of(lowest_bit(a)), b, exponent_of(c));  // E - e b
    const V last_of_b = by_sign(b, 0.0, lowest_bit(b));
    const auto whole = both(is_less(0.5, last_of_b), is_less(spread, 28.5));
    const auto half = both(both(is_equal(last_of_b, 0.5), is_less(spread, 15.25)), is_less(c, 0x1p16 * lowest_bit(c)));
    const auto exact = either(either(whole, half), both(all_clear(as_bits(a), kFractionBits), is_equal(spread, 0.0)));
    const auto is_root = is_equal(b, 0.5);
    const V side = select(is_root, mul_cancel(-c, c, a), (a - 1.0) * b);
    const V beside = select(is_equal(side, 0.0), c, by_sign(side, just_short_of(c), just_beyond(c)));
    return {either(either(exact, is_root), is_equal(c, 1.0)), select(exact, c, beside)};
  }

 private:
  // For a finite b.
  template <class V>
  static HALFULP_INLINE V sign_of_power(V a, V b) {
    return select(is_equal(lowest_bit(b), 1.0), with_sign(1.0, a), 1.0);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
