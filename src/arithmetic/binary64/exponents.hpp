// Exponents that may be beyond those of normal numbers, as whole doubles. These words are for one lane.
#pragma once

#include "arithmetic/binary64/reduction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// A positive finite number as 2^(Step exponent) significand, with the significand in [1, 2^Step). It takes a subnormal
// as itself, even where operations would not.
template <class V>
struct SplitExponent {
  V significand;
  V exponent;
};
template <int Step = 1>
HALFULP_INLINE SplitExponent<double> split_exponent(double x) {
  constexpr int kLift = 1080;  // makes a division round down
  static_assert(kLift % Step == 0);
  const int field = static_cast<int>(as_bits(x) >> 52);
  const int shift = field == 0 ? builtin::leading_zeros(as_bits(x)) - 11 : 0;
  const int lifted = (field == 0 ? 1 - shift : field) - 1023 + kLift;
  const int exponent = lifted / Step - kLift / Step;
  return {as_real((as_bits(x) << shift & kFractionBits) + kOneBits + (static_cast<uint64_t>(lifted % Step) << 52)),
          static_cast<double>(exponent)};
}

// floor(k / 2^PeriodBits)
template <int PeriodBits>
HALFULP_INLINE double periods_in(GridPoint<double> point) {
  return static_cast<double>(static_cast<int64_t>(point.count) >> PeriodBits);
}

// A value within 2^-kMostUnscaled and 2^kMostUnscaled, times 2^kFarthestExponent, is beyond every double. So is it
// with any exponent further out.
inline constexpr int kMostUnscaled = 400;
inline constexpr int kFarthestExponent = 1500;
// What multiplies by 2^exponent, or by a power that gives the same result.
HALFULP_INLINE uint64_t scaling_for(double exponent) {
  return static_cast<uint64_t>(static_cast<int64_t>(larger(smaller(exponent, kFarthestExponent), -kFarthestExponent)))
         << 52;
}
HALFULP_INLINE int exponent_in(uint64_t scaling) { return static_cast<int>(static_cast<int64_t>(scaling) >> 52); }

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
