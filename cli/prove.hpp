// What `prove` asks of the library that was built. The program without the library has nothing to compare.
#pragma once

#include "arguments.hpp"
#include "proof/prove.hpp"
#include "report.hpp"

namespace halfulp::cli {

// Throws LimitError if a binary64 function was built with a smaller bound than the proof gives.
void require_built_bounds(const Selected& function, const gen::binary64::Proof& proof);

// The bound of each kernel of a narrow function of two arguments. Throws LimitError if its guard does not cover that.
Json bound_built_kernels(const Selected& function, const Options& options);

}  // namespace halfulp::cli
