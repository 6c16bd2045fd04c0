// The functions that the definitions' formulas call, on a Real. Each takes every argument, and hands the ordinary ones
// to the function of balls.
#pragma once

#include "arithmetic/real/rounding.hpp"

namespace halfulp::detail::precise {

// Whether |x| < 2^power for sure.
template <int N>
HALFULP_ANYWHERE bool is_below(const Real<N>& x, int power) {
  if (is_zero(x)) return true;
  const Ball<N> ball = as_ball(x);
  return !ball.unknown && ball.exponent < power;
}
// Below this, a function that is 1 at 0 is 1 plus something.
inline constexpr int kNearZero = -16;

// For a function with f(0) = 0 and |f''| <= 6 beside it. Where x is no narrow ball, f(x) = x f(t) / t within 4 (|x| +
// t).
template <int N, class OfBall>
HALFULP_ANYWHERE Real<N> through_zero(const Real<N>& x, OfBall f) {
  if (x.is_lost() || is_zero(x)) return x;
  const Ball<N> ball = as_ball(x);
  if (ball.unknown || is_narrow(ball) || ball.exponent > kNearZero) return Real<N>::of(with_factor(f(ball), {}));
  const Ball<N> t = scale(Ball<N>::of(1), -64 * N);
  return x * Real<N>::of(widened(widened(scale(f(t), 64 * N), scale(ball, 2)), scale(t, 2)));
}

// Whether x is so small that two terms of a series are as good as the ball is wide, and the first may be exact.
template <int N>
HALFULP_ANYWHERE bool is_minute(const Real<N>& x) {
  return !x.is_lost() && x.pi_power == 0 && !x.rest.has_factor() && is_below(x, -32 * N) && is_narrow(as_ball(x));
}
// For a minute x: x + x^power / divisor, within x^(power + 1).
template <int N>
HALFULP_ANYWHERE Real<N> two_terms(const Real<N>& x, int power, double divisor) {
  const Ball<N> ball = as_ball(x);
  return x + Real<N>::of(
                 with_factor(integer_power(ball, power) * widened(Ball<N>::of(1) / Ball<N>::of(divisor), ball), {}));
}

template <int N>
HALFULP_ANYWHERE Real<N> expm1(const Real<N>& x, Base base = Base::kE);
template <int N>
HALFULP_ANYWHERE Real<N> log1p(const Real<N>& x, Base base = Base::kE);

template <int N, int Depth = 1>
HALFULP_ANYWHERE Real<N> exp(const Real<N>& x, Base base = Base::kE) {
  constexpr int kOrdinary = 19;
  if (x.is_lost()) return x;
  const Ball<N> ball = as_ball(x);
  if (ball.unknown) return Real<N>::unknown();
  if constexpr (Depth > 0) {
    if (is_zero(x) || ball.exponent < kNearZero) return expm1(x, base) + 1.0;
  }
  if (ball.exponent <= kOrdinary) return Real<N>::of(exp(ball, base));
  const Ball<N> natural = base == Base::kE ? ball : ball * log(Ball<N>::of(base == Base::kTwo ? 2 : 10));
  return Real<N>::of(with_factor(Ball<N>::of(1), natural));
}
template <int N>
HALFULP_ANYWHERE Real<N> expm1(const Real<N>& x, Base base) {
  if (base == Base::kE && is_minute(x)) return two_terms(x, 2, 2);
  return is_below(x, 0) ? through_zero(x, [&](const Ball<N>& y) { return expm1(y, base); })
                        : exp<N, kDeeper<1>>(x, base) + -1.0;
}

template <int N, int Depth = 1>
HALFULP_ANYWHERE Real<N> log(const Real<N>& input, Base base = Base::kE) {
  const Real<N> x = multiplied_out(input);
  if (sign_of(x) <= Sign::kZero) return Real<N>::without_value();
  if (x.is_lost()) return x;
  if constexpr (Depth > 0) {
    if (x.is_anchored() && vanishes(x.anchor + -1.0)) return log1p(Real<N>::of(x.rest), base);
  }
  const Scaled<N> all = whole(x);
  if (!all.has_factor()) return Real<N>::of(log(all.ball, base));
  const Ball<N> natural = log(all.ball) + all.log_factor;
  return Real<N>::of(base == Base::kE ? natural : natural / log(Ball<N>::of(base == Base::kTwo ? 2 : 10)));
}
template <int N>
HALFULP_ANYWHERE Real<N> log1p(const Real<N>& x, Base base) {
  if (base == Base::kE && is_minute(x)) return two_terms(x, 2, -2);
  return is_below(x, kNearZero) ? through_zero(x, [&](const Ball<N>& y) { return log1p(y, base); })
                                : log<N, kDeeper<1>>(x + 1.0, base);
}

// x = whole + fraction, where `whole` is a sum of exact multiples of 2^Place, and the fraction is within about 2^Place
// of 0. `count` is `whole` in those multiples, modulo 4.
template <int N>
struct Split {
  Real<N> whole;
  Real<N> fraction;
  int count;
};
template <int Place, int N>
HALFULP_ANYWHERE Split<N> split_at(const Real<N>& x) {
  Split<N> parts = {signed_zero<N>(false), multiplied_out(x), 0};
  // The anchor, the rest, and then what makes the fraction the nearest to 0.
  for (int pass = 0; pass < 3 && !parts.fraction.is_lost(); ++pass) {
    Ball<N> lead = parts.fraction.is_anchored() ? parts.fraction.anchor : as_ball(parts.fraction);
    if (lead.unknown || (lead.radius != 0 && bits_in(lead.radius) + lead.exponent - 64 * N > Place - 3))
      return {parts.whole, Real<N>::unknown(), 0};
    if (lead.limbs[N - 1] == 0 || lead.exponent < Place) break;
    const int dropped = 64 * N - lead.exponent + Place;
    auto digits = Limbs<N>::from_top(lead.limbs);
    if (dropped > 0) digits.shift_right(dropped);
    // Below one multiple, it is at least half of one.
    if (lead.exponent == Place) digits.at[0] = 1;
    const auto count = static_cast<int>((dropped > -2 ? digits.at[0] << (dropped < 0 ? 1 : 0) : 0) & 3);
    const Real<N> multiple =
        Real<N>::of(normalised<N>(digits, lead.exponent + (dropped > 0 ? dropped : 0), lead.negative, 0));
    parts = {parts.whole + multiple, parts.fraction - multiple,
             (parts.count + (lead.negative ? 4 - count : count)) % 4};
  }
  return parts;
}

template <int N>
HALFULP_ANYWHERE Real<N> floor(const Real<N>& x) {
  if (x.is_lost() || is_zero(x)) return x;
  const Split<N> parts = split_at<0>(x);
  const Sign sign = sign_of(parts.fraction);
  if (sign == Sign::kUnknown || !is_below(parts.fraction, 1)) return Real<N>::unknown();
  return sign == Sign::kNegative ? parts.whole + -1.0 : parts.whole;
}

template <int N>
struct RealSineAndCosine {
  Real<N> sine;
  Real<N> cosine;
};
// For |x| < 1. Near 0, cos x = 1 - 2 sin^2(x/2).
template <int N>
HALFULP_ANYWHERE RealSineAndCosine<N> small_sincos(const Real<N>& x, Angle unit) {
  const auto sine = [&](const Ball<N>& y) { return sincos(y, unit).sine; };
  if (is_below(x, kNearZero)) {
    const auto sine_of = [&](const Real<N>& y) {
      return unit == Angle::kRadians && is_minute(y) ? two_terms(y, 3, -6) : through_zero(y, sine);
    };
    const Real<N> half = sine_of(scale(x, -1));
    return {sine_of(x), -scale(half * half, 1) + 1.0};
  }
  const SineAndCosine<N> both = sincos(as_ball(x), unit);
  return {Real<N>::of(both.sine), Real<N>::of(both.cosine)};
}
// In half turns, a zero of the sine has the sign of x, and one of the cosine is +0.
template <int N>
HALFULP_ANYWHERE RealSineAndCosine<N> sincos(const Real<N>& x, Angle unit) {
  if (x.is_lost()) return {x, x};
  if (unit == Angle::kRadians && x.pi_power != 1) {
    // The narrow balls reduce a number of any format exactly.
    const Ball<N>& ball = x.rest.ball;
    const bool is_short = !kIsWide<N> && x.is_exact() && !is_zero(x) && ball.exponent <= kLargestAngle &&
                          lowest_place(ball) >= ball.exponent - 128;
    if (is_short || is_below(x, 0)) return small_sincos(x, unit);
  }
  const Split<N> parts = split_at<-1>(unit == Angle::kRadians ? times_pi(x, -1) : x);
  if (!is_below(parts.fraction, 1)) return {Real<N>::unknown(), Real<N>::unknown()};
  RealSineAndCosine<N> y = small_sincos(parts.fraction, Angle::kHalfTurns);
  if (parts.count % 2 != 0) y = {y.cosine, -y.sine};
  if (parts.count >= 2) y = {-y.sine, -y.cosine};
  if (is_zero(y.sine)) y.sine.negative = unit == Angle::kHalfTurns && x.negative;
  if (is_zero(y.cosine)) y.cosine.negative = false;
  return y;
}

// In half turns. Beside an axis, it is the axis plus the arctangent of a small slope.
template <int N>
HALFULP_ANYWHERE Real<N> half_turns_of(const Real<N>& y, const Real<N>& x) {
  const auto like_y = [&](double size) {
    return sign_of(y) == Sign::kUnknown ? Real<N>::unknown() : Real<N>::of(y.negative ? -size : size);
  };
  if (is_zero(y)) return sign_of(x) == Sign::kUnknown ? Real<N>::unknown() : like_y(x.negative ? 1 : 0);
  if (is_zero(x)) return like_y(0.5);
  const Ball<N> height = as_ball(y);
  const Ball<N> width = as_ball(x);
  const int gap = height.exponent - width.exponent;
  if (is_narrow(height) && is_narrow(width) && gap > -32 && gap < 32)
    return Real<N>::of(atan2(height, width, Angle::kHalfTurns));
  const auto arc_tangent = [](const Real<N>& slope) {
    if (is_minute(slope)) return times_pi(two_terms(slope, 3, -3), -1);
    return through_zero(slope, [](const Ball<N>& t) { return atan2(t, Ball<N>::of(1), Angle::kHalfTurns); });
  };
  if (const Real<N> slope = y / x; is_below(slope, 2))
    return x.negative ? like_y(1) + arc_tangent(slope) : arc_tangent(slope);
  return like_y(0.5) - arc_tangent(x / y);
}
template <int N>
HALFULP_ANYWHERE Real<N> atan2(const Real<N>& y, const Real<N>& x, Angle unit) {
  if (y.is_lost() || x.is_lost()) return lost(y, x);
  return times_pi(half_turns_of(y, x), unit == Angle::kRadians ? 1 : 0);
}

template <int N>
HALFULP_ANYWHERE Real<N> whole_power(const Real<N>& x, int64_t n) {
  if (n == 1) return x;
  if constexpr (!kOnGpu) {
    const Real<N> half = whole_power(x, n / 2);
    return n % 2 == 0 ? half * half : half * half * x;
  } else {
    return power_by_loop(x, n);
  }
}
// A whole power is a product, and so is one of an exact square root.
template <int N, int Depth = 1>
HALFULP_ANYWHERE Real<N> pow(const Real<N>& a, const Real<N>& b) {
  constexpr int kLongestProduct = 11;  // in bits of the exponent
  if (a.is_lost() || b.is_lost()) return lost(a, b);
  if (is_zero(b)) return Real<N>::of(1);
  if (const Ball<N>& n = b.rest.ball; b.is_exact() && n.exponent <= kLongestProduct) {
    if (lowest_place(n) >= 0) {
      const Real<N> size = whole_power(a, nearest_integer(n.negative ? -n : n));
      return n.negative ? Real<N>::of(1) / size : size;
    }
    if (lowest_place(n) >= -6 && a.is_exact() && sign_of(a) == Sign::kPositive) {
      // On a GPU only whole exponents get here, so the depth that roots of roots would take is not missed.
      if constexpr (Depth > 0) {
        if (const Real<N> root = sqrt(a); root.is_exact()) return pow<N, kDeeper<Depth>>(root, scale(b, 1));
      }
    }
  }
  if (sign_of(a) == Sign::kUnknown) return Real<N>::unknown();
  bool negative = false;
  if (a.negative) {
    const Split<N> parts = split_at<0>(b);
    if (sign_of(parts.fraction) == Sign::kUnknown) return Real<N>::unknown();
    if (!is_zero(parts.fraction) && !is_zero(a)) return Real<N>::without_value();
    negative = is_zero(parts.fraction) && parts.count % 2 != 0;
  }
  if (is_zero(a)) {
    if (sign_of(b) == Sign::kUnknown) return Real<N>::unknown();
    return b.negative ? Real<N>::without_value() : signed_zero<N>(negative);
  }
  const Real<N> binary_log = log(a.negative ? -a : a, Base::kTwo);
  const Real<N> size = is_zero(binary_log) ? Real<N>::of(1) : exp(b * binary_log, Base::kTwo);
  return negative ? -size : size;
}

// These are compiled once, in functions.cpp.
// NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a keyword, or nothing.
#define HALFULP_FUNCTIONS_OF_REALS(keyword, N)                           \
  keyword template Real<N> operator+(const Real<N>&, const Real<N>&);    \
  keyword template Real<N> operator*(const Real<N>&, const Real<N>&);    \
  keyword template Real<N> operator/(const Real<N>&, const Real<N>&);    \
  keyword template Real<N> sqrt(const Real<N>&);                         \
  keyword template Real<N> exp(const Real<N>&, Base);                    \
  keyword template Real<N> expm1(const Real<N>&, Base);                  \
  keyword template Real<N> log(const Real<N>&, Base);                    \
  keyword template Real<N> log1p(const Real<N>&, Base);                  \
  keyword template RealSineAndCosine<N> sincos(const Real<N>&, Angle);   \
  keyword template Real<N> atan2(const Real<N>&, const Real<N>&, Angle); \
  keyword template Real<N> pow(const Real<N>&, const Real<N>&);          \
  keyword template Real<N> guessed(const Real<N>&);                      \
  keyword template bool settles(const Real<N>&, Resolution, bool, Number&);
// NOLINTEND(bugprone-macro-parentheses)
#define HALFULP_DECLARE_REALS(N) HALFULP_FUNCTIONS_OF_REALS(extern, N)
HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDTH(HALFULP_DECLARE_REALS))
HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDE_WIDTH(HALFULP_DECLARE_REALS))
#undef HALFULP_DECLARE_REALS

}  // namespace halfulp::detail::precise
