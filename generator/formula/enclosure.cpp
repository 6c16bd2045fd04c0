#include "formula/enclosure.hpp"

#include <fmt/format.h>

#include <cmath>

#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

class Evaluator : Intervals {
 public:
  Evaluator(double x_low, double x_high, slong precision)
      : Intervals(precision), x_{x_low == x_high ? point(x_low) : hull({Ball(x_low), Ball(x_high)})} {}
  Evaluator(std::span<const double> arguments, slong precision) : Intervals(precision) {
    for (const double x : arguments) x_.push_back(std::isfinite(x) ? point(x) : Enclosure{Enclosure::kUndefined});
  }

  [[nodiscard]] Enclosure of(const Node& node) const {
    if (node.operation == Operation::kIf) {
      const Enclosure condition = of(*node[0]);
      if (condition.sign() != 0 || condition.is_zero()) return of(*node[condition.is_zero() ? 2 : 1]);
      return {condition.is_real() ? Enclosure::kUnknown : condition.state};
    }
    std::vector<Enclosure> operands;
    operands.reserve(node.children.size());
    bool are_real = true;
    for (const Formula& child : node.children) {
      if (operands.emplace_back(of(*child)).state == Enclosure::kUndefined) return {Enclosure::kUndefined};
      are_real = are_real && operands.back().is_real();
    }
    return are_real ? of(node, operands) : Enclosure{};
  }

 private:
  [[nodiscard]] Enclosure point(double x) const { return rational(x, {!std::signbit(x), std::signbit(x)}); }

  [[nodiscard]] Enclosure of(const Node& node, const std::vector<Enclosure>& operands) const {
    switch (node.operation) {
      case Operation::kNumber:
        return rational(node.number);
      case Operation::kPi:
        return pi();
      case Operation::kE:
        return e();
      case Operation::kNegate:
        return negate(operands[0]);
      case Operation::kAdd:
        return add(operands[0], operands[1]);
      case Operation::kSubtract:
        return add(operands[0], negate(operands[1]));
      case Operation::kMultiply:
        return multiply(operands[0], operands[1]);
      case Operation::kDivide:
        return divide(operands[0], operands[1]);
      case Operation::kPower:
        return power(operands[0], operands[1]);
      case Operation::kCall:
        return apply(*node.function, operands[0]);
      case Operation::kMin:
      case Operation::kMax:
        return extreme(operands, node.operation == Operation::kMax);
      case Operation::kBernoulli:
        return bernoulli(operands[0].exact());
      default:
        return x_[node.number.get_num().get_ui()];
    }
  }

  [[nodiscard]] Enclosure extreme(const std::vector<Enclosure>& operands, bool largest) const {
    const auto facing = [&](const Enclosure& a) { return largest ? a : negate(a); };
    Enclosure best = facing(operands[0]);
    for (size_t i = 1; i < operands.size(); ++i) best = maximum(best, facing(operands[i]));
    return facing(best);
  }

  [[nodiscard]] Enclosure bernoulli(const mpq_class* index) const {
    if (index == nullptr || index->get_den() != 1 || *index < 0) return {Enclosure::kUndefined};
    fmpq_t fraction;
    fmpq_init(fraction);
    arith_bernoulli_number(fraction, index->get_num().get_ui());
    mpq_class value;
    fmpq_get_mpq(value.get_mpq_t(), fraction);
    fmpq_clear(fraction);
    return rational(value);
  }

  std::vector<Enclosure> x_;
};

}  // namespace

Enclosure enclose(const Formula& formula, double x_low, double x_high, slong precision) {
  return Evaluator(x_low, x_high, precision).of(*formula);
}

Enclosure enclose_at(const Formula& formula, std::span<const double> arguments, slong precision) {
  return Evaluator(arguments, precision).of(*formula);
}

std::optional<mpq_class> rational_constant(const Formula& formula) {
  if (formula->operation == Operation::kNumber) return formula->number;
  if (formula->has_x) return std::nullopt;
  const Enclosure value = enclose(formula, 0, 0, 2 * kFirstPrecision);
  return value.exact() != nullptr ? std::optional(*value.exact()) : std::nullopt;
}

double nearest_double(const Formula& formula, double x) {
  for (slong precision = kFirstPrecision; precision <= 64 * kFirstPrecision; precision *= 2) {
    const Enclosure value = enclose(formula, x, x, precision);
    if (value.state == Enclosure::kReal && value.low.nearest() == value.high.nearest()) return value.high.nearest();
  }
  throw InputError(fmt::format("a table's formula has no value that can be decided at x = {}", x));
}

Formula specialised(const Formula& formula, double low, double high) {
  const auto inner = [&](const Formula& child) { return specialised(child, low, high); };
  if (formula->operation == Operation::kIf) {
    const Enclosure condition = enclose((*formula)[0], low, high);
    if (condition.sign() != 0 || condition.is_zero()) return inner((*formula)[condition.is_zero() ? 2 : 1]);
  }
  Formula result = with_children(formula, inner);
  const Node& node = *result;
  if (is_call(result, "abs")) {
    if (const int sign = enclose(node[0], low, high).sign()) return sign > 0 ? node[0] : -node[0];
  } else if (node.operation == Operation::kCall && node.function->jumps == Jumps::kAtZero) {
    if (const Enclosure value = enclose(result, low, high); value.exact() != nullptr) return number(*value.exact());
  } else if (node.operation == Operation::kMin || node.operation == Operation::kMax) {
    std::vector<Formula> kept = {node[0]};
    for (size_t i = 1; i < node.children.size(); ++i) {
      const int lead = enclose(node[i] - kept.back(), low, high).sign() * (node.operation == Operation::kMax ? 1 : -1);
      if (lead > 0) kept.pop_back();
      if (lead >= 0) kept.push_back(node[i]);
    }
    return kept.size() == 1 ? kept[0] : make(node.operation, kept);
  }
  return result;
}

}  // namespace halfulp::gen
