#include "evaluate/composed/shared.hpp"
#include "evaluate/composed/slopes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {
namespace {

template <class V>
using Rough = RoughEnclosure<V>;

template <class V>
HALFULP_INLINE Rough<V> rough_of(const Enclosure<V>& x) {
  return {x.hi, x.radius + magnitude(x.lo)};
}
// Adding the parts loses u. Another u covers the product in a Proportional, and what expm1 gains below its clamp.
template <class V>
HALFULP_INLINE Rough<V> rough_of(const Estimate<V>& estimate, double bound) {
  const V value = estimate.value.hi + estimate.value.lo;
  const V radius = mul_add(magnitude(value), 0x1p-52, magnitude(estimate.size) * bound);
  return {add_to_bits(value, estimate.scaling), radius * add_to_bits(splat<V>(1.0), estimate.scaling)};
}

template <class First, class... Later>
HALFULP_ANYWHERE First first_of(Stages<First, Later...> stages);

// `finely` takes over if the first stage leaves a lane.
template <class F, class V, class... More>
HALFULP_INLINE Rough<V> by_first_stage(Enclosure<V> (*finely)(V, std::type_identity_t<More>...), V x, More... more) {
  if constexpr (HasStages<F>) {
    using Stage = decltype(first_of(typename Binary64Path<F>::List()));
    static_assert(!requires { Stage::estimate(x, more...).rejected; });
    if (usually(!is_set_anywhere(Stage::excludes(x, more...))))
      return rough_of(as_sum(estimate_of<Stage>(x, more...)), Evaluator<F>::kFirstBound);
  }
  return rough_of(finely(x, more...));
}

template <class Sine, class Cosine, class V>
HALFULP_INLINE SineAndCosineOf<Rough<V>> by_joint_stage(V x) {
  if constexpr (HasStages<Sine> && HasStages<Cosine>) {
    using Path = Binary64Path<Joint<Sine, Cosine>>;
    if (usually(!is_set_anywhere(Path::excludes(x)))) {
      const auto [sine, cosine] = Path::estimates(x);
      return {rough_of(sine, Evaluator<Sine>::kFirstBound), rough_of(cosine, Evaluator<Cosine>::kFirstBound)};
    }
  }
  const auto [sine, cosine] = Shared<V>::sincos(x);
  return {rough_of(sine), rough_of(cosine)};
}

// y is f at the midpoint, and f changes by `factor` times `step` to the first order. While the step is below 2^-10, the
// later orders of these functions add less than 2^-8 of that.
template <class V>
HALFULP_INLINE Rough<V> widened(Rough<V> y, V step, V factor) {
  return {y.value, mul_add(unknown_where(is_less(0x1p-10, step), step), factor * (1 + 0x1p-8), y.radius)};
}

template <class V>
HALFULP_INLINE Rough<V> exp_of(V x) {
  return by_first_stage<exp_function, V>(Shared<V>::exp, unknown_beyond(kExpLimit, x));
}

}  // namespace

template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::exp(V x) {
  return exp_of(x);
}
template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::exp(Y x) {
  const Y y = exp_of(x.value);
  return widened(y, x.radius, y.value);
}
template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::expm1(V x) {
  return by_first_stage<expm1_function, V>(Shared<V>::expm1, unknown_beyond(kExpm1Limit, x));
}

template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::log(V x) {
  return by_first_stage<log_function, V>(Shared<V>::log, x);
}
template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::log(Y x) {
  const V value = unknown_unless(is_less(0.0, x.value), x.value);
  return widened(by_first_stage<log_function, V>(Shared<V>::log, value), x.radius / value, splat<V>(1.0));
}
template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::log1p(V x) {
  return by_first_stage<log1p_function, V>(Shared<V>::log1p, x);
}
template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::log1p(Y x) {
  const V value = unknown_unless(is_less(-1.0, x.value), x.value);
  return widened(by_first_stage<log1p_function, V>(Shared<V>::log1p, value), x.radius / (value + 1.0), splat<V>(1.0));
}

template <class V>
HALFULP_ANYWHERE auto RoughShared<V>::sincos(V x) -> SineAndCosineOf<Y> {
  return by_joint_stage<sin_function, cos_function>(x);
}
// Neither slope is above 1.
template <class V>
HALFULP_ANYWHERE auto RoughShared<V>::sincos(Y x) -> SineAndCosineOf<Y> {
  const auto [sine, cosine] = sincos(x.value);
  return {{sine.value, sine.radius + x.radius}, {cosine.value, cosine.radius + x.radius}};
}

template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::atan2(V y, V x) {
  return by_first_stage<atan2_function, V, V>(Shared<V>::atan2, y, x);
}
// The angle changes by (x dy - y dx) / (x^2 + y^2).
template <class V>
HALFULP_ANYWHERE Rough<V> RoughShared<V>::atan2(Y y, Y x) {
  const V spread = mul_add(magnitude(x.value), y.radius, magnitude(y.value) * x.radius);
  const V step = spread * inverse_square_length(y.value, y.radius, x.value, x.radius);
  return widened(by_first_stage<atan2_function, V, V>(Shared<V>::atan2, y.value, x.value), step, splat<V>(1.0));
}

#if defined(HALFULP_HAS_SCALAR_CODE)
HALFULP_COMPILED_ONCE(template struct RoughShared<double>;)
#endif
#if defined(HALFULP_HAS_VECTOR_CODE)
HALFULP_COMPILED_ONCE(template struct RoughShared<ArrayLanes>;)
#endif

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
