// The files of src/generated.
#pragma once

#include "bound/generate.hpp"
#include "fit/generate.hpp"
#include "support/files.hpp"

namespace halfulp::gen {

// NAME_FORMAT.hpp, with the parameters and thresholds, and NAME_FORMAT_checks.hpp, with the oracle's records.
std::vector<std::string> source_names(const std::string& name, const Format& format);
std::vector<OutputFile> emit_sources(const Problem& problem, const Generated& generated, const std::string& command);
std::vector<OutputFile> emit_sources(const BoundedProblem& problem, const Bounded& generated,
                                     const std::string& command);

// The text of the first of them has this, where the kernels that it was made for are those of this build.
std::string recipes_line(const FunctionCode& code);

// The second file, for a function whose fingerprints are of a sample.
OutputFile sample_checks_file(const std::string& name, const Format& format, const std::vector<double>& hard_cases,
                              const std::vector<uint64_t>& fingerprints);

}  // namespace halfulp::gen
