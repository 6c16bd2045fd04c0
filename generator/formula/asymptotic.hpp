// Expansions as a parameter T grows without bound, in powers of T, of its logarithms and of exponentials.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "formula/intervals.hpp"

namespace halfulp::gen {

// What these throw: the value is undefined for every large T, or the expansion cannot tell.
struct NoValue {};
struct NoExpansion {};

// `scale` times a number that is known by its symbol, so that equal ones cancel. Symbol 0 is the number 1.
struct Coefficient {
  Enclosure value;
  mpq_class scale = 1;
  int symbol = 0;
  // It is a function of T that stays within `value`.
  bool varies = false;
};

// The powers of the logarithms, T and the exponentials, by their numbers. None is 0.
using Monomial = std::map<size_t, mpq_class>;

struct Asymptotic {
  struct Term {
    Coefficient coefficient;
    Monomial monomial;
  };
  std::vector<Term> terms = {};  // largest first
  // What is left out is at most a multiple of this.
  std::optional<Monomial> rest = std::nullopt;
  bool is_minus_zero = false;

  [[nodiscard]] bool is_zero() const { return terms.empty() && !rest; }
  // For every large T. Throws NoExpansion.
  [[nodiscard]] int sign() const;
};

class Asymptotics {
 public:
  Asymptotics(size_t most_terms, slong precision) : most_terms_(most_terms), numbers_(precision) {
    for (size_t i = 0; i < kLogarithms; ++i) exponentials_.push_back({{numbers_.rational(1)}, {{i, 1}}});
  }

  [[nodiscard]] const Intervals& numbers() const { return numbers_; }
  // Equal descriptions get equal symbols.
  Coefficient named(const Enclosure& value, const std::string& description, bool varies = false);
  Coefficient apply(const Primitive& function, const Coefficient& a);
  // Some function of T within these bounds.
  Asymptotic between(double low, double high);

  Asymptotic constant(const Coefficient& c);
  Asymptotic constant(const mpq_class& c) { return constant(named(numbers_.rational(c), "")); }
  Asymptotic parameter() { return {{{named(numbers_.rational(1), ""), {{kLogarithms, 1}}}}}; }

  Asymptotic negate(const Asymptotic& a);
  Asymptotic add(const Asymptotic& a, const Asymptotic& b);
  Asymptotic subtract(const Asymptotic& a, const Asymptotic& b) { return add(a, negate(b)); }
  Asymptotic multiply(const Asymptotic& a, const Asymptotic& b);
  Asymptotic divide(const Asymptotic& a, const Asymptotic& b) { return multiply(a, power(b, -1)); }
  Asymptotic power(const Asymptotic& a, const mpq_class& exponent);
  Asymptotic exp(const Asymptotic& a);
  Asymptotic log(const Asymptotic& a);
  // The sum of term(k) small^k, for a power series or an asymptotic one. `term` is called for k = 0, 1, 2, ...
  Asymptotic series(const Asymptotic& small, const std::function<Asymptotic(long)>& term, size_t terms = 0);

  // The terms that grow, the one that does not, and those that vanish with the rest. Throws NoExpansion if that may
  // not.
  struct Parts {
    Asymptotic large;
    Coefficient level;
    Asymptotic small;
  };
  Parts parts(const Asymptotic& a);
  // 1 if the monomial grows, -1 if it vanishes, and 0 if it is 1.
  [[nodiscard]] int trend(const Monomial& monomial) const;

 private:
  // exp(rate monomial), with a positive rate.
  struct Exponential {
    Coefficient rate;
    Monomial monomial;
  };

  Coefficient sum(const Coefficient& a, const Coefficient& b);
  Coefficient product(const Coefficient& a, const Coefficient& b);
  [[nodiscard]] int compare(const Monomial& a, const Monomial& b) const;
  Asymptotic sorted(Asymptotic a);
  // a = leading term (1 + this).
  Asymptotic excess(const Asymptotic& a);

  size_t most_terms_;
  Intervals numbers_;
  std::map<std::string, int> symbols_;
  // Each of the first few is the exponential of the one before, up to T. The logarithm of number 0 is not kept.
  static constexpr size_t kLogarithms = 3;
  std::vector<Exponential> exponentials_ = {{}};
};

}  // namespace halfulp::gen
