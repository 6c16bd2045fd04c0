// The range reductions and output compensations of the paper's appendix, as kernels for the generator.
#pragma once

#include "kernels/hyperbolic.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::paper {

// x rounded toward zero, for |x| < 2^31.
HALFULP_INLINE Multiple<double> whole_part(double x) {
  const auto whole = static_cast<int64_t>(x);
  return {static_cast<double>(whole), static_cast<uint64_t>(whole)};
}
HALFULP_INLINE Multiple<Vector> whole_part(Vector x) {
  using Integers = int32_t __attribute__((vector_size(sizeof(Vector) / 2)));
  const auto whole = __builtin_convertvector(x, Integers);
  return {__builtin_convertvector(whole, Vector), __builtin_convertvector(whole, VectorBits)};
}

// The order in which a logarithm adds p = log_b(1 + r), log_b(F) and n log_b(2).
enum class LogSum {
  kExponentLast,   // (p + log F) + n log 2
  kExponentSplit,  // ((p + n low) + log F) + n high, where high + low = log 2
  kTableLast,      // (p + n log 2) + log F
};

// x = 2^n (F + f), where F is the first eight bits of the significand, and r = f / F is in [0, 1/128).
template <Base B, LogSum Sum>
struct LogReduction {
  static constexpr int kTableBits = 7;
  static constexpr int kEntries = 1 << kTableBits;
  static constexpr Recipe kRecipe = {
      .tuning = Tuning::kThroughput,
      .b = kBaseFormula<B>,
      .n = kEntries,
      .shapes = {{.lowest_power = 1, .step = 1}},
      .constants = {{"high", "log(2)/log(b)"}, {"low", "log(2)/log(b) - high"}},
      .tables = {{"reciprocals", kEntries, "1/(1+x/n)"}, {"logs", kEntries, "log(1+x/n)/log(b)"}}};

  template <class V>
  struct Reduced {
    V r;
    V exponent;
    V log_of_point;
    double high;
    double low;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    constexpr int kLowBits = 52 - kTableBits;
    const V m = significand_of(x);
    const V f = m - keep_bits(m, ~uint64_t{0} << kLowBits);
    const Bits<V> j = as_bits(x) >> kLowBits;
    return {f * lookup<kEntries>(fit["reciprocals"_table], j), exponent_of(x), lookup<kEntries>(fit["logs"_table], j),
            fit["high"_constant], fit["low"_constant]};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& at, V q) {
    if constexpr (Sum == LogSum::kExponentLast) {
      return mul_add(at.exponent, at.high, mul_add(at.r, q, at.log_of_point));
    } else if constexpr (Sum == LogSum::kExponentSplit) {
      return mul_add(at.exponent, at.high, mul_add(at.r, q, at.exponent * at.low) + at.log_of_point);
    } else {
      return mul_add(at.r, q, at.exponent * at.high) + at.log_of_point;
    }
  }
};

// x = (n + j / 2^TableBits) log_b(2) + r, where r has the sign of x. b^x = 2^n 2^(j / 2^TableBits) q(r).
template <Base B, int TableBits>
struct ExpReduction {
  static constexpr int kEntries = 1 << TableBits;
  static constexpr Recipe kRecipe = {.tuning = Tuning::kThroughput,
                                     .b = kBaseFormula<B>,
                                     .n = kEntries,
                                     .shapes = {{.lowest_power = 0, .step = 1}},
                                     .constants = {{"steps_per_unit", "n*log2(b)"}, {"step", "1/(n*log2(b))"}},
                                     .tables = {{"powers", kEntries, "2^(x/n)"}}};

  template <class V>
  struct Reduced {
    V r;
    V power;
  };

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const auto steps = whole_part(x * fit["steps_per_unit"_constant]);
    return {mul_add(steps.value, -fit["step"_constant], x),
            scale_by(lookup<kEntries>(fit["powers"_table], steps.count), steps.count >> TableBits)};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& at, V q) {
    return at.power * q;
  }
};

// Unlike in the shipped kernels, the even polynomial's constant term is fitted too.
struct OddAndEven : AdditionTheorem {
  static constexpr Recipe with_shapes(Recipe recipe) {
    recipe.tuning = Tuning::kThroughput;
    recipe.shapes[0] = {.lowest_power = 1, .step = 2};
    recipe.shapes[1] = {.lowest_power = 0, .step = 2};
    return recipe;
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& at, V odd, V even) {
    return mul_add(at.slope * at.r, odd, at.value * even);
  }
};

// |x| = K + J + r, with K = k log(2), J = j log(2) / 64 and r in [0, log(2) / 64).
template <bool Sine>
struct HyperbolicReduction : OddAndEven {
  static constexpr int kTableBits = 6;
  static constexpr int kEntries = 1 << kTableBits;
  static constexpr int kOctaves = 130;  // binary32 overflows below 130 log(2), and posit32 saturates sooner
  static constexpr Recipe kRecipe = with_shapes({.n = kEntries,
                                                 .constants = {{"steps_per_unit", "n/log(2)"}, {"step", "log(2)/n"}},
                                                 .tables = {{"sinh_k", kOctaves, "(2^x - 2^(-x))/2"},
                                                            {"cosh_k", kOctaves, "(2^x + 2^(-x))/2"},
                                                            {"sinh_j", kEntries, "sinh(x*log(2)/n)"},
                                                            {"cosh_j", kEntries, "cosh(x*log(2)/n)"}}});

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const auto steps = whole_part(magnitude(x) * fit["steps_per_unit"_constant]);
    const V r = mul_add(steps.value, -fit["step"_constant], magnitude(x));
    const V sinh_k = gather(fit["sinh_k"_table], steps.count >> kTableBits);
    const V cosh_k = gather(fit["cosh_k"_table], steps.count >> kTableBits);
    const V sinh_j = lookup<kEntries>(fit["sinh_j"_table], steps.count);
    const V cosh_j = lookup<kEntries>(fit["cosh_j"_table], steps.count);
    const V sinh = mul_add(sinh_k, cosh_j, cosh_k * sinh_j);
    const V cosh = mul_add(cosh_k, cosh_j, sinh_k * sinh_j);
    if constexpr (Sine) {
      return {r, with_sign_of(sinh, x), with_sign_of(cosh, x)};
    } else {
      return {r, cosh, sinh};
    }
  }
};

// |x| = k + l, and l is mirrored into [0, 1/2]. That is n/512 + r for sinpi, and n/512 - r for cospi, so that the two
// terms of the compensation never cancel.
template <bool Sine>
struct HalfTurnReduction : OddAndEven {
  static constexpr int kSteps = 512;
  static constexpr int kQuarterTurn = kSteps / 2;
  static constexpr Recipe kRecipe =
      with_shapes({.n = kSteps,
                   .tables = {{"sines", kQuarterTurn + 1, "sinpi(x/n)"}, {"cosines", kQuarterTurn + 1, "cospi(x/n)"}}});

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    constexpr double kStepSize = 1.0 / kSteps;
    const auto k = whole_part(magnitude(x));
    const V l = magnitude(x) - k.value;
    const V mirrored = where_less(l, 0.5, l, 1.0 - l);
    if constexpr (Sine) {
      const auto n = whole_part(mirrored * double{kSteps});
      const V sign = negate_if_odd(with_sign(1.0, x), k.count);
      return {mul_add(n.value, -kStepSize, mirrored), sign * gather(fit["sines"_table], n.count),
              sign * gather(fit["cosines"_table], n.count)};
    } else {
      // Rounded up, except in the first step, where r is the angle itself and the slope is 0.
      const V above = double{kQuarterTurn} - whole_part((0.5 - mirrored) * double{kSteps}).value;
      const auto n = whole_part(where_less(mirrored, kStepSize, 0.0, above));
      const V sign = negate_if_odd(with_sign(1.0, 0.5 - l), k.count);
      return {magnitude(mul_add(n.value, kStepSize, -mirrored)), sign * gather(fit["cosines"_table], n.count),
              sign * gather(fit["sines"_table], n.count)};
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::paper
