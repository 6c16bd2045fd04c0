// erf and erfc of balls.
#pragma once

#include "arithmetic/precise/ball.hpp"

namespace halfulp::detail::precise {

// For |x| < 2^11.
template <int N>
HALFULP_ANYWHERE Ball<N> erf(const Ball<N>& x);
template <int N>
HALFULP_ANYWHERE Ball<N> erfc(const Ball<N>& x);

}  // namespace halfulp::detail::precise
