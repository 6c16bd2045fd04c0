#include "cases_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "doubles.hpp"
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
  for (const char* minus : {"\xe2\x88\x92", "\\u2212"}) text = replaced(text, minus, "-");
  return text;
}

// Spaces, tabs, commas and semicolons separate. In a line with a semicolon, a comma is a decimal point.
std::vector<std::string> fields_of(std::string line) {
  const std::string rest = line.substr(std::min(line.find('#'), line.size()));
  // A spreadsheet's error value is a lost input, and no comment.
  constexpr std::array kErrors = {"#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#REF!", "#NAME?", "#NULL!"};
  if (std::ranges::none_of(kErrors, [&](const char* error) { return rest.starts_with(error); }))
    line.erase(line.size() - rest.size());
  const bool has_decimal_commas = line.find(';') != std::string::npos;
  if (has_decimal_commas) std::ranges::replace(line, ',', '.');
  std::vector<std::string> fields = split(line, " \t,;\"'");
  std::erase(fields, "");
  if (!fields.empty() && fields[0].starts_with("sep=")) fields.clear();
  return fields;
}

using Parser = std::function<uint64_t(const std::string& field)>;

// It has only names: nothing in it starts as a number does, or is one.
bool is_header(const std::vector<std::string>& fields, const Parser& parse) {
  return std::ranges::none_of(fields, [&](const std::string& field) {
    if (field.find_first_of("0123456789+-.#") == 0 || gen::trimmed_lower_case(field).starts_with("bits:")) return true;
    try {
      parse(field);
      return true;
    } catch (const gen::InputError&) {
      return false;
    }
  });
}

// The bits of one argument after another.
std::vector<uint64_t> read_arguments(const std::string& path, size_t arguments, const Parser& parse) {
  const std::optional<std::string> bytes = gen::read_file(path);
  if (!bytes) throw gen::InputError("cannot read the cases file " + gen::in_quotes(path));
  std::vector<uint64_t> inputs;
  size_t line_number = 0;
  bool is_first = true;
  for (const std::string& line : split(plain_cases(*bytes), "\n")) {
    ++line_number;
    const std::vector<std::string> fields = fields_of(line);
    if (fields.empty() || (std::exchange(is_first, false) && is_header(fields, parse))) continue;
    try {
      if (fields.size() != arguments) {
        throw gen::InputError(fmt::format("expected {}, but {} has {}", arguments == 2 ? "two numbers" : "one number",
                                          gen::in_quotes(line), fields.size()));
      }
      for (const std::string& field : fields) inputs.push_back(parse(field));
    } catch (const gen::InputError& error) {
      throw gen::InputError(fmt::format("{}, line {}: {}", gen::in_quotes(path), line_number, error.what()));
    }
  }
  if (inputs.empty()) throw gen::InputError(fmt::format("the cases file {} has no input", gen::in_quotes(path)));
  return inputs;
}

}  // namespace

std::vector<gen::Input> read_cases(const std::string& path, const gen::Subject& subject) {
  const std::vector<uint64_t> bits = read_arguments(
      path, subject.arguments(), [&](const std::string& field) { return parse_input(field, subject.format()); });
  std::vector<gen::Input> inputs;
  for (size_t i = 0; i < bits.size(); i += subject.arguments())
    inputs.push_back(subject.pair ? bits[i] << 32 | bits[i + 1] : bits[i]);
  return inputs;
}

std::vector<double> read_double_cases(const std::string& path, size_t arguments) {
  std::vector<double> values;
  for (const uint64_t bits :
       read_arguments(path, arguments, [](const std::string& field) { return gen::bits_of(parse_double(field)); })) {
    values.push_back(gen::double_of(bits));
  }
  return values;
}

}  // namespace halfulp::cli
