#include <fmt/core.h>
#include <halfulp/halfulp.h>

#include "arguments.hpp"
#include "report.hpp"

namespace halfulp::cli {

int run_list(const Options& options) {
  Options everything = options;
  everything.function = "all";
  Json functions = Json::array();
  for (const Selected& function : select_functions(everything, Also::kSmallFormats)) {
    if (functions.empty() || functions.back()["name"] != function.name) functions.push_back({{"name", function.name}});
    functions.back()["formats"].push_back(function.format->name);
  }
  if (options.json) {
    Json report = new_report("list");
    report["isa"] = halfulp_isa();
    report["functions"] = functions;
    print_json(report);
  } else {
    for (const Json& function : functions)
      fmt::print("{:<9}{}\n", text_of(function["name"]), joined(function["formats"]));
  }
  return kSuccess;
}

}  // namespace halfulp::cli
