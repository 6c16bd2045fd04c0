// The numbers that a composed function's fast path runs on. They have the words of a Real (arithmetic/real), on lanes.
#pragma once

#include "arithmetic/precise/wide.hpp"
#include "evaluate/composed/shared.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::composed {

using enclosed::kModerate;
using enclosed::Shared;
using enclosed::SineAndCosineOf;
using f64::Condition;

// A fine one is for results in binary64. The others have no low part, and each operation is off by up to 2^-53.
template <class V, bool Fine>
struct Enclosed {
  Enclosure<V> parts;

  static HALFULP_INLINE Enclosed of(double x) { return {enclosed::exactly(splat<V>(x))}; }
  static HALFULP_INLINE Enclosed unknown() { return {enclosed::unknown<V>()}; }
  static HALFULP_INLINE Enclosed from(const Enclosure<V>& x) {
    return {Fine ? x : Enclosure<V>{x.hi, splat<V>(0.0), x.radius + magnitude(x.lo)}};
  }
  static HALFULP_INLINE Enclosed from(const RoughEnclosure<V>& x) { return {{x.value, splat<V>(0.0), x.radius}}; }
  static HALFULP_INLINE Enclosed rounded(V value, V radius, double error = 0x1p-53) {
    return {{value, splat<V>(0.0), mul_add(magnitude(value), error, radius)}};
  }
};
// It is known to be a double, which saves operations.
template <class V, bool Fine>
struct Argument : Enclosed<V, Fine> {
  static HALFULP_INLINE Argument in(V x) { return {{enclosed::exactly(x)}}; }
  static HALFULP_INLINE Argument exactly(double x) { return in(splat<V>(x)); }
};

template <class V>
struct Choice {
  Condition<V> holds;

  friend HALFULP_INLINE Choice operator!(Choice a) { return {~a.holds}; }
  friend HALFULP_INLINE Choice operator&&(Choice a, Choice b) { return {a.holds & b.holds}; }
  friend HALFULP_INLINE Choice operator!=(Choice a, Choice b) { return {a.holds ^ b.holds}; }
};

// Every word below is a template of this kind.
#define HALFULP_WORD            \
  template <class V, bool Fine> \
  HALFULP_INLINE
#define HALFULP_ANY const Enclosed<V, Fine>&
#define HALFULP_EXACT const Argument<V, Fine>&

// Choices. They look at midpoints alone.

HALFULP_WORD Choice<V> is_negative(HALFULP_ANY x) { return {f64::is_negative(x.parts.hi)}; }
HALFULP_WORD Choice<V> is_zero(HALFULP_ANY x) { return {f64::is_below(magnitude(x.parts.hi), splat<V>(0x1p-1022))}; }
// These three are for numbers below 2^51, and the last two for whole ones.
HALFULP_WORD Choice<V> is_whole(HALFULP_EXACT x) {
  return {~f64::is_different(magnitude((x.parts.hi + 0x1.8p52) - 0x1.8p52), magnitude(x.parts.hi))};
}
HALFULP_WORD Choice<V> is_odd(HALFULP_EXACT n) { return {as_bits(n.parts.hi + 0x1.8p52) << 63}; }
HALFULP_WORD Choice<V> has_twos_bit(HALFULP_EXACT n) { return {as_bits(magnitude(n.parts.hi) + 0x1.8p52) << 62}; }
// For a and b without a sign.
HALFULP_WORD Choice<V> is_smaller(HALFULP_ANY a, HALFULP_ANY b) { return {f64::is_below(a.parts.hi, b.parts.hi)}; }
HALFULP_WORD Choice<V> is_near(HALFULP_ANY x, double centre, double distance) {
  return {f64::is_below(magnitude(centre == 0 ? x.parts.hi : x.parts.hi - centre), splat<V>(distance))};
}

HALFULP_WORD Enclosed<V, Fine> pick(Choice<V> choice, HALFULP_ANY yes, HALFULP_ANY no) {
  const Enclosure<V> chosen = enclosed::choose_where(choice.holds, yes.parts, no.parts);
  return {{chosen.hi, Fine ? chosen.lo : splat<V>(0.0), chosen.radius}};
}
HALFULP_WORD Argument<V, Fine> pick(Choice<V> choice, HALFULP_EXACT yes, HALFULP_EXACT no) {
  return Argument<V, Fine>::in(f64::choose_where(choice.holds, yes.parts.hi, no.parts.hi));
}
// An operand may be computed in lanes that do not take it, and must raise no flag there either.
template <class V, class Yes, class No>
HALFULP_INLINE auto by_case(Choice<V> choice, Yes yes, No no) {
  using Y = decltype(yes() / yes());
  if constexpr (!IsVector<V>) {
    return f64::is_set(choice.holds) ? Y(yes()) : Y(no());
  } else {
    Y result = Y::of(0);
    if (f64::is_set_anywhere(~choice.holds)) result = no();
    if (f64::is_set_anywhere(choice.holds)) result = pick(choice, Y(yes()), result);
    return result;
  }
}

// Signs.

HALFULP_WORD Enclosed<V, Fine> negated_if(Choice<V> choice, HALFULP_ANY x) {
  const Enclosure<V> y = enclosed::negate_where(choice.holds, x.parts);
  return {{y.hi, Fine ? y.lo : x.parts.lo, y.radius}};
}
HALFULP_WORD Enclosed<V, Fine> operator-(HALFULP_ANY x) {
  return {{-x.parts.hi, Fine ? -x.parts.lo : x.parts.lo, x.parts.radius}};
}
HALFULP_WORD Argument<V, Fine> operator-(HALFULP_EXACT x) { return Argument<V, Fine>::in(-x.parts.hi); }
HALFULP_WORD Enclosed<V, Fine> size_of(HALFULP_ANY x) { return negated_if(is_negative(x), x); }
HALFULP_WORD Argument<V, Fine> size_of(HALFULP_EXACT x) { return Argument<V, Fine>::in(magnitude(x.parts.hi)); }

// Midpoints and radii.

HALFULP_WORD Argument<V, Fine> midpoint(HALFULP_ANY x) { return Argument<V, Fine>::in(x.parts.hi); }
HALFULP_WORD V estimate(HALFULP_ANY x) { return x.parts.hi; }
HALFULP_WORD Enclosed<V, Fine> widened(HALFULP_ANY x, HALFULP_ANY error) {
  return {{x.parts.hi, x.parts.lo, x.parts.radius + (magnitude(error.parts.hi) + error.parts.radius)}};
}

// Arithmetic.

HALFULP_WORD Enclosed<V, Fine> scale(HALFULP_ANY x, int power) {
  const double factor = precise::two_to(power);
  return {{x.parts.hi * factor, Fine ? x.parts.lo * factor : x.parts.lo, x.parts.radius * factor}};
}
HALFULP_WORD Argument<V, Fine> scale(HALFULP_EXACT x, int power) {
  return Argument<V, Fine>::in(x.parts.hi * precise::two_to(power));
}

HALFULP_WORD Enclosed<V, Fine> operator+(HALFULP_ANY a, HALFULP_ANY b) {
  if constexpr (Fine) return {enclosed::sum<kModerate>(a.parts, b.parts)};
  return Enclosed<V, Fine>::rounded(a.parts.hi + b.parts.hi, a.parts.radius + b.parts.radius);
}
HALFULP_WORD Enclosed<V, Fine> operator+(HALFULP_ANY a, HALFULP_EXACT b) {
  if constexpr (Fine) return {enclosed::sum<kModerate>(a.parts, b.parts.hi)};
  return Enclosed<V, Fine>::rounded(a.parts.hi + b.parts.hi, a.parts.radius);
}
HALFULP_WORD Enclosed<V, Fine> operator+(HALFULP_EXACT a, HALFULP_EXACT b) {
  return Enclosed<V, Fine>::from(enclosed::around(f64::two_sum(a.parts.hi, b.parts.hi), splat<V>(0.0)));
}
HALFULP_WORD Enclosed<V, Fine> operator+(HALFULP_ANY a, double b) { return a + Argument<V, Fine>::exactly(b); }
HALFULP_WORD Enclosed<V, Fine> operator+(HALFULP_EXACT a, double b) { return a + Argument<V, Fine>::exactly(b); }
HALFULP_WORD Enclosed<V, Fine> operator-(HALFULP_ANY a, HALFULP_ANY b) { return a + -b; }
// Its radius does not grow where the sum is exact.
HALFULP_WORD Enclosed<V, Fine> tight_sum(HALFULP_ANY a, HALFULP_ANY b) {
  if constexpr (Fine) return {enclosed::tight_sum(a.parts, b.parts)};
  return Enclosed<V, Fine>::from(
      enclosed::around(f64::two_sum(a.parts.hi, b.parts.hi), a.parts.radius + b.parts.radius));
}

HALFULP_WORD Enclosed<V, Fine> operator*(HALFULP_ANY a, HALFULP_ANY b) {
  if constexpr (Fine) return {enclosed::product<kModerate>(a.parts, b.parts)};
  const V spread = mul_add(a.parts.radius, magnitude(b.parts.hi) + b.parts.radius,
                           HALFULP_PRODUCT(b.parts.radius, magnitude(a.parts.hi)));
  return Enclosed<V, Fine>::rounded(HALFULP_PRODUCT(a.parts.hi, b.parts.hi), spread);
}
HALFULP_WORD Enclosed<V, Fine> operator*(HALFULP_ANY a, HALFULP_EXACT b) {
  if constexpr (Fine) return {enclosed::product<kModerate>(a.parts, b.parts.hi)};
  return Enclosed<V, Fine>::rounded(HALFULP_PRODUCT(a.parts.hi, b.parts.hi),
                                    HALFULP_PRODUCT(a.parts.radius, magnitude(b.parts.hi)));
}
HALFULP_WORD Enclosed<V, Fine> operator*(HALFULP_EXACT a, HALFULP_EXACT b) {
  return Enclosed<V, Fine>::from(enclosed::around(f64::two_product(a.parts.hi, b.parts.hi), splat<V>(0.0)));
}
HALFULP_WORD Enclosed<V, Fine> operator*(HALFULP_ANY a, double b) { return a * Argument<V, Fine>::exactly(b); }
// For an `a` without a sign. Where that is 0, the product has the sign of b.
HALFULP_WORD Enclosed<V, Fine> signed_product(HALFULP_ANY a, HALFULP_ANY b) {
  Enclosure<V> y = (a * b).parts;
  y.hi = with_sign_of(y.hi, b.parts.hi);
  return {enclosed::given_sign_of(b.parts, y)};
}

HALFULP_WORD Enclosed<V, Fine> operator/(HALFULP_ANY a, HALFULP_ANY b) {
  if constexpr (Fine) return {enclosed::quotient<kModerate>(a.parts, b.parts)};
  const V inverse = enclosed::rough_inverse(b.parts);
  const V q = HALFULP_PRODUCT(a.parts.hi, inverse);
  return Enclosed<V, Fine>::rounded(q, mul_add(magnitude(q), b.parts.radius, a.parts.radius) * magnitude(inverse),
                                    0x1p-52);
}
HALFULP_WORD Enclosed<V, Fine> sqrt(HALFULP_ANY x) {
  if constexpr (Fine) return {enclosed::root<kModerate>(x.parts)};
  const auto [value, slope] = enclosed::rough_root(x.parts.hi, x.parts.radius);
  return Enclosed<V, Fine>::rounded(value, x.parts.radius * slope);
}

// Functions.

HALFULP_WORD Enclosed<V, Fine> constant_like(HALFULP_ANY /*like*/, const auto& constant) {
  return Enclosed<V, Fine>::from(enclosed::in_lanes<V>(enclosure_of(constant)));
}
HALFULP_WORD Enclosed<V, Fine> inverse_like(HALFULP_ANY /*like*/, int n) {
  const Enclosure<double> inverse = enclosed::quotient<kModerate>(enclosed::exactly(1.0), enclosed::exactly<double>(n));
  return Enclosed<V, Fine>::from(enclosed::in_lanes<V>(inverse));
}
HALFULP_WORD Enclosed<V, Fine> over_pi(HALFULP_ANY x) { return x * constant_like(x, precise::kInversePi); }
HALFULP_WORD Enclosed<V, Fine> in_base(HALFULP_ANY x, Base base) {
  return base == Base::kE ? x : x * constant_like(x, base == Base::kTwo ? precise::kLog2E : precise::kLog10E);
}

// c[First] + c[First + 1] x + ..., in doubles and up to the term before c[End]. The caller knows that this is off by at
// most `error` of itself, and by that next term.
template <int First, int End, class V, bool Fine>
HALFULP_INLINE Enclosed<V, Fine> rough_series(const double* c, HALFULP_ANY x, double error) {
  V sum = splat<V>(c[End - 1]);
  V next = splat<V>(magnitude(c[End]));
  // Each power is kept from underflow.
  const V size = magnitude(x.parts.hi) + 0x1p-40;
  HALFULP_UNROLL(16)
  for (int k = End - 2; k >= First; --k) sum = mul_add(sum, x.parts.hi, c[k]), next = next * size;
  return Enclosed<V, Fine>::rounded(sum, next * size, error);
}

// The stage at this position of F's Binary64Path.
template <class F, int Position, class V, bool Fine>
HALFULP_INLINE Enclosed<V, Fine> stage_of(HALFULP_EXACT x) {
  return Enclosed<V, Fine>::from(enclosed::shared_stage<F, Position>(x.parts.hi));
}

template <class V, bool Fine>
using SharedFor = std::conditional_t<Fine, Shared<V>, enclosed::RoughShared<V>>;
HALFULP_WORD decltype(auto) operand_of(HALFULP_ANY x) {
  if constexpr (Fine) {
    return (x.parts);
  } else {
    return RoughEnclosure<V>{x.parts.hi, x.parts.radius};
  }
}
HALFULP_WORD V operand_of(HALFULP_EXACT x) { return x.parts.hi; }

template <template <class, bool> class X, class V, bool Fine>
HALFULP_INLINE Enclosed<V, Fine> exp(const X<V, Fine>& x) {
  return Enclosed<V, Fine>::from(SharedFor<V, Fine>::exp(operand_of(x)));
}
HALFULP_WORD Enclosed<V, Fine> expm1(HALFULP_EXACT x) {
  return Enclosed<V, Fine>::from(SharedFor<V, Fine>::expm1(x.parts.hi));
}
template <template <class, bool> class X, class V, bool Fine>
HALFULP_INLINE Enclosed<V, Fine> log(const X<V, Fine>& x, Base base = Base::kE) {
  return in_base(Enclosed<V, Fine>::from(SharedFor<V, Fine>::log(operand_of(x))), base);
}
template <template <class, bool> class X, class V, bool Fine>
HALFULP_INLINE Enclosed<V, Fine> log1p(const X<V, Fine>& x, Base base = Base::kE) {
  return in_base(Enclosed<V, Fine>::from(SharedFor<V, Fine>::log1p(operand_of(x))), base);
}
HALFULP_WORD Enclosed<V, Fine> erf(HALFULP_EXACT x) { return Enclosed<V, Fine>::from(Shared<V>::erf(x.parts.hi)); }
HALFULP_WORD Enclosed<V, Fine> erfc(HALFULP_EXACT x) { return Enclosed<V, Fine>::from(Shared<V>::erfc(x.parts.hi)); }
// These take radians only.
template <template <class, bool> class X, class V, bool Fine>
HALFULP_INLINE SineAndCosineOf<Enclosed<V, Fine>> sincos(const X<V, Fine>& x, Angle /*radians*/) {
  const auto [sine, cosine] = SharedFor<V, Fine>::sincos(operand_of(x));
  return {Enclosed<V, Fine>::from(sine), Enclosed<V, Fine>::from(cosine)};
}
HALFULP_WORD Enclosed<V, Fine> atan2(HALFULP_ANY y, HALFULP_ANY x, Angle /*radians*/) {
  return Enclosed<V, Fine>::from(SharedFor<V, Fine>::atan2(operand_of(y), operand_of(x)));
}
HALFULP_WORD Enclosed<V, Fine> atan2(HALFULP_EXACT y, HALFULP_EXACT x, Angle /*radians*/) {
  return Enclosed<V, Fine>::from(SharedFor<V, Fine>::atan2(y.parts.hi, x.parts.hi));
}

#undef HALFULP_WORD
#undef HALFULP_ANY
#undef HALFULP_EXACT

}  // namespace halfulp::detail::inline HALFULP_TARGET::composed
