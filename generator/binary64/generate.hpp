// Everything that a binary64 function needs from the generator: its data, and the bound of each stage.
#pragma once

#include <string>
#include <vector>

#include "proof/prove.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen::binary64 {

struct Generated {
  Proof proof;
  size_t table_bytes = 0;
  // NAME_f64.hpp, NAME_f64_checks.hpp, and then a file for each table, which functions share.
  std::vector<OutputFile> files;
};

// For a listed function that is not joint. Throws LimitError if a proof about it fails.
Generated generate(const std::string& name, const Workers& workers);

// The lines of a function's file that say which code its bounds are for.
std::string traces_text(const std::string& name);

}  // namespace halfulp::gen::binary64
