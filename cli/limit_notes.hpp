// What a user should know where a formula has no value.
#pragma once

#include "formats/format.hpp"
#include "formula/real_function.hpp"
#include "report.hpp"

namespace halfulp::cli {

// A sentence for each of these inputs that has a limit which is not taken, or lacks one that was asked for. They also
// go to standard error.
Json limit_notes(const gen::RealFunction& function, const gen::Format& format, const std::vector<double>& inputs);

}  // namespace halfulp::cli
