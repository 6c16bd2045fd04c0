// The functions whose formulas look into the limbs of a ball, or would be slow, on a Paired. Here an exact result is
// nothing special.
#pragma once

#include "arithmetic/precise/paired_tables.hpp"
#include "evaluate/further/defined.hpp"
#include "evaluate/further/paired.hpp"
#include "functions/bessel/definition.hpp"
#include "functions/error_function/definition.hpp"
#include "functions/gamma/definition.hpp"
#include "functions/power/definition.hpp"
#include "functions/roots/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::paired {

template <class F, class... X>
requires(!ComposedFunction<F>) HALFULP_INLINE Paired formula_of(F /*function*/, const X&... x) {
  return F::formula(x...);
}

HALFULP_INLINE Paired formula_of(pow_function /*function*/, const Paired& a, const Paired& b) {
  return exp(b * log(a));
}
HALFULP_INLINE Paired formula_of(rsqrt_function /*function*/, const Paired& x) { return Paired::of(1) / sqrt(x); }
HALFULP_INLINE Paired formula_of(cbrt_function /*function*/, const Paired& x) {
  return negated_if(x.negative, exp(log(size_of(x)) * kOfLog1p[2]));
}

inline constexpr int kErfRows = sizeof precise::kErfcAtSteps / sizeof(precise::Constant);
inline constexpr Table<kErfRows> kErfcAtSteps(precise::kErfcAtSteps, 1);
inline constexpr Table<kErfRows> kErfSlopes(precise::kErfSlopes, 1);
inline constexpr Table<14> kInverseFactorials(precise::kInverseFactorials + 1, 1);

// erfc x = at_step - gain, for x = c + h >= 0. The gain is the slope of erf at c times h (v(0)/1! + v(1)/2! + ...),
// where v(0) = 1 and v(k + 1) = p v(k) + k q v(k - 1), with p = -2 c h and q = -2 h^2.
struct ErfcFromStep {
  Paired at_step;
  Paired gain;
};
HALFULP_INLINE ErfcFromStep erfc_from_step(const Paired& x) {
  if (seldom(!x.is_within((kErfRows - 1) / 64.0))) return {Paired::unknown(), Paired::unknown()};
  const double shifted = mul_add(x.parts.hi, 64, kShifter);
  const double minus_c = (kShifter - shifted) / 64;
  const Paired h = x + minus_c;
  const Paired p = h * (2 * minus_c);
  const Paired q = -scale(h * h, 1);
  const Paired second = p * p + q;
  const Paired third = p * (second + scale(q, 1));
  const auto rough = [](const Paired& y) { return y.parts.hi + y.parts.lo; };
  double before = rough(second);
  double latest = rough(third);
  double rest = 0;
  // So that no term underflows. The change is far below the bound.
  const double rough_p = rough(p) + 0x1p-70;
  const double rough_q = rough(q) - 0x1p-70;
  HALFULP_UNROLL(10)
  for (int k = 3; k < 13; ++k) {
    const double next = mul_add(rough_p, latest, k * rough_q * before);
    before = latest;
    latest = next;
    rest = mul_add(next, kInverseFactorials.parts[k + 1][0], rest);
  }
  // Up to k = 14, |v(k)| <= m^k. So `rest` is at most 1.03 m^4 / 120, and is off by less than 2^-49 of that. The terms
  // that it leaves out add up to less than 2^-77.
  const double m = magnitude(rough_p) + 0.042;
  const double error = mul_add((m * m) * (m * m), 0x1p-55, 0x1p-77);
  const Paired sum = (scale(p, -1) + 1.0) + (second * kInverseFactorials[2] + (third * kInverseFactorials[3] + rest));
  return {kErfcAtSteps[whole_in(shifted)], (kErfSlopes[whole_in(shifted)] * h) * widened(sum, error)};
}
HALFULP_INLINE Paired formula_of(erf_function /*function*/, const Paired& x) {
  const auto [at_step, gain] = erfc_from_step(size_of(x));
  return negated_if(x.negative, at_step.parts.hi == 1 ? gain : (-at_step + 1.0) + gain);
}
HALFULP_INLINE Paired formula_of(erfc_function /*function*/, const Paired& x) {
  const auto [at_step, gain] = erfc_from_step(size_of(x));
  return (negated_if(x.negative, at_step) + 2.0 * x.negative) - negated_if(x.negative, gain);
}

inline constexpr Table<13> kOfStirling(precise::kStirling, 1);

// gamma x = e^logarithm / divisor, for x > 0, as in functions/gamma/balls.cpp.
struct RaisedGamma {
  Paired logarithm;
  Paired divisor;
};
HALFULP_NOINLINE inline RaisedGamma raised_gamma(const Paired& x) {
  constexpr double kLarge = 11.5;
  // x (x + 1) ... (x + 11) is the product of x (x + 11) + k (11 - k), for k up to 5.
  const bool is_small = is_less(x.parts.hi, kLarge);
  Paired divisor = Paired::of(1);
  if (is_small) {
    const Paired u = x * (x + 11.0);
    divisor = ((u * (u + 10.0)) * ((u + 18.0) * (u + 24.0))) * ((u + 28.0) * (u + 30.0));
  }
  const Paired z = is_small ? x + 12.0 : x;
  const Paired inverse = Paired::of(1) / z;
  const Paired rest = inverse * series<kOfStirling, 2, 7>(-(inverse * inverse));
  return {(z + -0.5) * log(z) + (rest + (Paired(kPaired<precise::kHalfLogTwoPi>) - z)), divisor};
}
// gamma(x) gamma(1 - x)
HALFULP_NOINLINE inline Paired reflection(const Paired& x) {
  return Paired(kPaired<precise::kPi>) / sincos(x, Angle::kHalfTurns).sine;
}

HALFULP_INLINE Paired formula_of(tgamma_function /*function*/, const Paired& x) {
  const auto [logarithm, divisor] = raised_gamma(x.negative ? -x + 1.0 : x);
  const Paired power = exp(negated_if(x.negative, logarithm));
  return x.negative ? reflection(x) * divisor * power : power / divisor;
}
HALFULP_INLINE Paired formula_of(lgamma_function /*function*/, const Paired& x) {
  const auto [logarithm, divisor] = raised_gamma(x.negative ? -x + 1.0 : x);
  return negated_if(x.negative, logarithm - log(x.negative ? size_of(reflection(x) * divisor) : divisor));
}

// At 24, the power series has lost as many bits as Hankel's lacks.
template <BesselKind K, int Order>
HALFULP_INLINE Paired formula_of(Bessel<K, Order> /*function*/, const Paired& x) {
  if (seldom((K == BesselKind::kSecond && x.negative) || !x.is_within(0x1p22))) return Paired::unknown();
  const Paired size = size_of(x);
  const bool negative = Order == 1 && x.negative;
  if (size.is_within(24)) return negated_if(negative, bessel_by_series<K>(Order, size, 1.01 * size.parts.hi, 76));
  const auto [sine, cosine] = sincos(size, Angle::kRadians);
  const auto is_negligible = [](const Paired& term) { return term.is_within(0x1p-76); };
  const int last = static_cast<int>(2 * size.parts.hi) - 2;
  return negated_if(negative, bessel_by_hankels_series<K>(Order, size, last, is_negligible, sine, cosine));
}

template <class F>
concept PairedFunction = SingleFunction<F> &&(!ComposedFunction<F> || requires(Paired x) { formula_of(F(), x); });

}  // namespace halfulp::detail::inline HALFULP_TARGET::paired
