#include <fmt/format.h>

#include "check/probes.hpp"
#include "eval.hpp"
#include "library/double_commands.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::cli {
namespace {

Json explain_double(const Selected& function, gen::Mode mode, const gen::binary64::Input& input) {
  const gen::binary64::Oracle oracle(function.name);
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
  check::binary64::Trace trace;
  {
    const check::ScopedMode scope(mode);
    trace = check::binary64::find_probe(function.name)->trace(input);
  }
  for (const check::binary64::Estimated& estimate : trace.estimates) {
    steps[fmt::format("stage_{}_estimate", estimate.stage)] =
        fmt::format("({} + {}, within {:.3g}) 2^{}", gen::short_hex(estimate.hi), gen::short_hex(estimate.lo),
                    estimate.margin, estimate.octaves);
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

Json evaluate_doubles(const Selected& function, const Options& options) {
  const check::Signature signature = function.listed->signature;
  const gen::Mode mode = mode_of(options);
  std::vector<double> x;
  x.reserve(options.arguments.size());
  for (const std::string& text : options.arguments) x.push_back(parse_double(text));
  if (x.size() % signature.arguments != 0) {
    throw gen::InputError(
        fmt::format("{} takes its two arguments in pairs, and {} is left over", function.name, x.back()));
  }
  Json results = Json::array();
  for (size_t i = 0; i < x.size(); i += signature.arguments) {
    const gen::binary64::Input input = {x[i], signature.arguments == 2 ? x[i + 1] : 0};
    std::array<double, check::kMostResults> y = {};
    {
      const check::ScopedMode scope(mode);
      shipped_doubles(function).backends[detail::kScalar](input.data(), y.data(), 1);
    }
    Json result = {{"x", double_json(input[0])}};
    if (signature.arguments == 2) result["x2"] = double_json(input[1]);
    result["y"] = double_json(y[0]);
    if (signature.results == 2)
      result[signature.ends_in_sign ? "sign" : "y2"] =
          signature.ends_in_sign ? Json(static_cast<int>(y[1])) : double_json(y[1]);
    if (options.explain) result["explanation"] = explain_double(function, mode, input);
    results.push_back(result);
  }
  return results;
}

}  // namespace halfulp::cli
