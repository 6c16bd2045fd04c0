// Makes outdated NAME_FORMAT.hpp files again, from the command in their first line. That line is parsed, never run.
#include <fmt/format.h>

#include <charconv>
#include <iterator>
#include <regex>
#include <set>
#include <sstream>

#include "binary64/generate.hpp"
#include "emit/fit_text.hpp"
#include "emit/source.hpp"
#include "generate.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

namespace fs = std::filesystem;

struct Outdated {
  Selected function;
  Options options;
  int version;
};

// None if it is no file of parameters.
std::optional<int> version_in(const std::string& text) {
  constexpr std::string_view kMark = "static constexpr int kVersion = ";
  const size_t at = text.find(kMark);
  int version = 0;
  if (at == std::string::npos || text.find("\nnamespace halfulp::detail::") == std::string::npos) return std::nullopt;
  std::from_chars(text.data() + at + kMark.size(), text.data() + text.size(), version);
  return version;
}

// Whatever has the name of a generated file must end as one does, by closing its namespace.
void require_whole(const fs::path& path, const std::string& text) {
  static const std::regex kName("(.+)_([fp]\\d+)(_checks)?\\.hpp");
  const std::string name = path.filename();
  std::smatch parts;
  if (!std::regex_match(name, parts, kName) ||
      (!name.starts_with("table_") && check::find_listed(parts[1].str(), parts[2].str()) == nullptr))
    return;
  constexpr std::string_view kOpening = "\nnamespace ";
  const size_t start = std::min(text.rfind(kOpening), text.size());
  const std::string opening = gen::trimmed_lower_case(text.substr(start, text.find('{', start) - start));
  if (opening.empty() || !gen::trimmed_lower_case(text).ends_with("// " + opening))
    throw gen::InputError("it is truncated or damaged; restore it, or make it again with 'halfulp generate'");
}

std::optional<Outdated> examine(const fs::path& path, const Options& common) {
  const std::optional<std::string> bytes = gen::read_file(path);
  if (!bytes && !fs::is_directory(path)) throw gen::InputError("it cannot be read");
  const std::string text = gen::as_plain_text(bytes.value_or(""));
  require_whole(path, text);
  const std::optional<int> version = version_in(text);
  if (!version) return std::nullopt;
  require_version(*version, detail::kGeneratedVersion, "it");
  std::istringstream line(text.substr(0, text.find_first_of("\r\n", text.find('/'))));
  const std::vector<std::string> words = {std::istream_iterator<std::string>(line), {}};
  if (words.size() < 4 || words[0] != "//" || words[1] != "halfulp" || words[2] != "generate") {
    throw gen::InputError("its first line is no 'halfulp generate' command, so make it again as it was made");
  }
  Options options = parse_generate({words.begin() + 2, words.end()});
  options.threads = common.threads;
  const Selected function = select_function(options);
  if (options.expr || gen::source_names(function.name, *function.format)[0] != path.filename()) {
    throw gen::InputError("the command in its first line makes another file");
  }
  if (!function.format->is_narrow()) {
    const bool is_current = text.find(gen::binary64::traces_text(function.name)) != std::string::npos;
    return *version == detail::kGeneratedVersion && is_current ? std::nullopt
                                                               : std::optional(Outdated{function, options, *version});
  }
  const gen::FunctionCode& code = *gen::find_function_code(function.name.c_str());
  const auto has = [&](const std::string& part) { return text.find(part) != std::string::npos; };
  const bool quick_stage_fits = !has("kQuick") || (code.quick != nullptr && has(gen::quick_recipe_line(*code.quick)));
  if (*version == detail::kGeneratedVersion && has(gen::recipes_line(code)) && has("kPortableFit") && quick_stage_fits)
    return std::nullopt;
  return Outdated{function, options, *version};
}

// NAME.v1, or with a number after that if there is one already.
std::string backup_name(const fs::path& folder, const std::string& name, int version) {
  std::string backup = fmt::format("{}.v{}", name, version);
  for (int n = 2; fs::exists(folder / backup); ++n) backup = fmt::format("{}.v{}.{}", name, version, n);
  return backup;
}

std::vector<Outdated> find_outdated(const fs::path& folder, const Options& options) {
  std::error_code error;
  const std::set<fs::path> paths(fs::directory_iterator(folder, error), {});
  if (error)
    throw gen::InputError(
        fmt::format("cannot read the folder {}: {}", gen::in_quotes(folder.string()), error.message()));
  std::vector<Outdated> outdated;
  for (const fs::path& path : paths) {
    try {
      if (const auto file = path.extension() == ".hpp" ? examine(path, options) : std::nullopt)
        outdated.push_back(*file);
    } catch (const gen::InputError& cause) {
      throw gen::InputError(fmt::format("cannot upgrade {}: {}", gen::in_quotes(path.string()), cause.what()));
    }
  }
  if (!outdated.empty()) gen::require_writable(folder);
  return outdated;
}

}  // namespace

int run_upgrade(const Options& options) {
  const fs::path folder = options.arguments.at(0);
  Json report = new_report("upgrade");
  report.update({{"results", Json::array()}, {"failed", Json::array()}});
  for (const auto& [function, its_options, version] : find_outdated(folder, options)) {
    try {
      Product product = generate_kernels(function, its_options);
      // The copies come first, so that no old file goes before its copy is there.
      std::vector<gen::OutputFile> files;
      for (const gen::OutputFile& file : product.files) {
        const std::optional<std::string> old = gen::read_file(folder / file.name);
        if (old && *old != file.text) files.push_back({backup_name(folder, file.name, version), *old});
      }
      product.files.insert(product.files.begin(), files.begin(), files.end());
      publish(product, folder);
      report["results"].push_back(product.report);
      if (!options.json) print_generated(product.report);
    } catch (const gen::LimitError& error) {
      fmt::print(stderr, "halfulp: {} {} is left as it was: {}\n", function.name, function.format->name, error.what());
      report["failed"].push_back(gen::source_names(function.name, *function.format)[0]);
    }
  }
  if (options.json) print_json(report);
  if (!options.json && report["results"].empty() && report["failed"].empty()) fmt::print("nothing is outdated\n");
  return report["failed"].empty() ? kSuccess : kFailure;
}

}  // namespace halfulp::cli
