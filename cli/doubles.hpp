// Binary64 on the command line and in reports. Everything throws InputError.
#pragma once

#include "arguments.hpp"
#include "binary64/cases.hpp"
#include "report.hpp"
#include "verify/foreign.hpp"

namespace halfulp::cli {

// The double nearest to a decimal or hexadecimal number, an infinity or a NaN, or the one of "bits:0x...".
double parse_double(std::string_view text);

// "0x3ff0000000000000", and the shortest decimal that gives the value back. Those of a pair have a space between.
std::string hex_of(std::span<const double> values);
std::string decimal_of(std::span<const double> values);

struct ChosenDoubles {
  gen::binary64::Selection selection;
  // For the report: "sample" and "selection".
  Json description;
};
// The random inputs, the function's own hard cases, and those of --cases.
ChosenDoubles choose_doubles(const Selected& function, const Options& options);

// The part of an audit's report that says what was found, and on which inputs.
Json audit_doubles(const Selected& function, const gen::ForeignFunction& foreign, const Options& options);

}  // namespace halfulp::cli
