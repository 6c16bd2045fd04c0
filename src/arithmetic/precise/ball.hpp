// Real numbers as a midpoint on N limbs and a radius. The true value is always within the ball, so a ball that holds
// no rounding boundary has decided its result. Midpoints are integer arithmetic, and no operation raises a flag but
// inexact. The operations are compiled once, for N = 2, 4 and 8, and every instruction set calls that copy. Expressions
// also use wider ones (wide.hpp).
#pragma once

#include <type_traits>

#include "arithmetic/precise/magnitude.hpp"
#include "formats/number.hpp"

namespace halfulp::detail::precise {

inline constexpr int kMostLimbs = 8;
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a macro.
#define HALFULP_EACH_WIDTH(X) X(2) X(4) X(8)

template <int N>
inline constexpr bool kIsWide = N > kMostLimbs;
template <int N>
using Radius = std::conditional_t<kIsWide<N>, Magnitude, double>;

// The midpoint is (-1)^negative limbs 2^(exponent - 64 N), with the lowest limb first. Its top bit is set unless it
// is zero. The radius counts units of the last limb, and is 0 if and only if the value is known to be exact.
template <int N>
struct Ball {
  uint64_t limbs[N];
  Radius<N> radius;
  int exponent;
  bool negative;
  bool unknown;  // an operand was too wide, or outside a domain

#if defined(HALFULP_ON_GPU)
  // nvcc would copy a plain struct through registers, and take minutes to allot them.
  HALFULP_ANYWHERE Ball() : radius(0), exponent(0), negative(false), unknown(false) {
    for (int i = 0; i < N; ++i) limbs[i] = 0;
  }
  HALFULP_ANYWHERE Ball(const uint64_t (&digits)[N], Radius<N> radius, int exponent, bool negative, bool unknown)
      : radius(radius), exponent(exponent), negative(negative), unknown(unknown) {
    for (int i = 0; i < N; ++i) limbs[i] = digits[i];
  }
  HALFULP_INLINE Ball(const Ball& x) : Ball(x.limbs, x.radius, x.exponent, x.negative, x.unknown) {}
  HALFULP_ANYWHERE Ball& operator=(const Ball& x) {
    for (int i = 0; i < N; ++i) limbs[i] = x.limbs[i];
    radius = x.radius, exponent = x.exponent, negative = x.negative, unknown = x.unknown;
    return *this;
  }
#endif

  // x is finite, and zero or normal.
  static HALFULP_ANYWHERE Ball of(double x);
  // x is finite or zero.
  static HALFULP_ANYWHERE Ball of(const Number& x);
};

template <int N>
HALFULP_ANYWHERE Ball<N> operator-(const Ball<N>& x);
template <int N>
HALFULP_ANYWHERE Ball<N> operator+(const Ball<N>& a, const Ball<N>& b);
template <int N>
HALFULP_ANYWHERE Ball<N> operator-(const Ball<N>& a, const Ball<N>& b);
template <int N>
HALFULP_ANYWHERE Ball<N> operator*(const Ball<N>& a, const Ball<N>& b);
// Exact if the operands are, and the quotient fits in the limbs.
template <int N>
HALFULP_ANYWHERE Ball<N> operator/(const Ball<N>& a, const Ball<N>& b);
template <int N>
HALFULP_ANYWHERE Ball<N> operator+(const Ball<N>& a, double b);
template <int N>
HALFULP_ANYWHERE Ball<N> operator*(const Ball<N>& a, double b);

// Exact if x is an exact square.
template <int N>
HALFULP_ANYWHERE Ball<N> sqrt(const Ball<N>& x);
// x 2^power
template <int N>
HALFULP_ANYWHERE Ball<N> scale(const Ball<N>& x, int power);
// Exact while the result fits in the limbs.
template <int N>
HALFULP_ANYWHERE Ball<N> integer_power(const Ball<N>& x, unsigned n);
// x, with its radius grown by every magnitude in `error`.
template <int N>
HALFULP_ANYWHERE Ball<N> widened(const Ball<N>& x, const Ball<N>& error);

// x^n for n >= 1, where no function may call itself.
template <class X>
HALFULP_INLINE X power_by_loop(const X& x, uint64_t n) {
  X power = x;
  for (int bit = 62 - builtin::leading_zeros(n); bit >= 0; --bit) {
    power = power * power;
    if ((n >> bit & 1) != 0) power = power * x;
  }
  return power;
}

template <int N>
HALFULP_INLINE Ball<N> midpoint(Ball<N> x) {
  x.radius = 0;
  return x;
}
template <int N>
HALFULP_ANYWHERE bool is_zero(const Ball<N>& x);
// The midpoint to 52 bits, so that a double that it is very near comes out exactly. For exponents within 1000.
template <int N>
HALFULP_ANYWHERE double estimate(const Ball<N>& x);
// The integer nearest to the midpoint, which is below 2^62.
template <int N>
HALFULP_ANYWHERE int64_t nearest_integer(const Ball<N>& x);

// Whether x is exact, or holds no number of `boundary_bits` significant bits.
template <int N>
HALFULP_ANYWHERE bool is_decided(const Ball<N>& x, int boundary_bits);
// The midpoint, where a zero is +0. An unknown ball gives a domain error.
template <int N>
HALFULP_ANYWHERE Number midpoint_of(const Ball<N>& x);
// The midpoint, rounded to a little under half its bits, as an exact ball. If x stands for a number that short, this is
// that number.
template <int N>
HALFULP_ANYWHERE Ball<N> shortened(const Ball<N>& x);

}  // namespace halfulp::detail::precise
