// The gammas of wide balls. Stirling's series would need thousands of Bernoulli numbers.
#include "functions/gamma/balls.hpp"

namespace halfulp::detail::precise {
namespace {

// From 2^kLarge on the series is too long, and 512 bits have to do.
constexpr int kLarge = 13;

// Euler's integral up to m is m^x e^-m (1/x + m / (x (x + 1)) + ...). For m >= 2 x, its rest is at most 2 m^(x-1) e^-m.
// With m = 2 x + c, that is about e^(-c/2) of the whole.
template <int N>
Ball<N> gamma_by_series(const Ball<N>& x) {
  const Ball<kMostLimbs> rough = tgamma(resized<kMostLimbs>(x));
  if (rough.unknown || rough.radius == 0 || x.exponent > kLarge) return resized<N>(rough);
  const int end = 2 * static_cast<int>(nearest_integer(x)) + 90 * N;
  const Ball<N> m = Ball<N>::of(end);
  const Ball<N> sum = hypergeometric_sum<N>([&](int k) { return Ratio<N>{m, x + k}; }, 2 * end) / x;
  return widened(sum, Ball<N>::of(1)) * exp(x * log(m) - m);
}

}  // namespace

#define HALFULP_DEFINE_WIDE(N)                                                                         \
  template <>                                                                                          \
  Ball<N> tgamma(const Ball<N>& x) {                                                                   \
    return gamma_by_series(x);                                                                         \
  }                                                                                                    \
  template <>                                                                                          \
  Ball<N> lgamma(const Ball<N>& x) {                                                                   \
    return x.exponent > kLarge ? resized<N>(lgamma(resized<kMostLimbs>(x))) : log(gamma_by_series(x)); \
  }
HALFULP_EACH_WIDE_WIDTH(HALFULP_DEFINE_WIDE)
#undef HALFULP_DEFINE_WIDE

}  // namespace halfulp::detail::precise
