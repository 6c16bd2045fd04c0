// From a Real to a number of a format.
#pragma once

#include "arithmetic/real/real.hpp"

namespace halfulp::detail::precise {

// Whether the ball is much narrower than the gaps between the numbers of an IEEE format, and is beside one of them.
template <int N>
HALFULP_ANYWHERE bool is_beside_number(const Ball<N>& x, Resolution resolution) {
  if (!is_narrow(x) || bits_in(x.radius) > 64 * N - resolution.bits - 3) return false;
  const int half_gap =
      x.exponent - resolution.bits > 1 - resolution.range ? x.exponent - resolution.bits : 1 - resolution.range;
  const int kept = x.exponent - half_gap;
  if (kept < 1) return kept < 0;
  // The digits that are worth a half and a quarter of the gap.
  auto digits = Limbs<N>::from_top(x.limbs);
  digits.shift_left(kept - 1);
  return digits.at[N - 1] >> 62 == 0 || digits.at[N - 1] >> 62 == 3;
}

// Returns whether all of x rounds as y does. To nearest, a number of the format is no boundary.
template <int N>
HALFULP_ANYWHERE bool settles(const Real<N>& input, Resolution resolution, bool to_nearest, Number& y) {
  const auto gives = [&](const Number& result) { return y = result, true; };
  const Real<N> x = multiplied_out(input);
  if (x.undefined) return gives(Number::domain_error());
  if (sign_of(x) == Sign::kUnknown) return false;
  if (is_zero(x)) return gives({Number::kZero, x.negative});
  if (!x.is_anchored() && is_extreme(x.rest))
    return gives(x.rest.log_factor.negative ? Number::underflow(x.negative) : Number::overflow(x.negative));
  // A rest below the anchor's last limb only gives the side.
  if (x.is_anchored() && is_narrow(x.rest.ball) && as_ball(x.rest).exponent < x.anchor.exponent - 64 * N - 2) {
    const Number anchor = midpoint_of(x.anchor);
    return gives(anchor.low % 2 != 0 ? anchor : anchor.beside(x.rest.ball.negative == x.negative));
  }
  const Ball<N> ball = as_ball(x);
  y = midpoint_of(ball);
  if (ball.radius == 0) return true;
  y.low |= 1;
  if (!is_narrow(ball)) return false;
  if (ball.exponent > resolution.range + 2 || ball.exponent < -resolution.range - 2) return true;
  return is_decided(ball, resolution.bits) || (to_nearest && resolution.is_ieee && is_beside_number(ball, resolution));
}

// The last resort: what the widest ball cannot tell from a number of half its bits is taken to be that number. A ball
// around 0 has to be below every double.
template <int N, int Depth = 1>
HALFULP_ANYWHERE Real<N> guessed(const Real<N>& x) {
  constexpr int kBelowEveryDouble = -1100;
  const Ball<N>& ball = x.rest.ball;
  if (ball.unknown || ball.radius == 0) return x;
  if (!is_narrow(ball)) {
    const Ball<N> size = as_ball(x.rest);
    if (size.unknown || size.exponent > (x.is_anchored() ? x.anchor.exponent : 0) + kBelowEveryDouble) return x;
    return times_pi(Real<N>::of(x.anchor), x.pi_power);
  }
  if constexpr (Depth > 0) {
    if (x.is_anchored())
      return times_pi(Real<N>::of(x.anchor) + guessed<N, kDeeper<Depth>>(Real<N>::of(x.rest)), x.pi_power);
  }
  const Ball<N> all = as_ball(x);
  if (!is_narrow(all) || bits_in(all.radius) > 16 * N || is_narrow(all - shortened(all))) return x;
  return Real<N>::of(with_factor(shortened(all), {}));
}

}  // namespace halfulp::detail::precise
