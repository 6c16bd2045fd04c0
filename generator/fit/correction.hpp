// Corrects a first approximation by linear programming, until its real evaluation meets every target.
#pragma once

#include "fit/targets.hpp"

namespace halfulp::gen {

struct Effort {
  size_t constraints = 0;  // of the last attempt, after intersection
  size_t largest_sample = 0;
  int lp_rounds = 0;
};

struct Correction {
  bool succeeded = false;
  // Why not, and the inputs whose constraints cannot all hold.
  std::string cause = {};
  std::vector<double> conflicting_inputs = {};
};

// On success, every target is rounded correctly or is within the limits' guard of that, and the latter are few enough
// to be listed if there is no precise evaluation. `explain` confirms a conflict in exact arithmetic.
Correction correct(const Problem& problem, const KernelModel& kernel, std::vector<Target> targets,
                   const std::vector<Target>& anchors, bool explain, Parameters& parameters, Effort& effort);

}  // namespace halfulp::gen
