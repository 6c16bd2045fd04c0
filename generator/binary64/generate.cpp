#include "binary64/generate.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "arithmetic/narrow/fit.hpp"
#include "binary64/data.hpp"
#include "binary64/hard_cases.hpp"
#include "binary64/trace.hpp"
#include "composed/subject.hpp"
#include "emit/source.hpp"
#include "emit/text.hpp"
#include "verify/binary64.hpp"

namespace halfulp::gen::binary64 {
namespace {

std::string description_of(const Worked& worked) {
  const Datum& datum = worked.datum;
  double error = 0;
  for (const RowFacts& row : worked.rows) error = std::max(error, row.error);
  const char* kind = datum.is_relative ? ", as hi (1 + lo)" : "";
  switch (datum.shape) {
    case Datum::kConstant:
      return fmt::format("{}{}", datum.formula, datum.first != 0 ? ", less its nearest double" : "");
    case Datum::kSamples:
      return fmt::format("{} for x from 0 to {}{}", datum.formula, datum.rows - 1, kind);
    case Datum::kReciprocals:
      return fmt::format("-{} and x, for {} reciprocals x", datum.formula, datum.rows);
    case Datum::kPackedReciprocals:
      return fmt::format("-{} for {} reciprocals x, which are in the last bits", datum.formula, datum.rows);
    case Datum::kFractions:
      return fmt::format("the fractions of {} 2^(8 x - 24), for x from 0 to {}", datum.formula, datum.rows - 1);
    case Datum::kSeries:
      return fmt::format("{} from x^{} on, over that power, within {:.2e}", datum.formula, datum.first, error);
    case Datum::kPieces:
      if (datum.terms == 0) return fmt::format("{} at {} centres{}", datum.formula, worked.rows.size(), kind);
      return fmt::format("{} about {} centres; from the power {} on, over that power, within {:.2e}", datum.formula,
                         worked.rows.size(), datum.first, error);
  }
  return {};
}

std::string definition_of(const Worked& worked) {
  return fmt::format(
      "// {}\ntemplate <>\nstruct Stored<{:#018x}> {{\n  {}static constexpr double kValues[] = {{\n{}  }};\n}};\n",
      description_of(worked), hash_of(worked.datum), worked.datum.table != nullptr ? "alignas(64) " : "",
      number_columns(worked.values, 4));
}

constexpr const char* kOpening = "namespace halfulp::detail::binary64 {\n\n";
constexpr const char* kClosing = "}  // namespace halfulp::detail::binary64\n";

OutputFile table_file(const Worked& worked) {
  return {
      fmt::format("table_{}_f64.hpp", worked.datum.table),
      fmt::format("// Generated with each binary64 function that reads it. Do not edit. Version 2.\n#pragma once\n\n"
                  "#include \"arithmetic/datum.hpp\"\n\n{}{}\n{}",
                  kOpening, definition_of(worked), kClosing)};
}

// An even spread of the hard cases, which keeps the files short.
std::vector<double> recorded_cases(const PointOracle& oracle) {
  constexpr size_t kRecorded = 96;
  const std::vector<Point> inputs = near_boundary_inputs(oracle);
  std::vector<double> values;
  for (size_t n = 0; n < kRecorded; ++n) {
    const Point& input = inputs.at(n * inputs.size() / kRecorded);
    values.insert(values.end(), input.begin(), input.begin() + static_cast<ptrdiff_t>(oracle.arguments()));
  }
  return values;
}

OutputFile checks_file(const check::Listed& function) {
  const Format& format = find_library_format("f64");
  if (function.is_composed) return composed::Subject(function, format).checks_file();
  const std::vector<double> hard_cases = recorded_cases(PointOracle(function.name));
  const std::vector<Input> inputs = check::recorded_inputs(function.signature.arguments, hard_cases);
  return sample_checks_file(function.name, format, hard_cases, Binary64Subject(function, format).fingerprints(inputs));
}

}  // namespace

std::string traces_text(const std::string& name) {
  std::vector<std::string> traces;
  for (const uint64_t trace : traces_of(name)) traces.push_back(fmt::format("{:#018x}", trace));
  return columns(traces, 4);
}

Generated generate(const std::string& name, const Workers& workers) {
  const std::string traces = traces_text(name);
  Generated generated = {.proof = prove(name, workers), .files = {{}, checks_file(*check::find_listed(name, "f64"))}};

  std::string includes;
  std::string definitions;
  for (const auto& [hash, worked] : data_of(name)) {
    if (worked->datum.table != nullptr) {
      generated.files.push_back(table_file(*worked));
      generated.table_bytes += worked->values.size() * sizeof(double);
      includes += fmt::format("#include \"{}\"\n", generated.files.back().name);
    } else {
      // Other functions' files may define it too.
      definitions += fmt::format("#ifndef HALFULP_DATUM_{0:016X}\n#define HALFULP_DATUM_{0:016X}\n{1}#endif\n\n", hash,
                                 definition_of(*worked));
    }
  }
  std::vector<double> bounds;
  std::vector<double> unfused_bounds;
  for (const ProvedStage& stage : generated.proof.stages) {
    bounds.push_back(stage.bound);
    unfused_bounds.push_back(stage.unfused_bound);
  }
  generated.files[0] = {
      name + "_f64.hpp",
      fmt::format(
          "// halfulp generate {0} --format f64 --out src/generated\n"
          "// Generated, with error bounds that were derived from the stages' code, for every mode. Do not edit.\n"
          "#pragma once\n\n#include \"arithmetic/datum.hpp\"\n{1}\n{2}{3}{6}\nnamespace "
          "halfulp::detail::generated::{0}_f64 {{\n\nstruct Function {{\n"
          "  static constexpr int kVersion = {4};\n"
          "  // For each stage, the most that its error can be over its size. 0 is for one that rounds by itself.\n"
          "  static constexpr double kBounds[] = {{\n{5}  }};\n"
          "  static constexpr double kUnfusedBounds[] = {{\n{7}  }};\n"
          "  // For each stage, a hash of the operations that its bounds are for.\n"
          "  static constexpr uint64_t kTraces[] = {{\n{8}  }};\n}};\n\n}}  // namespace "
          "halfulp::detail::generated::{0}_f64\n",
          name, includes, kOpening, definitions, detail::kGeneratedVersion, number_columns(bounds, 4), kClosing,
          number_columns(unfused_bounds, 4), traces)};
  return generated;
}

}  // namespace halfulp::gen::binary64
