#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "verify/findings.hpp"

namespace halfulp::gen {
namespace {

constexpr double kLeft = 70;
constexpr double kWidth = 768;
constexpr double kPanelHeight = 140;

std::string text(double x, double y, const char* anchor, const std::string& words) {
  std::string escaped;
  for (const char c : words) {
    escaped += c == '<' ? "&lt;" : (c == '&' ? "&amp;" : std::string(1, c >= ' ' && c <= '~' && c != '>' ? c : ' '));
  }
  return fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" text-anchor=\"{}\">{}</text>\n", x, y, anchor, escaped);
}

std::string box(double x, double y, double width, double height, const char* colour) {
  return fmt::format("<rect x=\"{:.2f}\" y=\"{:.2f}\" width=\"{:.2f}\" height=\"{:.2f}\" fill=\"{}\"/>\n", x, y, width,
                     height, colour);
}

// Bars on a logarithmic scale from 10^lowest to 10^highest.
std::string panel(double top, const std::string& title, const std::vector<double>& values, int lowest, int highest) {
  const double decade = kPanelHeight / (highest - lowest);
  const double bottom = top + kPanelHeight;
  std::string svg = text(kLeft, top - 10, "start", title);
  for (int power = lowest; power <= highest; power += 1 + (highest - lowest) / 8) {
    const double y = bottom - (power - lowest) * decade;
    svg += box(kLeft, y, kWidth, 0.6, "#ccc") + text(kLeft - 6, y + 4, "end", fmt::format("1e{}", power));
  }
  const double bar = kWidth / static_cast<double>(values.size());
  for (size_t i = 0; i < values.size(); ++i) {
    if (values[i] == 0) continue;
    const double height = std::clamp((std::log10(values[i]) - lowest) * decade, 1.0, kPanelHeight);
    svg += box(kLeft + bar * static_cast<double>(i), bottom - height, bar, height, "#c0392b");
  }
  return svg;
}

}  // namespace

std::string plot_errors(const Audit& audit, const Format& format, const std::string& title) {
  // In the order of the values: negative floats run backwards, and negative posits forwards.
  const size_t count = audit.stretches.size();
  const auto stretch_at = [&](size_t column) {
    if (column >= count / 2) return column - count / 2;
    return format.is_posit() ? count / 2 + column : count - 1 - column;
  };
  std::vector<double> shares;
  std::vector<double> errors;
  for (size_t column = 0; column < count; ++column) {
    const Errors& stretch = audit.stretches[stretch_at(column)];
    shares.push_back(stretch.wrong == 0 ? 0 : static_cast<double>(stretch.wrong) / static_cast<double>(stretch.inputs));
    errors.push_back(stretch.wrong == 0 ? 0 : stretch.largest_ulps);
  }
  const int top_decade = static_cast<int>(std::ceil(std::log10(std::max(std::ranges::max(errors), 2.0))));
  std::string svg =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 860 440\" font-family=\"sans-serif\" "
      "font-size=\"12\">\n" +
      box(0, 0, 860, 440, "#fff") + text(kLeft, 20, "start", fmt::format("{}: {} wrong", title, audit.total.wrong)) +
      panel(60, "share of wrong results", shares, -7, 0) +
      panel(250, "largest error in ulps, where results are wrong", errors, -1, top_decade);
  for (size_t column = count / 8; column < count; column += count / 8) {
    const double x = format.value(static_cast<uint32_t>(stretch_at(column) * (format.inputs() / count)));
    svg += text(kLeft + kWidth * static_cast<double>(column) / static_cast<double>(count), 408, "middle",
                fmt::format("{:.2g}", x));
  }
  return svg + text(kLeft + kWidth / 2, 428, "middle", "input, evenly by bit pattern") + "</svg>\n";
}

}  // namespace halfulp::gen
