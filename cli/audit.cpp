#include <fmt/format.h>
#include <unistd.h>

#include "dump.hpp"
#include "errors_json.hpp"
#include "exit_status.hpp"
#include "expressions.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "verify/foreign.hpp"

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

std::unique_ptr<gen::AuditSubject> subject_of(const Options& options, gen::Mode mode) {
  if (const std::optional<gen::Expression> expression = unswept_expression(options))
    return std::make_unique<gen::ExpressionSubject>(
        gen::ExpressionOracle(restricted(*expression, options), options.limits), format_of(options));
  const std::optional<Selected> function =
      options.expr ? std::nullopt : std::optional(select_function(options, Also::kEveryFormat));
  const bool has_two = function && function->listed->signature.arguments > 1;
  if (has_two && !options.range.empty()) throw gen::InputError("--range goes with a function of one argument");
  const bool is_composed =
      function && function->listed->is_composed && function->listed->format == function->format->name;
  if (is_composed && options.takes_double && function->format->is_narrow())
    throw gen::InputError("--double does not go with a composed function");
  if (has_two || (function && options.range.empty() && (is_composed || !function->format->is_narrow())))
    return gen::Subject::of(*function->listed, *function->format);
  gen::Reference reference = reference_of(options, function ? function->name : "");
  reference.restrict_to(std::span(&mode, 1));
  return gen::Subject::of(reference);
}

// Returns the exit status.
int print_found(const Options& options, const gen::AuditSubject& subject, const Json& found) {
  const auto* expression = dynamic_cast<const gen::ExpressionSubject*>(&subject);
  if (expression != nullptr && expression->undecided() != 0)
    note(fmt::format("{} inputs were left out, since their results may be exactly zero, ties or poles",
                     expression->undecided()));
  note_idle_options(options);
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
  if (options.takes_float16) report["float16"] = true;
  if (options.takes_arrays) report["array"] = true;
  if (options.results) report["dump"] = *options.results;
  if (!options.argument_files.empty()) report["arguments"] = options.argument_files;
  report.update(found);
  if (gen::ForeignFunction::has_changed_environment()) report["changes_environment"] = true;
  (options.json ? print_json : print_audit)(report);
  return found["wrong"] == 0 ? kSuccess : kFailure;
}

Json find_errors(const gen::AuditSubject& subject, const check::ArrayFunction& function, const Options& options) {
  const gen::Mode mode = mode_of(options);
  const gen::Format& format = subject.format;
  const auto* expression = dynamic_cast<const gen::ExpressionSubject*>(&subject);
  const ChosenInputs inputs =
      expression != nullptr ? choose_expression_inputs(*expression, options) : choose_inputs(subject, options);
  if (options.plot &&
      (options.cases || !inputs.selection.swept || (subject.arguments == 2 && !inputs.selection.fixed))) {
    throw gen::InputError(
        "--plot draws a sweep, with no samples or cases, in a format of up to 32 bits; of two arguments, fix one with "
        "--first or --second");
  }
  const std::filesystem::path plot = std::filesystem::absolute(options.plot.value_or("."));
  if (options.plot) gen::require_writable(plot.parent_path(), {plot.filename()});

  const gen::Audit audit =
      gen::audit(subject.auditor(inputs.selection, function, mode), shard_of(options), workers_of(options));
  if (options.plot) {
    const std::string title =
        fmt::format("{} as {} ({}, {})", options.results.value_or(options.symbol),
                    options.expr.value_or(options.function), format.name, check::kModeNames[mode]);
    gen::write_files(plot.parent_path(), {{plot.filename(), gen::plot_errors(audit, format, title)}});
  }
  Json found = errors_json(audit.total, subject);
  found.update(inputs.description);
  return found;
}

int audit_dump(const gen::AuditSubject& subject, const Options& options) {
  const Dump dump(subject, options);
  if (options.argument_files.empty())
    return print_found(options, subject, find_errors(subject, dump.by_pattern(), options));
  Json found =
      errors_json(gen::audit(dump.auditor(mode_of(options)), shard_of(options), workers_of(options)).total, subject);
  found.update(dump.description());
  return print_found(options, subject, found);
}

int audit_library(const gen::AuditSubject& subject, const Options& options) {
  const gen::Format& passed = options.takes_double ? gen::find_library_format("f64") : subject.format;
  const gen::Passing passing = options.takes_arrays
                                   ? gen::Passing::kArrays
                                   : (options.takes_float16 ? gen::Passing::kFloat16 : gen::Passing::kPlain);
  const auto load = [&] {
    return gen::ForeignFunction(options.library, options.symbol, passed, subject.signature, passing);
  };
  const auto audit = [&] {
    const Json found = [&] {
      const OutputDiverted diverted;
      return find_errors(subject, load().on_columns(subject, mode_of(options)), options);
    }();
    return print_found(options, subject, found);
  };

  const auto [status, mishap] = gen::supervise([&] { return exit_status_of(audit); }, load);
  if (!mishap) return status;
  std::string when = mishap->was_loaded ? "between its calls" : "as its library was loaded";
  if (mishap->input) {
    const Json input = input_json(*mishap->input, passed, subject.signature);
    when = fmt::format("{} x = {} (bits:{})", options.takes_arrays ? "on an array that starts with" : "at",
                       text_of(input["x"]), text_of(input["input"]));
  }
  throw gen::LimitError(fmt::format("{} from {} {} {}", gen::in_quotes(options.symbol), gen::in_quotes(options.library),
                                    mishap->what, when));
}

void require_one_source(const Options& options) {
  if (options.function.empty() == !options.expr) throw gen::InputError("audit needs either a function or --expr");
  const bool describes_symbol = options.takes_double || options.takes_float16 || options.takes_arrays;
  if (options.results && (describes_symbol || !options.library.empty() || !options.symbol.empty()))
    throw gen::InputError("--results takes the place of --library, --symbol, --double, --float16 and --array");
  if (options.results) return;
  if (!options.argument_files.empty()) throw gen::InputError("--arguments goes with --results");
  if (options.library.empty() || options.symbol.empty()) {
    throw gen::InputError(fmt::format("{} is empty or missing; audit needs --library and --symbol, or else --results",
                                      options.library.empty() ? "--library" : "--symbol"));
  }
  if (options.takes_double && format_of(options).is_wide())
    throw gen::InputError("--double goes with a format that a double can hold");
  if (options.takes_double && options.takes_float16) throw gen::InputError("--double does not go with --float16");
}

}  // namespace

int run_audit(const Options& options) {
  require_one_source(options);
  const std::unique_ptr<gen::AuditSubject> subject = subject_of(options, mode_of(options));
  return (options.results ? audit_dump : audit_library)(*subject, options);
}

}  // namespace halfulp::cli
