// The searches that cover all the arguments of a stage with cases. Its bound is the most that its error can be, as a
// multiple of its size.
#pragma once

#include "binary64/traced_stage.hpp"

namespace halfulp::gen::binary64 {

struct Derived {
  double bound = 0;
  size_t cases = 0;
};

// Splits the case with the highest bound until that stops paying. Throws LimitError if there is no useful bound.
Derived derive_bound(const TracedStage& stage);

// Splits the cases until each is seen to stay within range, which the bound takes for granted. Throws LimitError.
void prove_range(const TracedStage& stage);

}  // namespace halfulp::gen::binary64
