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
  const uint64_t expected = inputs_of_shard(result, shard, quick);
  if (count_of(result, "inputs") != expected) {
    throw InputError(fmt::format("it covers {} inputs, where this shard has {}", count_of(result, "inputs"), expected));
  }
}

gen::Shard validate(const Json& report) {
  const gen::Shard shard = {count_of(report.at("shard"), "index"), count_of(report.at("shard"), "count")};
  if (shard.index < 1 || shard.index > shard.count || shard.count > kMostShards)
    throw InputError("its shard is not I/N");
  if (report.at("command") == "audit") {
    require_inputs(report, shard, false);
    if (count_of(report, "wrong_zero_signs") + count_of(report, "wrong_specials") > count_of(report, "wrong")) {
      throw InputError("its counts of wrong results do not add up");
    }
    if (const Json& worst = report.at("largest_error");
        !worst.is_null() &&
        !(worst.at("ulps").is_number() && worst.at("input").is_string() && worst.at("x").is_string())) {
      throw InputError("its largest error is malformed");
    }
    return shard;
  }
  uint64_t inputs = 0;
  uint64_t wrong = 0;
  for (const Json& result : report.at("results")) {
    require_inputs(result, shard, result.value("against", report.at("against")) == "fingerprints");
    if (!result.at("first_wrong").is_array() || !result.at("seconds").is_number())
      throw InputError("a result is malformed");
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
  Json report = Json::parse(gen::as_plain_text(*bytes), nullptr, false);
  if (report.is_discarded()) throw InputError(fmt::format("the shard {} is truncated, or is not JSON", name));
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

// What all the shards of one run have in common.
Json settings_of(const Part& part) {
  Json settings = {{"command", part.report["command"]}, {"number of shards", part.shard.count}};
  for (const char* key : {"tool", "against", "function", "range", "limits", "format", "mode", "library", "symbol",
                          "double", "selection"}) {
    settings[key] = part.report.value(key, Json());
  }
  for (const Json& result : part.report.value("results", Json::array())) {
    for (const char* key : {"function", "format", "modes", "backends", "emulated", "selection"})
      settings[key].push_back(result.value(key, Json()));
  }
  return settings;
}

// Returns them in order.
std::map<size_t, Part> read_complete_set(const std::vector<std::string>& paths) {
  std::map<size_t, Part> parts;
  for (const std::string& path : paths) {
    const Part part = read_part(path);
    const Part& other = parts.empty() ? part : parts.begin()->second;
    const Json own = settings_of(part);
    const Json others = settings_of(other);
    for (const auto& [key, value] : own.items()) {
      if (others.value(key, Json()) == value) continue;
      throw InputError(fmt::format("the shards are mismatched in their {}: {} has {} and {} has {}", key, other.name,
                                   others.value(key, Json()).dump(), part.name, value.dump()));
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

void add_audit(Json& total, const Json& part) {
  const auto rank = [](const Json& worst) { return std::pair(-worst["ulps"].get<double>(), text_of(worst["input"])); };
  const Json& worst = part["largest_error"];
  if (!worst.is_null() && (total["largest_error"].is_null() || rank(worst) < rank(total["largest_error"]))) {
    total["largest_error"] = worst;
  }
}

void add_insides(Json& total, const Json& part) {
  for (const char* key : {"inputs", "for_precise_path"}) total[key] = count_of(total, key) + count_of(part, key);
  for (const auto& [width, count] : part.at("undecided").items()) {
    total["undecided"][width] = count_of(total["undecided"], width.c_str()) + count.get<uint64_t>();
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
  Json& wrong = total["first_wrong"];
  wrong.insert(wrong.end(), part["first_wrong"].begin(), part["first_wrong"].end());
  std::stable_sort(wrong.begin(), wrong.end(),
                   [](const Json& a, const Json& b) { return a.at("input") < b.at("input"); });
  while (wrong.size() > gen::kWrongResultsShown) wrong.erase(wrong.size() - 1);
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
