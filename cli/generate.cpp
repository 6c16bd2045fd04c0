#include <fmt/format.h>
#include <sys/resource.h>

#include "arguments.hpp"
#include "emit/header.hpp"
#include "emit/source.hpp"
#include "journal.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

struct Product {
  std::vector<gen::OutputFile> files;
  Json report;
};

// The same for every --out and --threads, because it goes into the files.
std::string command_for(const Selected& function, const Options& options) {
  const std::string subject =
      options.expr ? fmt::format("--expr '{}'", gen::plain_spelling(*options.expr)) : function.name;
  std::string command = fmt::format("halfulp generate {} --format {}", subject, function.format->name);
  if (options.name) command += " --name " + *options.name;
  if (!options.range.empty()) command += fmt::format(" --range {}", fmt::join(range_words(options), " "));
  if (options.max_table_bytes) command += fmt::format(" --max-table-bytes {}", *options.max_table_bytes);
  if (options.degree) command += fmt::format(" --degree {}", *options.degree);
  if (options.max_split_bits) command += fmt::format(" --max-split-bits {}", *options.max_split_bits);
  if (!options.terms.empty()) command += fmt::format(" --terms {}", fmt::join(options.terms, ","));
  return command;
}

Json kernel_json(const gen::KernelModel& kernel, const gen::FittedKernel& fitted) {
  const gen::Parameters& parameters = fitted.parameters;
  int degree = 0;
  int terms = 0;
  for (int k = 0; k < kernel.polynomials(); ++k) {
    degree = std::max(degree, gen::degree_of(kernel.recipe.shapes[k], parameters.terms[k]));
    const auto first_piece = std::span(parameters.coefficients[k]).first(parameters.terms[k]);
    terms += parameters.terms[k] - static_cast<int>(std::ranges::count(first_piece, 0.0));
  }
  return {{"kernel", kernel.name},
          {"degree", degree},
          {"terms", terms},
          {"pieces", parameters.pieces()},
          {"table_bytes", parameters.table_bytes()},
          {"guard_ulps", parameters.guard},
          {"hard_cases", fitted.hard_cases.size()},
          {"listed_hard_cases", parameters.hard_cases.size()},
          {"constraints", fitted.effort.constraints},
          {"largest_sample", fitted.effort.largest_sample},
          {"lp_rounds", fitted.effort.lp_rounds}};
}

Product generate_kernels(const Selected& function, const Options& options) {
  gen::Problem problem = gen::problem_for(*gen::find_function_code(function.name.c_str()),
                                          gen::Reference::named(function.name, *function.format));
  problem.limits.max_degree = options.degree.value_or(problem.limits.max_degree);
  problem.limits.max_split_bits = options.max_split_bits.value_or(problem.limits.max_split_bits);
  problem.limits.powers = options.terms;
  const gen::Generated generated = gen::generate(problem, workers_of(options));

  Json kernels;
  size_t table_bytes = 0;
  for (size_t k = 0; k < problem.kernels.size(); ++k) {
    kernels.push_back(kernel_json(problem.kernels[k], generated.kernels[k]));
    table_bytes += generated.kernels[k].parameters.table_bytes();
  }
  return {
      gen::emit_sources(problem, generated, command_for(function, options) + " --out src/generated"),
      {{"function", function.name},
       {"format", function.format->name},
       {"inputs", function.format->inputs()},
       {"wrong", 0},
       {"table_bytes", table_bytes},
       {"near_boundary_inputs", generated.survey.near_boundary.size()},
       {"checks", generated.checks},
       {"kernels", kernels},
       {"seconds",
        {{"survey", generated.survey_seconds}, {"fit", generated.fit_seconds}, {"check", generated.check_seconds}}}}};
}

// Formulas and small formats get a header of their own, with no range reduction.
bool makes_header(const Options& options) { return options.expr || format_of(options).width < 32; }

std::string header_name(const Selected& function, const Options& options) {
  return options.name ? *options.name + ".h" : fmt::format("{}_{}.h", function.name, function.format->name);
}

Product generate_header(const Selected& function, const Options& options) {
  const gen::Format& format = *function.format;
  gen::Reference reference = reference_of(options, function.name);
  reference.restrict_to(format.modes().first(1));
  const gen::Stopwatch clock;
  const gen::PiecewiseTable table = gen::tabulate_function(
      reference, options.max_table_bytes.value_or(gen::kDefaultTableBudget), workers_of(options));
  const gen::HeaderLabels labels = {options.name.value_or(function.name),
                                    options.expr ? gen::plain_spelling(*options.expr) : function.name + "(x)",
                                    !options.range.empty() ? fmt::format("[{}]", fmt::join(range_words(options), ", "))
                                                           : (options.expr ? "every finite value" : "every value"),
                                    command_for(function, options) + " --out DIR"};
  const Json kernel = {{"kernel", "piecewise"},  {"degree", table.terms - 1},        {"terms", table.terms},
                       {"pieces", table.pieces}, {"polynomials", table.rows.size()}, {"hard_cases", 0}};
  return {{{header_name(function, options), gen::emit_header(table, format, labels)}},
          {{"function", labels.name},
           {"format", format.name},
           {"inputs", format.inputs()},
           {"wrong", 0},
           {"table_bytes", table.bytes()},
           {"kernels", Json::array({kernel})},
           {"seconds", {{"fit and check", clock.seconds()}}}}};
}

// Everything that can be wrong with the request is found here, before any long work.
std::vector<Selected> checked_request(const Options& options) {
  if (options.function.empty() == !options.expr)
    throw gen::InputError("generate needs either a function, 'all' or --expr");
  if (options.expr && !options.name) throw gen::InputError("--expr needs --name, for the function and its header");
  if (options.name) gen::require_identifier(*options.name);
  if (options.name && options.function == "all") throw gen::InputError("--name cannot name 'all' the functions");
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
  reference_of(options, functions.front().name);
  for (const Selected& function : functions) {
    gen::require_writable(options.out, header ? std::vector{header_name(function, options)}
                                              : gen::source_names(function.name, *function.format));
  }
  return functions;
}

void print_report(const Json& report) {
  fmt::print("{} {}: right on all {} inputs; {} bytes of tables\n", text_of(report["function"]),
             text_of(report["format"]), text_of(report["inputs"]), text_of(report["table_bytes"]));
  for (const Json& kernel : report["kernels"]) {
    std::vector<std::string> facts;
    for (const auto& [key, value] : kernel.items()) {
      std::string label = key;
      std::ranges::replace(label, '_', ' ');
      if (key != "kernel") facts.push_back(label + " " + text_of(value));
    }
    fmt::print("  {}: {}\n", text_of(kernel["kernel"]), fmt::join(facts, ", "));
  }
  std::vector<std::string> stages;
  for (const auto& [stage, seconds] : report["seconds"].items()) {
    stages.push_back(fmt::format("{} {:.1f} s", stage, seconds.get<double>()));
  }
  fmt::print("  time: {}; peak memory {} MiB\n  wrote {}\n", fmt::join(stages, ", "),
             text_of(report["peak_memory_mib"]), joined(report["files"]));
  std::fflush(stdout);
}

void publish(Product& product, const std::filesystem::path& folder) {
  gen::write_files(folder, product.files);
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  product.report["peak_memory_mib"] = usage.ru_maxrss / 1024;
  for (const gen::OutputFile& file : product.files) product.report["files"].push_back((folder / file.name).string());
}

}  // namespace

int run_generate(const Options& options) {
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
    if (!options.json) print_report(results.back());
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
