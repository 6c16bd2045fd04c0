#include "verify/cases.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "check/pairs.hpp"
#include "oracle/oracle.hpp"

namespace halfulp::gen {
namespace {

static_assert(check::kPairsPerBlock == kBlockSize);

// Writes the `count` inputs from `first` on into columns that are kBlockSize apart.
using Fill = std::function<Scrutiny(uint64_t first, size_t count, uint32_t* columns)>;

void visit_block(const References& references, uint64_t first, size_t count, const Fill& fill,
                 const std::function<void(const Cases&)>& visit) {
  alignas(64) uint32_t columns[check::kMostArguments * kBlockSize];
  alignas(64) double y[check::kMostResults][kBlockSize];
  const size_t length = (count + kBatchMultiple - 1) / kBatchMultiple * kBatchMultiple;
  Cases cases = {count, length, columns, {y[0], y[1]}, {}, fill(first, count, columns)};
  for (size_t k = 0; k < references.arguments() && count < kBlockSize; ++k) {
    uint32_t* column = columns + k * length;
    std::memmove(column, columns + k * kBlockSize, count * sizeof *column);
    std::fill(column + count, column + length, column[0]);
  }
  std::vector<uint16_t> asked;
  if (references.pair) {
    asked = references.pair->at_each(columns, length, y[0]);
  } else {
    for (size_t part = 0; part < references.parts.size(); ++part) {
      for (size_t i = 0; i < length; ++i) y[part][i] = references.at({columns[i]}, part);
    }
    asked.resize(count);
    std::iota(asked.begin(), asked.end(), 0);
  }
  cases.asked = asked;
  visit(cases);
}

CaseSource in_tasks(const References& references, uint64_t total, const Fill& fill) {
  return {(total + kSampleTaskSize - 1) / kSampleTaskSize, [=](size_t task, const auto& visit) {
            const uint64_t end = std::min(total, (task + 1) * kSampleTaskSize);
            for (uint64_t first = task * kSampleTaskSize; first < end; first += kBlockSize) {
              visit_block(references, first, std::min<uint64_t>(kBlockSize, end - first), fill, visit);
            }
          }};
}

}  // namespace

Window::Window(const Format& format, const std::optional<Interval>& values) {
  if (!values) {
    runs_[0].second = format.inputs();
    return;
  }
  for (const bool negative : {false, true}) {
    const double nearest_zero = format.is_posit() && negative ? -format.value(1) : (negative ? -0.0 : 0.0);
    const double inner = negative ? values->high : values->low;
    double outer = negative ? values->low : values->high;
    if (negative ? outer > nearest_zero : outer < 0) continue;
    if (format.is_posit()) outer = std::clamp(outer, -0x1p200, 0x1p200);
    const auto pattern = [&](double x) { return format.round_end((negative ? x < 0 : x > 0) ? x : nearest_zero); };
    const auto [first, last] = std::minmax({pattern(inner), pattern(outer)});
    runs_[negative ? 1 : 0] = {first, uint64_t{last} + 1};
  }
}

uint64_t Window::share_of(uint64_t first, uint64_t count) const {
  uint64_t share = 0;
  for (const auto& [start, end] : runs_) share += std::clamp(first + count, start, end) - std::clamp(first, start, end);
  return share;
}

uint32_t Window::picked_by(uint32_t bits) const {
  if (has(bits)) return bits;
  const uint64_t place = check::scrambled(bits) % share_of(0, uint64_t{1} << 32);
  const uint64_t in_first = runs_[0].second - runs_[0].first;
  return static_cast<uint32_t>(place < in_first ? runs_[0].first + place : runs_[1].first + place - in_first);
}

References References::of(const check::Listed& function, const Format& format) {
  if (function.signature.arguments == 2) return {{}, PairReference(function.name, format)};
  References references;
  for (const std::string& part : function.parts) references.parts.push_back(Reference::named(part, format));
  return references;
}

double References::at(Input input, size_t part) const {
  return pair ? pair->at(input[0], input[1]) : parts[part].at(format().value(input[0]));
}

namespace {

CaseSource every_input(const References& references, double slack_ulps) {
  const auto first = std::make_shared<Oracle>(references.parts.front(), slack_ulps);
  const auto second =
      references.parts.size() > 1 ? std::make_shared<Oracle>(references.parts.back(), slack_ulps) : nullptr;
  return {first->tasks(), [=](size_t task, const auto& visit) {
            thread_local std::vector<double> second_y;
            second_y.clear();
            if (second)
              second->sweep(
                  task, [](const Block& block) { second_y.insert(second_y.end(), block.y, block.y + block.count); });
            first->sweep(task, [&](const Block& block) {
              alignas(64) uint32_t inputs[kBlockSize];
              std::iota(inputs, inputs + block.count, block.first);
              const double* more = second ? &second_y[block.first % first->task_size()] : nullptr;
              visit({block.count, block.count, inputs, {block.y, more}, block.asked, Scrutiny::kChanges});
            });
          }};
}

// Seeded random inputs, with every argument in the window, then the listed ones.
CaseSource sampled_inputs(const References& references, uint64_t samples, uint64_t seed, std::vector<Input> listed,
                          const Window& window) {
  const uint64_t total = samples + listed.size();
  const auto list = std::make_shared<const std::vector<Input>>(std::move(listed));
  return in_tasks(references, total,
                  [=, &format = references.format(), arguments = references.arguments()](uint64_t first, size_t count,
                                                                                         uint32_t* columns) {
                    if (first < samples) check::sample_pairs(format.is_posit(), seed, first / kBlockSize, columns);
                    for (size_t k = 0; k < arguments && first < samples; ++k) {
                      for (uint32_t& bits : std::span(columns + k * kBlockSize, count))
                        bits = window.picked_by(format.width < 32 ? check::scrambled(bits) % format.inputs() : bits);
                    }
                    for (uint64_t i = std::max(first, samples); i < first + count; ++i) {
                      for (size_t k = 0; k < arguments; ++k)
                        columns[k * kBlockSize + i - first] = static_cast<uint32_t>((*list)[i - samples][k]);
                    }
                    // In a random order, the expected flags change all the time.
                    if (first + count > samples) return Scrutiny::kEach;
                    return first % kSampleTaskSize == 0 ? Scrutiny::kChanges : Scrutiny::kUnion;
                  });
}

// Of a sweep, only the inputs whose swept argument is in the window.
CaseSource within(const References& references, const CaseSource& sweep, size_t swept_argument, const Window& window) {
  const uint64_t task_size = references.format().inputs() / sweep.tasks;
  return {sweep.tasks, [=](size_t task, const auto& visit) {
            if (window.share_of(task * task_size, task_size) == 0) return;
            sweep.run(task, [&](const Cases& cases) {
              const uint32_t* swept = cases.columns + swept_argument * cases.length;
              if (window.share_of(swept[0], cases.count) == cases.count) return visit(cases);
              std::vector<Input> kept;
              for (size_t i = 0; i < cases.count; ++i) {
                if (window.has(swept[i])) kept.push_back(cases.input(i, references.arguments()));
              }
              if (!kept.empty()) sampled_inputs(references, 0, 0, kept, window).run(0, visit);
            });
          }};
}

CaseSource every_input_beside(const References& references, size_t fixed_argument, uint32_t fixed) {
  return in_tasks(references, references.format().inputs(), [=](uint64_t first, size_t count, uint32_t* columns) {
    std::fill_n(columns + fixed_argument * kBlockSize, count, fixed);
    uint32_t* swept = columns + (1 - fixed_argument) * kBlockSize;
    std::iota(swept, swept + count, static_cast<uint32_t>(first));
    return Scrutiny::kChanges;
  });
}

// Now and then a block has its flags checked input by input.
CaseSource every_pair(const References& references) {
  const uint64_t inputs = references.format().inputs();
  return in_tasks(references, inputs * inputs, [=](uint64_t first, size_t count, uint32_t* columns) {
    std::iota(columns, columns + count, static_cast<uint32_t>(first % inputs));
    std::fill_n(columns + kBlockSize, count, first / inputs);
    return first / kBlockSize % 67 == 0 ? Scrutiny::kEach : Scrutiny::kUnion;
  });
}

}  // namespace

CaseSource cases_of(const References& references, const Selection& selection, double slack_ulps) {
  const Window window(references.format(), selection.window);
  CaseSource rest = sampled_inputs(references, selection.samples, selection.seed, selection.listed, window);
  if (!selection.swept) return rest;
  const auto along_one_argument = [&] {
    const CaseSource whole = selection.fixed ? every_input_beside(references, 1 - *selection.swept, *selection.fixed)
                                             : every_input(references, slack_ulps);
    return within(references, whole, *selection.swept, window);
  };
  const CaseSource sweep = references.pair && !selection.fixed ? every_pair(references) : along_one_argument();
  return {sweep.tasks + rest.tasks, [=](size_t task, const auto& visit) {
            task < sweep.tasks ? sweep.run(task, visit) : rest.run(task - sweep.tasks, visit);
          }};
}

}  // namespace halfulp::gen
