#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace halfulp::gen {

std::string trimmed_lower_case(std::string_view text) {
  while (!text.empty() && is_ascii_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_ascii_space(text.back())) text.remove_suffix(1);
  std::string result(text);
  std::ranges::transform(result, result.begin(), ascii_lower);
  return result;
}

std::string hex_float(double x) {
  const char sign = std::signbit(x) ? '-' : '+';
  if (!std::isfinite(x)) return sign + std::string(std::isnan(x) ? "nan" : "inf");
  const auto bits = std::bit_cast<uint64_t>(x);
  const auto field = static_cast<int>(bits >> 52 & 0x7ff);
  const int exponent = x == 0 ? 0 : std::max(field, 1) - 1023;
  return fmt::format("{}0x{}.{:013x}p{:+}", sign, field == 0 ? 0 : 1, bits << 12 >> 12, exponent);
}

std::string short_hex(double x) {
  std::string text = hex_float(x).substr(std::signbit(x) ? 0 : 1);
  if (const size_t end = text.find('p'); end != std::string::npos) {
    const size_t last = text.find_last_not_of('0', end - 1);
    const size_t first_dropped = text[last] == '.' ? last : last + 1;
    text.erase(first_dropped, end - first_dropped);
  }
  return text;
}

std::string as_plain_text(const std::string& bytes) {
  if (bytes.starts_with("\xef\xbb\xbf")) return bytes.substr(3);
  const bool marked = bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff");
  if (bytes.size() < 2 || (!marked && bytes[0] != '\0' && bytes[1] != '\0')) return bytes;
  const size_t high = bytes[0] == '\xfe' || bytes[0] == '\0' ? 0 : 1;
  std::string text;
  for (size_t i = marked ? 2 : 0; i + 1 < bytes.size(); i += 2) {
    const unsigned unit =
        static_cast<unsigned char>(bytes[i + high]) * 256U + static_cast<unsigned char>(bytes[i + 1 - high]);
    text += unit < 0x80 ? std::string(1, static_cast<char>(unit)) : fmt::format("\\u{:04x}", unit);
  }
  return text;
}

}  // namespace halfulp::gen
