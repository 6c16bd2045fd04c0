#include "library/ledger.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>
#include <utility>

#include "library/stamps.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

// Version 1 also had a hash of the sources, and its "code" was of whole object files. Such entries are now stale.
constexpr int kLedgerVersion = 2;
constexpr std::array kTextFields = {"function", "format", "backend", "check", "compiler", "code"};
constexpr const char* kPageName = "verification.md";
constexpr std::string_view kTableStart = "<!-- The table is written from ledger.json. -->\n";
constexpr std::string_view kTableEnd = "<!-- End of the table. -->";

std::optional<std::string> stamp_of(const Json& entry) {
  const Backend* backend = find_backend(text_of(entry["backend"]));
  return backend != nullptr ? find_stamp(entry["function"], entry["format"], *backend) : std::nullopt;
}

// Only a build with the same compiler, and with or without emulation as the entry is, can speak for it.
bool is_of_this_build(const Json& entry) {
  return entry["compiler"] == kCompiler && stamp_of(entry) &&
         entry.value("emulated", false) == detail::is_emulated(find_backend(text_of(entry["backend"]))->isa);
}

bool is_of(const Json& entry, const Selected& function) {
  return entry["function"] == function.name && entry["format"] == function.format->name && is_of_this_build(entry);
}

bool has_current_code(const Json& entry) { return text_of(entry["code"]) == stamp_of(entry); }

std::string count_text(uint64_t least, uint64_t most) {
  const auto text = [](uint64_t n) {
    return n == uint64_t{1} << 32 ? "2^32" : fmt::format("{:.3g}", static_cast<double>(n));
  };
  return text(least) == text(most) ? text(most) : text(least) + " to " + text(most);
}

std::string functions_text(const std::set<std::string>& names, const std::string& format) {
  std::set<std::string> composed;
  std::set<std::string> others;
  std::set<std::string> swept;
  for (const check::Listed& function : check::catalogue()) {
    if (function.format != format) continue;
    (function.is_composed ? composed : others).insert(function.name);
    if (function.is_swept()) swept.insert(function.name);
  }
  if (names.size() == composed.size() + others.size()) return fmt::format("all {}", names.size());
  if (names == composed) return fmt::format("all {} composed ones", names.size());
  if (names == swept) return fmt::format("all {} swept ones", names.size());
  if (names == others) return fmt::format("all {} that are not composed", names.size());
  if (!std::ranges::includes(swept, names) || swept.size() >= 2 * names.size())
    return fmt::format("{}", fmt::join(names, ", "));
  std::erase_if(swept, [&](const std::string& name) { return names.contains(name); });
  return fmt::format("the swept ones but {}", fmt::join(swept, ", "));
}

}  // namespace

Ledger::Ledger(const std::filesystem::path& path) : path_(std::filesystem::absolute(path)) {
  const std::string name = gen::in_quotes(path.string());
  if (!std::filesystem::is_directory(path_.parent_path())) {
    throw gen::InputError(fmt::format("the folder of the ledger {} does not exist; name another with --ledger", name));
  }
  if (!std::filesystem::exists(path_)) return;
  const Json ledger = parse_json(gen::read_file(path_).value_or(""));
  if (!ledger.contains("version") || !ledger.contains("entries") || !ledger["entries"].is_array()) {
    throw gen::InputError(fmt::format("the ledger {} is damaged, or is no ledger", name));
  }
  require_version(ledger["version"], kLedgerVersion, "the ledger " + name);
  for (const Json& entry : ledger["entries"]) {
    const bool has_texts = std::ranges::all_of(
        kTextFields, [&](const char* key) { return entry.contains(key) && entry[key].is_string(); });
    if (!has_texts || !entry.value("inputs", Json()).is_number_unsigned() ||
        !entry.value("emulated", Json(false)).is_boolean()) {
      throw gen::InputError(fmt::format("the ledger {} has a damaged entry, number {}", name, entries_.size() + 1));
    }
    entries_.push_back(entry);
  }
}

bool Ledger::is_current(const Selected& function, const Backend& backend) const {
  return std::ranges::any_of(entries_, [&](const Json& entry) {
    return is_of(entry, function) && entry["backend"] == backend.name && has_current_code(entry) &&
           !entry.contains("mode");
  });
}

void Ledger::record(const Selected& function, const Backend& backend, const std::string& kind, uint64_t inputs,
                    std::optional<gen::Mode> only_mode) {
  const std::string check = only_mode ? fmt::format("{}, in mode {} alone", kind, check::kModeNames[*only_mode]) : kind;
  const auto is_here = [&](const Json& entry) { return is_of(entry, function) && entry["backend"] == backend.name; };
  std::erase_if(entries_, [&](const Json& entry) {
    return is_here(entry) && (!has_current_code(entry) || (entry["check"] == check && entry["inputs"] <= inputs));
  });
  if (std::ranges::any_of(entries_, [&](const Json& entry) { return is_here(entry) && entry["check"] == check; }))
    return;
  const std::string stamp = find_stamp(function.name, function.format->name, backend).value();
  entries_.push_back({{"function", function.name},
                      {"format", function.format->name},
                      {"backend", backend.name},
                      {"check", check},
                      {"inputs", inputs},
                      {"compiler", kCompiler},
                      {"code", stamp}});
  if (only_mode) entries_.back()["mode"] = check::kModeNames[*only_mode];
  if (detail::is_emulated(backend.isa)) entries_.back()["emulated"] = true;
}

// One row for the functions that had the same check on the same back ends. Stale entries are left out.
std::string Ledger::table() const {
  struct Row {
    std::set<std::string> names;
    uint64_t least = ~uint64_t{0};
    uint64_t most = 0;
  };
  using Key = std::array<std::string, 4>;
  std::map<Key, std::pair<std::set<std::string>, uint64_t>> checks;
  std::set<std::string> never_run(std::begin(detail::kIsaNames), std::end(detail::kIsaNames));
  for (const Json& entry : entries_) {
    if (is_of_this_build(entry) && !has_current_code(entry)) continue;
    auto& [backends, inputs] = checks[{entry["format"], entry["check"], entry["compiler"], entry["function"]}];
    inputs = backends.empty() ? entry["inputs"].get<uint64_t>() : std::min(inputs, entry["inputs"].get<uint64_t>());
    backends.insert(text_of(entry["backend"]) + (entry.value("emulated", false) ? " (emulated)" : ""));
    if (!entry.value("emulated", false)) never_run.erase(entry["backend"]);
  }
  std::map<Key, Row> rows;
  for (const auto& [key, check] : checks) {
    Row& row = rows[{key[0], key[1], fmt::format("{}", fmt::join(check.first, ", ")), key[2]}];
    row = {row.names, std::min(row.least, check.second), std::max(row.most, check.second)};
    row.names.insert(key[3]);
  }
  std::string text =
      "| format | functions | check | inputs each | back ends | compiler |\n| --- | --- | --- | --- | --- | --- |\n";
  for (const auto& [key, row] : rows) {
    text += fmt::format("| {} | {} | {} | {} | {} | {} |\n", key[0], functions_text(row.names, key[0]), key[1],
                        count_text(row.least, row.most), key[2], key[3]);
  }
  return text + (never_run.empty() ? "" : fmt::format("\nNot run on hardware: {}.\n", fmt::join(never_run, ", ")));
}

void Ledger::save() const {
  std::vector<std::string> lines;
  for (const Json& entry : entries_) lines.push_back(entry.dump());
  std::ranges::sort(lines);
  std::vector<gen::OutputFile> files = {{path_.filename(), fmt::format("{{\"version\":{},\"entries\":[\n{}\n]}}\n",
                                                                       kLedgerVersion, fmt::join(lines, ",\n"))}};
  std::string page = gen::read_file(path_.parent_path() / kPageName).value_or("");
  const size_t start = page.find(kTableStart);
  if (const size_t end = page.find(kTableEnd);
      start < end && end != std::string::npos && path_.filename() == "ledger.json") {
    const size_t first = start + kTableStart.size();
    files.push_back({kPageName, page.replace(first, end - first, "\n" + table() + "\n")});
  }
  gen::write_files(path_.parent_path(), files);
}

}  // namespace halfulp::cli
