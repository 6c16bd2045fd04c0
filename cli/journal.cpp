#include "journal.hpp"

#if defined(__APPLE__)
#include <mach-o/dyld.h>
#endif

namespace halfulp::cli {
namespace {

constexpr const char* kName = ".halfulp-unfinished.json";
constexpr int kJournalVersion = 1;

std::string own_program() {
#if defined(__APPLE__)
  std::array<char, 4096> path = {};
  uint32_t size = path.size();
  return _NSGetExecutablePath(path.data(), &size) == 0 ? path.data() : "";
#else
  return "/proc/self/exe";
#endif
}

size_t hash_of(const std::optional<std::string>& text) { return std::hash<std::string>()(text.value_or("")); }

}  // namespace

// A journal that cannot be read, or that another build wrote, only costs the work again.
Journal::Journal(std::filesystem::path folder) : folder_(std::move(folder)) {
  const Json stamp = {{"version", kJournalVersion}, {"program", hash_of(gen::read_file(own_program()))}};
  journal_ = parse_json(gen::read_file(folder_ / kName).value_or(""));
  if (!journal_.is_object() || journal_["stamp"] != stamp || !journal_["done"].is_object()) {
    journal_ = {{"stamp", stamp}, {"done", Json::object()}};
  }
}

std::optional<Json> Journal::finished(const std::string& command) const {
  const Json entry = journal_["done"].value(command, Json());
  if (!entry.contains("files") || !entry.contains("report")) return std::nullopt;
  for (const auto& [name, hash] : entry["files"].items()) {
    if (hash != hash_of(gen::read_file(folder_ / name))) return std::nullopt;
  }
  return entry["report"];
}

void Journal::record(const std::string& command, const std::vector<gen::OutputFile>& files, const Json& report) {
  Json& entry = journal_["done"][command] = {{"report", report}};
  for (const gen::OutputFile& file : files) entry["files"][file.name] = hash_of(file.text);
  gen::write_files(folder_, {{kName, journal_.dump()}});
}

void Journal::remove() const { std::filesystem::remove(folder_ / kName); }

}  // namespace halfulp::cli
