#include "oracle/lines.hpp"

#include <algorithm>
#include <cmath>

namespace halfulp::gen {
namespace {

double round_to_bits(double x, int bits) {
  const uint64_t unit = uint64_t{1} << (53 - bits);
  return double_of((bits_of(x) + unit / 2) & ~(unit - 1));
}

double lowest_bit(double v) {
  return v == 0 ? 0x1p300 : std::ldexp(ulp_of(v), std::countr_zero(bits_of(v) | 1ULL << 52));
}

// Holds f - (slope x + constant) everywhere.
Ball gap_to_line(Expansion f, const mpq_class& slope, const mpq_class& constant) {
  arb_sub(f.terms[0], f.terms[0], Ball(slope * f.centre + constant, f.precision), f.precision);
  arb_sub(f.terms[1], f.terms[1], Ball(slope * f.width, f.precision), f.precision);
  arb_add_error(f.terms[0], Ball(f.variation()));
  return f.terms[0];
}

// A power of two times a fraction with a small denominator, within `tolerance` of v: from its continued fraction.
std::optional<mpq_class> short_fraction(double v, double tolerance) {
  if (std::abs(v) <= tolerance) return 0;
  const double scale = std::ldexp(1.0, std::ilogb(v));
  std::array<double, 2> last = {1, 0};
  std::array<double, 2> before = {0, 1};
  for (double rest = std::abs(v) / scale; last[1] < 0x1p18; rest = 1 / (rest - std::floor(rest))) {
    before = std::exchange(last, {std::floor(rest) * last[0] + before[0], std::floor(rest) * last[1] + before[1]});
    if (last[1] < 0x1p18 && std::abs(last[0] / last[1] * scale - std::abs(v)) <= tolerance)
      return mpq_class(std::copysign(scale, v)) * last[0] / last[1];
  }
  return std::nullopt;
}

std::optional<mpq_class> coefficient_near(const Ball& value, double tolerance) {
  if (const std::optional<double> exact = value.as_double(); exact && std::abs(*exact) > tolerance) return *exact;
  return short_fraction(value.nearest(), tolerance);
}

}  // namespace

// The line's values have at most 36 bits, so any boundary that they are not on is 2^-36 away.
Closeness follows_short_line(const Expansion& f, bool level, Segment& segment) {
  const double value = f.terms[0].nearest();
  // Only a function that is this flat can keep to a level.
  if (level && !(f.variation() < 0x1p-36 * std::abs(value))) return Closeness::kNo;
  const RationalLine line = {level ? round_to_bits(value, 32) : 0, level ? 0 : round_to_bits(value / f.centre, 8)};
  const double at_centre = line.constant + line.slope * f.centre;
  if (!(std::abs(value - at_centre) < 0x1p-39 * std::abs(at_centre))) return Closeness::kNo;
  const Ball gap = gap_to_line(f, line.slope, line.constant);
  if (!(gap.bound() < 0x1p-38 * (std::abs(at_centre) - std::abs(line.slope) * f.width))) return Closeness::kSplit;
  if (arb_is_zero(gap) == 0 && arb_contains_zero(gap) != 0) return Closeness::kSplit;
  segment.kind = Segment::kLine;
  segment.line = {line.constant, line.slope, 1, arf_sgn(gap.middle()) * (at_centre < 0 ? -1 : 1)};
  return Closeness::kYes;
}

bool follows_rational_line(const RealFunction& function, const Expansion& f, Interval inputs, Segment& segment) {
  const double tolerance = 0x1p-40 * f.terms[0].bound();
  if (segment.step == 0 || !(f.variation(2) < tolerance)) return false;
  Ball term;
  arb_div(term, f.terms[1], Ball(f.width), f.precision);
  const std::optional<mpq_class> slope = coefficient_near(term, tolerance / std::abs(f.centre));
  if (!slope || *slope == 0) return false;
  arb_sub(term, f.terms[0], Ball(*slope * f.centre, f.precision), f.precision);
  const bool stands_out = arb_rel_accuracy_bits(term) > 60 && term.bound() > tolerance;
  const std::optional<mpq_class> constant =
      coefficient_near(term, stands_out ? std::min(tolerance, 0x1p-40 * term.bound()) : tolerance);
  if (!constant) return false;

  mpz_class divisor = lcm(slope->get_den(), constant->get_den());
  divisor >>= mpz_scan1(divisor.get_mpz_t(), 0);
  RationalLine line = {mpq_class(*constant * divisor).get_d(), mpq_class(*slope * divisor).get_d(), divisor.get_d()};
  // The dividend is a multiple of `unit`. Unless it is the divisor times a boundary, which has at most 29 bits, it
  // differs from that by a unit of one of the two.
  const double unit = std::min(lowest_bit(line.constant), lowest_bit(line.slope) * std::abs(segment.step));
  const double first = std::fma(line.slope, inputs.low, line.constant);
  const double last = std::fma(line.slope, inputs.high, line.constant);
  const double clearance = std::min(unit / std::max(std::abs(first), std::abs(last)), 0x1p-30 / line.divisor);
  const bool is_exact = line.constant == *constant * divisor && line.slope == *slope * divisor;
  if (!is_exact || !(first * last > 0) || !(clearance > (line.divisor == 1 ? 0x1p-52 : 0x1p-49))) return false;

  const Ball by_series = gap_to_line(f, *slope, *constant);
  const Enclosure gap = arb_contains_zero(by_series) == 0
                            ? Intervals(kFirstPrecision).hull({by_series})
                            : function.above_line(*slope, *constant, inputs.low, inputs.high);
  if (!gap.is_zero() && arb_is_zero(by_series) == 0) {
    const double allowed = std::min(clearance / 4, 0x1p-38) * std::min(std::abs(first), std::abs(last)) / line.divisor;
    if (gap.sign() == 0 || clearance < 0x1p-49 || !(std::max(gap.low.bound(), gap.high.bound()) < allowed))
      return false;
    line.nudge = first < 0 ? -gap.sign() : gap.sign();
  }
  segment.kind = Segment::kLine;
  segment.line = line;
  return true;
}

}  // namespace halfulp::gen
