#include "proof/prove.hpp"

#include <fmt/format.h>

#include <mutex>

#include "binary64/derive.hpp"
#include "binary64/trace.hpp"
#include "proof/definitions.hpp"
#include "proof/hints.hpp"
#include "proof/identity.hpp"
#include "proof/thresholds.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

void naming(const std::string& subject, auto work) {
  try {
    work();
  } catch (const LimitError& error) {
    throw LimitError(subject + ": " + error.what());
  }
}

// Functions share their reductions, so each is checked once.
void check_reductions(const TracedStage& stage, ProvedStage& proved) {
  static std::mutex mutex;
  static std::set<void (*)()> passed;
  const std::scoped_lock lock(mutex);
  for (const auto& [name, check] : stage.reductions) {
    if (!passed.contains(check)) check();
    passed.insert(check);
    proved.reductions.insert(name);
  }
}

void note_rounding_theorems(const TracedStage& stage, std::set<std::string>& theorems) {
  for (const Instruction& node : stage.operations) {
    if (!node.is_needed) continue;
    if (node.op == Op::kFastTwoFma || node.op == Op::kTwoSum) theorems.insert("the errors of Fast2Sum and TwoSum");
    if (node.op == Op::kExactRemainder && !stage.is_fused) theorems.insert("Dekker's product is exact");
  }
}

}  // namespace

// What is quick comes first, so that most faults show at once.
Proof prove(const std::string& function, const Workers& workers) {
  const std::array paths = {trace_path<true>(function), trace_path<false>(function)};
  const Format& format = find_library_format("f64");
  proof::Cells cells(function, format);
  Proof proof;
  for (const TracedStage& stage : paths[0].stages) proof.stages.push_back({stage.name, stage.range()});
  const size_t count = proof.stages.size();
  for (size_t job = 0; job < 2 * count; ++job) {
    const TracedStage& stage = paths[job / count].stages[job % count];
    ProvedStage& proved = proof.stages[job % count];
    naming(stage.name, [&] {
      check_hints(stage);
      check_reductions(stage, proved);
      if (stage.estimates) proved.theorems.merge(prove_identity(function, stage));
      note_rounding_theorems(stage, proved.theorems);
      prove_thresholds(stage, cells);
    });
  }
  naming("the path of " + function, [&] { prove_constant_beyond(paths[0].constant_beyond, cells); });
  parallel_for(1 + 2 * count, workers, "proving " + function, [&](size_t job) {
    if (job-- == 0) return proof::prove_definition(function, format, cells);
    const TracedStage& stage = paths[job % 2].stages[job / 2];
    if (!stage.estimates) return;
    naming(stage.name, [&] {
      prove_range(stage);
      const Derived derived = derive_bound(stage);
      ProvedStage& proved = proof.stages[job / 2];
      (stage.is_fused ? proved.bound : proved.unfused_bound) = derived.bound;
      if (stage.is_fused) proved.cases = derived.cases;
    });
  });
  proof.cells = cells.count();
  return proof;
}

void prove_joint(const std::string& function, const std::vector<std::string>& parts) {
  for (const auto trace : {trace_path<true>, trace_path<false>}) {
    const std::vector<TracedStage> estimates = trace(function).estimates_of_parts;
    for (size_t k = 0; k < estimates.size(); ++k) {
      const TracedStage first = trace(parts.at(k)).stages.at(0);
      if (estimates[k].hash() != first.hash())
        throw LimitError(fmt::format("{} does not compute the same as {}, whose bound it uses", function, first.name));
    }
  }
}

}  // namespace halfulp::gen::binary64
