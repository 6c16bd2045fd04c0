#include "generate.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "composed/subject.hpp"
#include "direct/fit.hpp"
#include "emit/header.hpp"
#include "emit/names.hpp"
#include "emit/precise_tables.hpp"
#include "emit/source.hpp"
#include "expressions.hpp"
#include "journal.hpp"
#include "limit_notes.hpp"
#include "piecewise/run.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

// Formulas and small formats get a header of their own, with no range reduction.
bool makes_header(const Options& options) { return options.expr || format_of(options).width < 32; }

std::string header_name(const Selected& function, const Options& options) {
  return options.name ? *options.name + ".h" : fmt::format("{}_{}.h", function.name, function.format->name);
}

struct Header {
  std::string text;
  size_t table_bytes;
  Json kernel;
  // Inputs at which a formula has no value, and may have a limit.
  std::vector<double> gaps;
};

Header piecewise_header(const gen::Reference& reference, const gen::HeaderLabels& labels, const Options& options) {
  const gen::PiecewiseTable table = gen::tabulate_function(
      reference, options.max_table_bytes.value_or(gen::kDefaultTableBudget), workers_of(options));
  return {gen::emit_header(table, reference.format(), labels),
          table.bytes(),
          {{"kernel", "piecewise"},
           {"degree", table.terms - 1},
           {"terms", table.terms},
           {"pieces", table.pieces},
           {"polynomials", table.rows.size()},
           {"programs", table.programs.size()},
           {"hard_cases", table.listed.size()}},
          table.gaps};
}

// With 8 bits, all the results fit in 256 bytes.
Header lookup_header(const gen::Reference& reference, const gen::HeaderLabels& labels) {
  const gen::Format& format = reference.format();
  std::vector<uint8_t> results;
  std::vector<double> gaps;
  for (uint32_t bits = 0; bits < format.inputs(); ++bits) {
    const double x = format.value(bits);
    const double y = reference.at(x);
    results.push_back(static_cast<uint8_t>(format.round(y, check::kNearest)));
    if (gen::is_gap(reference, x, y)) gaps.push_back(x);
  }
  return {gen::emit_header(results, format, labels),
          results.size(),
          {{"kernel", "lookup"},
           {"degree", 0},
           {"terms", 1},
           {"pieces", results.size()},
           {"polynomials", 0},
           {"programs", 0},
           {"hard_cases", 0}},
          gaps};
}

Product generate_header(const Selected& function, const Options& options) {
  if (const std::optional<gen::Expression> expression = unswept_expression(options))
    return generate_expression(*expression, options);
  const gen::Format& format = *function.format;
  gen::Reference reference = reference_of(options, function.name);
  reference.restrict_to(format.modes().first(1));
  const gen::Stopwatch clock;
  const gen::HeaderLabels labels = {
      options.name.value_or(function.name), options.expr ? gen::plain_spelling(*options.expr) : function.name + "(x)",
      !options.range.empty() ? fmt::format("[{}]", fmt::join(options.range, ", "))
                             : (options.expr && !options.limits ? "every finite value" : "every value"),
      command_for(function, options) + " --out DIR", options.limits};
  auto [text, table_bytes, kernel, gaps] =
      format.width == 8 ? lookup_header(reference, labels) : piecewise_header(reference, labels, options);
  for (const double end : {reference.range().low, reference.range().high}) {
    if (std::isinf(end) && !format.is_posit() && format.has_infinity) gaps.push_back(end);
  }
  const Json notes = options.expr ? limit_notes(*reference.function(), format, gaps) : Json::array();
  return {{{header_name(function, options), text}},
          {{"function", labels.name},
           {"format", format.name},
           {"inputs", format.inputs()},
           {"wrong", 0},
           {"table_bytes", table_bytes},
           {"kernels", Json::array({kernel})},
           {"notes", notes},
           {"seconds", {{"fit and check", clock.seconds()}}}}};
}

// Everything that can be wrong with the request is found here, before any long work.
std::vector<Selected> checked_request(const Options& options) {
  if (options.function.empty() == !options.expr)
    throw gen::InputError("generate needs either a function, 'all' or --expr");
  if (options.expr && !options.name) throw gen::InputError("--expr needs --name, for the function and its header");
  if (options.name) gen::require_header_name(*options.name);
  if (options.name && options.function == "all") throw gen::InputError("--name cannot name 'all' the functions");
  if (options.limits && !options.expr) throw gen::InputError("--limits goes with --expr");
  const bool header = makes_header(options);
  if (header && (options.degree || options.max_split_bits || !options.terms.empty())) {
    throw gen::InputError(
        "--degree, --max-split-bits and --terms steer the library's kernels; a header has --max-table-bytes");
  }
  if (!header && (options.name || !options.range.empty() || options.max_table_bytes)) {
    throw gen::InputError("--name, --range and --max-table-bytes go with --expr or a small format");
  }
  std::vector<Selected> functions = options.expr
                                        ? std::vector<Selected>{{options.name.value_or(""), &format_of(options)}}
                                        : select_functions(options, Also::kSmallFormats);
  if (const std::optional<gen::Expression> expression = unswept_expression(options)) {
    require_generable(*expression, options);
  } else if (header) {
    reference_of(options, functions.front().name);
  }
  if (!format_of(options).is_narrow() && (options.degree || options.max_split_bits || !options.terms.empty())) {
    throw gen::InputError("--degree, --max-split-bits and --terms steer the 32-bit kernels, and not those of f64");
  }
  for (const Selected& function : functions) {
    gen::require_writable(options.out, header ? std::vector{header_name(function, options)}
                                              : gen::source_names(function.name, *function.format));
  }
  return functions;
}

// For the files that belong to no function.
int write_shared_files(const std::vector<gen::OutputFile>& files, const Options& options) {
  Json report = new_report("generate");
  for (const gen::OutputFile& file : files) {
    gen::require_writable(options.out, {file.name});
    report["files"].push_back((std::filesystem::path(options.out) / file.name).string());
  }
  gen::write_files(options.out, files);
  options.json ? print_json(report) : fmt::print("wrote {}\n", joined(report["files"]));
  return kSuccess;
}

}  // namespace

int run_generate(const Options& options) {
  if (options.function == gen::kPreciseTablesName) return write_shared_files(gen::emit_precise_tables(), options);
  if (options.function == gen::direct::kFitsName)
    return write_shared_files({gen::direct::fits_file(workers_of(options))}, options);
  if (options.function == gen::composed::kFurtherFingerprintsName)
    return write_shared_files({gen::composed::further_fingerprints_file(workers_of(options))}, options);
  const std::vector<Selected> functions = checked_request(options);
  std::optional<Journal> journal;
  if (functions.size() > 1) journal.emplace(options.out);
  Json results;
  for (const Selected& function : functions) {
    const std::string command = command_for(function, options);
    if (const auto earlier = journal ? journal->finished(command) : std::nullopt) {
      fmt::print(stderr, "{} {}: kept from the interrupted run\n", function.name, function.format->name);
      results.push_back(*earlier);
    } else {
      Product product = (makes_header(options) ? generate_header : generate_kernels)(function, options);
      publish(product, options.out);
      if (journal) journal->record(command, product.files, product.report);
      results.push_back(product.report);
    }
    if (!options.json) print_generated(results.back());
  }
  if (journal) journal->remove();
  if (options.json) {
    Json report = new_report("generate");
    report["results"] = results;
    print_json(report);
  }
  return kSuccess;
}

}  // namespace halfulp::cli
