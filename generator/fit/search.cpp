#include "fit/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// Above this rung, further terms only make up for rounding errors. Pieces do that better, so they are tried first.
constexpr double kNoiseUlps = 0.6;
constexpr int kMostSpareTerms = 12;

}  // namespace

Search::Search(const Problem& problem, const KernelModel& kernel, const Survey& survey, const Workers& workers)
    : problem_(problem),
      kernel_(kernel),
      survey_(survey),
      workers_(workers),
      split_bits_(problem.limits.min_split_bits) {
  add_targets(problem, survey.near_boundary, false, hard_);
  draw_anchors();
  if (anchors_.empty()) throw LimitError(problem.name + ": the special cases leave no input to fit a polynomial to");
  for (size_t i = 0; i < anchors_.size(); i += anchors_.size() / 4096 + 1) few_anchors_.push_back(anchors_[i]);

  for (int k = 0; k < kernel.polynomials(); ++k) {
    if (const int least = kernel.recipe.shapes[k].lowest_power; least > problem.limits.highest_degree()) {
      throw LimitError(
          fmt::format("{}: no polynomial exists, because the {} kernel has no term below degree {}. Raise "
                      "--degree",
                      problem.name, kernel.name, least));
    }
  }
  ladder_.push_back(simplest_approximation(kernel, problem.limits, few_anchors_));
  widen_range(anchors_);
  widen_range(hard_);
}

void Search::widen_range(const std::vector<Target>& targets) {
  if (targets.empty()) return;
  const Trace trace(kernel_, ladder_[0].parameters, targets, check::kNearest);
  for (size_t i = 0; i < targets.size(); ++i) {
    const double r = trace.arguments(i)[0];
    if (trace.weights(i) != Pair{})
      reduced_range_ = {std::min(reduced_range_.low, r), std::max(reduced_range_.high, r)};
  }
}

void Search::draw_anchors() {
  // The pieces that only a directed mode reaches get few of them.
  const size_t wanted = size_t{1} << std::clamp(split_bits_ + (problem_.limits.has_directed_modes ? 8 : 6), 15, 20);
  if (wanted <= anchors_drawn_) return;
  anchors_drawn_ = wanted;
  anchors_.clear();
  add_targets(problem_, spread_examples(problem_, survey_, wanted, workers_), true, anchors_);
}

void Search::add_counterexamples(const std::vector<Example>& examples) {
  add_targets(problem_, examples, true, hard_);
  widen_range(hard_);
}

bool Search::climb() {
  if (ladder_.back().error < kNoiseUlps && split_bits_ < problem_.limits.max_split_bits) return false;
  if (ladder_.back().error < kNoiseUlps && ++spare_terms_ > kMostSpareTerms) return false;
  std::optional<Approximation> best = with_another_term(kernel_, problem_.limits, ladder_.back(), few_anchors_);
  if (best) ladder_.push_back(std::move(*best));
  return best.has_value();
}

std::optional<Parameters> Search::attempt(size_t rung, bool explain) {
  Approximation first = ladder_[rung];
  if (split_bits_ > 0) {
    const detail::Split split = split_for(reduced_range_.low, reduced_range_.high, split_bits_);
    first = first_approximation(kernel_, problem_.limits, first.parameters, first.parameters.terms, split, anchors_);
  }
  if (!explain && first.error > problem_.limits.reach + problem_.limits.guard) return std::nullopt;
  std::vector<Target> targets = hard_;
  targets.insert(targets.end(), anchors_.begin(), anchors_.end());
  last_ = correct(problem_, kernel_, std::move(targets), anchors_, explain, first.parameters, effort_);
  return last_.succeeded ? std::optional(first.parameters) : std::nullopt;
}

Parameters Search::find() {
  if (kernel_.polynomials() == 0 && rung_ == 0) return ladder_[0].parameters;
  while (problem_.limits.highest_degree_only && climb()) ++first_rung_;
  for (rung_ = std::max(rung_, first_rung_);; ++split_bits_, rung_ = first_rung_) {
    draw_anchors();
    for (; rung_ < ladder_.size() || climb(); ++rung_) {
      if (auto parameters = attempt(rung_)) return *parameters;
    }
    if (split_bits_ >= problem_.limits.max_split_bits || kernel_.polynomials() == 0) give_up();
  }
}

void Search::give_up() {
  attempt(ladder_.size() - 1, true);
  const Format& format = problem_.reference.format();
  std::string inputs;
  constexpr size_t kMostShown = 8;
  const std::set<double> conflicting(last_.conflicting_inputs.begin(), last_.conflicting_inputs.end());
  size_t shown = 0;
  for (auto x = conflicting.begin(); x != conflicting.end() && shown < kMostShown; ++x, ++shown) {
    const uint32_t bits = format.round(*x, check::kNearest);
    inputs += fmt::format("\n  x = {} (bits:{})", format.decimal(bits), format.hex(bits));
  }
  int degree = 0;
  for (int k = 0; k < kernel_.polynomials(); ++k) {
    degree = std::max(degree, degree_of(kernel_.recipe.shapes[k], ladder_.back().parameters.terms[k]));
  }
  throw LimitError(fmt::format(
      "{} ({}): no polynomial up to degree {} with up to {} split bits exists for the {} kernel; {}\nTry a higher "
      "--degree or more --max-split-bits. If neither helps, the range reduction loses too much accuracy.",
      problem_.name, format.name, degree, split_bits_, kernel_.name,
      last_.succeeded ? "each one leaves too many hard cases" : last_.cause + " these conflicting inputs:" + inputs));
}

}  // namespace halfulp::gen
