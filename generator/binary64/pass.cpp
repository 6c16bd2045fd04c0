#include "binary64/pass.hpp"

#include <algorithm>
#include <bit>
#include <cfenv>

#include "arithmetic/binary64/reduction.hpp"
#include "proof/reductions.hpp"

namespace halfulp::gen::binary64 {
namespace {

Span common(Span a, const Lane& b) { return {std::max(a.low, b.low), std::min(a.high, b.high)}; }

Lane whole_numbers(double low, double high) { return {{low, high}, 0, 0}; }

Lane power_of_two(double exponent) { return Lane(std::ldexp(1, static_cast<int>(exponent))); }

// They are in order.
Lane centres_of(const Worked& worked, const Lane& rows) {
  const double first = worked.rows.at(static_cast<size_t>(rows.low)).centre;
  const double last = worked.rows.at(static_cast<size_t>(rows.high)).centre;
  return {{std::min(first, last), std::max(first, last)}, 0, worked.grain_of_centres};
}

}  // namespace

Pass::Pass(const Case& limits, Goal goal) : case_(limits), goal_(goal), mode_(std::fegetround()) {
  std::fesetround(FE_UPWARD);
}
Pass::~Pass() { std::fesetround(mode_); }

Lane Pass::variable(Span span, int grain, bool is_whole) {
  const Span& limit = case_.limits.at(outcome.count);
  if (case_.are_held[outcome.count]) {
    outcome.variables.at(outcome.count++) = {limit, is_whole, true};
    return {limit, 0, grain};
  }
  Span left = {std::max(span.low, limit.low), std::min(span.high, limit.high)};
  if (grain > -1000 && grain < 1000) {
    const double unit = std::ldexp(1, grain);
    const auto is_fine = [&](double x) { return std::abs(x) < unit * 0x1p53; };
    if (is_fine(left.low)) left.low = std::ceil(left.low / unit) * unit;
    if (is_fine(left.high)) left.high = -std::ceil(-left.high / unit) * unit;
  }
  if (!(left.low <= left.high)) {
    is_impossible = true;
    left = {span.low, span.low};
  }
  outcome.variables.at(outcome.count++) = {left, is_whole, true};
  return {left, 0, grain};
}

Lane Pass::count_within(Span span) {
  const Lane whole = variable(span, 0, true);
  if (whole.high - whole.low > 2) std::swap(counts_[outcome.count - 1], outcome.variables[outcome.count - 1]);
  return whole;
}

Lane Pass::unknown_variable() {
  outcome.variables.at(outcome.count++) = {};
  return Lane::unbounded();
}

bool Pass::require(double amount, double limit, const char* doubt) {
  if (amount <= limit) return true;
  if (outcome.doubt == nullptr) {
    outcome.doubt = doubt;
    excess = amount / limit < 0x1p300 ? std::max(amount / limit, 1.0) : 0x1p300;
  }
  return false;
}

// The ends of the range depend on the exact count, so here the search may split any.
void Pass::require_normal(const Lane& x, const Lane& scaling, const char* doubt) {
  const bool is_normal = x.least() >= 0x1p-1022 && x.is_bounded();
  const double reach =
      is_normal ? std::max(std::ilogb(x.most()) + scaling.high, 1 - std::ilogb(x.least()) - scaling.low) : 4096;
  if (outcome.doubt != nullptr || require(reach, 1023, doubt)) return;
  for (size_t i = 0; i < outcome.count; ++i) {
    if (counts_[i].is_free) outcome.variables[i] = counts_[i];
  }
}

Lane Pass::read(const Worked& worked, const Lane& rows, int column) {
  const Datum& datum = worked.datum;
  const double last = rows.high * datum.width() + column;
  if (!require(last + 1, static_cast<double>(worked.values.size()), "it may read beyond a table"))
    return Lane::unbounded();
  Span span = {HUGE_VAL, -HUGE_VAL};
  double error = 0;
  double least = 1;
  for (auto at = static_cast<size_t>(rows.low * datum.width() + column); at <= static_cast<size_t>(last);
       at += datum.width()) {
    const double entry = worked.values[at];
    span = {std::min(span.low, entry), std::max(span.high, entry)};
    error = std::max(error, worked.errors[at]);
    if (entry != 0) least = std::min(least, std::abs(entry));
  }
  int grain = column == 0 && datum.place != 0 ? datum.place : Lane::kFinest;
  if (datum.shape == Datum::kFractions && column < 2) grain = -detail::binary64::kFractionPart * (column + 1);
  return {span, error, grain, std::ilogb(least)};
}

Lane Pass::fitted(const Worked& worked, Lane value, const Lane& x, const Lane& rows) {
  if (goal_ == Goal::kRange) return value;
  double error = 0;
  for (auto row = static_cast<size_t>(rows.low); row <= static_cast<size_t>(rows.high); ++row) {
    if (!require(x.most() + x.error, worked.rows.at(row).reach, "a polynomial's argument may be beyond its reach"))
      return Lane::unbounded();
    error = std::max(error, worked.rows[row].error);
  }
  value.error += error;
  return value;
}

Lane Pass::grid_point(const Lane& product, bool inwards) {
  if (!require(product.most(), kLargestGridPoint, "a number may be beyond the grid")) return unknown_variable();
  // Rounding cannot carry a sum below a whole number, so only the offset for `inwards` widens the lower end.
  const double low = (product - (inwards && product.high >= 0 ? kGridSlack : 0.5)).low;
  const double high = (product + (inwards && product.low >= 0 ? 0.5 : kGridSlack)).high;
  const bool stays_at_zero = inwards && product.most() < 0.5;
  return count_within(stays_at_zero ? Span{0, 0} : Span{low, high});
}

// x - k step = step (x scale - k) + x (1 - scale step)
Lane Pass::remainder_after(const Lane& count, const Lane& x, const Lane& spacing, const Lane& scale, bool is_fused) {
  const Lane plain = rounded_once(-count, spacing, x);
  // Unfused, x scale and k step are rounded on the way.
  const bool are_exact = is_fused || (spacing.is_power_of_two && scale.is_power_of_two);
  const double drift = rounded_once(-scale, spacing, Lane(1)).most() + (are_exact ? 0 : 0x1.1p-52);
  const double most = spacing.most() * kGridSlack + x.most() * drift;
  // Where k is not 0, |x| is at least a step less what is left. Where it is, nothing is rounded.
  const int grain = count.is_zero() ? x.grain : std::min(x.grain, spacing.grain);
  const Lane beyond_origin({std::max((Lane(spacing.least()) - most).low, 0.0), HUGE_VAL}, 0, x.grain);
  if (!plain.is_bounded()) return unknown_variable();
  const Lane left = variable(common({-most, most}, plain), grain);
  const int finest = std::min(beyond_origin.grain, spacing.grain);
  double error = rounded({left.low, left.high}, x.error + count.most() * spacing.error, finest).error;
  if (const double on_the_way = left.most() + last_place(x.most() + most); !is_fused)
    error = rounded({-on_the_way, on_the_way}, error, finest).error;
  return {{left.low, left.high}, count.is_zero() ? x.error : error, grain, plain.least_power};
}

// The grid point is that of a + b as it was rounded.
Lane Pass::remainder_of_sum(const Lane& count, const Lane& a, const Lane& b, double spacing) {
  const Lane first = rounded_once(count, Lane(-spacing), b);
  if (!first.is_bounded() || !a.is_bounded() || !Lane(spacing).is_power_of_two) return unknown_variable();
  const double most = spacing * kGridSlack + last_place(a.most() + b.most()) + first.error;
  const Lane left = variable({-most, most}, std::min(first.grain, a.grain));
  return rounded({left.low, left.high}, first.error + a.error, left.grain);
}

Lane Pass::row_in_period(const Lane& count, int period_bits) {
  const double period = std::ldexp(1, period_bits);
  const double start = count.is_bounded() ? std::floor(count.low / period) * period : 0;
  const bool wraps = !count.is_bounded() || count.high - start >= period;
  return variable(wraps ? Span{0, period - 1} : Span{count.low - start, count.high - start}, 0, true);
}

Lane Pass::scaling(const Lane& count, int period_bits) {
  return whole_numbers(std::floor(std::ldexp(count.low, -period_bits)),
                       std::floor(std::ldexp(count.high, -period_bits)));
}

Lane Pass::scaled(const Lane& x, const Lane& scaling) {
  if (goal_ == Goal::kRange) require_normal(x, scaling, "a power of two may not be normal");
  if (!require(scaling.most(), 1022, "a power of two may not be normal")) return Lane::unbounded();
  return hull(power_of_two(scaling.low), power_of_two(scaling.high)) * x;
}

std::array<Lane, 2> Pass::whole_and_row(const Lane& x) {
  const char* doubt = "a large angle may be too small, or inexact";
  if (!require(0x1p28, x.least(), doubt) || !require(x.error, 0, doubt)) return {Lane::unbounded(), Lane()};
  const auto row = [](double size) { return std::floor((std::ilogb(size) - 28) / 8.0); };
  return {whole_numbers(-0x1p60, 0x1p60), whole_numbers(row(x.least()), row(x.most()))};
}

std::array<Lane, 4> Pass::by_reciprocal(const Worked& worked, const Lane& x) {
  using Cells = detail::binary64::ReciprocalCells;
  if (!x.is_bounded() || x.low < 0x1p-1022) {
    require(HUGE_VAL, 1, "the argument of a logarithm may not be positive and normal");
    unknown_variable();
    return {unknown_variable(), unknown_variable(), Lane(), Lane::unbounded()};
  }
  const auto moved = [&](double end) { return std::bit_cast<uint64_t>(end) + (detail::kOneBits - Cells::kStart); };
  const auto exponent = [&](double end) { return static_cast<double>(moved(end) >> 52) - 1023; };
  const auto cell = [&](double end) { return static_cast<double>((moved(end) >> Cells::kShift) % Cells::kCount); };
  const Lane scaling = count_within({exponent(x.low), exponent(x.high)});
  const bool one_binade = scaling.low == scaling.high;
  const Lane rows = variable({one_binade && scaling.low == exponent(x.low) ? cell(x.low) : 0,
                              one_binade && scaling.high == exponent(x.high) ? cell(x.high) : Cells::kCount - 1},
                             0, true);
  Span span = {HUGE_VAL, -HUGE_VAL};
  for (auto row = static_cast<size_t>(rows.low); row <= static_cast<size_t>(rows.high); ++row)
    span = {std::min(span.low, worked.rows[row].low), std::max(span.high, worked.rows[row].high)};
  const Lane slope =
      taken_as_exact(centres_of(worked, rows) * hull(power_of_two(-scaling.low), power_of_two(-scaling.high)));
  Lane r = variable(common(span, rounded_once(taken_as_exact(x), slope, Lane(-1))), kGrainOfReduced);
  r.error = x.error * slope.most();
  return {scaling, r, rows, x.high < kLargestWithSlope ? slope : Lane::unbounded()};
}

std::array<Lane, 3> Pass::piece(const Worked& worked, const Lane& x) {
  const RowFacts& end = worked.rows.back();
  const char* doubt = "a number may be beyond a table of polynomials";
  if (!require(x.high, end.centre + end.high * kUsableShareOfLastPiece, doubt) ||
      !require(x.low < worked.rows[0].centre || !x.is_bounded() ? HUGE_VAL : 0, 1, doubt)) {
    unknown_variable();
    return {unknown_variable(), Lane(), Lane::unbounded()};
  }
  const auto [first, last] = pieces_of(worked.datum, x.low, x.high);
  const Lane rows = variable({1.0 * first, 1.0 * last}, 0, true);
  Lane r;
  for (auto row = static_cast<size_t>(rows.low); row <= static_cast<size_t>(rows.high); ++row) {
    const RowFacts& facts = worked.rows[row];
    Span part = common({facts.centre + facts.low, facts.centre + facts.high}, x);
    part.low = std::min(part.low, part.high);
    const Lane left = Lane(part, x.error, x.grain, x.least_power) - facts.centre;
    r = row == static_cast<size_t>(rows.low) ? left : hull(r, left);
  }
  const Lane free = variable({r.low, r.high}, r.grain);
  return {Lane({free.low, free.high}, r.error, free.grain, r.least_power), rows, centres_of(worked, rows)};
}

std::array<Lane, 4> Pass::scaled_together() {
  const Lane large = variable({1, 2}, -52);
  const Lane small = variable({std::ldexp(0.5, -detail::f64::kMostBinadesApart), large.high}, Lane::kFinest);
  // The smaller number was normal.
  return {large, small, variable({0, 1}, 0, true), whole_numbers(small.high < 1 ? -1021 : -1022, 1021)};
}

Lane Pass::as_variable(const Lane& x) {
  if (!x.is_bounded()) return unknown_variable();
  const Lane free = variable({x.low, x.high}, x.grain);
  return {{free.low, free.high}, x.error, x.grain, x.least_power};
}

std::array<Lane, 2> Pass::split_exponent(const Lane& x, int step) {
  if (!require(x.low > 0 && x.is_bounded() && x.error == 0 ? 0 : HUGE_VAL, 1,
               "a number to split may not be positive and exact"))
    return {unknown_variable(), unknown_variable()};
  const auto exponent = [&](double end) { return std::floor(std::ilogb(end) / static_cast<double>(step)); };
  const Lane significand = variable({1, std::ldexp(1, step)}, -52);
  return {significand, variable({exponent(x.low), exponent(x.high)}, 0, true)};
}

std::array<Lane, 2> Pass::by_powers_of_eight(const Lane& x) {
  require(x.low < 0x1p-1022 || x.error != 0 ? HUGE_VAL : 0, 1, "a radicand may not be positive, normal and exact");
  return {variable({1, 8}, -52), whole_numbers(-341, 341)};
}

}  // namespace halfulp::gen::binary64
