// A file of inputs, as people and spreadsheets save it.
#pragma once

#include "verify/cases.hpp"

namespace halfulp::cli {

// One input or one pair to a line, each number as eval takes it. Throws InputError, with the line.
std::vector<gen::Input> read_cases(const std::string& path, const gen::Subject& subject);
// The same in binary64: one argument after another.
std::vector<double> read_double_cases(const std::string& path, size_t arguments);

}  // namespace halfulp::cli
