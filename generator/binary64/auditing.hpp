// Measures how wrong any implementation of a binary64 function is on some inputs.
#pragma once

#include "binary64/cases.hpp"
#include "verify/audit.hpp"

namespace halfulp::gen::binary64 {

struct Audit {
  Errors total;  // its worst_input is unused
  std::optional<Input> worst_input;
};

// `function` is called in the mode. Any NaN matches any NaN.
Audit audit(const Oracle& oracle, const Selection& selection, const ForeignFunction& function, Mode mode, Shard shard,
            const Workers& workers);

}  // namespace halfulp::gen::binary64
