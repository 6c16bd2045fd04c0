// A few steps are merged as they are recorded. That may change a rounding, which is harmless: a program is checked as
// it has been recorded.
#include "program/lane.hpp"

#include <cmath>
#include <optional>

namespace halfulp::gen::traced {
namespace {

using detail::kSignBit;

Step step_at(int index) { return Recorder::current().so_far().steps[index]; }
bool fuses() { return Recorder::current().so_far().fuses; }

Lane lane_at(int step) {
  Lane lane;
  lane.step = step;
  return lane;
}
Lane recorded(const Step& step) { return lane_at(Recorder::current().record(step)); }
Bits on_bits(Step::Kind kind, Bits a, Bits b) { return as_bits(recorded({kind, {a.step, b.step, -1}})); }

std::optional<double> constant_of(int index) {
  const Step step = step_at(index);
  return step.kind == Step::kConstant ? std::optional(detail::as_real(step.bits)) : std::nullopt;
}

std::optional<Lane> negated_operand(Lane x) {
  const Step step = step_at(x.step);
  const bool negates = step.kind == Step::kXor && step_at(step.operands[1]).kind == Step::kConstant &&
                       step_at(step.operands[1]).bits == kSignBit;
  return negates ? std::optional(lane_at(step.operands[0])) : std::nullopt;
}

// A constant factor comes second, and takes in a sign, or in a fused program another constant, from the first.
void tidy_factors(Lane& a, Lane& b) {
  if (constant_of(a.step)) std::swap(a, b);
  while (const std::optional<double> factor = constant_of(b.step)) {
    const Step inner = step_at(a.step);
    const std::optional<double> other = inner.kind == Step::kMultiply ? constant_of(inner.operands[1]) : std::nullopt;
    if (const std::optional<Lane> plain = negated_operand(a)) {
      std::tie(a, b) = std::pair(*plain, Lane(-*factor));
    } else if (other && fuses()) {
      std::tie(a, b) = std::pair(lane_at(inner.operands[0]), Lane(*factor * *other));
    } else {
      return;
    }
  }
}

}  // namespace

Lane::Lane(double constant) : step(Bits(detail::as_bits(constant)).step) {}
Bits::Bits(uint64_t constant) : step(Recorder::current().record({.kind = Step::kConstant, .bits = constant})) {}

Bits as_bits(Lane x) {
  Bits bits;
  bits.step = x.step;
  return bits;
}
Lane as_real(Bits bits) { return lane_at(bits.step); }

Lane operator-(Lane x) {
  if (const std::optional<double> constant = constant_of(x.step)) return -*constant;
  if (const std::optional<Lane> plain = negated_operand(x)) return *plain;
  const Step step = step_at(x.step);
  const Lane first = lane_at(step.operands[0]);
  const Lane second = lane_at(step.operands[1]);
  if (step.kind == Step::kMultiply && constant_of(second.step)) return first * -second;
  if (step.kind == Step::kSubtract && constant_of(second.step) == detail::kShifter<0>) return second - first;
  return as_real(as_bits(x) ^ kSignBit);
}

Lane operator+(Lane a, Lane b) {
  for (const auto& [product, other] : {std::pair(step_at(a.step), b), std::pair(step_at(b.step), a)}) {
    if (fuses() && product.kind == Step::kMultiply)
      return fused(lane_at(product.operands[0]), lane_at(product.operands[1]), other);
  }
  return recorded({Step::kAdd, {a.step, b.step, -1}});
}

Lane operator-(Lane a, Lane b) { return recorded({Step::kSubtract, {a.step, b.step, -1}}); }

Lane operator*(Lane a, Lane b) {
  tidy_factors(a, b);
  return constant_of(b.step) == 1 ? a : recorded({Step::kMultiply, {a.step, b.step, -1}});
}

Lane operator/(Lane a, Lane b) {
  const std::optional<double> divisor = constant_of(b.step);
  const bool has_exact_inverse = divisor && (detail::as_bits(*divisor) & detail::kFractionBits) == 0;
  if (divisor && std::isnormal(*divisor) && (has_exact_inverse || fuses())) return a * (1 / *divisor);
  return recorded({Step::kDivide, {a.step, b.step, -1}});
}

Lane fused(Lane a, Lane b, Lane c) {
  // (2^k r) q + 2^k is r q + 1, with k added to its exponent.
  const Step product = step_at(a.step);
  const Step power = step_at(c.step);
  if (product.kind == Step::kMultiply && product.operands[0] == c.step && power.kind == Step::kAddBits &&
      constant_of(power.operands[0]) == 1)
    return as_real(as_bits(fused(lane_at(product.operands[1]), b, 1.0)) + as_bits(lane_at(power.operands[1])));
  tidy_factors(a, b);
  if (constant_of(b.step) == 1) return recorded({Step::kAdd, {a.step, c.step, -1}});
  return recorded({Step::kMultiplyAdd, {a.step, b.step, c.step}});
}

Lane square_root(Lane x) { return recorded({Step::kSquareRoot, {x.step, -1, -1}}); }

Bits operator&(Bits a, Bits b) { return on_bits(Step::kAnd, a, b); }
Bits operator|(Bits a, Bits b) { return on_bits(Step::kOr, a, b); }
Bits operator^(Bits a, Bits b) { return on_bits(Step::kXor, a, b); }
Bits operator+(Bits a, Bits b) { return on_bits(Step::kAddBits, a, b); }
Bits operator<<(Bits a, int places) {
  return as_bits(recorded({Step::kShiftLeft, {a.step, -1, -1}, static_cast<uint64_t>(places)}));
}
Bits operator>>(Bits a, int places) {
  return as_bits(recorded({Step::kShiftRight, {a.step, -1, -1}, static_cast<uint64_t>(places)}));
}

Bits less(Lane a, Lane b) { return on_bits(Step::kLess, as_bits(a), as_bits(b)); }
Bits equal(Lane a, Lane b) { return on_bits(Step::kEqual, as_bits(a), as_bits(b)); }

// A condition that was made a 1 or a 0, and is now compared with 0, is its own mask.
Lane select(Bits mask, Lane yes, Lane no) {
  const Step test = step_at(mask.step);
  const Step tested = step_at(test.kind == Step::kEqual ? test.operands[0] : 0);
  if (tested.kind == Step::kSelect && constant_of(test.operands[1]) == 0 && constant_of(tested.operands[1]) &&
      constant_of(tested.operands[2])) {
    const auto outcome = [&](int branch) { return constant_of(tested.operands[branch]) == 0 ? yes : no; };
    return select(as_bits(lane_at(tested.operands[0])), outcome(1), outcome(2));
  }
  return recorded({Step::kSelect, {mask.step, yes.step, no.step}});
}

Lane larger(Lane a, Lane b) { return recorded({Step::kLarger, {a.step, b.step, -1}}); }

Lane with_sign_of(Lane x, Lane sign) {
  const std::optional<double> constant = constant_of(x.step);
  return as_real((as_bits(sign) & kSignBit) | as_bits(constant ? Lane(std::abs(*constant)) : magnitude(x)));
}

Lane entry_of(std::span<const double> table, Bits index) {
  return recorded(
      {Step::kEntry, {index.step, -1, -1}, Recorder::current().keep(table), static_cast<int>(table.size())});
}

detail::Multiple<Lane> nearest_integer(Lane x, double scale, double offset) {
  const Lane sum = offset == 0 ? fused(x, scale, detail::kShifter<0>) : fused(x, scale, offset) + detail::kShifter<0>;
  return {sum - detail::kShifter<0>, as_bits(sum)};
}

Lane polynomial_of(Lane z, std::span<const double> coefficients) {
  return recorded({Step::kPolynomial,
                   {z.step, -1, -1},
                   Recorder::current().keep(coefficients),
                   static_cast<int>(coefficients.size())});
}

}  // namespace halfulp::gen::traced
