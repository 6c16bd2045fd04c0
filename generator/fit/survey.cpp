#include "fit/survey.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "check/checks.hpp"
#include "oracle/oracle.hpp"

namespace halfulp::gen {
namespace {

class TaskSurvey {
 public:
  TaskSurvey(const Problem& problem, const detail::Fit& fit) : problem_(problem), fit_(fit) {
    found.fingerprints.resize(problem.reference.modes().size());
  }

  void add(const Block& block) {
    const Reference& reference = problem_.reference;
    for (size_t m = 0; m < reference.modes().size(); ++m) {
      const check::ScopedMode scope(reference.modes()[m]);
      reference.format().round_block(block.y, block.count, reference.modes()[m], expected_[m]);
      found.fingerprints[m] += check::fingerprint(block.first, expected_[m], block.count);
    }
    if (!is_served_at_both_ends(block)) compare_edge(block);
    for (const size_t i : block.asked) {
      const double y = block.y[i];
      if (std::isfinite(y) && y != 0 && distance_to_boundary(reference, y) <= problem_.limits.reach) {
        found.near_boundary.push_back({block.x[i], y});
      }
    }
    if (problem_.limits.cancelling_size > 0) add_cancelled(block);
  }

  Survey found;

 private:
  void serve(double x) { include(std::signbit(x) ? found.negative : found.positive, {std::abs(x), std::abs(x)}); }

  // Small results have a wider reach than the oracle asks about.
  void add_cancelled(const Block& block) {
    const Limits& limits = problem_.limits;
    const double smallest = std::min(std::abs(block.y[0]), std::abs(block.y[block.count - 1]));
    if (!(smallest < limits.cancelling_size)) return;
    for (size_t i = 0; i < block.count; ++i) {
      const double y = block.y[i];
      if (y == 0 || !std::isfinite(y)) continue;
      const double reach = reach_at(limits, y);
      if (reach > limits.reach && distance_to_boundary(problem_.reference, y) <= reach) {
        found.near_boundary.push_back({block.x[i], problem_.reference.at(block.x[i])});
      }
    }
  }

  // Then the whole block lies within a span, whatever the rule does in between.
  bool is_served_at_both_ends(const Block& block) {
    const size_t last = block.count - 1;
    double x[kBatchMultiple] = {block.x[0], block.x[last]};
    double edge[kBatchMultiple];
    problem_.edge(x, kBatchMultiple, fit_, edge);
    const Reference& reference = problem_.reference;
    const auto wrong = [&](double a, double b) { return !reference.format().rounds_alike(a, b, reference.modes()); };
    if (!(x[0] * x[1] > 0) || !wrong(edge[0], block.y[0]) || !wrong(edge[1], block.y[last])) return false;
    serve(x[0]);
    serve(x[1]);
    return true;
  }

  // An edge rule does only exact operations, so its doubles are the same in every mode.
  void compare_edge(const Block& block) {
    alignas(64) double edge[kBlockSize];
    problem_.edge(block.x, block.count, fit_, edge);
    if (std::memcmp(edge, block.y, block.count * sizeof edge[0]) == 0) return;
    const Reference& reference = problem_.reference;
    compare_overflow(block, edge);
    for (size_t m = 0; m < reference.modes().size(); ++m) {
      alignas(64) uint32_t actual[kBlockSize];
      const check::ScopedMode scope(reference.modes()[m]);
      reference.format().round_block(edge, block.count, reference.modes()[m], actual);
      if (std::equal(actual, actual + block.count, expected_[m])) continue;
      for (size_t i = 0; i < block.count; ++i) {
        if (actual[i] != expected_[m][i] && !std::isnan(block.x[i])) serve(block.x[i]);
      }
    }
  }

  // Results that round alike in every mode still differ in whether they overflow when rounded towards zero.
  void compare_overflow(const Block& block, const double* edge) {
    const Format& format = problem_.reference.format();
    if (problem_.reference.modes().size() == 1) return;
    const double limit = std::ldexp(1.0, 1 << (format.exponent_bits - 1));
    const auto differs = [&](size_t i) { return (std::abs(edge[i]) >= limit) != (std::abs(block.y[i]) >= limit); };
    unsigned count = 0;
    for (size_t i = 0; i < block.count; ++i) count += differs(i) ? 1 : 0;
    for (size_t i = 0; i < block.count && count != 0; ++i) {
      if (differs(i)) serve(block.x[i]);
    }
  }

  const Problem& problem_;
  const detail::Fit& fit_;
  alignas(64) uint32_t expected_[check::kAllModes.size()][kBlockSize] = {};
};

// Deterministic, and unrelated to the low bits that tables are indexed by.
uint64_t scramble(uint64_t n) { return (n + 1) * 0x9e3779b97f4a7c15 >> 32; }

// `count` patterns, one from each equal part of [first, last].
void spread(uint32_t first, uint32_t last, uint64_t count, std::vector<uint32_t>& patterns) {
  const uint64_t length = uint64_t{last} - first + 1;
  count = std::min(count, length);
  for (uint64_t i = 0; i < count; ++i) {
    const uint64_t start = i * length / count;
    patterns.push_back(static_cast<uint32_t>(first + start + scramble(i) % ((i + 1) * length / count - start)));
  }
}

std::vector<Example> evaluate(const Reference& reference, const std::vector<uint32_t>& patterns, Workers workers) {
  constexpr size_t kPerTask = 1024;
  std::vector<Example> examples(patterns.size());
  workers.show_progress = false;
  parallel_for((patterns.size() + kPerTask - 1) / kPerTask, workers, "", [&](size_t task) {
    for (size_t i = task * kPerTask; i < std::min(patterns.size(), (task + 1) * kPerTask); ++i) {
      const double x = reference.format().value(patterns[i]);
      examples[i] = {x, reference.at(x)};
    }
  });
  return examples;
}

}  // namespace

void include(detail::Span& span, const detail::Span& other) {
  if (other.smallest > other.largest) return;
  if (span.smallest > span.largest) span = other;
  span = {std::min(span.smallest, other.smallest), std::max(span.largest, other.largest)};
}

bool Survey::serves(double x) const {
  const detail::Span& span = std::signbit(x) ? negative : positive;
  return std::abs(x) >= span.smallest && std::abs(x) <= span.largest;
}

double distance_to_boundary(const Reference& reference, double y) {
  double distance = std::numeric_limits<double>::infinity();
  for (const Mode mode : reference.modes()) {
    const Interval interval = reference.format().rounding_interval(y, mode);
    distance = std::min({distance, ulps_between(interval.low, y), ulps_between(y, interval.high)});
  }
  return distance;
}

Survey survey(const Problem& problem, const Workers& workers) {
  const Oracle oracle(problem.reference, problem.limits.reach + 4);
  const Parameters constants = tabulate(problem.kernels.front().recipe);
  const detail::Fit fit = constants.view();
  std::vector<Survey> parts(oracle.tasks());
  parallel_for(parts.size(), workers, problem.name + ": survey", [&](size_t task) {
    TaskSurvey part(problem, fit);
    oracle.sweep(task, [&](const Block& block) { part.add(block); });
    parts[task] = std::move(part.found);
  });

  Survey whole;
  const size_t modes = problem.reference.modes().size();
  whole.fingerprints.resize(modes * check::kChunks);
  for (size_t task = 0; task < parts.size(); ++task) {
    include(whole.positive, parts[task].positive);
    include(whole.negative, parts[task].negative);
    for (size_t m = 0; m < modes; ++m) {
      whole.fingerprints[m * check::kChunks + task * check::kChunks / parts.size()] += parts[task].fingerprints[m];
    }
  }
  for (const Survey& part : parts) {
    std::ranges::copy_if(part.near_boundary, std::back_inserter(whole.near_boundary),
                         [&](const Example& example) { return whole.serves(example.x); });
  }
  return whole;
}

std::vector<Example> spread_examples(const Problem& problem, const Survey& survey, size_t count,
                                     const Workers& workers) {
  const Format& format = problem.reference.format();
  std::vector<uint32_t> patterns;
  for (const double sign : {1.0, -1.0}) {
    const detail::Span& span = sign > 0 ? survey.positive : survey.negative;
    if (span.smallest > span.largest) continue;
    const auto [first, last] = std::minmax(
        {format.round(sign * span.smallest, check::kNearest), format.round(sign * span.largest, check::kNearest)});
    patterns.push_back(first);
    spread(first, last, count / 2, patterns);
    patterns.push_back(last);
  }
  std::vector<Example> examples = evaluate(problem.reference, patterns, workers);

  // Near a zero of the function, a few inputs ask far more of the polynomial than all the others.
  std::vector<size_t> steep;
  for (size_t i = 1; i < examples.size(); ++i) {
    const double ratio = examples[i].y / examples[i - 1].y;
    if (examples[i].x * examples[i - 1].x > 0 && !(ratio > 0.9 && ratio < 1.1)) steep.push_back(i);
  }
  std::vector<uint32_t> further;
  for (const size_t i : steep)
    spread(patterns[i - 1], patterns[i], count / std::max<size_t>(steep.size(), 64), further);
  std::ranges::copy(evaluate(problem.reference, further, workers), std::back_inserter(examples));
  return examples;
}

}  // namespace halfulp::gen
