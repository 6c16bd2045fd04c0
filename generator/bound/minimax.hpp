// A kernel's polynomial with the least relative error on a grid.
#pragma once

#include "fit/generate.hpp"

namespace halfulp::gen {

// The lowest degree whose error on the examples is at most `allowed`, in units of 2^-53 of the result. `start` has the
// constants and tables. Throws LimitError if the limits allow none.
Parameters fit_minimax(const KernelModel& kernel, const Limits& limits, Parameters start,
                       const std::vector<Example>& examples, double allowed);

}  // namespace halfulp::gen
