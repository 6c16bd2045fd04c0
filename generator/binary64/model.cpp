#include "binary64/model.hpp"

#include <algorithm>
#include <bit>
#include <cfenv>

namespace halfulp::gen::binary64 {
namespace {

constexpr double kGridSlack = 0.5 + 1.0 / (1 << kernel::kGridFraction);

thread_local Pass* current_pass = nullptr;

LaneRows rows_within(double first, double last) {
  const Lane row = Pass::current().variable({first, last}, 0, true);
  return {static_cast<int>(row.low), static_cast<int>(row.high)};
}

Span common(Span a, const Lane& b) { return {std::max(a.low, b.low), std::min(a.high, b.high)}; }

Lane as_exact(const Lane& x) { return {{x.low, x.high}, 0, x.grain}; }

}  // namespace

Pass::Pass(const Case& limits, Data& data) : case_(limits), data_(data), mode_(std::fegetround()) {
  current_pass = this;
  std::fesetround(FE_UPWARD);
}
Pass::~Pass() {
  std::fesetround(mode_);
  current_pass = nullptr;
}
Pass& Pass::current() { return *current_pass; }

Lane Pass::variable(Span span, int grain, bool is_whole) {
  const Span& limit = case_.limits.at(count);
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
  variables.at(count++) = {left, is_whole};
  return {left, 0, grain};
}

Lane Pass::count_within(Span span) {
  const Lane whole = variable(span, 0, true);
  if (whole.high - whole.low > 2) variables.at(count - 1) = {};
  return whole;
}

Lane Pass::unknown_variable() {
  variables.at(count++) = {};
  return Lane::unbounded();
}

bool Pass::keeps_to(double amount, double limit) {
  if (amount <= limit) return true;
  if (excess == 0) excess = std::min(amount / limit, 0x1p300);
  return false;
}

const Worked& Pass::numbers_of(const Datum& datum) {
  const Worked*& worked = data_[&datum];
  if (worked == nullptr) {
    std::fesetround(FE_TONEAREST);
    worked = &work_out(datum);
    std::fesetround(FE_UPWARD);
  }
  return *worked;
}

Lane read_column(const Datum& datum, const LaneRows& rows, int column) {
  const Worked& worked = Pass::current().numbers_of(datum);
  const auto position = [&](int row) { return static_cast<size_t>(row) * datum.width() + column; };
  if (position(rows.last) >= worked.values.size()) return Lane::unbounded();
  Span span = {HUGE_VAL, -HUGE_VAL};
  double error = 0;
  for (int row = rows.first; row <= rows.last; ++row) {
    span = {std::min(span.low, worked.values[position(row)]), std::max(span.high, worked.values[position(row)])};
    error = std::max(error, worked.errors[position(row)]);
  }
  return {span, error, column == 0 && datum.place != 0 ? datum.place : Lane::kFinest};
}

Lane fitted_in(const Datum& datum, Lane value, const Lane& x, const LaneRows& rows) {
  const Worked& worked = Pass::current().numbers_of(datum);
  double error = 0;
  for (int row = rows.first; row <= rows.last; ++row) {
    if (!Pass::current().keeps_to(x.most() + x.error, worked.rows.at(row).reach)) return Lane::unbounded();
    error = std::max(error, worked.rows[row].error);
  }
  value.error += error;
  return value;
}

Lane known_at_most(Lane x, double limit) {
  if (x.low > limit) Pass::current().is_impossible = true;
  return {{std::min(x.low, limit), std::min(x.high, limit)}, x.error, x.grain};
}

LaneGridPoint grid_point_near(const Lane& product, bool inwards) {
  Pass& pass = Pass::current();
  if (!pass.keeps_to(product.most(), 0x1p38)) return {pass.unknown_variable(), kEitherWay};
  // Rounding cannot carry a sum below a whole number, so only the offset for `inwards` widens the lower end.
  const double low = (product - (inwards && product.high >= 0 ? kGridSlack : 0.5)).low;
  const double high = (product + (inwards && product.low >= 0 ? 0.5 : kGridSlack)).high;
  const bool stays_at_zero = inwards && product.most() < 0.5;
  return {pass.count_within(stays_at_zero ? Span{0, 0} : Span{low, high}), kEitherWay};
}

// x - k step = step (x scale - k) + x (1 - scale step)
Lane remainder_after(LaneGridPoint point, Lane x, Lane spacing, Lane scale) {
  const Lane plain = rounded_once(-point.count, spacing, x);
  // Unfused, x scale and k step are rounded on the way.
  const double drift =
      rounded_once(-scale, spacing, Lane(1)).most() + (fuses() || spacing.is_power_of_two ? 0 : 0x1.1p-52);
  const double most = spacing.most() * kGridSlack + x.most() * drift;
  // Where k is not 0, |x| is at least a step less what is left. Where it is, nothing is rounded.
  const int grain = point.count.is_zero() ? x.grain : std::min(x.grain, spacing.grain);
  const Lane beyond_origin({std::max((Lane(spacing.least()) - most).low, 0.0), HUGE_VAL}, 0, x.grain);
  if (!plain.is_bounded()) return Pass::current().unknown_variable();
  const Lane left = Pass::current().variable(common({-most, most}, plain), grain);
  const int finest = std::min(beyond_origin.grain, spacing.grain);
  double error = rounded({left.low, left.high}, x.error, finest).error;
  if (const double on_the_way = left.most() + last_place(x.most() + most); !fuses())
    error = rounded({-on_the_way, on_the_way}, error, finest).error;
  return {{left.low, left.high}, point.count.is_zero() ? x.error : error, grain};
}

LaneRows rows_modulo(const Lane& count, int period) {
  const double start = count.is_bounded() ? std::floor(count.low / period) * period : 0;
  const bool wraps = !count.is_bounded() || count.high - start >= period;
  return wraps ? rows_within(0, period - 1) : rows_within(count.low - start, count.high - start);
}

Lane power_of_two_at(const Lane& count, int period_bits, const Lane& unit) {
  const auto power = [&](double point) {
    return std::ldexp(1, static_cast<int>(std::floor(std::ldexp(point, -period_bits))));
  };
  if (!(count.most() <= std::ldexp(1022, period_bits))) return Lane::unbounded();
  return hull(Lane(power(count.low)), Lane(power(count.high))) * unit;
}

// The integer that multiplies the table's third column is below 2^60, and the sum that picks the steps below 2^16.
kernel::ReducedAngle<Lane> angle_reduced_by(const Datum& datum, int period_bits, const Lane& x) {
  Pass& pass = Pass::current();
  const Lane third = read_column(datum, {0, datum.rows - 1}, 2);
  pass.keeps_to(0x1p28, x.least());
  pass.keeps_to(x.most(), std::ldexp(1, 28 + 8 * datum.rows));
  const double most = std::ldexp(kGridSlack, -period_bits) + last_place(0x1p16);
  const Lane count = pass.count_within({0, std::ldexp(1, period_bits) - 1});
  const Lane hi = pass.variable({-most, most}, -detail::binary64::kFractionPart);
  const Lane rest =
      fuses() ? Lane({-0x1p-36, 0x1p-36}, 0, Lane::kFinest) : Lane({-0x1p-35, 0x1p-35}, 0x1p-86, Lane::kFinest);
  const Lane lo = fused(Lane({-0x1p60, 0x1p60}, 0, 0), third, rest);
  return {{count, kEitherWay}, {hi, lo}};
}

kernel::ReducedByReciprocal<Lane> reduced_by_table(const Datum& datum, const Lane& x) {
  using Cells = detail::binary64::ReciprocalCells;
  Pass& pass = Pass::current();
  const Worked& worked = pass.numbers_of(datum);
  if (!x.is_bounded() || x.low < 0x1p-1022) {
    return {pass.unknown_variable(),
            pass.unknown_variable(),
            {pass.unknown_variable(), Lane::unbounded()},
            Lane::unbounded()};
  }
  const auto moved = [&](double end) { return std::bit_cast<uint64_t>(end) + (detail::kOneBits - Cells::kStart); };
  const auto exponent = [&](double end) { return static_cast<double>(moved(end) >> 52) - 1023; };
  const auto cell = [&](double end) { return static_cast<int>(moved(end) >> Cells::kShift) % Cells::kCount; };
  const Lane scaling = pass.count_within({exponent(x.low), exponent(x.high)});
  const bool one_binade = scaling.low == scaling.high;
  const LaneRows rows = rows_within(one_binade && scaling.low == exponent(x.low) ? cell(x.low) : 0,
                                    one_binade && scaling.high == exponent(x.high) ? cell(x.high) : Cells::kCount - 1);

  Span span = {HUGE_VAL, -HUGE_VAL};
  for (int row = rows.first; row <= rows.last; ++row) {
    span = {std::min(span.low, worked.rows[row].low), std::max(span.high, worked.rows[row].high)};
  }
  const Lane c = read_column(datum, rows, 2);
  const auto inverse = [](double power) { return Lane(std::ldexp(1, -static_cast<int>(power))); };
  const Lane slope = c * hull(inverse(scaling.low), inverse(scaling.high));
  Lane r = pass.variable(common(span, rounded_once(as_exact(x), as_exact(slope), Lane(-1))), -61);
  r.error = x.error * slope.most();
  return {scaling, r, {read_column(datum, rows, 0), read_column(datum, rows, 1)}, as_exact(slope)};
}

kernel::Piece<Lane> piece_in(const Datum& datum, const Lane& x) {
  const Worked& worked = Pass::current().numbers_of(datum);
  const RowFacts& end = worked.rows.back();
  Pass& pass = Pass::current();
  if (!pass.keeps_to(x.high, end.centre + end.high * 0.999) || !x.is_bounded() || x.low < 0) {
    pass.unknown_variable();
    return {{}, pass.unknown_variable()};
  }
  // The sum with the offset may also be rounded down, into the row before.
  const LaneRows rows =
      rows_within(piece_of(datum, std::max(x.low - 0x1p-50 * (x.low + datum.offset), 0.0)), piece_of(datum, x.high));
  Lane r;
  for (int row = rows.first; row <= rows.last; ++row) {
    const RowFacts& facts = worked.rows[row];
    Span part = common({facts.centre + facts.low, facts.centre + facts.high}, x);
    part.low = std::min(part.low, part.high);
    const Lane left = Lane(part, x.error, x.grain) - facts.centre;
    r = row == rows.first ? left : hull(r, left);
  }
  Lane free = pass.variable({r.low, r.high}, r.grain);
  free.error = r.error;
  return {rows, free};
}

kernel::ScaledSizes<Lane> scaled_together(Lane /*a*/, Lane /*b*/) {
  Pass& pass = Pass::current();
  const Lane large = pass.variable({1, 2}, -52);
  const Lane small = pass.variable({std::ldexp(0.5, -kernel::kMostBinadesApart), large.high}, Lane::kFinest);
  const Lane order = pass.variable({0, 1}, 0, true);
  return {large, small, {order.high == 1, order.low == 0}, kEitherWay};
}

kernel::ReducedByPowersOfEight<Lane> reduce_by_powers_of_eight(Lane /*x*/) {
  return {Pass::current().variable({1, 8}, -52), kEitherWay};
}

}  // namespace halfulp::gen::binary64
