#include "formula/limits.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formula/asymptotic.hpp"
#include "formula/enclosure.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

// x = side T at an infinity, and else point + side / T.
class Approach : Asymptotics {
 public:
  Approach(double point, int side, size_t most_terms, slong precision)
      : Asymptotics(most_terms, precision), precision_(precision) {
    x_ = multiply(constant(side), parameter());
    if (std::isfinite(point)) x_ = add(constant(mpq_class(point)), power(x_, -1));
  }

  Coefficient limit(const Formula& formula) {
    const Asymptotic f = of(formula);
    if (f.is_zero()) return {numbers().rational(0, {!f.is_minus_zero, f.is_minus_zero})};
    const int growth = trend(f.terms.empty() ? f.rest.value() : f.terms[0].monomial);
    if (growth > 0) return {numbers().hull({Ball(f.sign() * __builtin_inf())})};
    // More terms may tell the sign of a zero.
    if (f.terms.empty() && (growth == 0 || !is_last_try)) throw NoExpansion{};
    const bool negative = !f.terms.empty() && f.terms[0].coefficient.value.sign() < 0;
    if (growth < 0) return {numbers().rational(0, {!negative, negative})};
    return f.terms[0].coefficient;
  }

  bool is_last_try = false;

 private:
  Asymptotic of(const Formula& formula) {
    if (const auto known = done_.find(formula); known != done_.end()) return known->second;
    if (done_.size() > 5000) throw NoExpansion{};
    return done_[formula] = expanded(formula);
  }

  Asymptotic expanded(const Formula& formula) {
    const Node& node = *formula;
    switch (node.operation) {
      case Operation::kNumber:
        return constant(node.number);
      case Operation::kPi:
        return pi();
      case Operation::kE:
        return exp(constant(1));
      case Operation::kNegate:
        return negate(of(node[0]));
      case Operation::kAdd:
        return add(of(node[0]), of(node[1]));
      case Operation::kSubtract:
        return subtract(of(node[0]), of(node[1]));
      case Operation::kMultiply:
        return multiply(of(node[0]), of(node[1]));
      case Operation::kDivide:
        return divide(of(node[0]), of(node[1]));
      case Operation::kPower:
        if (const std::optional<mpq_class> exponent = rational_constant(node[1])) return power(of(node[0]), *exponent);
        if (of(node[0]).sign() == 0) throw NoExpansion{};
        return exp(multiply(of(node[1]), log(of(node[0]))));
      case Operation::kCall:
        return applied(formula, of(node[0]));
      case Operation::kIf:
        return of(node[of(node[0]).sign() != 0 ? 1 : 2]);
      case Operation::kMin:
      case Operation::kMax:
        return extreme(node, node.operation == Operation::kMax ? 1 : -1);
      default:
        return x_;
    }
  }

  Asymptotic pi() { return constant(named(numbers().pi(), "")); }
  Asymptotic at_level(std::string_view name, const Coefficient& c) { return constant(apply(*find_primitive(name), c)); }

  Asymptotic extreme(const Node& node, int side) {
    Asymptotic best = of(node[0]);
    for (const Formula& child : node.children) {
      if (child != node[0] && subtract(of(child), best).sign() == side) best = of(child);
    }
    return best;
  }

  // Its sign if it grows, and else 0.
  int growth(const Asymptotic& u) { return !u.terms.empty() && trend(u.terms[0].monomial) > 0 ? u.sign() : 0; }

  Asymptotic applied(const Formula& formula, const Asymptotic& u) {
    const Primitive& function = *formula->function;
    const std::string_view name = function.name;
    if (name == "exp") return exp(u);
    if (name == "log") return log(u);
    if (name == "sin" || name == "cos") return sine(name == "sin" ? u : add(u, divide(pi(), constant(2))));
    if (name == "atan") return arctangent(u);
    if (name == "floor") return floor(u);
    if (name == "lgamma" || name == "tgamma") return gamma(u, name == "lgamma");
    if (name == "erfcx" && growth(u) > 0) return far_erfcx(u);
    if (name.starts_with("erf") && growth(u) == 0) return analytic(function, u);
    if (name == "erfcx") return of(call("exp", (*formula)[0] * (*formula)[0]) * call("erfc", (*formula)[0]));
    // What oscillates keeps its size, and loses its sign.
    if (!u.terms.empty() && u.terms[0].coefficient.varies && u.terms[0].coefficient.value.sign() == 0) {
      if (name == "abs") return {{}, u.terms[0].monomial};
      if (function.jumps == Jumps::kAtZero) return between(-1, 1);
    }
    if (function.jumps == Jumps::kAtZero) {
      const Enclosure like = numbers().rational(u.sign(), {!u.is_minus_zero, u.is_minus_zero});
      return constant(named(numbers().apply(function, like), ""));
    }
    const Formula definition = by_definition(*formula);
    if (definition) return of(definition);
    if (growth(u) != 0) throw NoExpansion{};
    return analytic(function, u);
  }

  // Taylor's series about the level of u, which does not grow.
  Asymptotic analytic(const Primitive& function, const Asymptotic& u) {
    const Parts split = parts(u);
    constexpr slong kTerms = 8;
    const Series taylor = function.series(variable(split.level.value.as_ball(precision_), kTerms, precision_));
    const std::string place = fmt::format("{} {} {}", function.name, split.level.scale.get_str(), split.level.symbol);
    return series(
        split.small,
        [&](long k) {
          const Ball c = taylor.coefficient(k);
          if (k == 0) return constant(apply(function, split.level));
          if (arb_is_exact(c) != 0 && arb_is_finite(c) != 0) return constant(c.rational());
          return constant(named(numbers().hull({c}), fmt::format("{} {}", place, k), split.level.varies));
        },
        kTerms);
  }

  Asymptotic sine(const Asymptotic& u) {
    if (growth(u) != 0) return between(-1, 1);
    const Parts split = parts(u);
    const Asymptotic derivatives[] = {at_level("sin", split.level), at_level("cos", split.level)};
    mpq_class factor = 1;
    return series(split.small, [&](long k) {
      factor /= k == 0 ? 1 : (k % 2 == 0 ? -k : k);
      return multiply(constant(factor), derivatives[k % 2]);
    });
  }

  // atan u = +-pi/2 - atan(1/u), and atan(c + s) = atan c + atan(s / (1 + c u)).
  Asymptotic arctangent(const Asymptotic& u) {
    if (const int sign = growth(u)) return subtract(divide(pi(), constant(2 * sign)), arctangent(power(u, -1)));
    const Parts split = parts(u);
    const Asymptotic small = divide(split.small, add(constant(1), multiply(constant(split.level), u)));
    return add(at_level("atan", split.level),
               series(small, [&](long k) { return constant(k % 2 == 0 ? 0 : mpq_class(2 - k % 4, k)); }));
  }

  Asymptotic floor(const Asymptotic& u) {
    if (growth(u) != 0) return subtract(u, between(0, 1));
    const Parts split = parts(u);
    const bool is_at_jump = split.level.symbol == 0 && split.level.scale.get_den() == 1;
    if (is_at_jump) return constant(split.level.scale - (split.small.sign() < 0 ? 1 : 0));
    Asymptotic below = at_level("floor", split.level);
    if (subtract(constant(split.level), below).sign() <= 0 || split.level.varies) throw NoExpansion{};
    return below;
  }

  // 1/(u sqrt(pi)) (1 - 1/(2 u^2) + 3/(2 u^2)^2 - ...)
  Asymptotic far_erfcx(const Asymptotic& u) {
    mpq_class factor = -1;
    const Asymptotic sum = series(
        power(u, -2), [&](long k) { return constant(factor *= k == 0 ? mpq_class(-1) : mpq_class(1 - 2 * k, 2)); });
    return divide(sum, multiply(u, power(pi(), {1, 2})));
  }

  // Stirling's series, and gamma(u) = gamma(u + 1)/u.
  Asymptotic gamma(const Asymptotic& u, bool logarithm) {
    if (growth(u) < 0) throw NoExpansion{};
    if (growth(u) == 0) {
      const Enclosure level = parts(u).level.value;
      if (level.sign() > 0) return analytic(*find_primitive(logarithm ? "lgamma" : "tgamma"), u);
      if (level.low.bound() > 64) throw NoExpansion{};
      const Asymptotic next = gamma(add(u, constant(1)), logarithm);
      return logarithm ? subtract(next, log(multiply(constant(u.sign()), u))) : divide(next, u);
    }
    const Asymptotic head = subtract(multiply(subtract(u, constant(mpq_class(1, 2))), log(u)), u);
    const Asymptotic level = divide(log(multiply(constant(2), pi())), constant(2));
    const Asymptotic whole = add(
        head, series(
                  power(u, -1), [&](long k) { return k == 0 ? level : constant(k == 1 ? mpq_class(1, 12) : 0); }, 3));
    return logarithm ? whole : exp(whole);
  }

  slong precision_;
  Asymptotic x_;
  std::map<Formula, Asymptotic> done_;
};

Enclosure one_sided(const Formula& formula, double x, int side, slong precision) {
  for (const size_t terms : {6, 16}) {
    try {
      Approach approach(x, side, terms, precision);
      approach.is_last_try = terms == 16;
      const Coefficient limit = approach.limit(formula);
      return limit.varies ? Enclosure{} : limit.value;
    } catch (const NoValue&) {
      return {Enclosure::kUndefined};
    } catch (const NoExpansion&) {
      continue;
    }
  }
  return {};
}

}  // namespace

Enclosure limit_of(const Formula& formula, double x, slong precision) {
  if (x == 0 || std::isinf(x)) return one_sided(formula, x, std::signbit(x) ? -1 : 1, precision);
  Enclosure left = one_sided(formula, x, -1, precision);
  Enclosure right = one_sided(formula, x, 1, precision);
  if (left.state == Enclosure::kUndefined) return right;
  if (right.state == Enclosure::kUndefined) return left;
  if (!left.is_real() || !right.is_real()) return {};
  if (left.is_zero() && right.is_zero()) return left.zero_signs.plus ? left : right;
  // Where the enclosures meet, any difference is far too small to be rounded differently.
  if (arf_cmp(left.low.middle(), right.high.middle()) > 0 || arf_cmp(right.low.middle(), left.high.middle()) > 0)
    return {};
  return left.closed && right.closed ? left : Intervals(precision).hull({left.low, left.high, right.low, right.high});
}

}  // namespace halfulp::gen
