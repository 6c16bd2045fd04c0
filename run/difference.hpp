// The first difference between two outputs, in words.
#pragma once

#include <algorithm>
#include <cstdio>
#include <string>
#include <string_view>

namespace halfulp::run {

// The part of a line around a place in it, or the bytes from there on.
inline std::string excerpt(std::string_view all, size_t place, size_t line_start, bool is_text) {
  if (place == all.size() && (!is_text || place == line_start)) return "(it ends here)";
  if (!is_text) {
    std::string hex;
    for (const unsigned char byte : all.substr(place, 16)) {
      char digits[4];
      std::snprintf(digits, sizeof digits, "%02x ", byte);
      hex += digits;
    }
    return hex;
  }
  constexpr size_t kContext = 50;
  const size_t start = std::max(line_start, place - std::min(place, kContext));
  const size_t line_end = std::min(all.find('\n', place), all.size());
  const size_t end = std::min(line_end, place + kContext);
  return (start > line_start ? "..." : "") + std::string(all.substr(start, end - start)) +
         (end < line_end ? "..." : "");
}

struct Difference {
  std::string place, first, second;
};

// The two must differ.
inline Difference first_difference(std::string_view a, std::string_view b) {
  const size_t place = std::ranges::mismatch(a, b).in1 - a.begin();
  const auto is_text = [&](std::string_view all) {
    return std::ranges::none_of(all.substr(0, place + 256),
                                [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); });
  };
  const bool are_text = is_text(a) && is_text(b);
  const std::string_view same = a.substr(0, place);
  const size_t line_start = same.rfind('\n') + 1;
  return {are_text ? "line " + std::to_string(std::ranges::count(same, '\n') + 1) : "byte " + std::to_string(place + 1),
          excerpt(a, place, line_start, are_text), excerpt(b, place, line_start, are_text)};
}

}  // namespace halfulp::run
