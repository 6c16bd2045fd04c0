// Runs a composed function's definition. Its code is compiled once for each family, as that of any other function is.
#pragma once

#include "functions/composed.hpp"

namespace halfulp::detail {

// x has the arguments and y gets the results. Those round as the true ones do to nearest, or else in every mode.
template <class F>
HALFULP_ANYWHERE void evaluate_composed(Resolution resolution, bool to_nearest, const Number* x, Number* y);

}  // namespace halfulp::detail
