// No precision tells the sign of 1 + erf(-10^30) or the size of log(1 + exp(-10^30)). Identities do.
#include "formula/formula.hpp"
#include "formula/primitives.hpp"

namespace halfulp::gen {
namespace {

using enum Operation;

bool is_call(const Formula& formula, std::string_view name) {
  return formula->operation == kCall && name == formula->function->name;
}

// constant + factor * rest, where a null rest stands for no such term.
struct Affine {
  mpq_class constant;
  mpq_class factor;
  Formula rest;

  [[nodiscard]] Affine times(const mpq_class& scale) const { return {constant * scale, factor * scale, rest}; }
};

Affine as_affine(const Formula& formula) {
  const Operation operation = formula->operation;
  if (operation == kNumber) return {formula->number, 0, nullptr};
  if (operation == kNegate) return as_affine(formula->left).times(-1);
  if (operation >= kAdd && operation <= kDivide) {
    const Affine a = as_affine(formula->left);
    const Affine b = as_affine(formula->right).times(operation == kSubtract ? -1 : 1);
    if (operation <= kSubtract && !(a.rest && b.rest)) {
      return {a.constant + b.constant, a.factor + b.factor, a.rest ? a.rest : b.rest};
    }
    if (operation == kMultiply && !a.rest) return b.times(a.constant);
    if (operation == kMultiply && !b.rest) return a.times(b.constant);
    if (operation == kDivide && !b.rest && b.constant != 0) return a.times(1 / b.constant);
  }
  return {0, 1, formula};
}

Formula times(const mpq_class& factor, const Formula& formula) {
  return factor == 1 ? formula : make(kMultiply, number(factor), formula);
}

// A sum that cancels and the logarithm of 1 are +0, whatever sign of zero their new form would give.
Formula with_plus_zero(const Formula& formula) { return make(kAdd, formula, number(0)); }

// c (1 + s g(u)), for s = 1 or -1.
Formula rewrite_sum(const Formula& formula) {
  const Affine sum = as_affine(formula);
  if (!sum.rest || sum.constant == 0 || abs(sum.constant) != abs(sum.factor)) return formula;
  const mpq_class sign = sum.factor / sum.constant;
  const Formula& u = sum.rest->left;
  if (is_call(sum.rest, "erf")) return times(sum.constant, call("erfc", times(-sign, u)));
  if (is_call(sum.rest, "tanh")) {
    return make(kDivide, number(2 * sum.constant), make(kAdd, number(1), call("exp", times(-2 * sign, u))));
  }
  if (sign > 0) return formula;
  if (is_call(sum.rest, "exp")) return with_plus_zero(times(sum.factor, call("expm1", u)));
  if (is_call(sum.rest, "cos") || is_call(sum.rest, "cosh")) {
    const bool circular = is_call(sum.rest, "cos");
    const Formula half = call(circular ? "sin" : "sinh", times(mpq_class(1, 2), u));
    return with_plus_zero(times(2 * (circular ? sum.constant : sum.factor), make(kPower, half, number(2))));
  }
  return formula;
}

Formula rewrite_logarithm(const Formula& formula) {
  Formula u = formula->left;
  if (is_call(formula, "log")) {
    const Affine argument = as_affine(u);
    if (!argument.rest || argument.constant != 1) return formula;
    u = times(argument.factor, argument.rest);
  }
  if (is_call(u, "exp")) return make(kSoftplus, u->left);
  return is_call(formula, "log") ? with_plus_zero(call("log1p", u)) : formula;
}

}  // namespace

Formula stabilised(const Formula& formula) {
  if (!formula || !formula->left) return formula;
  Node node = *formula;
  node.left = stabilised(node.left);
  node.right = stabilised(node.right);
  if (node.operation == kPower && node.left->operation == kE) return call("exp", node.right);
  Formula result = std::make_shared<Node>(node);
  if (node.operation == kAdd || node.operation == kSubtract) return rewrite_sum(result);
  if (is_call(result, "log") || is_call(result, "log1p")) return rewrite_logarithm(result);
  return result;
}

}  // namespace halfulp::gen
