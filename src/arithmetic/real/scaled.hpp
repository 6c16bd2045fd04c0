// A ball times e to the power of another, for numbers whose exponent does not fit in an int, such as e^(10^300).
#pragma once

#include "arithmetic/precise/wide.hpp"

namespace halfulp::detail::precise {

// is_zero, without a call.
template <int N>
HALFULP_INLINE bool vanishes(const Ball<N>& x) {
  return x.limbs[N - 1] == 0 && x.radius == 0;
}

template <int N>
struct Scaled {
  Ball<N> ball = {};
  Ball<N> log_factor = {};

  [[nodiscard]] HALFULP_INLINE bool has_factor() const { return !vanishes(log_factor); }
};

// A ball's own exponent stays below 2^kOwnRange, and a log_factor below 2^kFactorRange can be multiplied out.
inline constexpr int kOwnRange = 21;
inline constexpr int kFactorRange = 23;

template <int N>
HALFULP_ANYWHERE Scaled<N> with_factor(const Ball<N>& ball, const Ball<N>& log_factor) {
  if (vanishes(ball) || ball.unknown || log_factor.unknown) return {log_factor.unknown ? log_factor : ball};
  if (ball.exponent > -(1 << kOwnRange) && ball.exponent < 1 << kOwnRange) return {ball, log_factor};
  return {scale(ball, -ball.exponent), log_factor + log(Ball<N>::of(2)) * ball.exponent};
}

// Whether the factor is surely beyond the range of a ball, above or below.
template <int N>
HALFULP_ANYWHERE bool is_extreme(const Scaled<N>& x) {
  return x.log_factor.exponent > kFactorRange && is_narrow(x.log_factor);
}

// A number that is too small for a ball loses its sign, and one that is too large is unknown.
template <int N>
HALFULP_INLINE Ball<N> as_ball(const Scaled<N>& x) {
  if (usually(!x.has_factor())) return x.ball;
  if (x.log_factor.exponent <= kFactorRange) return x.ball * exp(x.log_factor);
  return is_extreme(x) && x.log_factor.negative ? widened(Ball<N>{}, scale(x.ball, -(1 << kFactorRange))) : kUnknown<N>;
}

template <int N>
HALFULP_ANYWHERE Scaled<N> operator-(const Scaled<N>& x) {
  return {-x.ball, x.log_factor};
}
template <int N>
HALFULP_INLINE Scaled<N> operator+(const Scaled<N>& a, const Scaled<N>& b) {
  if (vanishes(a.ball) || vanishes(b.ball)) return vanishes(a.ball) ? b : a;
  if (usually(!a.has_factor() && !b.has_factor())) return {a.ball + b.ball};
  const Ball<N> gap = a.log_factor - b.log_factor;
  return gap.negative ? with_factor(b.ball + as_ball<N>({a.ball, gap}), b.log_factor)
                      : with_factor(a.ball + as_ball<N>({b.ball, -gap}), a.log_factor);
}
template <int N>
HALFULP_ANYWHERE Scaled<N> operator*(const Scaled<N>& a, const Scaled<N>& b) {
  return with_factor(a.ball * b.ball, b.has_factor() ? a.log_factor + b.log_factor : a.log_factor);
}
template <int N>
HALFULP_ANYWHERE Scaled<N> operator/(const Scaled<N>& a, const Scaled<N>& b) {
  return with_factor(a.ball / b.ball, b.has_factor() ? a.log_factor - b.log_factor : a.log_factor);
}

}  // namespace halfulp::detail::precise
