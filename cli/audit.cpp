#include "verify/audit.hpp"

#include <fmt/core.h>

#include "arguments.hpp"
#include "report.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace halfulp::cli {

void print_audit(const Json& report) {
  fmt::print("{} from {} as {} ({}, {}): {} wrong in {} inputs\n", text_of(report.at("symbol")),
             text_of(report.at("library")), text_of(report.at("function")), text_of(report.at("format")),
             text_of(report.at("mode")), text_of(report.at("wrong")), text_of(report.at("inputs")));
  fmt::print("  wrong signs of zero: {}\n  wrong NaNs and infinities: {}\n", text_of(report.at("wrong_zero_signs")),
             text_of(report.at("wrong_specials")));
  if (const Json& worst = report.at("largest_error"); !worst.is_null()) {
    fmt::print("  largest error: {:.9g} ulps at x = {} (bits:{})\n", worst.at("ulps").get<double>(),
               text_of(worst.at("x")), text_of(worst.at("input")));
  }
}

int run_audit(const Options& options) {
  if (options.function.empty() == !options.expr) throw gen::InputError("audit needs either a function or --expr");
  gen::Reference reference =
      reference_of(options, options.expr ? "" : select_function(options, Also::kEveryFormat).name);
  const gen::Format& format = reference.format();
  const gen::Mode mode = mode_of(options);
  reference.restrict_to(std::span(&mode, 1));
  const gen::Shard shard = shard_of(options);
  const check::BitsFunction function =
      gen::load_function(options.library, options.symbol, format, mode, options.takes_double);
  const std::filesystem::path plot = std::filesystem::absolute(options.plot.value_or("."));
  if (options.plot) gen::require_writable(plot.parent_path(), {plot.filename()});

  const gen::Audit audit = gen::audit(reference, function, shard, workers_of(options));
  const gen::Errors& total = audit.total;
  const std::string subject = options.expr.value_or(options.function);
  Json worst;
  if (total.worst_input) {
    worst = {{"ulps", total.largest_ulps},
             {"x", format.decimal(*total.worst_input)},
             {"input", format.hex(*total.worst_input)}};
  }
  Json report = new_report("audit");
  report.update({{"tool", HALFULP_VERSION},
                 {"function", subject},
                 {"range", range_words(options)},
                 {"format", format.name},
                 {"mode", check::kModeNames[mode]},
                 {"library", options.library},
                 {"symbol", options.symbol},
                 {"double", options.takes_double},
                 {"shard", {{"index", shard.index}, {"count", shard.count}}},
                 {"inputs", total.inputs},
                 {"wrong", total.wrong},
                 {"wrong_zero_signs", total.wrong_zero_signs},
                 {"wrong_specials", total.wrong_specials},
                 {"largest_error", worst}});
  (options.json ? print_json : print_audit)(report);
  if (options.plot) {
    const std::string title =
        fmt::format("{} as {} ({}, {})", options.symbol, subject, format.name, check::kModeNames[mode]);
    gen::write_files(plot.parent_path(), {{plot.filename(), gen::plot_errors(audit, format, title)}});
  }
  return total.wrong == 0 ? kSuccess : kFailure;
}

}  // namespace halfulp::cli
