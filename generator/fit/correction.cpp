#include "fit/correction.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "fit/first_approximation.hpp"
#include "fit/linear_program.hpp"
#include "fit/neighbours.hpp"
#include "fit/reduced_intervals.hpp"

namespace halfulp::gen {
namespace {

constexpr int kTighteningRounds = 10;
constexpr size_t kNoTarget = ~size_t{0};

class Corrector {
 public:
  Corrector(const Problem& problem, const KernelModel& kernel, std::vector<Target> targets, Parameters& parameters)
      : problem_(problem),
        kernel_(kernel),
        targets_(std::move(targets)),
        parameters_(parameters),
        unknowns_(kernel.recipe, parameters.terms, problem.limits.powers),
        unsettled_(parameters.pieces(), true) {}

  Correction run(const std::vector<Target>& anchors, bool explain, Effort& effort) {
    for (int round = 0; round < kTighteningRounds; ++round) {
      const Limits& limits = problem_.limits;
      SolverOptions options = {limits.reach + limits.guard, limits.sample_size, round == 0, explain && round == 0};
      // A change that large results do not feel breaks the small ones of the same piece.
      if (limits.cancelling_size > 0) options.enough_margin = limits.guard + 1;
      if (auto failure = solve_pieces(anchors, options, effort)) return *failure;
      if (tighten_misses()) return {true};
    }
    if (problem_.precisely == nullptr && settle_among_neighbours()) return {true};
    return {false, "rounding errors keep breaking the constraints of", missed_inputs_};
  }

 private:
  std::optional<Correction> solve_pieces(const std::vector<Target>& anchors, const SolverOptions& options,
                                         Effort& effort) {
    // A piece's anchors are few, and follow its changes.
    if (samples_.size() <= 1) samples_ = sample_pieces(kernel_, problem_.limits, parameters_, unknowns_, anchors);
    std::vector<std::vector<Constraint>> pieces(parameters_.pieces());
    effort.constraints = 0;
    for (const Constraint& constraint : reduced_intervals(problem_, kernel_, parameters_, targets_)) {
      pieces[piece_of(constraint.arguments[0], parameters_.split)].push_back(constraint);
      ++effort.constraints;
    }
    // The widest pieces come last, and fail first.
    for (size_t piece = pieces.size(); piece-- > 0;) {
      if (!unsettled_[piece]) continue;
      std::vector<Constraint>& rows = pieces[piece];
      PieceSample& sample = samples_[piece];
      add_borrowed(sample, options.scale, rows);
      Inequalities inequalities = {[&](size_t i) { return unknowns_.row(rows[i].arguments, rows[i].weights); },
                                   [&](size_t i, const Numbers& change) {
                                     return unknowns_.product(rows[i].arguments, rows[i].weights, change);
                                   },
                                   {}};
      for (const Constraint& row : rows) inequalities.room.push_back(row.room);
      // Far from any solution, the solver's bounds on a change must not be what stops it, or no inputs would conflict.
      SolverOptions scaled = options;
      if (options.confirm_exactly && !rows.empty()) {
        scaled.scale = std::max(options.scale, -std::ranges::min(inequalities.room));
      }
      const Solution solution = maximise_margin(inequalities, sample.basis(unknowns_), scaled);
      effort.lp_rounds += solution.rounds;
      effort.largest_sample = std::max(effort.largest_sample, solution.sample);
      if (solution.status != Solution::kOptimal || (solution.margin < 0 && options.stop_at_conflict)) {
        return failure_of(solution, rows);
      }
      unknowns_.add(solution.change, piece, parameters_);
      for (size_t i = 0; i < sample.shortfalls.size(); ++i)
        sample.shortfalls[i] -= unknowns_.product(sample.arguments[i], sample.weights[i], solution.change);
    }
    return std::nullopt;
  }

  bool settle_among_neighbours() {
    const Trace trace(kernel_, parameters_, targets_, check::kNearest);
    std::map<size_t, std::vector<Target>> of_piece;
    for (size_t i = 0; i < targets_.size(); ++i)
      of_piece[piece_of(trace.arguments(i)[0], parameters_.split)].push_back(targets_[i]);
    for (const auto& entry : of_piece) {
      const size_t piece = entry.first;
      const std::vector<Target>& targets = entry.second;
      if (!unsettled_[piece]) continue;
      if (search_neighbours(problem_, kernel_, targets, unknowns_, samples_[piece].basis(unknowns_), piece,
                            parameters_))
        continue;
      std::erase_if(missed_inputs_, [&](double x) {
        return std::ranges::none_of(targets, [x](const Target& target) { return target.example.x == x; });
      });
      return false;
    }
    return tighten_misses();
  }

  // Keeps a piece with few inputs of its own from straying between them.
  static void add_borrowed(const PieceSample& sample, double allowed, std::vector<Constraint>& rows) {
    for (size_t i = 0; i < sample.arguments.size(); ++i) {
      if (!sample.unconstrained[i]) continue;
      const Pair w = sample.weights[i];
      const double room = allowed + std::abs(sample.shortfalls[i]);
      rows.push_back({sample.arguments[i], w, room + sample.shortfalls[i], kNoTarget});
      rows.push_back({sample.arguments[i], {-w[0], -w[1]}, room - sample.shortfalls[i], kNoTarget});
    }
  }

  [[nodiscard]] Correction failure_of(const Solution& solution, const std::vector<Constraint>& rows) const {
    Correction failure = {false, fmt::format("the best one is {:.3g} double ulps too far out for", -solution.margin)};
    if (solution.status == Solution::kSampleFull) failure.cause = "the sample outgrew its limit, held by";
    if (solution.status == Solution::kSolverFailed) failure.cause = "the solver gave up on";
    for (const size_t i : solution.binding) {
      if (rows[i].target != kNoTarget) failure.conflicting_inputs.push_back(targets_[rows[i].target].example.x);
    }
    return failure;
  }

  // Evaluates the rounded coefficients with the real code. Returns whether that is good enough, and if it is not,
  // pulls in the limits that were missed.
  bool tighten_misses() {
    struct Miss {
      size_t target;
      size_t piece;
      double ulps;
    };
    std::vector<Miss> misses;
    std::set<size_t> missed;
    std::vector<size_t> pieces(targets_.size());
    const std::span<const Mode> modes = problem_.reference.modes();
    const std::vector<double> x = inputs_of(targets_);
    std::vector<double> is_known(x.size());
    if (problem_.known != nullptr)
      problem_.known(x.data(), x.size(), is_known.data(), std::vector<double>(x.size()).data());
    const double guard = problem_.limits.guard;
    bool guarded = true;
    for (size_t m = 0; m < modes.size(); ++m) {
      const Trace trace(kernel_, parameters_, targets_, modes[m]);
      for (size_t i = 0; i < targets_.size(); ++i) {
        pieces[i] = piece_of(trace.arguments(i)[0], parameters_.split);
        const double ulps = miss_of(trace.result(i), targets_[i].intervals[m]);
        if (ulps == 0 || (is_known[i] != 0 && std::abs(ulps) < guard)) continue;
        if (problem_.precisely != nullptr && trace.is_declined(i)) continue;
        misses.push_back({i, pieces[i], ulps});
        missed.insert(i);
        guarded = guarded && std::abs(ulps) < guard;
      }
    }
    const bool few_enough = problem_.precisely || missed.size() <= problem_.limits.listed_hard_cases;
    if (guarded && few_enough) return true;
    unsettled_.assign(unsettled_.size(), false);
    missed_inputs_.clear();
    for (const Miss& miss : misses) {
      if (few_enough && std::abs(miss.ulps) < guard) continue;
      targets_[miss.target].tightening[miss.ulps > 0 ? 1 : 0] += 1;
      unsettled_[miss.piece] = true;
      missed_inputs_.push_back(x[miss.target]);
    }
    // A piece with no miss is done.
    std::vector<bool> has_miss(unsettled_.size());
    for (const Miss& miss : misses) has_miss[miss.piece] = true;
    std::vector<Target> open;
    for (size_t i = 0; i < targets_.size(); ++i) {
      if (has_miss[pieces[i]]) open.push_back(targets_[i]);
    }
    targets_ = std::move(open);
    return false;
  }

  const Problem& problem_;
  const KernelModel& kernel_;
  std::vector<Target> targets_;
  Parameters& parameters_;
  Unknowns unknowns_;
  std::vector<PieceSample> samples_;
  std::vector<bool> unsettled_;
  std::vector<double> missed_inputs_;
};

}  // namespace

Correction correct(const Problem& problem, const KernelModel& kernel, std::vector<Target> targets,
                   const std::vector<Target>& anchors, bool explain, Parameters& parameters, Effort& effort) {
  return Corrector(problem, kernel, std::move(targets), parameters).run(anchors, explain, effort);
}

}  // namespace halfulp::gen
