// Trigonometric functions and their inverse, of balls. In half turns, a result that is a binary fraction is exact.
#pragma once

#include "arithmetic/precise/ball.hpp"

namespace halfulp::detail {

enum class Angle { kRadians, kHalfTurns };

namespace precise {

template <int N>
struct SineAndCosine {
  Ball<N> sine;
  Ball<N> cosine;
};

template <int N>
HALFULP_ANYWHERE Ball<N> pi();
// x is below 1, or else exact. In radians it then has at most 128 bits, and is below 2^kLargestAngle.
inline constexpr int kLargestAngle = 16384;
template <int N>
HALFULP_ANYWHERE SineAndCosine<N> sincos(const Ball<N>& x, Angle unit);
// The angle of the point (x, y), which is not the origin.
template <int N>
HALFULP_ANYWHERE Ball<N> atan2(const Ball<N>& y, const Ball<N>& x, Angle unit);

}  // namespace precise
}  // namespace halfulp::detail
