// log_b(x) and log_b(1 + x). Each file generated/NAME_FORMAT.hpp starts with the degrees and errors that were found.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/logarithm/definition.hpp"
#include "functions/logarithm/float_lanes.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Reduced range: |r| <= 1 / 2n, for n intervals. Tables: n + 1 reciprocals and logarithms.
//
// 1. The argument is 2^e m with m in [1, 2], and F = 1 + j/n is the table point nearest to m.
// 2. With r = m/F - 1, log_b = e log_b(2) + log_b(F) + log_b(1 + r), and the last term is a polynomial.
// 3. Both ends are table points, so beside 1 the first two terms add up to exactly 0.
template <Base B, bool PlusOne, Tuning T, int Intervals = (T == Tuning::kAvx512 ? 15 : 128)>
struct LogTableKernel {
  // For latency the linear term is added beside the polynomial, not within it.
  static constexpr bool kLinearApart = T == Tuning::kLatency;
  static constexpr Recipe kRecipe = {
      .tuning = T,
      .b = kBaseFormula<B>,
      .n = Intervals,
      .shapes = {{.lowest_power = kLinearApart ? 2 : 1, .step = 1}},
      .constants = {{"log_2", "log(2)/log(b)"}, {"slope", "1/log(b)"}},
      .tables = {{"reciprocals", Intervals + 1, "1/(1+x/n)"}, {"logs", Intervals + 1, "log(1/reciprocals)/log(b)"}},
      .takes_unpacked = !PlusOne};

  template <class V>
  struct Reduced {
    V r;
    V head;
  };

  // j, from the 32 bits after the point of m.
  template <class Index>
  static HALFULP_INLINE Index nearest_point(Index fraction) {
    constexpr int kShift = 32 - builtin::trailing_zeros(uint32_t{Intervals});
    return (fraction + (uint64_t{1} << (kShift - 1))) >> kShift;
  }

  template <class V>
  static HALFULP_INLINE V entry(const double* table, V argument) {
    if constexpr (T == Tuning::kAvx512) {
      // 15 m lies in [15, 30], so its nearest integer plus one is j modulo 16.
      return lookup<16>(table, as_bits(shifted_to_nearest<0>(significand_of(argument), splat<V>(15.0), 1.0)));
    } else {
      return gather(table, nearest_point(as_bits(argument) << 12 >> 32));
    }
  }

  template <class V>
  static HALFULP_INLINE Reduced<V> with_head(V r, V exponent, V log_of_point, auto fit) {
    const V head = mul_add(exponent, fit["log_2"_constant], log_of_point);
    return {r, kLinearApart ? mul_add(r, fit["slope"_constant], head) : head};
  }

  // s = 2^-e / F, so that r = argument s - 1.
  template <class V>
  static HALFULP_INLINE V scale_for(V argument, auto fit) {
    return as_real(as_bits(entry(fit["reciprocals"_table], argument)) + kOneBits -
                   (as_bits(argument) & ~kFractionBits));
  }

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V r, V argument, auto fit) {
    return with_head(r, exponent_of(argument), entry(fit["logs"_table], argument), fit);
  }

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    if constexpr (PlusOne) {
      // r = x s + (s - 1) keeps every bit of a small x.
      const V s = scale_for(x + 1.0, fit);
      return reduced(mul_add(x, s, s - 1.0), x + 1.0, fit);
    } else {
      return reduced(mul_add(significand_of(x), entry(fit["reciprocals"_table], x), -1.0), x, fit);
    }
  }

  // The same, for scalar code that has not put the argument together as a double.
  static HALFULP_INLINE Reduced<double> reduce(Unpacked x, auto fit) requires(!PlusOne) {
    const uint64_t j = nearest_point(uint64_t{x.fraction});
    const double m = as_real(uint64_t{x.fraction} << 20 | kOneBits);
    return with_head<double>(mul_add(m, fit["reciprocals"_table][j], -1.0), x.exponent, fit["logs"_table][j], fit);
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(kLinearApart ? reduced.r * reduced.r : reduced.r, q, reduced.head);
  }
};

// Reduced range: |r| <= 3 - 2 sqrt(2) = 0.172. No table.
//
// 1. s = 2^e is the power of two nearest to the argument u.
// 2. With r = (u - s) / (u + s), u/s = (1 + r) / (1 - r).
// 3. So log u = e log(2) + 2 atanh(r), and the last term is an odd polynomial.
struct LogByQuotient {
  template <class V>
  struct Reduced {
    V r;
    V head;
  };

  static constexpr Recipe recipe(Tuning tuning, const char* base) {
    return {.tuning = tuning,
            .b = base,
            .shapes = {{.lowest_power = 1, .step = 2}},
            .constants = {{"log_2", "log(2)/log(b)"}, {"root_2", "sqrt(2)"}}};
  }

  template <class V>
  static HALFULP_INLINE V nearest_power(V u, auto fit) {
    return as_real((as_bits(u) + (as_bits(2.0) - as_bits(fit["root_2"_constant]))) & ~kFractionBits);
  }

  template <class V>
  static HALFULP_INLINE Reduced<V> reduced(V numerator, V denominator, V power, auto fit) {
    return {numerator / denominator, exponent_of(power) * fit["log_2"_constant]};
  }

  // For u = 1 + x. Adding x last keeps all its bits when s = 1.
  template <class V>
  static HALFULP_INLINE Reduced<V> reduce_one_plus(V x, auto fit) {
    const V s = nearest_power(x + 1.0, fit);
    return reduced(x + (1.0 - s), x + (1.0 + s), s, fit);
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& reduced, V q) {
    return mul_add(reduced.r, q, reduced.head);
  }
};

template <Base B, bool PlusOne>
struct LogQuotientKernel : LogByQuotient {
  static constexpr Recipe kRecipe = recipe(Tuning::kThroughput, kBaseFormula<B>);

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    if constexpr (PlusOne) {
      return reduce_one_plus(x, fit);
    } else {
      const V s = nearest_power(x, fit);
      return reduced(x - s, x + s, s, fit);
    }
  }
};

template <Base B, bool PlusOne>
struct NarrowPath<Logarithm<B, PlusOne>> {
  using Kernels = KernelSet<LogTableKernel<B, PlusOne, Tuning::kLatency>, LogQuotientKernel<B, PlusOne>,
                            LogTableKernel<B, PlusOne, Tuning::kAvx512>>;
  using Quick = std::conditional_t<PlusOne, void, QuickLog<B>>;
  static constexpr Traits kTraits = {.has_poles = true};

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    constexpr double kPole = PlusOne ? -1 : 0;
    const V far = select(is_less(x, kPole), domain_error(x), select(is_equal(x, kPole), -kInfinity, kInfinity));
    return PlusOne ? by_size(x, keeping_zero(x, by_sign(x, just_beyond(x), just_short_of(x))), far) : far;
  }

  // log 1 = +0 and log2 2^e = e; log2(1 + 2^e) lies closer to a large e than any evaluation resolves.
  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    if constexpr (PlusOne && B != Base::kTwo) return nothing_known(x);
    const auto is_power = all_clear(as_bits(x), kFractionBits);
    if constexpr (PlusOne) {
      return {both(is_power, is_less(0x1p53, x)), just_beyond(exponent_of(magnitude(x)))};
    } else {
      const auto is_one = is_equal(x, 1.0);
      return {B == Base::kTwo ? is_power : is_one, select(is_one, 0.0, exponent_of(x))};
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
