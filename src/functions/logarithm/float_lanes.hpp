// log_b(x) in float lanes. Reduced range: |r| <= 0.0728. Tables: 8 reciprocals, and their logarithms as double-floats.
//
// 1. x = 2^e m, where m is within about 1/16 of 1 + j/8 for some j from 0 to 7.
// 2. The table's reciprocal c has 5 bits, which makes r = m c - 1 exact.
// 3. log_b x = (e log_b(2) - log_b(c)) + log(1 + r) / log(b). The high parts of the first two add up exactly, and to 0
//    beside 1.
// 4. log(1 + r) = r + r^2 q(r).
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "functions/float_lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <Base B>
struct QuickLog {
  static constexpr Recipe kRecipe = {.b = kBaseFormula<B>,
                                     .constants = {{"log_2", "round(2^16*log(2)/log(b))/2^16"},
                                                   {"log_2_rest", "log(2)/log(b) - log_2"},
                                                   {"slope", "round(2^23/log(b))/2^23"},
                                                   {"slope_rest", "1/log(b) - slope"}},
                                     .tables = {{"reciprocals", kQuickEntries, "round(32/(1 + x/8))/32"},
                                                {"logs", kQuickEntries, "round(2^16*log(1/reciprocals)/log(b))/2^16"},
                                                {"log_rests", kQuickEntries, "log(1/reciprocals)/log(b) - logs"}}};
  static constexpr binary64::Datum kSeries = binary64::series(
      B == Base::kE ? "log1p(x)" : (B == Base::kTwo ? "log1p(x)/log(2)" : "log1p(x)/log(10)"), 0.0728, 2, 1, 5);

  static HALFULP_INLINE Words excludes(Floats x) { return outside_range(x, 0x1p-126F, 0x1.fffffep127F); }

  static HALFULP_INLINE QuickEstimate estimate(Floats x, Words /*excluded*/, QuickNumbers<QuickLog> n) {
    // The cell of 1 ends where a logarithm is over half the next entry, which keeps their difference exact.
    constexpr auto kStart = same_bits<uint32_t>(249.0F / 256);
    const Words moved = as_bits(x) - kStart;
    const Words j = moved >> 20;
    const Floats e = HALFULP_CONVERT(as_signed(moved) >> 23, Floats);
    const Floats m = as_real((moved & Layout<float>::kFraction) + kStart);
    const Floats r = mul_add(m, n("reciprocals"_table, j), -1.0F);
    const Floats head = mul_add(e, n["log_2"_constant], n("logs"_table, j));
    Floats rest = n("log_rests"_table, j);
    if constexpr (B != Base::kTwo) rest = mul_add(e, n["log_2_rest"_constant], rest);
    if constexpr (B != Base::kE) rest = mul_add(r, n["slope_rest"_constant], rest);

    const Floats hi = B == Base::kE ? head + r : mul_add(r, n["slope"_constant], head);
    const Floats lost = B == Base::kE ? (head - hi) + r : mul_add(r, n["slope"_constant], head - hi);
    // The error is mostly that of the term in r^2, and so falls with it beside 1.
    const Floats square = r * r;
    return {hi, mul_add(square, n.series(r), rest + lost), mul_add(magnitude(hi), 0x1p-14F, square)};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
