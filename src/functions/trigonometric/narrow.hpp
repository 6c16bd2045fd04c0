// sin, cos and tan, of radians and of half turns. Each file generated/NAME_FORMAT.hpp starts with the degrees and
// errors that were found. Radians also take the three tables of half_turns.hpp.
#pragma once

#include "arithmetic/narrow/half_turns.hpp"
#include "functions/hyperbolic/narrow.hpp"
#include "functions/narrow.hpp"
#include "functions/trigonometric/definition.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Reduced range: |r| <= 2^-(Fraction + 1) half turns. Table: a period and a quarter of the function.
//
// 1. The angle is k + r half turns, where k is the nearest multiple of 2^-Fraction.
// 2. The table has the value at k and, a quarter of a period further on, the slope.
// 3. The addition theorem goes from k to k + r.
template <Angle A, bool Sine, int Fraction = 6>
struct SineTableKernel : AdditionTheorem {
  static constexpr int kPeriod = 2 << Fraction;
  static constexpr Recipe kRecipe =
      with_reduction<A>({.n = 1 << Fraction,
                         .shapes = {{.lowest_power = 1, .step = 2}, {.lowest_power = 2, .step = 2}},
                         .tables = {{"sines", kPeriod + kPeriod / 4, Sine ? "sinpi(x/n)" : "cospi(x/n)"}}});

  template <class V>
  static HALFULP_INLINE Reduced<V> reduce(V x, auto fit) {
    const auto angle = reduce_angle<A, Fraction, false>(x, fit);
    const double* sines = fit["sines"_table];
    return {angle.r, lookup<kPeriod>(sines, angle.count), lookup<kPeriod>(sines + kPeriod / 4, angle.count)};
  }

  template <class V>
  static HALFULP_INLINE V compensate(const Reduced<V>& at, V odd, V even) {
    return mul_add(at.slope * at.r, odd, mul_add(at.value * (at.r * at.r), even, at.value));
  }
};

// Reduced range: |r| <= 1/2 half turn. No table.
//
// 1. The angle is k + r half turns, where k is the nearest zero: an integer n for sin, and n + 1/2 for cos.
// 2. sin(pi (n + r)) = (-1)^n sin(pi r), and cos(pi (n + 1/2 + r)) = -(-1)^n sin(pi r).
// 3. sin(pi r) = r q(r^2).
template <Angle A, bool Sine>
struct SineKernel {
  static constexpr Recipe kRecipe =
      with_reduction<A>({.tuning = Tuning::kThroughput, .shapes = {{.lowest_power = 1, .step = 2}}});

  template <class V>
  static HALFULP_INLINE HalfTurns<V> reduce(V x, auto fit) {
    return reduce_angle<A, 0, !Sine>(x, fit);
  }

  template <class V>
  static HALFULP_INLINE V compensate(const HalfTurns<V>& angle, V q) {
    const V signed_r = negate_if_odd(angle.r, angle.count);
    return (Sine ? signed_r : -signed_r) * q;
  }
};

// The same bits without the test for huge arguments, for a caller that has made it.
template <bool Sine>
struct ModerateSineKernel : SineKernel<Angle::kRadians, Sine> {
  template <class V>
  static HALFULP_INLINE HalfTurns<V> reduce(V x, auto fit) {
    return reduce_moderate_angle<0, !Sine>(x, fit);
  }
};

// Reduced range: |r| <= 1/4 half turn. No table.
//
// 1. The angle is k + r half turns, where k is the nearest multiple of 1/2.
// 2. tan(pi r) = r odd(r^2) / (1 + r^2 even(r^2)), which is the result if k is an integer.
// 3. Otherwise the result is minus its reciprocal.
template <Angle A>
struct TangentKernel {
  static constexpr Recipe kRecipe =
      with_reduction<A>({.shapes = {{.lowest_power = 1, .step = 2}, {.lowest_power = 2, .step = 2}}});

  template <class V>
  static HALFULP_INLINE HalfTurns<V> reduce(V x, auto fit) {
    return reduce_angle<A, 1, false>(x, fit);
  }

  template <class V>
  static HALFULP_INLINE V compensate(const HalfTurns<V>& angle, V odd, V even) {
    const V sine = angle.r * odd;
    const V cosine = mul_add(angle.r * angle.r, even, 1.0);
    const V parity = negate_if_odd(splat<V>(1.0), angle.count);
    return where_less(parity, 0.0, -cosine, sine) / where_less(parity, 0.0, sine, cosine);
  }
};

template <Angle A, bool Sine>
struct NarrowPath<Sinusoid<A, Sine>> {
  using Kernels = KernelSet<SineTableKernel<A, Sine>, SineKernel<A, Sine>>;
  static constexpr Traits kTraits = {};

  // In half turns, every large argument is an even integer.
  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    const V near_zero = Sine ? keeping_zero(x, just_short_of(x)) : crossing(1.0, -magnitude(x));
    const V at_even = Sine ? with_sign(0.0, x) : splat<V>(1.0);
    return by_size(x, near_zero, select(is_infinite(x), domain_error(x), at_even));
  }

  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    if constexpr (A == Angle::kRadians) return nothing_known(x);
    const auto k = nearest_multiple<1>(x, 1.0);
    const Bits<V> quarters = Sine ? k.count : k.count + 1;
    const V zero = Sine ? with_sign(0.0, x) : splat<V>(0.0);
    return {is_equal(x, k.value), select(all_clear(quarters, 1), zero, negate_if_odd(splat<V>(1.0), quarters >> 1))};
  }
};

template <Angle A>
struct NarrowPath<Tangent<A>> {
  using Kernels = KernelSet<TangentKernel<A>>;
  static constexpr Traits kTraits = {.has_poles = A == Angle::kHalfTurns};

  template <class V>
  static HALFULP_INLINE V edge(V x, auto /*fit*/) {
    return by_size(x, keeping_zero(x, just_beyond(x)), select(is_infinite(x), domain_error(x), with_sign(0.0, x)));
  }

  // At n the zero has the sign of (-1)^n x, and at n + 1/2 the infinity that of (-1)^n.
  template <class V>
  static HALFULP_INLINE Known<V> known(V x) {
    if constexpr (A == Angle::kRadians) return nothing_known(x);
    const auto k = nearest_multiple<2>(x, 1.0);
    const V at_halves = select(all_clear(k.count, 2), with_sign(0.0, x), kInfinity);
    const V at_quarters = negate_if_odd(splat<V>(1.0), k.count >> 1);
    return {is_equal(x, k.value), select(all_clear(k.count, 1), negate_if_odd(at_halves, k.count >> 2), at_quarters)};
  }
};

template <>
struct NarrowPath<sincos_function> {
  using SharedKernels = KernelList<ModerateSineKernel<true>, ModerateSineKernel<false>>;
  static constexpr double kSharedBelow = kSecondGroup;
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
