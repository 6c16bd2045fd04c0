// Exponentials and logarithms of balls. A result is exact where its argument is and the value is a binary fraction.
#pragma once

#include "arithmetic/precise/ball.hpp"

namespace halfulp::detail {

enum class Base { kE, kTwo, kTen };

namespace precise {

// b^x and b^x - 1, for |x| < 2^24.
template <int N>
HALFULP_ANYWHERE Ball<N> exp(const Ball<N>& x, Base base = Base::kE);
template <int N>
HALFULP_ANYWHERE Ball<N> expm1(const Ball<N>& x, Base base = Base::kE);
// log_b(x) and log_b(1 + x)
template <int N>
HALFULP_ANYWHERE Ball<N> log(const Ball<N>& x, Base base = Base::kE);
template <int N>
HALFULP_ANYWHERE Ball<N> log1p(const Ball<N>& x, Base base = Base::kE);

}  // namespace precise
}  // namespace halfulp::detail
