// Between balls and doubles. Whatever returns a double rounds it in the caller's mode, and raises its flags.
#pragma once

#include "precise/ball.hpp"
#include "simd/compiler.hpp"

namespace halfulp::detail::precise {

HALFULP_INLINE constexpr double power_of_two(int power) {
  return same_bits<double>(static_cast<uint64_t>(1023 + power) << 52);
}

// Any finite double.
template <int N>
Ball<N> exactly(double x);
// Whether x is exact, or holds no number of 54 significant bits. Every rounding boundary is such a number.
template <int N>
bool decides_double(const Ball<N>& x);
// The midpoint. Zero is +0.
template <int N>
double rounded(const Ball<N>& x);

// x, moved up or down by 2^-115 of itself. It stands for a result that is nearer than that to x, on that side. For an x
// that is a boundary, or else 2^-110 of itself away from any, as a quotient of two doubles is.
template <int N>
Ball<N> nudged(const Ball<N>& x, bool up);
// The number of 54 bits nearest to the midpoint, as an exact ball: the only result that x can be exactly.
template <int N>
Ball<N> nearest_boundary(const Ball<N>& x);

// The default NaN, with invalid.
double domain_error();
// The first NaN, made quiet. If any is signalling, with invalid.
double first_nan(double a, double b = 0);
// Results with the sign of `sign`: an exact infinity, one beyond every double, one far below every double, and one a
// little above or below 1.
double pole(double sign);
double overflowed(double sign);
double underflowed(double sign);
double beside_one(double sign, bool outside);

}  // namespace halfulp::detail::precise
