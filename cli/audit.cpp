#include "verify/audit.hpp"

#include <fmt/format.h>

#include "doubles.hpp"
#include "inputs.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace halfulp::cli {

namespace {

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
  (options.json ? print_json : print_audit)(report);
}

// For the formats of up to 32 bits.
int audit_narrow(const Options& options) {
  const gen::Mode mode = mode_of(options);
  const gen::Subject subject = subject_of(options, mode);
  const gen::Format& format = subject.format();
  const gen::Shard shard = shard_of(options);
  const check::BitsFunction function =
      gen::load_function(options.library, options.symbol, subject, mode, options.takes_double);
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
  print_found(options, errors_json(total, worst, inputs.description));
  if (options.plot) {
    const std::string title = fmt::format("{} as {} ({}, {})", options.symbol, options.expr.value_or(options.function),
                                          format.name, check::kModeNames[mode]);
    gen::write_files(plot.parent_path(), {{plot.filename(), gen::plot_errors(audit, format, title)}});
  }
  return total.wrong == 0 ? kSuccess : kFailure;
}

}  // namespace

Json errors_json(const gen::Errors& errors, const Json& worst, const Json& description) {
  Json found = {{"inputs", errors.inputs},
                {"wrong", errors.wrong},
                {"wrong_zero_signs", errors.wrong_zero_signs},
                {"wrong_specials", errors.wrong_specials},
                {"largest_error", worst}};
  found.update(description);
  return found;
}

int run_audit(const Options& options) {
  if (options.function.empty() == !options.expr) throw gen::InputError("audit needs either a function or --expr");
  if (!format_of(options).is_binary64()) return audit_narrow(options);
  if (options.expr || !options.range.empty()) reference_of(options, options.function);
  const Json found = audit_doubles(select_function(options), options);
  print_found(options, found);
  return found["wrong"] == 0 ? kSuccess : kFailure;
}

}  // namespace halfulp::cli
