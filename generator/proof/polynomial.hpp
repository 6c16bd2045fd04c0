// An owner for FLINT's polynomials in many variables, with rational coefficients.
#pragma once

#include <vector>

#include "formula/ball.hpp"
// FLINT looks at what was included before it.
#include <flint/fmpq_mpoly.h>

namespace halfulp::gen::proof {

class Polynomial {
 public:
  static constexpr size_t kMostVariables = 96;
  struct Term {
    mpq_class coefficient;
    std::vector<ulong> powers = std::vector<ulong>(kMostVariables);
  };

  Polynomial();
  explicit Polynomial(const Term& term);
  static Polynomial variable(size_t which, ulong power = 1);
  Polynomial(const Polynomial& other);
  Polynomial& operator=(Polynomial other);
  ~Polynomial();

  // The leading one first.
  [[nodiscard]] std::vector<Term> terms() const;
  [[nodiscard]] bool is_zero() const;
  [[nodiscard]] bool is_constant() const;
  [[nodiscard]] slong degree_in(size_t variable) const;
  [[nodiscard]] Polynomial coefficient_of(size_t variable, ulong power) const;

  friend bool operator==(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator+(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator-(const Polynomial& a, const Polynomial& b);
  friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
  // For a divisor of a.
  friend Polynomial operator/(const Polynomial& a, const Polynomial& b);
  friend Polynomial gcd(const Polynomial& a, const Polynomial& b);

 private:
  static Polynomial made_by(auto operation, const Polynomial& a, const Polynomial& b);

  fmpq_mpoly_t value_;
};

}  // namespace halfulp::gen::proof
