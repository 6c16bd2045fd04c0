#include "proof/algebra.hpp"

#include <algorithm>

#include "support/errors.hpp"

namespace halfulp::gen::proof {
namespace {

constexpr const char* kExponentials = "exp(a + b) = exp a exp b";
constexpr const char* kLogarithms = "log(a b) = log a + log b";
constexpr const char* kEuler = "Euler's formula";

// The first two symbols.
constexpr size_t kImaginaryUnit = 0;
constexpr size_t kPi = 1;
// Only a faulty stage comes near this.
constexpr long kHighestPower = 4096;

Polynomial constant(const mpq_class& value) { return Polynomial({value}); }

mpq_class common_measure(const mpq_class& a, const mpq_class& b) {
  return mpq_class(gcd(a.get_num(), b.get_num())) / lcm(a.get_den(), b.get_den());
}

}  // namespace

std::optional<mpq_class> Expression::as_rational() const {
  if (!above.is_constant() || !below.is_constant()) return std::nullopt;
  return above.is_zero() ? mpq_class(0) : above.terms()[0].coefficient;
}

Expression operator-(const Expression& x) { return {x.algebra, Polynomial() - x.above, x.below}; }
Expression operator+(const Expression& a, const Expression& b) {
  const Polynomial shared = gcd(a.below, b.below);
  return a.algebra->fraction(a.above * (b.below / shared) + b.above * (a.below / shared), a.below / shared * b.below);
}
Expression operator-(const Expression& a, const Expression& b) { return a + -b; }
Expression operator*(const Expression& a, const Expression& b) {
  return a.algebra->fraction(a.above * b.above, a.below * b.below);
}
Expression operator/(const Expression& a, const Expression& b) {
  return a.algebra->fraction(a.above * b.below, a.below * b.above);
}
Expression power(const Expression& x, long n) {
  if (std::abs(n) > kHighestPower) throw LimitError("its formula is not the function: it has a vast power");
  if (n <= 0) return n == 0 ? x.algebra->number(1) : x.algebra->number(1) / power(x, -n);
  const Expression half = power(x, n / 2);
  return n % 2 == 0 ? half * half : half * half * x;
}

Algebra::Algebra(Units& units) : units_(units) {
  position_of({"sqrt", Kind::kAny, number(-1)});
  pi();
}

size_t Algebra::position_of(const Symbol& wanted) {
  const auto is_it = [&](const Symbol& known) {
    return known.name == wanted.name && known.argument == wanted.argument;
  };
  const size_t position = std::ranges::find_if(symbols_, is_it) - symbols_.begin();
  if (position == symbols_.size()) symbols_.push_back(wanted);
  return position;
}

Expression Algebra::at(size_t position) { return {this, Polynomial::variable(position), constant(1)}; }
Expression Algebra::number(const mpq_class& value) { return {this, constant(value), constant(1)}; }
Expression Algebra::symbol(const std::string& name, Kind kind) { return at(position_of({name, kind, std::nullopt})); }

Polynomial Algebra::without_squares(const Polynomial& x, size_t root) const {
  if (x.degree_in(root) < 2) return x;
  Polynomial sum;
  Polynomial squares = constant(1);
  for (slong n = 0; n <= x.degree_in(root); n += 2, squares = squares * symbols_[root].argument.value().above)
    sum = sum + (x.coefficient_of(root, n) + x.coefficient_of(root, n + 1) * Polynomial::variable(root)) * squares;
  return sum;
}

// A radicand holds only earlier symbols, so the latest root goes first.
Expression Algebra::fraction(Polynomial above, Polynomial below) {
  for (size_t root = symbols_.size(); root-- > 0;) {
    if (symbols_[root].name != "sqrt") continue;
    below = without_squares(below, root);
    if (below.degree_in(root) == 1) {
      const Polynomial conjugate = below.coefficient_of(root, 0) * constant(2) - below;
      above = above * conjugate;
      below = without_squares(below * conjugate, root);
    }
    above = without_squares(above, root);
  }
  if (below.is_zero()) throw LimitError("its formula divides by 0");
  const Polynomial shared = gcd(above, below) * constant(below.terms()[0].coefficient);
  return {this, above / shared, below / shared};
}

Algebra::Factored Algebra::factored(const Expression& x) {
  Factored result = {{}, x};
  for (const auto& [part, sign] : {std::pair(&result.rest.above, 1L), std::pair(&result.rest.below, -1L)}) {
    const std::vector<Polynomial::Term> terms = part->terms();
    for (size_t k = 0; k < symbols_.size() && !terms.empty(); ++k) {
      ulong least = terms[0].powers[k];
      for (const Polynomial::Term& term : terms) least = std::min(least, term.powers[k]);
      if (symbols_[k].kind != Kind::kPositive || least == 0) continue;
      result.powers[k] = sign * static_cast<long>(least);
      *part = *part / Polynomial::variable(k, least);
    }
  }
  return result;
}

std::optional<int> Algebra::sign_of(const Expression& x) {
  const std::optional<mpq_class> factor = factored(x).rest.as_rational();
  return factor ? std::optional(sgn(*factor)) : std::nullopt;
}

Expression Algebra::exp_of_term(const Polynomial::Term& term) {
  const mpq_class& c = term.coefficient;
  std::vector<size_t> factors;
  for (size_t k = 0; k < symbols_.size(); ++k) factors.insert(factors.end(), term.powers[k], k);
  const bool is_imaginary = term.powers[kImaginaryUnit] != 0;

  // Quarter turns, and whole numbers of whole turns.
  if (is_imaginary && term.powers[kPi] == 1) {
    const auto is_whole = [&](size_t k) { return symbols_[k].kind == Kind::kWhole; };
    if (const mpq_class quarters = 2 * c; factors.size() == 2 && quarters.get_den() == 1)
      return power(at(kImaginaryUnit), mpz_class(quarters.get_num() % 4).get_si());
    if (mpq_class(c / 2).get_den() == 1 && std::all_of(factors.begin() + 2, factors.end(), is_whole)) return number(1);
  }
  const auto whole_power = [](const Expression& base, const mpq_class& n) {
    return power(base, abs(n) <= kHighestPower ? n.get_num().get_si() : kHighestPower + 1);
  };
  if (factors.size() == 1 && symbols_[factors[0]].name == "log" && c.get_den() == 1)
    return whole_power(symbols_[factors[0]].argument.value(), c);

  const Expression monomial = {this, Polynomial({1, term.powers}), constant(1)};
  const size_t position = position_of({"exp", is_imaginary ? Kind::kAny : Kind::kPositive, monomial});
  mpq_class& unit = units_.emplace(position, abs(c)).first->second;
  if (const mpq_class times = c / unit; times.get_den() == 1) return whole_power(at(position), times);
  unit = common_measure(unit, c);
  throw StartAgain();
}

Expression Algebra::exp(const Expression& x) {
  if (!x.below.is_constant()) return call("exp of a fraction", x);
  Expression product = number(1);
  for (const Polynomial::Term& term : x.above.terms()) {
    product = product * exp_of_term(term);
    theorems.insert(term.powers[kImaginaryUnit] != 0 ? kEuler : kExponentials);
  }
  return product;
}

// The logarithms of 2 and 5 have symbols of their own, which relates the three bases.
Expression Algebra::log_of_whole(mpz_class n) {
  Expression sum = number(0);
  for (const int prime : {2, 5}) {
    for (; n % prime == 0; n /= prime) sum = sum + call("log", number(prime));
  }
  return n == 1 ? sum : sum + call("log", number(n));
}

Expression Algebra::log(const Expression& x) {
  if (x.above.is_zero()) throw LimitError("its formula takes the logarithm of 0");
  const auto [powers, rest] = factored(x);
  const mpq_class size = abs(rest.above.terms()[0].coefficient);
  Expression sum = log_of_whole(size.get_num()) - log_of_whole(size.get_den());
  for (const auto& [k, n] : powers) {
    const Symbol factor = symbols_[k];
    sum =
        sum + number(n) * (factor.name == "exp" ? number(units_.at(k)) * factor.argument.value() : call("log", at(k)));
    theorems.insert(kLogarithms);
  }
  return rest == number(size) ? sum : sum + call("log", rest / number(size));
}

Expression Algebra::sqrt(const Expression& x) {
  auto [powers, radicand] = factored(x);
  Expression factor = number(1);
  for (const auto& [k, n] : powers) {
    factor = factor * power(at(k), n >> 1);
    radicand = radicand * power(at(k), n & 1);
  }
  if (radicand.as_rational() == 0 || radicand.as_rational() == 1) return factor * radicand;
  return factor * call(radicand.below.is_constant() ? "sqrt" : "root of a fraction", radicand);
}

Expression Algebra::sin(const Expression& x) {
  const Expression turned = exp(at(kImaginaryUnit) * x);
  return (turned - number(1) / turned) / (number(2) * at(kImaginaryUnit));
}

Expression Algebra::cos(const Expression& x) {
  const Expression turned = exp(at(kImaginaryUnit) * x);
  return (turned + number(1) / turned) / number(2);
}

Expression Algebra::call(const std::string& function, const Expression& x, bool is_odd) {
  if (is_odd && x.above.is_zero()) return x;
  if (is_odd && x.above.terms()[0].coefficient < 0) return -call(function, -x);
  return at(position_of({function, Kind::kAny, x}));
}

}  // namespace halfulp::gen::proof
