#include "errors_json.hpp"

namespace halfulp::cli {
namespace {

// The results that are 0 ulps off, then 1, then 2 to 3, and so on up to the last that there are.
Json histogram_json(const gen::Errors& errors) {
  Json bins = Json::array();
  bins.push_back({{"from", 0U}, {"to", 0U}, {"count", errors.inputs - errors.wrong + errors.wrong_zero_signs}});
  for (size_t k = 0; k < errors.histogram.size(); ++k) {
    const uint64_t from = uint64_t{1} << k;
    bins.push_back({{"from", from}, {"to", from + (from - 1)}, {"count", errors.histogram[k]}});
  }
  return bins;
}

}  // namespace

Json errors_json(const gen::Errors& errors, const gen::AuditSubject& subject) {
  const auto json_of = [&](const gen::Input& input) { return input_json(input, subject.format, subject.signature); };
  Json worst;
  if (errors.worst_input) (worst = {{"ulps", errors.largest_ulps}}).update(json_of(*errors.worst_input));
  const auto listed = [&](const std::vector<gen::Miss>& misses, bool with_ulps) {
    Json all = Json::array();
    for (const gen::Miss& miss : misses) {
      Json& wrong = all.emplace_back(json_of(miss.input));
      for (const auto& [key, bits] : {std::pair("expected", miss.expected), std::pair("actual", miss.actual)})
        wrong.update({{key, subject.format.hex(bits)}, {key + std::string("_value"), subject.format.decimal(bits)}});
      if (with_ulps && miss.ulps != gen::kNoDistance) wrong["ulps"] = miss.ulps;
    }
    return all;
  };
  return {{"inputs", errors.inputs},
          {"wrong", errors.wrong},
          {"wrong_zero_signs", errors.wrong_zero_signs},
          {"wrong_specials", errors.wrong_specials},
          {"histogram", histogram_json(errors)},
          {"largest_error", worst},
          {"first_wrong", listed(errors.first_wrong, /*with_ulps=*/false)},
          {"worst_wrong", listed(errors.worst_wrong, /*with_ulps=*/true)}};
}

}  // namespace halfulp::cli
