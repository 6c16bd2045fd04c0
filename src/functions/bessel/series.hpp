// What the balls and the enclosures both do for the Bessel functions. Y is the type of either, and x is positive.
#pragma once

#include "arithmetic/precise/wide_tables.hpp"
#include "functions/composed.hpp"

namespace halfulp::detail {

enum class BesselKind { kFirst, kSecond };

// With t(k) = (x/2)^n (-x^2/4)^k / (k! (k + n)!), and the harmonic numbers H:
//   J = t(0) + t(1) + ...
//   Y = (2 (log(x/2) + gamma) J - (H(0) + H(n)) t(0) - (H(1) + H(n + 1)) t(1) - ... - 2 n / x) / pi, for n = 0 or 1.
// Once k (k + n) > x^2, each term of either is less than half the last, so the tail is less than that. The terms
// cancel, by up to 1.44 x bits. `size` is at least x, and the sum stops after `bits` more than its first term has.
template <BesselKind K, class Y>
HALFULP_INLINE Y bessel_by_series(int n, const Y& x, double size, int bits) {
  const Y half = scale(x, -1);
  const Y z = -(half * half);
  Y term = Y::of(1);
  for (int k = 1; k <= n; ++k) term = term * half * inverse_like(x, k);
  Y sum = term;
  Y harmonic = Y::of(n);
  Y weighted = harmonic * term;
  const double square = size < 0x1p-100 ? 0x1p-200 : size * size;
  // Of the latest term over the first, with its binades apart.
  double ratio = 1;
  for (int k = 1, binades = 0; k == 1 || (k - 1.0) * (k - 1 + n) <= square || binades > -bits; ++k) {
    term = term * (z * inverse_like(x, k * (k + n)));
    sum = sum + term;
    if constexpr (K == BesselKind::kSecond) {
      harmonic = harmonic + (inverse_like(x, k) + inverse_like(x, k + n));
      weighted = weighted + harmonic * term;
    }
    ratio *= square / (4.0 * k * (k + n));
    binades += precise::bits_in(ratio);
    ratio *= precise::two_to(-precise::bits_in(ratio));
  }
  sum = widened(sum, term);
  if constexpr (K == BesselKind::kFirst) {
    return sum;
  } else {
    const Y logarithmic = scale((log(half) + constant_like(x, precise::kWideEuler)) * sum, 1);
    const Y regular = logarithmic - widened(weighted, harmonic * term);
    return over_pi(n == 0 ? regular : regular - Y::of(1) / half);
  }
}

// Hankel's form, for n = 0 or 1. With a = x - pi/4 - n pi/2, it is sqrt(2 / (pi x)) times
//   P cos a - Q sin a for J, and P sin a + Q cos a for Y.
template <BesselKind K, class Y>
HALFULP_INLINE Y bessel_by_hankel(int n, const Y& inverse_x, const Y& p, const Y& q, const Y& sine, const Y& cosine) {
  // The cosine and the sine of a, times sqrt 2.
  const Y even = n == 0 ? sine + cosine : sine - cosine;
  const Y odd = n == 0 ? sine - cosine : -(sine + cosine);
  return (K == BesselKind::kFirst ? p * even - q * odd : p * odd + q * even) * sqrt(over_pi(inverse_x));
}
// P = t(0) - t(2) + ... and Q = t(1) - t(3) + ..., where t(0) = 1 and this is x t(k) / t(k - 1) times 8 k. From the
// second term on, each is off by less than the first term that is left out.
constexpr double hankel_factor(int n, int k) { return 4.0 * n * n - (2.0 * k - 1) * (2 * k - 1); }

// The terms fall until k = 2 x, and have gained 2.88 x bits by then.
template <BesselKind K, class Y>
HALFULP_INLINE Y bessel_by_hankels_series(int n, const Y& x, int last, auto is_negligible, const Y& sine,
                                          const Y& cosine) {
  const Y inverse_x = Y::of(1) / x;
  Y term = Y::of(1);
  Y sums[2] = {term, Y::of(0)};
  for (int k = 1;; ++k) {
    term = term * (scale(inverse_x * inverse_like(x, k), -3) * hankel_factor(n, k));
    if (k > 3 && (k >= last || is_negligible(term))) break;
    sums[k % 2] = sums[k % 2] + (k % 4 < 2 ? term : -term);
  }
  return bessel_by_hankel<K>(n, inverse_x, widened(sums[0], term), widened(sums[1], term), sine, cosine);
}

// C(k + 1) = (2 k / x) C(k) - C(k - 1), from the orders 0 and 1 up to n >= 1. Y has no trouble with that, and nor has J
// while k < x. The radius grows by up to 0.7 bits a step there.
template <class Y>
HALFULP_INLINE Y bessel_by_recurrence(int n, const Y& x, Y before, Y latest) {
  const Y step = Y::of(2) / x;
  for (int k = 1; k < n; ++k) {
    const Y next = step * static_cast<double>(k) * latest - before;
    before = latest;
    latest = next;
  }
  return latest;
}

}  // namespace halfulp::detail
