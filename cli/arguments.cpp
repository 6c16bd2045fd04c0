#include "arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "formula/ball.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

using gen::InputError;

template <class Integer>
std::optional<Integer> whole_number(std::string_view text, int base = 10) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::string trimmed_lower_case(std::string_view text) {
  std::string result(text);
  result.erase(0, result.find_first_not_of(" \t\r\n"));
  result.erase(result.find_last_not_of(" \t\r\n") + 1);
  std::ranges::transform(result, result.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  return result;
}

std::optional<uint32_t> parse_bits(const std::string& text, const gen::Format& format) {
  constexpr std::string_view kPrefix = "bits:0x";
  if (!text.starts_with("bits:")) return std::nullopt;
  const auto bits = text.starts_with(kPrefix) ? whole_number<uint32_t>(text.substr(kPrefix.size()), 16) : std::nullopt;
  if (!bits || *bits >= format.inputs()) {
    throw InputError(fmt::format("{} is not a pattern of {} bits, such as bits:{}", gen::in_quotes(text), format.width,
                                 format.hex(format.round(1, check::kNearest))));
  }
  return bits;
}

}  // namespace

const std::vector<Selected>& catalogue() {
  static const std::vector<Selected> kCatalogue = {
#define HALFULP_F32(name) {#name, &gen::find_format("f32")},
#define HALFULP_P32(name) {#name, &gen::find_format("p32")},
#include <halfulp/functions.inc>
  };
  return kCatalogue;
}

std::vector<Selected> select_functions(const Options& options, Also also) {
  const gen::Format& format = format_of(options);
  const bool all = options.function == "all";
  const bool any_function = also == Also::kEveryFormat || format.width < 32;
  if (format.width < 32 && also == Also::kNothing) {
    throw InputError(fmt::format("the library has no {0} functions; 'generate --format {0}' writes one", format.name));
  }
  std::vector<Selected> selected;
  std::vector<std::string> names;
  for (const Selected& function : catalogue()) {
    const bool is_new = std::ranges::count(names, function.name) == 0;
    names.push_back(function.name);
    if (!all && function.name != options.function) continue;
    if (any_function) {
      if (is_new) selected.push_back({function.name, &format});
    } else if (function.format == &format || (all && !options.format)) {
      selected.push_back(function);
    }
  }
  if (!selected.empty()) return selected;
  if (options.function == "sincos") throw InputError("only verify takes sincos; here, use sin or cos");
  if (options.function == "ln") throw InputError("unknown function 'ln'; did you mean 'log'?");
  if (std::ranges::count(names, options.function) == 0) {
    throw InputError(gen::unknown_name("function", options.function, names));
  }
  throw InputError(
      fmt::format("the library has no {} for the format {}; see 'halfulp list'", options.function, format.name));
}

Selected select_function(const Options& options, Also also) {
  if (options.function == "all") throw InputError("this command takes one function, not 'all'");
  return select_functions(options, also).front();
}

const check::Shipped& shipped(const Selected& function) {
  if (const check::Shipped* found = check::find_shipped(function.name, function.format->name)) return *found;
  throw InputError(
      fmt::format("{0} is not in this build; run 'generate {0} --format {1} --out src/generated' and build "
                  "again",
                  function.name, function.format->name));
}

const gen::Format& format_of(const Options& options) { return gen::find_format(options.format.value_or("f32")); }

gen::Mode mode_of(const Options& options) { return gen::find_mode(options.mode.value_or("nearest")); }

gen::Shard shard_of(const Options& options) {
  if (!options.shard) return {};
  const std::string_view text = *options.shard;
  const size_t slash = text.find('/');
  const auto index = whole_number<size_t>(text.substr(0, slash));
  const auto count = slash == std::string_view::npos ? std::nullopt : whole_number<size_t>(text.substr(slash + 1));
  if (!index || !count || *index < 1 || *index > *count || *count > kMostShards) {
    throw InputError(fmt::format("--shard {} is not I/N with 1 <= I <= N <= {}", gen::in_quotes(text), kMostShards));
  }
  return {*index, *count};
}

gen::Workers workers_of(const Options& options) { return {options.threads, true}; }

double parse_number(std::string_view text, const gen::Format& format) {
  const std::string plain = trimmed_lower_case(text);
  if (const auto bits = parse_bits(plain, format)) return format.value(*bits);
  const std::string_view unsigned_part =
      std::string_view(plain).substr(plain.starts_with('-') || plain.starts_with('+') ? 1 : 0);
  if (unsigned_part == "nan" || (plain == "nar" && format.is_posit())) {
    return std::copysign(std::numeric_limits<double>::quiet_NaN(), plain.starts_with('-') ? -1 : 1);
  }
  gen::Real value(53);
  char* end = nullptr;
  const int ternary = mpfr_strtofr(value, plain.c_str(), &end, unsigned_part.starts_with("0x") ? 16 : 10, MPFR_RNDZ);
  if (plain.empty() || *end != '\0' || plain.find_first_of("@(") != std::string::npos) {
    throw InputError(fmt::format("{} is not a number; write 1.5, 0x1.8p0, inf, {} or bits:{}", gen::in_quotes(plain),
                                 format.is_posit() ? "NaR" : "nan", format.hex(format.round(1.5, check::kNearest))));
  }
  return gen::stand_in_of(value, ternary != 0);
}

std::vector<std::string> range_words(const Options& options) {
  std::vector<std::string> words;
  for (const std::string& word : options.range) words.push_back(trimmed_lower_case(word));
  return words;
}

gen::Reference reference_of(const Options& options, const std::string& function) {
  const gen::Format& format = format_of(options);
  gen::Reference reference = options.expr ? gen::Reference::of_formula(gen::parse_formula(*options.expr), format)
                                          : gen::Reference::named(function, format);
  if (options.range.empty()) return reference;
  // Each end is rounded like any other number, so that the value which people call 0.1 is inside [0, 0.1].
  const double low = format.value(parse_input(options.range[0], format));
  const double high = format.value(parse_input(options.range[1], format));
  const double first = parse_number(options.range[0], format);
  const double last = parse_number(options.range[1], format);
  if (!(first <= last) || (first == last && std::isinf(first))) {
    throw InputError(
        fmt::format("--range {} holds no number; it needs LO <= HI", fmt::join(range_words(options), " ")));
  }
  reference.restrict_to({std::max(std::isinf(first) ? first : low, reference.range().low),
                         std::min(std::isinf(last) ? last : high, reference.range().high)});
  return reference;
}

uint32_t parse_input(std::string_view text, const gen::Format& format) {
  if (const auto bits = parse_bits(trimmed_lower_case(text), format)) return *bits;
  return format.round(parse_number(text, format), check::kNearest);
}

}  // namespace halfulp::cli
