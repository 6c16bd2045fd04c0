#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/resource.h>

#include "binary64/generate.hpp"
#include "composed/subject.hpp"
#include "emit/source.hpp"
#include "generate.hpp"

namespace halfulp::cli {
namespace {

Json kernel_json(const gen::KernelModel& kernel, const gen::FittedKernel& fitted) {
  const gen::Parameters& parameters = fitted.parameters;
  int degree = 0;
  int terms = 0;
  for (int k = 0; k < kernel.polynomials(); ++k) {
    degree = std::max(degree, gen::degree_of(kernel.recipe.shapes[k], parameters.terms[k]));
    const auto first_piece = std::span(parameters.coefficients[k]).first(parameters.terms[k]);
    terms += parameters.terms[k] - static_cast<int>(std::ranges::count(first_piece, 0.0));
  }
  Json facts = {{"kernel", kernel.name},
                {"degree", degree},
                {"terms", terms},
                {"pieces", parameters.pieces()},
                {"table_bytes", parameters.table_bytes()},
                {"guard_ulps", parameters.guard},
                {"largest_error_ulps", std::llround(std::ceil(fitted.figures.largest_error))}};
  if (fitted.figures.bound) {
    facts["error_bound_ulps"] = std::llround(std::ceil(*fitted.figures.bound));
    return facts;
  }
  facts.update({{"hard_cases", fitted.hard_cases.size()},
                {"listed_hard_cases", parameters.hard_cases.size()},
                {"constraints", fitted.effort.constraints},
                {"largest_sample", fitted.effort.largest_sample},
                {"lp_rounds", fitted.effort.lp_rounds}});
  return facts;
}

void steer(gen::Limits& limits, const Options& options) {
  limits.max_degree = options.degree.value_or(limits.max_degree);
  limits.max_split_bits = options.max_split_bits.value_or(limits.max_split_bits);
  limits.powers = options.terms;
}

Json kernels_report(const Selected& function, uint64_t inputs, const std::vector<gen::KernelModel>& kernels,
                    const std::vector<gen::FittedKernel>& fitted) {
  Json list;
  size_t table_bytes = 0;
  for (size_t k = 0; k < kernels.size(); ++k) {
    list.push_back(kernel_json(kernels[k], fitted[k]));
    table_bytes += fitted[k].parameters.table_bytes();
  }
  return {{"function", function.name},
          {"format", function.format->name},
          {"evidence", function.listed->evidence()},
          {"inputs", inputs},
          {"wrong", 0},
          {"table_bytes", table_bytes},
          {"kernels", list}};
}

Product generate_stages(const Selected& function, const Options& options) {
  const gen::Stopwatch clock;
  const gen::binary64::Generated generated = gen::binary64::generate(function.name, workers_of(options));
  Json stages = Json::array();
  for (const gen::binary64::ProvedStage& stage : generated.proof.stages) {
    stages.push_back({{"kernel", fmt::format("stage {}", stages.size() + 1)}, {"rounds_by_itself", stage.bound == 0}});
    if (stage.bound == 0) continue;
    stages.back().erase("rounds_by_itself");
    stages.back().update({{"log2_of_bound", std::round(std::log2(stage.bound) * 10) / 10},
                          {"log2_of_unfused_bound", std::round(std::log2(stage.unfused_bound) * 10) / 10},
                          {"cases", stage.cases}});
  }
  return {generated.files,
          {{"function", function.name},
           {"format", function.format->name},
           {"evidence", function.listed->evidence()},
           {"table_bytes", generated.table_bytes},
           {"kernels", stages},
           {"seconds", {{"fit and bound", clock.seconds()}}}}};
}

// Its formula needs no numbers, so there are only its fingerprints.
Product generate_composed(const Selected& function) {
  const gen::Stopwatch clock;
  return {{gen::composed::Subject(*function.listed, *function.format).checks_file()},
          {{"function", function.name},
           {"format", function.format->name},
           {"evidence", function.listed->evidence()},
           {"table_bytes", 0},
           {"kernels", Json::array()},
           {"seconds", {{"fingerprints", clock.seconds()}}}}};
}

}  // namespace

std::string command_for(const Selected& function, const Options& options) {
  const std::string subject =
      options.expr ? fmt::format("--expr '{}'", gen::plain_spelling(*options.expr)) : function.name;
  std::string command = fmt::format("halfulp generate {} --format {}", subject, function.format->name);
  if (options.name) command += " --name " + *options.name;
  if (!options.range.empty()) command += " --range";
  for (const std::string& end : options.range)
    command += end.find_first_of("*()[]{}|&<>!?~ ") == std::string::npos ? " " + end : " '" + end + "'";
  if (options.limits) command += " --limits";
  if (options.max_table_bytes) command += fmt::format(" --max-table-bytes {}", *options.max_table_bytes);
  if (options.degree) command += fmt::format(" --degree {}", *options.degree);
  if (options.max_split_bits) command += fmt::format(" --max-split-bits {}", *options.max_split_bits);
  if (!options.terms.empty()) command += fmt::format(" --terms {}", fmt::join(options.terms, ","));
  return command;
}

Product generate_kernels(const Selected& function, const Options& options) {
  if (function.listed->is_composed && !has_stages(function)) return generate_composed(function);
  if (!function.format->is_narrow()) return generate_stages(function, options);
  const gen::FunctionCode& code = *gen::find_function_code(function.name.c_str());
  const std::string command = command_for(function, options) + " --out src/generated";
  if (code.traits.arguments == 2) {
    const gen::Stopwatch clock;
    gen::BoundedProblem problem(code, *function.format);
    steer(problem.limits, options);
    const gen::Bounded generated = gen::generate(problem, workers_of(options));
    Json report = kernels_report(function, generated.sampled_pairs, problem.kernels, generated.kernels);
    report["portable_guard_ulps"] = generated.portable.ulps;
    report["seconds"] = {{"fit and bound", clock.seconds()}};
    return {gen::emit_sources(problem, generated, command), report};
  }
  gen::Problem problem = gen::problem_for(code, gen::Reference::named(function.name, *function.format));
  steer(problem.limits, options);
  gen::Generated generated = gen::generate(problem, workers_of(options));
  Json report = kernels_report(function, function.format->inputs(), problem.kernels, generated.kernels);
  report.update(
      {{"near_boundary_inputs", generated.survey.near_boundary.size()},
       {"checks", generated.checks},
       {"seconds",
        {{"survey", generated.survey_seconds}, {"fit", generated.fit_seconds}, {"check", generated.check_seconds}}}});
  const gen::Stopwatch portable_clock;
  generated.portable =
      gen::portable_guard(problem, generated.kernels[0].parameters.view(), generated.call_spans, workers_of(options));
  report["portable_guard_ulps"] = generated.portable->ulps;
  report["seconds"]["portable guard"] = portable_clock.seconds();
  if (code.quick != nullptr && !function.format->is_posit()) {
    const gen::Stopwatch clock;
    generated.quick = gen::fit_quick_stage(*code.quick, problem.reference, workers_of(options));
    report["quick_margin"] = generated.quick->fit.margin;
    report["seconds"]["quick stage"] = clock.seconds();
  }
  return {gen::emit_sources(problem, generated, command), report};
}

void print_generated(const Json& report) {
  const char* sampled =
      report.value("evidence", "") == "bounded" ? "error bounded for all inputs, and within that on" : "right on all";
  const std::string claim = report.contains("inputs") ? fmt::format("{} {} inputs", sampled, text_of(report["inputs"]))
                                                      : "error bounded for all inputs";
  fmt::print("{} {}: {}; {} bytes of tables\n", text_of(report["function"]), text_of(report["format"]), claim,
             text_of(report["table_bytes"]));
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
#if defined(__APPLE__)
  usage.ru_maxrss /= 1024;  // it counts bytes there
#endif
  product.report["peak_memory_mib"] = usage.ru_maxrss / 1024;
  for (const gen::OutputFile& file : product.files) product.report["files"].push_back((folder / file.name).string());
}

}  // namespace halfulp::cli
