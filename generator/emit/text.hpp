// Numbers and lists as C source. No locale changes a byte of it.
#pragma once

#include <string>
#include <vector>

namespace halfulp::gen {

// "  a, b, c,\n" with `per_line` items on each line.
std::string columns(const std::vector<std::string>& items, size_t per_line);
// The same, of hexadecimal floating constants with all their digits.
std::string hex_columns(const std::vector<double>& values, size_t per_line);

}  // namespace halfulp::gen
