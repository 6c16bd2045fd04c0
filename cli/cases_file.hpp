// A file of inputs, as people and spreadsheets save it.
#pragma once

#include "verify/findings.hpp"

namespace halfulp::cli {

// The arguments of one input to a line, each number as eval takes it. Throws InputError, with the line.
std::vector<gen::Input> read_cases(const std::string& path, const gen::Format& format,
                                   const check::Signature& signature);

}  // namespace halfulp::cli
