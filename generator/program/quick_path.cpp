#include "program/quick_path.hpp"

#include <algorithm>
#include <cmath>

#include "oracle/segments.hpp"
#include "program/compile.hpp"

namespace halfulp::gen {
namespace {

constexpr int kTaskBits = 18;
constexpr size_t kTasksOfSign = size_t{1} << (31 - kTaskBits);
constexpr Interval kEverydaySizes = {0x1p-30, 0x1p12};
// This leaves one result in 128.
constexpr uint32_t kWidestGuard = 1 << 21;
constexpr int kMostCost = 150;

double start_of(size_t task) { return std::bit_cast<float>(static_cast<uint32_t>(task << kTaskBits)); }

// Spread over [-8, 8] or what the range has of it, with results that are normal numbers.
std::vector<std::pair<double, double>> typical_examples(const Reference& reference) {
  Interval span = {std::max(reference.range().low, -8.0), std::min(reference.range().high, 8.0)};
  if (span.low >= span.high)
    span = {std::max(reference.range().low, -0x1p12), std::min(reference.range().high, 0x1p12)};
  constexpr int kCount = 256;
  std::vector<std::pair<double, double>> examples;
  for (int i = 0; i < kCount && span.low < span.high; ++i) {
    const double x = static_cast<float>(span.low + (span.high - span.low) * (i + 0.37) / kCount);
    if (const double y = reference.at(x); std::isnormal(static_cast<float>(y))) examples.emplace_back(x, y);
  }
  return examples;
}

}  // namespace

QuickSweep::QuickSweep(const Reference& reference) : reference_(reference), findings_(2 * kTasksOfSign) {
  if (reference.format().name != "f32" || reference.function() == nullptr) return;
  const auto examples = typical_examples(reference);
  if (examples.empty()) return;
  std::vector<double> x;
  std::vector<double> sizes;
  for (const auto& [input, result] : examples) {
    x.push_back(input);
    sizes.push_back(std::abs(result));
  }
  std::ranges::sort(sizes);
  typical_result_ = sizes[sizes.size() / 2];
  x.resize((x.size() / kBatchMultiple + 1) * kBatchMultiple, x[0]);
  for (const int bits : {34, 40, 46, 53}) {
    std::optional<Program> program = quick_program(reference.function()->stable(), bits);
    if (!program || program->cost() > kMostCost) return;
    std::vector<double> y(x.size());
    program->run(x.data(), x.size(), y.data());
    size_t poor = 0;
    for (size_t i = 0; i < examples.size(); ++i)
      poor += std::abs(ulps_between(y[i], examples[i].second)) < kWidestGuard / 2.0 ? 0 : 1;
    if (poor > examples.size() / 100) continue;
    program_ = std::move(program);
    std::array<double, kBatchMultiple> zeros = {0.0, -0.0};
    program_->run(zeros.data(), zeros.size(), zeros.data());
    const auto is_right = [&](double at, double result) {
      return !std::isnan(result) && reference.format().rounds_alike(result, reference.at(at), reference.modes());
    };
    takes_zeros_ = is_right(0.0, zeros[0]) && is_right(-0.0, zeros[1]);
    // Then the tiny inputs are likely to be right too, which saves a test.
    least_size_ = takes_zeros_ && zeros[0] != 0 ? 0 : kEverydaySizes.low;
    return;
  }
}

bool QuickSweep::wants(uint32_t first) const {
  const double size = std::abs(start_of(first >> kTaskBits));
  return program_ && size >= least_size_ && size < kEverydaySizes.high;
}

void QuickSweep::add(uint32_t first, std::span<const uint32_t> expected) {
  for (uint32_t done = 0; done < expected.size(); done += kBlockSize)
    judge(first + done, &expected[done], findings_[(first + done) >> kTaskBits]);
}

void QuickSweep::judge(uint32_t first, const uint32_t* expected, Findings& findings) const {
  const Format& format = reference_.format();
  const Interval range = reference_.range();
  const auto [low, high] = std::minmax({format.value(first), format.value(first + kBlockSize - 1)});
  if (high < range.low || low > range.high || std::isinf(findings.largest_failure)) return;
  findings.has_inputs = true;
  alignas(64) double x[kBlockSize];
  alignas(64) double y[kBlockSize];
  alignas(64) uint32_t actual[kBlockSize];
  format.decode_block(first, kBlockSize, x);
  program_.value().run(x, kBlockSize, y);
  format.round_block(y, kBlockSize, check::kNearest, actual);
  // Hardware differs in the NaNs that it makes.
  if (std::count(actual, actual + kBlockSize, 0x7fc00000U) == 0 && std::equal(actual, actual + kBlockSize, expected))
    return;
  for (size_t i = 0; i < kBlockSize; ++i) {
    if (x[i] < range.low || x[i] > range.high || (actual[i] == expected[i] && !std::isnan(y[i]))) continue;
    const auto distance = static_cast<uint32_t>(std::abs(static_cast<int64_t>(bits_of(y[i]) % (1 << 29)) - (1 << 28)));
    if (distance < kWidestGuard && !std::isnan(y[i])) {
      findings.guard = std::max(findings.guard, distance + 1);
    } else {
      findings.largest_failure =
          std::isnan(y[i]) ? __builtin_inf() : std::max(findings.largest_failure, std::abs(y[i]));
    }
  }
}

// The longest stretch of each sign. Both serve if they are of a size, and no larger gap lies between them.
std::optional<QuickPath> QuickSweep::path_with(double failures_below, size_t& tasks_served) const {
  std::array<Stretch, 2> longest = {};
  for (size_t start = 0, task = 0; task < findings_.size(); ++task) {
    if (task == kTasksOfSign) start = task;
    if (!findings_[task].has_inputs || !(findings_[task].largest_failure < failures_below)) start = task + 1;
    Stretch& best = longest[task / kTasksOfSign];
    if (task + 1 - start > best.second - best.first) best = {start, task + 1};
  }
  const auto length = [](Stretch s) { return s.second - s.first; };
  Stretch& shorter = longest[length(longest[0]) < length(longest[1]) ? 0 : 1];
  if (std::abs(start_of(shorter.first)) > 0x1p-8 || std::abs(start_of(longest[0].first)) > 0x1p-8 ||
      std::abs(start_of(longest[1].first)) > 0x1p-8)
    shorter = {};
  tasks_served = length(longest[0]) + length(longest[1]);
  if (tasks_served == 0) return std::nullopt;

  QuickPath path = {program_.value()};
  const auto end_of = [](Stretch s) {
    return std::bit_cast<float>(static_cast<uint32_t>((s.second << kTaskBits) - 1));
  };
  const Interval range = reference_.range();
  if (length(longest[0]) != 0) path.largest_positive = std::min<double>(end_of(longest[0]), range.high);
  if (length(longest[1]) != 0) path.largest_negative = std::min<double>(-end_of(longest[1]), -range.low);
  path.least_input = std::max({range.low, -range.high, 0.0});
  for (const auto& [first, end] : longest) {
    path.least_input = std::max(path.least_input, std::abs(start_of(first)));
    for (size_t task = first; task < end; ++task) {
      path.guard = std::max(path.guard, findings_[task].guard);
      const double failure = findings_[task].largest_failure;
      if (failure >= 0)
        path.least_result = std::max(path.least_result, std::ldexp(2.0, std::ilogb(failure + 0x1p-1000)));
    }
  }
  return path;
}

std::optional<QuickPath> QuickSweep::result() const {
  if (!program_) return std::nullopt;
  // Leaving small results costs a test, and pays where they cancel.
  size_t plain_tasks = 0;
  size_t tasks = 0;
  const std::optional<QuickPath> plain = path_with(0, plain_tasks);
  std::optional<QuickPath> path = path_with(0x1p-10 * typical_result_, tasks);
  if (tasks < plain_tasks + plain_tasks / 4) path = plain;
  if (path) path->takes_zeros = takes_zeros_;
  return path;
}

}  // namespace halfulp::gen
