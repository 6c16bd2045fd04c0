#include "library/explain.hpp"

#include <fmt/format.h>

#include <cmath>

#include "evaluate/narrow/guard.hpp"
#include "fit/problem.hpp"
#include "library/shipped.hpp"
#include "oracle/point_oracle.hpp"
#include "support/text.hpp"
#include "verify/cases.hpp"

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

Json explain_narrow(const Selected& function, gen::Mode mode, gen::Input input) {
  const gen::Format& format = *function.format;
  const gen::References references = gen::References::of(*function.listed, format);
  const uint64_t first = input[0];
  const uint64_t last = input[references.arguments() - 1];
  std::array<double, 2> x = {format.value(first), format.value(last)};
  Json steps = {{"exact_value",
                 references.pair ? references.pair->digits(first, last, 30) : references.parts[0].digits(x[0], 30)}};
  std::optional<gen::Interval> interval;
  if (const double exact = references.at(input); std::isfinite(exact)) {
    interval = format.rounding_interval(exact, mode);
    steps["rounding_interval"] = fmt::format("[{}, {}]", gen::short_hex(interval->low), gen::short_hex(interval->high));
  }
  const detail::Spans& spans = shipped(function).data->call_spans;
  const detail::Span& span = std::signbit(x[0]) ? spans.negative : spans.positive;
  double sign = 1;
  if (references.pair ? std::isnormal(x[0]) && std::isnormal(x[1]) &&
                            gen::find_function_code(function.name.c_str())->fold(x[0], x[1], sign)
                      : std::abs(x[0]) >= span.smallest && std::abs(x[0]) <= span.largest) {
    explain_kernel(function, mode, x, sign, interval, steps);
  } else {
    steps["decided_by"] = "a special case, with no reduction or polynomial";
  }
  return steps;
}

Json explain_stages(const Selected& function, gen::Mode mode, const check::Point& input) {
  const gen::PointOracle oracle(function.name);
  gen::Real exact(256);
  oracle.evaluate(exact, input);
  std::array<char, 80> digits = {};
  mpfr_snprintf(digits.data(), digits.size(), "%.40Rg", static_cast<mpfr_ptr>(exact));
  Json steps = {{"exact_value", digits.data()}};
  if (const double hardness = oracle.hardness(input); std::isinf(hardness)) {
    steps["nearest_boundary"] = "the exact value itself";
  } else if (hardness > 0) {
    steps["nearest_boundary"] = fmt::format("within 2^-{} ulps", hardness + 1);
  }
  check::Trace trace;
  {
    const check::ScopedMode scope(mode);
    trace = check::find_probe(*function.listed)->trace(input);
  }
  for (const check::Estimated& estimate : trace.estimates) {
    steps[fmt::format("stage_{}_estimate", estimate.stage)] =
        fmt::format("({} + {}, within {:.3g}) 2^{}", gen::short_hex(estimate.hi), gen::short_hex(estimate.lo),
                    estimate.margin, estimate.exponent);
  }
  if (trace.settled_by_stage != 0) {
    const bool estimated = !trace.estimates.empty() && trace.estimates.back().stage == trace.settled_by_stage;
    steps["decided_by"] =
        fmt::format("stage {}, {}", trace.settled_by_stage,
                    estimated ? "since both ends of its estimate round alike" : "which rounds in one operation");
  } else {
    steps["decided_by"] = trace.ball_bits == 0 ? "a special case, with no reduction or polynomial"
                                               : fmt::format("the precise path, with {} bits", trace.ball_bits);
  }
  return steps;
}

}  // namespace

Json explain(const Selected& function, gen::Mode mode, const gen::Input& input) {
  if (function.listed->is_wide()) return {{"decided_by", "the function's definition, on balls"}};
  if (function.listed->is_further())
    return {{"decided_by", "the result in 32 bits, or else the function's definition"}};
  if (function.listed->is_composed) return {{"decided_by", "the function's formula, on enclosures or else on balls"}};
  if (shipped(function).chunks() == 0) return {{"decided_by", "the definition, since this build has no fast path"}};
  return function.format->is_narrow() ? explain_narrow(function, mode, input)
                                      : explain_stages(function, mode, check::point_of(input));
}

}  // namespace halfulp::cli
