#include "binary64/model.hpp"

#include <algorithm>
#include <cfloat>

#include "arithmetic/binary64/exponents.hpp"
#include "binary64/pass.hpp"
#include "proof/hints.hpp"

namespace halfulp::gen::binary64 {
namespace {

// A condition is a Lane within [0, 1].
Lane condition(bool may_be_set, bool may_be_clear) {
  return {{may_be_clear ? 0.0 : 1.0, may_be_set ? 1.0 : 0.0}, 0, 0};
}
bool may_be_set(const Lane& condition) { return condition.high != 0; }
bool may_be_clear(const Lane& condition) { return condition.low == 0; }

Lane condition_from(const Instruction& node, const Lane& a, const Lane& b) {
  switch (node.op) {
    case Op::kIsNegative:
      return condition(a.low <= 0, a.high >= 0);
    case Op::kIsBelow:  // it compares bit patterns, which only holds without a sign
      return a.low < 0 || b.low < 0 ? condition(true, true) : condition(a.low < b.high, a.high >= b.low);
    case Op::kIsOutside:
      return condition(a.low <= 0 || a.low < node.numbers[0] || a.high >= node.numbers[1],
                       a.high >= node.numbers[0] && a.low < node.numbers[1]);
    case Op::kOr:
      return larger(a, b);
    case Op::kAnd:
      return smaller(a, b);
    case Op::kXor:
      return magnitude(a - b);
    case Op::kNot:
      return Lane(1) - a;
    default:
      return condition(true, true);
  }
}

// The part of x for which the stage gives a result. Its sign is open while it holds both.
Lane within(Pass& pass, const Lane& x, const Limit& limit) {
  const double below = std::nextafter(limit.high, 0);
  const Span positive = {std::max(x.low, limit.low), std::min(x.high, below)};
  const Span negative = {std::max(x.low, -below), std::min(x.high, -limit.low)};
  const bool has_positive = positive.low <= positive.high;
  const bool has_negative = limit.is_of_size && negative.low <= negative.high;
  if (!has_positive && !has_negative) pass.is_impossible = true;
  if (pass.is_impossible || !x.is_bounded()) return x;
  return {{(has_negative ? negative : positive).low, (has_positive ? positive : negative).high},
          x.error,
          x.grain,
          std::max(x.least_power, limit.low > 0 ? std::ilogb(limit.low) : x.least_power)};
}

// Sets the results of one operation, from `result` on.
void run_operation(Pass& pass, const Instruction& node, const Worked* data, bool is_fused, const Lane* values,
                   Lane* result) {
  const Lane& a = values[node.in[0]];
  const Lane& b = values[node.in[1]];
  const Lane& c = values[node.in[2]];
  const Lane& d = values[node.in[3]];
  const auto number = static_cast<int>(
      node.op == Op::kNumber || node.op == Op::kIsOutside || node.op == Op::kNegligible ? 0 : node.numbers[0]);
  const auto set = [&](const Lane& only) { *result = only; };
  const auto set_two = [&](const TwoLanes& two) { result[0] = two.hi, result[1] = two.lo; };
  const auto set_all = [&](const auto& all) { std::ranges::copy(all, result); };
  switch (node.op) {
    // clang-format off
    case Op::kArgument: return set(pass.variable({-DBL_MAX, DBL_MAX}, Lane::kFinest));
    case Op::kNumber: return set(Lane(node.numbers[0]));
    case Op::kFurtherResult: return;
    case Op::kNegate: return set(-a);
    case Op::kAdd: return set(a + b);
    case Op::kMultiply: return set(a * b);
    case Op::kDivide: return set(a / b);
    case Op::kFused: return set(rounded_once(a, b, c));
    case Op::kSquareRoot: return set(square_root(a));
    case Op::kMagnitude: return set(magnitude(a));
    case Op::kSmaller: return set(smaller(a, b));
    case Op::kLarger: return set(larger(a, b));
    case Op::kChoose: return set(may_be_set(a) && may_be_clear(a) ? hull(b, c) : (may_be_set(a) ? b : c));
    case Op::kTakenAsExact: return set(taken_as_exact(a));
    case Op::kAsVariable: return set(pass.as_variable(a));
    case Op::kNeglecting: return set(neglecting(a, b));
    case Op::kExactRemainder: return set(remainder_within(d.most() * node.numbers[0] * 0x1p-52, a, b, c, is_fused));
    case Op::kFitted: return set(pass.fitted(*data, a, b, c));
    case Op::kFastTwoFma: return set_two(fast_two_fma(a, b, c));
    case Op::kTwoSum: return set_two(two_sum(a, b));
    case Op::kSplitProduct: return set_two(split_product(a, b, number, is_fused));
    case Op::kRead: return set(pass.read(*data, a, number));
    case Op::kGridPoint: return set(pass.grid_point(a * b, number != 0));
    case Op::kRemainderAfter: return set(pass.remainder_after(a, b, c, d, is_fused));
    case Op::kRemainderOfSum: return set(pass.remainder_of_sum(a, b, c, node.numbers[0]));
    case Op::kRowInPeriod: return set(pass.row_in_period(a, number));
    case Op::kScaling: return set(Pass::scaling(a, number));
    case Op::kScaled: return set(pass.scaled(a, b));
    case Op::kWholeAndRow: return set_all(pass.whole_and_row(a));
    case Op::kByReciprocal: return set_all(pass.by_reciprocal(*data, a));
    case Op::kPiece: return set_all(pass.piece(*data, a));
    case Op::kScaledTogether: return set_all(pass.scaled_together());
    case Op::kByPowersOfEight: return set_all(pass.by_powers_of_eight(a));
    case Op::kSplitExponent: return set_all(pass.split_exponent(a, number));
    // clang-format on
    case Op::kScalingFor:
      pass.require(a.grain >= 0 && a.error == 0 ? 0 : HUGE_VAL, 1, "an exponent may not be whole and exact");
      return set(a);
    case Op::kNegligible: {
      const auto [low, high, limit] = node.numbers;
      const bool holds = a.error == 0 && a.low >= low && a.high <= high;
      pass.require(holds ? 0 : HUGE_VAL, 1, "a term may be outside the range where it is negligible");
      return set({{-limit, limit}, 0, Lane::kFinest});
    }
    case Op::kStirlingRemainder: {
      Lane most(stirling_coefficient_bound(number + 1));
      for (int power = 0; power < 2 * number + 1; ++power) most = most / a;
      return set(a.low > 0 && a.error == 0 ? hull(most, -most) : Lane::unbounded());
    }
    case Op::kArcTangentAddition: {
      const Lane below = rounded_once(a, b, Lane(1));
      return set(below.low > below.error ? Lane() : Lane::unbounded());
    }
    default:
      return set(condition_from(node, a, b));
  }
}

// These alone may meet a subnormal number, since no mode makes them take it for 0.
bool reads_bits_only(Op op) {
  return op == Op::kArgument || op == Op::kMagnitude || op == Op::kIsNegative || op == Op::kIsOutside ||
         op == Op::kSplitExponent;
}

// An interval that holds both signs would hide that the result is far from 0.
Value but_for_sign(const TracedStage& stage, Value at) {
  const Instruction& node = stage[at];
  const bool sets_sign =
      node.op == Op::kChoose && stage[node.in[1]].op == Op::kNegate && stage[node.in[1]].in[0] == node.in[2];
  return sets_sign ? node.in[2] : at;
}
Lane sum_but_for_sign(const TracedStage& stage, const Lane* values) {
  const Value hi = but_for_sign(stage, stage.hi);
  const Value lo = but_for_sign(stage, stage.lo);
  if (stage.change) return values[hi] * (values[*stage.change] + 1.0);
  const bool has_sign = hi != stage.hi && lo != stage.lo && stage[stage.hi].in[0] == stage[stage.lo].in[0];
  return has_sign ? values[hi] + values[lo] : values[stage.hi] + values[stage.lo];
}

void require_range_of_result(Pass& pass, const TracedStage& stage, const Lane* values) {
  const Lane& size = values[stage.size];
  const Lane& scaling = values[stage.scaling];
  if (!stage.zero_at && size.may_be_zero())
    pass.require(HUGE_VAL, 1, "the result may be 0, and no zero_at gives its sign");
  pass.require(-size.least_power, 1022 + std::ilogb(kLeastBound), "the rounding test may underflow");
  // A result that passes the test is a rounding of the sum.
  const Lane sum = sum_but_for_sign(stage, values);
  if (stage.change || stage.is_at_ends_of_range) {
    const Lane& hi = values[but_for_sign(stage, stage.hi)];
    const bool is_small =
        stage.change ? values[*stage.change].most() <= 0.25 : values[stage.lo].most() <= hi.least() / 4;
    pass.require(is_small ? 0 : HUGE_VAL, 1, "the low part may not be small");
    pass.require(-hi.least_power - size.least_power, 1022 + std::ilogb(kLeastBound), "the rounding test may underflow");
  }
  if (stage.is_at_ends_of_range) {
    constexpr int kMost = detail::f64::kMostUnscaled;
    pass.require(std::max(sum.most(), size.most()), std::ldexp(1, kMost),
                 "the result may be too large before its scaling");
    pass.require(sum.may_be_zero() ? 2 * kMost : -sum.least_power, kMost,
                 "the result may be too small before its scaling");
  } else if (!scaling.is_zero()) {
    pass.require_normal(sum, scaling, "the scaled result may not be normal");
  }
  pass.require(sum.most(), 0x1p1023, "the result may overflow");
  pass.require(-sum.least_power, 1022, "the result may underflow");
}

// The rounding test also rounds lo + bound size, by less than 2^-52 of each. That of a Proportional rounds change +
// bound size instead, and without FMA also the product.
double bound_of(const TracedStage& stage, const Lane* values) {
  const Lane& hi = values[stage.hi];
  const Lane& lo = values[stage.change.value_or(stage.lo)];
  if (!hi.is_bounded() || !lo.is_bounded() || (stage.change && hi.error != 0)) return HUGE_VAL;
  const double error = hi.error + lo.error + lo.most() * (stage.change && !stage.is_fused ? 0x1.01p-51 : 0x1p-52);
  return std::max(error == 0 ? 0 : error / values[stage.size].least() * (1 + 0x1p-50), kLeastBound);
}

}  // namespace

Model::Model(const TracedStage& stage, Goal goal) : stage_(stage), goal_(goal), values_(stage.operations.size()) {
  for (const Instruction& node : stage.operations)
    data_.push_back(node.datum != nullptr && node.is_needed ? &work_out(*node.datum) : nullptr);
}

Outcome Model::run(const Case& limits) {
  Pass pass(limits, goal_);
  auto limit = stage_.limits.begin();
  for (Value at = 0; at < values_.size() && !pass.is_impossible; ++at) {
    const Instruction& node = stage_[at];
    if (!node.is_needed) continue;
    Lane& value = values_[at];
    run_operation(pass, node, data_[at], stage_.is_fused, values_.data(), &value);
    for (; limit != stage_.limits.end() && limit->first == at; ++limit) {
      // The search for the bound does better if it has to split its way to a limit that it can see.
      if (goal_ == Goal::kRange || limit->second.is_hidden) value = within(pass, value, limit->second);
    }
    if (node.op == Op::kArgument) pass.outcome.variables.at(at - 1).span = {value.low, value.high};
    if (goal_ == Goal::kBound || !node.is_run) continue;
    if (!value.is_bounded()) pass.require(HUGE_VAL, 1, "a value on the way may overflow, or be undefined");
    if (reads_bits_only(node.op)) continue;
    int least_power = value.least_power;
    for (size_t k = 0; k < (node.op == Op::kNeglecting ? 1 : node.in.size()); ++k)
      least_power = std::min(least_power, values_[node.in[k]].least_power);
    pass.require(-least_power, 1022, "a value on the way may underflow");
  }
  if (pass.is_impossible || !may_be_clear(values_[stage_.excluded]) || !may_be_clear(values_[stage_.rejected]))
    return {};
  if (goal_ == Goal::kRange) require_range_of_result(pass, stage_, values_.data());
  if (pass.outcome.doubt != nullptr) {
    pass.outcome.bound = pass.excess * kNoBound;
  } else if (goal_ == Goal::kBound) {
    pass.outcome.bound = bound_of(stage_, values_.data());
  }
  return pass.outcome;
}

}  // namespace halfulp::gen::binary64
