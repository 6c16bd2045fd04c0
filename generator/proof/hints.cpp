#include "proof/hints.hpp"

#include <fmt/format.h>

#include <cfloat>

#include "formula/enclosure.hpp"
#include "proof/monomial.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

// The model shows that no rounding underflows.
Monomial monomial_of(const TracedStage& stage, Value at) {
  const Instruction& node = stage[at];
  const auto operand = [&](size_t k) { return monomial_of(stage, node.in[k]); };
  switch (node.op) {
    case Op::kNegate:
      return operand(0).negated();
    case Op::kMultiply:
    case Op::kDivide:
      return operand(0).times(operand(1), node.op == Op::kDivide ? -1 : 1).times(Monomial::rounding(at));
    case Op::kSquareRoot:
      return Monomial::rounding(at).times(operand(0), 0.5);
    case Op::kTakenAsExact:
    case Op::kNeglecting:
      return operand(0);
    default:
      return node.op == Op::kNumber && node.numbers[0] == 1 ? Monomial() : Monomial::named(at);
  }
}

// a b + c = -c (a b / -c - 1), and the size must be c or -c.
void check_remainder(const TracedStage& stage, const Instruction& node) {
  const auto operand = [&](size_t k) { return monomial_of(stage, node.in[k]); };
  const Monomial ratio = operand(3).times(operand(2), -1);
  const bool is_sized = ratio.units_from_one() == 0 || ratio.negated().units_from_one() == 0;
  const double needed =
      is_sized ? operand(0).times(operand(1)).times(operand(2).negated(), -1).units_from_one() : HUGE_VAL;
  if (needed <= node.numbers[0]) return;
  throw LimitError(
      fmt::format("exact_remainder is told of {} roundings, and {:.3g} can be shown", node.numbers[0], needed));
}

void check_negligible(const Instruction& node) {
  constexpr slong kPrecision = 2048;
  const auto [low, high, limit] = node.numbers;
  const Enclosure value = enclose(parse_formula(node.formula), low, std::min(high, DBL_MAX), kPrecision);
  if (value.is_real() && value.low.bound() <= limit && value.high.bound() <= limit) return;
  throw LimitError(fmt::format("{} cannot be shown to stay within {} from {} to {}", node.formula, limit, low, high));
}

}  // namespace

void check_hints(const TracedStage& stage) {
  for (const Instruction& node : stage.operations) {
    if (node.is_needed && node.op == Op::kExactRemainder) check_remainder(stage, node);
    if (node.is_needed && node.op == Op::kNegligible) check_negligible(node);
  }
}

mpq_class stirling_coefficient(int n) {
  return rational_constant(make(Operation::kBernoulli, {number(2 * n)})).value() / (2 * n * (2 * n - 1));
}

double stirling_coefficient_bound(int n) {
  thread_local std::map<int, double> known;
  if (!known.contains(n)) known[n] = std::nextafter(std::abs(stirling_coefficient(n).get_d()), HUGE_VAL);
  return known[n];
}

}  // namespace halfulp::gen::binary64
