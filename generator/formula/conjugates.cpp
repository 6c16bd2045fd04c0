#include <algorithm>

#include "formula/enclosure.hpp"
#include "formula/linear.hpp"
#include "formula/rewriting.hpp"

namespace halfulp::gen {
namespace {

bool is_square_root(const Linear::Term& term) {
  const Node& node = *term.atom;
  return node.has_x && (is_call(term.atom, "sqrt") ||
                        (node.operation == Operation::kPower && rational_constant(node[1]) == mpq_class(1, 2)));
}

// Of a constant and one term, written out.
Linear square_of(const Linear& a) {
  const Linear::Term& term = a.terms[0];
  const Linear of_atom = linear_of(is_square_root(term) ? (*term.atom)[0] : term.atom * term.atom);
  return Linear{a.constant * a.constant} + 2 * a.constant * Linear{0, {term}} + term.factor * term.factor * of_atom;
}

// a + b = (a^2 - b^2) / (a - b), where their signs differ.
Formula by_conjugate(const Formula& formula) {
  if (formula->operation != Operation::kAdd && formula->operation != Operation::kSubtract) return formula;
  Linear sum = linear_of(formula);
  if (sum.terms.size() != 2) return formula;
  if (!is_square_root(sum.terms[0])) std::swap(sum.terms[0], sum.terms[1]);
  if (!is_square_root(sum.terms[0]) || sum.terms[0].factor == 0 || sum.terms[1].factor == 0) return formula;
  const Linear a = {0, {sum.terms[0]}};
  const Linear b = {sum.constant, {sum.terms[1]}};
  const Linear a_squared = square_of(a);
  const Linear numerator = a_squared - square_of(b);
  const auto cancels = [&](const Linear::Term& term) {
    return std::ranges::none_of(numerator.terms,
                                [&](const Linear::Term& t) { return t.factor != 0 && same(t.atom, term.atom); });
  };
  if (std::ranges::none_of(a_squared.terms, cancels)) return formula;
  const Formula signs_differ = is_below((sgn(a.terms[0].factor) * b).formula(), number(0));
  return choice(signs_differ, numerator.formula() / (a - b).formula(), formula);
}

}  // namespace

Formula with_conjugates(const Formula& formula) { return rewritten_upwards(formula, by_conjugate); }

}  // namespace halfulp::gen
