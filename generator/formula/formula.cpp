#include "formula/formula.hpp"

#include <algorithm>

#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

Formula finished(Node node) {
  node.has_x = node.operation == Operation::kX;
  node.size = 1;
  for (const Formula& child : node.children) {
    node.has_x = node.has_x || child->has_x;
    node.size += child->size;
  }
  return std::make_shared<Node>(std::move(node));
}

}  // namespace

Formula number(const mpq_class& value) { return finished({.operation = Operation::kNumber, .number = value}); }

Formula variable(size_t index) { return finished({.number = index}); }

Formula make(Operation operation, std::vector<Formula> children) { return finished({operation, std::move(children)}); }

Formula call(std::string_view function, Formula argument) {
  return finished({Operation::kCall, {std::move(argument)}, find_primitive(function)});
}

Formula with_children(const Formula& formula, const std::function<Formula(const Formula&)>& change) {
  std::vector<Formula> children(formula->children.size());
  std::ranges::transform(formula->children, children.begin(), change);
  return children == formula->children ? formula : finished({formula->operation, children, formula->function});
}

Formula substituted(const Formula& formula, const Formula& for_x) {
  if (formula->operation == Operation::kX) return for_x;
  return with_children(formula, [&](const Formula& child) { return substituted(child, for_x); });
}

Formula operator-(const Formula& a) { return make(Operation::kNegate, {a}); }
Formula operator+(const Formula& a, const Formula& b) { return make(Operation::kAdd, {a, b}); }
Formula operator-(const Formula& a, const Formula& b) { return make(Operation::kSubtract, {a, b}); }
Formula operator*(const Formula& a, const Formula& b) { return make(Operation::kMultiply, {a, b}); }
Formula operator/(const Formula& a, const Formula& b) { return make(Operation::kDivide, {a, b}); }
Formula is_below(const Formula& a, const Formula& b) { return call("<0", a - b); }
Formula is_at_most(const Formula& a, const Formula& b) { return call("<=0", a - b); }
Formula choice(const Formula& condition, const Formula& yes, const Formula& no) {
  return make(Operation::kIf, {condition, yes, no});
}

bool same(const Formula& a, const Formula& b) {
  return a == b || (a->size == b->size && a->operation == b->operation && a->function == b->function &&
                    a->number == b->number && std::ranges::equal(a->children, b->children, same));
}

bool is_call(const Formula& formula, std::string_view name) {
  return formula->operation == Operation::kCall && name == formula->function->name;
}

bool has_node(const Formula& formula, const std::function<bool(const Node&)>& wanted) {
  return wanted(*formula) ||
         std::ranges::any_of(formula->children, [&](const Formula& child) { return has_node(child, wanted); });
}

}  // namespace halfulp::gen
