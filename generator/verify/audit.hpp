// Measures how wrong any implementation of a function is on some inputs.
#pragma once

#include "verify/foreign.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {

// In bit patterns.
struct Miss {
  RawArguments input;
  uint64_t expected;
  uint64_t actual;

  auto operator<=>(const Miss&) const = default;
};

struct Errors {
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  // Both are part of `wrong`. The second kind has a NaN or an infinity on one side only, and so no error in ulps.
  uint64_t wrong_zero_signs = 0;
  uint64_t wrong_specials = 0;
  // In units of the gap between the two values of the format around the exact result.
  double largest_ulps = 0;
  std::optional<Input> worst_input;
  // Those of the lowest patterns.
  std::vector<Miss> first_wrong = {};

  void list(const Miss& miss);
  void add(const Errors& other);
};

struct Audit {
  Errors total;
  // Equal runs of the tasks.
  std::vector<Errors> stretches;
};

// The oracle's slack that finds the largest error of a function with no wrong result.
inline constexpr double kAuditSlack = 64;

// Any NaN matches any NaN. `function` is called in the mode.
Audit audit(const CaseSource& source, const check::BitsFunction& function, Mode mode, Shard shard,
            const Workers& workers);

// The function on bit patterns of the format, or with `takes_double` on their values, with its results rounded to the
// format. It takes a multiple of 16 inputs, up to a block.
check::BitsFunction on_patterns(const ForeignFunction& function, const Subject& subject, Mode mode, bool takes_double);

// An SVG picture of the share of wrong results and the largest error along every value of an argument.
std::string plot_errors(const Audit& audit, const Format& format, const std::string& title);

}  // namespace halfulp::gen
