// b^x in float lanes. Reduced range: |r| <= 0.0437. Tables: 8 powers and their drifts.
//
// 1. x = k step + left, where step = log_b(2) / 8 is short, so that left is exact.
// 2. The table has a short T near 2^(k/8 mod 1), and the drift log(2^(k/8 mod 1) / T).
// 3. So b^x = 2^floor(k/8) T e^r, with r = left slope + rest. The slope is a short log(b), and the rest gathers what
//    the three short numbers leave out.
// 4. e^r = 1 + r + r^2 q(r). T slope is exact, and so T + T slope left splits exactly into a double-float.
//
// So that nothing underflows for a tiny x, T is kept four times too large, each drift is 2^-60 too large, and `left` is
// 2^-100 too large where its product with the slope may be inexact.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/float_lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <Base B>
struct QuickExp {
  static constexpr Recipe kRecipe = {.b = kBaseFormula<B>,
                                     .constants = {{"scale", "8*log2(b)"},
                                                   {"step", "round(2^27/scale)/2^27"},
                                                   {"slope", "round(2^10*log(b))/2^10"},
                                                   {"slope_rest", "log(b) - slope"},
                                                   {"step_rest", "step*log(b) - log(2)/8"}},
                                     .tables = {{"powers", kQuickEntries, "round(2^(11 + x/8))/2^9"},
                                                {"drifts", kQuickEntries, "log(2^(2 + x/8)/powers) + 2^-60"}}};
  static constexpr binary64::Datum kSeries = binary64::series("exp(x)", 0.0437, 2, 1, 4);
  // The result is normal.
  static constexpr float kMost = B == Base::kE ? 87.25F : (B == Base::kTwo ? 125.875F : 37.875F);

  static HALFULP_INLINE Words excludes(Floats x) {
    return Words(as_signed(as_bits(magnitude(x))) > same_bits<int32_t>(kMost));
  }

  static HALFULP_INLINE QuickEstimate estimate(Floats input, Words excluded, QuickNumbers<QuickExp> n) {
    constexpr float kShifter = 0x1.8p23F - 16;  // two binades less
    const Floats x = as_real(as_bits(input) & ~excluded);
    const Floats shifted = mul_add(x, n["scale"_constant], kShifter);
    const Floats k = shifted - kShifter;
    const Floats left = mul_add(-k, n["step"_constant], x);
    Floats rest = n("drifts"_table, as_bits(shifted));
    if constexpr (B != Base::kTwo) rest = mul_add(k, n["step_rest"_constant], rest);
    if constexpr (B != Base::kE) rest = mul_add(left, n["slope_rest"_constant], rest);
    const Floats r = B == Base::kE ? left + rest : mul_add(left, n["slope"_constant], rest);

    const Floats power = n("powers"_table, as_bits(shifted));
    const Floats slope = B == Base::kE ? power : power * n["slope"_constant];
    const Floats hi = mul_add(slope, left, power);
    const Floats lost = mul_add(slope, B == Base::kE ? left : left + 0x1p-100F, power - hi);
    return {hi, mul_add(power, mul_add(r * n.series(r), r, rest), lost), power, as_bits(shifted) >> 3 << 23};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
