// The arguments of periodic functions, in half turns.
#pragma once

#include <array>

#include "formula/formula.hpp"

namespace halfulp::gen {

// The angle over pi, if pi is a factor of it as it is written. Null otherwise.
Formula over_pi(const Formula& angle);

// slope x + offset half turns, of which an argument's size leaves only a few bits that matter.
class SteadyAngle {
 public:
  // None unless the formula, in half turns, is such a line.
  static std::optional<SteadyAngle> of(const Formula& half_turns);

  // Three parts that add up to the slope, less what only adds whole turns for an x of this exponent or more. The first
  // two have 24 bits, so their products with an argument, which has at most 29, are exact.
  [[nodiscard]] std::array<double, 3> slope_for(int exponent) const;
  // Likewise, less whole turns.
  [[nodiscard]] std::array<double, 3> offset() const;
  // If both are rational, their common denominator.
  [[nodiscard]] std::optional<double> denominator() const;

 private:
  SteadyAngle(Formula slope, Formula offset) : slope_(std::move(slope)), offset_(std::move(offset)) {}

  Formula slope_;
  Formula offset_;
};

// The argument of a periodic function in half turns, with a quarter turn more for a cosine.
Formula half_turns_of(const Node& call);

}  // namespace halfulp::gen
