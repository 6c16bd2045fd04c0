#include "binary64/lane.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace halfulp::gen::binary64 {
namespace {

constexpr double kLeastNormal = 0x1p-1022;

int exponent_of(double x) { return static_cast<int>(std::bit_cast<uint64_t>(x) >> 52 & 0x7ff) - 1023; }

double most_of(Span span) { return std::max(std::abs(span.low), std::abs(span.high)); }

// Whether every multiple of 2^grain up to this magnitude is a normal double or 0.
bool fits(double magnitude, int grain) {
  return magnitude == 0 || (grain >= -1022 && exponent_of(magnitude) < grain + 53);
}

// The mode is upwards, so a lower end is the negative of an upper one. The barrier keeps compilers from undoing that.
double down(double negated) { return -detail::opaque(negated); }
double minus(double x) { return detail::opaque(-x); }

Span fused_span(const Lane& a, const Lane& b, const Lane& c) {
  Span span = {HUGE_VAL, -HUGE_VAL};
  for (const double x : {a.low, a.high}) {
    for (const double y : {b.low, b.high}) {
      span.low = std::min(span.low, down(std::fma(minus(x), y, minus(c.low))));
      span.high = std::max(span.high, std::fma(x, y, c.high));
    }
  }
  return span;
}

double fused_error(const Lane& a, const Lane& b, const Lane& c) {
  return a.error * (b.most() + b.error) + b.error * a.most() + c.error;
}
int fused_grain(const Lane& a, const Lane& b, const Lane& c) {
  return std::min(a.is_zero() || b.is_zero() ? Lane::kCoarsest : a.grain + b.grain, c.grain);
}

// hi = a b + c rounded, and what that leaves. `slip` bounds what the steps in between add.
LaneDoubleDouble split(const Lane& a, const Lane& b, const Lane& c, double slip) {
  const Lane sum = rounded_once(a, b, c);
  if (!sum.is_bounded()) return {sum, sum};
  const double inherited = fused_error(a, b, c);
  const int grain = fused_grain(a, b, c);
  const bool is_exact = a.is_zero() || b.is_zero() || (c.is_zero() && b.is_power_of_two) || fits(sum.most(), grain);
  const double most = (is_exact ? 0 : last_place(sum.most())) + slip;
  return {taken_as_exact(sum), rounded({-most, most}, inherited + slip, grain)};
}

// c - hi is a b but for the rounding of hi, and a multiple of the grains of both.
LaneDoubleDouble fused_two_fma(const Lane& a, const Lane& b, const Lane& c) {
  const Lane sum = rounded_once(a, b, c);
  const double change = a.most() * b.most() + last_place(sum.most());
  const bool is_exact = c.is_zero() || a.is_zero() || b.is_zero() || fits(change, std::min(c.grain, sum.grain));
  return split(a, b, c, is_exact ? 0 : last_place(change));
}

}  // namespace

Lane::Lane(double exact) : Lane({exact, exact}, 0, kFinest) {}

Lane::Lane(Span span, double error, int grain) : low(span.low), high(span.high), error(error), grain(grain) {
  if (is_zero()) {
    this->grain = kCoarsest;
  } else if (least() >= kLeastNormal) {
    const int zeros = low == high ? std::countr_zero(std::bit_cast<uint64_t>(low) | uint64_t{1} << 52) : 0;
    this->grain = std::max(grain, exponent_of(least()) - 52 + zeros);
    is_power_of_two = zeros == 52;
  }
}

Lane Lane::unbounded() { return {{-HUGE_VAL, HUGE_VAL}, HUGE_VAL, kFinest}; }

bool Lane::is_bounded() const { return most() < HUGE_VAL && error < HUGE_VAL; }
double Lane::most() const { return most_of({low, high}); }
double Lane::least() const { return std::max({low, -high, 0.0}); }

double last_place(double magnitude) {
  const double power = std::bit_cast<double>(std::bit_cast<uint64_t>(magnitude) & uint64_t{0x7ff} << 52);
  return power < 0x1p-970 ? kLeastNormal : power * 0x1p-52;
}

Lane rounded(Span exact, double error, int grain) {
  if (!(most_of(exact) < HUGE_VAL && error < HUGE_VAL)) return Lane::unbounded();
  if (fits(most_of(exact), grain)) return {exact, error, grain};
  if (exact.low > 0 && exact.low < kLeastNormal) exact.low = 0;
  if (exact.high < 0 && exact.high > -kLeastNormal) exact.high = 0;
  return {exact, error + last_place(most_of(exact)), std::max(grain, Lane::kFinest)};
}

Lane hull(const Lane& a, const Lane& b) {
  Lane both({std::min(a.low, b.low), std::max(a.high, b.high)}, std::max(a.error, b.error), std::min(a.grain, b.grain));
  both.is_power_of_two = a.is_power_of_two && b.is_power_of_two;
  return both;
}

Lane operator-(const Lane& x) {
  Lane negated = x;
  negated.low = -x.high;
  negated.high = -x.low;
  return negated;
}

Lane rounded_once(const Lane& a, const Lane& b, const Lane& c) {
  if (!a.is_bounded() || !b.is_bounded() || !c.is_bounded()) return Lane::unbounded();
  const Span span = fused_span(a, b, c);
  const double error = fused_error(a, b, c);
  if (a.is_zero() || b.is_zero()) return {span, error, c.grain};
  const int grain = fused_grain(a, b, c);
  if (!c.is_zero() || !(a.is_power_of_two || b.is_power_of_two)) return rounded(span, error, grain);
  Lane scaled(span, error + (grain < -1022 ? kLeastNormal : 0), std::max(grain, Lane::kFinest));
  scaled.is_power_of_two = a.is_power_of_two && b.is_power_of_two;
  return scaled;
}

bool& fuses() {
  thread_local bool on = true;
  return on;
}

Lane fused(const Lane& a, const Lane& b, const Lane& c) { return fuses() ? rounded_once(a, b, c) : a * b + c; }

double lost_in_halves(const Lane& a, const Lane& b) {
  if (fuses() || a.is_zero() || b.is_zero()) return 0;
  if (std::max(a.most(), b.most()) >= 0x1p1023) return HUGE_VAL;
  const auto of_low_half = [](const Lane& x, const Lane& other) { return x.grain < -1022 ? other.most() : 0; };
  return (of_low_half(a, b) + of_low_half(b, a) + (a.grain + b.grain < -1022 ? 8 : 0)) * kLeastNormal;
}

Lane operator+(const Lane& a, const Lane& b) { return rounded_once(a, Lane(1), b); }
Lane operator-(const Lane& a, const Lane& b) { return a + -b; }
Lane operator*(const Lane& a, const Lane& b) { return rounded_once(a, b, Lane()); }

Lane operator/(const Lane& a, const Lane& b) {
  const double least_ideal = down(b.error - b.least());
  if (!a.is_bounded() || !b.is_bounded() || least_ideal <= 0) return Lane::unbounded();
  Span span = {HUGE_VAL, -HUGE_VAL};
  for (const double x : {a.low, a.high}) {
    for (const double y : {b.low, b.high}) {
      span = {std::min(span.low, down(minus(x) / y)), std::max(span.high, x / y)};
    }
  }
  return rounded(span, (a.error + most_of(span) * b.error) / least_ideal, Lane::kFinest);
}

Lane square_root(const Lane& x) {
  if (!x.is_bounded() || x.low <= x.error) return Lane::unbounded();
  const double least = std::nextafter(std::sqrt(x.low), 0);
  return rounded({least, std::sqrt(x.high)}, x.error / least, Lane::kFinest);
}

Lane magnitude(Lane x) {
  Lane size({x.least(), x.most()}, x.error, x.grain);
  size.is_power_of_two = x.is_power_of_two;
  return size;
}
Lane smaller(Lane a, Lane b) {
  return {{std::min(a.low, b.low), std::min(a.high, b.high)}, std::max(a.error, b.error), std::min(a.grain, b.grain)};
}
Lane larger(Lane a, Lane b) { return -smaller(-a, -b); }
Lane with_sign_of(Lane x, Lane sign) { return negate_where(as_bits(sign), magnitude(x)); }

// No stage that has a bound depends on the sign of a zero.
LaneCondition as_bits(Lane x) { return {x.low < 0, x.high >= 0}; }
LaneCondition is_below(Lane a, Lane b) { return {a.low < b.high, a.high >= b.low}; }
LaneCondition is_outside(Lane x, double low, double high) {
  return {x.low < low || x.high >= high, x.high >= low && x.low < high};
}
Lane choose_where(LaneCondition condition, Lane yes, Lane no) {
  return condition.may_be_set && condition.may_be_clear ? hull(yes, no) : (condition.may_be_set ? yes : no);
}
Lane negate_where(LaneCondition condition, Lane x) { return choose_where(condition, -x, x); }

Lane taken_as_exact(Lane x) {
  if (x.is_bounded()) x.error = 0;
  return x;
}

Lane exact_remainder(Lane a, Lane b, Lane c, Lane size, double units) {
  if (!a.is_bounded() || !b.is_bounded() || !c.is_bounded()) return Lane::unbounded();
  const double most = size.is_zero() ? 0 : size.most() * units * 0x1p-52 + kLeastNormal;
  return rounded({-most, most}, fused_error(a, b, c) + lost_in_halves(a, b), fused_grain(a, b, c));
}

// Out of order, the difference a - hi is rounded too.
LaneDoubleDouble fast_two_sum(Lane a, Lane b) {
  const bool in_order = b.is_zero() || a.grain >= exponent_of(b.most()) - 52;
  return split(b, Lane(1), a, in_order ? 0 : last_place(2 * (a.most() + b.most())));
}

LaneDoubleDouble two_sum(Lane a, Lane b) {
  LaneDoubleDouble sum = split(b, Lane(1), a, 0);
  if (!sum.lo.is_zero())
    sum.lo = {{-sum.lo.most() * 2, sum.lo.most() * 2}, sum.lo.error + 2 * last_place(sum.lo.most()), sum.lo.grain};
  return sum;
}

LaneDoubleDouble fast_two_fma(Lane a, Lane b, Lane c) {
  if (fuses() || a.is_zero() || b.is_zero()) return fused_two_fma(a, b, c);
  const LaneDoubleDouble change = detail::f64::two_product(a, b);
  const LaneDoubleDouble sum = fused_two_fma(change.hi, Lane(1), c);
  return {sum.hi, sum.lo + change.lo};
}

}  // namespace halfulp::gen::binary64
