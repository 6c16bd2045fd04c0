// The proof that, in exact arithmetic, a stage's formula is its function.
#pragma once

#include <set>

#include "binary64/traced_stage.hpp"

namespace halfulp::gen::binary64 {

// Returns the theorems that it used. Throws LimitError unless (hi + lo) 2^scaling is a form of the function, for each
// sign of the arguments and on each way through the stage's conditions that is not rejected.
std::set<std::string> prove_identity(const std::string& function, const TracedStage& stage);

}  // namespace halfulp::gen::binary64
