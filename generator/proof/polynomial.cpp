#include "proof/polynomial.hpp"

#include "support/errors.hpp"

namespace halfulp::gen::proof {
namespace {

const fmpq_mpoly_ctx_struct* ring() {
  static const struct Ring {
    Ring() { fmpq_mpoly_ctx_init(context, Polynomial::kMostVariables, ORD_LEX); }
    fmpq_mpoly_ctx_t context;
  } kRing;
  return kRing.context;
}

}  // namespace

Polynomial::Polynomial() { fmpq_mpoly_init(value_, ring()); }
Polynomial::Polynomial(const Polynomial& other) : Polynomial() { fmpq_mpoly_set(value_, other.value_, ring()); }
Polynomial::~Polynomial() { fmpq_mpoly_clear(value_, ring()); }
Polynomial& Polynomial::operator=(Polynomial other) {
  fmpq_mpoly_swap(value_, other.value_, ring());
  return *this;
}

Polynomial::Polynomial(const Term& term) : Polynomial() {
  fmpq_t coefficient;
  fmpq_init(coefficient);
  fmpq_set_mpq(coefficient, term.coefficient.get_mpq_t());
  fmpq_mpoly_set_coeff_fmpq_ui(value_, coefficient, term.powers.data(), ring());
  fmpq_clear(coefficient);
}

Polynomial Polynomial::variable(size_t which, ulong power) {
  if (which >= kMostVariables) throw LimitError("its formula has too many symbols");
  Term term = {1};
  term.powers[which] = power;
  return Polynomial(term);
}

std::vector<Polynomial::Term> Polynomial::terms() const {
  std::vector<Term> all(fmpq_mpoly_length(value_, ring()));
  fmpq_t coefficient;
  fmpq_init(coefficient);
  for (size_t i = 0; i < all.size(); ++i) {
    fmpq_mpoly_get_term_coeff_fmpq(coefficient, value_, static_cast<slong>(i), ring());
    fmpq_get_mpq(all[i].coefficient.get_mpq_t(), coefficient);
    fmpq_mpoly_get_term_exp_ui(all[i].powers.data(), value_, static_cast<slong>(i), ring());
  }
  fmpq_clear(coefficient);
  return all;
}

bool Polynomial::is_zero() const { return fmpq_mpoly_is_zero(value_, ring()) != 0; }
bool Polynomial::is_constant() const { return fmpq_mpoly_is_fmpq(value_, ring()) != 0; }
slong Polynomial::degree_in(size_t variable) const {
  return fmpq_mpoly_degree_si(value_, static_cast<slong>(variable), ring());
}

Polynomial Polynomial::coefficient_of(size_t variable, ulong power) const {
  Polynomial result;
  const auto which = static_cast<slong>(variable);
  fmpq_mpoly_get_coeff_vars_ui(result.value_, value_, &which, &power, 1, ring());
  return result;
}

Polynomial Polynomial::made_by(auto operation, const Polynomial& a, const Polynomial& b) {
  Polynomial result;
  if constexpr (std::is_void_v<decltype(operation(result.value_, a.value_, b.value_, ring()))>) {
    operation(result.value_, a.value_, b.value_, ring());
  } else if (operation(result.value_, a.value_, b.value_, ring()) == 0) {
    throw LimitError("its formula is too large to simplify");
  }
  return result;
}

bool operator==(const Polynomial& a, const Polynomial& b) { return fmpq_mpoly_equal(a.value_, b.value_, ring()) != 0; }
Polynomial operator+(const Polynomial& a, const Polynomial& b) { return Polynomial::made_by(fmpq_mpoly_add, a, b); }
Polynomial operator-(const Polynomial& a, const Polynomial& b) { return Polynomial::made_by(fmpq_mpoly_sub, a, b); }
Polynomial operator*(const Polynomial& a, const Polynomial& b) { return Polynomial::made_by(fmpq_mpoly_mul, a, b); }
Polynomial operator/(const Polynomial& a, const Polynomial& b) { return Polynomial::made_by(fmpq_mpoly_divides, a, b); }
Polynomial gcd(const Polynomial& a, const Polynomial& b) { return Polynomial::made_by(fmpq_mpoly_gcd, a, b); }

}  // namespace halfulp::gen::proof
