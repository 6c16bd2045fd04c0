#include "emit/expression_source.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "header_templates.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

constexpr int kExpressionSourceVersion = 1;

std::string instruction_table(const char* name, const Instructions& instructions) {
  std::string text = fmt::format("const halfulp_instruction {}[] = {{\n", name);
  for (size_t i = 0; i < instructions.size(); ++i) {
    const halfulp_instruction& one = instructions[i];
    text += fmt::format("    /* {} */ {{halfulp_op_{}, {{{}}}, {}}},\n", i, name_of(one), fmt::join(one.operands, ", "),
                        one.operation == halfulp_op_literal ? short_hex(one.literal) : "0");
  }
  return text + "};\n";
}

// `pattern` for each variable, with its name and its number as {0} and {1}.
std::string for_each_variable(const ExpressionSource& source, const std::string& pattern) {
  std::vector<std::string> parts;
  for (const std::string& name : source.variables)
    parts.push_back(fmt::format(fmt::runtime(pattern), name, parts.size()));
  return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace

std::vector<OutputFile> emit_expression(const ExpressionSource& source, const Format& format) {
  const std::string type = format.is_narrow() ? "float" : "double";
  // Any name may be a keyword or a macro, as lambda and I are somewhere, so they stand in comments.
  const auto filled = [&](const char* text) {
    return fmt::format(
        fmt::runtime(text), fmt::arg("command", source.command), fmt::arg("version", kExpressionSourceVersion),
        fmt::arg("formula", source.formula), fmt::arg("name", source.name), fmt::arg("format", format.name),
        fmt::arg("type", type), fmt::arg("named_numbers", for_each_variable(source, type + " /* {0} */")),
        fmt::arg("named_arrays", for_each_variable(source, "const " + type + "* /* {0} */")),
        fmt::arg("numbers", for_each_variable(source, type + " x{1}")),
        fmt::arg("arrays", for_each_variable(source, "const " + type + "* x{1}")),
        fmt::arg("arguments", for_each_variable(source, "x{1}")), fmt::arg("argument_count", source.variables.size()),
        fmt::arg("tables", instruction_table("kTyped", source.typed) +
                               (source.stable.empty() ? "" : instruction_table("kStable", source.stable))),
        fmt::arg("most", std::max(source.typed.size(), source.stable.size())),
        fmt::arg("forms", fmt::format("kTyped, {}, {}, {}", source.typed.size(),
                                      source.stable.empty() ? "nullptr" : "kStable", source.stable.size())));
  };
  return {{source.name + ".h", filled(kExpressionTemplate)}, {source.name + ".cpp", filled(kExpressionCodeTemplate)}};
}

}  // namespace halfulp::gen
