// Numbers of any format, and results before their rounding. Only integer operations round them.
#pragma once

#include <cstdint>
// MPFR looks at what was included before it.
#include <mpfr.h>

#include "formats/format.hpp"

namespace halfulp::gen {

struct Exact {
  // The size is digits 2^(exponent - 64), and then more_digits, rounded to odd so that it rounds as the result does.
  // The top digit is set unless it is 0. The exponent is pulled in to within kFarExponent, which stands for infinity.
  static constexpr int kFarExponent = 20001;
  uint64_t digits = 0;
  int exponent = 0;
  bool negative = false;
  uint64_t more_digits = 0;  // in a wide format
  Pattern nan_bits = 0;      // quieted
  int flags = 0;             // invalid or divide-by-zero
  // What C leaves to the implementation. The tests compare that with the system's.
  enum Choice { kNothing, kSignAndFlags, kAll } choice = kNothing;

  // What MPFR is asked for.
  static constexpr mpfr_prec_t kPrecision = 63;
  static constexpr mpfr_prec_t kWidePrecision = 127;

  [[nodiscard]] bool is_infinite() const { return digits != 0 && exponent == kFarExponent; }
  [[nodiscard]] bool is_finite() const { return nan_bits == 0 && !is_infinite(); }
  [[nodiscard]] bool reaches(int power_of_two) const { return digits != 0 && exponent > power_of_two; }
  [[nodiscard]] bool exceeds_every_double() const {
    return reaches(1024) || (reaches(1023) && digits > ~uint64_t{0} << 11);
  }
};
// Of each result of a function.
using Exacts = std::array<Exact, check::kMostResults>;

struct Expected {
  Pattern bits;
  int required;  // the flags that a scalar call raises; an array need not raise underflow
  int allowed;
};

// A NaN has the flag of invalid if it is signalling, or is a pattern that the x87 refuses.
Exact exact_of(const Format& format, Pattern bits);
// From a result that was rounded towards zero to one of the two precisions, and the arguments, whose NaNs come first.
Exact exact_of(mpfr_ptr y, bool is_inexact, const Format& format, std::span<const Exact> arguments);
// y needs the precision for it.
void assign(mpfr_ptr y, const Exact& x);
// A double that is rounded to odd, with its exponent pulled in to within the limit. Of a NaN, only the sign stays.
double stand_in_of(const Exact& x, int exponent_limit);

Expected rounded(const Exact& exact, const Format& format, Mode mode);
// x has any precision, and `is_cut` says that it was rounded towards zero.
Pattern nearest_pattern(const Format& format, mpfr_srcptr x, bool is_cut = false);
Pattern nearest_pattern(const Format& format, double x);

// The place of a positive number among the format's, counted from 0, and the number at a place.
Pattern rank_of(const Format& format, Pattern bits);
Pattern pattern_at(const Format& format, Pattern rank);

// Of a finite number that is not 0. No locale changes them.
std::string shortest_decimal(const Format& format, Pattern bits);
std::string hex_float(const Exact& x);

}  // namespace halfulp::gen
