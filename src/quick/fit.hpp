// What the generator finds for a quick stage. Plain data only: every instruction set shares this type.
#pragma once

#include "kernels/fit.hpp"

namespace halfulp::detail {

inline constexpr int kQuickEntries = 8;

// The constants and tables are in the order of the stage's recipe, and each is rounded to a float.
struct QuickFit {
  alignas(32) float tables[kMaxTables][kQuickEntries] = {};
  float constants[8] = {};
  float series[8] = {};
  // The least multiple of an estimate's size at which the rounding test passes no wrong result.
  float margin = 0;
  uint64_t recipe = 0;
};

}  // namespace halfulp::detail
