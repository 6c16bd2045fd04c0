// The shortcuts in a function's definition.
#pragma once

#include "proof/cells.hpp"

namespace halfulp::gen::proof {

// Proves the thresholds of `special` in this format. Also checks that the ball of `formula`, at each width, holds the
// result at both ends of every binade that `special` leaves, which is where its own shortcuts start. Throws LimitError.
void prove_definition(const std::string& function, const Format& format, Cells& cells);

}  // namespace halfulp::gen::proof
