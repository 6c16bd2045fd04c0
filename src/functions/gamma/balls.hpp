// The gamma function and the logarithm of its magnitude.
#pragma once

#include "arithmetic/precise/wide.hpp"

namespace halfulp::detail::precise {

// x is positive and narrow, or else, for up to 8 limbs, a double that is no pole. Factorials that fit are exact, and so
// are lgamma(1) = lgamma(2) = 0.
template <int N, int Depth = 1>
HALFULP_ANYWHERE Ball<N> tgamma(const Ball<N>& x);
template <int N>
HALFULP_ANYWHERE Ball<N> lgamma(const Ball<N>& x);

#define HALFULP_DECLARE_WIDE(N)                    \
  template <>                                      \
  HALFULP_ANYWHERE Ball<N> tgamma(const Ball<N>&); \
  template <>                                      \
  HALFULP_ANYWHERE Ball<N> lgamma(const Ball<N>&);
HALFULP_EACH_WIDE_WIDTH(HALFULP_DECLARE_WIDE)
#undef HALFULP_DECLARE_WIDE

}  // namespace halfulp::detail::precise
