// A formula on an interval, as a few terms of a series with a bound on the rest.
#pragma once

#include <vector>

#include "batch/batch.hpp"
#include "formula/ball.hpp"
#include "formula/formula.hpp"

namespace halfulp::gen {

// Leaves about one binary32 result in 2^18 to the reference.
inline constexpr double kTaylorAccuracy = 0x1p-44;

// f(centre + width t) for |t| <= 1 is real, and within `remainder` of the series.
struct Expansion {
  double centre;
  double width;
  slong precision;
  std::vector<Ball> terms;
  double remainder;

  // A bound on all the terms from this one on.
  [[nodiscard]] double variation(size_t first = 1) const;
};

// None if the series does not converge fast enough there, or the formula may not be analytic.
std::optional<Expansion> expand_on(const Formula& formula, double low, double high, double centre);
// In doubles, and to kTaylorAccuracy, if it can be.
std::optional<TaylorModel> model_of(const Expansion& f);

}  // namespace halfulp::gen
