#include "fit/exhaustive_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include "evaluate/narrow/guard.hpp"
#include "fit/targets.hpp"
#include "oracle/oracle.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kCounterexamplesPerTask = 8;

// A result that is wrong, or that the widest guard would catch.
struct Suspect {
  Example example;
  double result;
  Mode mode;
  bool wrong;
};

struct Findings {
  std::vector<Suspect> suspects;
  std::vector<Example> counterexamples;
  double guard_to_exceed = -1;
  bool declines = false;
};

[[noreturn]] void fail_on(const Problem& problem, const char* culprit, double x, Mode mode) {
  const Format& format = problem.reference.format();
  throw LimitError(fmt::format("{} ({}): {} is wrong for x = {} in mode {}", problem.name, format.name, culprit,
                               short_hex(x), check::kModeNames[mode]));
}

class TaskCheck {
 public:
  TaskCheck(const Problem& problem, const Survey& survey) : problem_(problem), survey_(survey) {}

  void add(const Block& block, const std::vector<detail::Fit>& fits, const std::vector<Parameters*>& wanted,
           std::vector<Findings>& findings) {
    if (!select_served(block)) return;
    known_ready_ = false;
    // While all results are within `bound` of the truth, only those inputs can be suspect that are near a boundary.
    const uint32_t guard = problem_.limits.guard;
    const uint64_t bound = std::bit_ceil(2 * static_cast<uint64_t>(problem_.limits.reach + guard));
    uint16_t near[kBlockSize];
    const size_t near_count = batch().find_suspects(y_, y_, count_, format().spare_bits, bound + guard, near);
    for (const Mode mode : problem_.reference.modes()) {
      for (size_t k = 0; k < fits.size(); ++k) {
        if (wanted[k] == nullptr || findings[k].counterexamples.size() >= kCounterexamplesPerTask) continue;
        {
          const check::ScopedMode scope(mode);
          problem_.kernels[k].run(x_, count_, fits[k], {results_});
        }
        uint16_t found[kBlockSize];
        const std::span<const uint16_t> positions =
            batch().are_close(results_, y_, count_, bound)
                ? std::span(near, near_count)
                : std::span(found, batch().find_suspects(results_, y_, count_, format().spare_bits, guard, found));
        for (const size_t i : positions) judge(i, mode, findings[k]);
      }
    }
  }

 private:
  [[nodiscard]] const Format& format() const { return problem_.reference.format(); }

  // Points x_ and y_ at the block's inputs within the spans. The survey has checked the others.
  bool select_served(const Block& block) {
    const double first = block.x[0];
    const double last = block.x[block.count - 1];
    x_ = block.x;
    y_ = block.y;
    count_ = block.count;
    if (survey_.serves(first) && survey_.serves(last) && first * last > 0) return true;
    count_ = 0;
    for (size_t i = 0; i < block.count; ++i) {
      if (!survey_.serves(block.x[i])) continue;
      served_x_[count_] = block.x[i];
      served_y_[count_++] = block.y[i];
    }
    for (; count_ % kBatchMultiple != 0; ++count_) {
      served_x_[count_] = served_x_[0];
      served_y_[count_] = served_y_[0];
    }
    x_ = served_x_;
    y_ = served_y_;
    return count_ > 0;
  }

  void judge(size_t i, Mode mode, Findings& findings) {
    if (problem_.known != nullptr && !known_ready_) problem_.known(x_, count_, is_known_, known_);
    known_ready_ = true;
    if (problem_.known != nullptr && is_known_[i] != 0) return judge_known(i, mode, findings);
    const double result = results_[i];
    const uint32_t guard = problem_.limits.guard;
    if (result == 0 && problem_.precisely != nullptr) return judge_declined(i, mode, findings);
    const bool wrong = !format().rounds_alike(result, y_[i], {&mode, 1});
    if (wrong) {
      const double ulps = std::isfinite(y_[i]) ? miss_of(result, format().rounding_interval(y_[i], mode)) : guard;
      // If only the overflow flag is wrong, it is the boundary beside the result that matters.
      if (!require_guard(ulps == 0 ? ulps_to_grid(result) : std::abs(ulps), i, findings)) return;
    }
    // A list leaves a right result alone; the precise evaluation replaces it.
    if (wrong || (problem_.precisely && detail::is_guarded(result, format().spare_bits, guard))) {
      findings.suspects.push_back({{x_[i], y_[i]}, result, mode, wrong});
    }
  }

  // The rule applies where the guard fires. Millions of inputs may have the same few results.
  void judge_known(size_t i, Mode mode, Findings& findings) {
    const Case current = {bits_of(results_[i]), bits_of(y_[i]), bits_of(known_[i]), mode, &findings};
    Case& recent = recent_[(current.result * 0x9e3779b97f4a7c15 ^ current.exact >> 1) >> 58];
    if (recent == current) return;
    recent = current;
    if (!format().rounds_alike(known_[i], y_[i], {&mode, 1}))
      fail_on(problem_, "the rule for known results", x_[i], mode);
    if (!format().rounds_alike(results_[i], y_[i], {&mode, 1})) require_guard(ulps_to_grid(results_[i]), i, findings);
  }

  // There may be many of these, so the precise form is checked here and now.
  void judge_declined(size_t i, Mode mode, Findings& findings) const {
    require_guard(0, i, findings);
    findings.declines = true;
    const detail::Decision decision = [&] {
      const check::ScopedMode scope(mode);
      return problem_.precisely(format().spare_bits, x_[i], 0);
    }();
    if (!decision.decided || !format().rounds_alike(decision.stand_in, y_[i], {&mode, 1})) {
      fail_on(problem_, "the second look", x_[i], mode);
    }
  }

  [[nodiscard]] double ulps_to_grid(double y) const {
    const uint64_t cell = uint64_t{1} << format().spare_bits;
    return static_cast<double>(std::min(bits_of(y) % cell, cell - bits_of(y) % cell));
  }

  bool require_guard(double ulps, size_t i, Findings& findings) const {
    if (ulps < problem_.limits.guard) {
      findings.guard_to_exceed = std::max(findings.guard_to_exceed, ulps);
      return true;
    }
    if (findings.counterexamples.size() < kCounterexamplesPerTask) {
      findings.counterexamples.push_back({x_[i], problem_.reference.at(x_[i])});
    }
    return false;
  }

  struct Case {
    uint64_t result = 0;
    uint64_t exact = 0;
    uint64_t known = 0;
    Mode mode = check::kNearest;
    const Findings* findings = nullptr;
    bool operator==(const Case&) const = default;
  };

  const Problem& problem_;
  const Survey& survey_;
  const double* x_ = nullptr;
  const double* y_ = nullptr;
  size_t count_ = 0;
  bool known_ready_ = false;
  std::array<Case, 64> recent_;
  alignas(64) double served_x_[kBlockSize] = {};
  alignas(64) double served_y_[kBlockSize] = {};
  alignas(64) double results_[kBlockSize] = {};
  alignas(64) double is_known_[kBlockSize] = {};
  alignas(64) double known_[kBlockSize] = {};
};

bool touches_spans(const Format& format, const Survey& survey, uint32_t first, uint32_t last) {
  const double a = format.value(first);
  const double b = format.value(last);
  if (std::isnan(a) || std::isnan(b)) return true;
  const detail::Span& span = std::signbit(b) ? survey.negative : survey.positive;
  return std::max(std::abs(a), std::abs(b)) >= span.smallest && std::min(std::abs(a), std::abs(b)) <= span.largest;
}

// Takes each suspect through the guard and the second look, as the library does.
void check_second_look(const Problem& problem, const Parameters& parameters, const std::vector<Suspect>& suspects) {
  const Format& format = problem.reference.format();
  const detail::Fit fit = parameters.view();
  for (const Suspect& suspect : suspects) {
    const std::span<const Mode> mode(&suspect.mode, 1);
    const double x = suspect.example.x;
    const auto rounds_alike = [&](double a, double b) { return format.is_posit() && format.rounds_alike(a, b, mode); };
    detail::Decision settled = {true, suspect.result};
    if (fit.guard != 0 && detail::is_guarded(suspect.result, format.spare_bits, fit.guard)) {
      const check::ScopedMode scope(suspect.mode);
      settled = detail::second_look(fit, suspect.result, x, rounds_alike,
                                    [&] { return problem.precisely(format.spare_bits, x, 0); });
    }
    if (!settled.decided || !format.rounds_alike(settled.stand_in, suspect.example.y, mode)) {
      fail_on(problem, "the second look", x, suspect.mode);
    }
  }
}

Verdict conclude(const Problem& problem, const Findings& findings, size_t list_room, Parameters& parameters) {
  Verdict verdict = {findings.counterexamples, {}};
  std::set<double> hard_cases;
  for (const Suspect& suspect : findings.suspects) {
    if (suspect.wrong) hard_cases.insert(suspect.example.x);
  }
  for (const double x : hard_cases) verdict.hard_cases.push_back({x, problem.reference.at(x)});
  parameters.precise = hard_cases.size() > list_room || findings.declines;
  if (!verdict.counterexamples.empty() || (parameters.precise && !problem.precisely)) return verdict;

  const double to_exceed = findings.guard_to_exceed;
  parameters.guard = to_exceed < 0 ? 0 : std::bit_ceil(static_cast<uint32_t>(to_exceed) + 1);
  if (!parameters.precise) {
    for (const auto& [x, y] : verdict.hard_cases) parameters.hard_cases.push_back({x, y});
  }
  check_second_look(problem, parameters, findings.suspects);
  verdict.passed = true;
  return verdict;
}

}  // namespace

std::vector<Verdict> check_exhaustively(const Problem& problem, const Survey& survey,
                                        const std::vector<Parameters*>& fits, size_t& list_room,
                                        const Workers& workers) {
  const Oracle oracle(problem.reference);
  std::vector<detail::Fit> views;
  views.reserve(fits.size());
  for (const Parameters* fit : fits) views.push_back(fit != nullptr ? fit->view() : detail::Fit{});
  std::vector<std::vector<Findings>> parts(oracle.tasks(), std::vector<Findings>(fits.size()));
  parallel_for(parts.size(), workers, problem.name + ": check", [&](size_t task) {
    const auto first = static_cast<uint32_t>(task * oracle.task_size());
    const auto last = static_cast<uint32_t>(first + oracle.task_size() - 1);
    if (!touches_spans(problem.reference.format(), survey, first, last)) return;
    TaskCheck check(problem, survey);
    oracle.sweep(task, [&](const Block& block) { check.add(block, views, fits, parts[task]); });
  });

  std::vector<Verdict> verdicts(fits.size());
  for (size_t k = 0; k < fits.size(); ++k) {
    if (fits[k] == nullptr) continue;
    Findings all;
    for (const std::vector<Findings>& part : parts) {
      std::ranges::copy(part[k].suspects, std::back_inserter(all.suspects));
      std::ranges::copy(part[k].counterexamples, std::back_inserter(all.counterexamples));
      all.declines = all.declines || part[k].declines;
      all.guard_to_exceed = std::max(all.guard_to_exceed, part[k].guard_to_exceed);
    }
    verdicts[k] = conclude(problem, all, list_room, *fits[k]);
    list_room -= fits[k]->hard_cases.size();
  }
  return verdicts;
}

}  // namespace halfulp::gen
