// Any smooth function of a ball, from Taylor models of the cells that its values fall in.
#pragma once

#include "batch/formula_loops.hpp"
#include "formula/formula.hpp"

namespace halfulp::gen {

// Replaces each lane u by outer(u). Each thread keeps the models of the last few functions.
void apply_by_cells(const Formula& outer, BallColumn& column, size_t count);

}  // namespace halfulp::gen
