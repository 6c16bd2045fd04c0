#include "verify/audit.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "doubles.hpp"
#include "exit_status.hpp"
#include "inputs.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace halfulp::cli {

namespace {

// While it lives, what a foreign function prints goes to standard error, and so stays out of the report.
class OutputDiverted {
 public:
  OutputDiverted() { dup2(STDERR_FILENO, STDOUT_FILENO); }
  ~OutputDiverted() {
    std::fflush(stdout);
    std::clearerr(stdout);
    dup2(saved_, STDOUT_FILENO);
    close(saved_);
  }
  OutputDiverted(const OutputDiverted&) = delete;
  OutputDiverted& operator=(const OutputDiverted&) = delete;

 private:
  int saved_ = dup(STDOUT_FILENO);
};

// Of one or two bit patterns.
Json input_json(const gen::Format& format, std::span<const uint64_t> patterns) {
  Json hex;
  Json decimal;
  for (const uint64_t bits : patterns) {
    const double value = gen::double_of(bits);
    hex.push_back(format.is_binary64() ? hex_of({&value, 1}) : format.hex(bits));
    decimal.push_back(format.is_binary64() ? decimal_of({&value, 1}) : format.decimal(bits));
  }
  return {{"input", joined(hex)}, {"x", joined(decimal)}};
}

gen::Subject subject_of(const Options& options, gen::Mode mode) {
  const std::optional<Selected> function =
      options.expr ? std::nullopt : std::optional(select_function(options, Also::kEveryFormat));
  if (function && function->listed->signature.arguments == 2) {
    if (!options.range.empty()) throw gen::InputError("--range goes with a function of one argument");
    return gen::Subject::of(*function->listed, *function->format);
  }
  gen::Reference reference = reference_of(options, function ? function->name : "");
  reference.restrict_to(std::span(&mode, 1));
  return {{reference}};
}

void print_found(const Options& options, const Json& found) {
  const gen::Shard shard = shard_of(options);
  Json report = new_report("audit");
  report.update({{"tool", HALFULP_VERSION},
                 {"function", options.expr.value_or(options.function)},
                 {"range", options.range},
                 {"format", format_of(options).name},
                 {"mode", check::kModeNames[mode_of(options)]},
                 {"library", options.library},
                 {"symbol", options.symbol},
                 {"double", options.takes_double},
                 {"shard", {{"index", shard.index}, {"count", shard.count}}}});
  if (options.limits) report["limits"] = true;
  report.update(found);
  if (gen::ForeignFunction::has_changed_environment()) report["changes_environment"] = true;
  (options.json ? print_json : print_audit)(report);
}

// For the formats of up to 32 bits.
Json audit_narrow(const gen::ForeignFunction& foreign, const Options& options) {
  const gen::Mode mode = mode_of(options);
  const gen::Subject subject = subject_of(options, mode);
  const gen::Format& format = subject.format();
  const gen::Shard shard = shard_of(options);
  const check::BitsFunction function = gen::on_patterns(foreign, subject, mode, options.takes_double);
  const ChosenInputs inputs = choose_inputs(subject, options, gen::kAuditSlack);
  if (options.plot && (options.cases || (inputs.description["sample"] == true && !options.first && !options.second))) {
    throw gen::InputError(
        "--plot draws a sweep, with no samples or cases; of two arguments, fix one with --first or --second");
  }
  const std::filesystem::path plot = std::filesystem::absolute(options.plot.value_or("."));
  if (options.plot) gen::require_writable(plot.parent_path(), {plot.filename()});

  const gen::Audit audit = gen::audit(inputs.source, function, mode, shard, workers_of(options));
  const gen::Errors& total = audit.total;
  Json worst;
  if (total.worst_input) {
    worst = {{"ulps", total.largest_ulps},
             {"x", subject.decimal(*total.worst_input)},
             {"input", subject.hex(*total.worst_input)}};
  }
  if (options.plot) {
    const std::string title = fmt::format("{} as {} ({}, {})", options.symbol, options.expr.value_or(options.function),
                                          format.name, check::kModeNames[mode]);
    gen::write_files(plot.parent_path(), {{plot.filename(), gen::plot_errors(audit, format, title)}});
  }
  return errors_json(total, format, subject.arguments(), worst, inputs.description);
}

}  // namespace

Json errors_json(const gen::Errors& errors, const gen::Format& format, size_t arguments, const Json& worst,
                 const Json& description) {
  Json found = {{"inputs", errors.inputs},
                {"wrong", errors.wrong},
                {"wrong_zero_signs", errors.wrong_zero_signs},
                {"wrong_specials", errors.wrong_specials},
                {"largest_error", worst},
                {"first_wrong", Json::array()}};
  for (const gen::Miss& miss : errors.first_wrong) {
    Json& wrong = found["first_wrong"].emplace_back(input_json(format, std::span(miss.input).first(arguments)));
    for (const auto& [key, bits] : {std::pair("expected", miss.expected), std::pair("actual", miss.actual)}) {
      const Json result = input_json(format, {&bits, 1});
      wrong.update({{key, result["input"]}, {key + std::string("_value"), result["x"]}});
    }
  }
  found.update(description);
  return found;
}

int run_audit(const Options& options) {
  if (options.function.empty() == !options.expr) throw gen::InputError("audit needs either a function or --expr");
  const gen::Format& format = format_of(options);
  if (format.is_binary64() && (options.expr || !options.range.empty())) reference_of(options, options.function);
  const size_t arguments = options.expr ? 1 : select_function(options, Also::kEveryFormat).listed->signature.arguments;
  const gen::Format& passed = options.takes_double ? gen::find_library_format("f64") : format;
  using Foreign = gen::ForeignFunction;
  const Foreign::Type integer =
      passed.width == 32 ? Foreign::kUint32 : (passed.width == 16 ? Foreign::kUint16 : Foreign::kUint8);
  const Foreign::Type type =
      passed.is_binary64() ? Foreign::kDouble : (passed.name == "f32" ? Foreign::kFloat : integer);
  const auto load = [&] { return Foreign(options.library, options.symbol, type, arguments); };
  const auto audit = [&] {
    const Json found = [&] {
      const OutputDiverted diverted;
      return format.is_binary64() ? audit_doubles(select_function(options), load(), options)
                                  : audit_narrow(load(), options);
    }();
    note_idle_options(options);
    print_found(options, found);
    return found["wrong"] == 0 ? kSuccess : kFailure;
  };

  const auto [status, mishap] = gen::supervise([&] { return exit_status_of(audit); }, load);
  if (!mishap) return status;
  std::string when = mishap->was_loaded ? "between its calls" : "as its library was loaded";
  if (mishap->input) {
    const Json input = input_json(passed, std::span(*mishap->input).first(arguments));
    when = fmt::format("at x = {} (bits:{})", text_of(input["x"]), text_of(input["input"]));
  }
  throw gen::LimitError(fmt::format("{} from {} {} {}", gen::in_quotes(options.symbol), gen::in_quotes(options.library),
                                    mishap->what, when));
}

}  // namespace halfulp::cli
