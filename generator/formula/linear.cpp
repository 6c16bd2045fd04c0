#include "formula/linear.hpp"

#include <algorithm>

#include "formula/enclosure.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

bool may_be_undefined(const Node& node) {
  if (node.operation == Operation::kCall) {
    const Primitive& function = *node.function;
    return function.lowest > -__builtin_inf() || function.trend == Trend::kTangent || function.is_gamma();
  }
  if (node.operation != Operation::kDivide && node.operation != Operation::kPower) return false;
  const std::optional<mpq_class> right = rational_constant(node[1]);
  return !right || *right <= 0 || (node.operation == Operation::kPower && right->get_den() != 1);
}

Linear without_needless_terms(Linear a) {
  std::erase_if(a.terms, [](const Linear::Term& t) { return t.factor == 0 && !has_node(t.atom, may_be_undefined); });
  return a;
}

// As one term, whose factor is not 0.
Linear::Term factored(const Linear& a) {
  if (a.terms.empty() && a.constant != 0) return {a.constant, number(1)};
  return a.constant == 0 && a.terms.size() == 1 && a.terms[0].factor != 0 ? a.terms[0] : Linear::Term{1, a.formula()};
}

}  // namespace

Formula Linear::formula() const {
  Formula sum = constant != 0 || terms.empty() ? number(constant) : nullptr;
  for (const auto& [factor, atom] : terms) {
    if (!sum) {
      sum = abs(factor) != 1 ? number(factor) * atom : (factor < 0 ? -atom : atom);
    } else {
      const Formula size = abs(factor) == 1 ? atom : number(abs(factor)) * atom;
      sum = factor < 0 ? sum - size : sum + size;
    }
  }
  return sum;
}

Linear operator+(Linear a, const Linear& b) {
  a.constant += b.constant;
  for (const Linear::Term& term : b.terms) {
    const auto like = std::ranges::find_if(a.terms, [&](const Linear::Term& t) { return same(t.atom, term.atom); });
    if (like != a.terms.end()) {
      like->factor += term.factor;
    } else {
      a.terms.insert(term.atom->operation == Operation::kX ? a.terms.begin() : a.terms.end(), term);
    }
  }
  return without_needless_terms(a);
}

Linear operator*(const mpq_class& scale, const Linear& a) {
  Linear result = {scale * a.constant, a.terms};
  for (Linear::Term& term : result.terms) term.factor *= scale;
  return without_needless_terms(result);
}

Linear linear_of(const Formula& formula) {
  if (const std::optional<mpq_class> constant = rational_constant(formula)) return {*constant};
  const Node& node = *formula;
  if (node.operation == Operation::kNegate) return -1 * linear_of(node[0]);
  if (node.operation < Operation::kAdd || node.operation > Operation::kDivide) return {0, {{1, formula}}};
  const Linear a = linear_of(node[0]);
  const Linear b = linear_of(node[1]);
  if (node.operation == Operation::kAdd) return a + b;
  if (node.operation == Operation::kSubtract) return a - b;
  const bool divides = node.operation == Operation::kDivide;
  if (b.terms.empty() && !(divides && b.constant == 0)) return mpq_class(divides ? 1 / b.constant : b.constant) * a;
  if (a.terms.empty() && !divides) return a.constant * b;
  const auto [p, u] = factored(a);
  const auto [q, v] = factored(b);
  if (divides) return {0, {{p / q, u / v}}};
  return {0, {{p * q, same(u, v) ? make(Operation::kPower, {u, number(2)}) : u * v}}};
}

Formula over_common_denominators(const Formula& formula) {
  if (formula->has_x && formula->operation >= Operation::kAdd && formula->operation <= Operation::kDivide) {
    const Linear sum = linear_of(formula);
    mpz_class denominator = sum.constant.get_den();
    for (const Linear::Term& term : sum.terms) denominator = lcm(denominator, term.factor.get_den());
    Linear whole = denominator * sum;
    const auto is_short = [](const mpq_class& n) { return abs(n) < 0x1p40; };
    if (mpz_popcount(denominator.get_mpz_t()) > 1 && is_short(denominator) && is_short(whole.constant) &&
        std::ranges::all_of(whole.terms, is_short, &Linear::Term::factor)) {
      for (Linear::Term& term : whole.terms) term.atom = with_children(term.atom, over_common_denominators);
      return whole.formula() / number(denominator);
    }
  }
  return with_children(formula, over_common_denominators);
}

}  // namespace halfulp::gen
