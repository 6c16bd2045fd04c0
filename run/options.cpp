#include "options.hpp"

#include "environment.hpp"
#include "failure.hpp"

namespace halfulp::run {
namespace {

constexpr const char* kHelp =
    R"(usage: halfulp-run [--report] [--check] [--file PATH]... [--level LEVEL] [--] COMMAND...

Runs a command, and its children, with correctly rounded math functions. NumPy, OpenBLAS, MKL and numba are
pinned to one level of CPU.

  --report       say how often each function was called, and what may have escaped
  --check        run the command again as on an older CPU, and compare its output and exit status
  --file PATH    with --check, also compare this file, which the command writes
  --level LEVEL  one of %s. The first is the default, and the last pins nothing

The exit status is the command's. With --check it is 1 if the runs differ.
)";

}  // namespace

std::optional<Options> parse_options(std::span<char*> words) {
  Options options;
  auto next = words.begin();
  while (next != words.end() && **next == '-') {
    const std::string word = *next++;
    const std::string name = word.substr(0, word.find('='));
    const auto value = [&] {
      if (name == word && next == words.end()) throw Failure(name + " needs a value");
      std::string text = name == word ? *next++ : word.substr(name.size() + 1);
      if (text.empty()) throw Failure(name + " needs a value");
      return text;
    };
    if (word == "--") break;
    if (word == "--help" || word == "-h") {
      std::printf(kHelp, level_names().c_str());
      return std::nullopt;
    }
    if (word == "--version") {
      std::puts("halfulp-run " HALFULP_VERSION);
      return std::nullopt;
    }
    if (word == "--report") {
      options.report = true;
    } else if (word == "--check") {
      options.check = true;
    } else if (name == "--file") {
      options.files.push_back(value());
    } else if (name == "--level") {
      options.level = value();
    } else {
      throw Failure("there is no option " + word + "; the options are --report, --check, --file and --level");
    }
  }
  options.command.assign(next, words.end());
  if (options.command.empty()) throw Failure("there is no command to run; see --help");
  if (!options.files.empty() && !options.check) throw Failure("--file is for --check");
  return options;
}

}  // namespace halfulp::run
