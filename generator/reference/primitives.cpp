#include "reference/primitives.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "reference/by_balls.hpp"

namespace halfulp::gen {
namespace {

using SeriesFunction = void (*)(arb_poly_struct*, const arb_poly_struct*, slong, slong);
using BallFunction = void (*)(arb_ptr, arb_srcptr, slong);
constexpr double kInfinity = __builtin_inf();

template <SeriesFunction Function>
Series of(const Series& x) {
  Series result(x.terms, x.precision);
  Function(result, x, x.terms, x.precision);
  return result;
}

// Replaces the constant term, where the formula for the rest would lose its accuracy.
Series starting_at(BallFunction function, const Series& x, Series rest) {
  Ball value;
  function(value, x.coefficient(0), x.precision);
  arb_poly_set_coeff_arb(rest, 0, value);
  return rest;
}

// f(x), from f at one point and the series of f'(x).
Series integrated(BallFunction function, const Series& x, const Series& slope) {
  Series inner = x;
  arb_poly_derivative(inner, x, x.precision);
  Series result = slope * inner;
  arb_poly_integral(result, result, x.precision);
  arb_poly_truncate(result, x.terms);
  return starting_at(function, x, result);
}

template <ulong Base>
Series log_of(const Series& like) {
  Ball value;
  arb_log_ui(value, Base, like.precision);
  return like.constant(value);
}

Series pi(const Series& like) {
  Ball value;
  arb_const_pi(value, like.precision);
  return like.constant(value);
}

constexpr auto kExp = of<arb_poly_exp_series>;
constexpr auto kRsqrt = of<arb_poly_rsqrt_series>;

Series expm1(const Series& x) { return starting_at(arb_expm1, x, kExp(x)); }
Series square_plus(const Series& x, double constant) { return x * x + x.constant(constant); }

// Applies an odd or even function's formula for positive arguments to either sign.
template <Series (*Positive)(const Series&), bool Odd>
Series mirrored(const Series& x) {
  if (arb_is_negative(x.coefficient(0)) == 0) return Positive(x);
  return Odd ? -Positive(-x) : Positive(-x);
}

Series tanh_positive(const Series& x) {
  return starting_at(arb_tanh, x, x.constant(2) / (x.constant(1) + kExp(x * x.constant(-2))));
}
Series cbrt_positive(const Series& x) {
  if (x.terms == 1 && arb_is_zero(x.coefficient(0)) != 0) return x;
  return kExp(of<arb_poly_log_series>(x) / x.constant(3));
}
Series abs_positive(const Series& x) {
  if (arb_is_nonnegative(x.coefficient(0)) != 0) return x;
  return starting_at([](arb_ptr y, arb_srcptr at, slong) { arb_abs(y, at); }, x, indeterminate_like(x));
}
Series asinh(const Series& x) { return integrated(arb_asinh, x, kRsqrt(square_plus(x, 1))); }
Series acosh(const Series& x) { return integrated(arb_acosh, x, kRsqrt(square_plus(x, -1))); }
Series atanh(const Series& x) { return integrated(arb_atanh, x, x.constant(-1) / square_plus(x, -1)); }
Series tanpi(const Series& x) { return of<arb_poly_sin_pi_series>(x) / of<arb_poly_cos_pi_series>(x); }

template <Series (*Function)(const Series&), Series (*Factor)(const Series&)>
Series of_scaled(const Series& x) {
  return Function(x * Factor(x));
}
template <SeriesFunction Function, Series (*Divisor)(const Series&)>
Series divided(const Series& x) {
  return of<Function>(x) / Divisor(x);
}

// log |gamma x| = log(pi / |sin(pi x)|) - log gamma(1 - x)
Series lgamma(const Series& x) {
  if (arb_is_negative(x.coefficient(0)) == 0) return of<arb_poly_lgamma_series>(x);
  const Series sine = mirrored<abs_positive, false>(of<arb_poly_sin_pi_series>(x));
  return of<arb_poly_log_series>(pi(x) / sine) - of<arb_poly_lgamma_series>(x.constant(1) - x);
}
// Arb's own series for gamma is very wide on an interval.
Series tgamma(const Series& x) {
  if (arb_is_negative(x.coefficient(0)) == 0) return kExp(of<arb_poly_lgamma_series>(x));
  return pi(x) / of<arb_poly_sin_pi_series>(x) * kExp(-of<arb_poly_lgamma_series>(x.constant(1) - x));
}
int unsigned_lgamma(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  int sign = 0;
  return mpfr_lgamma(y, &sign, x, rounding);
}

// IEEE 754 has rsqrt(-0) = -inf, where MPFR has +inf.
int ieee_rsqrt(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  return mpfr_zero_p(x) ? mpfr_ui_div(y, 1, x, rounding) : mpfr_rec_sqrt(y, x, rounding);
}

// glibc has j1(-inf) = -0, where MPFR has +0.
int odd_j1(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  return mpfr_inf_p(x) ? mpfr_ui_div(y, 1, x, rounding) : mpfr_j1(y, x, rounding);
}

// y = exp(x^2) erfc(x) has y' = 2 x y - 2/sqrt(pi), which cancels two more powers of x in each coefficient. The size of
// each falls as x > 0 grows, so the ends of a ball bound it.
Series erfcx(const Series& x) {
  const Ball start = x.coefficient(0);
  if (arb_gt(start, Ball(4.0)) == 0) return kExp(x * x) * of<arb_hypgeom_erfc_series>(x);
  const slong whole_bits = std::min<slong>(arf_abs_bound_lt_2exp_si(start.middle()), 4096);
  const slong precision = x.precision + 2 * whole_bits * (x.terms - 1);
  Series outer(x.terms, x.precision);
  std::vector<Ball> ends = {start.lower(x.precision)};
  if (arb_is_exact(start) == 0) ends.push_back(start.upper(x.precision));
  for (const Ball& end : ends) {
    Ball before;
    Ball c;
    arb_const_sqrt_pi(before, precision);
    arb_sqr(c, end, 2 * precision);
    if (whole_bits > 16) {
      arb_hypgeom_u(c, Ball(0.5), Ball(0.5), c, precision);  // its asymptotic series
      arb_div(c, c, before, precision);
    } else {
      Ball small;
      arb_hypgeom_erfc(small, end, precision + 32);
      arb_exp(c, c, precision + 32);
      arb_mul(c, c, small, precision);
    }
    arb_div(before, Ball(-1.0), before, precision);
    for (slong k = 0; k < x.terms; ++k) {
      Ball both = c;
      if (&end != ends.data()) arb_union(both, both, outer.coefficient(k), x.precision);
      arb_poly_set_coeff_arb(outer, k, both);
      arb_addmul(before, c, end, precision);
      arb_mul_2exp_si(before, before, 1);
      arb_div_si(before, before, k + 1, precision);
      std::swap(before, c);
    }
  }
  Series step = x;
  arb_poly_set_coeff_si(step, 0, 0);
  arb_poly_compose_series(outer, outer, step, x.terms, x.precision);
  return outer;
}
int erfcx_at_zero(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  mpfr_set_ui(y, 1, rounding);
  return mpfr_zero_p(x) ? 0 : 1;
}

// A monotonic function with jumps, from its MPFR form.
template <int (*Exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
Series level(const Series& x) {
  Ball ends[] = {x.coefficient(0).lower(x.precision), x.coefficient(0).upper(x.precision)};
  for (Ball& end : ends) {
    if (arb_is_finite(end) == 0) return indeterminate_like(x);
    // Such numbers may be beyond MPFR's exponents. One is no further from a jump, and the other is an integer.
    if (arf_cmpabs_2exp_si(end.middle(), -1) < 0) end = Ball(0.5 * arf_sgn(end.middle()));
    const bool is_huge = arf_cmpabs_2exp_si(end.middle(), 2 * x.precision) > 0;
    Real value(x.precision + 1);
    is_huge ? mpfr_set_si(value, 2L * arf_sgn(end.middle()), MPFR_RNDN) : arf_get_mpfr(value, end.middle(), MPFR_RNDN);
    Exact(value, value, MPFR_RNDN);
    if (!is_huge || mpfr_cmpabs_ui(value, 2) != 0) arf_set_mpfr(arb_midref(static_cast<arb_ptr>(end)), value);
  }
  return arb_equal(ends[0], ends[1]) != 0 ? x.constant(ends[0]) : indeterminate_like(x);
}
template <int Negative, int Zero, int Positive>
int of_sign(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding) {
  return mpfr_set_si(y, mpfr_zero_p(x) ? Zero : (mpfr_signbit(x) ? Negative : Positive), rounding);
}
template <int (*Exact)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
constexpr Primitive stepped(const char* name, Trend trend, Jumps jumps, const char* identity = nullptr) {
  return {.name = name,
          .exact = Exact,
          .series = level<Exact>,
          .screen = nullptr,
          .identity = identity,
          .trend = trend,
          .jumps = jumps};
}

using Long = long double;
constexpr Long kLongPi = std::numbers::pi_v<Long>;
constexpr Long kLogTwo = std::numbers::ln2_v<Long>;
constexpr Long kLogTen = std::numbers::ln10_v<Long>;

// sin(pi x + quarters pi / 2), with an exact reduction.
Long sine_of_half_turns(Long x, int quarters) {
  if (std::abs(x) > 0x1p52L) return 0;
  const auto halves = static_cast<int64_t>(std::rint(2 * x));
  const Long angle = kLongPi * (x - static_cast<Long>(halves) / 2);
  const Long size = (halves + quarters) % 2 == 0 ? std::sin(angle) : std::cos(angle);
  return ((halves + quarters) & 2) == 0 ? size : -size;
}
#if defined(__GLIBC__)
Long long_exp10(Long x) { return exp10l(x); }
constexpr auto kLongLgamma = [](Long x) {
  int sign = 0;
  return lgammal_r(x, &sign);
};
#else
Long long_exp10(Long x) { return powl(10, x); }
constexpr auto kLongLgamma = nullptr;  // lgammal writes to a global
#endif

using enum Trend;
const Primitive kPrimitives[] = {
    {"exp", mpfr_exp, kExp, expl, nullptr, kRising},
    {"exp2", mpfr_exp2, of_scaled<kExp, log_of<2>>, exp2l, "exp(x*log(2))", kRising},
    {"exp10", mpfr_exp10, of_scaled<kExp, log_of<10>>, long_exp10, "exp(x*log(10))", kRising},
    {"expm1", mpfr_expm1, expm1, expm1l, "exp(x) - 1", kRising},
    {"exp2m1", mpfr_exp2m1, of_scaled<expm1, log_of<2>>,
     [](Long x) { return std::abs(x) < 1 ? expm1l(x * kLogTwo) : exp2l(x) - 1; }, "expm1(x*log(2))", kRising},
    {"exp10m1", mpfr_exp10m1, of_scaled<expm1, log_of<10>>,
     [](Long x) { return std::abs(x) < 1 ? expm1l(x * kLogTen) : long_exp10(x) - 1; }, "expm1(x*log(10))", kRising},
    {"log", mpfr_log, of<arb_poly_log_series>, logl, nullptr, kRising, 0},
    {"log2", mpfr_log2, divided<arb_poly_log_series, log_of<2>>, log2l, "log(x)/log(2)", kRising, 0},
    {"log10", mpfr_log10, divided<arb_poly_log_series, log_of<10>>, log10l, "log(x)/log(10)", kRising, 0},
    {"log1p", mpfr_log1p, of<arb_poly_log1p_series>, log1pl, "log(1 + x)", kRising, -1},
    {"log2p1", mpfr_log2p1, divided<arb_poly_log1p_series, log_of<2>>, [](Long x) { return log1pl(x) / kLogTwo; },
     "log1p(x)/log(2)", kRising, -1},
    {"log10p1", mpfr_log10p1, divided<arb_poly_log1p_series, log_of<10>>, [](Long x) { return log1pl(x) / kLogTen; },
     "log1p(x)/log(10)", kRising, -1},
    {"sinh", mpfr_sinh, of<arb_poly_sinh_series>, sinhl, "(expm1(x) - expm1(-x))/2", kRising},
    {"cosh", mpfr_cosh, of<arb_poly_cosh_series>, coshl, "(exp(x) + exp(-x))/2", kEven},
    {"tanh", mpfr_tanh, mirrored<tanh_positive, true>, tanhl, "expm1(2*x)/(expm1(2*x) + 2)", kRising},
    {"asinh", mpfr_asinh, asinh, asinhl, "copysign(1, x) * log1p(abs(x) + x^2/(1 + sqrt(1 + x^2)))", kRising},
    {"acosh", mpfr_acosh, acosh, acoshl, "log1p(x - 1 + sqrt(x - 1)*sqrt(x + 1))", kRising, 1},
    {"atanh", mpfr_atanh, atanh, atanhl, "(log1p(x) - log1p(-x))/2", kRising, -1, 1},
    {"sin", mpfr_sin, of<arb_poly_sin_series>, sinl, nullptr, kSine},
    {"cos", mpfr_cos, of<arb_poly_cos_series>, cosl, nullptr, kCosine},
    {"tan", mpfr_tan, of<arb_poly_tan_series>, tanl, "sin(x)/cos(x)", kTangent},
    {"sinpi", mpfr_sinpi, of<arb_poly_sin_pi_series>, [](Long x) { return sine_of_half_turns(x, 0); }, "sin(pi*x)",
     kSine, -kInfinity, kInfinity, true},
    {"cospi", mpfr_cospi, of<arb_poly_cos_pi_series>, [](Long x) { return sine_of_half_turns(x, 1); }, "cos(pi*x)",
     kCosine, -kInfinity, kInfinity, true},
    {"tanpi", mpfr_tanpi, tanpi, [](Long x) { return sine_of_half_turns(x, 0) / sine_of_half_turns(x, 1); },
     "sinpi(x)/cospi(x)", kTangent, -kInfinity, kInfinity, true},
    {"asin", mpfr_asin, of<arb_poly_asin_series>, asinl, "2*atan(x/(1 + sqrt((1 - x)*(1 + x))))", kRising, -1, 1},
    {"acos", mpfr_acos, of<arb_poly_acos_series>, acosl, "4*atan(sqrt(1 - x)/(sqrt(2) + sqrt(1 + x)))", kFalling, -1,
     1},
    {"atan", mpfr_atan, of<arb_poly_atan_series>, atanl, nullptr, kRising},
    {"asinpi", mpfr_asinpi, divided<arb_poly_asin_series, pi>, [](Long x) { return asinl(x) / kLongPi; }, "asin(x)/pi",
     kRising, -1, 1},
    {"acospi", mpfr_acospi, divided<arb_poly_acos_series, pi>, [](Long x) { return acosl(x) / kLongPi; }, "acos(x)/pi",
     kFalling, -1, 1},
    {"atanpi", mpfr_atanpi, divided<arb_poly_atan_series, pi>, [](Long x) { return atanl(x) / kLongPi; }, "atan(x)/pi",
     kRising},
    {"sqrt", mpfr_sqrt, of<arb_poly_sqrt_series>, nullptr, "x^(1/2)", kRising, 0},
    {"rsqrt", ieee_rsqrt, kRsqrt, [](Long x) { return 1 / sqrtl(x); }, "1/sqrt(x)", kFalling, 0},
    {"cbrt", mpfr_cbrt, mirrored<cbrt_positive, true>, cbrtl, "copysign(1, x) * abs(x)^(1/3)", kRising},
    {"erf", mpfr_erf, of<arb_hypgeom_erf_series>, erfl, "1 - erfc(x)", kRising},
    {"erfc", mpfr_erfc, of<arb_hypgeom_erfc_series>, erfcl, "x < 0 ? 2 - exp(-x^2)*erfcx(-x) : exp(-x^2)*erfcx(x)",
     kFalling},
    {"tgamma", mpfr_gamma, tgamma, tgammal, nullptr, kGamma},
    {"lgamma", unsigned_lgamma, lgamma, kLongLgamma, nullptr, kLogGamma},
    {"j0", mpfr_j0, bessel_series<false, 0>, nullptr, nullptr, kWave},
    {"j1", odd_j1, bessel_series<false, 1>, nullptr, nullptr, kWave},
    {"y0", mpfr_y0, bessel_series<true, 0>, nullptr, nullptr, kWave, 0},
    {"y1", mpfr_y1, bessel_series<true, 1>, nullptr, nullptr, kWave, 0},
    {"erfinv", inverse_erf<false>, inverse_erf_series<false>, nullptr, nullptr, kRising, -1, 1},
    {"erfcinv", inverse_erf<true>, inverse_erf_series<true>, nullptr, nullptr, kFalling, 0, 2},
    {"abs", mpfr_abs, mirrored<abs_positive, false>, nullptr, "x < 0 ? -x : x", kEven},
    {"erfcx", erfcx_at_zero, erfcx, nullptr, nullptr, kFalling},
    stepped<mpfr_rint_floor>("floor", kRising, Jumps::kAtIntegers),
    stepped<mpfr_rint_ceil>("ceil", kRising, Jumps::kAtIntegers, "-floor(-x)"),
    stepped<mpfr_rint_trunc>("trunc", kRising, Jumps::kAtIntegers, "copysign(floor(abs(x)), x)"),
    stepped<of_sign<-1, 0, 1>>("sign", kRising, Jumps::kAtZero, "(x > 0) - (x < 0)"),
    stepped<of_sign<-1, 0, 1>>("+-1", kRising, Jumps::kAtZero),
    stepped<of_sign<1, 0, 0>>("<0", kFalling, Jumps::kAtZero),
    stepped<of_sign<1, 1, 0>>("<=0", kFalling, Jumps::kAtZero),
};
constexpr size_t kUnnamed = 3;

}  // namespace

double Primitive::at(double x) const {
  Real argument(53);
  Real result(53);
  mpfr_set_d(argument, x, MPFR_RNDN);
  const int ternary = exact(result, argument, MPFR_RNDZ);
  return stand_in_of(result, ternary != 0);
}

std::span<const Primitive> all_primitives() { return {kPrimitives, std::size(kPrimitives) - kUnnamed}; }

Formula by_definition(const Node& call) {
  const char* identity = call.function->identity;
  const Names none;
  return identity == nullptr ? nullptr : substituted(parse_formula(identity, &none), call[0]);
}

const Primitive* find_primitive(std::string_view name) {
  for (const Primitive& primitive : kPrimitives) {
    if (name == primitive.name) return &primitive;
  }
  return nullptr;
}

}  // namespace halfulp::gen
