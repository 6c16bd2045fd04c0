// 1 / sqrt(x) in float lanes. For y near it and h = 1 - x y^2, it is y (1 + h/2 + ...).
#pragma once

#include "functions/float_lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

struct QuickReciprocalRoot {
  static constexpr Recipe kRecipe = {};
  static constexpr binary64::Datum kSeries = binary64::series("1/sqrt(1 - x)", 0x1p-20, 1, 1, 1);

  // 1 / x is normal.
  static HALFULP_INLINE_ON_CPU Words excludes(Floats x) { return outside_range(x, 0x1p-126F, 0x1p126F); }

  static HALFULP_INLINE_ON_CPU QuickEstimate estimate(Floats input, Words excluded,
                                                      QuickNumbers<QuickReciprocalRoot> n) {
    const Floats x = as_signed(excluded) < 0 ? broadcast(1.0F) : input;
    const Floats y = HALFULP_PRODUCT(square_root(x), 1.0F / x);  // the two slow operations start at once
    const Floats root = x * y;
    const Floats h = mul_add(mul_add(-x, y, root), y, mul_add(-root, y, 1.0F));
    return {y, y * n.series(h) * h, y};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
