#include "formula/angle.hpp"

#include "formula/enclosure.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

constexpr slong kAnglePrecision = 1024;
constexpr int kArgumentBits = 29;

// Whether it is a line in x as it is written.
bool is_line(const Formula& formula) {
  const Node& node = *formula;
  if (!node.has_x || node.operation == Operation::kX) return true;
  if (node.operation < Operation::kNegate || node.operation > Operation::kDivide) return false;
  if (node.operation == Operation::kNegate) return is_line(node[0]);
  if (node.operation == Operation::kDivide && node[1]->has_x) return false;
  if (node.operation == Operation::kMultiply && node[0]->has_x && node[1]->has_x) return false;
  return is_line(node[0]) && is_line(node[1]);
}

Formula slope_of(const Formula& line) {
  const Node& node = *line;
  if (!node.has_x || node.operation == Operation::kX) return number(node.has_x ? 1 : 0);
  const bool scales = node.operation == Operation::kMultiply || node.operation == Operation::kDivide;
  return with_children(line, [&](const Formula& child) { return scales && !child->has_x ? child : slope_of(child); });
}

// Less its nearest multiple of 2^period_bits.
std::array<double, 3> parts_of(const Formula& constant, slong period_bits) {
  Ball rest(enclose(constant, 0, 0, kAnglePrecision).low);
  Ball periods;
  arb_mul_2exp_si(periods, rest, -period_bits);
  arb_add(periods, periods, Ball(0.5), kAnglePrecision);
  periods = Ball(periods.middle());
  arb_floor(periods, periods, kAnglePrecision);
  arb_mul_2exp_si(periods, periods, period_bits);
  arb_sub(rest, rest, periods, kAnglePrecision);
  std::array<double, 3> parts = {};
  for (size_t i = 0; i < parts.size(); ++i) {
    Ball part;
    arf_set_round(arb_midref(static_cast<arb_ptr>(part)), rest.middle(), i < 2 ? 24 : 53, ARF_RND_NEAR);
    parts[i] = part.bound() < 0x1p-500 ? 0 : part.nearest();
    arb_sub(rest, rest, part, kAnglePrecision);
  }
  return parts;
}

}  // namespace

Formula over_pi(const Formula& angle) {
  const Node& node = *angle;
  if (node.operation == Operation::kPi) return number(1);
  if (node.operation < Operation::kNegate || node.operation > Operation::kDivide) return nullptr;
  const Formula first = over_pi(node[0]);
  if (node.operation == Operation::kNegate) return first ? -first : nullptr;
  if (node.operation == Operation::kDivide) return first ? first / node[1] : nullptr;
  const Formula second = over_pi(node[1]);
  if (node.operation != Operation::kMultiply) return first && second ? make(node.operation, {first, second}) : nullptr;
  return first ? first * node[1] : (second ? node[0] * second : nullptr);
}

Formula half_turns_of(const Node& call) {
  Formula turns = call.function->in_half_turns ? call[0] : over_pi(call[0]);
  if (!turns) turns = call[0] / make(Operation::kPi);
  return call.function->trend == Trend::kCosine ? turns + number({1, 2}) : turns;
}

std::optional<SteadyAngle> SteadyAngle::of(const Formula& half_turns) {
  if (!is_line(half_turns)) return std::nullopt;
  const SteadyAngle angle(slope_of(half_turns), substituted(half_turns, number(0)));
  // Then nothing that is left out of the parts comes to 2^-300 half turns.
  for (const Formula& constant : {angle.slope_, angle.offset_}) {
    const Ball value = enclose(constant, 0, 0, kAnglePrecision).as_ball(kAnglePrecision);
    const bool is_moderate = value.bound() > 0x1p-200 && value.bound() < 0x1p200 && arb_rel_accuracy_bits(value) > 800;
    if (arb_is_zero(value) == 0 && !is_moderate) return std::nullopt;
  }
  return angle;
}

std::array<double, 3> SteadyAngle::slope_for(int exponent) const { return parts_of(slope_, kArgumentBits - exponent); }
std::array<double, 3> SteadyAngle::offset() const { return parts_of(offset_, 1); }

std::optional<double> SteadyAngle::denominator() const {
  const std::optional<mpq_class> slope = rational_constant(slope_);
  const std::optional<mpq_class> offset = rational_constant(offset_);
  return slope && offset ? std::optional(mpz_class(lcm(slope->get_den(), offset->get_den())).get_d()) : std::nullopt;
}

}  // namespace halfulp::gen
