// The power series that the precise functions are built on.
#pragma once

#include "arithmetic/precise/ball.hpp"

namespace halfulp::detail::precise {

enum class Terms {
  kInverseFactorials,  // c(n) = 1 / n!
  kInverses,           // c(n) = 1 / (n + 1)
};

// c(first) + c(first + step) z + c(first + 2 step) z^2 + ..., where c(first) = 1. It is unknown unless z is small:
// |z| < 2^(-6 step) always does.
template <int N>
Ball<N> series(const Ball<N>& z, Terms terms, int first, int step);

// 1/n, for n >= 1.
template <int N>
Ball<N> inverse(int n);

}  // namespace halfulp::detail::precise
