// Each command builds its result as JSON, and prints that or a text made from it.
#pragma once

#include <nlohmann/json.hpp>

#include "options.hpp"

namespace halfulp::cli {

using Json = nlohmann::ordered_json;

// The layout of every JSON report.
inline constexpr int kReportVersion = 1;

inline Json new_report(const char* command) { return {{"version", kReportVersion}, {"command", command}}; }

inline void print_json(const Json& report) {
  std::puts(report.dump(2, ' ', false, Json::error_handler_t::replace).c_str());
}

inline std::string text_of(const Json& value) { return value.is_string() ? value.get<std::string>() : value.dump(); }

inline std::string joined(const Json& list) {
  std::string text;
  for (const Json& item : list) text += (text.empty() ? "" : ", ") + text_of(item);
  return text;
}

// Discarded if it is no JSON, or is nested more deeply than any file of ours.
Json parse_json(const std::string& bytes);

// One line on standard error, for what is no error but should not pass in silence.
void note(const std::string& text);

// These two throw InputError. Every version from 1 to the newest is read.
void require_version(const Json& version, int newest, const std::string& file);
uint64_t count_of(const Json& object, const char* key);

// Such as "invalid+overflow".
std::string flag_names(uint32_t flags);

// One entry of a verify report's "results".
void print_verification(const Json& result);
void print_not_run(const Json& backends);
void print_audit(const Json& report);

}  // namespace halfulp::cli
