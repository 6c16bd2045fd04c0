// The parser's place in the text, and the words and numbers there.
#pragma once

#include "formula/formula.hpp"
#include "formula/symbols.hpp"
#include "support/text.hpp"

namespace halfulp::gen {

class Scanner {
 public:
  explicit Scanner(std::string_view text) : symbols_(symbols_of(text)) {}

  static bool starts_word(char c) { return is_ascii_letter(c) || c == '_'; }

  // In lower case, and 0 past the end.
  [[nodiscard]] char at(size_t ahead) const;
  // Passes over spaces.
  char next();
  bool take(std::string_view sign);
  // The word that comes next, in lower case, or nothing.
  std::string next_word();
  bool take_word(std::string_view word);
  bool has_number_next() { return is_ascii_digit(next()) || (at(0) == '.' && is_ascii_digit(at(1))); }
  mpq_class take_number();

  [[nodiscard]] bool follows_space() const { return position > 0 && symbols_[position - 1].plain == ' '; }
  // The text between two positions, in ASCII, and the next character as it was written.
  [[nodiscard]] std::string text(size_t from, size_t to) const;
  [[nodiscard]] std::string quoted_character() const;
  // Throws InputError.
  [[noreturn]] void fail(size_t where, const std::string& cause) const;

  size_t position = 0;

 private:
  int take_exponent(char letter);

  std::vector<Symbol> symbols_;
};

}  // namespace halfulp::gen
