#include <fmt/format.h>
#include <halfulp/halfulp.h>

#include "arguments.hpp"
#include "report.hpp"

namespace halfulp::cli {

int run_list(const Options& options) {
  Options everything = options;
  everything.function = "all";
  Json functions = Json::array();
  for (const Selected& function : select_functions(everything, Also::kEverything)) {
    const check::Signature signature = function.listed->signature;
    if (functions.empty() || functions.back()["name"] != function.name) {
      functions.push_back(
          {{"name", function.name}, {"arguments", signature.arguments}, {"results", signature.results}});
    }
    functions.back()["formats"].push_back(function.format->name);
    functions.back()["evidence"][function.format->name] = function.listed->evidence();
  }
  if (options.json) {
    Json report = new_report("list");
    report["isa"] = halfulp_isa();
    report["functions"] = functions;
    print_json(report);
    return kSuccess;
  }
  for (const Json& function : functions) {
    Json formats;
    for (const auto& [format, word] : function["evidence"].items())
      formats.push_back(fmt::format("{} ({})", format, text_of(word)));
    fmt::print("{:<10}{}\n", text_of(function["name"]), joined(formats));
  }
  return kSuccess;
}

}  // namespace halfulp::cli
