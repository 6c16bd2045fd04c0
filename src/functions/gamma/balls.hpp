// The gamma function and the logarithm of its magnitude.
#pragma once

#include "arithmetic/precise/ball.hpp"

namespace halfulp::detail::precise {

// x is exact, is a double, and is no pole. Factorials that fit are exact, and so are lgamma(1) = lgamma(2) = 0.
template <int N>
Ball<N> tgamma(const Ball<N>& x);
template <int N>
Ball<N> lgamma(const Ball<N>& x);

}  // namespace halfulp::detail::precise
