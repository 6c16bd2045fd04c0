#include "formula/symbols.hpp"

#include "formula/formula.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

using Spellings = std::map<std::string_view, std::string_view>;

const Spellings kSigns = {
    {"\u2212", "-"},     {"\u2013", "-"},     {"\u00d7", "*"},  {"\u00b7", "*"},     {"\u22c5", "*"},  {"\u2217", "*"},
    {"\u00f7", "/"},     {"\u2215", "/"},     {"\u2044", "/"},  {"\u2264", "<="},    {"\u2265", ">="}, {"\u2260", "!="},
    {"\u00a0", " "},     {"\u2009", " "},     {"\u202f", " "},  {"\u200b", " "},     {"\ufeff", " "},  {"\u2061", " "},
    {"\u00bd", "(1/2)"}, {"\u2153", "(1/3)"}, {"\u2227", "&&"}, {"\u00bc", "(1/4)"}, {"\u2228", "||"}};
const Spellings kWords = {{"\u03c0", "pi"},    {"\U0001d70b", "pi"}, {"\U0001d465", "x"}, {"\U0001d452", "e"},
                          {"\u03b1", "alpha"}, {"\u03b2", "beta"},   {"\u03b8", "theta"}, {"\u03bb", "lambda"},
                          {"\u03bc", "mu"},    {"\u03c3", "sigma"},  {"\u03c6", "phi"},   {"\u03c9", "omega"},
                          {"\u0393", "gamma"}, {"\u221a", "sqrt"},   {"\u221b", "cbrt"}};
const Spellings kSuperscripts = {{"\u2070", "0"}, {"\u00b9", "1"}, {"\u00b2", "2"}, {"\u00b3", "3"}, {"\u2074", "4"},
                                 {"\u2075", "5"}, {"\u2076", "6"}, {"\u2077", "7"}, {"\u2078", "8"}, {"\u2079", "9"},
                                 {"\u207a", "+"}, {"\u207b", "-"}, {"\u02e3", "x"}};

std::vector<std::string_view> characters_of(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    size_t length = 1;
    const bool leads = static_cast<unsigned char>(text[0]) >= 0xc0;
    while (leads && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xc0) == 0x80) ++length;
    characters.push_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return characters;
}

bool is_in_word(char c) { return is_ascii_letter(c) || is_ascii_digit(c) || c == '.' || c == '_'; }

// The end of the number or the letter that a root sign without brackets covers.
size_t end_of_radicand(const std::vector<std::string_view>& characters, size_t start) {
  size_t end = start;
  while (end < characters.size() && (is_ascii_digit(characters[end][0]) || characters[end] == ".")) ++end;
  const bool is_letter =
      start < characters.size() && (is_ascii_letter(characters[start][0]) || kWords.contains(characters[start]));
  return is_letter ? start + 1 : end;
}

}  // namespace

std::vector<Symbol> symbols_of(std::string_view text) {
  const std::vector<std::string_view> characters = characters_of(text);
  const auto is_raised = [&](size_t i) { return i < characters.size() && kSuperscripts.contains(characters[i]); };
  std::vector<Symbol> symbols;
  size_t radicand_end = 0;
  for (size_t i = 0; i < characters.size(); ++i) {
    const std::string_view written = characters[i];
    const char first = written[0];
    std::string plain(1, is_ascii_space(first) ? ' ' : (first > ' ' && first < 0x7f ? first : kForeign));
    if (kSigns.contains(written)) plain = kSigns.at(written);
    if (kWords.contains(written)) plain = kWordBreak + std::string(kWords.at(written)) + kWordBreak;
    if (is_raised(i))
      plain = (is_raised(i - 1) ? "" : "^(") + std::string(kSuperscripts.at(written)) + (is_raised(i + 1) ? "" : ")");
    if (i + 1 == radicand_end) plain += ')';
    if ((written == "\u221a" || written == "\u221b") && end_of_radicand(characters, i + 1) > i + 1) {
      radicand_end = end_of_radicand(characters, i + 1);
      plain += '(';
    }
    for (const char c : plain) symbols.push_back({c, written, i});
  }
  return symbols;
}

std::string plain_spelling(std::string_view text) {
  std::string plain;
  bool parted = false;
  for (const Symbol& symbol : symbols_of(text)) {
    if (parted && !plain.empty() && is_in_word(plain.back()) && is_in_word(symbol.plain)) plain += ' ';
    parted = symbol.plain == kWordBreak;
    if (!parted) plain += symbol.plain;
  }
  return plain;
}

}  // namespace halfulp::gen
