#include "fit/generate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "fit/exhaustive_check.hpp"
#include "fit/figures.hpp"
#include "fit/search.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// Counterexamples that keep coming mean that the shape is only just too poor.
constexpr int kChecksPerShape = 3;
constexpr int kMostChecks = 15;

}  // namespace

Generated generate(const Problem& problem, const Workers& workers) {
  const Stopwatch clock;
  const Survey found = survey(problem, workers);
  const double seconds = clock.seconds();
  Generated result = generate(problem, found, workers);
  result.survey_seconds = seconds;
  return result;
}

Generated generate(const Problem& problem, const Survey& survey, const Workers& workers) {
  const Stopwatch clock;
  const size_t count = problem.kernels.size();
  Generated result = {survey, problem.least_in_calls, problem.least_in_arrays, std::vector<FittedKernel>(count)};
  for (detail::Spans* spans : {&result.call_spans, &result.array_spans}) {
    include(spans->positive, survey.positive);
    include(spans->negative, survey.negative);
    include(result.survey.positive, spans->positive);
    include(result.survey.negative, spans->negative);
  }
  size_t list_room = problem.limits.listed_hard_cases;
  std::deque<Search> searches;
  std::vector<Parameters*> unproven;
  for (size_t k = 0; k < count; ++k) {
    searches.emplace_back(problem, problem.kernels[k], survey, workers);
    unproven.push_back(&result.kernels[k].parameters);
  }
  while (std::ranges::any_of(unproven, [](const Parameters* fit) { return fit != nullptr; })) {
    if (result.checks++ == kMostChecks) {
      throw LimitError(
          fmt::format("{}: counterexamples remain after {} checks of every input. The range reduction "
                      "probably loses too much accuracy",
                      problem.name, kMostChecks));
    }
    for (size_t k = 0; k < count; ++k) {
      if (unproven[k] != nullptr) *unproven[k] = searches[k].find();
    }
    const Stopwatch check_clock;
    const std::vector<Verdict> verdicts = check_exhaustively(problem, result.survey, unproven, list_room, workers);
    result.check_seconds += check_clock.seconds();
    for (size_t k = 0; k < count; ++k) {
      if (unproven[k] == nullptr) continue;
      if (verdicts[k].passed) {
        result.kernels[k].hard_cases = verdicts[k].hard_cases;
        result.kernels[k].effort = searches[k].effort();
        unproven[k] = nullptr;
        continue;
      }
      searches[k].add_counterexamples(verdicts[k].counterexamples);
      if (!problem.precisely) searches[k].add_counterexamples(verdicts[k].hard_cases);
      if (result.checks % kChecksPerShape == 0) searches[k].reject_shape();
    }
  }
  const std::vector<Figures> figures = measure_figures(problem, result, workers);
  for (size_t k = 0; k < count; ++k) result.kernels[k].figures = figures[k];
  result.fit_seconds = clock.seconds() - result.check_seconds;
  return result;
}

}  // namespace halfulp::gen
