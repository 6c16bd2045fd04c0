#include "journal.hpp"

namespace halfulp::cli {
namespace {

constexpr const char* kName = ".halfulp-unfinished.json";
constexpr int kJournalVersion = 1;

size_t hash_of(const std::optional<std::string>& text) { return std::hash<std::string>()(text.value_or("")); }

}  // namespace

// A journal that cannot be read, or that another build wrote, only costs the work again.
Journal::Journal(std::filesystem::path folder) : folder_(std::move(folder)) {
  const Json stamp = {{"version", kJournalVersion}, {"program", hash_of(gen::read_file("/proc/self/exe"))}};
  journal_ = Json::parse(gen::read_file(folder_ / kName).value_or(""), nullptr, false);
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
