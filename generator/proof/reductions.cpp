#include "proof/reductions.hpp"

#include <algorithm>

#include "arithmetic/binary64/exponents.hpp"
#include "binary64/data.hpp"
#include "formats/format.hpp"
#include "proof/ends.hpp"

namespace halfulp::gen::binary64 {
namespace {

bool is_multiple(double x, int grain) { return std::floor(std::ldexp(x, -grain)) == std::ldexp(x, -grain); }

// What multiplies a double by 2^exponent, when added to its bits.
uint64_t scaling_for(double exponent) { return static_cast<uint64_t>(static_cast<int64_t>(exponent)) << 52; }
int exponent_in(uint64_t scaling) { return static_cast<int>(static_cast<int64_t>(scaling) >> 52); }

}  // namespace

void check_grid(bool inwards, OfGrid (*code)(double x)) {
  std::vector<double> ends = {0.0, -0.0, 0x1p-1000, -0x1p-1000};
  for (const double k : telling_grid_points(kLargestGridPoint)) {
    for (const double edge : {k + 1 - kGridSlack, k + 0.5, k + kGridSlack})
      ends.insert(ends.end(), {std::nextafter(edge, -HUGE_VAL), std::nextafter(edge, HUGE_VAL)});
  }
  in_each_mode([&] {
    for (const double x : ends) {
      const OfGrid point = code(x);
      const bool leans_down = inwards && x >= 0;
      const bool is_near =
          x <= point.count + (leans_down ? kGridSlack : 0.5) && x >= point.count - (leans_down ? 0.5 : kGridSlack);
      const bool stays_at_zero = !inwards || std::abs(x) >= 0.5 || point.count == 0;
      require_rule(is_multiple(point.count, 0) && is_near && stays_at_zero && point.has_bits_of_count,
                   "nearest_grid_point", x);
      require_rule(point.is_odd != is_multiple(point.count, 1), "is_odd", x);
    }
  });
}

void check_period(int period_bits, OfPeriod (*code)(double count, bool negate)) {
  const double period = std::ldexp(1, period_bits);
  in_each_mode([&] {
    for (const double given : telling_grid_points(kLargestGridPoint)) {
      for (const bool negate : {false, true}) {
        const OfPeriod of = code(given, negate);
        const double k = negate ? -given : given;
        const double periods = std::floor(k / period);
        require_rule(of.count == k, "negated", k);
        require_rule(of.start_of_row == 2 * static_cast<uint64_t>(k - periods * period), "rows_in_period", k);
        require_rule(of.periods == periods, "periods_in", k);
        require_rule(of.scaling == scaling_for(periods), "scaling_of", k);
        require_rule(of.scaling_unless_negative == (std::signbit(given) ? 0 : of.scaling), "scaling_unless", k);
        if (std::abs(periods) > 1022) continue;
        const double power = std::ldexp(1, static_cast<int>(periods));
        require_rule(of.negative_power == -power && of.inverse_power == 1 / power, "power_of_two", k);
      }
    }
  });
}

void check_whole_and_row(NumberAndBits (*code)(double x)) {
  for (const double size : ends_of_binades(28, 1023)) {
    for (const double x : {size, -size}) {
      const auto [whole, start] = code(x);
      const int row = (std::ilogb(x) - 28) / 8;
      const bool is_whole = is_multiple(whole, 0) && std::abs(whole) < 0x1p60;
      require_rule(is_whole && start == uint64_t{4} * row && std::ldexp(whole, 8 * row - 24) == x, "whole_and_row", x);
    }
  }
}

// A cell's ends move with the rounding of x + offset, so every double for some way around them is tried.
void check_pieces(const Datum& datum, OfPiece (*code)(double x)) {
  const std::vector<RowFacts>& rows = work_out(datum).rows;
  std::vector<double> ends = {rows[0].centre, rows[0].centre + 0x1p-1000,
                              rows.back().centre + rows.back().high * kUsableShareOfLastPiece};
  for (size_t row = 1; row < rows.size(); ++row) {
    const double start = rows[row].centre + rows[row].low;
    for (int step = -4; step < 64; ++step) ends.push_back(start + step * ulp_of(start + datum.offset) / 4);
  }
  for (const double x : ends) {
    const auto [first, last] = pieces_of(datum, x, x);
    in_each_mode([&, first = first, last = last] {
      const auto [r, start, centre] = code(x);
      const auto row = static_cast<int>(start / datum.width());
      require_rule(start % datum.width() == 0 && row >= first && row <= last, "piece_at", x);
      require_rule(centre == rows[row].centre && r == x - centre && r >= rows[row].low && r <= rows[row].high,
                   "piece_at", x);
    });
  }
}

void check_powers_of_eight(NumberAndBits (*code)(double x)) {
  in_each_mode([&] {
    for (const double x : ends_of_binades(-1022, 1023)) {
      const auto [significand, scaling] = code(x);
      const bool is_exact = scaling << 12 == 0 && std::ldexp(significand, 3 * exponent_in(scaling)) == x;
      require_rule(is_exact && significand >= 1 && significand < 8, "reduce_by_powers_of_eight", x);
    }
  });
}

void check_split_exponent(int step, NumberAndBits (*code)(double x)) {
  for (const double x : ends_of_binades(-1074, 1023)) {
    const auto [significand, bits] = code(x);
    const double exponent = double_of(bits);
    const bool is_exact = is_multiple(exponent, 0) && std::ldexp(x, -step * static_cast<int>(exponent)) == significand;
    require_rule(is_exact && significand >= 1 && significand < std::ldexp(1, step), "split_exponent", x);
  }
}

void check_scaling_for(uint64_t (*code)(double exponent)) {
  constexpr double kFarthest = detail::f64::kFarthestExponent;
  static_assert(kFarthest - detail::f64::kMostUnscaled > 1076 && kFarthest < 2048);
  for (int n = -4096; n <= 4096; ++n) {
    for (const double exponent : {1.0 * n, n * 0x1p26})
      require_rule(code(exponent) == scaling_for(std::clamp(exponent, -kFarthest, kFarthest)), "scaling_for", exponent);
  }
}

// The modes take turns along the binades.
void check_reciprocals(const Datum& datum, double* table, OfReciprocal (*code)(double x)) {
  using Cells = detail::binary64::ReciprocalCells;
  const Worked& worked = work_out(datum);
  std::ranges::copy(worked.values, table);
  for (int exponent = -1022; exponent <= 1024; ++exponent) {
    const check::ScopedMode scope(check::kAllModes[exponent & 3]);
    for (uint64_t row = 0; row < Cells::kCount; ++row) {
      const RowFacts& facts = worked.rows[row];
      for (const uint64_t bits :
           {Cells::kStart + (row << Cells::kShift), Cells::kStart + ((row + 1) << Cells::kShift) - 1}) {
        const double x = double_of(bits + scaling_for(exponent));
        if (!std::isnormal(x)) continue;
        const OfReciprocal of = code(x);
        const double r = std::fma(double_of(bits), facts.centre, -1);
        const double* pair = table + datum.width() * row;
        const bool has_row = of.logarithm_hi == pair[0] && of.logarithm_lo == pair[1];
        const bool has_r = of.r == r && r >= facts.low && r <= facts.high && is_multiple(r, kGrainOfReduced);
        const bool has_slope = x >= kLargestWithSlope || of.slope == std::ldexp(facts.centre, -exponent);
        require_rule(of.exponent == exponent && has_row && has_r && has_slope, "reduce_by_reciprocal", x);
      }
    }
  }
}

void check_scaled_together(OfSizes (*code)(double a, double b)) {
  std::vector<double> sizes = ends_of_binades(-1024, 1023);
  sizes.insert(sizes.end(), {0, HUGE_VAL, NAN});
  for (size_t i = 0; i < sizes.size(); i += i < 8 || i + 48 > sizes.size() ? 1 : 37) {
    const check::ScopedMode scope(check::kAllModes[i / 2 % 4]);
    for (size_t j = 0; j < sizes.size(); ++j) {
      const OfSizes of = code(j % 3 == 0 ? -sizes[i] : sizes[i], j % 5 == 0 ? -sizes[j] : sizes[j]);
      if (of.is_excluded) continue;
      const auto [small, large] = of.first_is_small ? std::pair(sizes[i], sizes[j]) : std::pair(sizes[j], sizes[i]);
      const int exponent = exponent_in(of.scaling);
      const bool are_exact =
          of.scaling << 12 == 0 && std::ldexp(of.large, exponent) == large && std::ldexp(of.small, exponent) == small;
      const bool are_in_range = of.large >= 1 && of.large < 2 && of.small <= of.large &&
                                of.small >= std::ldexp(0.5, -detail::f64::kMostBinadesApart);
      require_rule(are_exact && are_in_range && small >= 0x1p-1022 && large < 0x1p1022, "scaled_together", sizes[j]);
    }
  }
}

// The cells are those of the rounding to 26 bits.
void check_products(double (*product_error)(double a, double b, double product)) {
  std::vector<double> ends;
  for (const uint64_t upper : {0x0000000, 0x0000001, 0x1555555, 0x0d413cc, 0x1fffffe, 0x1ffffff}) {
    for (const uint64_t lower : {0x0000000, 0x0000001, 0x3ffffff, 0x4000000, 0x4000001, 0x7ffffff})
      ends.insert(ends.end(),
                  {double_of(bits_of(1.0) + (upper << 27) + lower), -double_of(bits_of(1.0) + (upper << 27) + lower)});
  }
  in_each_mode([&] {
    for (const double a : ends) {
      for (const double b : ends)
        require_rule(product_error(a, b, a * b) == std::fma(a, b, -(a * b)), "product_error", a);
    }
  });
}

}  // namespace halfulp::gen::binary64
