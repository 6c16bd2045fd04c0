// a^b = e^(b log a). The error of the logarithm is multiplied by b, so the logarithm keeps r^2 / 2 as a pair.
#pragma once

#include "binary64/functions/exponential.hpp"
#include "binary64/functions/logarithm.hpp"
#include "kernels/power.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

inline constexpr Datum kLongLogTail = series("log1p(x)", kLogReach, 3, 1, 6);

// Below the first, |b log a| < 2^-56. From the second on, a^b is 1 or beyond every double.
inline constexpr double kLeastExponent = 0x1p-66;
inline constexpr double kMostExponent = 0x1p64;

template <class V>
HALFULP_INLINE Estimate<V> power_of_positive(V a, V b) {
  const Reciprocated<V> reduced = reciprocated<NaturalLog::kTable>(a);
  const V r = reduced.r;
  const V square = r * r;
  const V cube = square * r;
  const Pair<V> most = ordered_sum(tabled_part<NaturalLog>(reduced), product_sum(r * -0.5, r, r));
  const Pair<V> log = ordered_sum(most.hi, mul_add(cube, tail_of<kLongLogTail>(r, square), most.lo));
  const Pair<V> exponent = product(b, log);
  Estimate<V> result = exponential(exponent);
  result.size = mul_add(magnitude(exponent.hi), 0x1p-13, mul_add(magnitude(b * cube), 0x1.8p16, 1.0));
  return result;
}

struct PowerOfPositive {
  static constexpr bool kRejects = true;

  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V a, V b) {
    return is_outside(a, 0x1p-1022, kInfinity) | is_outside(magnitude(b), kLeastExponent, kMostExponent);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V a, V b) {
    return power_of_positive(a, b);
  }
};

// It rejects a negative a unless b is whole.
struct PowerOfAnySign {
  static constexpr bool kRejects = true;

  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V a, V b) {
    return is_outside(magnitude(a), 0x1p-1022, kInfinity) | is_outside(magnitude(b), kLeastExponent, 0x1p37);
  }
  template <class V>
  static HALFULP_INLINE Estimate<V> estimate(V a, V b) {
    const Steps<V> whole = nearest_steps(b, splat<V>(1.0));
    Estimate<V> result = power_of_positive(magnitude(a), b);
    result.value = negate_where(is_negative(a) & is_odd(whole), result.value);
    result.rejected = result.rejected | (is_negative(a) & is_different(whole.count, b));
    return result;
  }
};

// a^0 = 1 for a number a, and (+0)^b = +0 for b > 0.
struct PowerWithZero {
  template <class V>
  static HALFULP_INLINE Flags<V> excludes(V a, V b) {
    const V zero = splat<V>(0.0);
    return (is_different(magnitude(b), zero) | is_outside(magnitude(a), 0, kInfinity)) &
           (is_different(a, zero) | is_outside(b, 0, kInfinity));
  }
  template <class V>
  static HALFULP_INLINE V value(V /*a*/, V b) {
    return choose_where(is_different(magnitude(b), splat<V>(0.0)), splat<V>(0.0), splat<V>(1.0));
  }
};

struct pow_function : Function<detail::pow_function, PowerOfPositive, PowerOfAnySign, PowerWithZero> {
  static constexpr bool kSeesNan = true;

  static Special special(double a, double b) {
    if (is_nan(a) || is_nan(b)) {
      const bool is_one = !is_signalling(a) && !is_signalling(b) && (a == 1 || b == 0);
      return is_one ? 1 : precise::first_nan(a, b);
    }
    if (b == 0) return 1;
    const double size = magnitude(a);
    const bool grows = (size > 1) == (b > 0);
    if (magnitude(b) == kInfinity) return size == 1 ? 1 : (grows ? kInfinity : 0);
    const double sign = sign_of_power(a, b);
    if (size == 0 || size == kInfinity)
      return grows ? (size == 0 ? precise::pole(sign) : sign * size) : with_sign(0.0, sign);
    if (a < 0 && wholeness_of(b) == Wholeness::kFraction) return precise::domain_error();
    if (size == 1) return sign;
    if (magnitude(b) < kLeastExponent) return beside_one(1, grows);
    // |log2 a| is at least |a - 1| / max(a, 1), and at least |exponent| - 1.
    const double least_log = size > 0.25 && size < 4 ? magnitude(size - 1) / 4 : magnitude(exponent_of(size)) - 1;
    if (magnitude(b) > 1100 / least_log) return grows ? overflowed(sign) : underflowed(sign);
    return {};
  }

  template <int N>
  static Ball<N> precisely(double a, double b) {
    const Ball<N> size = Function::precisely<N>(magnitude(a), b);
    return sign_of_power(a, b) < 0 ? -size : size;
  }

 private:
  static double sign_of_power(double a, double b) { return wholeness_of(b) == Wholeness::kOdd ? with_sign(1.0, a) : 1; }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
