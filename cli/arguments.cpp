#include "arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cfloat>
#include <charconv>
#include <cmath>

#include "binary64/trace.hpp"
#include "formats/exact.hpp"
#include "formula/ball.hpp"
#include "formula/vocabulary.hpp"
#include "ranges.hpp"
#include "report.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

using gen::InputError;
using gen::trimmed_lower_case;

template <class Integer>
std::optional<Integer> whole_number(std::string_view text, int base = 10) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

std::optional<gen::Pattern> parse_bits(const std::string& text, const gen::Format& format) {
  constexpr std::string_view kPrefix = "bits:0x";
  if (!text.starts_with("bits:")) return std::nullopt;
  const std::string digits = text.starts_with(kPrefix) ? text.substr(kPrefix.size()) : "";
  const size_t split = std::max<size_t>(digits.size(), 16) - 16;
  const auto high = whole_number<uint64_t>("0" + digits.substr(0, split), 16);
  const auto low = whole_number<uint64_t>(digits.substr(split), 16);
  const gen::Pattern bits = gen::Pattern{high.value_or(0)} << 64 | low.value_or(0);
  if (!high || !low || bits / 2 >= format.sign()) {
    throw InputError(fmt::format("{} is not a pattern of {} bits, such as bits:{}", gen::in_quotes(text), format.width,
                                 format.hex(gen::nearest_pattern(format, 1))));
  }
  return bits;
}

// Reads trimmed, lower-case text, rounding towards zero. Returns the ternary value, or none if it is no number.
std::optional<int> read_number(mpfr_ptr value, const std::string& plain) {
  const std::string_view unsigned_part =
      std::string_view(plain).substr(plain.starts_with('-') || plain.starts_with('+') ? 1 : 0);
  if (unsigned_part == "nan") {
    mpfr_set_nan(value);
    return 0;
  }
  char* end = nullptr;
  const int ternary = mpfr_strtofr(value, plain.c_str(), &end, unsigned_part.starts_with("0x") ? 16 : 10, MPFR_RNDZ);
  return plain.empty() || *end != '\0' || plain.find_first_of("@(") != std::string::npos ? std::nullopt
                                                                                         : std::optional(ternary);
}

// Returns the ternary value.
int require_number(mpfr_ptr value, const std::string& plain, const gen::Format& format) {
  if (const std::optional<int> ternary = read_number(value, plain == "nar" && format.is_posit() ? "nan" : plain))
    return *ternary;
  throw InputError(fmt::format("{} is not a number; write 1.5, 0x1.8p0, inf, {} or bits:{}", gen::in_quotes(plain),
                               format.is_posit() ? "NaR" : "nan", format.hex(gen::nearest_pattern(format, 1.5))));
}

gen::Pattern parse_wide(const std::string& plain, const gen::Format& format) {
  if (const auto bits = parse_bits(plain, format)) return *bits;
  gen::Real value(gen::Exact::kWidePrecision);
  const int ternary = require_number(value, plain, format);
  return gen::nearest_pattern(format, value, ternary != 0) | (plain.starts_with('-') ? format.sign() : 0);
}

}  // namespace

bool has_stages(const Selected& function) {
  return function.format->width == 64 && !gen::binary64::traces_of(function.name).empty();
}

std::string library_name(const std::string& name) {
  const auto is_listed = [](const std::string& word) {
    return std::ranges::count(check::catalogue(), word, &check::Listed::name) != 0;
  };
  const std::string word = trimmed_lower_case(name);
  const std::optional<gen::FunctionName> known = gen::find_function_name(word, true);
  return is_listed(word) ? word : (known && is_listed(known->name) ? known->name : name);
}

std::vector<Selected> select_functions(const Options& options, Also also) {
  const gen::Format& format = format_of(options);
  const bool all = options.function == "all";
  const bool takes_joint = also == Also::kJoint || also == Also::kEverything;
  const bool takes_further = takes_joint || also == Also::kEveryFormat;
  const bool any_function =
      (also == Also::kEveryFormat && format.is_narrow()) || (format.width < 32 && also >= Also::kSmallFormats);
  if (format.width < 16 && !any_function)
    throw InputError(fmt::format("the library has no {0} functions; 'generate --format {0}' writes one", format.name));
  if (format.is_wide() && !takes_further)
    throw InputError(
        fmt::format("the functions of {} run their definitions, so they have no kernels or files", format.name));
  std::vector<Selected> selected;
  std::vector<std::string> names;
  for (const check::Listed& function : check::catalogue()) {
    const bool is_new = std::ranges::count(names, function.name) == 0;
    if (is_new) names.push_back(function.name);
    if (!all && function.name != options.function) continue;
    if (function.is_joint() && !takes_joint) {
      if (all) continue;
      throw InputError(
          fmt::format("{} is made of other functions; here, use {}", function.name, fmt::join(function.parts, " or ")));
    }
    const check::Listed* own = check::find_listed(function.name, format.name);
    if (any_function && function.signature.arguments == 1 && !function.is_joint()) {
      if (is_new) selected.push_back({function.name, &format, own != nullptr ? own : &function});
    } else if ((&function == own || (all && !options.format)) && (takes_further || !function.is_further())) {
      selected.push_back({function.name, &gen::find_library_format(function.format), &function});
    }
  }
  if (!selected.empty()) return selected;
  if (std::ranges::count(names, options.function) == 0) {
    if (const auto known = gen::find_function_name(options.function); known && known->least_arguments == 1)
      throw InputError(fmt::format("the library has no {0}; a formula may use it, as in --expr '{0}(x)'", known->name));
    if (const char* objection = gen::objection_to(options.function))
      throw InputError(fmt::format("unknown function '{}': it {}", options.function, objection));
    throw InputError(gen::unknown_name("function", options.function, names));
  }
  if (check::find_listed(options.function, format.name) != nullptr)
    throw InputError(
        fmt::format("{} takes two arguments, and a header in {} takes one", options.function, format.name));
  throw InputError(
      fmt::format("the library has no {} for the format {}; see 'halfulp list'", options.function, format.name));
}

Selected select_function(const Options& options, Also also) {
  if (options.function == "all") throw InputError("this command takes one function, not 'all'");
  return select_functions(options, also).front();
}

const gen::Format& format_of(const Options& options) {
  return gen::find_library_format(options.format.value_or("f32"));
}

gen::Mode mode_of(const Options& options) { return gen::find_mode(options.mode.value_or("nearest")); }

void note_idle_options(const Options& options) {
  if (format_of(options).is_posit() && mode_of(options) != check::kNearest)
    note(fmt::format("posits always round to nearest, so --mode {} changes no expected result", *options.mode));
  if (options.limits && !options.expr) note("--limits changes formulas only, and not the library's functions");
}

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
  gen::Real value(format.is_narrow() ? DBL_MANT_DIG : DBL_MANT_DIG + 2);
  const int ternary = require_number(value, plain, format);
  if (mpfr_nan_p(value) != 0)
    return std::copysign(std::numeric_limits<double>::quiet_NaN(), plain.starts_with('-') ? -1 : 1);
  if (format.is_narrow()) return gen::stand_in_of(value, ternary != 0);
  // Rounded to odd, the number then rounds once, even to a subnormal.
  mpfr_prec_round(value, DBL_MANT_DIG + 3, MPFR_RNDZ);
  if (ternary != 0) (ternary < 0 ? mpfr_nextabove : mpfr_nextbelow)(value);
  return mpfr_get_d(value, MPFR_RNDN);
}

std::optional<gen::Expression> unswept_expression(const Options& options) {
  if (!options.expr) return std::nullopt;
  if (format_of(options).is_wide())
    throw InputError(
        fmt::format("formulas go with formats of up to 64 bits, and {} has more", format_of(options).name));
  const gen::Expression expression = gen::parse_expression(*options.expr);
  if (expression.variables.size() == 1)
    return format_of(options).is_narrow() ? std::nullopt : std::optional(expression);
  if (options.limits || !options.range.empty()) {
    throw InputError(
        fmt::format("{} goes with one variable, and this formula has {}; write a choice, such as a == 0 ? 1 : sin(a)/a",
                    options.limits ? "--limits" : "--range", fmt::join(expression.variables, ", ")));
  }
  return expression;
}

gen::Reference reference_of(const Options& options, const std::string& function) {
  const gen::Format& format = format_of(options);
  if (!format.is_narrow())
    throw InputError("--range goes with a formula or a format of up to 32 bits; to choose the inputs, use --inputs");
  gen::Reference reference = options.expr
                                 ? gen::Reference::of_formula(gen::parse_formula(*options.expr), format, options.limits)
                                 : gen::Reference::named(function, format);
  if (!options.range.empty()) reference.restrict_to(interval_of("--range", options.range, format));
  return reference;
}

gen::Pattern parse_argument(std::string_view text, const gen::Format& format, const check::Signature& signature,
                            size_t k) {
  if (!signature.is_integer(k))
    return format.is_wide() ? parse_wide(trimmed_lower_case(text), format) : parse_input(text, format);
  const std::string plain = trimmed_lower_case(text);
  const auto n = whole_number<int64_t>(std::string_view(plain).substr(plain.starts_with('+') ? 1 : 0));
  if (n && (signature.integer_bytes > sizeof(int) || std::in_range<int>(*n))) return static_cast<uint64_t>(*n);
  throw InputError(fmt::format("{} is not a whole number of up to {} bits, which the {} argument has to be",
                               gen::in_quotes(plain), 8 * signature.integer_bytes, k == 0 ? "first" : "second"));
}

uint64_t parse_input(std::string_view text, const gen::Format& format) {
  if (const auto bits = parse_bits(trimmed_lower_case(text), format)) return static_cast<uint64_t>(*bits);
  const double x = parse_number(text, format);
  // Saturation is for results, and leaves an infinite argument what it is.
  return format.saturates && std::isinf(x) ? format.round_end(x) : format.pattern_of(x);
}

}  // namespace halfulp::cli
