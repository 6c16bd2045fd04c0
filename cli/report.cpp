#include "report.hpp"

#include <fmt/format.h>

#include <cfenv>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

// What follows "N wrong in M inputs", if they are not simply all of them.
std::string selection_text(const Json& described) {
  if (!described.contains("selection")) return described.value("sample", false) ? " (a sample)" : "";
  const Json& selection = described["selection"];
  const Json within = selection.value("within", Json());
  const std::string from_file =
      (within.is_null() ? "" : fmt::format(" within [{}]", joined(within))) +
      (selection.at("cases") == 0 ? "" : fmt::format(", {} from the file", text_of(selection.at("cases"))));
  for (const char* which : {"first", "second"}) {
    if (selection.contains(which))
      return fmt::format(" (a sample: all with the {} argument {}{})", which, text_of(selection[which]), from_file);
  }
  if (selection.at("swept") != 0) return fmt::format(" (every input{})", from_file);
  if (described.contains("arguments")) return fmt::format(" (a sample, from {})", joined(described["arguments"]));
  return fmt::format(" (a sample: {} random with seed {}, {} hard cases{})", text_of(selection.at("samples")),
                     text_of(selection.at("seed")), text_of(selection.at("hard_cases")), from_file);
}

void print_distances(const Json& report) {
  fmt::print("  results by ulps from the right one:\n");
  for (const Json& bin : report.at("histogram")) {
    if (bin.at("count") == 0) continue;
    const std::string to = bin.at("to") == bin.at("from") ? "" : " to " + text_of(bin.at("to"));
    fmt::print("    {}{}: {}\n", text_of(bin.at("from")), to, text_of(bin.at("count")));
  }
  fmt::print("  the worst:\n");
  for (const Json& wrong : report.value("worst_wrong", Json::array())) {
    fmt::print("    x = {} (bits:{}): {} in place of {}{}\n", text_of(wrong.at("x")), text_of(wrong.at("input")),
               text_of(wrong.at("actual_value")), text_of(wrong.at("expected_value")),
               wrong.contains("ulps") ? fmt::format(", off by {}", text_of(wrong["ulps"])) : "");
  }
}

}  // namespace

Json parse_json(const std::string& bytes) {
  constexpr int kDeepest = 32;
  struct TooDeep {};
  try {
    return Json::parse(
        gen::as_plain_text(bytes),
        [](int depth, Json::parse_event_t, const Json&) { return depth <= kDeepest ? true : throw TooDeep(); }, false);
  } catch (const TooDeep&) {
    return Json::value_t::discarded;
  }
}

void note(const std::string& text) { std::fprintf(stderr, "halfulp: note: %s\n", text.c_str()); }

void require_version(const Json& version, int newest, const std::string& file) {
  if (version.is_number_integer() && version >= 1 && version <= newest) return;
  throw gen::InputError(
      fmt::format("{} has format version {}, and this release reads those up to {}", file, version.dump(), newest));
}

uint64_t count_of(const Json& object, const char* key) {
  if (!object.at(key).is_number_unsigned()) throw gen::InputError(fmt::format("\"{}\" is not a count", key));
  return object.at(key).get<uint64_t>();
}

std::string flag_names(uint32_t flags) {
  std::string text;
  for (const auto& [flag, name] : {std::pair(FE_INVALID, "invalid"), std::pair(FE_DIVBYZERO, "divide-by-zero"),
                                   std::pair(FE_OVERFLOW, "overflow"), std::pair(FE_UNDERFLOW, "underflow")}) {
    if ((flags & flag) != 0) text += (text.empty() ? "" : "+") + std::string(name);
  }
  return text.empty() ? "no flag" : text;
}

void print_verification(const Json& result) {
  fmt::print("{} {}: {} wrong in {} inputs{}; modes {}; back ends {}{}\n", text_of(result.at("function")),
             text_of(result.at("format")), text_of(result.at("wrong")), text_of(result.at("inputs")),
             selection_text(result), joined(result.at("modes")), joined(result.at("backends")),
             result.contains("emulated") ? " (" + joined(result["emulated"]) + " emulated)" : "");
  if (result.contains("insides")) {
    const Json& insides = result["insides"];
    const auto listed = [](const Json& figures) {
      Json words;
      for (const auto& [key, figure] : figures.items()) words.push_back(fmt::format("{} at {}", text_of(figure), key));
      return joined(words);
    };
    fmt::print("  the precise path alone, on {}: undecided {}\n  largest error over its bound, on {}: {}\n",
               text_of(insides.at("for_precise_path")), listed(insides.at("undecided")), text_of(insides.at("inputs")),
               listed(insides.at("largest_error_over_bound")));
  }
  for (const Json& wrong : result.at("first_wrong")) {
    fmt::print("  x = {} (bits:{}), {}, {}: {} {}, expected {}\n", text_of(wrong.at("x")), text_of(wrong.at("input")),
               text_of(wrong.at("mode")), text_of(wrong.at("backend")), text_of(wrong.at("kind")),
               text_of(wrong.at("actual")), text_of(wrong.at("expected")));
  }
  std::fflush(stdout);
}

void print_not_run(const Json& backends) {
  if (!backends.empty()) fmt::print("not run on this CPU: {}\n", joined(backends));
}

void print_audit(const Json& report) {
  const std::string source = report.contains("dump")
                                 ? text_of(report["dump"])
                                 : text_of(report.at("symbol")) + " from " + text_of(report.at("library"));
  fmt::print("{} as {} ({}, {}): {} wrong in {} inputs{}\n", source, text_of(report.at("function")),
             text_of(report.at("format")), text_of(report.at("mode")), text_of(report.at("wrong")),
             text_of(report.at("inputs")), selection_text(report));
  fmt::print("  wrong signs of zero: {}\n  wrong NaNs and infinities: {}\n", text_of(report.at("wrong_zero_signs")),
             text_of(report.at("wrong_specials")));
  if (const Json& worst = report.at("largest_error"); !worst.is_null()) {
    fmt::print("  largest error: {:.9g} ulps at x = {} (bits:{})\n", worst.at("ulps").get<double>(),
               text_of(worst.at("x")), text_of(worst.at("input")));
  }
  for (const Json& wrong : report.value("first_wrong", Json::array())) {
    fmt::print("  x = {} (bits:{}): gave {} (bits:{}), expected {} (bits:{})\n", text_of(wrong.at("x")),
               text_of(wrong.at("input")), text_of(wrong.at("actual_value")), text_of(wrong.at("actual")),
               text_of(wrong.at("expected_value")), text_of(wrong.at("expected")));
  }
  if (report.at("wrong") != 0 && report.contains("histogram")) print_distances(report);
  if (report.contains("changes_environment"))
    fmt::print("  it leaves the floating-point environment changed, which was undone after each call\n");
}

}  // namespace halfulp::cli
