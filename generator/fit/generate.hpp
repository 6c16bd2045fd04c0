// The whole method, from a problem to parameters that have passed on every input.
#pragma once

#include "fit/correction.hpp"
#include "fit/portable.hpp"
#include "fit/quick_stage.hpp"
#include "fit/survey.hpp"

namespace halfulp::gen {

// On a sample, and in ulps of a double.
struct Figures {
  Interval reduced_range = {detail::kInfinity, -detail::kInfinity};
  double largest_error = 0;
  // Of a function of two arguments: what no error reaches.
  std::optional<double> bound = std::nullopt;

  void add(double r, double error) {
    reduced_range = {std::min(reduced_range.low, r), std::max(reduced_range.high, r)};
    largest_error = std::max(largest_error, error);
  }
};

struct FittedKernel {
  Parameters parameters;
  std::vector<Example> hard_cases;
  Effort effort;
  Figures figures;
};

struct Generated {
  Survey survey;  // with spans that cover both of the next two
  detail::Spans call_spans;
  detail::Spans array_spans;
  std::vector<FittedKernel> kernels;  // in the problem's order
  // These two are the caller's to add.
  std::optional<FittedQuickStage> quick = std::nullopt;
  std::optional<PortableGuard> portable = std::nullopt;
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
