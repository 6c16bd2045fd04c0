// Characters and numbers as text, the same in every locale. The C library's ctype, strtod and %a follow the locale,
// and before version 10 fmt's {:a} is printf's.
#pragma once

#include <string>
#include <string_view>

namespace halfulp::gen {

constexpr bool is_ascii_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_ascii_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr char ascii_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr char ascii_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr bool is_ascii_letter(char c) { return ascii_lower(c) != ascii_upper(c); }

std::string trimmed_lower_case(std::string_view text);

// A C hexadecimal floating constant, with its sign and all its digits: +0x1.8000000000000p+0.
std::string hex_float(double x);
// The shortest: 0x1.8p+0.
std::string short_hex(double x);

// Text that was saved as UTF-16, with or without a byte order mark, or as UTF-8 with one. Of UTF-16, whatever is not
// ASCII becomes an escape such as \u00e9.
std::string as_plain_text(const std::string& bytes);

}  // namespace halfulp::gen
