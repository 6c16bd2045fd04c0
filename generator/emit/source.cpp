#include "emit/source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "check/checks.hpp"
#include "emit/fit_text.hpp"
#include "emit/text.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

std::string span_text(const char* sign, const detail::Span& span) {
  if (span.smallest > span.largest) return "";
  return fmt::format("    .{} = {{.smallest = {}, .largest = {}}},  // {:.9g} to {:.9g}\n", sign,
                     short_hex(span.smallest), short_hex(span.largest), span.smallest, span.largest);
}

std::string spans_text(const char* name, const detail::Spans& spans) {
  return fmt::format("inline constexpr Spans {} = {{\n{}{}}};\n", name, span_text("positive", spans.positive),
                     span_text("negative", spans.negative));
}

std::string recipes_line(const std::array<detail::Recipe, 3>& recipes) {
  return fmt::format("kRecipes[] = {{0x{:08x}, 0x{:08x}, 0x{:08x}}};", hash_of(recipes[0]), hash_of(recipes[1]),
                     hash_of(recipes[2]));
}

// What the two kinds of function have in common.
struct Contents {
  const std::string& name;
  const Format& format;
  const std::vector<KernelModel>& kernels;
  const KernelOfBackend& kernel_of_backend;
  const std::vector<FittedKernel>& fitted;
  const char* note;
  std::string spans;  // the text of kCallSpans and kArraySpans, or none
  std::span<const Mode> modes;
  const std::vector<uint64_t>& fingerprints;
  std::vector<std::string> near_boundary;
  std::optional<PortableGuard> portable;
  std::optional<FittedQuickStage> quick = std::nullopt;
};

std::string parameters_text(const Contents& contents) {
  std::string text = contents.spans;
  for (size_t k = 0; k < contents.kernels.size(); ++k) text += fit_text(contents.kernels[k], contents.fitted[k]);
  const auto kernel = [&](size_t backend) { return contents.kernels[contents.kernel_of_backend[backend]]; };
  if (contents.portable) text += portable_text(fit_name(kernel(0)), *contents.portable);
  return text + fmt::format(
                    "struct Function {{\n  static constexpr int kVersion = {};\n  static constexpr uint32_t {}\n"
                    "  static constexpr FunctionData kData = {{{}, &{}, &{}, &{}{}}};\n{}}};\n",
                    detail::kGeneratedVersion, recipes_line({kernel(0).recipe, kernel(1).recipe, kernel(2).recipe}),
                    contents.spans.empty() ? "{}, {}" : "kCallSpans, kArraySpans", fit_name(kernel(0)),
                    fit_name(kernel(1)), fit_name(kernel(2)), contents.portable ? ", &kPortableFit" : "",
                    contents.quick ? quick_text(*contents.quick) : "");
}

// The inputs nearest to a boundary, some that are on one, some hard cases, and those around each threshold.
std::set<uint32_t> telling_inputs(const Problem& problem, const Generated& generated) {
  const Format& format = problem.reference.format();
  std::set<uint32_t> inputs;
  const auto take = [&](const std::vector<Example>& examples, size_t count) {
    for (size_t i = 0; i < examples.size(); i += (examples.size() - 1) / count + 1) {
      inputs.insert(format.round(examples[i].x, check::kNearest));
    }
  };
  std::vector<Example> exact;
  std::multimap<double, Example> by_distance;
  for (const Example& example : generated.survey.near_boundary) {
    if (bits_of(example.y) % 2 == 0) {
      exact.push_back(example);
    } else {
      by_distance.emplace(distance_to_boundary(problem.reference, example.y), example);
    }
  }
  for (auto next = by_distance.begin(); next != by_distance.end() && inputs.size() < 64; ++next)
    take({next->second}, 1);
  take(exact, 16);
  for (const FittedKernel& kernel : generated.kernels) take(kernel.hard_cases, 16);
  for (const double sign : {1.0, -1.0}) {
    const detail::Span& span = sign > 0 ? generated.survey.positive : generated.survey.negative;
    if (span.smallest > span.largest) continue;
    for (const double end : {span.smallest, span.largest}) {
      const uint32_t bits = format.round(sign * end, check::kNearest);
      inputs.insert({bits - 1, bits, static_cast<uint32_t>((bits + 1) % format.inputs())});
    }
  }
  return inputs;
}

// A check::NearBoundary.
std::string record_text(const Format& format, uint32_t input, double y, std::optional<uint32_t> second_input = {}) {
  std::vector<std::string> results;
  results.reserve(check::kAllModes.size());
  for (const Mode mode : check::kAllModes) results.push_back(format.hex(format.round(y, mode)));
  return fmt::format("{{{}, {{{}}}{}}}", format.hex(input), fmt::join(results, ", "),
                     second_input ? ", " + format.hex(*second_input) : "");
}

std::string checks_text(const Contents& contents) {
  std::string fingerprints;
  for (size_t m = 0; m < contents.modes.size(); ++m) {
    std::vector<std::string> items;
    for (size_t chunk = 0; chunk < check::kChunks; ++chunk) {
      items.push_back(fmt::format("0x{:016x}", contents.fingerprints[m * check::kChunks + chunk]));
    }
    fingerprints += fmt::format("    // {}\n{}", check::kModeNames[contents.modes[m]], columns(items, 4));
  }
  return fmt::format(
      "inline constexpr uint64_t kFingerprints[] = {{\n{}}};\n\ninline constexpr NearBoundary kNearBoundary[] = "
      "{{\n{}}};\n\ninline constexpr Checks kChecks = {{.version = {}, .fingerprints = kFingerprints, .near_boundary = "
      "kNearBoundary}};\n",
      fingerprints, columns(contents.near_boundary, 1), check::kChecksVersion);
}

std::vector<OutputFile> both_files(const Contents& contents, const std::string& command) {
  const auto file = [&](const std::string& head, const char* header, const char* scope, const std::string& body) {
    const std::string space = fmt::format("halfulp::{}::generated::{}_{}", scope, contents.name, contents.format.name);
    return fmt::format("// {0}\n{1}#pragma once\n\n#include \"{2}\"\n\nnamespace {3} {{\n\n{4}\n}}  // namespace {3}\n",
                       command, head, header, space, body);
  };
  std::string head = fmt::format("// {} Do not edit.\n//\n// The kernels. Errors and guards are in ulps of a double.\n",
                                 contents.note);
  for (size_t k = 0; k < contents.kernels.size(); ++k) head += figures_text(contents.kernels[k], contents.fitted[k]);
  const std::vector<std::string> names = source_names(contents.name, contents.format);
  return {{names[0], file(head, "arithmetic/narrow/fit.hpp", "detail", parameters_text(contents))},
          {names[1], file("// Generated: every value is the oracle's. Do not edit.\n", "check/checks.hpp", "check",
                          checks_text(contents))}};
}

}  // namespace

std::vector<std::string> source_names(const std::string& name, const Format& format) {
  return {fmt::format("{}_{}.hpp", name, format.name), fmt::format("{}_{}_checks.hpp", name, format.name)};
}

OutputFile sample_checks_file(const std::string& name, const Format& format, const std::vector<double>& hard_cases,
                              const std::vector<uint64_t>& fingerprints) {
  return {source_names(name, format)[1],
          fmt::format("// Generated: every fingerprint is of the oracle's results. Do not edit.\n#pragma once\n\n"
                      "#include \"check/checks.hpp\"\n\nnamespace halfulp::check::generated::{0}_{3} {{\n\n"
                      "inline constexpr double kHardCases[] = {{\n{1}}};\n"
                      "inline constexpr uint64_t kFingerprints[] = {{\n    {2:#018x}}};\n"
                      "inline constexpr Checks kChecks = {{.version = 2, .fingerprints = kFingerprints, .hard_cases = "
                      "kHardCases}};\n\n"
                      "}}  // namespace halfulp::check::generated::{0}_{3}\n",
                      name, number_columns(hard_cases, 4), fmt::join(fingerprints, ", "), format.name)};
}

std::string recipes_line(const FunctionCode& code) {
  return recipes_line({*code.scalar_kernel.recipe, *code.vector_kernel.recipe, *code.avx512_kernel.recipe});
}

std::vector<OutputFile> emit_sources(const Problem& problem, const Generated& generated, const std::string& command) {
  const Reference& reference = problem.reference;
  const Format& format = reference.format();
  std::vector<std::string> records;
  for (const uint32_t input : telling_inputs(problem, generated)) {
    records.push_back(record_text(format, input, reference.at(format.value(input))));
  }
  const std::string spans = "// Thresholds: the kernels serve these magnitudes, and the edge rule all others.\n" +
                            spans_text("kCallSpans", generated.call_spans) +
                            spans_text("kArraySpans", generated.array_spans) + "\n";
  return both_files({problem.name, format, problem.kernels, problem.kernel_of_backend, generated.kernels,
                     "Generated, and checked on every input.", spans, reference.modes(), generated.survey.fingerprints,
                     records, generated.portable, generated.quick},
                    command);
}

std::vector<OutputFile> emit_sources(const BoundedProblem& problem, const Bounded& generated,
                                     const std::string& command) {
  const Format& format = problem.reference.format();
  std::vector<std::string> records;
  for (const auto [a, b] : generated.telling_pairs)
    records.push_back(record_text(format, a, problem.reference.at(a, b), b));
  return both_files({problem.name, format, problem.kernels, problem.kernel_of_backend, generated.kernels,
                     "Generated, with error bounds that were derived from the kernels' code, for every mode.", "",
                     format.modes(), generated.fingerprints, records, generated.portable},
                    command);
}

}  // namespace halfulp::gen
