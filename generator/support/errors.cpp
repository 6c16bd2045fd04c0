#include "support/errors.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "support/text.hpp"

namespace halfulp::gen {
namespace {

constexpr size_t kLongestQuote = 200;

// Insertions, deletions, replacements and swaps of neighbours, ignoring case.
size_t edit_distance(std::string_view a, std::string_view b) {
  const auto same = [&](size_t i, size_t j) { return ascii_lower(a[i - 1]) == ascii_lower(b[j - 1]); };
  std::vector<std::vector<size_t>> cost(a.size() + 1, std::vector<size_t>(b.size() + 1));
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

std::string in_quotes(std::string_view text) {
  std::string result = "'";
  for (const char c : text.substr(0, kLongestQuote)) {
    const auto byte = static_cast<unsigned char>(c);
    result += byte < ' ' || byte == 0x7f ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return result + (text.size() > kLongestQuote ? "...'" : "'");
}

std::optional<std::string> likely_meant(std::string_view name, const std::vector<std::string>& known) {
  const std::string_view start = name.substr(0, kLongestQuote);
  // Of equally near names, one with the same letters is the likelier.
  std::multimap<size_t, std::string> by_distance;
  for (const std::string& other : std::set(known.begin(), known.end()))
    by_distance.emplace(2 * edit_distance(start, other) - (std::ranges::is_permutation(start, other) ? 1 : 0), other);
  if (by_distance.empty()) return std::nullopt;
  const auto& [distance, nearest] = *by_distance.begin();
  const size_t allowed = start.size() < 3 ? 1 : (start.size() < 7 ? 2 : 4);
  return distance <= allowed && by_distance.count(distance) == 1 ? std::optional(nearest) : std::nullopt;
}

std::string unknown_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known) {
  const std::optional<std::string> meant = likely_meant(name, known);
  const std::string hint = meant ? fmt::format("; did you mean '{}'?", *meant) : "";
  return fmt::format("unknown {} {}{}", kind, in_quotes(name), hint);
}

}  // namespace halfulp::gen
