// Everything is done in half turns, where the reductions are exact.
#include "arithmetic/precise/angles.hpp"

#include "arithmetic/precise/series.hpp"
#include "arithmetic/precise/tables.hpp"

namespace halfulp::detail::precise {
namespace {

constexpr int kTurnStepBits = 7;  // of a half turn
constexpr int kQuarterTurn = 1 << (kTurnStepBits - 1);

// An angle of steps / 128 + r half turns, with |r| <= 1/256 or very nearly.
template <int N>
struct Reduced {
  int64_t steps;
  Ball<N> r;
};

template <int N, int Depth = 1>
HALFULP_ANYWHERE Reduced<N> reduced(const Ball<N>& half_turns) {
  if (half_turns.exponent > 40) {
    // Whole turns are dropped, by their bits.
    if (half_turns.radius != 0) return {0, kUnknown<N>};
    if (half_turns.exponent > 64 * N) return {0, {}};
    auto digits = Limbs<N>::from_top(half_turns.limbs);
    digits.shift_left(half_turns.exponent - 1);
    if constexpr (Depth > 0) return reduced<N, kDeeper<Depth>>(normalised<N>(digits, 1, half_turns.negative, 0));
  }
  const int64_t steps = nearest_integer(scale(half_turns, kTurnStepBits));
  return {steps, half_turns + static_cast<double>(-steps) / (1 << kTurnStepBits)};
}

// |x| is an integer m < 2^128 times 2^e. Its turns modulo 1 are m times the fraction of 2^(e - 1) / pi, modulo 1.
template <int N>
HALFULP_ANYWHERE Reduced<N> reduced_radians(const Ball<N>& x) {
  if (x.exponent <= 0) return reduced(x * ball_of<N>(kInversePi));
  const int skipped = x.exponent - 129 + 128;  // the table starts with two limbs of zeros
  Limbs<N + 4> window;
  for (int i = 0; i < N + 4; ++i) window.at[N + 3 - i] = kLongInversePi[skipped / 64 + i];
  window.shift_left(skipped % 64);
  // The first N + 3 limbs of the window are right, and so the first N + 1 of the turns, give or take two units.
  const uint64_t m[2] = {x.limbs[N - 2], x.limbs[N - 1]};
  const Limbs<N + 6> whole = product(window.at, m);
  Limbs<N + 1> turns;
  for (int i = 0; i <= N; ++i) turns.at[i] = whole.at[i + 3];
  const auto steps = static_cast<int64_t>(((turns.at[N] >> (62 - kTurnStepBits)) + 1) >> 1);
  turns.at[N] -= static_cast<uint64_t>(steps) << (63 - kTurnStepBits);
  const bool below = turns.at[N] >> 63 != 0;
  if (below) turns.negate();
  return {x.negative ? -steps : steps, normalised<N>(turns, 1, below != x.negative, 0x1p-63)};
}

// sin(pi steps / 128), from a quarter of its period.
template <int N>
HALFULP_ANYWHERE Ball<N> sine_at(int64_t steps) {
  const auto within = static_cast<int>(steps & (2 * kQuarterTurn - 1));
  const Ball<N> size = ball_of<N>(kSines[within <= kQuarterTurn ? within : 2 * kQuarterTurn - within]);
  return (steps & (2 * kQuarterTurn)) != 0 ? -size : size;
}

// For 0 <= y <= x or very nearly. With the slope t = j/64 nearest to y/x, the angle is atan t + atan r, where
// r = (y - t x) / (x + t y).
template <int N>
HALFULP_ANYWHERE Ball<N> first_octant(const Ball<N>& y, const Ball<N>& x) {
  constexpr int kSlopes = 64;
  if (!is_narrow(x)) return kUnknown<N>;
  const bool flat = is_zero(y) || y.exponent < x.exponent - 8;
  const double slope = flat ? 0 : estimate(scale(y, -x.exponent)) / estimate(scale(x, -x.exponent));
  const int j = slope < 1 ? static_cast<int>(slope * (2 * kSlopes) + 1) / 2 : kSlopes;
  const double t = static_cast<double>(j) / kSlopes;
  const Ball<N> r = (y - x * t) / (x + y * t);
  return ball_of<N>(kArcTangents[j]) + r * series(-(r * r), Terms::kInverses, 0, 2) * ball_of<N>(kInversePi);
}

}  // namespace

template <int N>
HALFULP_ANYWHERE Ball<N> pi() {
  return ball_of<N>(kPi);
}

// The addition theorems, at a step and the small angle a = pi r.
template <int N>
HALFULP_ANYWHERE SineAndCosine<N> sincos(const Ball<N>& x, Angle unit) {
  const auto [steps, r] = unit == Angle::kRadians ? reduced_radians(x) : reduced(x);
  const Ball<N> a = r * ball_of<N>(kPi);
  const Ball<N> z = -(a * a);
  const Ball<N> sine = a * series(z, Terms::kInverseFactorials, 1, 2);
  const Ball<N> cosine = series(z, Terms::kInverseFactorials, 0, 2);
  const Ball<N> step_sine = sine_at<N>(steps);
  const Ball<N> step_cosine = sine_at<N>(steps + kQuarterTurn);
  return {step_sine * cosine + step_cosine * sine, step_cosine * cosine - step_sine * sine};
}

template <int N>
HALFULP_ANYWHERE Ball<N> atan2(const Ball<N>& y, const Ball<N>& x, Angle unit) {
  if (!is_zero(y) && !is_narrow(y)) return kUnknown<N>;
  const Ball<N> height = y.negative ? -y : y;
  const Ball<N> width = x.negative ? -x : x;
  Ball<N> angle = (width - height).negative ? -first_octant(width, height) + 0.5 : first_octant(height, width);
  if (x.negative) angle = -angle + 1.0;
  if (y.negative) angle = -angle;
  return unit == Angle::kRadians ? angle * ball_of<N>(kPi) : angle;
}

#define HALFULP_INSTANTIATE(N)                             \
  template Ball<N> pi();                                   \
  template SineAndCosine<N> sincos(const Ball<N>&, Angle); \
  template Ball<N> atan2(const Ball<N>&, const Ball<N>&, Angle);
HALFULP_COMPILED_ONCE(HALFULP_EACH_WIDTH(HALFULP_INSTANTIATE))
#undef HALFULP_INSTANTIATE

}  // namespace halfulp::detail::precise
