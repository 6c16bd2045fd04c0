// eval: the library's functions run there, and formulas and the unary functions of small formats in the oracle.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <utility>

#include "eval.hpp"
#include "formats/exact.hpp"
#include "limit_notes.hpp"
#include "oracle/expression_oracle.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

Json explanation_of(const gen::Enclosure& value, bool is_limit) {
  if (!value.is_real()) return {{"decided_by", "the formula having no real value there"}};
  return {{"exact_value",
           arb_is_finite(value.high) != 0 ? value.high.decimal(30) : fmt::format("{}", value.high.nearest())},
          {"decided_by",
           is_limit ? "the limit" : (value.closed ? "exact arithmetic" : "an enclosure whose ends round alike")}};
}
Json explanation_of(const gen::RealFunction& function, double x) {
  constexpr slong kPrecision = 8 * gen::kFirstPrecision;
  if (std::isnan(x)) return {{"decided_by", "a NaN argument, which comes back"}};
  return explanation_of(function.at(x, kPrecision), std::isinf(x) || !function.on(x, x, kPrecision).is_real());
}

Json evaluate_unswept(const gen::Expression& expression, const Options& options, Json& notes) {
  const gen::Format& format = format_of(options);
  const gen::ExpressionOracle oracle(expression, options.limits);
  const size_t count = oracle.arguments();
  if (options.arguments.size() % count != 0) {
    throw gen::InputError(fmt::format("the formula has the variables {}, so it takes {} numbers at a time, and not {}",
                                      fmt::join(expression.variables, ", "), count, options.arguments.size()));
  }
  Json results = Json::array();
  std::vector<double> inputs;
  for (size_t first = 0; first < options.arguments.size(); first += count) {
    Json result;
    for (size_t k = 0; k < count; ++k) {
      const uint64_t bits = parse_input(options.arguments[first + k], format);
      inputs.push_back(format.value(bits));
      result[key_of_argument(k)] = value_json(format, bits);
    }
    const std::span<const double> x = std::span(inputs).last(count);
    const std::optional<gen::ExpressionOracle::Result> y = oracle.at(x, format, mode_of(options));
    if (!y) {
      throw gen::LimitError(
          fmt::format("the result at {} = {} is undecided at {} bits: it may be exactly zero, a tie or a pole. "
                      "Simplify the formula",
                      fmt::join(expression.variables, ", "), fmt::join(x, ", "), gen::kLastPrecision));
    }
    result["y"] = value_json(format, y->bits);
    if (const gen::RealFunction* function = oracle.of_one_variable(); options.explain) {
      // Enough bits for the digits that are shown.
      const gen::Enclosure closer = gen::enclose_at(expression.formula, x, gen::kLastPrecision);
      result["explanation"] = function != nullptr ? explanation_of(*function, x[0])
                                                  : explanation_of(closer.sign() != 0 ? closer : y->value, false);
    }
    results.push_back(result);
  }
  notes = count == 1 ? limit_notes(*oracle.of_one_variable(), format, inputs) : Json::array();
  return results;
}

Json evaluate_in_oracle(const std::string& name, const Options& options, Json& notes) {
  if (const std::optional<gen::Expression> expression = unswept_expression(options))
    return evaluate_unswept(*expression, options, notes);
  const gen::Format& format = format_of(options);
  const gen::Mode mode = mode_of(options);
  gen::Reference reference = reference_of(options, name);
  reference.restrict_to(std::span(&mode, 1));
  const gen::RealFunction* function = reference.function();
  Json results = Json::array();
  std::vector<double> inputs;
  for (const std::string& text : options.arguments) {
    const uint64_t bits = parse_input(text, format);
    const double x = inputs.emplace_back(format.value(bits));
    Json result = {{"x", value_json(format, bits)},
                   {"y", value_json(format, format.pattern_of(reference.at(x), mode))}};
    if (options.explain)
      result["explanation"] =
          function != nullptr ? explanation_of(*function, x) : Json{{"exact_value", reference.digits(x, 30)}};
    results.push_back(result);
  }
  if (function != nullptr) notes = limit_notes(*function, format, inputs);
  return results;
}

void print_result(const std::string& name, const Json& result) {
  const auto forms = [](const Json& y) {
    return fmt::format("{}  {}  bits:{}", text_of(y["decimal"]), text_of(y["hex"]), text_of(y["bits"]));
  };
  std::vector<std::string> arguments;
  while (result.contains(key_of_argument(arguments.size())))
    arguments.push_back(text_of(result[key_of_argument(arguments.size())]["decimal"]));
  fmt::print("{}({}) = {}{}{}\n", name, fmt::join(arguments, ", "), forms(result["y"]),
             result.contains("y2") ? "  and  " + forms(result["y2"]) : "",
             result.contains("sign") ? "  sign " + text_of(result["sign"]) : "");
  const Json steps = result.value("explanation", Json::object());
  for (const auto& [key, value] : steps.items()) {
    std::string label = key == "margin_ulps" ? "margin (double ulps)" : key;
    std::ranges::replace(label, '_', ' ');
    fmt::print("  {:<25}{}\n", label, value.is_number() ? fmt::format("{:.10g}", value.get<double>()) : text_of(value));
  }
}

}  // namespace

std::string key_of_argument(size_t k) { return k == 0 ? "x" : fmt::format("x{}", k + 1); }

Json value_json(const gen::Format& format, gen::Pattern bits) {
  const double value = format.value(bits);
  const bool is_long = format.is_wide() && std::isnormal(value);
  return {{"decimal", format.decimal(bits)},
          {"hex", std::isnan(value) ? format.decimal(bits)
                                    : (is_long ? gen::hex_float(gen::exact_of(format, bits)) : gen::short_hex(value))},
          {"bits", format.hex(bits)}};
}

int run_eval(const Options& options) {
  // With --expr, the first word is already an X.
  if (options.expr && !options.function.empty()) {
    if (std::ranges::count(check::catalogue(), options.function, &check::Listed::name) != 0)
      throw gen::InputError("eval needs either a function or --expr");
    Options shifted = options;
    shifted.arguments.insert(shifted.arguments.begin(), std::exchange(shifted.function, ""));
    return run_eval(shifted);
  }
  if (options.arguments.empty()) throw gen::InputError("eval needs a function or --expr, and at least one X");
  const gen::Format& format = format_of(options);
  // The steps of a joint function are those of its parts.
  const Also when_explained = format.is_wide() || format.width < 32 ? Also::kEveryFormat : Also::kNothing;
  const Also also = options.explain ? when_explained : Also::kEverything;
  const Selected function = options.expr ? Selected{*options.expr, &format} : select_function(options, also);
  Json report = new_report("eval");
  report.update({{"function", options.expr ? gen::plain_spelling(function.name) : function.name},
                 {"format", format.name},
                 {"mode", check::kModeNames[mode_of(options)]}});
  Json notes;
  const bool asks_oracle =
      options.expr || (format.width < 32 && function.listed->signature.arguments == 1 && !function.listed->is_joint());
  report["results"] =
      asks_oracle ? evaluate_in_oracle(function.name, options, notes) : evaluate_in_library(function, options);
  if (options.expr) report["notes"] = notes;
  note_idle_options(options);
  if (options.json) {
    print_json(report);
  } else {
    for (const Json& result : report["results"]) print_result(options.expr ? "f" : function.name, result);
  }
  return kSuccess;
}

}  // namespace halfulp::cli
