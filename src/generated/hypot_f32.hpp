// halfulp generate hypot --format f32 --out src/generated
// Generated, with error bounds that were derived from the kernels' code, for every mode. Do not edit.
//
// The kernels. Errors and guards are in ulps of a double.
// common: no polynomial, 0 table entries.
//   Largest error seen 2, bound 5, guard 8.
#pragma once

#include "arithmetic/narrow/fit.hpp"

namespace halfulp::detail::generated::hypot_f32 {

// The common kernel, with b = 1 and n = 1.
inline constexpr Fit kCommonFit = {
    .guard = 8,
    .precise = true,
};

// For hardware without fused operations, and for a mode that is an argument.
inline constexpr Fit kPortableFit = with_guard(kCommonFit, 8);

struct Function {
  static constexpr int kVersion = 3;
  static constexpr uint32_t kRecipes[] = {0x038f3559, 0x038f3559, 0x038f3559};
  static constexpr FunctionData kData = {{}, {}, &kCommonFit, &kCommonFit, &kCommonFit, &kPortableFit};
};

}  // namespace halfulp::detail::generated::hypot_f32
