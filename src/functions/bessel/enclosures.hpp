// The fast path of the Bessel functions of the orders 0 and 1.
#pragma once

#include "functions/bessel/series.hpp"

namespace halfulp::detail {

// The tables of binary64.hpp serve the arguments from the first of these for Y, or from 0 for J, up to the last.
inline constexpr double kLeastTabulated = 0x1p-4;
inline constexpr double kLeastOfSecondTable = 8;
inline constexpr double kLeastAsymptotic = 32;

// The coefficients of P or of Q x, as a series in w = 1 / x^2.
struct HankelSeries {
  double coefficients[13];
};
constexpr HankelSeries hankel_series(int n, bool is_q) {
  HankelSeries series = {};
  double term = 1;
  for (int k = 0; k < 26; ++k) {
    if (k % 2 == (is_q ? 1 : 0)) series.coefficients[k / 2] = k % 4 < 2 ? term : -term;
    term = term * hankel_factor(n, k + 1) / (8.0 * (k + 1));
  }
  return series;
}

// The first coefficients are short binary fractions. The others go into a sum of doubles, whose terms fall by a factor
// of 7 or more. So it is off by less than 2^-49, and by the term that it leaves out.
template <int Order, bool IsQ, class Y>
HALFULP_INLINE Y hankel_sum(const Y& w) {
  constexpr HankelSeries kSeries = hankel_series(Order, IsQ);
  constexpr int kFirstRough = IsQ ? 1 : 2;
  const Y tail =
      w * rough_series<kFirstRough, 12>(kSeries.coefficients, w, 0x1p-49) + kSeries.coefficients[kFirstRough - 1];
  return IsQ ? tail : w * tail + 1.0;
}

// F is the function. A negative x gives nothing.
template <class F, BesselKind K, int Order, class X>
HALFULP_INLINE Computed<X> bessel_of_enclosure(const X& x) {
  using Y = Computed<X>;
  const auto asymptotic = [&]() HALFULP_INLINE_LAMBDA {
    const X far = pick(is_near(x, 0, kLeastAsymptotic), X::exactly(kLeastAsymptotic), x);
    const auto [sine, cosine] = sincos(far, Angle::kRadians);
    const Y inverse = Y::of(1) / far;
    const Y w = inverse * inverse;
    return bessel_by_hankel<K>(Order, inverse, hankel_sum<Order, false>(w), inverse * hankel_sum<Order, true>(w), sine,
                               cosine);
  };
  const auto tabulated = [&]() HALFULP_INLINE_LAMBDA {
    if constexpr (K == BesselKind::kFirst) {
      // The table's error is not relative. Near 0, J1 = x/2 (1 - x^2/8 + x^4/192 - ...).
      constexpr double kSeries[] = {1, -1.0 / 8, 1.0 / 192, -1.0 / 9216, 1.0 / 737280};
      if constexpr (Order == 1) {
        const auto by_series = HALFULP_LAZY(scale((x * x * rough_series<1, 4>(kSeries, x * x, 0x1p-50) + 1.0) * x, -1));
        return by_case(is_near(x, 0, 0x1p-7), by_series, HALFULP_LAZY(stage_of<F, 0>(x)));
      } else {
        return stage_of<F, 0>(x);
      }
    } else {
      const auto by_series = [&]() HALFULP_INLINE_LAMBDA {
        // The last terms of a tiny x would underflow.
        const auto suits = is_near(x, 0, kLeastTabulated) && !is_near(x, 0, 0x1p-40);
        return bessel_by_series<K, Y>(Order, pick(suits, x, Y::unknown()), kLeastTabulated, 72);
      };
      const auto by_first_table =
          HALFULP_LAZY(by_case(is_near(x, 0, kLeastTabulated), by_series, HALFULP_LAZY(stage_of<F, 0>(x))));
      return by_case(is_near(x, 0, kLeastOfSecondTable), by_first_table, HALFULP_LAZY(stage_of<F, 1>(x)));
    }
  };
  return by_case(is_near(x, 0, kLeastAsymptotic), tabulated, asymptotic);
}

}  // namespace halfulp::detail
