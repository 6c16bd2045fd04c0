#include "ranges.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "arguments.hpp"
#include "formula/enclosure.hpp"
#include "formula/symbols.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

constexpr char kOpenEnd = '\x01';

// The two sides of a comma, a semicolon or "..", outside all brackets.
std::optional<std::array<std::string, 2>> sides_of(const std::string& text) {
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    depth += (text[i] == '(' ? 1 : 0) - (text[i] == ')' ? 1 : 0);
    const bool is_colon =
        text[i] == ':' && !text.substr(0, i).ends_with("bits") && text.find("::") == std::string::npos;
    const size_t length = text.substr(i, 2) == ".." ? 2 : (text[i] == ',' || text[i] == ';' || is_colon ? 1 : 0);
    if (depth == 0 && length != 0) return std::array{text.substr(0, i), text.substr(i + length)};
  }
  return std::nullopt;
}

std::optional<std::array<std::string, 2>> ends_in(const std::string& written) {
  const std::string text = gen::trimmed_lower_case(written);
  const bool is_bracketed = text.find_first_of("[(") == 0 && text.find_last_of("])") == text.size() - 1;
  auto ends = is_bracketed ? sides_of(text.substr(1, text.size() - 2)) : std::nullopt;
  if (ends && text.front() == '(') (*ends)[0] += kOpenEnd;
  if (ends && text.back() == ')') (*ends)[1] += kOpenEnd;
  if (!ends && !text.starts_with('[')) ends = sides_of(text);
  if (!ends && text.find(' ') != std::string::npos && text.find(' ') == text.rfind(' ') &&
      text.find(',') == std::string::npos)
    ends = {text.substr(0, text.find(' ')), text.substr(text.find(' '))};
  return ends && !(*ends)[0].empty() && !(*ends)[1].empty() ? ends : std::nullopt;
}

// A stand-in, or for binary64 the nearest double.
double value_of_end(const std::string& end, const gen::Format& format) {
  try {
    return parse_number(end, format);
  } catch (const gen::InputError& as_number) {
    try {
      const gen::Formula formula = gen::parse_formula(end);
      const gen::Enclosure value = gen::enclose(formula, 0, 0, 8 * gen::kFirstPrecision);
      if (!formula->has_x && value.is_real()) return format.is_narrow() ? value.high_stand_in() : value.high.nearest();
    } catch (const gen::InputError&) {
      throw as_number;
    }
    throw;
  }
}

double in_format(double value, const gen::Format& format) {
  return std::isfinite(value) && format.is_narrow() ? format.value(format.round_end(value)) : value;
}

}  // namespace

void split_ranges(std::vector<std::string>& words) {
  for (size_t i = 1; i < words.size(); ++i) {
    const std::string name = words[i].substr(0, words[i].find('='));
    if ((name != "--range" && name != "--inputs") || words[i - 1] == "--expr") continue;
    if (name != words[i]) words.insert(words.begin() + static_cast<ptrdiff_t>(i) + 1, words[i].substr(name.size() + 1));
    words[i] = name;
    const auto word_at = [&](size_t k) { return k < words.size() && !words[k].starts_with("--") ? words[k] : ""; };
    const std::string first = word_at(i + 1);
    const std::string second = word_at(i + 2);
    auto ends = ends_in(first);
    const size_t taken = ends ? 1 : 2;
    if (!ends && (first.ends_with(',') || first.starts_with('[')))
      ends = ends_in(fmt::format("{}{}{}", first, first.ends_with(',') ? "" : ",", second));
    if (!ends && !first.empty() && !second.empty()) ends = {first, second};
    if (!ends) throw gen::InputError(fmt::format("{0} needs two ends, as in {0} 0 1 or {0} 0,1", name));
    const auto after = words.begin() + static_cast<ptrdiff_t>(i) + 1;
    words.insert(words.erase(after, after + static_cast<ptrdiff_t>(taken)), {" " + (*ends)[0], " " + (*ends)[1]});
  }
}

void close_range(std::vector<std::string>& ends, const gen::Format& format) {
  for (size_t k = 0; k < ends.size(); ++k) {
    const bool is_open = ends[k].ends_with(kOpenEnd);
    if (is_open) ends[k].pop_back();
    const std::string plain = gen::plain_spelling(ends[k]);
    ends[k] = gen::trimmed_lower_case(plain.find(gen::kForeign) == std::string::npos ? plain : ends[k]);
    if (!is_open) continue;
    const double end = in_format(value_of_end(ends[k], format), format);
    const double inside = std::nextafter(end, k == 0 ? HUGE_VAL : -HUGE_VAL);
    const gen::Mode inwards = k == 0 ? check::kUp : check::kDown;
    uint64_t bits = format.is_narrow() ? format.round_end(inside, inwards) : gen::bits_of(inside);
    if (format.is_posit() && format.value(bits) == end) bits = (bits + (k == 0 ? 1 : -1)) % format.inputs();
    ends[k] = gen::short_hex(format.value(bits));
  }
}

gen::Interval interval_of(const std::string& option, const std::vector<std::string>& ends, const gen::Format& format) {
  const double low = value_of_end(ends.at(0), format);
  const double high = value_of_end(ends.at(1), format);
  if (!(low <= high) || (low == high && std::isinf(low)))
    throw gen::InputError(fmt::format("{} {} holds no number; it needs LO <= HI", option, fmt::join(ends, " ")));
  return {in_format(low, format), in_format(high, format)};
}

}  // namespace halfulp::cli
