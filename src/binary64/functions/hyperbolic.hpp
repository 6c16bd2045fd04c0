// sinh and cosh, by their addition theorems at a = k log(2) / 256, where 2 sinh a and 2 cosh a are e^a -+ e^-a.
#pragma once

#include "binary64/functions/exponential.hpp"
#include "kernels/hyperbolic.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr Datum kSinhTail = series("sinh(x)", kExpReach, 3, 2, 2);
inline constexpr Datum kCoshTail = series("cosh(x)", kExpReach, 2, 2, 3);
// From here on, e^-|x| is below 2^-700.
inline constexpr double kOneSided = 256;

template <bool Sine>
struct Hyperbolic {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0x1p-27, kOneSided);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    const V half = Sine ? with_sign(0.5, x) : splat<V>(0.5);
    const auto half_power = [&](Steps<V> steps) HALFULP_INLINE_LAMBDA {
      return scaled(read<kPowersOfTwo>(rows_in_period<kOctaveBits>(steps)), power_of_two<kOctaveBits>(steps, half));
    };
    Stepped<V> reduced = stepped<BaseE>(magnitude(x));
    const Pair<V> rising = half_power(reduced.steps);
    const Pair<V> falling = half_power(negated(reduced.steps));
    const Pair<V> sinh = ordered_sum(rising, negated(falling));
    const Pair<V> cosh = ordered_sum(rising, falling);
    const Turn<V> turn = turn_by<kSinhTail, kCoshTail>(reduced.r);
    return relative(Sine ? turned(sinh, cosh, turn) : turned(cosh, sinh, turn));
  }
};

template <bool Sine>
struct HalfExponential {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), kOneSided, 710);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V x) {
    Estimate<V> result = exponential(stepped<BaseE>(magnitude(x)));
    result.value.lo = neglecting(result.value.lo, [] { return splat<V>(0x1p-700); });
    result.value = scaled(result.value, Sine ? with_sign(0.5, x) : splat<V>(0.5));
    return result;
  }
};

template <bool Sine, class Narrow, class Tiny>
struct HyperbolicFunction : Function<Narrow, Hyperbolic<Sine>, Tiny, HalfExponential<Sine>> {
  static Special special(double x) {
    if (magnitude(x) == kInfinity) return Sine ? x : kInfinity;
    return magnitude(x) > 711 ? overflowed(Sine ? x : 1) : Special();
  }
};
using sinh_function = HyperbolicFunction<true, detail::sinh_function, NearIdentity<-27, Lean::kOutwards>>;
using cosh_function = HyperbolicFunction<false, detail::cosh_function, NearOne<-27, 1, 2>>;

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
