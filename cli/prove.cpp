#include "prove.hpp"

#include <fmt/format.h>

#include "binary64/trace.hpp"
#include "proof/definitions.hpp"
#include "proof/prove.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

constexpr std::array kAssumptions = {
    "IEEE 754 arithmetic, and the compiler",
    "Arb, FLINT and MPFR",
    "the model's rules for rounding errors, and the definitions and theorems that the identities use",
    "the ball primitives, and the formulas and tail bounds that the definitions build from them",
    "that functions, the tests in rules, and reductions are monotonic within a cell, and that a grid repeats",
    "the rules for exact results, poles and signs, which are compared at the ends of cells only",
    "the code around the stages: the rounding test, the readers of tables, the lane types and the array loops",
    "of a composed function: its formula and its special values, and the radii that enclosures add",
};

double rounded_log2(double bound) { return std::round(std::log2(bound) * 10) / 10; }

Json prove_stages(const Selected& function, const Options& options) {
  const gen::binary64::Proof proof = gen::binary64::prove(function.name, workers_of(options));
  require_built_bounds(function, proof);
  Json stages = Json::array();
  for (const gen::binary64::ProvedStage& stage : proof.stages) {
    stages.push_back(
        {{"name", stage.name}, {"range", stage.range}, {"theorems", stage.theorems}, {"reductions", stage.reductions}});
    if (stage.bound == 0) continue;
    stages.back().update(
        {{"log2_of_bound", rounded_log2(stage.bound)}, {"log2_of_unfused_bound", rounded_log2(stage.unfused_bound)}});
  }
  return {{"stages", stages}, {"cells", proof.cells}};
}

Json prove_kernels(const Selected& function, const Options& options) {
  gen::proof::Cells cells(function.name, *function.format);
  gen::proof::prove_definition(function.name, *function.format, cells);
  return {{"kernels", bound_built_kernels(function, options)}, {"cells", cells.count()}};
}

Json prove_function(const Selected& function, const Options& options) {
  const gen::Stopwatch clock;
  const check::Listed& listed = *check::find_listed(function.name, function.format->name);
  Json result = {{"function", function.name}, {"format", function.format->name}, {"evidence", listed.evidence()}};
  if (listed.is_swept()) return result;
  if (listed.is_further()) return result.update({{"by_definition", true}}), result;
  if (listed.is_composed) result["composed"] = true;
  if (listed.is_composed && !has_stages(function)) return result;
  if (listed.is_joint()) {
    gen::binary64::prove_joint(function.name, listed.parts);
    result["parts"] = listed.parts;
  } else {
    result.update((function.format->is_narrow() ? prove_kernels : prove_stages)(function, options));
  }
  result["seconds"] = clock.seconds();
  return result;
}

void print_proof(const Json& result) {
  fmt::print("{} {}: ", text_of(result["function"]), text_of(result["format"]));
  if (result["evidence"] == "swept") {
    fmt::print("needs no proof, since generate compares every input with the oracle\n");
  } else if (result.contains("by_definition")) {
    fmt::print("has no kernel of its own: balls decide what a result in 32 bits does not\n");
  } else if (result.contains("composed")) {
    fmt::print("is composed of proved stages, and carries its own bound\n");
  } else if (result.contains("parts")) {
    fmt::print("computes the same as {}\n", joined(result["parts"]));
  } else {
    fmt::print("proved, with its thresholds in {} cells\n", text_of(result["cells"]));
  }
  for (const Json& stage : result.value("stages", Json::array())) {
    fmt::print("  {}\n    range: {}\n", text_of(stage["name"]), text_of(stage["range"]));
    if (stage.contains("log2_of_bound")) {
      fmt::print("    bound: 2^{} of its size, and 2^{} without FMA\n", text_of(stage["log2_of_bound"]),
                 text_of(stage["log2_of_unfused_bound"]));
    } else {
      fmt::print("    bound: none, since it rounds by itself\n");
    }
    for (const Json& theorem : stage["theorems"]) fmt::print("    theorem: {}\n", text_of(theorem));
    if (!stage["reductions"].empty()) fmt::print("    reductions checked: {}\n", joined(stage["reductions"]));
  }
  for (const Json& kernel : result.value("kernels", Json::array())) {
    fmt::print("  {} kernel\n    bound: {} ulps of a double, within its guard of {}\n", text_of(kernel["kernel"]),
               text_of(kernel["error_bound_ulps"]), text_of(kernel["guard_ulps"]));
  }
  std::fflush(stdout);
}

// A function that is swept in the default format has its proof in binary64. A joint one rests on those of its parts.
std::vector<Selected> functions_to_prove(const Options& options) {
  std::vector<Selected> functions = select_functions(options, Also::kJoint);
  if (options.function == "all") return functions;
  if (const check::Listed* wide = check::find_listed(functions[0].name, "f64");
      !options.format && functions[0].listed->is_swept() && wide != nullptr)
    functions.push_back({wide->name, &gen::find_library_format("f64"), wide});
  const Selected last = functions.back();
  for (const std::string& part : last.listed->parts) {
    if (last.listed->is_joint() && last.format->width == 64)
      functions.push_back({part, last.format, check::find_listed(part, last.format->name)});
  }
  return functions;
}

}  // namespace

int run_prove(const Options& options) {
  Json report = new_report("prove");
  for (const Selected& function : functions_to_prove(options)) {
    report["results"].push_back(prove_function(function, options));
    if (!options.json) print_proof(report["results"].back());
  }
  report["assumed"] = kAssumptions;
  if (options.json) {
    print_json(report);
  } else {
    fmt::print("still assumed:\n");
    for (const char* assumption : kAssumptions) fmt::print("  {}\n", assumption);
  }
  return kSuccess;
}

}  // namespace halfulp::cli
