// Measures how wrong any implementation of a function is on some inputs.
#pragma once

#include "verify/verify.hpp"

namespace halfulp::gen {

struct Errors {
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  // Both are part of `wrong`. The second kind has a NaN or an infinity on one side only, and so no error in ulps.
  uint64_t wrong_zero_signs = 0;
  uint64_t wrong_specials = 0;
  // In units of the gap between the two values of the format around the exact result.
  double largest_ulps = 0;
  std::optional<Input> worst_input;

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

// The library is a path or a name for the loader. Throws InputError.
void* load_symbol(const std::string& library, const std::string& symbol);

// A function of the format's own type, or with `takes_double` a double function rounded to the format. Throws
// InputError. The result takes a multiple of 16 inputs, up to a block.
check::BitsFunction load_function(const std::string& library, const std::string& symbol, const Subject& subject,
                                  Mode mode, bool takes_double);

// An SVG picture of the share of wrong results and the largest error along every value of an argument.
std::string plot_errors(const Audit& audit, const Format& format, const std::string& title);

}  // namespace halfulp::gen
