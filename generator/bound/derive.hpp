// Derives a bound on a two-argument kernel's error, for all finite non-zero arguments of the 32-bit formats, in every
// rounding mode, by running its own code on the model's lanes.
#pragma once

#include "bound/model_code.hpp"
#include "reference/binary_primitives.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen {

// In ulps of the double result, wherever the exact result is within the range of a format. Beyond it, the kernel's is
// beyond it too. The bound is infinite if it would pass `limit`. Throws LimitError if the model cannot follow the code.
double derive_bound(const BinaryPrimitive& function, const ModelCode& code, const detail::Fit& fit, double limit,
                    const Workers& workers);

}  // namespace halfulp::gen
