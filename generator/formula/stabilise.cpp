#include "formula/enclosure.hpp"
#include "formula/linear.hpp"
#include "formula/rewriting.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

// f - c, written so that it does not cancel where f is near c. Null if no rule says how.
Formula minus(const Formula& f, const mpq_class& c);

Formula call_minus(const Node& node, const mpq_class& c) {
  static const std::map<std::pair<std::string_view, mpq_class>, const char*> kRules = {
      {{"exp", 1}, "expm1(x)"},
      {{"exp2", 1}, "exp2m1(x)"},
      {{"exp10", 1}, "exp10m1(x)"},
      {{"expm1", -1}, "exp(x)"},
      {{"cos", 1}, "-2*sin(x/2)^2"},
      {{"cos", -1}, "2*cos(x/2)^2"},
      {{"sin", 1}, "-2*sin(x/2 - pi/4)^2"},
      {{"sin", -1}, "2*sin(x/2 + pi/4)^2"},
      {{"cosh", 1}, "2*sinh(x/2)^2"},
      {{"tanh", 1}, "-2/(1 + exp(2*x))"},
      {{"tanh", -1}, "2/(1 + exp(-2*x))"},
      {{"erf", 1}, "-erfc(x)"},
      {{"erf", -1}, "erfc(-x)"},
      {{"erfc", 1}, "-erf(x)"},
      {{"erfc", 2}, "-erfc(-x)"}};
  const std::string_view name = node.function->name;
  if (const auto rule = kRules.find({name, c}); rule != kRules.end())
    return substituted(parse_formula(rule->second), node[0]);
  const Formula inner = name == "sqrt" && c > 0 ? minus(node[0], c * c) : nullptr;
  return inner ? inner / (call(name, node[0]) + number(c)) : nullptr;
}

// v^n - 1 = (v - 1) (v^(n - 1) + ... + 1), and b^u - 1 = expm1(u log b).
Formula power_minus_one(const Node& node) {
  if (!node[0]->has_x)
    return enclose(node[0], 0, 0).sign() > 0 ? call("expm1", node[1] * call("log", node[0])) : nullptr;
  const std::optional<mpq_class> n = rational_constant(node[1]);
  const Formula below = n && n->get_den() == 1 && *n >= 2 && *n <= 8 ? minus(node[0], 1) : nullptr;
  if (!below) return nullptr;
  if (const Formula above = *n == 2 ? minus(node[0], -1) : nullptr) return below * above;
  Formula sum = node[0] + number(1);
  for (int i = 2; i < *n; ++i) sum = sum * node[0] + number(1);
  return below * sum;
}

// n/d - c = (n - c d) / d
Formula quotient_minus(const Node& node, const mpq_class& c) {
  if (const std::optional<mpq_class> n = rational_constant(node[0])) {
    const Formula inner = minus(node[1], *n / c);
    return inner ? (-c * linear_of(inner / node[1])).formula() : nullptr;
  }
  const Linear d = linear_of(node[1]);
  const Linear rest = linear_of(node[0]) - c * d;
  return rest.terms.size() < d.terms.size() ? rest.formula() / node[1] : nullptr;
}

Formula atom_minus(const Formula& atom, const mpq_class& c) {
  if (!atom->has_x || c == 0) return nullptr;
  if (atom->operation == Operation::kCall) return call_minus(*atom, c);
  if (atom->operation == Operation::kDivide) return quotient_minus(*atom, c);
  return atom->operation == Operation::kPower && c == 1 ? power_minus_one(*atom) : nullptr;
}

// The sum with its constant taken into one of its terms, or null.
Formula absorbing_constant(Linear sum) {
  for (Linear::Term& term : sum.terms) {
    const Formula rest = term.factor == 0 ? nullptr : atom_minus(term.atom, -sum.constant / term.factor);
    if (!rest) continue;
    term.atom = rest;
    sum.constant = 0;
    return linear_of(sum.formula()).formula();
  }
  return nullptr;
}

Formula minus(const Formula& f, const mpq_class& c) {
  const Linear rest = linear_of(f) - Linear{c};
  return rest.constant == 0 ? rest.formula() : absorbing_constant(rest);
}

Formula logarithm_of(const Formula& v) {
  if (is_call(v, "exp")) return (*v)[0];
  if (v->operation == Operation::kDivide && rational_constant((*v)[0]) == 1) return -logarithm_of((*v)[1]);
  const Formula excess = v->has_x ? minus(v, 1) : nullptr;
  if (excess && linear_of(v).constant == 1) return call("log1p", excess);
  const auto oscillates = [](const Node& node) { return node.function != nullptr && node.function->is_periodic(); };
  if (!excess || has_node(v, oscillates)) return call("log", v);
  return choice(is_below(v, number({1, 2})), call("log", v), call("log1p", excess));
}

Formula rewritten(const Formula& formula) {
  const Node& node = *formula;
  if (node.operation == Operation::kPower && node[0]->operation == Operation::kE) return call("exp", node[1]);
  if (is_call(formula, "log") || is_call(formula, "log2") || is_call(formula, "log10")) {
    const Formula natural = logarithm_of(node[0]);
    if (is_call(natural, "log")) return formula;
    return is_call(formula, "log") ? natural : natural / call("log", number(is_call(formula, "log2") ? 2 : 10));
  }
  if (node.operation != Operation::kAdd && node.operation != Operation::kSubtract) return formula;
  const Linear sum = linear_of(formula);
  if (Formula absorbed = absorbing_constant(sum)) return absorbed;
  const Formula collected = sum.formula();
  return collected->size + 1 < formula->size ? collected : formula;
}

}  // namespace

Formula rewritten_upwards(const Formula& formula, Formula (*rule)(const Formula&)) {
  // This one sees the sign of a zero.
  if (is_call(formula, "+-1")) return formula;
  const Formula result = rule(with_children(formula, [rule](const Formula& c) { return rewritten_upwards(c, rule); }));
  return result->size <= 4 * formula->size + 40 ? result : formula;
}

Formula stabilised(const Formula& formula) { return rewritten_upwards(formula, rewritten); }

}  // namespace halfulp::gen
