#include <algorithm>

#include "formula/enclosure.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

Series apply(std::string_view name, const Series& x) { return find_primitive(name)->series(x); }

int sign_at_start(const Series& a) {
  const Ball value = a.coefficient(0);
  return arb_is_positive(value) - arb_is_negative(value);
}

Series power(const Node& node, const Series& base, const Series& exponent) {
  const std::optional<mpq_class> exact = rational_constant(node[1]);
  if (!exact || exact->get_den() != 1 || !exact->get_num().fits_sint_p())
    return apply("exp", exponent * apply("log", base));
  const long n = exact->get_num().get_si();
  Series result(base.terms, base.precision);
  arb_poly_pow_ui_trunc_binexp(result, base, std::abs(n), base.terms, base.precision);
  return n < 0 ? base.constant(1) / result : result;
}

Series extreme(const std::vector<Series>& operands, int side) {
  for (const Series& best : operands) {
    const auto trails = [&](const Series& other) { return &other == &best || sign_at_start(best - other) == side; };
    if (std::ranges::all_of(operands, trails)) return best;
  }
  return indeterminate_like(operands[0]);
}

Series combined(const Node& node, const std::vector<Series>& operands) {
  const auto has_value = [](const Series& operand) { return arb_is_finite(operand.coefficient(0)) != 0; };
  if (!std::ranges::all_of(operands, has_value)) return indeterminate_like(operands[0]);
  switch (node.operation) {
    case Operation::kNegate:
      return -operands[0];
    case Operation::kAdd:
      return operands[0] + operands[1];
    case Operation::kSubtract:
      return operands[0] - operands[1];
    case Operation::kMultiply:
      return operands[0] * operands[1];
    case Operation::kDivide:
      return operands[0] / operands[1];
    case Operation::kPower:
      return power(node, operands[0], operands[1]);
    case Operation::kCall:
      return node.function->series(operands[0]);
    case Operation::kMin:
    case Operation::kMax:
      return extreme(operands, node.operation == Operation::kMax ? 1 : -1);
    default:
      return indeterminate_like(operands[0]);
  }
}

// Where terms cancel, a series over a ball is far too wide. Taylor's theorem gives each of its coefficients again, from
// the series at the centre and the last coefficient over the ball.
void tighten(const Series& at_centre, Series& anywhere) {
  const slong last = anywhere.terms - 1;
  Series shifted = at_centre;
  arb_poly_set_coeff_arb(shifted, last, anywhere.coefficient(last));
  Ball unit;
  arb_zero_pm_one(unit);
  arb_poly_taylor_shift(shifted, shifted, unit, anywhere.precision);
  for (slong k = 0; k < last; ++k) {
    const Ball again = shifted.coefficient(k);
    const Ball before = anywhere.coefficient(k);
    const bool is_narrower = arb_is_finite(before) == 0 || mag_cmp(again.radius(), before.radius()) < 0;
    if (arb_is_finite(again) != 0 && is_narrower) arb_poly_set_coeff_arb(anywhere, k, again);
  }
}

// At one x, or at a centre and anywhere near it. Choices are made on the last.
std::vector<Series> expand_each(const Formula& formula, const std::vector<Series>& x) {
  const Node& node = *formula;
  if (node.operation == Operation::kX) return x;
  const Series& like = x.back();
  if (!node.has_x) return {x.size(), like.constant(enclose(formula, 0, 0, like.precision).as_ball(like.precision))};
  if (node.operation == Operation::kIf) {
    const Series condition = expand_each(node[0], x).back();
    if (sign_at_start(condition) != 0) return expand_each(node[1], x);
    if (arb_poly_is_zero(condition) != 0) return expand_each(node[2], x);
    return {x.size(), indeterminate_like(like)};
  }
  std::vector<std::vector<Series>> operands(x.size());
  for (const Formula& child : node.children) {
    const std::vector<Series> each = expand_each(child, x);
    for (size_t i = 0; i < x.size(); ++i) operands[i].push_back(each[i]);
  }
  std::vector<Series> results;
  results.reserve(x.size());
  for (const std::vector<Series>& each : operands) results.push_back(combined(node, each));
  const bool may_cancel = node.operation == Operation::kAdd || node.operation == Operation::kSubtract;
  if (x.size() == 2 && may_cancel && node[0]->has_x && node[1]->has_x) tighten(results[0], results[1]);
  return results;
}

}  // namespace

Series expand(const Formula& formula, const Series& x) { return expand_each(formula, {x})[0]; }

SeriesPair expand_around(const Formula& formula, double centre, double width, slong terms, slong precision) {
  std::vector<Series> x(2, variable(Ball(centre), terms, precision));
  Ball whole(centre);
  arb_add_error(whole, Ball(width));
  arb_poly_set_coeff_arb(x[1], 0, whole);
  for (Series& each : x) arb_poly_set_coeff_arb(each, 1, Ball(width));
  const std::vector<Series> results = expand_each(formula, x);
  return {results[0], results[1]};
}

}  // namespace halfulp::gen
