// The proofs of all that a binary64 path gives without an estimate.
#pragma once

#include "binary64/traced_stage.hpp"
#include "proof/cells.hpp"

namespace halfulp::gen::binary64 {

// Of a stage that rounds by itself: its results, in the caller's mode and in a given one. Of one that estimates: its
// clamping, and the signs of its zeros. Throws LimitError.
void prove_thresholds(const TracedStage& stage, proof::Cells& cells);

// That for finite arguments of a larger size, the sign alone decides the result.
void prove_constant_beyond(double size, proof::Cells& cells);

}  // namespace halfulp::gen::binary64
