#include "expressions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "formula/rewriting.hpp"
#include "ranges.hpp"
#include "support/errors.hpp"

namespace halfulp::cli {
namespace {

constexpr uint64_t kExpressionSamples = 100'000;

gen::ExpressionSource source_of(const gen::Expression& expression, const Options& options) {
  const std::string name = options.name.value_or("");
  gen::ExpressionSource source = {name,
                                  gen::plain_spelling(options.expr.value_or("")),
                                  command_for({name, &format_of(options)}, options) + " --out DIR",
                                  expression.variables,
                                  gen::instructions_of(expression.formula),
                                  {}};
  if (source.typed.size() > HALFULP_MOST_INSTRUCTIONS) {
    throw gen::InputError(fmt::format(
        "the formula has {} operations and numbers, and in {} variables of {} it may have {}", source.typed.size(),
        expression.variables.size(), format_of(options).name, HALFULP_MOST_INSTRUCTIONS));
  }
  const gen::Formula stable = gen::with_conjugates(gen::stabilised(expression.formula));
  if (!gen::same(stable, expression.formula)) source.stable = gen::instructions_of(stable);
  if (source.stable.size() > HALFULP_MOST_INSTRUCTIONS) source.stable.clear();
  return source;
}

// Of the everyday inputs that have a value.
double share_for_balls(const ExpressionCode& code, const gen::ExpressionSubject& subject,
                       const gen::Selection& selection) {
  constexpr uint64_t kTried = 20'000;
  double with_value = 0;
  double slow = 0;
  for (uint64_t i = 0; i < kTried; ++i) {
    const ExpressionCode::Effort effort = code.effort(subject.everyday_input(selection, i));
    with_value += effort.has_value ? 1 : 0;
    slow += effort.has_value && effort.needs_balls ? 1 : 0;
  }
  return slow / std::max(with_value, 1.0);
}

}  // namespace

gen::Expression restricted(gen::Expression expression, const Options& options) {
  const gen::Format& format = format_of(options);
  if (format.name != "f32" && format.name != "f64") {
    throw gen::InputError(fmt::format("the formula has the variables {}, and several go with f32 and f64, not with {}",
                                      fmt::join(expression.variables, ", "), format.name));
  }
  if (options.range.empty()) return expression;
  const auto [low, high] = interval_of("--range", options.range, format);
  const gen::Formula x = gen::variable(0);
  const gen::Formula none = gen::number(0) / gen::number(0);
  if (std::isfinite(low))
    expression.formula = gen::choice(gen::is_below(x, gen::number(low)), none, expression.formula);
  if (std::isfinite(high))
    expression.formula = gen::choice(gen::is_below(gen::number(high), x), none, expression.formula);
  return expression;
}

ChosenInputs choose_expression_inputs(const gen::ExpressionSubject& subject, Options options) {
  if (options.first || options.second)
    throw gen::InputError("--first and --second go with a function of the library, and not with --expr");
  options.samples = options.samples.value_or(kExpressionSamples);
  if (options.inputs.empty()) options.inputs = options.range;
  return choose_inputs(subject, options);
}

void require_generable(const gen::Expression& expression, const Options& options) {
  if (options.limits)
    throw gen::InputError("in f64, --limits goes with eval and audit; write a choice, such as x == 0 ? 1 : sin(x)/x");
  if (options.max_table_bytes)
    throw gen::InputError("--max-table-bytes goes with one variable and up to 32 bits; this formula needs no table");
  source_of(restricted(expression, options), options);
}

Product generate_expression(const gen::Expression& typed, const Options& options) {
  const gen::Stopwatch clock;
  const gen::Format& format = format_of(options);
  const gen::Expression expression = restricted(typed, options);
  const gen::ExpressionSource source = source_of(expression, options);
  gen::require_writable(options.out, {source.name + ".h", source.name + ".cpp"});

  const gen::ExpressionOracle oracle(expression, false);
  const gen::ExpressionSubject subject(oracle, format);
  // An undecided result is no claim, so it is counted and not compared.
  const ExpressionCode code = code_of(source, format, [&](const gen::Input& input) {
    std::vector<double> x(subject.arguments);
    for (size_t k = 0; k < x.size(); ++k) x[k] = format.value(input[k]);
    const auto right = oracle.at(x, format, check::kNearest);
    return right ? right->bits : 0;
  });
  const gen::Selection selection = choose_expression_inputs(subject, options).selection;
  // Undecided inputs are slow, so a formula that has hardly any others is found out on a few.
  constexpr uint64_t kFirstSamples = 64;
  gen::audit(subject.auditor({.samples = kFirstSamples, .window = selection.window}, code.results, check::kNearest), {},
             {});
  if (code.undecided->exchange(0) > kFirstSamples / 2) {
    throw gen::LimitError("most results are undecided: they may be exactly zero, ties or poles. Simplify the formula");
  }
  const gen::Errors errors =
      gen::audit(subject.auditor(selection, code.results, check::kNearest), {}, workers_of(options)).total;
  if (errors.wrong != 0) {
    const gen::Miss& miss = errors.first_wrong.front();
    throw gen::LimitError(fmt::format("the library gives {} at {}, and the oracle {}", format.hex(miss.actual),
                                      text_of(input_json(miss.input, format, subject.signature)["input"]),
                                      format.hex(miss.expected)));
  }
  const Json kernel = {{"kernel", "expression"},
                       {"operations", (source.stable.empty() ? source.typed : source.stable).size()},
                       {"rewritten", !source.stable.empty()},
                       {"share_needing_more_precision", share_for_balls(code, subject, selection)},
                       {"undecided_inputs", code.undecided->load()},
                       {"inputs_beyond_the_oracle", subject.undecided()}};
  return {gen::emit_expression(source, format),
          {{"function", source.name},
           {"format", format.name},
           {"variables", source.variables},
           {"evidence", "bounded"},
           {"inputs", errors.inputs},
           {"wrong", 0},
           {"table_bytes", 0},
           {"kernels", Json::array({kernel})},
           {"seconds", {{"check", clock.seconds()}}}}};
}

}  // namespace halfulp::cli
