// From a Real to a number of a format.
#pragma once

#include "expression/real.hpp"
#include "formats/ieee.hpp"

namespace halfulp::detail::precise {

// Returns whether all of x rounds to the same bits. Unlike is_decided, it knows the mode, so to nearest a ball may hold
// a number of the format.
template <int N>
bool rounds_alike(const Real<N>& input, IeeeShape shape, halfulp_mode mode, uint64_t& bits) {
  const auto gives = [&](const Number& y) { return bits = encode_ieee(shape, y, mode), true; };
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
  if (ball.radius == 0) return gives(midpoint_of(ball));
  if (!is_narrow(ball)) return false;
  // Twice the radius and 8 last places, since each end is cut off again.
  const int reach = bits_in(ball.radius) > 2 ? bits_in(ball.radius) + 1 : 3;
  const Ball<N> margin = scale(Ball<N>::of(1), ball.exponent - 64 * N + reach);
  gives(midpoint_of(midpoint(ball) - margin));
  return bits == encode_ieee(shape, midpoint_of(midpoint(ball) + margin), mode);
}

// The last resort: what the widest ball cannot tell from a number of half its bits is taken to be that number. A ball
// around 0 has to be below every format.
template <int N>
Real<N> guessed(const Real<N>& x) {
  constexpr int kBelowEveryFormat = -1100;
  const Ball<N>& ball = x.rest.ball;
  if (ball.unknown || ball.radius == 0) return x;
  if (!is_narrow(ball)) {
    const Ball<N> size = as_ball(x.rest);
    if (size.unknown || size.exponent > (x.is_anchored() ? x.anchor.exponent : 0) + kBelowEveryFormat) return x;
    return times_pi(Real<N>::of(x.anchor), x.pi_power);
  }
  if (x.is_anchored()) return times_pi(Real<N>::of(x.anchor) + guessed(Real<N>::of(x.rest)), x.pi_power);
  const Ball<N> all = as_ball(x);
  if (!is_narrow(all) || bits_in(all.radius) > 16 * N || is_narrow(all - shortened(all))) return x;
  return Real<N>::of(with_factor(shortened(all), {}));
}

}  // namespace halfulp::detail::precise
