// The hints that intervals cannot check. The model and the identity check the others.
#pragma once

#include <gmpxx.h>

#include "binary64/traced_stage.hpp"

namespace halfulp::gen::binary64 {

// Throws LimitError unless each exact remainder, and each negligible term, is as small as the stage says.
void check_hints(const TracedStage& stage);

// B(2n) / (2n (2n - 1)), the coefficient of x^(1 - 2n) in Stirling's series, and a double that is no less in size.
mpq_class stirling_coefficient(int n);
double stirling_coefficient_bound(int n);

}  // namespace halfulp::gen::binary64
