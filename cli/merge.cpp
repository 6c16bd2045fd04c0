#include <fmt/format.h>
#include <fmt/ranges.h>

#include "inputs.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

using gen::InputError;

struct Part {
  std::string name;  // quoted
  Json report;
  gen::Shard shard;
};

void require_inputs(const Json& result, gen::Shard shard, bool quick) {
  if (!quick && result.value("sample", false) && !result.contains("selection"))
    throw InputError("a sample lacks the key \"selection\"");
  const uint64_t expected = inputs_of_shard(result, shard, quick);
  if (count_of(result, "inputs") != expected) {
    throw InputError(fmt::format("it covers {} inputs, where this shard has {}", count_of(result, "inputs"), expected));
  }
}

// Of a part of a report: the keys that it must have, each with a value of the right type. An array stands for any
// number of such elements, and the key "*" for all keys. A key that starts with "?" may be missing.
void require_shape(const Json& value, const Json& shape, const std::string& where) {
  const bool fits = shape.is_number_float() ? value.is_number() : value.type() == shape.type();
  if (!fits)
    throw InputError(
        fmt::format("{} is not {}", where,
                    shape.is_number_unsigned() ? "a count" : std::string("of the type ") + shape.type_name()));
  for (size_t i = 0; shape.is_array() && i < value.size(); ++i)
    require_shape(value[i], shape[0], "an element of " + where);
  if (!shape.is_object()) return;
  for (const auto& [key, part] : shape.items()) {
    const std::string name = key.substr(key[0] == '?' ? 1 : 0);
    if (key == "*") {
      for (const Json& element : value) require_shape(element, part, "an element of " + where);
    } else if (value.contains(name) && (name != "largest_error" || !value[name].is_null())) {
      require_shape(value[name], part, '"' + name + '"');
    } else if (!value.contains(name) && key[0] != '?') {
      throw InputError(fmt::format("{} lacks the key \"{}\"", where, name));
    }
  }
}

Json shape_of(bool is_audit) {
  const Json common = Json::parse(R"({"tool": "", "shard": {"index": 0, "count": 0}, "inputs": 0, "wrong": 0})");
  const Json inputs = Json::parse(R"({"function": "", "format": "", "inputs": 0, "wrong": 0, "?sample": true,
      "?selection": {"swept": 0, "samples": 0, "seed": 0, "hard_cases": 0, "cases": 0, "?within": [""]}})");
  Json shape = Json::parse(is_audit ? R"({"mode": "", "library": "", "symbol": "", "wrong_zero_signs": 0,
      "wrong_specials": 0, "largest_error": {"ulps": 0.0, "x": "", "input": ""}, "?first_wrong": [{"input": "", "x": "",
      "expected": "", "expected_value": "", "actual": "", "actual_value": ""}], "?dump": "", "?arguments": [""],
      "?histogram": [{"from": 0, "to": 0, "count": 0}], "?worst_wrong": [{"input": "", "x": "", "expected_value": "",
      "actual_value": "", "?ulps": 0}]})"
                                    : R"({"against": "", "not_run": [""], "results": [{"modes": [""], "backends": [""],
      "seconds": 0.0, "?emulated": [""], "?precise": true, "first_wrong": [{"input": "", "x": "", "mode": "", "backend": "",
      "kind": "", "expected": "", "actual": ""}], "?insides": {"inputs": 0, "for_precise_path": 0, "undecided": {"*": 0},
      "largest_error_over_bound": {"*": 0.0}}}]})");
  shape.update(common);
  (is_audit ? shape : shape["results"][0]).update(inputs);
  return shape;
}

gen::Shard validate(const Json& report) {
  require_shape(report, shape_of(report.at("command") == "audit"), "the report");
  const gen::Shard shard = {count_of(report.at("shard"), "index"), count_of(report.at("shard"), "count")};
  if (shard.index < 1 || shard.index > shard.count || shard.count > kMostShards)
    throw InputError("its shard is not I/N");
  if (report.at("command") == "audit") {
    require_inputs(report, shard, false);
    if (count_of(report, "wrong_zero_signs") + count_of(report, "wrong_specials") > count_of(report, "wrong")) {
      throw InputError("its counts of wrong results do not add up");
    }
    return shard;
  }
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  for (const Json& result : report.at("results")) {
    require_inputs(result, shard, result.value("against", report.at("against")) == "fingerprints");
    inputs += count_of(result, "inputs");
    wrong += count_of(result, "wrong");
  }
  if (inputs != count_of(report, "inputs") || wrong != count_of(report, "wrong"))
    throw InputError("its totals do not add up");
  return shard;
}

Part read_part(const std::string& path) {
  const std::string name = gen::in_quotes(path);
  const std::optional<std::string> bytes = gen::read_file(path);
  if (!bytes) throw InputError("cannot read the shard " + name);
  Json report = parse_json(*bytes);
  if (report.is_discarded())
    throw InputError(fmt::format("the shard {} is truncated, is not JSON, or is nested too deeply", name));
  if (!report.contains("version") || (report["command"] != "verify" && report["command"] != "audit")) {
    throw InputError(name + " is not a report of 'verify --json' or 'audit --json'");
  }
  require_version(report["version"], kReportVersion, "the shard " + name);
  try {
    return {name, report, validate(report)};
  } catch (const std::exception& error) {
    throw InputError(fmt::format("the shard {} is truncated or damaged: {}", name, error.what()));
  }
}

// Whether the precise path ran on every input. Earlier releases did not say, and it may not show: a task of listed
// inputs has that anyway.
std::optional<bool> is_precise(const Json& result, gen::Shard shard) {
  if (!result.contains("insides")) return std::nullopt;
  if (result.contains("precise")) return result["precise"] == true;
  if (result["insides"]["inputs"] != result["inputs"]) return false;
  const bool has_random_task =
      count_of(result.at("selection"), "samples") >= (shard.index - 1) * gen::kSampleTaskSize + 1024;
  return has_random_task ? std::optional(true) : std::nullopt;
}

// What all the shards of one run have in common. The order of keys does not count in this type.
nlohmann::json settings_of(const Part& part) {
  Json settings = {{"command", part.report["command"]}, {"number of shards", part.shard.count}};
  for (const char* key : {"tool", "against", "function", "range", "limits", "format", "mode", "library", "symbol",
                          "double", "float16", "array", "dump", "arguments", "selection"}) {
    settings[key] = part.report.value(key, Json());
  }
  for (const Json& result : part.report.value("results", Json::array())) {
    for (const char* key : {"function", "format", "modes", "backends", "emulated", "selection"})
      settings[key].push_back(result.value(key, Json()));
    settings["insides"].push_back(result.contains("insides"));
  }
  return nlohmann::json::parse(settings.dump());
}

// Returns them in order.
std::map<size_t, Part> read_complete_set(const std::vector<std::string>& paths) {
  std::map<size_t, Part> parts;
  std::map<bool, std::string> by_precision;
  for (const std::string& path : paths) {
    const Part part = read_part(path);
    const Part& other = parts.empty() ? part : parts.begin()->second;
    const nlohmann::json own = settings_of(part);
    const nlohmann::json others = settings_of(other);
    for (const auto& [key, value] : own.items()) {
      if (others.value(key, nlohmann::json()) == value) continue;
      throw InputError(fmt::format("the shards are mismatched in their {}: {} has {} and {} has {}", key, other.name,
                                   others.value(key, nlohmann::json()).dump(), part.name, value.dump()));
    }
    for (const Json& result : part.report.value("results", Json::array())) {
      if (const std::optional<bool> precise = is_precise(result, part.shard)) by_precision[*precise] = part.name;
    }
    if (by_precision.size() == 2) {
      throw InputError(fmt::format("the shards are mismatched: {} was made with --precise and {} without",
                                   by_precision[true], by_precision[false]));
    }
    if (const auto [earlier, is_new] = parts.emplace(part.shard.index, part); !is_new) {
      throw InputError(fmt::format("shard {}/{} is repeated, in {} and {}", part.shard.index, part.shard.count,
                                   earlier->second.name, part.name));
    }
  }
  const size_t count = parts.begin()->second.shard.count;
  std::vector<std::string> missing;
  for (size_t index = 1; index <= count; ++index) {
    if (!parts.contains(index)) missing.push_back(fmt::format("{}/{}", index, count));
  }
  if (!missing.empty()) throw InputError(fmt::format("missing shards: {}", fmt::join(missing, ", ")));
  return parts;
}

void add_counts(Json& total, const Json& part) {
  for (const char* key : {"inputs", "wrong", "wrong_zero_signs", "wrong_specials"}) {
    if (total.contains(key)) total[key] = count_of(total, key) + count_of(part, key);
  }
}

// Keeps the first few of two lists. The worst wrong results are those with the most "ulps", or with none.
void add_listed(Json& total, const Json& part, const char* key) {
  if (!part.contains(key) || part[key].empty()) return;
  Json& wrong = total[key];
  for (const Json& one : part[key]) {
    if (std::find(wrong.begin(), wrong.end(), one) == wrong.end()) wrong.push_back(one);
  }
  const auto rank = [](const Json& one) {
    return std::pair(~one.value("ulps", gen::kNoDistance), text_of(one.at("input")));
  };
  std::stable_sort(wrong.begin(), wrong.end(), [&](const Json& a, const Json& b) { return rank(a) < rank(b); });
  while (wrong.size() > gen::kWrongResultsShown) wrong.erase(wrong.size() - 1);
}

// A shard of an earlier release has neither of these, and then the total cannot have them.
void add_distances(Json& total, const Json& part) {
  if (!total.contains("histogram") || !part.contains("histogram")) {
    for (const char* key : {"histogram", "worst_wrong"}) total.erase(key);
    return;
  }
  add_listed(total, part, "worst_wrong");
  Json& bins = total["histogram"];
  for (size_t k = 0; k < part["histogram"].size(); ++k) {
    const uint64_t so_far = k < bins.size() ? count_of(bins[k], "count") : 0;
    bins[k] = part["histogram"][k];
    bins[k]["count"] = so_far + count_of(bins[k], "count");
  }
}

void add_audit(Json& total, const Json& part) {
  add_listed(total, part, "first_wrong");
  add_distances(total, part);
  if (part.contains("changes_environment")) total["changes_environment"] = true;
  const auto rank = [](const Json& worst) { return std::pair(-worst["ulps"].get<double>(), text_of(worst["input"])); };
  const Json& worst = part["largest_error"];
  if (!worst.is_null() && (total["largest_error"].is_null() || rank(worst) < rank(total["largest_error"]))) {
    total["largest_error"] = worst;
  }
}

void add_insides(Json& total, const Json& part) {
  for (const char* key : {"inputs", "for_precise_path"}) total[key] = count_of(total, key) + count_of(part, key);
  for (const auto& [width, count] : part.at("undecided").items()) {
    total["undecided"][width] = total["undecided"].value(width, uint64_t{0}) + count.get<uint64_t>();
  }
  for (const auto& [stage, share] : part.at("largest_error_over_bound").items()) {
    Json& largest = total["largest_error_over_bound"][stage];
    if (largest.is_null() || largest < share) largest = share;
  }
}

void add_verification(Json& total, const Json& part) {
  if (total.contains("insides")) add_insides(total["insides"], part.at("insides"));
  add_counts(total, part);
  total["seconds"] = total["seconds"].get<double>() + part["seconds"].get<double>();
  add_listed(total, part, "first_wrong");
}

}  // namespace

int run_merge(const Options& options) {
  Json total;
  for (const auto& [index, part] : read_complete_set(options.arguments)) {
    if (index == 1) {
      total = part.report;
      continue;
    }
    add_counts(total, part.report);
    if (total["command"] == "audit") add_audit(total, part.report);
    for (size_t i = 0; total.contains("results") && i < total["results"].size(); ++i) {
      add_verification(total["results"][i], part.report["results"][i]);
    }
  }
  total["shard"] = {{"index", 1}, {"count", 1}};
  if (options.json) {
    print_json(total);
  } else if (total["command"] == "audit") {
    print_audit(total);
  } else {
    for (const Json& result : total["results"]) print_verification(result);
    print_not_run(total["not_run"]);
  }
  return total["wrong"] == 0 ? kSuccess : kFailure;
}

}  // namespace halfulp::cli
