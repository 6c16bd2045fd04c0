// The whole method, from a problem to parameters that have passed on every input.
#pragma once

#include "fit/correction.hpp"
#include "fit/survey.hpp"

namespace halfulp::gen {

struct FittedKernel {
  Parameters parameters;
  std::vector<Example> hard_cases;
  Effort effort;
};

struct Generated {
  Survey survey;
  std::vector<FittedKernel> kernels;  // in the problem's order
  int checks = 0;
  double survey_seconds = 0;
  double fit_seconds = 0;
  double check_seconds = 0;
};

// Throws LimitError if nothing within the limits passes. The result does not depend on the workers or the CPU.
Generated generate(const Problem& problem, const Workers& workers);
// The same, from a survey that was made with the same reference, edge rule and reach.
Generated generate(const Problem& problem, const Survey& survey, const Workers& workers);

}  // namespace halfulp::gen
