// posit32 to and from text, whatever the locale and the rounding mode.
#include <halfulp/halfulp.h>

#include <cerrno>
#include <cfenv>
#include <cstdio>
#include <cstring>

#include "formats/posit32.hpp"
#include "posit/natural.hpp"

namespace {

using halfulp::detail::as_real;
using halfulp::detail::Natural;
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
constexpr long long kKeptDigits = 160;

// Reads an unsigned number, rounded to odd. One far beyond the posits comes back as any other that is.
double take_number(Scanner& scanner) {
  const bool hex = scanner.peek() == '0' && scanner.peek(1) == 'x' && scanner.number_at(2, true);
  if (hex) scanner.position += 2;
  Natural digits(0);
  long long kept = 0;
  long long places = 0;
  bool after_point = false;
  bool has_more = false;
  for (; scanner.digit_at(0, hex) || (scanner.peek() == '.' && !after_point); ++scanner.position) {
    const char c = scanner.peek();
    if (c == '.') {
      after_point = true;
      continue;
    }
    if (after_point) --places;
    if (kept == kKeptDigits) {
      ++places;
      has_more = has_more || c != '0';
    } else if (kept > 0 || c != '0') {
      digits.multiply_add(hex ? 16 : 10, c <= '9' ? c - '0' : c - 'a' + 10);
      ++kept;
    }
  }
  const int per_digit = hex ? 4 : 1;
  long long exponent = scanner.take_exponent(hex ? 'p' : 'e') + places * per_digit;
  if (kept == 0) return 0;
  if (const long long size = exponent / per_digit + kept; size < -40 || size > 40) return size < 0 ? 0x1p-200 : 0x1p200;
  Natural divisor(1);
  for (; exponent > 0; --exponent) digits.multiply_add(hex ? 2 : 10, 0);
  for (; exponent < 0; ++exponent) divisor.multiply_add(hex ? 2 : 10, 0);
  return as_real(quotient_to_odd(digits, divisor) | uint64_t{has_more});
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

size_t parse(const char* text, size_t length, halfulp_posit32* result) {
  Scanner scanner(text, length);
  if (scanner.peek() == 'n' && scanner.peek(1) == 'a' && scanner.peek(2) == 'r') {
    result->bits = Posit32::kNaR;
    return 3;
  }
  const bool negative = scanner.take_sign();
  if (!scanner.number_at(0, false)) return 0;
  const uint32_t size = Posit32::narrow<false>(take_number(scanner)).bits;
  result->bits = negative ? 0U - size : size;
  return scanner.position;
}

}  // namespace

size_t halfulp_p32_parse(const char* text, size_t length, halfulp_posit32* result) {
  return parse(text, length, result);
}

size_t halfulp_p32_print(halfulp_posit32 x, char text[HALFULP_P32_TEXT_SIZE]) {
  if (x.bits == Posit32::kNaR) return static_cast<size_t>(std::snprintf(text, HALFULP_P32_TEXT_SIZE, "NaR"));
  const QuietScope quiet;
  std::fesetround(FE_TONEAREST);
  const double value = Posit32::widen<false>(x);
  // Fewer than six digits would show 100 as 1e+02. Ten always suffice.
  for (int digits = 6;; ++digits) {
    const size_t length = print_digits(value, digits, text);
    halfulp_posit32 parsed{};
    parse(text, length, &parsed);
    if (parsed.bits == x.bits) return length;
  }
}
