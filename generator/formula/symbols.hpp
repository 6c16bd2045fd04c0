// The text of a formula as ASCII, with the signs of pasted text spelt out.
#pragma once

#include <string_view>
#include <vector>

namespace halfulp::gen {

// Parts two words where the text had no space, as in 2πx.
inline constexpr char kWordBreak = '\x01';
inline constexpr char kForeign = '\x02';

struct Symbol {
  char plain;
  // The character that it came from, and that one's position among the text's.
  std::string_view written;
  size_t column;
};

std::vector<Symbol> symbols_of(std::string_view text);

}  // namespace halfulp::gen
