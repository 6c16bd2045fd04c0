// Runs a traced stage on intervals, over one case. A reduction loses track of how its results depend on each other, so
// it makes them free variables of the case, which the derivation can split.
#pragma once

#include <array>
#include <bitset>
#include <cmath>

#include "binary64/data.hpp"
#include "binary64/lane.hpp"
#include "binary64/traced_stage.hpp"

namespace halfulp::gen::binary64 {

// The limits on the free variables, in the order in which a stage meets them. The arguments come first.
struct Case {
  static constexpr size_t kMostVariables = 12;
  std::array<Span, kMostVariables> limits;

  // For trials only: these variables fill their limits, whatever the earlier ones imply.
  std::bitset<kMostVariables> are_held;

  Case() { limits.fill({-HUGE_VAL, HUGE_VAL}); }
};

struct Variable {
  Span span;
  bool is_whole;
  bool is_free;  // if not, it cannot be split
};

// What a case that breaks a requirement gets as its bound, times how far it is from meeting it.
inline constexpr double kNoBound = 0x1p700;
// No bound is less, which keeps its product with a size normal.
inline constexpr double kLeastBound = 0x1p-120;

struct Outcome {
  // At least error / |size| over the case, or 0 if the stage takes none of it.
  double bound = 0;
  // The first requirement that could not be shown.
  const char* doubt = nullptr;
  std::array<Variable, Case::kMostVariables> variables = {};
  size_t count = 0;  // 0 if the stage takes none of the case
};

// What a run is to show. They are searched for apart, since they need the cases split in different ways.
enum class Goal {
  kBound,
  // Nothing overflows or underflows, and the scaled result is normal. A case where that is shown has the bound 0.
  kRange,
};

class Model {
 public:
  Model(const TracedStage& stage, Goal goal);

  Outcome run(const Case& limits);
  // From the last run.
  [[nodiscard]] const Lane& value(Value at) const { return values_[at]; }

 private:
  const TracedStage& stage_;
  Goal goal_;
  // Of each operation.
  std::vector<Lane> values_;
  std::vector<const Worked*> data_;
};

}  // namespace halfulp::gen::binary64
