// The linear program knows nothing of rounding errors, and where they decide, it can only be near. This tries
// coefficients around its solution on the real code, until the errors fall the right way.
#pragma once

#include "fit/pieces.hpp"

namespace halfulp::gen {

// For the targets of one piece. Returns whether it meets them all, and otherwise leaves the piece as it was.
bool search_neighbours(const Problem& problem, const KernelModel& kernel, const std::vector<Target>& targets,
                       const Unknowns& unknowns, const Basis& basis, size_t piece, Parameters& parameters);

}  // namespace halfulp::gen
