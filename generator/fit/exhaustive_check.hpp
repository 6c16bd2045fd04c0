// Runs the kernels on every input that they serve, in every mode. This, not the solver, is what makes a fit sound.
#pragma once

#include "fit/survey.hpp"

namespace halfulp::gen {

struct Verdict {
  // Inputs that no guard within the limits would catch.
  std::vector<Example> counterexamples;
  // Inputs that the kernel alone rounds wrongly in some mode, in ascending order. The second look decides them.
  std::vector<Example> hard_cases;
  bool passed = false;
};

// Sets the guard and the second look of each fit that passes. A null fit is skipped. Listed hard cases use up
// `list_room`. Throws LimitError if a `known` rule or the precise evaluation gives a wrong result.
std::vector<Verdict> check_exhaustively(const Problem& problem, const Survey& survey,
                                        const std::vector<Parameters*>& fits, size_t& list_room,
                                        const Workers& workers);

}  // namespace halfulp::gen
