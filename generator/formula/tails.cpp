// Each part of the formula becomes exp(E) (A + R), where R is exponentially small at the far end. Which terms are large
// or small is only a choice among identities. Those that need a sign record it, and the tail ends where one may fail.
#include <algorithm>
#include <cmath>

#include "formula/enclosure.hpp"
#include "formula/linear.hpp"
#include "formula/rewriting.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

struct Scaled {
  Linear exponent;
  Linear sum;
};
struct NoTail {};

Scaled plain(const Formula& formula) { return {{}, linear_of(formula)}; }
Linear product_of(const Linear& a, const Linear& b) { return linear_of(a.formula() * b.formula()); }
Linear collapsed(const Scaled& a) {
  return a.exponent.is_zero() ? a.sum : linear_of(call("exp", a.exponent.formula()) * a.sum.formula());
}

// Terms that cancel in the exponent still limit the domain.
Scaled tidied(Scaled a) {
  const auto has_cancelled = [](const Linear::Term& term) { return term.factor == 0; };
  for (const Linear::Term& term : a.exponent.terms) {
    if (has_cancelled(term)) a.sum = a.sum + Linear{0, {term}};
  }
  std::erase_if(a.exponent.terms, has_cancelled);
  return a;
}

class TailWriter {
 public:
  explicit TailWriter(double far_x) : far_x_(far_x) {}

  Scaled of(const Formula& formula) {
    if (--steps_left_ < 0 || formula->size > kLargestFormula) throw NoTail{};
    const Node& node = *formula;
    if (!node.has_x || node.operation == Operation::kX) return plain(formula);
    switch (node.operation) {
      case Operation::kNegate:
        return negated(of(node[0]));
      case Operation::kAdd:
        return add(of(node[0]), of(node[1]));
      case Operation::kSubtract:
        return add(of(node[0]), negated(of(node[1])));
      case Operation::kMultiply:
        return multiply(of(node[0]), of(node[1]));
      case Operation::kDivide:
        return divide(of(node[0]), of(node[1]));
      case Operation::kPower:
        return power(of(node[0]), node[1]);
      case Operation::kCall:
        return applied(formula);
      default:
        return chosen(formula);
    }
  }

  bool has_exponential = false;
  std::vector<Formula> must_be_positive;

 private:
  [[nodiscard]] Enclosure far_value(const Formula& formula) const {
    if (formula->size > kLargestFormula) throw NoTail{};
    const auto [low, high] = std::minmax({far_x_, far_x_ * (1 + 0x1p-20)});
    return enclose(formula, low, high);
  }
  [[nodiscard]] bool is_tiny(const Formula& formula) const {
    const Enclosure value = far_value(formula);
    const auto is_small = [](const Ball& end) { return arf_cmpabs_2exp_si(end.middle(), -4096) < 0; };
    return value.is_real() && is_small(value.low) && is_small(value.high);
  }
  // Its sign, if it outgrows every logarithm.
  [[nodiscard]] int growth(const Linear& a) const {
    const Enclosure value = far_value(a.formula());
    return std::min(value.low.bound(), value.high.bound()) > 4096 ? value.sign() : 0;
  }
  int required_sign(const Formula& formula) {
    const int sign = far_value(formula).sign();
    if (sign != 0) must_be_positive.push_back(sign > 0 ? formula : -formula);
    return sign;
  }
  void require_large(const Linear& exponent, int sign) {
    has_exponential = true;
    must_be_positive.push_back((sign * exponent - Linear{8}).formula());
  }

  // A, and R.
  [[nodiscard]] std::pair<Linear, Linear> parts(const Linear& sum) const {
    std::pair<Linear, Linear> both = {{sum.constant}, {}};
    for (const Linear::Term& term : sum.terms)
      (term.factor == 0 || is_tiny(term.atom) ? both.second : both.first).terms.push_back(term);
    return both;
  }
  [[nodiscard]] bool has_both_parts(const Linear& sum) const {
    const auto [head, rest] = parts(sum);
    return !head.is_zero() && !rest.is_zero();
  }

  static Scaled negated(const Scaled& a) { return {a.exponent, -1 * a.sum}; }

  Scaled add(const Scaled& a, const Scaled& b) {
    if (a.sum.is_zero() && a.exponent.is_zero()) return b;
    const int lead = growth(a.exponent - b.exponent);
    if (lead < 0) return add(b, a);
    if (lead > 0) require_large(a.exponent - b.exponent, 1);
    Scaled result = {a.exponent, a.sum + collapsed(tidied({b.exponent - a.exponent, b.sum}))};
    if (result.sum.is_zero() || !parts(result.sum).first.is_zero() || depth_ == 2) return result;
    // A has cancelled, so R has its own exponential to factor out.
    ++depth_;
    const Scaled rest = of(result.sum.formula());
    --depth_;
    return tidied({result.exponent + rest.exponent, rest.sum});
  }

  Scaled multiply(const Scaled& a, const Scaled& b) {
    const auto [a_head, a_rest] = parts(a.sum);
    const auto [b_head, b_rest] = parts(b.sum);
    return tidied(
        {a.exponent + b.exponent, product_of(a_head, b_head) + product_of(a_rest, b_head) + product_of(a.sum, b_rest)});
  }

  // n/(A + R) = n/A - n R/(A (A + R))
  Scaled divide(const Scaled& a, const Scaled& b) {
    const Formula whole = b.sum.formula();
    const auto [head, rest] = parts(b.sum);
    const bool splits = !head.is_zero() && !rest.is_zero() && required_sign(head.formula()) != 0;
    const auto [a_head, a_rest] = parts(a.sum);
    const Formula first = a_head.formula() / (splits ? head.formula() : whole);
    Linear sum = linear_of(first);
    if (splits) sum = sum - linear_of(first * rest.formula() / whole);
    if (!a_rest.is_zero()) sum = sum + linear_of(a_rest.formula() / whole);
    return tidied({a.exponent - b.exponent, sum});
  }

  // exp(E + A + R) = exp(E) exp(A) (1 + expm1(R))
  Scaled exponential(const Linear& argument) {
    const int sign = growth(argument);
    Linear large;
    for (const Linear::Term& term : argument.terms) {
      if (sign != 0 && growth({0, {term}}) != 0) large.terms.push_back(term);
    }
    if (!large.is_zero()) require_large(argument, sign);
    Linear others = argument - large;
    std::erase_if(others.terms, [&](const Linear::Term& term) {
      return std::ranges::any_of(large.terms, [&](const Linear::Term& other) { return same(other.atom, term.atom); });
    });
    const auto [head, rest] = parts(others);
    const Linear factor = linear_of(call("exp", head.formula()));
    return {large, factor + product_of(factor, linear_of(call("expm1", rest.formula())))};
  }

  // log(exp(E) (A + R)) = E + log A + log1p(R/A)
  Scaled logarithm(const Scaled& a) {
    const auto [head, rest] = parts(a.sum);
    if (rest.is_zero() || required_sign(head.formula()) <= 0)
      return {{}, a.exponent + linear_of(call("log", a.sum.formula()))};
    const Formula share = linear_of(rest.formula() / head.formula()).formula();
    return {{}, a.exponent + linear_of(call("log", head.formula()) + call("log1p", share))};
  }

  // (A + R)^p = A^p (1 + expm1(p log1p(R/A)))
  Scaled power(const Scaled& a, const Formula& exponent) {
    const std::optional<mpq_class> p = rational_constant(exponent);
    const auto raised = [&](const Linear& base) {
      return linear_of(make(Operation::kPower, {base.formula(), exponent}));
    };
    if (!p) {
      if (required_sign(a.sum.formula()) > 0) return exponential(collapsed(multiply(of(exponent), logarithm(a))));
      return {{}, raised(collapsed(a))};
    }
    if (!has_both_parts(a.sum)) return tidied({*p * a.exponent, raised(a.sum)});
    if (*p == 2) return multiply(a, a);
    const auto [head, rest] = parts(a.sum);
    if (required_sign(head.formula()) <= 0) return tidied({*p * a.exponent, raised(a.sum)});
    const Formula excess = call("expm1", exponent * call("log1p", rest.formula() / head.formula()));
    return tidied({*p * a.exponent, raised(head) + product_of(raised(head), linear_of(excess))});
  }

  Scaled applied(const Formula& formula) {
    const Primitive& function = *formula->function;
    const Scaled argument = of((*formula)[0]);
    if (is_call(formula, "log")) return logarithm(argument);
    if (is_call(formula, "sqrt")) return power(argument, number({1, 2}));
    const Linear whole = collapsed(argument);
    if (is_call(formula, "exp")) return exponential(whole);
    if (function.jumps == Jumps::kAtZero || is_call(formula, "abs")) {
      const int sign = required_sign(argument.sum.formula());
      if (sign == 0) return plain(formula);
      return is_call(formula, "abs") ? Scaled{argument.exponent, sign * argument.sum}
                                     : plain(call(function.name, number(sign)));
    }
    const Formula opaque = call(function.name, whole.formula());
    const bool is_smooth = !function.has_many_turns() && function.jumps == Jumps::kNowhere;
    const bool is_telling = growth(whole) != 0 || has_both_parts(whole);
    const Formula definition = is_smooth && is_telling ? by_definition(*formula) : nullptr;
    return definition ? of(definition) : plain(opaque);
  }

  Scaled chosen(const Formula& formula) {
    const Node& node = *formula;
    if (node.operation == Operation::kIf) {
      const Linear condition = collapsed(of(node[0]));
      return condition.terms.empty() ? of(node[condition.is_zero() ? 2 : 1]) : plain(formula);
    }
    Scaled best = of(node[0]);
    for (size_t i = 1; i < node.children.size(); ++i) {
      const Scaled next = of(node[i]);
      const int lead = required_sign(add(next, negated(best)).sum.formula());
      if (lead == 0) return plain(formula);
      if ((lead > 0) == (node.operation == Operation::kMax)) best = next;
    }
    return best;
  }

  double far_x_;
  int steps_left_ = 3000;
  int depth_ = 0;
};

// Going from 2^from to 2^to, the exponent up to which the formula is surely positive at that sign of x.
double positive_until(const Formula& formula, double sign, double from, double to) {
  // Any numbers would do, as long as neighbouring stretches agree on them.
  const auto x_at = [&](double e) { return sign * std::ldexp(1 + e - std::floor(e), static_cast<int>(std::floor(e))); };
  const auto [low, high] = std::minmax({x_at(from), x_at(to)});
  if (enclose(formula, low, high).sign() > 0) return to;
  const double length = std::abs(to - from);
  if (length < 0x1p-3) return from;
  const double middle = length > 1 ? std::floor((from + to) / 2) : (from + to) / 2;
  const double reached = positive_until(formula, sign, from, middle);
  return reached == middle ? positive_until(formula, sign, middle, to) : reached;
}

// `otherwise`, but for the tail that starts at sign 2^far.
Formula with_tail(const Formula& formula, double sign, int far, const Formula& otherwise) try {
  TailWriter writer(sign * std::ldexp(1.0, far));
  const Formula tail = collapsed(writer.of(formula)).formula();
  if (!writer.has_exponential || tail->size + otherwise->size > kLargestFormula) return otherwise;
  double near = -far;
  for (const Formula& condition : writer.must_be_positive) {
    const double reached = positive_until(condition, sign, far, near);
    near = far > 0 ? std::ceil(reached) : std::floor(reached);
    if (near == far) return otherwise;
  }
  const Formula size = sign > 0 ? make(Operation::kX) : -make(Operation::kX);
  const auto end = [](double exponent) { return number(std::ldexp(1.0, static_cast<int>(exponent))); };
  const Formula is_inside = choice(is_at_most(end(std::min<double>(far, near)), size),
                                   is_below(size, end(std::max<double>(far, near))), number(0));
  return choice(is_inside, tail, otherwise);
} catch (const NoTail&) {
  return otherwise;
}

}  // namespace

Formula with_tails(const Formula& formula, int exponent_range) {
  Formula result = formula;
  for (const int far : {-exponent_range, exponent_range}) {
    for (const double sign : {-1.0, 1.0}) result = with_tail(formula, sign, far, result);
  }
  return result;
}

}  // namespace halfulp::gen
