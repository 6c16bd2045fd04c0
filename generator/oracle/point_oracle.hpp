// The right results and flags of a binary64 function, from MPFR. It shares no code with the library.
#pragma once

#include <optional>

#include "check/points.hpp"
#include "formats/exact.hpp"
#include "reference/binary_primitives.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {

using check::Mode;
using check::Point;

// A value from the C library, if it is far from every boundary: 32 of its last places for binary64, and 2^-11 of the
// gap between boundaries for a narrow format.
std::optional<Exact> trusted(long double y, const Format& format);

class PointOracle {
 public:
  // Of a function with one result.
  explicit PointOracle(const std::string& name);

  [[nodiscard]] size_t arguments() const { return binary_ != nullptr ? 2 : 1; }
  // To the precision of y. Returns MPFR's ternary value.
  int evaluate(mpfr_ptr y, const Point& input, mpfr_rnd_t rounding = MPFR_RNDN) const;
  [[nodiscard]] Exact exact(const Point& input) const;
  // The screen's value, if it is trusted. It only saves time: a result that differs from it goes to exact().
  [[nodiscard]] std::optional<Exact> screened(const Point& input) const;
  // How many bits after the 54th are all alike. Infinite for a result that is a boundary, and 0 for none at all.
  [[nodiscard]] double hardness(const Point& input) const;

 private:
  const Primitive* unary_;
  const BinaryPrimitive* binary_;
};

}  // namespace halfulp::gen
