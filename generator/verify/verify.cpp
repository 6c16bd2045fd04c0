#include "verify/verify.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "oracle/oracle.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// The flags that the contract fixes for every call.
constexpr int kSpecifiedFlags = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;

// Returns those that are raised, and clears them. Clearing is slow, and seldom needed.
int take_flags() {
  const int raised = std::fetestexcept(kSpecifiedFlags);
  if (raised != 0) std::feclearexcept(raised);
  return raised;
}

void merge(Verification& total, const Verification& part) {
  total.inputs += part.inputs;
  total.wrong += part.wrong;
  for (const WrongResult& wrong : part.first_wrong) {
    if (total.first_wrong.size() < kWrongResultsShown) total.first_wrong.push_back(wrong);
  }
}

// `second_y` has the stand-ins of the function's second output, if it has one.
void verify_block(const Format& format, const check::Shipped& function, const VerifyOptions& options,
                  const Block& block, const double* second_y, Verification& result) {
  alignas(64) uint32_t inputs[kBlockSize];
  alignas(64) uint32_t expected[check::kMostOutputs * kBlockSize];
  alignas(64) uint32_t actual[check::kMostOutputs * kBlockSize];
  const size_t results = function.outputs() * block.count;
  std::iota(inputs, inputs + block.count, block.first);
  const bool has_flags = format.width == 32 && !format.is_posit();
  const int pole_flag = has_flags && batch().has_pole(block.x, block.y, block.count) ? FE_DIVBYZERO : 0;
  const auto record = [&](const WrongResult& wrong) {
    ++result.wrong;
    if (result.first_wrong.size() < kWrongResultsShown) result.first_wrong.push_back(wrong);
  };
  result.inputs += block.count;
  take_flags();
  for (const Mode mode : options.modes) {
    const check::ScopedMode scope(mode);
    if (!format.is_posit() || mode == options.modes.front()) {
      format.round_block(block.y, block.count, mode, expected);
      if (second_y != nullptr) format.round_block(second_y, block.count, mode, expected + block.count);
    }
    const int expected_flags = take_flags() | pole_flag;
    for (const detail::Isa isa : options.isas) {
      function.backends[isa](inputs, actual, block.count);
      if (const int flags = take_flags(); has_flags && flags != expected_flags) {
        record({block.first, mode, isa, static_cast<uint32_t>(expected_flags), static_cast<uint32_t>(flags), true});
      }
      if (std::equal(actual, actual + results, expected)) continue;
      for (size_t i = 0; i < results; ++i) {
        if (actual[i] != expected[i]) record({inputs[i % block.count], mode, isa, expected[i], actual[i]});
      }
    }
  }
}

// One for each output of a function.
struct Oracles {
  Oracles(const Reference& reference, const check::Shipped& function) : first(reference) {
    if (function.second != nullptr) second.emplace(Reference::named(function.second->name, reference.format()));
  }

  Oracle first;
  std::optional<Oracle> second;
};

Verification verify_task(const Oracles& oracles, const Format& format, const check::Shipped& function,
                         const VerifyOptions& options, size_t task) {
  thread_local std::vector<double> second_y;
  second_y.clear();
  if (oracles.second) {
    oracles.second->sweep(task,
                          [](const Block& block) { second_y.insert(second_y.end(), block.y, block.y + block.count); });
  }
  Verification result;
  oracles.first.sweep(task, [&](const Block& block) {
    verify_block(format, function, options, block, oracles.second ? &second_y[result.inputs] : nullptr, result);
  });
  return result;
}

Verification verify_units(size_t units, const check::Shipped& function, const VerifyOptions& options,
                          const std::function<Verification(size_t)>& verify_unit) {
  std::vector<Verification> parts(options.shard.size(units));
  parallel_for(parts.size(), options.workers, function.name + " " + function.format,
               [&](size_t n) { parts[n] = verify_unit(options.shard.unit(n)); });
  Verification total;
  for (const Verification& part : parts) merge(total, part);
  return total;
}

}  // namespace

Verification verify(const Reference& reference, const check::Shipped& function, const VerifyOptions& options) {
  const Oracles oracles(reference, function);
  return verify_units(oracles.first.tasks(), function, options,
                      [&](size_t task) { return verify_task(oracles, reference.format(), function, options, task); });
}

Verification verify_quickly(const Reference& reference, const check::Shipped& function, const VerifyOptions& options) {
  const Oracles oracles(reference, function);
  const size_t tasks_per_chunk = oracles.first.tasks() / check::kChunks;
  return verify_units(check::kChunks, function, options, [&](size_t chunk) {
    const bool matches = std::ranges::all_of(
        options.modes, [&](Mode mode) { return function.matches_fingerprint(options.isas, mode, chunk); });
    if (matches) return Verification{reference.format().inputs() / check::kChunks, 0, {}};
    Verification result;
    for (size_t task = chunk * tasks_per_chunk; task < (chunk + 1) * tasks_per_chunk; ++task) {
      merge(result, verify_task(oracles, reference.format(), function, options, task));
    }
    if (result.wrong == 0) {
      throw LimitError("the fingerprints of " + function.name + " disagree with the oracle; generate it again");
    }
    return result;
  });
}

}  // namespace halfulp::gen
