#include "composed/reference.hpp"

#include <mpc.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "reference/binary_primitives.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"

#if __has_include(<flint/acb.h>)
#include <flint/acb.h>
#else
#include <acb.h>
#endif

namespace halfulp::gen::composed {
namespace {

// 1 + x has no more bits.
mpfr_prec_t bits_beside_one(mpfr_srcptr x) {
  return mpfr_get_prec(x) + (mpfr_regular_p(x) != 0 ? std::abs(mpfr_get_exp(x)) + 2 : 0);
}

// NOLINTBEGIN(google-explicit-constructor): the conversions let these stand where the C libraries want a pointer.
class MpcNumber {
 public:
  explicit MpcNumber(mpfr_prec_t precision) { mpc_init2(value_, precision); }
  explicit MpcNumber(std::span<Real> parts) : MpcNumber(mpfr_get_prec(parts[0])) {
    mpc_set_fr_fr(value_, parts[0], parts[1], MPC_RNDNN);
  }
  MpcNumber(const MpcNumber&) = delete;
  MpcNumber& operator=(const MpcNumber&) = delete;
  ~MpcNumber() { mpc_clear(value_); }

  operator mpc_ptr() { return value_; }
  mpfr_ptr part(size_t k) { return k == 0 ? mpc_realref(value_) : mpc_imagref(value_); }

 private:
  mpc_t value_;
};
class ComplexBall {
 public:
  ComplexBall() { acb_init(value_); }
  explicit ComplexBall(std::span<Real> parts) : ComplexBall() {
    for (size_t k = 0; k < 2; ++k) arf_set_mpfr(arb_midref(part(k)), parts[k]);
  }
  ComplexBall(const ComplexBall&) = delete;
  ComplexBall& operator=(const ComplexBall&) = delete;
  ~ComplexBall() { acb_clear(value_); }

  operator acb_ptr() { return value_; }
  arb_ptr part(size_t k) { return k == 0 ? acb_realref(value_) : acb_imagref(value_); }

 private:
  acb_t value_;
};
// NOLINTEND(google-explicit-constructor)

// MPC 1.3.1 misrounds mpc_log at 53 bits, so it is asked for far more.
template <class Call>
void by_mpc(Evaluation& evaluation, Call call) {
  MpcNumber y(256);
  const int ternary = call(y, MPC_RNDZZ);
  for (size_t k = 0; k < 2; ++k) {
    const bool is_cut = mpfr_set(evaluation.y[k], y.part(k), MPFR_RNDZ) != 0;
    evaluation.is_inexact.at(k) = is_cut || (k == 0 ? MPC_INEX_RE(ternary) : MPC_INEX_IM(ternary)) != 0;
  }
}

// Returns whether it has both parts, which it never has where one is exact.
template <class Call>
bool by_arb_at(slong precision, Evaluation& evaluation, Call call) {
  ComplexBall y;
  call(y, precision);
  if (!truncates_alike(evaluation.y[0], y.part(0)) || !truncates_alike(evaluation.y[1], y.part(1))) return false;
  evaluation.is_inexact = {true, true};
  return true;
}
template <class Call>
bool by_arb(Evaluation& evaluation, Call call) {
  for (slong precision = 3 * mpfr_get_prec(evaluation.x[0]); precision < 16 * evaluation.far; precision *= 3) {
    if (by_arb_at(precision, evaluation, call)) return true;
  }
  return false;
}
template <class Call>
bool by_arb_if_preferred(Evaluation& evaluation, Call call) {
  return evaluation.prefers_arb && by_arb_at(mpfr_get_prec(evaluation.x[0]) + 56, evaluation, call);
}

bool are_regular(std::span<Real> x) {
  return std::ranges::all_of(x, [](Real& one) { return mpfr_regular_p(one) != 0; });
}
// There MPC may take from milliseconds to hours.
bool is_extreme(std::span<Real> x) {
  return std::ranges::any_of(
      x, [](Real& one) { return mpfr_regular_p(one) != 0 && (mpfr_get_exp(one) > 8 || mpfr_get_exp(one) < -64); });
}

// Where 1 - z^2 or 1 + z^2 is imaginary, as at 1.25 + 0.75i, the inverse sine of MPC 1.3.1 may never end.
bool is_on_hyperbola(std::span<Real> z) {
  Real difference(2);
  return mpfr_fmms(difference, z[0], z[0], z[1], z[1], MPFR_RNDN) == 0 && mpfr_cmpabs_ui(difference, 1) == 0;
}

using MpcFunction = int (*)(mpc_ptr, mpc_srcptr, mpc_rnd_t);
using ArbFunction = void (*)(acb_ptr, acb_srcptr, slong);

template <MpcFunction Mpc, ArbFunction Arb>
void complex_unary(Evaluation& evaluation) {
  const auto by_ball = [&](acb_ptr y, slong precision) { Arb(y, ComplexBall(evaluation.x), precision); };
  if (are_regular(evaluation.x)) {
    if (by_arb_if_preferred(evaluation, by_ball)) return;
    if ((is_extreme(evaluation.x) || is_on_hyperbola(evaluation.x)) && by_arb(evaluation, by_ball)) return;
  }
  by_mpc(evaluation, [&](mpc_ptr y, mpc_rnd_t rounding) { return Mpc(y, MpcNumber(evaluation.x), rounding); });
}

// Far out, e^-|x| changes the results of tanh and of e^z - 1 by their sides alone.
void pull_in(const Evaluation& evaluation, size_t k) {
  const mpfr_ptr x = evaluation.x[k];
  if (mpfr_number_p(x) != 0 && mpfr_cmpabs_ui(x, evaluation.far) > 0)
    mpfr_set_si(x, evaluation.far * mpfr_sgn(x), MPFR_RNDN);
}
template <MpcFunction Mpc, ArbFunction Arb, size_t Growing>
void tangent(Evaluation& evaluation) {
  pull_in(evaluation, Growing);
  complex_unary<Mpc, Arb>(evaluation);
}

// tanh z = 1 - 2 / (e^2z + 1). With the last step exact, a real part that hugs 1 needs no more precision than others.
void acb_flat_tanh(acb_ptr y, acb_srcptr z, slong precision) {
  const arf_srcptr x = arb_midref(acb_realref(z));
  if (arf_cmpabs_ui(x, 8) < 0) return acb_tanh(y, z, precision);
  const int sign = arf_sgn(x);
  acb_mul_si(y, z, 2 * sign, ARF_PREC_EXACT);
  acb_exp(y, y, precision);
  acb_add_ui(y, y, 1, precision);
  acb_inv(y, y, precision);
  acb_mul_si(y, y, -2 * sign, ARF_PREC_EXACT);
  acb_add_si(y, y, sign, ARF_PREC_EXACT);
}
void acb_flat_tan(acb_ptr y, acb_srcptr z, slong precision) {
  ComplexBall turned;
  acb_mul_onei(turned, z);
  acb_flat_tanh(y, turned, precision);
  acb_div_onei(y, y);
}

void acb_log10(acb_ptr y, acb_srcptr z, slong precision) {
  Ball log_ten;
  arb_log_ui(log_ten, 10, precision);
  acb_log(y, z, precision);
  acb_div_arb(y, y, log_ten, precision);
}

int mpc_log1p(mpc_ptr y, mpc_srcptr z, mpc_rnd_t rounding) {
  if (mpc_cmp_si(z, 0) == 0 && mpfr_number_p(mpc_realref(z)) != 0 && mpfr_number_p(mpc_imagref(z)) != 0)
    return mpc_set(y, z, rounding);
  MpcNumber sum(bits_beside_one(mpc_realref(z)));
  mpc_add_ui(sum, z, 1, MPC_RNDNN);
  return mpc_log(y, sum, rounding);
}

// MPC lacks it. Off the real axis, neither part is ever exact.
void complex_expm1(Evaluation& evaluation) {
  const std::span<Real> x = evaluation.x;
  if (mpfr_signbit(x[0]) != 0) pull_in(evaluation, 0);
  if (mpfr_zero_p(x[1]) != 0) {
    evaluation.is_inexact[0] = mpfr_expm1(evaluation.y[0], x[0], MPFR_RNDZ) != 0;
    mpfr_set(evaluation.y[1], x[1], MPFR_RNDZ);
  } else if (mpfr_number_p(x[0]) == 0 || mpfr_number_p(x[1]) == 0) {
    complex_unary<mpc_exp, acb_exp>(evaluation);
    mpfr_sub_ui(evaluation.y[0], evaluation.y[0], 1, MPFR_RNDZ);
  } else if (!by_arb(evaluation, [&](acb_ptr y, slong precision) { acb_expm1(y, ComplexBall(x), precision); })) {
    throw LimitError("the oracle cannot decide a result of cexpm1");
  }
}

void power_off_or_above_cut(Evaluation& evaluation) {
  const std::span<Real> z = evaluation.x.first(2);
  const std::span<Real> w = evaluation.x.last(2);
  const auto by_ball = [&](acb_ptr y, slong precision) { acb_pow(y, ComplexBall(z), ComplexBall(w), precision); };
  const bool are_finite = std::ranges::all_of(evaluation.x, [](Real& one) { return mpfr_number_p(one) != 0; });
  if (are_finite && by_arb_if_preferred(evaluation, by_ball)) return;
  if (are_finite && is_extreme(evaluation.x) && by_arb(evaluation, by_ball)) return;
  by_mpc(evaluation, [&](mpc_ptr y, mpc_rnd_t rounding) { return mpc_pow(y, MpcNumber(z), MpcNumber(w), rounding); });
}
// Arb has no signed zero, and where a power is exact MPC 1.3.1 also takes the upper side: its (-1 - 0i)^0.5 is i. So
// below the cut, only the sign of a zero is asked for directly.
void complex_power(Evaluation& evaluation) {
  const std::span<Real> x = evaluation.x;
  const std::span<Real> y = evaluation.y;
  // On the unit circle, Im w changes the size alone. Beyond MPFR's range, MPC would forget the sign of an exact zero.
  const auto is_unit = [&](size_t k) { return mpfr_zero_p(x[1 - k]) != 0 && mpfr_cmpabs_ui(x[k], 1) == 0; };
  if (is_unit(0) || is_unit(1)) pull_in(evaluation, 3);
  power_off_or_above_cut(evaluation);
  if (mpfr_zero_p(x[1]) == 0 || mpfr_signbit(x[1]) == 0 || mpfr_sgn(x[0]) >= 0) return;
  const std::array signs = {mpfr_signbit(y[0]), mpfr_signbit(y[1])};
  for (const size_t k : {1, 3}) mpfr_neg(x[k], x[k], MPFR_RNDN);
  power_off_or_above_cut(evaluation);
  mpfr_neg(y[1], y[1], MPFR_RNDN);
  for (const size_t k : {0, 1}) {
    if (mpfr_zero_p(y[k]) != 0 && !evaluation.is_inexact.at(k)) mpfr_setsign(y[k], y[k], signs.at(k), MPFR_RNDN);
  }
}

template <int (*Mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t), size_t First = 0>
void real_binary(Evaluation& evaluation) {
  evaluation.is_inexact[0] = Mpfr(evaluation.y[0], evaluation.x[First], evaluation.x[1 - First], MPFR_RNDZ) != 0;
}
template <int (*Mpfr)(mpfr_ptr, mpfr_srcptr, long, mpfr_rnd_t)>
void with_integer(Evaluation& evaluation) {
  evaluation.is_inexact[0] =
      Mpfr(evaluation.y[0], evaluation.x[0], mpfr_get_si(evaluation.x[1], MPFR_RNDZ), MPFR_RNDZ) != 0;
}
// The library's limit is part of the function. MPFR takes up to minutes for an order that is high or negative.
template <int (*Mpfr)(mpfr_ptr, long, mpfr_srcptr, mpfr_rnd_t), void (*Arb)(arb_ptr, arb_srcptr, arb_srcptr, slong)>
void of_order(Evaluation& evaluation) {
  const std::span<Real> x = evaluation.x;
  if (mpfr_cmpabs_ui(x[0], 1000) > 0) return mpfr_set_nan(evaluation.y[0]);
  const long n = mpfr_get_si(x[0], MPFR_RNDZ);
  const bool has_value = mpfr_regular_p(x[1]) != 0 && (Mpfr == mpfr_jn || mpfr_signbit(x[1]) == 0);
  for (slong precision = 128; has_value && (n < 0 || n > 12); precision *= 2) {
    Ball y;
    Ball argument;
    arf_set_mpfr(arb_midref(static_cast<arb_ptr>(argument)), x[1]);
    Arb(y, Ball(std::abs(static_cast<double>(n))), argument, precision);
    if (n < 0 && n % 2 != 0) arb_neg(y, y);
    evaluation.is_inexact[0] = truncates_alike(evaluation.y[0], y);
    if (evaluation.is_inexact[0]) return;
  }
  evaluation.is_inexact[0] = Mpfr(evaluation.y[0], n, x[1], MPFR_RNDZ) != 0;
  // MPFR has +0 at the infinities, where glibc keeps the symmetries of J, and that of Y at the order -1.
  const bool is_reflected = Mpfr == mpfr_jn ? n % 2 != 0 && (n < 0) != (mpfr_signbit(x[1]) != 0) : n == -1;
  if (mpfr_inf_p(x[1]) != 0 && mpfr_zero_p(evaluation.y[0]) != 0) mpfr_set_zero(evaluation.y[0], is_reflected ? -1 : 1);
}

// 1 + x is exact.
int compound(mpfr_ptr y, mpfr_srcptr x, long n, mpfr_rnd_t rounding) {
  Real base(bits_beside_one(x));
  mpfr_add_ui(base, x, 1, MPFR_RNDN);
  if (mpfr_sgn(base) < 0) return mpfr_set_nan(y), 0;
  return mpfr_pow_si(y, base, n, rounding);
}

template <double (*Bessel)(int, double)>
double rough_bessel(long double order, long double x) {
  return std::abs(order) <= 1000 ? Bessel(static_cast<int>(order), static_cast<double>(x)) : 0;
}

#define HALFULP_SCREEN(...) [](LongComplex z, [[maybe_unused]] LongComplex w) -> LongComplex { return __VA_ARGS__; }
const Reference kReferences[] = {
    {"pown", real_binary<mpfr_pow>, HALFULP_SCREEN(std::pow(z.real(), z.imag()))},
    {"powr", real_binary<ieee_powr>, HALFULP_SCREEN(z.real() > 0 ? std::pow(z.real(), z.imag()) : 0)},
    {"rootn", with_integer<mpfr_rootn_si>, nullptr},
    {"compoundn", with_integer<compound>, nullptr},
    {"j0", nullptr, HALFULP_SCREEN(rough_bessel<jn>(0, z.real())), /*is_rough=*/true},
    {"j1", nullptr, HALFULP_SCREEN(rough_bessel<jn>(1, z.real())), /*is_rough=*/true},
    {"y0", nullptr, HALFULP_SCREEN(rough_bessel<yn>(0, z.real())), /*is_rough=*/true},
    {"y1", nullptr, HALFULP_SCREEN(rough_bessel<yn>(1, z.real())), /*is_rough=*/true},
    {"jn", of_order<mpfr_jn, arb_hypgeom_bessel_j>, HALFULP_SCREEN(rough_bessel<jn>(z.real(), z.imag())),
     /*is_rough=*/true},
    {"yn", of_order<mpfr_yn, arb_hypgeom_bessel_y>, HALFULP_SCREEN(rough_bessel<yn>(z.real(), z.imag())),
     /*is_rough=*/true},
    {"cexp", complex_unary<mpc_exp, acb_exp>, HALFULP_SCREEN(std::exp(z))},
    {"cexpm1", complex_expm1, nullptr},
    {"csin", complex_unary<mpc_sin, acb_sin>, HALFULP_SCREEN(std::sin(z))},
    {"ccos", complex_unary<mpc_cos, acb_cos>, HALFULP_SCREEN(std::cos(z))},
    {"ctan", tangent<mpc_tan, acb_flat_tan, 1>, HALFULP_SCREEN(std::tan(z))},
    {"csinh", complex_unary<mpc_sinh, acb_sinh>, HALFULP_SCREEN(std::sinh(z))},
    {"ccosh", complex_unary<mpc_cosh, acb_cosh>, HALFULP_SCREEN(std::cosh(z))},
    {"ctanh", tangent<mpc_tanh, acb_flat_tanh, 0>, HALFULP_SCREEN(std::tanh(z))},
    {"clog", complex_unary<mpc_log, acb_log>, HALFULP_SCREEN(std::log(z))},
    {"clog10", complex_unary<mpc_log10, acb_log10>, HALFULP_SCREEN(std::log(z) * std::numbers::log10e_v<long double>)},
    {"clog1p", complex_unary<mpc_log1p, acb_log1p>, nullptr},
    {"casin", complex_unary<mpc_asin, acb_asin>, HALFULP_SCREEN(std::asin(z))},
    {"cacos", complex_unary<mpc_acos, acb_acos>, HALFULP_SCREEN(std::acos(z))},
    {"catan", complex_unary<mpc_atan, acb_atan>, HALFULP_SCREEN(std::atan(z))},
    {"casinh", complex_unary<mpc_asinh, acb_asinh>, HALFULP_SCREEN(std::asinh(z))},
    {"cacosh", complex_unary<mpc_acosh, acb_acosh>, HALFULP_SCREEN(std::acosh(z))},
    {"catanh", complex_unary<mpc_atanh, acb_atanh>, HALFULP_SCREEN(std::atanh(z))},
    {"csqrt", complex_unary<mpc_sqrt, acb_sqrt>, HALFULP_SCREEN(std::sqrt(z))},
    {"cpow", complex_power, HALFULP_SCREEN(std::pow(z, w))},
    {"cabs", real_binary<mpfr_hypot>, HALFULP_SCREEN(std::abs(z))},
    {"carg", real_binary<mpfr_atan2, 1>, HALFULP_SCREEN(std::arg(z))},
};
#undef HALFULP_SCREEN

std::function<void(Evaluation&)> by_primitive(std::string_view name) {
  if (const Primitive* unary = find_primitive(name))
    return [unary](Evaluation& one) { one.is_inexact[0] = unary->exact(one.y[0], one.x[0], MPFR_RNDZ) != 0; };
  const BinaryPrimitive* binary = find_binary_primitive(name);
  if (binary == nullptr) throw InputError(std::string(name) + " has no reference record");
  return [binary](Evaluation& one) { one.is_inexact[0] = binary->exact(one.y[0], one.x[0], one.x[1], MPFR_RNDZ) != 0; };
}

}  // namespace

Reference reference_of(std::string_view name) {
  const auto* found = std::ranges::find(kReferences, name, &Reference::name);
  Reference reference = found != std::end(kReferences) ? *found : Reference{name, nullptr, nullptr};
  if (!reference.exact) reference.exact = by_primitive(name);
  return reference;
}

}  // namespace halfulp::gen::composed
