#include "cases_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <regex>
#include <utility>

#include "arguments.hpp"
#include "formula/formula.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

std::string replaced(const std::string& text, std::string_view from, std::string_view to) {
  std::string result;
  size_t done = 0;
  for (size_t at = 0; (at = text.find(from, done)) != std::string::npos; done = at + from.size()) {
    result.append(text, done, at - done).append(to);
  }
  return result.append(text, done);
}

std::vector<std::string> split(std::string_view text, std::string_view separators) {
  std::vector<std::string> parts;
  for (size_t start = 0; start <= text.size();) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    parts.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

// With line feeds, and with the look-alikes of pasted text replaced, as UTF-8 and as escapes from UTF-16.
std::string plain_cases(const std::string& bytes) {
  std::string text = replaced(replaced(gen::as_plain_text(bytes), "\r\n", "\n"), "\r", "\n");
  for (const char* space : {"\xc2\xa0", "\\u00a0", "\xef\xbb\xbf", "\\ufeff", "\x1a"})
    text = replaced(text, space, " ");
  for (const char* minus : {"\xe2\x88\x92", "\\u2212", "\xe2\x80\x90", "\\u2010", "\xe2\x80\x91", "\\u2011",
                            "\xe2\x80\x92", "\\u2012", "\xe2\x80\x93", "\\u2013"})
    text = replaced(text, minus, "-");
  return text;
}

// The matcher recurses on each character.
constexpr size_t kLongestMatch = 200;
bool matches(const std::string& text, const char* pattern) {
  static std::map<const char*, std::regex> compiled;
  return text.size() <= kLongestMatch && std::regex_match(text, compiled.try_emplace(pattern, pattern).first->second);
}

// A spreadsheet's error value is a lost input and no comment, and so is the "1.#INF" of some C libraries.
std::string without_comment(const std::string& line) {
  const size_t start = std::min(line.find('#'), line.size());
  constexpr std::array kErrors = {"#N/A",   "#VALUE!", "#DIV/0!", "#NUM!", "#REF!", "#NAME?",
                                  "#NULL!", "#INF",    "#IND",    "#QNAN", "#SNAN"};
  const bool is_value =
      std::ranges::any_of(kErrors, [&](const char* error) { return line.substr(start).starts_with(error); });
  return is_value ? line : line.substr(0, start);
}

// A cell in quotes is one number, with a decimal point or a decimal comma, unless it is clearly a pair.
std::vector<std::string> fields_in_quotes(const std::string& cell) {
  if (cell.find_first_of(", ") == std::string::npos) return {cell};
  if (matches(cell, R"( *[-+]?[1-9]\d{0,2}([, ]\d{3})+(\.\d*)? *)"))
    throw gen::InputError(
        fmt::format("the cell {} may have a separator of thousands; write it without", gen::in_quotes(cell)));
  if (matches(cell, R"( *[-+]?\d*,\d+([eE][-+]?\d+)? *)")) return split(replaced(cell, ",", "."), " ");
  return split(cell, " \t,");
}

// Spaces, tabs, commas and semicolons separate. In a line with a semicolon, a comma is a decimal point.
std::vector<std::string> fields_of(const std::string& whole_line) {
  std::string line = without_comment(whole_line);
  if (line.find(';') != std::string::npos) std::ranges::replace(line, ',', '.');
  constexpr std::string_view kSeparators = " \t,;";
  std::vector<std::string> fields;
  for (size_t at = 0; (at = line.find_first_not_of(kSeparators, at)) != std::string::npos;) {
    const bool opens = line[at] == '"' || line[at] == '\'';
    const size_t closing = opens ? line.find(line[at], at + 1) : std::string::npos;
    // A spreadsheet marks text with a lone quote.
    const size_t end =
        closing != std::string::npos ? closing : std::min(line.find_first_of(kSeparators, at), line.size());
    const std::string cell = line.substr(at + (opens ? 1 : 0), end - at - (opens ? 1 : 0));
    for (const std::string& field : closing != std::string::npos ? fields_in_quotes(cell) : std::vector{cell}) {
      for (const std::string& part : split(field, ";")) fields.push_back(part);
    }
    at = end + 1;
  }
  std::erase(fields, "");
  if (!fields.empty() && fields[0].starts_with("sep=")) fields.clear();
  return fields;
}

// Whether someone may have meant a number by it: 1x, O.5, pi, sqrt(2), FLT_MAX, or a sign that is no letter.
bool may_be_a_number(const std::string& field) {
  const std::string word = gen::trimmed_lower_case(field);
  if (word.empty() || word.size() > kLongestMatch ||
      matches(
          word,
          R"([-+.#=$\d].*|.*([.=]\d|bits:).*|(inf|infinity|[qs]?nan|nar)(\(.*)?|m_\w+|(flt|dbl)_\w+|huge_valf?|eps|tau)"))
    return true;
  const bool is_ascii = word[0] != '\\' && static_cast<unsigned char>(word[0]) < 0x80;
  // Of Unicode: pi, fractions, punctuation and mathematical signs, and wide digits.
  for (const char* start : {"\xcf\x80", "\\u03c0", "\xc2", "\\u00b", "\xe2", "\\u2", "\xef\xbc", "\\uff"}) {
    if (word.starts_with(start)) return true;
  }
  if (!is_ascii && word[0] != '\\' && word.size() > 1 && gen::is_ascii_digit(word[1])) return true;
  try {
    return !gen::parse_formula(word)->has_x;
  } catch (const gen::InputError&) {
    return false;
  }
}

}  // namespace

std::vector<gen::Input> read_cases(const std::string& path, const gen::Format& format,
                                   const check::Signature& signature) {
  const size_t arguments = signature.arguments;
  const std::optional<std::string> bytes = gen::read_file(path);
  if (!bytes) throw gen::InputError("cannot read the cases file " + gen::in_quotes(path));
  std::vector<gen::Input> inputs;
  size_t line_number = 0;
  bool is_first = true;
  std::string header;
  for (const std::string& line : split(plain_cases(*bytes), "\n")) {
    ++line_number;
    try {
      const std::vector<std::string> fields = fields_of(line);
      if (fields.empty()) continue;
      if (std::exchange(is_first, false) && std::ranges::none_of(fields, may_be_a_number)) {
        header = fmt::format("line {} of {} was skipped as a header: {}", line_number, gen::in_quotes(path),
                             gen::in_quotes(line));
        continue;
      }
      if (fields.size() != arguments) {
        throw gen::InputError(fmt::format(
            "expected {}, but {} has {}",
            arguments > 2 ? fmt::format("{} numbers", arguments) : (arguments == 2 ? "two numbers" : "one number"),
            gen::in_quotes(line), fields.size()));
      }
      gen::Input& input = inputs.emplace_back();
      for (size_t k = 0; k < arguments; ++k)
        format.set_argument(input, k, parse_argument(fields[k], format, signature, k));
    } catch (const gen::InputError& error) {
      throw gen::InputError(fmt::format("{}, line {}: {}", gen::in_quotes(path), line_number, error.what()));
    }
  }
  if (inputs.empty()) throw gen::InputError(fmt::format("the cases file {} has no input", gen::in_quotes(path)));
  if (!header.empty()) note(header);
  return inputs;
}

}  // namespace halfulp::cli
