// posit32 to and from text, whatever the locale and the rounding mode.
#include <halfulp/halfulp.h>

#include <cerrno>
#include <cfenv>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "formats/posit32.hpp"

namespace {

using halfulp::detail::as_bits;
using halfulp::detail::as_real;
using halfulp::detail::Posit32;

// Puts the floating-point environment and errno back as they were.
class QuietScope {
 public:
  QuietScope() { std::feholdexcept(&environment_); }
  ~QuietScope() {
    std::fesetenv(&environment_);
    errno = error_;
  }
  QuietScope(const QuietScope&) = delete;
  QuietScope& operator=(const QuietScope&) = delete;

 private:
  std::fenv_t environment_{};
  int error_ = errno;
};

class Scanner {
 public:
  Scanner(const char* text, size_t length) : text_(text), length_(length) {}

  // In lower case, and 0 past the end.
  [[nodiscard]] char peek(size_t ahead = 0) const {
    const char c = position + ahead < length_ ? text_[position + ahead] : '\0';
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  [[nodiscard]] bool digit_at(size_t ahead, bool hex) const {
    const char c = peek(ahead);
    return (c >= '0' && c <= '9') || (hex && c >= 'a' && c <= 'f');
  }
  [[nodiscard]] bool number_at(size_t ahead, bool hex) const {
    return digit_at(ahead, hex) || (peek(ahead) == '.' && digit_at(ahead + 1, hex));
  }
  // Whether the optional sign is a minus.
  bool take_sign() {
    const char c = peek();
    if (c == '-' || c == '+') ++position;
    return c == '-';
  }
  long long take_exponent(char letter) {
    const bool has_sign = peek(1) == '-' || peek(1) == '+';
    if (peek() != letter || !digit_at(has_sign ? 2 : 1, false)) return 0;
    ++position;
    const bool negative = take_sign();
    constexpr long long kSaturated = 1'000'000'000'000'000;
    long long size = 0;
    for (; digit_at(0, false); ++position) size = size < kSaturated ? size * 10 + (peek() - '0') : size;
    return negative ? -size : size;
  }

  size_t position = 0;

 private:
  const char* text_;
  size_t length_;
};

// No boundary between posits has this many significant digits, so the digits after them only count as zero or not.
constexpr size_t kKeptDigits = 160;

// Reads an unsigned number, rounded to odd. strtod gets it without the point, which locales spell differently.
double take_number(Scanner& scanner) {
  const bool hex = scanner.peek() == '0' && scanner.peek(1) == 'x' && scanner.number_at(2, true);
  if (hex) scanner.position += 2;
  char plain[kKeptDigits + 32] = {'0', hex ? 'x' : '0'};
  size_t kept = 0;
  long long places = 0;
  bool after_point = false;
  for (; scanner.digit_at(0, hex) || (scanner.peek() == '.' && !after_point); ++scanner.position) {
    const char c = scanner.peek();
    if (c == '.') {
      after_point = true;
      continue;
    }
    if (after_point) --places;
    if (kept == kKeptDigits) {
      ++places;
      if (c != '0' && plain[1 + kept] == '0') plain[1 + kept] = '1';
    } else if (kept > 0 || c != '0') {
      plain[2 + kept++] = c;
    }
  }
  const char letter = hex ? 'p' : 'e';
  const long long exponent = scanner.take_exponent(letter) + places * (hex ? 4 : 1);
  if (kept == 0) return 0;
  std::snprintf(plain + 2 + kept, sizeof plain - 2 - kept, "%c%lld", letter, exponent);
  const QuietScope quiet;
  std::fesetround(FE_DOWNWARD);
  const uint64_t below = as_bits(std::strtod(plain, nullptr));
  std::fesetround(FE_UPWARD);
  const uint64_t above = as_bits(std::strtod(plain, nullptr));
  return as_real(below == above && below != 0 ? below : below | 1);
}

// "%.*g" with a full stop for the locale's decimal point.
size_t print_digits(double x, int digits, char* text) {
  char local[2 * HALFULP_P32_TEXT_SIZE];
  std::snprintf(local, sizeof local, "%.*g", digits, x);
  size_t length = 0;
  for (const char* c = local; *c != '\0'; ++c) {
    if (std::strchr("0123456789e+-", *c) != nullptr) {
      text[length++] = *c;
    } else if (length > 0 && text[length - 1] != '.') {
      text[length++] = '.';
    }
  }
  text[length] = '\0';
  return length;
}

}  // namespace

size_t halfulp_p32_parse(const char* text, size_t length, halfulp_posit32* result) {
  Scanner scanner(text, length);
  if (scanner.peek() == 'n' && scanner.peek(1) == 'a' && scanner.peek(2) == 'r') {
    result->bits = Posit32::kNaR;
    return 3;
  }
  const bool negative = scanner.take_sign();
  if (!scanner.number_at(0, false)) return 0;
  const uint32_t size = halfulp_p32_from_double(take_number(scanner)).bits;
  result->bits = negative ? 0U - size : size;
  return scanner.position;
}

size_t halfulp_p32_print(halfulp_posit32 x, char text[HALFULP_P32_TEXT_SIZE]) {
  if (x.bits == Posit32::kNaR) return static_cast<size_t>(std::snprintf(text, HALFULP_P32_TEXT_SIZE, "NaR"));
  const QuietScope quiet;
  std::fesetround(FE_TONEAREST);
  const double value = halfulp_p32_to_double(x);
  // Fewer than six digits would show 100 as 1e+02. Ten always suffice.
  for (int digits = 6;; ++digits) {
    const size_t length = print_digits(value, digits, text);
    halfulp_posit32 parsed{};
    halfulp_p32_parse(text, length, &parsed);
    if (parsed.bits == x.bits) return length;
  }
}
