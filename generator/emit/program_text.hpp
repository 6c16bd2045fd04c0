// The steps of a program as C statements.
#pragma once

#include <string>

#include "program/program.hpp"

namespace halfulp::gen {

// `v0` is the input, `r` becomes the result, and the table `numbers` holds the program's. The helpers whose names start
// with `prefix` are those of templates/programs.h.in.
std::string scalar_statements(const Program& program, const std::string& prefix, const std::string& numbers);
// The same on arrays of four vectors, with the helpers of templates/quick.h.in.
std::string vector_statements(const Program& program, const std::string& prefix, const std::string& numbers);

}  // namespace halfulp::gen
