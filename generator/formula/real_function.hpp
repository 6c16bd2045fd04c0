// A user's formula, with the forms that its values are worked out in.
#pragma once

#include "formula/enclosure.hpp"

namespace halfulp::gen {

inline constexpr slong kLastPrecision = 8192;

class RealFunction {
 public:
  // With `takes_limits`, those stand for the values that the formula lacks.
  RealFunction(const Formula& typed, bool takes_limits, bool is_for_doubles = false);

  [[nodiscard]] const Formula& typed() const { return typed_; }
  // These two have the same values, but for the signs of zeros. The first is one form for every x.
  [[nodiscard]] const Formula& stable() const { return stable_; }
  [[nodiscard]] Formula form_on(double low, double high) const { return specialised(working_, low, high); }
  [[nodiscard]] bool takes_limits() const { return takes_limits_; }

  [[nodiscard]] Enclosure on(double low, double high, slong precision) const;
  // x may be infinite. A value that hugs a number of 56 bits is moved away from it by a hair, on its own side.
  [[nodiscard]] Enclosure at(double x, slong precision) const;
  // f(x) - (slope x + constant), with like terms cancelled first.
  [[nodiscard]] Enclosure above_line(const mpq_class& slope, const mpq_class& constant, double low, double high) const;
  // Whether it has no value on [low, high] or just beside it, so that no limit is to be had there.
  [[nodiscard]] bool is_undefined_around(double low, double high) const;

 private:
  Formula typed_;
  Formula stable_;
  Formula working_;
  bool takes_limits_;
};

}  // namespace halfulp::gen
