// A lane type whose value is a hash of the operations that made it. It also checks the hints of exact remainders.
#pragma once

#include <fmt/format.h>

#include "binary64/monomial.hpp"
#include "check/pairs.hpp"
#include "functions/binary64.hpp"
#include "support/errors.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {

using gen::binary64::Monomial;

// NOLINTBEGIN(google-explicit-constructor): constants stand beside lanes, as they do beside vectors.
struct Real {
  Real(double constant = 0)
      : hash(same_bits<uint64_t>(constant)), product(constant == 1 ? Monomial() : Monomial::named(hash)) {}
  uint64_t hash;
  Monomial product;
};
struct Word {
  Word(uint64_t constant = 0) : hash(constant) {}
  uint64_t hash;
};
// NOLINTEND(google-explicit-constructor)

template <class Result, class... Operands>
Result node(std::string_view operation, const Operands&... operands) {
  Result result;
  for (const char letter : operation) result.hash = check::scrambled(result.hash + letter);
  ((result.hash = check::scrambled(result.hash ^ check::scrambled(operands.hash + 1))), ...);
  if constexpr (std::is_same_v<Result, Real>) result.product = Monomial::named(result.hash);
  return result;
}
inline Real equal_to(const Monomial& product, Real x) {
  x.product = product;
  return x;
}
inline Real rounding_of(const Monomial& product, const Real& x) {
  return equal_to(product.times(Monomial::rounding(x.hash)), x);
}

inline Real operator-(const Real& x) { return equal_to(x.product.negated(), node<Real>("operator-", x)); }
inline Real operator*(const Real& a, const Real& b) {
  return rounding_of(a.product.times(b.product), node<Real>("operator *", a, b));
}
inline Real operator/(const Real& a, const Real& b) {
  return rounding_of(a.product.times(b.product, -1), node<Real>("operator /", a, b));
}
inline Real square_root(const Real& x) {
  return rounding_of(Monomial().times(x.product, 0.5), node<Real>("square_root", x));
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameter lists.
#define HALFULP_TRACED(Result, name, parameters, ...) \
  inline Result name parameters { return node<Result>(#name, __VA_ARGS__); }
#define HALFULP_TRACED_OPERATOR(T, sign) HALFULP_TRACED(T, operator sign, (const T& a, const T& b), a, b)
// NOLINTEND(bugprone-macro-parentheses)
// clang-format off
HALFULP_TRACED_OPERATOR(Real, +) HALFULP_TRACED_OPERATOR(Real, -)
HALFULP_TRACED_OPERATOR(Word, +) HALFULP_TRACED_OPERATOR(Word, -) HALFULP_TRACED_OPERATOR(Word, *) HALFULP_TRACED_OPERATOR(Word, &)
HALFULP_TRACED_OPERATOR(Word, |) HALFULP_TRACED_OPERATOR(Word, ^) HALFULP_TRACED_OPERATOR(Word, <<) HALFULP_TRACED_OPERATOR(Word, >>)
HALFULP_TRACED(Word, operator-, (Word x), x)
HALFULP_TRACED(Word, operator~, (Word x), x)
HALFULP_TRACED(Word, as_bits, (const Real& x), x)
HALFULP_TRACED(Real, as_real, (Word x), x)
HALFULP_TRACED(Real, fused, (const Real& a, const Real& b, const Real& c), a, b, c)
HALFULP_TRACED(Real, magnitude, (const Real& x), x)
HALFULP_TRACED(Real, exponent_of, (const Real& x), x)
HALFULP_TRACED(Real, opaque, (const Real& x), x)
HALFULP_TRACED(Real, with_sign_of, (const Real& x, const Real& sign), x, sign)
HALFULP_TRACED(Real, smaller, (const Real& a, const Real& b), a, b)
HALFULP_TRACED(Real, larger, (const Real& a, const Real& b), a, b)
HALFULP_TRACED(Real, keep_bits, (const Real& x, Word mask), x, mask)
HALFULP_TRACED(Real, flip_bits, (const Real& x, Word mask), x, mask)
HALFULP_TRACED(Real, add_to_bits, (const Real& x, Word addend), x, addend)
HALFULP_TRACED(Real, blend_by_top_bit, (Word bits, const Real& yes, const Real& no), bits, yes, no)
HALFULP_TRACED(Word, is_outside, (const Real& x, double low, double high), x, Real(low), Real(high))
HALFULP_TRACED(Real, known_at_most, (const Real& x, double limit), x, Real(limit))
template <const Datum& D> Word name_of() { return node<Word>("datum", Word(hash_of(D)), Word(D.derivatives_fall)); }
template <const Datum& D> HALFULP_TRACED(Real, fitted, (const Real& value, const Real& x, const Rows<Real>& rows = {}), name_of<D>(), value, x, Word(rows.starts[0]))
template <const Datum& D> HALFULP_TRACED(Real, coefficient_lanes, (const Real& /*lanes*/, int position), name_of<D>(), Word(position))
// clang-format on

// The bound rests on the hints, so they count too.
inline Real taken_as_exact(const Real& x) {
  return equal_to(x.product, node<Real>("taken_as_exact", x));
}
template <class Term>
Real neglecting(const Real& x, Term term) {
  return equal_to(x.product, node<Real>("neglecting", x, term()));
}
// a b + c = -c (a b / -c - 1), and the size must be c or -c.
inline Real exact_remainder(const Real& a, const Real& b, const Real& c, const Real& size, double units) {
  const Monomial ratio = size.product.times(c.product, -1);
  const bool is_sized = ratio.units_from_one() == 0 || ratio.negated().units_from_one() == 0;
  const double needed =
      is_sized ? a.product.times(b.product).times(c.product.negated(), -1).units_from_one() : HUGE_VAL;
  if (!(needed <= units))
    throw gen::LimitError(
        fmt::format("exact_remainder is told of {} roundings, and {:.3g} can be shown", units, needed));
  return node<Real>("exact_remainder", mul_cancel(a, b, c), size, Real(units));
}

template <const Datum& D>
DoubleDouble<Real> read(const Rows<Real>& rows, int column = 0) {
  const auto at = [&](int position) { return node<Real>("read", name_of<D>(), Word(rows.starts[0]), Word(position)); };
  return {at(column), at(column + 1)};
}
template <const Datum& D>
DoubleDouble<Real> constant_lanes(const Real& /*lanes*/) {
  return read<D>(Rows<Real>{});
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced
