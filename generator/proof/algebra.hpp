// Exact expressions, as fractions of polynomials in symbols. A symbol stands for any number, or for a logarithm, an
// exponential, a square root or a call of another function. Every simplification is a true identity, so two expressions
// that come out alike are equal. The reverse need not hold: then a proof fails.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>

#include "proof/polynomial.hpp"

namespace halfulp::gen::proof {

class Algebra;
using Theorems = std::set<std::string>;

// In lowest terms. No root is squared, and the denominator has none.
struct Expression {
  Algebra* algebra;
  Polynomial above;
  Polynomial below;

  bool operator==(const Expression&) const = default;
  [[nodiscard]] std::optional<mpq_class> as_rational() const;
};
Expression operator-(const Expression& x);
Expression operator+(const Expression& a, const Expression& b);
Expression operator-(const Expression& a, const Expression& b);
Expression operator*(const Expression& a, const Expression& b);
Expression operator/(const Expression& a, const Expression& b);
Expression power(const Expression& x, long n);

class Algebra {
 public:
  enum class Kind { kAny, kPositive, kWhole };
  // exp(c m) is a power of the one symbol exp(unit m). If c is no multiple of that unit, a finer one is noted in the
  // map, and the work must start again.
  using Units = std::map<size_t, mpq_class>;
  struct StartAgain {};

  explicit Algebra(Units& units);
  Algebra(const Algebra&) = delete;
  Algebra& operator=(const Algebra&) = delete;

  Expression number(const mpq_class& value);
  // The same name gives the same symbol.
  Expression symbol(const std::string& name, Kind kind = Kind::kAny);
  Expression pi() { return symbol("pi", Kind::kPositive); }
  Expression fraction(Polynomial above, Polynomial below);

  Expression exp(const Expression& x);
  // For x > 0, and x >= 0.
  Expression log(const Expression& x);
  Expression sqrt(const Expression& x);
  Expression sin(const Expression& x);
  Expression cos(const Expression& x);
  // Of a function about which nothing is known here.
  Expression call(const std::string& function, const Expression& x, bool is_odd = false);

  // If it is a number times positive symbols.
  std::optional<int> sign_of(const Expression& x);

  // Those that the simplifications have used.
  Theorems theorems;

 private:
  struct Symbol {
    std::string name;
    Kind kind;
    std::optional<Expression> argument;
  };
  // x = rest times a power of each positive symbol.
  struct Factored {
    std::map<size_t, long> powers;
    Expression rest;
  };

  size_t position_of(const Symbol& wanted);
  Expression at(size_t position);
  Factored factored(const Expression& x);
  Expression exp_of_term(const Polynomial::Term& term);
  Expression log_of_whole(mpz_class n);
  [[nodiscard]] Polynomial without_squares(const Polynomial& x, size_t root) const;

  Units& units_;
  std::deque<Symbol> symbols_;
};

}  // namespace halfulp::gen::proof
