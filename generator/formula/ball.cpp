#include "formula/ball.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "formats/format.hpp"

namespace halfulp::gen {
namespace {

constexpr int kExponentLimit = 200;

template <class Operation>
Series combine(const Series& a, const Series& b, Operation operation) {
  Series result(a.terms, a.precision);
  operation(result, a, b, a.terms, a.precision);
  return result;
}

}  // namespace

Ball::Ball(const mpq_class& value, slong precision) : Ball() {
  fmpq_t fraction;
  fmpq_init(fraction);
  fmpq_set_mpq(fraction, value.get_mpq_t());
  arb_set_fmpq(value_, fraction, precision);
  fmpq_clear(fraction);
}

mpq_class Ball::rational() const {
  fmpq_t fraction;
  fmpq_init(fraction);
  arf_get_fmpq(fraction, middle());
  mpq_class value;
  fmpq_get_mpq(value.get_mpq_t(), fraction);
  fmpq_clear(fraction);
  return value;
}

Ball Ball::lower(slong precision) const {
  Ball end;
  arb_get_lbound_arf(arb_midref(end.value_), value_, precision);
  return end;
}

Ball Ball::upper(slong precision) const {
  Ball end;
  arb_get_ubound_arf(arb_midref(end.value_), value_, precision);
  return end;
}

double Ball::bound() const {
  mag_t size;
  mag_init(size);
  arb_get_mag(size, value_);
  const double result = mag_is_zero(size) != 0 ? 0 : std::max(mag_get_d(size), 0x1p-1000);
  mag_clear(size);
  return result;
}

std::optional<double> Ball::as_double() const {
  const double value = nearest();
  return arb_equal(value_, Ball(value)) != 0 ? std::optional(value) : std::nullopt;
}

std::string Ball::decimal(int digits) const {
  char* text = arb_get_str(value_, digits, ARB_STR_NO_RADIUS);
  std::string result = text;
  flint_free(text);
  return result;
}

Ball Series::coefficient(slong power) const {
  Ball result;
  arb_poly_get_coeff_arb(result, value_, power);
  return result;
}

Series Series::constant(const Ball& value) const {
  Series result(terms, precision);
  arb_poly_set_coeff_arb(result, 0, value);
  return result;
}

Series variable(const Ball& at, slong terms, slong precision) {
  Series result = Series(terms, precision).constant(at);
  if (terms > 1) arb_poly_set_coeff_si(result, 1, 1);
  return result;
}

Series operator-(const Series& a) {
  Series result = a;
  arb_poly_neg(result, result);
  return result;
}
Series operator+(const Series& a, const Series& b) { return combine(a, b, arb_poly_add_series); }
Series operator-(const Series& a, const Series& b) { return combine(a, b, arb_poly_sub_series); }
Series operator*(const Series& a, const Series& b) { return combine(a, b, arb_poly_mullow); }
Series operator/(const Series& a, const Series& b) {
  return arb_contains_zero(b.coefficient(0)) != 0 ? indeterminate_like(a) : combine(a, b, arb_poly_div_series);
}

Series indeterminate_like(const Series& a) {
  Ball unknown;
  arb_indeterminate(unknown);
  Series result(a.terms, a.precision);
  for (slong i = 0; i < a.terms; ++i) arb_poly_set_coeff_arb(result, i, unknown);
  return result;
}

double stand_in_of(mpfr_srcptr truncated, bool inexact) {
  if (mpfr_nan_p(truncated)) return double_of(detail::kDomainErrorBits);
  const double sign = mpfr_signbit(truncated) ? -1 : 1;
  if (mpfr_inf_p(truncated)) return sign * detail::kInfinity;
  if (mpfr_zero_p(truncated)) return sign * (inexact ? detail::kUnderflow : 0);
  if (mpfr_get_exp(truncated) > kExponentLimit) return sign * detail::kOverflow;
  if (mpfr_get_exp(truncated) < -kExponentLimit) return sign * detail::kUnderflow;
  return double_of(bits_of(mpfr_get_d(truncated, MPFR_RNDZ)) | (inexact ? 1 : 0));
}

double stand_in_of(const Ball& exact) {
  const arf_srcptr value = exact.middle();
  if (arf_is_special(value) != 0 && arf_is_inf(value) == 0) return exact.nearest();
  const double sign = arf_sgn(value);
  if (arf_cmpabs_2exp_si(value, kExponentLimit) > 0) return sign * detail::kOverflow;
  if (arf_cmpabs_2exp_si(value, -kExponentLimit) < 0) return sign * detail::kUnderflow;
  return double_of(bits_of(arf_get_d(value, ARF_RND_DOWN)) | (arf_bits(value) > 53 ? 1 : 0));
}

bool truncates_alike(mpfr_ptr y, arb_srcptr x) {
  constexpr slong kFar = 1 << 20;
  if (arb_is_finite(x) == 0 || arb_contains_zero(x) != 0) return false;
  Ball inner;
  Ball outer;
  const auto end = [](Ball& ball) { return arb_midref(static_cast<arb_ptr>(ball)); };
  arb_get_abs_lbound_arf(end(inner), x, mpfr_get_prec(y));
  arb_get_abs_ubound_arf(end(outer), x, mpfr_get_prec(y));
  const bool is_huge = arf_cmpabs_2exp_si(inner.middle(), kFar) > 0;
  if (is_huge || arf_cmpabs_2exp_si(outer.middle(), -kFar) < 0) {
    mpfr_set_si_2exp(y, arf_sgn(arb_midref(x)), is_huge ? kFar : -kFar, MPFR_RNDZ);
    return true;
  }
  if (arf_cmpabs_2exp_si(inner.middle(), -2 * kFar) < 0 || arf_cmpabs_2exp_si(outer.middle(), 2 * kFar) > 0)
    return false;
  arf_get_mpfr(y, outer.middle(), MPFR_RNDZ);
  mpfr_nextbelow(y);
  Ball below;
  arf_set_mpfr(end(below), y);
  Ball size;
  arb_abs(size, x);
  if (arf_sgn(arb_midref(x)) < 0) mpfr_neg(y, y, MPFR_RNDZ);
  return arb_gt(size, below) != 0 && arb_lt(size, outer) != 0;
}

}  // namespace halfulp::gen
