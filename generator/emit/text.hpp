// Numbers and tables as C and C++ source, for every generated file. No locale changes a byte of it.
#pragma once

#include <string>
#include <vector>

namespace halfulp::gen {

// A constant with all its digits. An infinity or a NaN needs <math.h>.
std::string c_number(double x);
// DECLARATION[] = { LINES };
std::string array_text(const std::string& declaration, const std::string& lines);
// "  a, b, c,\n" with `per_line` items on each line.
std::string columns(const std::vector<std::string>& items, size_t per_line);
// The same, of numbers.
std::string number_columns(const std::vector<double>& values, size_t per_line);

}  // namespace halfulp::gen
