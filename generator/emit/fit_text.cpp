#include "emit/fit_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "emit/text.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

// "log2_base" becomes "Log2Base".
std::string camel(std::string_view snake) {
  std::string result;
  for (size_t i = 0; i < snake.size(); ++i) {
    const bool starts_word = i == 0 || snake[i - 1] == '_' || snake[i - 1] == ' ';
    if (snake[i] != '_' && snake[i] != ' ') result += starts_word ? ascii_upper(snake[i]) : snake[i];
  }
  return result;
}

// Collects a fit's arrays, and the members of its detail::Fit that point at them.
class FitWriter {
 public:
  FitWriter(const KernelModel& kernel, const Parameters& parameters)
      : recipe_(kernel.recipe), parameters_(parameters), prefix_("k" + camel(kernel.name)) {
    if (parameters.inner) text_ = FitWriter(inner_of(kernel), parameters.inner->parameters).text();
    text_ += fmt::format("// The {} kernel, with b = {} and n = {}.\n", kernel.name, recipe_.b, recipe_.n);
    constants();
    tables();
    polynomials(kernel.polynomials());
    if (parameters.inner) members_.push_back(".inner = &" + fit_name(inner_of(kernel)));
    second_look();
  }

  [[nodiscard]] std::string text() const {
    return fmt::format("{}inline constexpr Fit {}Fit = {{\n{}}};\n\n", text_, prefix_, columns(members_, 1));
  }

 private:
  std::string array(std::string_view type, const std::string& name, const std::string& lines) {
    const char* alignment = type == "double" ? "alignas(64) " : "";
    text_ += array_text(fmt::format("{}inline constexpr {} {}{}", alignment, type, prefix_, name), lines);
    return prefix_ + name;
  }

  void constants() {
    std::string lines;
    for (size_t i = 0; i < parameters_.constants.size(); ++i) {
      const detail::Constant& constant = recipe_.constants[i];
      lines +=
          fmt::format("    {},  // {} = {}\n", c_number(parameters_.constants[i]), constant.name, constant.formula);
    }
    if (!lines.empty()) members_.push_back(".constants = " + array("double", "Constants", lines));
  }

  void tables() {
    std::vector<std::string> names(detail::kMaxTables, "nullptr");
    for (int i = 0; i < detail::kMaxTables; ++i) {
      const detail::Table& table = recipe_.tables[i];
      if (table.size == 0) continue;
      text_ += fmt::format("// Entry x is {}.\n", table.formula);
      names[i] = array("double", camel(table.name), number_columns(parameters_.tables[i], 4));
    }
    while (!names.empty() && names.back() == "nullptr") names.pop_back();
    if (!names.empty()) members_.push_back(fmt::format(".tables = {{{}}}", fmt::join(names, ", ")));
  }

  void polynomials(int count) {
    std::vector<std::string> entries;
    for (int k = 0; k < count; ++k) {
      const int terms = parameters_.terms[k];
      const detail::Shape shape = recipe_.shapes[k];
      std::string lines;
      if (parameters_.pieces() > 1) {
        text_ +=
            fmt::format("// One piece per line, from r^{} to r^{}.\n", shape.lowest_power, degree_of(shape, terms));
        lines = number_columns(parameters_.coefficients[k], terms);
      }
      for (int i = 0; i < terms && parameters_.pieces() == 1; ++i) {
        lines += fmt::format("    {},  // r^{}\n", c_number(parameters_.coefficients[k][i]), degree_of(shape, i + 1));
      }
      entries.push_back(fmt::format("{{{}, {}}}", array("double", fmt::format("Polynomial{}", k), lines), terms));
    }
    if (count > 0) members_.push_back(fmt::format(".polynomials = {{{}}}", fmt::join(entries, ", ")));
    if (const detail::Split& split = parameters_.split; split.pieces != 0) {
      members_.push_back(fmt::format(".split = {{.shift = {}, .scale = {}, .offset = {}, .pieces = {}}}", split.shift,
                                     c_number(split.scale), c_number(split.offset), split.pieces));
    }
  }

  void second_look() {
    members_.push_back(fmt::format(".guard = {}", parameters_.guard));
    if (parameters_.precise) members_.emplace_back(".precise = true");
    if (parameters_.hard_cases.empty()) return;
    std::vector<std::string> cases;
    for (const auto& [x, y] : parameters_.hard_cases)
      cases.push_back(fmt::format("{{{}, {}}}", c_number(x), c_number(y)));
    members_.push_back(".hard_cases = " + array("HardCase", "HardCases", columns(cases, 2)));
    members_.push_back(fmt::format(".hard_case_count = {}", cases.size()));
  }

  const detail::Recipe& recipe_;
  const Parameters& parameters_;
  std::string prefix_;
  std::string text_;
  std::vector<std::string> members_;
};

// Such as "degree 5, 16 table entries".
std::string shape_text(const KernelModel& kernel, const Parameters& parameters) {
  std::vector<int> degrees(kernel.polynomials());
  for (size_t k = 0; k < degrees.size(); ++k) degrees[k] = degree_of(kernel.recipe.shapes[k], parameters.terms[k]);
  size_t entries = 0;
  for (const std::vector<double>& table : parameters.tables) entries += table.size();
  return fmt::format("{}{}, {} table entries",
                     degrees.empty() ? "no polynomial" : fmt::format("degree {}", fmt::join(degrees, " and ")),
                     parameters.pieces() > 1 ? fmt::format(" in {} pieces", parameters.pieces()) : "", entries);
}

}  // namespace

std::string fit_name(const KernelModel& kernel) { return "k" + camel(kernel.name) + "Fit"; }

std::string fit_text(const KernelModel& kernel, const FittedKernel& fitted) {
  return FitWriter(kernel, fitted.parameters).text();
}

std::string figures_text(const KernelModel& kernel, const FittedKernel& fitted) {
  const Parameters& parameters = fitted.parameters;
  const Figures& figures = fitted.figures;
  std::string text = fmt::format("// {}: {}", kernel.name, shape_text(kernel, parameters));
  if (kernel.polynomials() > 0)
    text += fmt::format(", r from {:.3g} to {:.3g}", figures.reduced_range.low, figures.reduced_range.high);
  if (parameters.inner) text += "; inner: " + shape_text(inner_of(kernel), parameters.inner->parameters);
  text += fmt::format(".\n//   Largest error seen {:.0f}, ", std::ceil(figures.largest_error));
  if (figures.bound)
    return text + fmt::format("bound {:.0f}, guard {}.\n", std::ceil(*figures.bound), parameters.guard);
  return text + fmt::format("guard {}, hard cases {}{}.\n", parameters.guard, fitted.hard_cases.size(),
                            parameters.precise ? " (left to the precise form)" : "");
}

std::string portable_text(const std::string& scalar_name, const PortableGuard& guard) {
  std::string text = "// For hardware without fused operations, and for a mode that is an argument.\n";
  std::string list;
  if (guard.hard_cases) {
    std::vector<std::string> cases;
    for (const auto [x, y] : *guard.hard_cases) cases.push_back(fmt::format("{{{}, {}}}", c_number(x), c_number(y)));
    if (!cases.empty()) text += array_text("inline constexpr HardCase kPortableHardCases", columns(cases, 2));
    list = fmt::format(", {}, {}", cases.empty() ? "nullptr" : "kPortableHardCases", cases.size());
  }
  return text +
         fmt::format("inline constexpr Fit kPortableFit = with_guard({}, {}{});\n\n", scalar_name, guard.ulps, list);
}

std::string quick_recipe_line(const QuickCode& code) { return fmt::format(".recipe = {:#018x}}};", code.hash); }

std::string quick_text(const FittedQuickStage& stage) {
  const auto floats = [](const float* values, int count) {
    std::vector<std::string> items(count);
    std::transform(values, values + count, items.begin(), [](float value) { return short_hex(value) + "F"; });
    return fmt::to_string(fmt::join(items, ", "));
  };
  const detail::Recipe& recipe = *stage.code->recipe;
  std::string tables;
  for (int i = 0; i < detail::kMaxTables && recipe.tables[i].size != 0; ++i) {
    tables += fmt::format("          // {}: {}\n          {{{},\n           {}}},\n", recipe.tables[i].name,
                          recipe.tables[i].formula, floats(stage.fit.tables[i], 4), floats(stage.fit.tables[i] + 4, 4));
  }
  std::string constants;
  for (int i = 0; recipe.constants[i].name != nullptr; ++i) {
    constants += fmt::format("          {},  // {}: {}\n", floats(stage.fit.constants + i, 1), recipe.constants[i].name,
                             recipe.constants[i].formula);
  }
  return fmt::format(
      "  // The quick stage, with b = {}.\n  static constexpr QuickFit kQuick = {{\n      .tables = {{\n{}      }},\n"
      "      .constants = {{\n{}      }},\n      // {} from x^{} on\n      .series = {{{}}},\n      .margin = {},\n    "
      "  {}\n",
      recipe.b, tables, constants, stage.code->series->formula, stage.code->series->first,
      floats(stage.fit.series, stage.code->series->terms), floats(&stage.fit.margin, 1),
      quick_recipe_line(*stage.code));
}

}  // namespace halfulp::gen
