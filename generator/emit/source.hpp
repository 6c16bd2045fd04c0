// The files of src/generated.
#pragma once

#include "fit/generate.hpp"
#include "support/files.hpp"

namespace halfulp::gen {

// NAME_FORMAT.hpp, with the parameters and thresholds, and NAME_FORMAT_checks.hpp, with the oracle's records.
std::vector<std::string> source_names(const std::string& name, const Format& format);
std::vector<OutputFile> emit_sources(const Problem& problem, const Generated& generated, const std::string& command);

// A C hexadecimal floating constant with all its digits.
std::string hex_float(double x);
// "  a, b, c,\n" with `per_line` items on each line.
std::string columns(const std::vector<std::string>& items, size_t per_line);
std::string hex_columns(const std::vector<double>& values, size_t per_line);

}  // namespace halfulp::gen
