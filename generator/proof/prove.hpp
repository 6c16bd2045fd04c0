// All that is proved about a binary64 function. docs/binary64.md describes it.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "support/parallel.hpp"

namespace halfulp::gen::binary64 {

struct ProvedStage {
  std::string name;
  std::string range;
  double bound = 0;  // 0 for a stage that rounds by itself
  double unfused_bound = 0;
  size_t cases = 0;
  std::set<std::string> theorems = {};
  std::set<std::string> reductions = {};
};

struct Proof {
  std::vector<ProvedStage> stages;
  // In which a rule without an estimate was shown to be right.
  size_t cells = 0;
};

// For a listed function that is not joint. Throws LimitError, with the name of the stage, where a proof fails.
Proof prove(const std::string& function, const Workers& workers);

// That a joint function's own code gives the estimates of its parts' first stages, whose bounds it uses.
void prove_joint(const std::string& function, const std::vector<std::string>& parts);

}  // namespace halfulp::gen::binary64
