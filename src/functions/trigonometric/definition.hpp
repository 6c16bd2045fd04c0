// sin, cos and tan, of radians and of half turns.
#pragma once

#include "arithmetic/precise/angles.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

template <Angle A, bool Sine>
struct Sinusoid {
  static constexpr Errno kErrno = A == Angle::kRadians && Sine ? Errno::kSilentUnderflow : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.kind == Number::kInfinite) return Number::domain_error();
    if (A == Angle::kHalfTurns && x.is_whole_in_quarters() && x.quarters() % 2 == 0) {
      // The cosine is the sine a quarter turn on. A zero of the sine has the sign of x, and one of the cosine is +0.
      const int quarter_turns = x.quarters() / 2 + (Sine ? 0 : 1);
      const bool negative = Sine && x.negative;
      return quarter_turns % 2 == 0 ? Number::of(0).with_sign(negative)
                                    : Number::of(1).with_sign(negative != (quarter_turns == 3));
    }
    if (!Sine) return near_constant(1, x, has_negligible_square(resolution, x), false);
    return A == Angle::kRadians ? near_identity(resolution, x, false) : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    const auto [sine, cosine] = sincos(x, A);
    return Sine ? sine : cosine;
  }
};

template <Angle A>
struct Tangent {
  static constexpr Errno kErrno = A == Angle::kRadians ? Errno::kSilentUnderflow : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.kind == Number::kInfinite) return Number::domain_error();
    if (A == Angle::kRadians) return near_identity(resolution, x, true);
    if (!x.is_whole_in_quarters()) return {};
    // For x >= 0, the zero at n and the pole at n + 1/2 have the sign of (-1)^n. The function is odd.
    const int quarters = x.quarters();
    if (quarters % 2 != 0) return Number::of(1).with_sign(x.negative != (quarters % 4 == 3));
    const bool negative = x.negative != (quarters >= 4);
    return quarters % 4 == 0 ? Number::of(0).with_sign(negative) : Number::pole(negative);
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    const auto [sine, cosine] = sincos(x, A);
    return sine / cosine;
  }
};

using sin_function = Sinusoid<Angle::kRadians, true>;
using cos_function = Sinusoid<Angle::kRadians, false>;
using tan_function = Tangent<Angle::kRadians>;
using sinpi_function = Sinusoid<Angle::kHalfTurns, true>;
using cospi_function = Sinusoid<Angle::kHalfTurns, false>;
using tanpi_function = Tangent<Angle::kHalfTurns>;
using sincos_function = Joint<sin_function, cos_function>;

}  // namespace halfulp::detail
