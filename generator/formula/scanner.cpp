#include "formula/scanner.hpp"

#include <fmt/format.h>

#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

bool is_digit(char c, int base) { return is_ascii_digit(c) || (base == 16 && c >= 'a' && c <= 'f'); }

}  // namespace

char Scanner::at(size_t ahead) const {
  return position + ahead < symbols_.size() ? ascii_lower(symbols_[position + ahead].plain) : '\0';
}

char Scanner::next() {
  while (at(0) == ' ' || at(0) == kWordBreak) ++position;
  return at(0);
}

bool Scanner::take(std::string_view sign) {
  next();
  for (size_t i = 0; i < sign.size(); ++i) {
    if (at(i) != sign[i]) return false;
  }
  position += sign.size();
  return true;
}

std::string Scanner::next_word() {
  std::string word;
  if (!starts_word(next())) return word;
  while (starts_word(at(word.size())) || is_ascii_digit(at(word.size()))) word += at(word.size());
  return word;
}

bool Scanner::take_word(std::string_view word) { return next_word() == word && take(word); }

// An 'e' with no digits after it is not an exponent.
int Scanner::take_exponent(char letter) {
  const size_t sign = at(1) == '+' || at(1) == '-' ? 1 : 0;
  if (at(0) != letter || !is_ascii_digit(at(1 + sign))) return 0;
  const size_t start = position;
  const bool negative = at(1) == '-';
  int size = 0;
  for (position += 1 + sign; is_ascii_digit(at(0)); ++position) {
    size = 10 * size + (at(0) - '0');
    if (size > kLargestExponent) fail(start, fmt::format("the exponent is beyond {}", kLargestExponent));
  }
  return negative ? -size : size;
}

mpq_class Scanner::take_number() {
  const bool hex = at(0) == '0' && at(1) == 'x' && (is_digit(at(2), 16) || (at(2) == '.' && is_digit(at(3), 16)));
  const int base = hex ? 16 : 10;
  if (hex) position += 2;
  std::string digits;
  const auto take_digits = [&] {
    const size_t before = digits.size();
    for (; is_digit(at(0), base) || (at(0) == '_' && is_digit(at(1), base)); ++position) {
      if (at(0) != '_') digits += at(0);
    }
    return static_cast<int>(digits.size() - before);
  };
  take_digits();
  int places = 0;
  if (at(0) == '.') {
    ++position;
    places = take_digits();
  }
  const int power = take_exponent(hex ? 'p' : 'e') - places * (hex ? 4 : 1);
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), hex ? 2 : 10, std::abs(power));
  const mpq_class whole(mpz_class(digits, base));
  return power < 0 ? mpq_class(whole / scale) : mpq_class(whole * scale);
}

std::string Scanner::text(size_t from, size_t to) const {
  std::string plain;
  for (size_t i = from; i < to; ++i) {
    if (symbols_[i].plain != kWordBreak) plain += symbols_[i].plain;
  }
  plain.erase(plain.find_last_not_of(' ') + 1);
  return plain.erase(0, plain.find_first_not_of(' '));
}

std::string Scanner::quoted_character() const { return in_quotes(symbols_[position].written); }

void Scanner::fail(size_t where, const std::string& cause) const {
  const size_t end = symbols_.empty() ? 0 : symbols_.back().column + 1;
  throw InputError(
      fmt::format("formula, column {}: {}", 1 + (where < symbols_.size() ? symbols_[where].column : end), cause));
}

}  // namespace halfulp::gen
