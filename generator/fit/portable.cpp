#include "fit/portable.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

bool is_within(const detail::Spans& spans, double x) {
  const detail::Span& span = x < 0 ? spans.negative : spans.positive;
  return std::abs(x) >= span.smallest && std::abs(x) <= span.largest;
}

bool meets(const detail::Spans& spans, double a, double b) {
  const detail::Span& span = std::signbit(b) ? spans.negative : spans.positive;
  return std::isnan(a) || std::isnan(b) ||
         (std::max(std::abs(a), std::abs(b)) >= span.smallest && std::min(std::abs(a), std::abs(b)) <= span.largest);
}

// The block's inputs, with one that is within the spans in place of the others. Null if none is.
const double* served_inputs(const detail::Spans& spans, const Block& block, double* room) {
  const double* end = block.x + block.count;
  if (is_within(spans, block.x[0]) && is_within(spans, end[-1]) && block.x[0] * end[-1] > 0) return block.x;
  const double* first = std::find_if(block.x, end, [&](double x) { return is_within(spans, x); });
  if (first == end) return nullptr;
  std::transform(block.x, end, room, [&](double x) { return is_within(spans, x) ? x : *first; });
  return room;
}

void widen_to_cover(const Problem& problem, const Block& block, const double* x, const double* results,
                    PortableGuard& guard) {
  const Format& format = problem.reference.format();
  const uint64_t cell = uint64_t{1} << format.spare_bits;
  uint16_t suspects[kBlockSize];
  const size_t count = batch().find_suspects(results, block.y, block.count, format.spare_bits, 0, suspects);
  for (const size_t i : std::span(suspects, count)) {
    const uint64_t ulps = std::min(bits_of(results[i]) % cell, cell - bits_of(results[i]) % cell);
    if (bits_of(x[i]) != bits_of(block.x[i]) || (ulps < guard.ulps && !guard.hard_cases)) continue;
    if (format.rounds_alike(results[i], block.y[i], format.modes())) continue;
    if (ulps >= kWidestPortableGuard) {
      throw LimitError(fmt::format("{} ({}): without fused operations the kernel is far off for x = {}; see mul_cancel",
                                   problem.name, format.name, short_hex(x[i])));
    }
    guard.ulps = std::max(guard.ulps, std::bit_ceil(static_cast<uint32_t>(ulps) + 1));
    if (guard.hard_cases) guard.hard_cases->push_back({x[i], problem.reference.at(x[i])});
  }
}

}  // namespace

PortableGuard portable_guard(const Problem& problem, const detail::Fit& fit, const detail::Spans& spans,
                             const Oracle& oracle, size_t task) {
  const Format& format = problem.reference.format();
  PortableGuard guard;
  if (problem.precisely == nullptr) guard.hard_cases.emplace();
  const auto input = [&](size_t index) { return format.value(static_cast<uint32_t>(index)); };
  if (!meets(spans, input(task * oracle.task_size()), input((task + 1) * oracle.task_size() - 1))) return guard;
  const auto unfused = unfused_run_of(problem.name.c_str());
  oracle.sweep(task, [&](const Block& block) {
    alignas(64) double room[kBlockSize];
    alignas(64) double results[kBlockSize];
    const double* x = served_inputs(spans, block, room);
    if (x == nullptr) return;
    unfused(x, block.count, fit, {results});
    widen_to_cover(problem, block, x, results, guard);
    if (format.is_posit()) return;
    problem.kernels[0].run(x, block.count, fit, {results});
    widen_to_cover(problem, block, x, results, guard);
  });
  return guard;
}

PortableGuard portable_guard(const Problem& problem, const detail::Fit& fit, const detail::Spans& spans,
                             const Workers& workers) {
  const Oracle oracle(problem.reference);
  std::vector<PortableGuard> parts(oracle.tasks());
  parallel_for(parts.size(), workers, problem.name + ": portable guard",
               [&](size_t task) { parts[task] = portable_guard(problem, fit, spans, oracle, task); });
  PortableGuard guard = {std::ranges::max(parts, {}, &PortableGuard::ulps).ulps};
  if (problem.precisely != nullptr) return guard;
  std::map<double, double> listed;
  for (const PortableGuard& part : parts) {
    for (const auto [x, y] : *part.hard_cases) listed[x] = y;
  }
  guard.hard_cases.emplace();
  for (const auto& [x, y] : listed) guard.hard_cases->push_back({x, y});
  return guard;
}

}  // namespace halfulp::gen
