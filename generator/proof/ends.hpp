// What the checks of reductions share.
#pragma once

#include <fmt/format.h>

#include <cmath>
#include <vector>

#include "check/rounding_mode.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {

inline void require_rule(bool holds, const char* reduction, double x) {
  if (holds) return;
  throw LimitError(fmt::format("{} does not keep to the model's rule at {:a}, in mode {}", reduction, x,
                               check::kModeNames[check::current_mode()]));
}

void in_each_mode(auto check) {
  for (const check::Mode mode : check::kAllModes) {
    const check::ScopedMode scope(mode);
    check();
  }
}

// A grid repeats, so these stand for all its points up to `most`: those near 0, and those near each power of two.
inline std::vector<double> telling_grid_points(double most) {
  constexpr int kNear = 1 << 13;
  std::vector<double> points;
  for (int k = -kNear; k <= kNear; ++k) points.push_back(k);
  for (int power = 14; std::ldexp(1, power) <= most; ++power) {
    for (int k = -2; k <= 2; ++k) points.insert(points.end(), {std::ldexp(1, power) + k, -std::ldexp(1, power) + k});
  }
  return points;
}

// The first and the last double of each binade from 2^first to 2^last.
inline std::vector<double> ends_of_binades(int first, int last) {
  std::vector<double> ends;
  for (int power = first; power <= last; ++power)
    ends.insert(ends.end(), {std::ldexp(1, power), std::ldexp(2 - 0x1p-52, power)});
  return ends;
}

}  // namespace halfulp::gen
