#include "emit/source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "check/checks.hpp"

namespace halfulp::gen {
namespace {

// "log2_base" becomes "Log2Base".
std::string camel(std::string_view snake) {
  std::string result;
  for (size_t i = 0; i < snake.size(); ++i) {
    const bool starts_word = i == 0 || snake[i - 1] == '_';
    if (snake[i] != '_') result += starts_word ? static_cast<char>(std::toupper(snake[i])) : snake[i];
  }
  return result;
}

// Collects a fit's arrays, and the members of its detail::Fit that point at them.
class FitWriter {
 public:
  FitWriter(const KernelModel& kernel, const FittedKernel& fitted)
      : recipe_(kernel.recipe), fitted_(fitted), parameters_(fitted.parameters), prefix_("k" + camel(kernel.name)) {
    text_ = fmt::format("// The {} kernel, with b = {} and n = {}.\n", kernel.name, recipe_.b, recipe_.n);
    constants();
    tables();
    polynomials(kernel.polynomials());
    second_look();
  }

  [[nodiscard]] std::string name() const { return prefix_ + "Fit"; }
  [[nodiscard]] std::string text() const {
    return fmt::format("{}inline constexpr Fit {} = {{\n{}}};\n\n", text_, name(), columns(members_, 1));
  }

 private:
  std::string array(std::string_view type, const std::string& name, const std::string& lines) {
    text_ += fmt::format("{}inline constexpr {} {}{}[] = {{\n{}}};\n", type == "double" ? "alignas(64) " : "", type,
                         prefix_, name, lines);
    return prefix_ + name;
  }

  void constants() {
    std::string lines;
    for (size_t i = 0; i < parameters_.constants.size(); ++i) {
      const detail::Constant& constant = recipe_.constants[i];
      lines +=
          fmt::format("    {},  // {} = {}\n", hex_float(parameters_.constants[i]), constant.name, constant.formula);
    }
    if (!lines.empty()) members_.push_back(".constants = " + array("double", "Constants", lines));
  }

  void tables() {
    std::vector<std::string> names(detail::kMaxTables, "nullptr");
    for (int i = 0; i < detail::kMaxTables; ++i) {
      const detail::Table& table = recipe_.tables[i];
      if (table.size == 0) continue;
      text_ += fmt::format("// Entry x is {}.\n", table.formula);
      names[i] = array("double", camel(table.name), hex_columns(parameters_.tables[i], 4));
    }
    while (!names.empty() && names.back() == "nullptr") names.pop_back();
    if (!names.empty()) members_.push_back(fmt::format(".tables = {{{}}}", fmt::join(names, ", ")));
  }

  void polynomials(int count) {
    std::vector<std::string> entries;
    for (int k = 0; k < count; ++k) {
      const int terms = parameters_.terms[k];
      const detail::Shape shape = recipe_.shapes[k];
      std::string lines;
      if (parameters_.pieces() > 1) {
        text_ +=
            fmt::format("// One piece per line, from r^{} to r^{}.\n", shape.lowest_power, degree_of(shape, terms));
        lines = hex_columns(parameters_.coefficients[k], terms);
      }
      for (int i = 0; i < terms && parameters_.pieces() == 1; ++i) {
        lines += fmt::format("    {},  // r^{}\n", hex_float(parameters_.coefficients[k][i]), degree_of(shape, i + 1));
      }
      entries.push_back(fmt::format("{{{}, {}}}", array("double", fmt::format("Polynomial{}", k), lines), terms));
    }
    if (count > 0) members_.push_back(fmt::format(".polynomials = {{{}}}", fmt::join(entries, ", ")));
    if (const detail::Split& split = parameters_.split; split.pieces != 0) {
      members_.push_back(fmt::format(".split = {{.shift = {}, .first = {}, .pieces = {}, .negative_offset = {}}}",
                                     split.shift, split.first, split.pieces, split.negative_offset));
    }
  }

  void second_look() {
    members_.push_back(fmt::format(".guard = {}", parameters_.guard));
    text_ += fmt::format("// Hard cases: {}{}.\n", fitted_.hard_cases.size(),
                         parameters_.precise ? ", left to the precise evaluation" : "");
    if (parameters_.precise) members_.emplace_back(".precise = true");
    if (parameters_.hard_cases.empty()) return;
    std::vector<std::string> cases;
    for (const auto& [x, y] : parameters_.hard_cases)
      cases.push_back(fmt::format("{{{}, {}}}", hex_float(x), hex_float(y)));
    members_.push_back(".hard_cases = " + array("HardCase", "HardCases", columns(cases, 2)));
    members_.push_back(fmt::format(".hard_case_count = {}", cases.size()));
  }

  const detail::Recipe& recipe_;
  const FittedKernel& fitted_;
  const Parameters& parameters_;
  std::string prefix_;
  std::string text_;
  std::vector<std::string> members_;
};

std::string span_text(const char* name, const detail::Span& span) {
  if (span.smallest > span.largest) return fmt::format("inline constexpr Span {} = {{}};\n", name);
  return fmt::format(
      "// |x| from {:.9g} to {:.9g}\ninline constexpr Span {} = {{.smallest = {:a}, .largest = {:a}}};\n",
      span.smallest, span.largest, name, span.smallest, span.largest);
}

std::string precise_constants_text() {
  const detail::PreciseConstants constants = precise_constants();
  const auto parts = [](const char* name, const double(&value)[3]) {
    return fmt::format(".{} = {{{:a}, {:a}, {:a}}}", name, value[0], value[1], value[2]);
  };
  return fmt::format(
      "inline constexpr PreciseConstants kPreciseConstants = {{\n{}}};\n\n",
      columns({parts("log_2", constants.log_2), parts("log_10", constants.log_10), parts("pi", constants.pi)}, 1));
}

std::string parameters_text(const Problem& problem, const Generated& generated) {
  std::string text = "// Thresholds: the kernels serve these magnitudes, and the edge rule all others.\n" +
                     span_text("kPositiveSpan", generated.survey.positive) +
                     span_text("kNegativeSpan", generated.survey.negative) + "\n";
  std::vector<std::string> fits;
  for (size_t k = 0; k < problem.kernels.size(); ++k) {
    const FitWriter writer(problem.kernels[k], generated.kernels[k]);
    text += writer.text();
    fits.push_back(writer.name());
  }
  const bool precise = std::ranges::any_of(generated.kernels, [](const auto& fit) { return fit.parameters.precise; });
  if (precise) text += precise_constants_text();
  const auto& serving = problem.kernel_of_backend;
  return text +
         fmt::format(
             "struct Function {{\n  static constexpr int kVersion = {};\n  static constexpr FunctionData kData = "
             "{{\n      kPositiveSpan, kNegativeSpan, &{}, &{}, &{}, {}}};\n}};\n",
             detail::kGeneratedVersion, fits[serving[0]], fits[serving[1]], fits[serving[2]],
             precise ? "&kPreciseConstants" : "nullptr");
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

std::string checks_text(const Problem& problem, const Generated& generated) {
  const Reference& reference = problem.reference;
  const Format& format = reference.format();
  std::string fingerprints;
  for (size_t m = 0; m < reference.modes().size(); ++m) {
    std::vector<std::string> items;
    for (size_t chunk = 0; chunk < check::kChunks; ++chunk) {
      items.push_back(fmt::format("0x{:016x}", generated.survey.fingerprints[m * check::kChunks + chunk]));
    }
    fingerprints += fmt::format("    // {}\n{}", check::kModeNames[reference.modes()[m]], columns(items, 4));
  }
  std::vector<std::string> cases;
  for (const uint32_t input : telling_inputs(problem, generated)) {
    const double y = reference.at(format.value(input));
    std::vector<std::string> results;
    results.reserve(check::kAllModes.size());
    for (const Mode mode : check::kAllModes) results.push_back(format.hex(format.round(y, mode)));
    cases.push_back(fmt::format("{{{}, {{{}}}}}", format.hex(input), fmt::join(results, ", ")));
  }
  return fmt::format(
      "inline constexpr uint64_t kFingerprints[] = {{\n{}}};\n\ninline constexpr NearBoundary kNearBoundary[] = "
      "{{\n{}}};\n\ninline constexpr Checks kChecks = {{.version = {}, .fingerprints = kFingerprints, .near_boundary = "
      "kNearBoundary}};\n",
      fingerprints, columns(cases, 1), check::kChecksVersion);
}

}  // namespace

std::string hex_float(double x) { return fmt::format("{:+.13a}", x); }

std::string columns(const std::vector<std::string>& items, size_t per_line) {
  std::string text;
  for (size_t i = 0; i < items.size(); ++i) {
    text += (i % per_line == 0 ? "    " : " ") + items[i] +
            (i % per_line == per_line - 1 || i + 1 == items.size() ? ",\n" : ",");
  }
  return text;
}

std::string hex_columns(const std::vector<double>& values, size_t per_line) {
  std::vector<std::string> items(values.size());
  std::ranges::transform(values, items.begin(), hex_float);
  return columns(items, per_line);
}

std::vector<std::string> source_names(const std::string& name, const Format& format) {
  return {fmt::format("{}_{}.hpp", name, format.name), fmt::format("{}_{}_checks.hpp", name, format.name)};
}

std::vector<OutputFile> emit_sources(const Problem& problem, const Generated& generated, const std::string& command) {
  const Format& format = problem.reference.format();
  const auto file = [&](const char* note, const char* header, const char* scope, const std::string& body) {
    return fmt::format(
        "// {0}\n// {1}\n#pragma once\n\n#include \"{2}\"\n\nnamespace halfulp::{3}::generated::{4}_{5} {{\n\n{6}\n}}  "
        "// "
        "namespace halfulp::{3}::generated::{4}_{5}\n",
        command, note, header, scope, problem.name, format.name, body);
  };
  const std::vector<std::string> names = source_names(problem.name, format);
  return {{names[0], file("Generated, and checked on every input. Do not edit.", "kernels/fit.hpp", "detail",
                          parameters_text(problem, generated))},
          {names[1], file("Generated: every value is the oracle's. Do not edit.", "check/checks.hpp", "check",
                          checks_text(problem, generated))}};
}

}  // namespace halfulp::gen
