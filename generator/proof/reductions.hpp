// The rules that the model has for the reductions on bit patterns, and checks that the real code keeps to them. A
// reduction is monotonic within each of its cells, so a check runs it at the ends of the cells, in each mode. Each
// throws LimitError. real_reductions.hpp supplies the code.
#pragma once

#include <cstdint>

#include "arithmetic/datum.hpp"

namespace halfulp::gen::binary64 {

using detail::binary64::Datum;

// How far a grid point may be from its number, and from 0.
inline constexpr double kGridSlack = 0.5 + 0x1p-12;
inline constexpr double kLargestGridPoint = 0x1p38;
// Of a reduction by a reciprocal: r is a multiple of 2^kGrainOfReduced, and the slope holds below kLargestWithSlope.
inline constexpr int kGrainOfReduced = -61;
inline constexpr double kLargestWithSlope = 0x1p1022;
// So that no rounding reaches the piece after the last.
inline constexpr double kUsableShareOfLastPiece = 0.999;

struct OfGrid {
  double count;
  bool has_bits_of_count;
  bool is_odd;
};
void check_grid(bool inwards, OfGrid (*code)(double x));

struct OfPeriod {
  double count;
  uint64_t start_of_row;
  uint64_t scaling;
  uint64_t scaling_unless_negative;
  double negative_power;
  double inverse_power;
  double periods;
};
// The code takes the point of a whole number, and negates it if asked.
void check_period(int period_bits, OfPeriod (*code)(double count, bool negate));

struct NumberAndBits {
  double number;
  uint64_t bits;
};
// The bits are the start of the row, the scaling, and those of the exponent.
void check_whole_and_row(NumberAndBits (*code)(double x));
void check_powers_of_eight(NumberAndBits (*code)(double x));
void check_split_exponent(int step, NumberAndBits (*code)(double x));
void check_scaling_for(uint64_t (*code)(double exponent));

struct OfPiece {
  double r;
  uint64_t start;
  double centre;
};
void check_pieces(const Datum& datum, OfPiece (*code)(double x));

struct OfReciprocal {
  double exponent;
  double r;
  double logarithm_hi;
  double logarithm_lo;
  double slope;
};
// The code reads `table`, which this fills with the datum's numbers.
void check_reciprocals(const Datum& datum, double* table, OfReciprocal (*code)(double x));

struct OfSizes {
  bool is_excluded;
  double large;
  double small;
  bool first_is_small;
  uint64_t scaling;
};
void check_scaled_together(OfSizes (*code)(double a, double b));

void check_products(double (*product_error)(double a, double b, double product));

}  // namespace halfulp::gen::binary64
