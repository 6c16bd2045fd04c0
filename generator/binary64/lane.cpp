#include "binary64/lane.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "simd/lanes.hpp"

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
// Either one term is 0, or the sum is at least half the larger, or the two are within a factor of two. Then it is a
// multiple of their last digits.
int fused_least_power(const Lane& a, const Lane& b, const Lane& c) {
  const int of_product = a.least_power + b.least_power;
  if (c.is_zero()) return of_product;
  const int digits = a.is_power_of_two || b.is_power_of_two ? 53 : 106;
  int power = std::max(of_product, c.least_power) - digits - 1;
  if (c.may_be_zero()) power = std::min(power, of_product);
  return a.may_be_zero() || b.may_be_zero() ? std::min(power, c.least_power) : power;
}

// hi = a b + c rounded, and what that leaves. `slip` bounds what the steps in between add.
TwoLanes split(const Lane& a, const Lane& b, const Lane& c, double slip) {
  const Lane sum = rounded_once(a, b, c);
  if (!sum.is_bounded()) return {sum, sum};
  const double inherited = fused_error(a, b, c);
  const int grain = fused_grain(a, b, c);
  const bool is_exact = a.is_zero() || b.is_zero() || (c.is_zero() && b.is_power_of_two) || fits(sum.most(), grain);
  const double most = (is_exact ? 0 : last_place(sum.most())) + slip;
  return {taken_as_exact(sum), rounded({-most, most}, inherited + slip, grain)};
}

}  // namespace

Lane::Lane(double exact) : Lane({exact, exact}, 0, kFinest) {}

Lane::Lane(Span span, double error, int grain, int least_power)
    : low(span.low), high(span.high), error(error), grain(grain), least_power(std::max(least_power, grain)) {
  if (is_zero()) {
    this->grain = this->least_power = kCoarsest;
    return;
  }
  int zeros = 0;
  if (least() >= kLeastNormal) {
    this->least_power = std::max(this->least_power, exponent_of(least()));
    if (low == high) zeros = std::countr_zero(std::bit_cast<uint64_t>(low) | uint64_t{1} << 52);
  }
  this->grain = std::max({grain, this->least_power - 52 + zeros, kFinest});
  is_power_of_two = zeros == 52;
}

Lane Lane::unbounded() { return {{-HUGE_VAL, HUGE_VAL}, HUGE_VAL, kFinest}; }

bool Lane::is_bounded() const { return most() < HUGE_VAL && error < HUGE_VAL; }
double Lane::most() const { return most_of({low, high}); }
double Lane::least() const { return std::max({low, -high, 0.0}); }

double last_place(double magnitude) {
  const double power = std::bit_cast<double>(std::bit_cast<uint64_t>(magnitude) & uint64_t{0x7ff} << 52);
  return power < 0x1p-970 ? kLeastNormal : power * 0x1p-52;
}

Lane rounded(Span exact, double error, int grain, int least_power) {
  if (!(most_of(exact) < HUGE_VAL && error < HUGE_VAL)) return Lane::unbounded();
  if (fits(most_of(exact), grain)) return {exact, error, grain, least_power};
  if (exact.low > 0 && exact.low < kLeastNormal) exact.low = 0;
  if (exact.high < 0 && exact.high > -kLeastNormal) exact.high = 0;
  return {exact, error + last_place(most_of(exact)), grain, least_power};
}

Lane hull(const Lane& a, const Lane& b) {
  Lane both({std::min(a.low, b.low), std::max(a.high, b.high)}, std::max(a.error, b.error), std::min(a.grain, b.grain),
            std::min(a.least_power, b.least_power));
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
  if (a.is_zero() || b.is_zero()) return {span, error, c.grain, c.least_power};
  const int grain = fused_grain(a, b, c);
  const int least_power = fused_least_power(a, b, c);
  if (!c.is_zero() || !(a.is_power_of_two || b.is_power_of_two)) return rounded(span, error, grain, least_power);
  Lane scaled(span, error + (least_power < -1022 ? kLeastNormal : 0), grain, least_power);
  scaled.is_power_of_two = a.is_power_of_two && b.is_power_of_two;
  return scaled;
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
  return rounded(span, (a.error + most_of(span) * b.error) / least_ideal, 4 * Lane::kFinest,
                 a.least_power - exponent_of(b.most()) - 1);
}

Lane square_root(const Lane& x) {
  if (!x.is_bounded() || x.low <= x.error) return Lane::unbounded();
  const double least = std::nextafter(std::sqrt(x.low), 0);
  return rounded({least, std::sqrt(x.high)}, x.error / least, Lane::kFinest);
}

Lane magnitude(const Lane& x) {
  Lane size({x.least(), x.most()}, x.error, x.grain, x.least_power);
  size.is_power_of_two = x.is_power_of_two;
  return size;
}
Lane smaller(const Lane& a, const Lane& b) {
  const Lane either = hull(a, b);
  return {{either.low, std::min(a.high, b.high)}, either.error, either.grain, either.least_power};
}
Lane larger(const Lane& a, const Lane& b) { return -smaller(-a, -b); }

Lane taken_as_exact(Lane x) {
  if (x.is_bounded()) x.error = 0;
  return x;
}

Lane neglecting(Lane x, const Lane& term) {
  x.error += term.most() + term.error;
  return x;
}

// The halves of Dekker's product are multiples of their number's grain, and may be a little larger than it.
Lane remainder_within(double most, const Lane& a, const Lane& b, const Lane& c, bool is_fused) {
  if (!a.is_bounded() || !b.is_bounded() || !c.is_bounded()) return Lane::unbounded();
  if (!is_fused && std::max({a.most(), b.most(), a.most() * b.most()}) >= 0x1p1023) return Lane::unbounded();
  Lane rest = rounded({-most, most}, fused_error(a, b, c), fused_grain(a, b, c));
  if (!is_fused) rest.least_power = std::min({rest.least_power, a.grain, b.grain});
  return rest;
}

// c - hi is a b but for the rounding of hi, and a multiple of the grains of both. For a plain sum it is also exact if c
// is a multiple of the last place of a, and with terms of one sign if it is one of that of hi. Otherwise it is rounded.
TwoLanes fast_two_fma(const Lane& a, const Lane& b, const Lane& c) {
  const Lane sum = rounded_once(a, b, c);
  const double change = a.most() * b.most() + last_place(sum.most());
  const bool is_in_order = b.low == 1 && b.high == 1 && c.grain >= exponent_of(a.most()) - 52;
  const bool only_grows = a.low >= 0 && b.low >= 0 && c.low >= 0 && c.grain >= exponent_of(sum.most()) - 52;
  const bool is_exact = is_in_order || only_grows || c.is_zero() || a.is_zero() || b.is_zero() ||
                        fits(change, std::min(c.grain, sum.grain));
  return split(a, b, c, is_exact ? 0 : last_place(change));
}

TwoLanes two_sum(const Lane& a, const Lane& b) {
  TwoLanes sum = split(b, Lane(1), a, 0);
  if (!sum.lo.is_zero())
    sum.lo = {{-sum.lo.most() * 2, sum.lo.most() * 2}, sum.lo.error + 2 * last_place(sum.lo.most()), sum.lo.grain};
  return sum;
}

// Without FMA, the multiple is within one place of the rounded product, and their difference is rounded on the way.
TwoLanes split_product(const Lane& a, const Lane& b, int place, bool is_fused) {
  const double unit = std::ldexp(1, place);
  const Lane product = a * b;
  if (!(product.most() <= unit * 0x1p51)) return {Lane::unbounded(), Lane::unbounded()};
  const Lane multiple({product.low - 2 * unit, product.high + unit}, 0, place);
  Lane rest = remainder_within(unit + (is_fused ? 0 : last_place(product.most())), a, b, multiple, is_fused);
  if (!is_fused) rest.error = rounded({-unit, unit}, rest.error, rest.grain).error;
  return {multiple, rest};
}

}  // namespace halfulp::gen::binary64
