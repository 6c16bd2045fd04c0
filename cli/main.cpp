#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <map>

#include "arguments.hpp"
#include "exit_status.hpp"
#include "piecewise/table.hpp"
#include "ranges.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

using Command = int (*)(const Options&);

std::optional<uint64_t> read_count(const std::string& digits, uint64_t most) {
  uint64_t value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return error == std::errc() && end == digits.data() + digits.size() && value <= most ? std::optional(value)
                                                                                       : std::nullopt;
}

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "halfulp " HALFULP_VERSION);
    app_.require_subcommand(0, 1);
    add("list", "List the functions and their formats", run_list);
    add_eval();
    add_generate();
    add_verify();
    add_prove();
    add_audit();
    add("merge", "Join the JSON reports of all the shards of a run", run_merge)
        .add_option("REPORT", options_.arguments)
        ->required();
    CLI::App& upgrade = add("upgrade", "Make the outdated generated files in a folder again", run_upgrade);
    upgrade.add_option("DIR", options_.arguments)->required()->expected(1)->allow_extra_args(false);
    add_threads(upgrade);
  }

  int run(const std::vector<std::string>& words) {
    try {
      parse(words);
    } catch (const CLI::Success& request) {
      return app_.exit(request);
    }
    return commands_.at(app_.get_subcommands().at(0)->get_name())(options_);
  }

  const Options& parse(std::vector<std::string> words) {
    if (words.empty()) throw gen::InputError("a command is needed; see 'halfulp --help'");
    reject_unknown_names(words);
    split_ranges(words);
    // A leading space keeps CLI11 from taking -inf, -nan or -.5 for a flag.
    for (size_t i = 2; i < words.size(); ++i) {
      const bool is_number = words[0] == "eval" || words[i - 1] == "--first" || words[i - 1] == "--second";
      if (is_number && words[i].starts_with('-') && words[i].find_first_of(".iInN") == 1) words[i].insert(0, " ");
    }
    std::ranges::reverse(words);
    try {
      app_.parse(words);
    } catch (const CLI::Success&) {
      throw;
    } catch (const CLI::ParseError& error) {
      std::string message = error.what();
      std::ranges::replace(message, '\n', ' ');
      throw gen::InputError(message);
    }
    options_.function = library_name(options_.function);
    for (std::vector<std::string>* ends : {&options_.range, &options_.inputs}) close_range(*ends, format_of(options_));
    return options_;
  }

 private:
  void reject_unknown_names(const std::vector<std::string>& words) {
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "--version") return;
    std::vector<std::string> known;
    for (const auto& [name, command] : commands_) known.push_back(name);
    if (!commands_.contains(words[0])) throw gen::InputError(gen::unknown_name("command", words[0], known));
    known.clear();
    for (const CLI::Option* option : app_.get_subcommand(words[0])->get_options()) {
      for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
    }
    for (size_t i = 1; i < words.size() && words[i] != "--"; ++i) {
      const std::string name = words[i].substr(0, words[i].find('='));
      if (name.starts_with("--") && words[i - 1] != "--expr" && std::ranges::count(known, name) == 0) {
        throw gen::InputError(gen::unknown_name("option", name, known));
      }
    }
  }

  CLI::App& add(const std::string& name, const std::string& description, Command command) {
    commands_[name] = command;
    CLI::App& app = *app_.add_subcommand(name, description);
    app.add_flag("--json", options_.json, "Print the result as JSON");
    if (name != "merge" && name != "upgrade")
      app.add_option("--format", options_.format, "The number format: f32 (default), f64, p32, ...");
    return app;
  }

  static CLI::Validator whole_number(int low, int high) {
    const std::string range = fmt::format("{} to {}", low, high);
    return {[=](const std::string& text) {
              const bool fits = read_count(text, high) >= static_cast<uint64_t>(low);
              return fits ? "" : fmt::format("{} is not a whole number from {}", gen::in_quotes(text), range);
            },
            range};
  }

  void add_threads(CLI::App& app) {
    app.add_option("--threads", options_.threads, "Default: one per core")->check(whole_number(1, 1024));
  }

  void add_formula(CLI::App& app) {
    app.add_option("--expr", options_.expr, "A formula in up to 8 variables, in place of FUNCTION");
    app.add_flag("--limits", options_.limits,
                 "Give the formula's limit at infinities, poles and 0/0, where it has one");
  }

  static void add_range(CLI::App& app, const std::string& name, std::vector<std::string>& ends, const char* meaning) {
    app.add_option(name, ends, fmt::format("LO HI, ends included: {}", meaning))->expected(2)->allow_extra_args(false);
  }
  void add_formula_and_range(CLI::App& app) {
    add_formula(app);
    add_range(app, "--range", options_.range, "the result is NaN or NaR outside");
  }

  // Such as 1000000, 1_000_000, 1e6 or 10^6.
  static void add_count(CLI::App& app, const std::string& name, std::optional<uint64_t>& count, uint64_t most,
                        const std::string& description) {
    const auto read = [&count, name, most](const std::string& text) {
      std::string digits = text.starts_with("10^") ? "1e" + text.substr(3) : text;
      std::erase(digits, '_');
      if (const size_t e = digits.find_first_of("eE"); e != 0 && e != std::string::npos) {
        const std::optional<uint64_t> zeros = read_count(digits.substr(e + 1), 19);
        digits = zeros ? digits.substr(0, e) + std::string(*zeros, '0') : "";
      }
      count = read_count(digits, most);
      if (!count)
        throw gen::InputError(
            fmt::format("{}: {} is not a whole number from 0 to {}", name, gen::in_quotes(text), most));
    };
    app.add_option_function<std::string>(name, read, description);
  }

  void add_inputs(CLI::App& app) {
    constexpr uint64_t kMostSamples = 100'000'000'000;
    add_count(app, "--samples", options_.samples, kMostSamples,
              "Random inputs, beside the hard cases (default for f64: 1e6; else for two arguments: 1e7)");
    add_count(app, "--seed", options_.seed, ~uint64_t{0}, "Of the random inputs (default 1)");
    app.add_option("--cases", options_.cases, "A file of further inputs: one, or a pair, to a line");
    app.add_option("--first", options_.first, "Fix the first of two arguments, and sweep the second");
    app.add_option("--second", options_.second, "Fix the second, and sweep the first");
    app.add_option("--shard", options_.shard, "I/N: do part I of N, counting from 1");
  }

  void add_eval() {
    CLI::App& app = add("eval", "Evaluate a function", run_eval);
    app.add_option("FUNCTION", options_.function, "Left out with --expr");
    app.add_option("X", options_.arguments,
                   "Decimal, hex float, inf, nan, NaR or bits:0x...; in pairs for two arguments");
    add_formula(app);
    app.add_option("--mode", options_.mode, "nearest (default), up, down or zero");
    app.add_flag("--explain", options_.explain, "Follow each input through the method");
  }

  void add_generate() {
    CLI::App& app =
        add("generate", "Generate a function, and check it on every input or bound its error", run_generate);
    app.add_option("FUNCTION", options_.function, "A name, all, precise-tables, direct-fits or further-fingerprints");
    app.add_option("--degree", options_.degree, "The highest degree allowed")->check(whole_number(1, 64));
    app.add_option("--max-split-bits", options_.max_split_bits, "Allow 2^N pieces per sign (default 14)")
        ->check(whole_number(0, 16));
    app.add_option("--terms", options_.terms, "The only powers allowed, as in 1,3,5")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(whole_number(0, 64));
    add_formula_and_range(app);
    app.add_option("--name", options_.name, "The C name of a formula's function and header");
    app.add_option("--max-table-bytes", options_.max_table_bytes,
                   fmt::format("A header's table budget (default {})", gen::kDefaultTableBudget))
        ->check(whole_number(1024, gen::kLargestTableBudget));
    app.add_option("--out", options_.out, "The folder to write to")->capture_default_str();
    add_threads(app);
  }

  void add_verify() {
    CLI::App& app = add("verify", "Check the library on every input, or on a sample", run_verify);
    app.add_option("FUNCTION", options_.function, "A name, or all")->required();
    app.add_option("--mode", options_.mode, "nearest, up, down or zero (default: each)");
    app.add_option(
        "--isa", options_.isa,
        "scalar, avx2, avx512 or neon (default: each that runs here); or unfused, rounded or unfused-rounded");
    add_inputs(app);
    app.add_flag("--quick", options_.quick, "Compare with the committed fingerprints instead of the oracle");
    app.add_flag("--precise", options_.precise, "In f64, run the precise path alone on every input, not 1 in 256");
    app.add_flag("--stale", options_.stale, "Check only what has changed since the ledger's entry, and record it");
    app.add_flag("--dry-run", options_.dry_run, "With --stale: only list what is stale, and fail if anything is");
    app.add_flag("--record", options_.record, "Enter each check that passes in the ledger");
    app.add_option("--ledger", options_.ledger, "Default: docs/ledger.json in the checkout that was built");
    add_threads(app);
  }

  void add_prove() {
    CLI::App& app = add("prove", "Prove a function that has too many inputs to sweep, and write nothing", run_prove);
    app.add_option("FUNCTION", options_.function, "A name, or all")->required();
    add_threads(app);
  }

  void add_audit() {
    CLI::App& app = add("audit", "Count the wrong results of any library's function, or in a file", run_audit);
    app.add_option("FUNCTION", options_.function, "What the symbol should compute");
    app.add_option("--library", options_.library, "A path, or a name such as libm.so.6");
    app.add_option("--symbol", options_.symbol);
    app.add_flag("--double", options_.takes_double,
                 "The symbol takes and gives doubles; round its results to the format");
    app.add_flag("--float16", options_.takes_float16,
                 "The symbol takes and gives _Float16 or __bf16, not bit patterns");
    app.add_flag("--array", options_.takes_arrays, "The symbol is void f(const T *x, T *y, size_t n)");
    app.add_option("--results", options_.results, "In place of a library: a raw or .npy file of results");
    app.add_option("--arguments", options_.argument_files,
                   "Their inputs, in a file for each argument (default: every pattern in turn)");
    app.add_option("--mode", options_.mode, "nearest (default), up, down or zero");
    app.add_option("--plot", options_.plot, "Draw where the errors lie into this SVG file");
    add_formula_and_range(app);
    add_range(app, "--inputs", options_.inputs, "judge these inputs alone");
    add_inputs(app);
    add_threads(app);
  }

  CLI::App app_{"Correctly rounded elementary functions, and their generator", "halfulp"};
  std::map<std::string, Command> commands_;
  Options options_;
};

}  // namespace

Options parse_generate(const std::vector<std::string>& words) try {
  return CommandLine().parse(words);
} catch (const CLI::Success&) {
  throw gen::InputError("that command only asks for help");
}

}  // namespace halfulp::cli

int main(int argc, char** argv) {
  namespace cli = halfulp::cli;
  cli::prepare_process();
  return cli::exit_status_of([&] { return cli::CommandLine().run({argv + 1, argv + argc}); });
}
