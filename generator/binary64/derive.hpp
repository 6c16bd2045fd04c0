// The bound of a stage: the most that its error can be, as a multiple of its size.
#pragma once

#include "binary64/model.hpp"

namespace halfulp::gen::binary64 {

// Runs a stage in the current pass. Returns at least error / |size| over the case, or 0 if the stage takes none of it.
using StageModel = double (*)();

// What a case that breaks a limit gets, times its excess.
inline constexpr double kNoBound = 0x1p700;

struct Derived {
  double bound = 0;
  size_t cases = 0;
};

// Splits the case with the highest bound until that stops paying. Throws LimitError if there is no useful bound.
Derived derive_bound(StageModel stage, bool with_fused_operations = true);

// The rounding test also rounds lo + bound size, by less than 2^-52 of each.
inline double bound_for(const kernel::Estimate<Lane>& estimate, LaneCondition rejected = {}) {
  if (Pass::current().is_impossible || !rejected.may_be_clear) return 0;
  if (Pass::current().excess > 0) return Pass::current().excess * kNoBound;
  const auto& [hi, lo] = estimate.value;
  if (!hi.is_bounded() || !lo.is_bounded()) return HUGE_VAL;
  const double error = hi.error + lo.error + lo.most() * 0x1p-52;
  return error == 0 ? 0 : error / estimate.size.least() * (1 + 0x1p-50);
}

}  // namespace halfulp::gen::binary64
