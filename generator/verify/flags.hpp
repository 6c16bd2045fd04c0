// The contract's exception flags in the narrow formats, input by input.
#pragma once

#include "check/shipped.hpp"
#include "verify/cases.hpp"

namespace halfulp::gen {

inline constexpr int kCheckedFlags = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;

// Returns those that are raised, and clears them. Clearing is slow, and seldom needed.
inline int take_flags() {
  const int raised = std::fetestexcept(kCheckedFlags);
  if (raised != 0) std::feclearexcept(raised);
  return raised;
}

struct WrongFlags {
  size_t position;
  int expected;
  int actual;
};

// One back end on one block, in the current rounding mode.
struct FlagCheck {
  const References& references;
  const Cases& cases;
  const check::ArrayFunction& function;
  Mode mode;
  bool is_scalar;  // then it must raise underflow, where an array only may

  // `converted` is what rounding the stand-ins raised, and `actual` what the function raised, on the whole block.
  [[nodiscard]] std::vector<WrongFlags> run(int converted, int actual, Scrutiny scrutiny) const;
};

}  // namespace halfulp::gen
