// The Bessel functions of the first and the second kind, of whole orders. Their special values are those of POSIX.
#pragma once

#include "functions/bessel/enclosures.hpp"
#include "functions/bessel/reals.hpp"

namespace halfulp::detail {

// The widest ball has bits to spare at this order.
inline constexpr int kHighestOrder = 1000;

template <BesselKind K>
HALFULP_ANYWHERE Number special_bessel(int order, const Number& x) {
  if (is_nan(x)) return x;
  const bool is_odd = order % 2 != 0;
  if (K == BesselKind::kFirst) {
    const bool negative = is_odd && (order < 0) != x.negative;
    return x.kind == Number::kFinite ? Number() : (order == 0 && is_zero(x) ? Number::of(1) : zero(negative));
  }
  if (is_zero(x)) return Number::pole(!(is_odd && order < 0));
  if (x.negative) return Number::domain_error();
  return is_infinite(x) ? zero(order == -1) : Number();
}

template <BesselKind K, int Order>
struct Bessel : Composed<1> {
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    // J1 = x/2 (1 - x^2/8 + ...)
    if (K == BesselKind::kFirst && Order == 1 && x.kind == Number::kFinite && has_negligible_square(resolution, x))
      return Number{x.kind, x.negative, false, x.exponent - 1, x.high, x.low}.beside(false);
    return special_bessel<K>(Order, x);
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& x) {
    return bessel<K>(Order, x);
  }
  template <class X>
  static HALFULP_INLINE Computed<X> fast_formula(const X& x) {
    const Computed<X> size = bessel_of_enclosure<Bessel, K, Order>(K == BesselKind::kFirst ? size_of(x) : x);
    return K == BesselKind::kFirst && Order == 1 ? negated_if(is_negative(x), size) : size;
  }
};

template <BesselKind K>
struct BesselOfOrder : Composed<2> {
  static constexpr bool kSuitsVectors = false;
  // At the highest order, the series of J loses up to 1440 bits. Y loses less than 800.
  static constexpr int kLimbsOnGpu = K == BesselKind::kFirst ? precise::kWidestLimbs : 24;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& order, const Number& x) {
    if (order.rough_size() > kHighestOrder) return some_nan(true);
    const int n = static_cast<int>(order.rough());
    return n == 1 ? Bessel<K, 1>::special(resolution, x) : special_bessel<K>(n, x);
  }
  template <class X>
  static HALFULP_ANYWHERE X formula(const X& order, const X& x) {
    return bessel<K>(static_cast<int>(nearest_integer(as_ball(order))), x);
  }
  template <class X>
  static HALFULP_INLINE Computed<X> fast_formula(const X& order, const X& x) {
    if (!is_moderate(estimate(order), estimate(x))) return Computed<X>::unknown();
    const int n = static_cast<int>(estimate(size_of(order)));
    const Computed<X> size = of_positive(n, K == BesselKind::kFirst ? size_of(x) : x);
    return n % 2 != 0 ? negated_if(is_negative(order) != is_negative(x), size) : size;
  }

 private:
  // Below x = n, the sizes of J and of 1 / Y go as (x / n)^n.
  static HALFULP_INLINE bool is_moderate(double order, double x) {
    const double n = builtin::fabs(order);
    if (!builtin::isless(n, kHighestOrder + 1) || !builtin::isless(0, builtin::fabs(x))) return false;
    return builtin::fabs(x) >= n || n * (precise::bits_in(n) - precise::bits_in(builtin::fabs(x)) + 2) <= 400;
  }

  template <class X>
  static HALFULP_INLINE Computed<X> of_positive(int n, const X& x) {
    // The series loses no more than a third of a double-double up to here.
    if (K == BesselKind::kFirst && n > 1 && estimate(x) < n + 2) {
      if (estimate(x) > 24) return Computed<X>::unknown();
      return bessel_by_series<K, Computed<X>>(n, x, estimate(x), 76 + 2 * static_cast<int>(estimate(x)));
    }
    const Computed<X> first = bessel_of_enclosure<Bessel<K, 0>, K, 0>(x);
    return n == 0 ? first : bessel_by_recurrence<Computed<X>>(n, x, first, bessel_of_enclosure<Bessel<K, 1>, K, 1>(x));
  }
};

using j0_function = Bessel<BesselKind::kFirst, 0>;
using j1_function = Bessel<BesselKind::kFirst, 1>;
using jn_function = BesselOfOrder<BesselKind::kFirst>;
using y0_function = Bessel<BesselKind::kSecond, 0>;
using y1_function = Bessel<BesselKind::kSecond, 1>;
using yn_function = BesselOfOrder<BesselKind::kSecond>;

}  // namespace halfulp::detail
