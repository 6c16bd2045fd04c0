#include "program/program.hpp"

#include <algorithm>
#include <functional>

namespace halfulp::gen {
namespace {

thread_local Recorder* current_recorder = nullptr;

}  // namespace

void Program::run(const double* x, size_t count, double* y) const {
  struct alignas(64) Lanes {
    double values[kProgramLanes];
  };
  thread_local std::vector<Lanes> room;
  room.resize(std::max(room.size(), steps.size()));
  formula_loops().run({steps.data(), steps.size(), numbers.data(), fuses}, x, count, room[0].values, y);
}

int Program::cost() const {
  int sum = 0;
  for (const Step& step : steps) {
    if (step.kind == Step::kPolynomial) sum += step.count - 2;
    if (step.kind == Step::kDivide || step.kind == Step::kSquareRoot) sum += 3;
    if (step.kind > Step::kConstant) ++sum;
  }
  return sum;
}

Recorder::Recorder(bool fuses) : program_{.fuses = fuses} { current_recorder = this; }
Recorder::~Recorder() { current_recorder = nullptr; }
Recorder& Recorder::current() { return *current_recorder; }

int Recorder::record(Step step) {
  const auto [a, b, c] = step.operands;
  const auto [entry, is_new] = known_.emplace(std::tuple(step.kind, a, b, c, step.bits), program_.steps.size());
  if (is_new) program_.steps.push_back(step);
  return entry->second;
}

uint64_t Recorder::keep(std::span<const double> numbers) {
  const auto [entry, is_new] = kept_.emplace(std::vector(numbers.begin(), numbers.end()), program_.numbers.size());
  if (is_new) program_.numbers.insert(program_.numbers.end(), numbers.begin(), numbers.end());
  return entry->second;
}

// Operands first and from the left, whatever order a compiler chose for recording them.
Program Recorder::finished(int result) const {
  Program program = {.fuses = program_.fuses};
  std::map<int, int> moved_to = {{0, 0}};
  std::map<uint64_t, uint64_t> numbers_moved_to;
  const std::function<int(int)> move = [&](int index) {
    if (index < 0 || moved_to.contains(index)) return index < 0 ? index : moved_to.at(index);
    Step step = program_.steps[index];
    for (int& operand : step.operands) operand = move(operand);
    if (step.count != 0) {
      const auto numbers = program_.numbers.begin() + static_cast<ptrdiff_t>(step.bits);
      const auto [entry, is_new] = numbers_moved_to.emplace(step.bits, program.numbers.size());
      if (is_new) program.numbers.insert(program.numbers.end(), numbers, numbers + step.count);
      step.bits = entry->second;
    }
    program.steps.push_back(step);
    return moved_to[index] = static_cast<int>(program.steps.size()) - 1;
  };
  move(result);
  return program;
}

}  // namespace halfulp::gen
