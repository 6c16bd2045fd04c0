#include <fmt/format.h>

#include "library/explain.hpp"
#include "library/shipped.hpp"

namespace halfulp::cli {

Json evaluate_in_library(const Selected& function, const Options& options) {
  const gen::Format& format = *function.format;
  const check::Signature signature = function.listed->signature;
  std::vector<gen::Input> inputs;
  for (size_t i = 0; i < options.arguments.size(); ++i) {
    if (i % signature.arguments == 0) inputs.emplace_back();
    inputs.back()[i % signature.arguments] = parse_input(options.arguments[i], format);
  }
  if (options.arguments.size() % signature.arguments != 0) {
    throw gen::InputError(fmt::format("{} takes its two arguments in pairs, and {} is left over", function.name,
                                      format.decimal(inputs.back()[0])));
  }
  Json results = Json::array();
  for (const gen::Input& x : inputs) {
    const std::vector<uint64_t> y = shipped(function).run(detail::kScalar, mode_of(options), {&x, 1});
    Json& result = results.emplace_back(Json{{"x", value_json(format, x[0])}});
    if (signature.arguments == 2) result["x2"] = value_json(format, x[1]);
    result["y"] = value_json(format, y[0]);
    if (signature.ends_in_sign) {
      result["sign"] = static_cast<int32_t>(y[1]);
    } else if (signature.results == 2) {
      result["y2"] = value_json(format, y[1]);
    }
    if (options.explain) result["explanation"] = explain(function, mode_of(options), x);
  }
  return results;
}

}  // namespace halfulp::cli
