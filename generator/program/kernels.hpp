// The library's vector kernels on traced lanes, with polynomials that are fitted to the accuracy that is asked for.
#pragma once

#include "arithmetic/narrow/half_turns.hpp"
#include "program/lane.hpp"

namespace halfulp::gen::traced {

inline constexpr int kAllBits = 53;

// They do not look at their arguments: see compile.cpp for the ranges.
struct Kernels {
  int bits;

  [[nodiscard]] Lane exp(Lane x) const;
  [[nodiscard]] Lane expm1(Lane x) const;
  [[nodiscard]] Lane log(Lane x) const;
  [[nodiscard]] Lane log1p(Lane x) const;
  // base + log1p(x), for x in [0, 1].
  [[nodiscard]] Lane log1p_of_fraction(Lane x, Lane base) const;
  [[nodiscard]] Lane atan(Lane x) const;
  [[nodiscard]] Lane erfc(Lane x) const;
  [[nodiscard]] Lane sinpi(const detail::HalfTurns<Lane>& angle) const;
};

}  // namespace halfulp::gen::traced
