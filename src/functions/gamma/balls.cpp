#include "functions/gamma/balls.hpp"

#include "arithmetic/precise/angles.hpp"
#include "arithmetic/precise/exponential.hpp"
#include "arithmetic/precise/tables.hpp"

namespace halfulp::detail::precise {
namespace {

// Stirling's log gamma(z) = (z - 1/2) log z - z + log(2 pi) / 2 + c(0) / z - c(1) / z^3 + ..., for z > 0. The error is
// less than the first term left out.
template <int N>
HALFULP_ANYWHERE Ball<N> stirling(const Ball<N>& z) {
  Ball<N> sum = (z + -0.5) * log(z) - z + ball_of<N>(kHalfLogTwoPi);
  Ball<N> power = Ball<N>::of(1) / z;
  const Ball<N> ratio = -(power * power);
  for (const Constant* c = kStirling;; ++c, power = power * ratio) {
    const Ball<N> term = power * ball_of<N>(*c);
    const bool is_last = c + 1 == kStirling + sizeof kStirling / sizeof *c;
    if (is_last || term.exponent < sum.exponent - 64 * N) return widened(sum, term);
    sum = sum + term;
  }
}

// gamma(x) = gamma(z) / divisor, where z is large enough for the series.
template <int N>
struct Raised {
  Ball<N> z;
  Ball<N> divisor;
};

template <int N>
HALFULP_ANYWHERE Raised<N> raised(const Ball<N>& positive) {
  constexpr int kLarge = 20 * N - 16;
  Raised<N> result = {positive, Ball<N>::of(1)};
  for (int64_t n = positive.exponent > 10 ? kLarge : nearest_integer(positive); n < kLarge; ++n) {
    result = {result.z + 1.0, result.divisor * result.z};
  }
  return result;
}

// The reflection gamma(x) gamma(1 - x) = pi / sin(pi x).
template <int N>
HALFULP_ANYWHERE Ball<N> reflection(const Ball<N>& x) {
  return ball_of<N>(kPi) / sincos(x, Angle::kHalfTurns).sine;
}

template <int N>
HALFULP_ANYWHERE bool is_small_integer(const Ball<N>& x) {
  return x.exponent <= 6 && is_zero(x + static_cast<double>(-nearest_integer(x)));
}

}  // namespace

template <int N, int Depth>
HALFULP_ANYWHERE Ball<N> tgamma(const Ball<N>& x) {
  if constexpr (Depth > 0) {
    if (x.negative) return reflection(x) / tgamma<N, kDeeper<Depth>>(-x + 1.0);
  }
  if (is_small_integer(x)) {
    Ball<N> factorial = Ball<N>::of(1);
    for (int64_t n = nearest_integer(x) - 1; n > 1; --n) factorial = factorial * static_cast<double>(n);
    return factorial;
  }
  const auto [z, divisor] = raised(x);
  return exp(stirling(z)) / divisor;
}

template <int N>
HALFULP_ANYWHERE Ball<N> lgamma(const Ball<N>& x) {
  if (!x.negative && is_small_integer(x)) return log(tgamma(x));
  const auto [z, divisor] = raised(x.negative ? -x + 1.0 : x);
  if (!x.negative) return stirling(z) - log(divisor);
  const Ball<N> factor = reflection(x) * divisor;
  return log(factor.negative ? -factor : factor) - stirling(z);
}

#define HALFULP_INSTANTIATE(N)             \
  template Ball<N> tgamma(const Ball<N>&); \
  template Ball<N> lgamma(const Ball<N>&);
HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE))
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
