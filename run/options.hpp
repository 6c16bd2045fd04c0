// The command line of halfulp-run.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace halfulp::run {

struct Options {
  bool report = false;
  bool check = false;
  std::string level;               // empty for the default
  std::vector<std::string> files;  // that --check compares too
  std::vector<std::string> command;
};

// Nothing, if it has answered --help or --version.
std::optional<Options> parse_options(std::span<char*> words);

}  // namespace halfulp::run
