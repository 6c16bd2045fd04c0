#include "emit/text.hpp"

#include <algorithm>
#include <cmath>

#include "support/text.hpp"

namespace halfulp::gen {

std::string c_number(double x) {
  if (std::isnan(x)) return "(double)NAN";
  if (std::isinf(x)) return x < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  return hex_float(x);
}

std::string array_text(const std::string& declaration, const std::string& lines) {
  return declaration + "[] = {\n" + lines + "};\n";
}

std::string columns(const std::vector<std::string>& items, size_t per_line) {
  std::string text;
  for (size_t i = 0; i < items.size(); ++i) {
    text += (i % per_line == 0 ? "    " : " ") + items[i] +
            (i % per_line == per_line - 1 || i + 1 == items.size() ? ",\n" : ",");
  }
  return text;
}

std::string number_columns(const std::vector<double>& values, size_t per_line) {
  std::vector<std::string> items(values.size());
  std::ranges::transform(values, items.begin(), c_number);
  return columns(items, per_line);
}

}  // namespace halfulp::gen
