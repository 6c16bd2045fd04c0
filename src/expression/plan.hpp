// A list of steps as it is built. It picks the cheapest kernel for what is known of the operands, and does at once what
// depends on no argument.
#pragma once

#include <initializer_list>

#include "expression/program.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::expression {

class Plan {
 public:
  using Value = uint16_t;

  Value argument(int number) {
    return add({Source::kArgument, Known::kDouble, 0, {}, {static_cast<Value>(number), 0, 0}, {}});
  }

  Value literal(double x) {
    const int binade = static_cast<int>(as_bits(x) >> 52 & 0x7ff) - 1023;
    if (as_bits(x) << 1 == 0 || (binade >= -kWindow && binade < kWindow)) return constant({x, 0, 0}, Known::kDouble);
    return constant({binade == 1024 ? x - x : x, 0, kLeastRadius}, Known::kNothing);
  }
  Value literal(const precise::Constant& x) { return constant(enclosure_of(x), Known::kNothing); }

  Value sum(Value a, Value b, bool negates_b = false) {
    if (is_double(a) && is_double(b)) return step(Kernel::kSumOfDoubles, Known::kInWindow, {a, b, a}, negates_b);
    if (is_in_window(a) && is_in_window(b)) return step(Kernel::kTightSum, Known::kInWindow, {a, b, a}, negates_b);
    if (is_double(a) && !negates_b) return sum(b, a);
    return step(is_double(b) ? Kernel::kSumWithDouble : Kernel::kSum, Known::kNothing, {a, b, a}, negates_b);
  }
  Value difference(Value a, Value b) { return sum(a, b, true); }

  Value product(Value a, Value b) {
    if (is_power_of_two(b)) return scaled(a, constant_of(b).hi);
    if (is_power_of_two(a) || (is_double(a) && !is_double(b))) return product(b, a);
    if (is_double(a)) return step(Kernel::kProductOfDoubles, Known::kInWindow, {a, b, a});
    return step(is_double(b) ? Kernel::kProductWithDouble : Kernel::kProduct, Known::kNothing, {a, b, a});
  }
  Value quotient(Value a, Value b) {
    if (is_power_of_two(b)) return scaled(a, 1 / constant_of(b).hi);
    if (is_constant(b) && !is_constant(a)) return product(a, quotient(literal(1), b));
    return step(Kernel::kQuotient, Known::kNothing, {a, b, a});
  }
  // By a power of two in the window, of either sign.
  Value scaled(Value a, double factor) {
    const int power = precise::bits_in(magnitude(factor)) - 1;
    const int drift = nodes_[a].drift + (power < 0 ? -power : power);
    const bool stays = drift <= kMostDrift;
    const Value by = constant({factor, 0, stays && is_in_window(a) ? 0 : kLeastRadius}, Known::kNothing);
    const Value result = step(Kernel::kScaled, stays ? nodes_[a].known : Known::kNothing, {a, by, a});
    nodes_[result].drift = static_cast<uint8_t>(stays ? drift : 0);
    return result;
  }

  Value with_sign_of(Value a, Value sign) { return step(Kernel::kWithSignOf, nodes_[a].known, {a, sign, a}); }
  Value size_of(Value a) { return step(Kernel::kMagnitude, nodes_[a].known, {a, a, a}); }
  Value nearest_whole(Value a) { return step(Kernel::kNearestWhole, Known::kDouble, {a, a, a}); }
  Value is_positive(Value a) { return step(Kernel::kIsPositive, Known::kDouble, {a, a, a}); }
  Value where(Value condition, Value yes, Value no) {
    return step(Kernel::kWhere, is_double(yes) && is_double(no) ? Known::kDouble : Known::kNothing,
                {condition, yes, no});
  }
  Value extreme(Kernel kernel, Value a, Value b) {
    return step(kernel, is_double(a) && is_double(b) ? Known::kDouble : Known::kNothing, {a, b, difference(a, b)});
  }
  Value call(Kernel function, Value a) { return step(function, Known::kNothing, {a, a, a}, is_double(a)); }

  // Whether it is a constant double, and which.
  [[nodiscard]] bool is_number(Value a) const { return is_constant(a) && is_double(a); }
  [[nodiscard]] const Enclosure<double>& constant_of(Value a) const { return nodes_[a].constant; }

  // Writes the constants and steps that the result needs, if they fit.
  void write(Value result, Program& program, size_t bytes) const;

 private:
  // How far exact scalings may take a value out of the window, in binades.
  static constexpr int kMostDrift = 16;
  static constexpr int kMostNodes = 2 * HALFULP_MOST_INSTRUCTIONS;

  enum class Source : uint8_t { kArgument, kConstant, kStep };
  // A value is in the window if all its parts are multiples of 2^-1000.
  enum class Known : uint8_t { kNothing, kInWindow, kDouble };
  struct Operands {
    Value a, b, c;
  };
  struct Node {
    Source source;
    Known known;
    uint8_t drift;
    Step step;
    Operands operands;
    Enclosure<double> constant;
  };

  [[nodiscard]] bool is_constant(Value a) const { return nodes_[a].source == Source::kConstant; }
  [[nodiscard]] bool is_double(Value a) const { return nodes_[a].known == Known::kDouble; }
  [[nodiscard]] bool is_in_window(Value a) const { return nodes_[a].known != Known::kNothing; }
  [[nodiscard]] bool is_power_of_two(Value a) const {
    return is_number(a) && constant_of(a).hi != 0 && (as_bits(constant_of(a).hi) & kFractionBits) == 0 &&
           magnitude(constant_of(a).hi) < kInfinity;
  }

  Value constant(const Enclosure<double>& x, Known known) { return add({Source::kConstant, known, 0, {}, {}, x}); }
  Value step(Kernel kernel, Known known, Operands operands, bool variant = false) {
    const auto [a, b, c] = operands;
    Node node = {Source::kStep, known, 0, {kernel, variant, 0, 0, 0, 0}, operands, {}};
    for (const Value operand : {a, b, c})
      node.drift = nodes_[operand].drift > node.drift ? nodes_[operand].drift : node.drift;
    if (is_constant(a) && is_constant(b) && is_constant(c)) {
      node.source = Source::kConstant;
      node.constant = folded(node.step, constant_of(a), constant_of(b), constant_of(c));
      // As in 2 * 3.
      if (node.constant.lo == 0 && node.constant.radius == 0) return literal(node.constant.hi);
    }
    return add(node);
  }
  // When it is full, the last node is written over and over, and the plan is of no use.
  Value add(const Node& node) {
    nodes_[count_] = node;
    return count_ < kMostNodes ? count_++ : count_;
  }

  Node nodes_[kMostNodes + 1];
  Value count_ = 0;
};

}  // namespace halfulp::detail::expression
