// Balls of more than 512 bits, which only expressions and composed functions need. They have the arithmetic of the
// others, and the same functions by other methods, since the tables end at 512 bits.
#pragma once

#include "arithmetic/precise/angles.hpp"
#include "arithmetic/precise/exponential.hpp"
#include "arithmetic/precise/limbs.hpp"
#include "arithmetic/precise/series.hpp"

namespace halfulp::detail::precise {

// 1536 bits reach from 1 to the least double. 4608 leave 4096 after the rounding errors of any expression.
inline constexpr int kWidestLimbs = 72;
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a macro.
#define HALFULP_EACH_WIDE_WIDTH(X) X(24) X(72)

// As a Constant is, but never exact.
struct WideConstant {
  uint64_t limbs[kWidestLimbs];
  int exponent;
};

template <int N>
HALFULP_ANYWHERE Ball<N> ball_of(const WideConstant& constant) {
  Ball<N> ball = {{}, 1, constant.exponent, false, false};
  for (int i = 0; i < N; ++i) ball.limbs[N - 1 - i] = constant.limbs[i];
  return ball;
}

#define HALFULP_DECLARE_WIDE(N)                                    \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> inverse(int);                           \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> pi();                                   \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> exp(const Ball<N>&, Base);              \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> expm1(const Ball<N>&, Base);            \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> log(const Ball<N>&, Base);              \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> log1p(const Ball<N>&, Base);            \
  template <>                                                      \
  HALFULP_ANYWHERE SineAndCosine<N> sincos(const Ball<N>&, Angle); \
  template <>                                                      \
  HALFULP_ANYWHERE Ball<N> atan2(const Ball<N>&, const Ball<N>&, Angle);
HALFULP_EACH_WIDE_WIDTH(HALFULP_DECLARE_WIDE)
#undef HALFULP_DECLARE_WIDE

// The same ball on M limbs.
template <int M, int N>
HALFULP_ANYWHERE Ball<M> resized(const Ball<N>& x) {
  if (x.unknown) return kUnknown<M>;
  Limbs<(M > N ? M : N)> digits = Limbs<(M > N ? M : N)>::from_top(x.limbs);
  const Ball<M> middle = normalised<M>(digits, x.exponent, x.negative, 0);
  if (x.radius == 0) return middle;
  return middle + Ball<M>{{}, two_to<M>(64 * M), x.exponent - 64 * N + bits_in(x.radius), false, false};
}

// t(0) + t(1) + ..., where t(0) = 1 and ratio(k) is t(k) / t(k - 1). From term `falling` on, the terms after each must
// add up to less than its size. The denominators are kept apart, so there is one division in all.
template <int N>
struct Ratio {
  Ball<N> above;
  Ball<N> below;
};
template <int N, class RatioAt>
HALFULP_ANYWHERE Ball<N> hypergeometric_sum(RatioAt ratio, int falling = 1) {
  Ball<N> sum = Ball<N>::of(1);
  Ball<N> term = sum;
  Ball<N> divisor = sum;
  for (int k = 1; k <= falling || (!is_zero(term) && !term.unknown && term.exponent > sum.exponent - 64 * N); ++k) {
    const Ratio<N> next = ratio(k);
    term = term * next.above;
    sum = sum * next.below + term;
    divisor = divisor * next.below;
  }
  return widened(sum, term) / divisor;
}

}  // namespace halfulp::detail::precise
