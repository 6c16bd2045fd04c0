// eval: the library's functions run there, and formulas and small formats in the oracle.
#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "eval.hpp"
#include "limit_notes.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

Json explanation_of(const gen::RealFunction& function, double x) {
  constexpr slong kPrecision = 8 * gen::kFirstPrecision;
  if (std::isnan(x)) return {{"decided_by", "a NaN argument, which comes back"}};
  const gen::Enclosure value = function.at(x, kPrecision);
  if (!value.is_real()) return {{"decided_by", "the formula having no real value there"}};
  const bool is_limit = std::isinf(x) || !function.on(x, x, kPrecision).is_real();
  return {{"exact_value",
           arb_is_finite(value.high) != 0 ? value.high.decimal(30) : fmt::format("{}", value.high.nearest())},
          {"decided_by",
           is_limit ? "the limit" : (value.closed ? "exact arithmetic" : "an enclosure whose ends round alike")}};
}

double rounded_to_double(const gen::RealFunction& function, double x, gen::Mode mode) {
  if (std::isnan(x)) return gen::double_of(gen::bits_of(x) | uint64_t{1} << 51);
  const std::map<gen::Mode, arf_rnd_t> directions = {{check::kNearest, ARF_RND_NEAR},
                                                     {check::kUp, ARF_RND_CEIL},
                                                     {check::kDown, ARF_RND_FLOOR},
                                                     {check::kZero, ARF_RND_DOWN}};
  for (slong precision = gen::kFirstPrecision; precision <= gen::kLastPrecision; precision *= 4) {
    const gen::Enclosure value = function.at(x, precision);
    if (value.state == gen::Enclosure::kUndefined) return std::numeric_limits<double>::quiet_NaN();
    if (!value.is_real()) continue;
    const auto rounded = [&](const gen::Ball& end, double stand_in) {
      return std::copysign(arf_get_d(end.middle(), directions.at(mode)), stand_in);
    };
    const double low = rounded(value.low, value.low_stand_in());
    if (gen::bits_of(low) == gen::bits_of(rounded(value.high, value.high_stand_in()))) return low;
  }
  throw gen::LimitError(
      fmt::format("the result at x = {} is undecided at {} bits: it may be exactly zero, a tie or a pole. "
                  "Simplify the formula",
                  x, gen::kLastPrecision));
}

Json evaluate_in_oracle(const std::string& name, const Options& options, Json& notes) {
  const gen::Format& format = format_of(options);
  const gen::Mode mode = mode_of(options);
  std::optional<gen::Reference> reference;
  if (format.is_narrow()) reference.emplace(reference_of(options, name)).restrict_to(std::span(&mode, 1));
  const std::optional<gen::RealFunction> of_doubles =
      reference ? std::nullopt : std::optional(gen::RealFunction(gen::parse_formula(name), options.limits, true));
  const gen::RealFunction* function = reference ? reference->function() : &of_doubles.value();
  Json results = Json::array();
  std::vector<double> inputs;
  for (const std::string& text : options.arguments) {
    const uint64_t bits = parse_input(text, format);
    const double x = inputs.emplace_back(format.value(bits));
    const double y = reference ? reference->at(x) : rounded_to_double(*function, x, mode);
    Json result = {{"x", value_json(format, bits)}, {"y", value_json(format, format.pattern_of(y, mode))}};
    if (options.explain)
      result["explanation"] =
          function != nullptr ? explanation_of(*function, x) : Json{{"exact_value", reference.value().digits(x, 30)}};
    results.push_back(result);
  }
  if (function != nullptr) notes = limit_notes(*function, format, inputs);
  return results;
}

void print_result(const std::string& name, const Json& result) {
  const auto forms = [](const Json& y) {
    return fmt::format("{}  {}  bits:{}", text_of(y["decimal"]), text_of(y["hex"]), text_of(y["bits"]));
  };
  fmt::print("{}({}{}) = {}{}{}\n", name, text_of(result["x"]["decimal"]),
             result.contains("x2") ? ", " + text_of(result["x2"]["decimal"]) : "", forms(result["y"]),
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

Json value_json(const gen::Format& format, uint64_t bits) {
  const double value = format.value(bits);
  return {{"decimal", format.decimal(bits)},
          {"hex", std::isnan(value) ? format.decimal(bits) : gen::short_hex(value)},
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
  const Also also = format.width < 32 ? Also::kSmallFormats : (options.explain ? Also::kNothing : Also::kJoint);
  const Selected function = options.expr ? Selected{*options.expr, &format} : select_function(options, also);
  Json report = new_report("eval");
  report.update({{"function", options.expr ? gen::plain_spelling(function.name) : function.name},
                 {"format", format.name},
                 {"mode", check::kModeNames[mode_of(options)]}});
  Json notes;
  report["results"] = options.expr || format.width < 32 ? evaluate_in_oracle(function.name, options, notes)
                                                        : evaluate_in_library(function, options);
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
