// Everything that a binary64 function needs from the generator: its data, and the bound of each stage.
#pragma once

#include <string>
#include <vector>

#include "support/files.hpp"
#include "support/parallel.hpp"

namespace halfulp::gen::binary64 {

struct StageFigures {
  double bound = 0;  // 0 for a stage that rounds by itself
  size_t cases = 0;
  double unfused_bound = 0;
};

struct Generated {
  std::vector<StageFigures> stages;
  size_t table_bytes = 0;
  // NAME_f64.hpp, NAME_f64_checks.hpp, and then a file for each table, which functions share.
  std::vector<OutputFile> files;
};

// For a listed function that is not joint. Throws LimitError if a stage has no useful bound.
Generated generate(const std::string& name, const Workers& workers);

// The lines of a function's file that say which code its bounds are for.
std::string traces_text(const std::string& name);

}  // namespace halfulp::gen::binary64
