// What the head of a generated file says of each kernel.
#pragma once

#include "fit/generate.hpp"

namespace halfulp::gen {

// From a spread of the inputs that the edge rule leaves to the kernels. In the order of the problem's kernels.
std::vector<Figures> measure_figures(const Problem& problem, const Generated& generated, const Workers& workers);

}  // namespace halfulp::gen
