// Making a function's files, for `generate` and `upgrade`.
#pragma once

#include "arguments.hpp"
#include "report.hpp"
#include "support/files.hpp"

namespace halfulp::cli {

struct Product {
  std::vector<gen::OutputFile> files;
  Json report;
};

// The command that goes into the files. It is the same for every --out and --threads.
std::string command_for(const Selected& function, const Options& options);
// The two files of a function of the library, and those of the tables that it shares.
Product generate_kernels(const Selected& function, const Options& options);
// Writes the files, and adds them to the report.
void publish(Product& product, const std::filesystem::path& folder);
void print_generated(const Json& report);

}  // namespace halfulp::cli
