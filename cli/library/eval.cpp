#include <fmt/format.h>

#include "library/explain.hpp"
#include "library/shipped.hpp"

namespace halfulp::cli {

Json evaluate_in_library(const Selected& function, const Options& options) {
  const gen::Format& format = *function.format;
  const check::Signature signature = function.listed->signature;
  const auto argument_json = [&](const gen::Input& x, size_t k) {
    return signature.is_integer(k) ? Json{{"decimal", std::to_string(static_cast<int64_t>(x[k]))}}
                                   : value_json(format, format.argument(x, k));
  };
  std::vector<gen::Input> inputs;
  for (size_t i = 0; i < options.arguments.size(); ++i) {
    if (i % signature.arguments == 0) inputs.emplace_back();
    const size_t k = i % signature.arguments;
    format.set_argument(inputs.back(), k, parse_argument(options.arguments[i], format, signature, k));
  }
  if (options.arguments.size() % signature.arguments != 0) {
    const char* how = !signature.is_complex ? "its two arguments in pairs"
                                            : (signature.arguments == 2 ? "a real and an imaginary part for each input"
                                                                        : "four parts for each input");
    throw gen::InputError(fmt::format("{} takes {}, and {} is left over", function.name, how,
                                      text_of(argument_json(inputs.back(), 0)["decimal"])));
  }
  Json results = Json::array();
  for (const gen::Input& x : inputs) {
    const std::vector<uint64_t> y = shipped(function).run(detail::kScalar, mode_of(options), {&x, 1});
    const auto part = [&](size_t k) { return gen::load_pattern(y.data(), std::max(format.bytes(), sizeof y[0]), k); };
    Json& result = results.emplace_back();
    for (size_t k = 0; k < signature.arguments; ++k) result[key_of_argument(k)] = argument_json(x, k);
    result["y"] = value_json(format, part(0));
    if (signature.ends_in_sign) {
      result["sign"] = static_cast<int32_t>(part(1));
    } else if (signature.results == 2) {
      result["y2"] = value_json(format, part(1));
    }
    if (options.explain) result["explanation"] = explain(function, mode_of(options), x);
  }
  return results;
}

}  // namespace halfulp::cli
