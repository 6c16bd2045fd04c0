// The numbers of a quick stage (src/functions/float_lanes.hpp), and its margin, from a sweep of all inputs.
#pragma once

#include "batch/batch.hpp"
#include "oracle/oracle.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen {

struct FittedQuickStage {
  const QuickCode* code;
  detail::QuickFit fit;
};

// With a margin of 0.
detail::QuickFit quick_numbers(const QuickCode& code);
// The least margin of three bits at which no input of a task of the oracle is settled wrongly, if that is more than the
// given one. Throws LimitError if the stage is so far off that it then settles none.
float least_margin(const QuickCode& code, const detail::QuickFit& numbers, const Oracle& oracle, size_t task);
FittedQuickStage fit_quick_stage(const QuickCode& code, const Reference& reference, const Workers& workers);

}  // namespace halfulp::gen
