// Measures how wrong any implementation of a function is, on every input.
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
  std::optional<uint32_t> worst_input;

  void add(const Errors& other);
};

struct Audit {
  Errors total;
  // Equal runs of consecutive bit patterns.
  std::vector<Errors> stretches;
};

// Any NaN matches any NaN. `function` is called in the reference's one mode.
Audit audit(const Reference& reference, const check::BitsFunction& function, Shard shard, const Workers& workers);

// A function of the format's own type, or with `takes_double` a double function rounded to the format. The library is
// a path or a name for the loader. The result takes blocks of consecutive inputs. Throws InputError.
check::BitsFunction load_function(const std::string& library, const std::string& symbol, const Format& format,
                                  Mode mode, bool takes_double);

// An SVG picture of the share of wrong results and the largest error along the inputs.
std::string plot_errors(const Audit& audit, const Format& format, const std::string& title);

}  // namespace halfulp::gen
