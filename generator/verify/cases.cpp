#include "verify/cases.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

#include "check/pairs.hpp"
#include "formula/hard_pairs.hpp"
#include "oracle/oracle.hpp"

namespace halfulp::gen {
namespace {

static_assert(check::kPairsPerBlock == kBlockSize);

// Writes the `count` inputs from `first` on into columns that are kBlockSize apart.
using Fill = std::function<Scrutiny(uint64_t first, size_t count, uint32_t* columns)>;

void visit_block(const Subject& subject, uint64_t first, size_t count, const Fill& fill,
                 const std::function<void(const Cases&)>& visit) {
  alignas(64) uint32_t columns[check::kMostArguments * kBlockSize];
  alignas(64) double y[check::kMostResults][kBlockSize];
  const size_t length = (count + kBatchMultiple - 1) / kBatchMultiple * kBatchMultiple;
  Cases cases = {count, length, columns, {y[0], y[1]}, {}, fill(first, count, columns)};
  for (size_t k = 0; k < subject.arguments() && count < kBlockSize; ++k) {
    uint32_t* column = columns + k * length;
    std::memmove(column, columns + k * kBlockSize, count * sizeof *column);
    std::fill(column + count, column + length, column[0]);
  }
  std::vector<uint16_t> asked;
  if (subject.pair) {
    asked = subject.pair->at_each(columns, length, y[0]);
  } else {
    for (size_t part = 0; part < subject.parts.size(); ++part) {
      for (size_t i = 0; i < length; ++i) y[part][i] = subject.at(columns[i], part);
    }
    asked.resize(count);
    std::iota(asked.begin(), asked.end(), 0);
  }
  cases.asked = asked;
  visit(cases);
}

CaseSource in_tasks(const Subject& subject, uint64_t total, const Fill& fill) {
  return {subject, (total + kSampleTaskSize - 1) / kSampleTaskSize, [=](size_t task, const auto& visit) {
            const uint64_t end = std::min(total, (task + 1) * kSampleTaskSize);
            for (uint64_t first = task * kSampleTaskSize; first < end; first += kBlockSize) {
              visit_block(subject, first, std::min<uint64_t>(kBlockSize, end - first), fill, visit);
            }
          }};
}

std::string each_argument(const Subject& subject, Input input, std::string (Format::*text)(uint32_t) const) {
  const std::string last = (subject.format().*text)(static_cast<uint32_t>(input));
  return subject.pair ? (subject.format().*text)(argument_of(input, 2, 0)) + ", " + last : last;
}

}  // namespace

Window::Window(const Format& format, Interval values) {
  for (const bool negative : {false, true}) {
    const double nearest_zero = format.is_posit() && negative ? -format.value(1) : (negative ? -0.0 : 0.0);
    const double inner = negative ? values.high : values.low;
    double outer = negative ? values.low : values.high;
    if (negative ? outer > nearest_zero : outer < 0) continue;
    if (format.is_posit()) outer = std::clamp(outer, -0x1p200, 0x1p200);
    const auto pattern = [&](double x) {
      return format.round((negative ? x < 0 : x > 0) ? x : nearest_zero, check::kNearest);
    };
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

Subject Subject::of(const check::Listed& function, const Format& format) {
  if (function.signature.arguments == 2) return {{}, PairReference(function.name, format)};
  Subject subject;
  for (const std::string& part : function.parts) subject.parts.push_back(Reference::named(part, format));
  return subject;
}

double Subject::at(Input input, size_t part) const {
  const auto last = static_cast<uint32_t>(input);
  return pair ? pair->at(argument_of(input, 2, 0), last) : parts[part].at(format().value(last));
}

std::string Subject::hex(Input input) const { return each_argument(*this, input, &Format::hex); }
std::string Subject::decimal(Input input) const { return each_argument(*this, input, &Format::decimal); }

CaseSource every_input(const Subject& subject, double slack_ulps) {
  const auto first = std::make_shared<Oracle>(subject.parts.front(), slack_ulps);
  const auto second = subject.parts.size() > 1 ? std::make_shared<Oracle>(subject.parts.back(), slack_ulps) : nullptr;
  return {subject, first->tasks(), [=](size_t task, const auto& visit) {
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

CaseSource within(const CaseSource& sweep, uint64_t task_size, size_t swept_argument, const Window& window) {
  return {sweep.subject, sweep.tasks, [=](size_t task, const auto& visit) {
            if (window.share_of(task * task_size, task_size) == 0) return;
            sweep.run(task, [&](const Cases& cases) {
              const uint32_t* swept = cases.columns + swept_argument * cases.length;
              if (window.share_of(swept[0], cases.count) == cases.count) return visit(cases);
              std::vector<Input> kept;
              for (size_t i = 0; i < cases.count; ++i) {
                if (window.has(swept[i])) kept.push_back(cases.input(i, sweep.subject.arguments()));
              }
              if (!kept.empty()) sampled_inputs(sweep.subject, 0, 0, kept).run(0, visit);
            });
          }};
}

CaseSource sampled_inputs(const Subject& subject, uint64_t samples, uint64_t seed, std::vector<Input> listed,
                          const std::optional<Window>& window) {
  const uint64_t total = samples + listed.size();
  const auto list = std::make_shared<const std::vector<Input>>(std::move(listed));
  return in_tasks(subject, total,
                  [=, &format = subject.format(), arguments = subject.arguments()](uint64_t first, size_t count,
                                                                                   uint32_t* columns) {
                    if (first < samples) check::sample_pairs(format.is_posit(), seed, first / kBlockSize, columns);
                    for (size_t i = 0; i < count && format.width < 32; ++i)
                      columns[i] = check::scrambled(columns[i]) % format.inputs();
                    for (size_t k = 0; k < arguments && window && first < samples; ++k) {
                      for (uint32_t& bits : std::span(columns + k * kBlockSize, count)) bits = window->picked_by(bits);
                    }
                    for (uint64_t i = std::max(first, samples); i < first + count; ++i) {
                      for (size_t k = 0; k < arguments; ++k)
                        columns[k * kBlockSize + i - first] = argument_of((*list)[i - samples], arguments, k);
                    }
                    // In a random order, the expected flags change all the time.
                    if (first + count > samples) return Scrutiny::kEach;
                    return first % kSampleTaskSize == 0 ? Scrutiny::kChanges : Scrutiny::kUnion;
                  });
}

CaseSource every_input_beside(const Subject& subject, size_t fixed_argument, uint32_t fixed) {
  return in_tasks(subject, subject.format().inputs(), [=](uint64_t first, size_t count, uint32_t* columns) {
    std::fill_n(columns + fixed_argument * kBlockSize, count, fixed);
    uint32_t* swept = columns + (1 - fixed_argument) * kBlockSize;
    std::iota(swept, swept + count, static_cast<uint32_t>(first));
    return Scrutiny::kChanges;
  });
}

std::vector<Input> hard_inputs(const Subject& subject) {
  std::vector<Input> inputs;
  if (subject.pair) {
    for (const InputPair pair : subject.pair->hard_cases()) inputs.push_back(packed(pair));
  } else {
    for (const uint32_t bits : special_patterns(subject.format())) inputs.push_back(bits);
  }
  return inputs;
}

}  // namespace halfulp::gen
