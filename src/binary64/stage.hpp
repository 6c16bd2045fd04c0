// What a binary64 function is made of. It lists stages, each written once for all lane types, which are tried in turn:
//
//   excludes(x...)   the lanes that the stage does not take
//   estimate(x...)   an Estimate, whose bound the generator derives; or else
//   value(x...)      the rounded result, where one operation gives it
//   rest(x...)       with `value`, unless that is exact: a number with the sign of what rounding to nearest takes off
//   clamped(x)       optional: an argument that the estimate takes, and whose result rounds as that of x
//   zero_at(x)       optional: the result where the estimate is exactly 0, for the sake of its sign
//
// What no stage settles goes, one lane at a time, to the function's special(x...), and then to precisely<N>(x...).
#pragma once

#include "binary64/reduction.hpp"
#include "precise/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

using precise::Ball;

// The result is within bound |size| of value, and is then scaled by adding `octaves` to its bits.
template <class V>
struct Estimate {
  Pair<V> value;
  V size;
  Bits<V> octaves = Bits<V>{};
  Flags<V> rejected = Flags<V>{};  // lanes that turned out to be beyond the stage, which then sets kRejects
};
template <class V>
HALFULP_INLINE Estimate<V> relative(Pair<V> value) {
  return {value, value.hi};
}

template <class S>
concept Estimates = requires(double x) {
  S::estimate(x);
}
|| requires(double x) { S::estimate(x, x); };
template <class S>
concept Rejects = S::kRejects;

template <class... Stage>
struct Stages {};

// A result that needs no approximation, if there is one.
struct Special {
  double value = 0;
  bool found = false;
  // 1 if the exact result is further from 0 than the nearest double, and -1 if it is nearer.
  int8_t outwards = 0;

  Special() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): special() returns plain numbers.
  HALFULP_INLINE Special(double result, int8_t outwards = 0) : value(result), found(true), outwards(outwards) {}
};
// These have the sign of `sign`. See precise/binary64.hpp.
HALFULP_INLINE Special overflowed(double sign) { return {precise::overflowed(sign), -1}; }
HALFULP_INLINE Special underflowed(double sign) { return {precise::underflowed(sign), 1}; }
HALFULP_INLINE Special beside_one(double sign, bool outside) {
  return {precise::beside_one(sign, outside), static_cast<int8_t>(outside ? 1 : -1)};
}

HALFULP_INLINE bool is_signalling(double x) { return is_nan(x) && all_clear(as_bits(x), uint64_t{1} << 51); }

// For a finite x.
enum class Wholeness { kFraction, kOdd, kEven };
HALFULP_INLINE Wholeness wholeness_of(double x) {
  if (magnitude(x) >= 0x1p53) return Wholeness::kEven;
  const auto whole = static_cast<int64_t>(x);
  if (static_cast<double>(whole) != x) return Wholeness::kFraction;
  return whole % 2 != 0 ? Wholeness::kOdd : Wholeness::kEven;
}

// Narrow is the function of the 32-bit formats, whose formula in balls holds at any width.
template <class Narrow, class... Stage>
struct Function {
  using Path = Stages<Stage...>;
  // Unless this is set, special() sees no NaN.
  static constexpr bool kSeesNan = false;
  // For finite arguments of a larger size, the sign alone decides the result.
  static constexpr double kConstantBeyond = kInfinity;

  template <int N, class... Doubles>
  static Ball<N> precisely(Doubles... x) {
    return Narrow::precisely(precise::exactly<N>(x)...);
  }
};

// Below this, a cube would come near to underflow.
inline constexpr double kLeastEstimated = 0x1p-300;

// f(x) = x + a term of a higher power, which for |x| < 2^Power is below a quarter of the last place of x.
enum class Lean { kOutwards, kInwards, kUpwards, kDownwards };
template <int Power, Lean L>
struct NearIdentity {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0, precise::power_of_two(Power));
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    // Some CPUs flush a result that only its rounding makes normal.
    const Flags<V> subnormal = is_below(magnitude(x), splat<V>(0x1p-1022));
    if constexpr (!kFuses) {
      // Alone, the nudge of a subnormal would round to 0, so it only raises underflow.
      opaque(choose_where(subnormal, x, splat<V>(0.0)) * kNudge);
      return with_sign_of(mul_add(signed_for_nudge(x * 0x1p200), kNudge, x * 0x1p200) * 0x1p-200, x);
    }
    const V lifted = x * choose_where(subnormal, splat<V>(1.0), splat<V>(0x1p100));
    const V moved = mul_add(signed_for_nudge(lifted), kNudge, lifted);
    return with_sign_of(moved * choose_where(subnormal, splat<V>(1.0), splat<V>(0x1p-100)), x);
  }
  static HALFULP_INLINE double rest(double x) { return signed_for_nudge(x) * with_sign(1.0, kNudge); }

 private:
  static constexpr double kNudge = L == Lean::kOutwards || L == Lean::kUpwards ? 0x1p-60 : -0x1p-60;

  template <class V>
  static HALFULP_INLINE V signed_for_nudge(V x) {
    return L == Lean::kOutwards || L == Lean::kInwards ? x : magnitude(x);
  }
};

// Adding this to a constant happens at run time.
template <class V>
HALFULP_INLINE V nudge_unless_zero(V x, V nudge) {
  return opaque(choose_where(is_different(magnitude(x), splat<V>(0.0)), nudge, splat<V>(0.0)));
}

// f(x) = 1 + Slope x^Degree + ..., times a positive factor, which for |x| < 2^Power stays within 2^-54 of 1.
template <int Power, int Slope, int Degree>
struct NearOne {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_outside(magnitude(x), 0, precise::power_of_two(Power));
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    return rest(x) + 1.0;
  }
  template <class V>
  static HALFULP_INLINE V rest(V x) {
    const V nudge = splat<V>(Slope * 0x1p-60);
    return nudge_unless_zero(x, Degree == 1 ? negate_where(is_negative(x), nudge) : nudge);
  }
};

// For a stage that takes two finite numbers, of which one or both are 0.
struct OnAxis {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V a, V b) {
    const V zero = splat<V>(0.0);
    return is_outside(magnitude(a), 0, kInfinity) | is_outside(magnitude(b), 0, kInfinity) |
           (is_different(magnitude(a), zero) & is_different(magnitude(b), zero));
  }
};

// f(0) = 0, with the same sign.
struct KeepsZero {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V x) {
    return is_different(magnitude(x), splat<V>(0.0));
  }
  template <class V>
  static HALFULP_INLINE V value(V x) {
    return x;
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
