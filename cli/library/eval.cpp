#include <fmt/format.h>

#include <cmath>

#include "eval.hpp"
#include "evaluate/guard.hpp"
#include "fit/problem.hpp"
#include "library/double_commands.hpp"
#include "library/shipped.hpp"
#include "report.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

std::string both_ways(double x) { return fmt::format("{:.17g} ({})", x, gen::short_hex(x)); }

// Runs the scalar kernel's own code, on the shipped parameters. The result is `sign` times its own.
void explain_kernel(const Selected& function, gen::Mode mode, std::array<double, 2> x, double sign,
                    std::optional<gen::Interval> interval, Json& steps) {
  const gen::KernelCode& kernel = gen::find_function_code(function.name.c_str())->scalar_kernel;
  const detail::Fit& fit = *shipped(function).data->scalar_fit;
  using Column = std::array<double, gen::kBatchMultiple>;
  Column input = {};
  Column second_input = {};
  Column inner_results = {};
  input.fill(x[0]);
  second_input.fill(x[1]);
  std::array<Column, 2> arguments = {};
  std::array<Column, 2> values = {};
  Column results = {};
  {
    const check::ScopedMode scope(mode);
    kernel.run(input.data(), input.size(), fit,
               {results.data(),
                {arguments[0].data(), arguments[1].data()},
                {values[0].data(), values[1].data()},
                {},
                second_input.data()});
    if (kernel.inner != nullptr) kernel.inner->run(input.data(), input.size(), *fit.inner, {inner_results.data()});
  }
  if (results[0] == 0) {
    steps["decided_by"] = "a second look, since the kernel gives 0";
    return;
  }
  const double y = sign * results[0];
  if (kernel.inner != nullptr) steps["inner_kernel_value"] = both_ways(inner_results[0]);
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

Json explain(const Selected& function, gen::Mode mode, gen::Input input) {
  const gen::Format& format = *function.format;
  const gen::Subject subject = gen::Subject::of(*function.listed, format);
  const uint32_t first = gen::argument_of(input, subject.arguments(), 0);
  const auto last = static_cast<uint32_t>(input);
  std::array<double, 2> x = {format.value(first), format.value(last)};
  Json steps = {
      {"exact_value", subject.pair ? subject.pair->digits(first, last, 30) : subject.parts[0].digits(x[0], 30)}};
  std::optional<gen::Interval> interval;
  if (const double exact = subject.at(input); std::isfinite(exact)) {
    interval = format.rounding_interval(exact, mode);
    steps["rounding_interval"] = fmt::format("[{}, {}]", gen::short_hex(interval->low), gen::short_hex(interval->high));
  }
  const detail::Spans& spans = shipped(function).data->call_spans;
  const detail::Span& span = std::signbit(x[0]) ? spans.negative : spans.positive;
  double sign = 1;
  if (subject.pair ? std::isnormal(x[0]) && std::isnormal(x[1]) &&
                         gen::find_function_code(function.name.c_str())->fold(x[0], x[1], sign)
                   : std::abs(x[0]) >= span.smallest && std::abs(x[0]) <= span.largest) {
    explain_kernel(function, mode, x, sign, interval, steps);
  } else {
    steps["decided_by"] = "a special case, with no reduction or polynomial";
  }
  return steps;
}

// Of one input. "x2" and "y2" are a second argument and a second result, and "sign" is lgamma_r's.
Json evaluate(const Selected& function, const Options& options, const uint32_t* x) {
  const gen::Format& format = *function.format;
  const gen::Mode mode = mode_of(options);
  const check::Signature signature = function.listed->signature;
  uint32_t y[check::kMostResults] = {};
  {
    const check::ScopedMode scope(mode);
    shipped(function).backends[detail::kScalar](x, y, 1);
  }
  Json result = {{"x", value_json(format, x[0])}};
  if (signature.arguments == 2) result["x2"] = value_json(format, x[1]);
  result["y"] = value_json(format, y[0]);
  if (signature.ends_in_sign) {
    result["sign"] = static_cast<int32_t>(y[1]);
  } else if (signature.results == 2) {
    result["y2"] = value_json(format, y[1]);
  }
  if (options.explain)
    result["explanation"] = explain(function, mode, signature.arguments == 2 ? gen::packed({x[0], x[1]}) : x[0]);
  return result;
}

Json evaluate_narrow(const Selected& function, const Options& options) {
  const gen::Format& format = *function.format;
  const size_t arguments = function.listed->signature.arguments;
  std::vector<uint32_t> x;
  x.reserve(options.arguments.size());
  for (const std::string& text : options.arguments) x.push_back(parse_input(text, format));
  if (x.size() % arguments != 0) {
    throw gen::InputError(fmt::format("{} takes its two arguments in pairs, and {} is left over", function.name,
                                      format.decimal(x.back())));
  }
  Json results = Json::array();
  for (size_t i = 0; i < x.size(); i += arguments) results.push_back(evaluate(function, options, &x[i]));
  return results;
}

}  // namespace

Json evaluate_in_library(const Selected& function, const Options& options) {
  return (function.format->is_binary64() ? evaluate_doubles : evaluate_narrow)(function, options);
}

}  // namespace halfulp::cli
