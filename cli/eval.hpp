// The parts of eval. Each result has "x" and "y", and may have "x2", "y2", "sign" and "explanation".
#pragma once

#include "arguments.hpp"
#include "report.hpp"

namespace halfulp::cli {

// A number in decimal, in hexadecimal and as bits.
Json value_json(const gen::Format& format, gen::Pattern bits);

// Runs the library's own code.
Json evaluate_in_library(const Selected& function, const Options& options);

// x, x2, x3 and so on.
std::string key_of_argument(size_t k);

}  // namespace halfulp::cli
