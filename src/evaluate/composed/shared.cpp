#include "evaluate/composed/shared.hpp"

#include "evaluate/composed/functions.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {
namespace {

// For the angles that the joint stage leaves, or has few digits of.
template <class V>
HALFULP_NOINLINE SineAndCosineOf<Enclosure<V>> sincos_apart(V x) {
  return {by_stages<sin_function, kModerate, 1>(x), by_stages<cos_function, kModerate, 1>(x)};
}

template <class Sine, class Cosine, class V>
HALFULP_INLINE SineAndCosineOf<Enclosure<V>> sincos_of(V x) {
  if constexpr (HasStages<Sine> && HasStages<Cosine>) {
    using Path = Binary64Path<Joint<Sine, Cosine>>;
    if (usually(!is_set_anywhere(Path::excludes(x)))) {
      const auto [sine, cosine] = Path::estimates(x);
      const bool is_beside_zero =
          is_less(magnitude(first_lane(sine.value.hi * cosine.value.hi)), 0x1p-32 * first_lane(magnitude(x)));
      if (IsVector<V> || usually(!is_beside_zero)) {
        return {enclosure_of<kModerate>(sine, Evaluator<Sine>::kFirstBound),
                enclosure_of<kModerate>(cosine, Evaluator<Cosine>::kFirstBound)};
      }
    }
  }
  if (all(is_equal(x, 0.0))) return {exactly(x), exactly(splat<V>(1.0))};
  return sincos_apart(x);
}

// On an axis, the angle is 0, 1 or 2 quarter turns, with the sign of y.
template <class V>
HALFULP_INLINE Enclosure<V> angle_of(V y, V x) {
  const Enclosure<V> angle = by_stages<atan2_function, kModerate>(y, x);
  const Condition<V> is_on_axis = OnAxis::excludes(y, x) ^ kSignBit;
  if (usually(!is_set_anywhere(is_on_axis))) return angle;
  const V zero = splat<V>(0.0);
  const V flat = f64::choose_where(is_negative(x), splat<V>(1.0), zero);
  const V half_turns = f64::choose_where(is_different(magnitude(y), zero), splat<V>(0.5), flat);
  constexpr Enclosure<double> kPi = detail::enclosure_of(precise::kPi);
  const Enclosure<V> size = {half_turns * kPi.hi, half_turns * kPi.lo, half_turns * kPi.radius};
  return choose_where(is_on_axis, negate_where(is_negative(y), size), angle);
}

}  // namespace

template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::exp(V x) {
  return by_stages<exp_function, kModerate>(unknown_beyond(kExpLimit, x));
}
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::exp(const Y& x) {
  const Y y = exp(x.hi);
  return carried<kModerate>(x, y, Rule<exp_function>::slope(x.hi, y));
}
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::expm1(V x) {
  return by_stages<expm1_function, kModerate>(unknown_beyond(kExpm1Limit, x));
}

template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::log(V x) {
  return by_stages<log_function, kModerate>(x);
}
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::log(const Y& x) {
  const V hi = unknown_unless(is_less(0.0, x.hi), x.hi);
  const Y y = log(hi);
  return carried<kModerate>(x, y, Rule<log_function>::slope(hi, y));
}
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::log1p(V x) {
  return by_stages<log1p_function, kModerate>(x);
}
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::log1p(const Y& x) {
  const V hi = unknown_unless(is_less(-1.0, x.hi), x.hi);
  const Y y = log1p(hi);
  return carried<kModerate>(x, y, Rule<log1p_function>::slope(hi, y));
}

template <class V>
HALFULP_ANYWHERE SineAndCosineOf<Enclosure<V>> Shared<V>::sincos(V x) {
  return sincos_of<sin_function, cos_function>(x);
}
// Each is the slope of the other, and neither has a second derivative above 1.
template <class V>
HALFULP_ANYWHERE SineAndCosineOf<Enclosure<V>> Shared<V>::sincos(const Y& x) {
  const auto [sine, cosine] = sincos(x.hi);
  return {carried<kModerate>(x, sine, slope_of(cosine.hi, 1.0, cosine.radius, 1.0)),
          carried<kModerate>(x, cosine, slope_of(-sine.hi, 1.0, sine.radius, 1.0))};
}

template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::atan2(V y, V x) {
  return angle_of(y, x);
}
// As a function of w = log |y/x|, the angle has the slope k = x y / (x^2 + y^2), and a second derivative of at most
// |k|. With both sides narrow, w changes by dy/y - dx/x, within the squares of those.
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::atan2(const Y& y, const Y& x) {
  const Y angle = atan2(y.hi, x.hi);
  const V inverse = inverse_square_length(y.hi, y.radius, x.hi, x.radius);
  const V lo = mul_add(mul_add(x.hi, y.lo, -(y.hi * x.lo)), inverse, angle.lo);
  constexpr double kLoss = 8 * kSecondOrder<kModerate, V>;
  const V spread = mul_add(magnitude(x.hi), mul_add(magnitude(y.hi), kLoss, y.radius), magnitude(y.hi) * x.radius);
  const DoubleDouble<V> sum = renormalised<kModerate>(angle.hi, lo);
  return {with_sign_of(sum.hi, angle.hi), sum.lo,
          mul_add(spread, inverse, mul_add(magnitude(lo), 0x1p-53, angle.radius))};
}

template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::erf(V x) {
  return by_stages<erf_function, kModerate>(x);
}
template <class V>
HALFULP_ANYWHERE Enclosure<V> Shared<V>::erfc(V x) {
  return by_stages<erfc_function, kModerate>(unknown_beyond(17, x));
}

template <class F, int Position, class V>
HALFULP_ANYWHERE Enclosure<V> shared_stage(V x) {
  return by_stages<F, kModerate, Position>(x);
}

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type.
#define HALFULP_COMPILE_SHARED(V)                        \
  template struct Shared<V>;                             \
  template Enclosure<V> shared_stage<j0_function, 0>(V); \
  template Enclosure<V> shared_stage<j1_function, 0>(V); \
  template Enclosure<V> shared_stage<y0_function, 0>(V); \
  template Enclosure<V> shared_stage<y0_function, 1>(V); \
  template Enclosure<V> shared_stage<y1_function, 0>(V); \
  template Enclosure<V> shared_stage<y1_function, 1>(V);
// NOLINTEND(bugprone-macro-parentheses)
#if defined(HALFULP_HAS_SCALAR_CODE)
HALFULP_COMPILED_ONCE(HALFULP_COMPILE_SHARED(double))
#endif
#if defined(HALFULP_HAS_VECTOR_CODE)
HALFULP_COMPILED_ONCE(HALFULP_COMPILE_SHARED(ArrayLanes))
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
