#include "emit/text.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace halfulp::gen {

std::string columns(const std::vector<std::string>& items, size_t per_line) {
  std::string text;
  for (size_t i = 0; i < items.size(); ++i) {
    text += (i % per_line == 0 ? "    " : " ") + items[i] +
            (i % per_line == per_line - 1 || i + 1 == items.size() ? ",\n" : ",");
  }
  return text;
}

std::string hex_columns(const std::vector<double>& values, size_t per_line) {
  std::vector<std::string> items(values.size());
  std::ranges::transform(values, items.begin(), hex_float);
  return columns(items, per_line);
}

}  // namespace halfulp::gen
