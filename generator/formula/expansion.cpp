#include "formula/enclosure.hpp"
#include "formula/primitives.hpp"

namespace halfulp::gen {
namespace {

bool has_x(const Formula& formula) {
  return formula && (formula->operation == Operation::kX || has_x(formula->left) || has_x(formula->right));
}

Series apply(std::string_view name, const Series& x) { return find_primitive(name)->series(x); }

Series power(const Node& node, const Series& x) {
  const Series base = expand(node.left, x);
  const auto exponent = has_x(node.right) ? std::nullopt : enclose(node.right, 0, 0, x.precision).exact;
  if (!exponent || exponent->get_den() != 1 || !exponent->get_num().fits_sint_p()) {
    return apply("exp", expand(node.right, x) * apply("log", base));
  }
  const long n = exponent->get_num().get_si();
  Series result(x.terms, x.precision);
  arb_poly_pow_ui_trunc_binexp(result, base, std::abs(n), x.terms, x.precision);
  return n < 0 ? x.constant(1) / result : result;
}

Series softplus(const Series& u) {
  if (arb_is_positive(u.coefficient(0)) != 0) return u + apply("log1p", apply("exp", -u));
  return apply("log1p", apply("exp", u));
}

}  // namespace

Series expand(const Formula& formula, const Series& x) {
  const Node& node = *formula;
  if (!has_x(formula)) {
    const Enclosure value = enclose(formula, 0, 0, x.precision);
    if (value.state != Enclosure::kReal) return indeterminate_like(x);
    Ball ball;
    arb_union(ball, value.low, value.high, x.precision);
    return x.constant(ball);
  }
  switch (node.operation) {
    case Operation::kX:
      return x;
    case Operation::kNegate:
      return -expand(node.left, x);
    case Operation::kAdd:
      return expand(node.left, x) + expand(node.right, x);
    case Operation::kSubtract:
      return expand(node.left, x) - expand(node.right, x);
    case Operation::kMultiply:
      return expand(node.left, x) * expand(node.right, x);
    case Operation::kDivide:
      return expand(node.left, x) / expand(node.right, x);
    case Operation::kPower:
      return power(node, x);
    case Operation::kCall:
      return node.function->series(expand(node.left, x));
    case Operation::kSoftplus:
      return softplus(expand(node.left, x));
    default:
      return indeterminate_like(x);
  }
}

}  // namespace halfulp::gen
