#include "reference/by_balls.hpp"

#include <vector>

namespace halfulp::gen {
namespace {

// f(x), from the series of f about the constant term of x.
Series composed_with(Series outer, Series x) {
  arb_poly_set_coeff_si(x, 0, 0);
  arb_poly_compose_series(outer, outer, x, x.terms, x.precision);
  return outer;
}

Ball bessel(bool is_second_kind, slong order, const Ball& x, slong precision) {
  Ball value;
  (is_second_kind ? arb_hypgeom_bessel_y : arb_hypgeom_bessel_j)(value, Ball(static_cast<double>(order)), x, precision);
  return value;
}

// At least the size of every order up to this one, from x on. The modulus of J + i Y rises with the order and falls as
// x grows, and |J| <= 1.
Ball bessel_bound(bool is_second_kind, slong order, const Ball& x, slong precision) {
  Ball bound(1.0);
  if (is_second_kind)
    arb_hypot(bound, bessel(false, order, x, precision), bessel(true, order, x, precision), precision);
  return bound;
}

}  // namespace

// Each derivative of C(n) is half of C(n - 1) - C(n + 1), so the k-th is no larger than the orders up to n + k are.
template <bool IsSecondKind, int Order>
Series bessel_series(const Series& x) {
  const Ball start = x.coefficient(0);
  if (IsSecondKind && arb_is_positive(start) == 0) return indeterminate_like(x);
  const slong precision = x.precision + 2 * x.terms;
  const Ball middle(start.middle());
  std::vector<Ball> derivatives;
  for (slong order = Order + 1 - x.terms; order < Order + x.terms; ++order)
    derivatives.push_back(bessel(IsSecondKind, order, middle, precision));
  Series outer(x.terms, x.precision);
  Ball factorial(1.0);
  for (slong k = 0; k < x.terms; ++k) {
    Ball coefficient = derivatives[derivatives.size() / 2];
    if (arb_is_exact(start) == 0) {
      Ball change;
      arb_get_rad_arb(change, start);
      arb_mul(change, change, bessel_bound(IsSecondKind, Order + k + 1, start.lower(precision), precision), precision);
      arb_add_error(coefficient, change);
    }
    arb_div(coefficient, coefficient, factorial, precision);
    arb_poly_set_coeff_arb(outer, k, coefficient);
    arb_mul_si(factorial, factorial, k + 1, precision);
    for (size_t i = 0; i + 2 < derivatives.size(); ++i) {
      arb_sub(derivatives[i], derivatives[i], derivatives[i + 2], precision);
      arb_mul_2exp_si(derivatives[i], derivatives[i], -1);
    }
    derivatives.resize(derivatives.size() < 2 ? 0 : derivatives.size() - 2);
  }
  return composed_with(outer, x);
}
template Series bessel_series<false, 0>(const Series&);
template Series bessel_series<false, 1>(const Series&);
template Series bessel_series<true, 0>(const Series&);
template Series bessel_series<true, 1>(const Series&);

// The reverse of the series of erf or erfc about the result.
template <bool IsComplement>
Series inverse_erf_series(const Series& x) {
  Ball value;
  (IsComplement ? arb_hypgeom_erfcinv : arb_hypgeom_erfinv)(value, x.coefficient(0), x.precision);
  if (x.terms == 1) return x.constant(value);
  if (arb_is_finite(value) == 0) return indeterminate_like(x);
  Series outer(x.terms, x.precision);
  (IsComplement ? arb_hypgeom_erfc_series : arb_hypgeom_erf_series)(outer, variable(value, x.terms, x.precision),
                                                                    x.terms, x.precision);
  if (arb_contains_zero(outer.coefficient(1)) != 0) return indeterminate_like(x);
  arb_poly_set_coeff_si(outer, 0, 0);
  arb_poly_revert_series(outer, outer, x.terms, x.precision);
  arb_poly_set_coeff_arb(outer, 0, value);
  return composed_with(outer, x);
}
template Series inverse_erf_series<false>(const Series&);
template Series inverse_erf_series<true>(const Series&);

// Its only finite value that is exact is 0.
template <bool IsComplement>
int inverse_erf(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  constexpr long kCentre = IsComplement ? 1 : 0;
  if (mpfr_nan_p(x) != 0 || mpfr_cmp_si(x, kCentre - 1) < 0 || mpfr_cmp_si(x, kCentre + 1) > 0)
    return mpfr_set_nan(y), 0;
  const int side = mpfr_cmp_si(x, kCentre) * (IsComplement ? -1 : 1);
  if (side == 0) return mpfr_set_zero(y, !IsComplement && mpfr_signbit(x) != 0 ? -1 : 1), 0;
  if (mpfr_integer_p(x) != 0) return mpfr_set_inf(y, side), mpfr_set_divby0(), 0;
  Ball argument;
  arf_set_mpfr(arb_midref(static_cast<arb_ptr>(argument)), x);
  Real truncated(mpfr_get_prec(y) + 1);
  for (slong precision = mpfr_get_prec(y) + 32;; precision *= 2) {
    if (!truncates_alike(truncated, inverse_erf_series<IsComplement>(variable(argument, 1, precision)).coefficient(0)))
      continue;
    // Rounded to odd.
    mpfr_prec_round(truncated, mpfr_get_prec(y) + 2, MPFR_RNDZ);
    (side > 0 ? mpfr_nextabove : mpfr_nextbelow)(truncated);
    return mpfr_set(y, truncated, rounding);
  }
}
template int inverse_erf<false>(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
template int inverse_erf<true>(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

}  // namespace halfulp::gen
