// The power series that the precise functions are built on.
#pragma once

#include "arithmetic/precise/ball.hpp"

namespace halfulp::detail::precise {

enum class Terms {
  kInverseFactorials,  // c(n) = 1 / n!
  kInverses,           // c(n) = 1 / (n + 1)
};

// c(first) + c(first + step) z + c(first + 2 step) z^2 + ..., for |z| < 1/8. It is as narrow as the limbs allow if
// |z| < 2^(-6 step).
template <int N>
HALFULP_ANYWHERE Ball<N> series(const Ball<N>& z, Terms terms, int first, int step);

// 1/n, for n >= 1.
template <int N>
HALFULP_ANYWHERE Ball<N> inverse(int n);

}  // namespace halfulp::detail::precise
