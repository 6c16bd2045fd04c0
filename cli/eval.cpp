#include <fmt/core.h>

#include <cmath>

#include "arguments.hpp"
#include "evaluate/guard.hpp"
#include "fit/problem.hpp"
#include "report.hpp"

namespace halfulp::cli {
namespace {

std::string both_ways(double x) { return fmt::format("{:.17g} ({:a})", x, x); }

Json value_json(const gen::Format& format, uint32_t bits) {
  const double value = format.value(bits);
  return {{"decimal", format.decimal(bits)},
          {"hex", std::isnan(value) ? format.decimal(bits) : fmt::format("{:a}", value)},
          {"bits", format.hex(bits)}};
}

// Runs the scalar kernel's own code, on the shipped parameters.
void explain_kernel(const Selected& function, gen::Mode mode, double x, std::optional<gen::Interval> interval,
                    Json& steps) {
  const gen::KernelCode& kernel = gen::find_function_code(function.name.c_str())->scalar_kernel;
  const detail::Fit& fit = *shipped(function).data->scalar_fit;
  using Column = std::array<double, gen::kBatchMultiple>;
  Column input = {};
  input.fill(x);
  std::array<Column, 2> arguments = {};
  std::array<Column, 2> values = {};
  Column results = {};
  {
    const check::ScopedMode scope(mode);
    kernel.run(input.data(), input.size(), fit,
               {results.data(), {arguments[0].data(), arguments[1].data()}, {values[0].data(), values[1].data()}});
  }
  const double y = results[0];
  steps["reduced_input"] = both_ways(arguments[0][0]);
  for (int k = 0; k < detail::kMaxPolynomials && fit.polynomials[k].terms > 0; ++k) {
    const detail::Shape shape = kernel.recipe->shapes[k];
    steps[k == 0 ? "polynomial_value" : "second_polynomial_value"] =
        fmt::format("{}: the terms r^{} to r^{}, over r^{}", both_ways(values[k][0]), shape.lowest_power,
                    gen::degree_of(shape, fit.polynomials[k].terms), shape.lowest_power);
  }
  steps["compensated"] = both_ways(y);
  if (interval)
    steps["margin_ulps"] = std::min(gen::ulps_between(interval->low, y), gen::ulps_between(y, interval->high));
  const bool guarded = fit.guard != 0 && detail::is_guarded(y, function.format->spare_bits, fit.guard);
  steps["decided_by"] = guarded ? fmt::format("a second look, being within {} ulps of a possible boundary", fit.guard)
                                : "rounding the compensated value";
}

Json explain(const Selected& function, gen::Mode mode, double x) {
  const gen::Reference reference = gen::Reference::named(function.name, *function.format);
  const double exact = reference.at(x);
  Json steps = {{"exact_value", reference.digits(x, 30)}};
  std::optional<gen::Interval> interval;
  if (std::isfinite(exact)) {
    interval = function.format->rounding_interval(exact, mode);
    steps["rounding_interval"] = fmt::format("[{:a}, {:a}]", interval->low, interval->high);
  }
  const detail::FunctionData& data = *shipped(function).data;
  const detail::Span& span = std::signbit(x) ? data.negative : data.positive;
  if (std::abs(x) >= span.smallest && std::abs(x) <= span.largest) {
    explain_kernel(function, mode, x, interval, steps);
  } else {
    steps["decided_by"] = "a special case, with no reduction or polynomial";
  }
  return steps;
}

void print_result(const std::string& name, const Json& result) {
  const Json& y = result["y"];
  fmt::print("{}({}) = {}  {}  bits:{}\n", name, text_of(result["x"]["decimal"]), text_of(y["decimal"]),
             text_of(y["hex"]), text_of(y["bits"]));
  const Json steps = result.value("explanation", Json::object());
  for (const auto& [key, value] : steps.items()) {
    std::string label = key == "margin_ulps" ? "margin (double ulps)" : key;
    std::ranges::replace(label, '_', ' ');
    fmt::print("  {:<25}{}\n", label, value.is_number() ? fmt::format("{:.10g}", value.get<double>()) : text_of(value));
  }
}

}  // namespace

int run_eval(const Options& options) {
  const Selected function = select_function(options);
  const gen::Format& format = *function.format;
  const gen::Mode mode = mode_of(options);
  Json results = Json::array();
  for (const std::string& text : options.arguments) {
    const uint32_t x = parse_input(text, format);
    uint32_t y = 0;
    {
      const check::ScopedMode scope(mode);
      shipped(function).backends[detail::kScalar](&x, &y, 1);
    }
    results.push_back({{"x", value_json(format, x)}, {"y", value_json(format, y)}});
    if (options.explain) results.back()["explanation"] = explain(function, mode, format.value(x));
  }
  if (options.json) {
    Json report = new_report("eval");
    report.update({{"function", function.name},
                   {"format", format.name},
                   {"mode", check::kModeNames[mode]},
                   {"results", results}});
    print_json(report);
  } else {
    for (const Json& result : results) print_result(function.name, result);
  }
  return kSuccess;
}

}  // namespace halfulp::cli
