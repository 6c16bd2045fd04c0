// The right results and flags of a binary64 function, from MPFR. It shares no code with the library.
#pragma once

#include <optional>

#include "check/points.hpp"
#include "formats/format.hpp"
#include "reference/binary_primitives.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {

using check::Mode;
using check::Point;

// A result before its rounding.
struct Exact {
  // The size is digits 2^(exponent - 64), rounded to odd so that it rounds as the result does. The top digit is set
  // unless it is 0. The exponent is pulled in to within kFarExponent, which stands for infinity.
  static constexpr int kFarExponent = 2001;
  uint64_t digits = 0;
  int exponent = 0;
  bool negative = false;
  uint64_t nan_bits = 0;
  int flags = 0;  // invalid or divide-by-zero
  // What C leaves to the implementation. The tests compare that with the system's.
  enum Choice { kNothing, kSignAndFlags, kAll } choice = kNothing;

  // What MPFR is asked for.
  static constexpr mpfr_prec_t kPrecision = 63;

  [[nodiscard]] bool is_infinite() const { return digits != 0 && exponent == kFarExponent; }
  [[nodiscard]] bool reaches(int power_of_two) const { return digits != 0 && exponent > power_of_two; }
  [[nodiscard]] bool exceeds_every_double() const {
    return reaches(1024) || (reaches(1023) && digits > ~uint64_t{0} << 11);
  }
};

struct Expected {
  double value;
  int required;  // the flags that a scalar call raises; an array need not raise underflow
  int allowed;
};

// Of each result of a function.
using Exacts = std::array<Exact, check::kMostResults>;

// From a result that was rounded towards zero, and the arguments, whose NaNs come first.
Exact exact_of(mpfr_ptr y, bool is_inexact, std::span<const double> arguments);
// A value from the C library, if it is 32 of its last places or more from every boundary.
std::optional<Exact> trusted(long double y);

Expected rounded(const Exact& exact, Mode mode);
// It takes only integer operations in any format.
Expected rounded(const Exact& exact, const Format& format, Mode mode);

class PointOracle {
 public:
  // Of a function with one result.
  explicit PointOracle(const std::string& name);

  [[nodiscard]] size_t arguments() const { return binary_ != nullptr ? 2 : 1; }
  // To the precision of y. Returns MPFR's ternary value.
  int evaluate(mpfr_ptr y, const Point& input, mpfr_rnd_t rounding = MPFR_RNDN) const;
  [[nodiscard]] Exact exact(const Point& input) const;
  // The screen's value, where it is 32 of its last places or more from every boundary. It only
  // saves time: a result that differs from it goes to exact().
  [[nodiscard]] std::optional<Exact> screened(const Point& input) const;
  // How many bits after the 54th are all alike. Infinite for a result that is a boundary, and 0 for none at all.
  [[nodiscard]] double hardness(const Point& input) const;

 private:
  const Primitive* unary_;
  const BinaryPrimitive* binary_;
};

}  // namespace halfulp::gen
