// From instructions to steps. The identities here keep every value, but not always the sign of a zero or a point of the
// domain's edge. No step settles such a result, so those come from the instructions.
#include "expression/plan.hpp"

namespace halfulp::detail::expression {
namespace {

using Value = Plan::Value;

class Lowering : public Plan {
 public:
  explicit Lowering(const Program& program) : instructions_(program.instructions()) {
    for (int i = 0; i < program.instruction_count; ++i) values_[i] = lowered(instructions_[i]);
  }
  [[nodiscard]] Value of(int instruction) const { return values_[instruction]; }

 private:
  Value lowered(const Instruction& one) {
    if (one.operation == halfulp_op_argument) return argument(one.operands[0]);
    if (one.operation == halfulp_op_literal) return literal(one.literal);
    if (one.operation == halfulp_op_pi) return pi();
    const Value a = of(one.operands[0]);
    const Value b = of(one.operands[1]);
    switch (one.operation) {
      case halfulp_op_negate:
        return negated(a);
      case halfulp_op_add:
      case halfulp_op_subtract:
        return sum_without_cancellation(one);
      case halfulp_op_multiply:
        return product(a, b);
      case halfulp_op_divide:
        return quotient(a, b);
      case halfulp_op_less:
        return is_less(a, b);
      case halfulp_op_less_equal:
        return unless(is_less(b, a));
      case halfulp_op_equal:
        return unless(difference(a, b));
      case halfulp_op_where:
        return where(a, b, of(one.operands[2]));
      case halfulp_op_abs:
        return size_of(a);
      case halfulp_op_min:
        return extreme(Kernel::kMin, a, b);
      case halfulp_op_max:
        return extreme(Kernel::kMax, a, b);
      case halfulp_op_floor:
        return floor(a);
      case halfulp_op_copysign:
        return with_sign_of(a, b);
      case halfulp_op_sqrt:
        return root(a);
      case halfulp_op_rsqrt:
        return quotient(literal(1), root(a));
      case halfulp_op_hypot:
        return hypot(a, b);
      case halfulp_op_pow:
        return power(a, b);
      case halfulp_op_pown:
        return is_number(b) && is_small_integer(constant_of(b).hi) ? power(a, b) : literal(kInfinity);
      case halfulp_op_powr:
        return call(Kernel::exp, product(b, call(Kernel::log, a)));
      case halfulp_op_atan2:
        return angle(a, b);
      case halfulp_op_atan2pi:
        return times(angle(a, b), precise::kInversePi);
      case halfulp_op_log:
        return logarithm(one);
      case halfulp_op_log2:
        return times(logarithm(one), precise::kLog2E);
      case halfulp_op_log10:
        return times(logarithm(one), precise::kLog10E);
      default:
        return function(one.operation, a);
    }
  }

  Value function(int operation, Value a) {
    using namespace precise;
    switch (operation) {
      case halfulp_op_exp2:
        return call(Kernel::exp, times(a, kLogTwo));
      case halfulp_op_exp10:
        return call(Kernel::exp, times(a, kLogTen));
      case halfulp_op_exp2m1:
        return call(Kernel::expm1, times(a, kLogTwo));
      case halfulp_op_exp10m1:
        return call(Kernel::expm1, times(a, kLogTen));
      case halfulp_op_log2p1:
        return times(call(Kernel::log1p, a), kLog2E);
      case halfulp_op_log10p1:
        return times(call(Kernel::log1p, a), kLog10E);
      case halfulp_op_sinpi:
        return call(Kernel::sin, times(a, kPi));
      case halfulp_op_cospi:
        return call(Kernel::cos, times(a, kPi));
      case halfulp_op_tanpi:
        return call(Kernel::tan, times(a, kPi));
      case halfulp_op_asinpi:
        return times(call(Kernel::asin, a), kInversePi);
      case halfulp_op_acospi:
        return times(call(Kernel::acos, a), kInversePi);
      case halfulp_op_atanpi:
        return times(call(Kernel::atan, a), kInversePi);
#define HALFULP_CASE(name) \
  case halfulp_op_##name:  \
    return call(Kernel::name, a);
        HALFULP_EACH_STEP_FUNCTION(HALFULP_CASE)
#undef HALFULP_CASE
      default:
        return literal(kInfinity);  // only the balls have it
    }
  }

  Value pi() { return literal(precise::kPi); }
  Value times(Value a, const precise::Constant& factor) { return product(a, literal(factor)); }
  Value negated(Value a) { return scaled(a, -1); }
  Value root(Value a) { return call(Kernel::kSquareRoot, a); }
  Value is_less(Value a, Value b) { return is_positive(difference(b, a)); }
  Value unless(Value condition) {
    const Value zero = literal(0);
    return where(condition, zero, literal(1));
  }
  Value floor(Value a) {
    const Value whole = nearest_whole(a);
    return with_sign_of(difference(whole, is_less(a, whole)), a);
  }
  Value hypot(Value a, Value b) {
    const Value square = product(a, a);
    return root(sum(square, product(b, b)));
  }
  Value angle(Value y, Value x) {
    const Value slope_angle = call(Kernel::atan, quotient(y, x));
    const Value behind = sum(slope_angle, with_sign_of(pi(), y));
    return where(is_positive(x), slope_angle, behind);
  }

  static bool is_small_integer(double n) { return magnitude(n) >= 1 && magnitude(n) <= 64 && n == static_cast<int>(n); }
  Value power(Value a, Value b) {
    const double n = is_number(b) ? constant_of(b).hi : 0;
    if (n == 0.5) return root(a);
    if (!is_small_integer(n)) return call(Kernel::exp, product(b, call(Kernel::log, a)));
    const Value size = whole_power(a, static_cast<int>(magnitude(n)));
    return n < 0 ? quotient(literal(1), size) : size;
  }
  Value whole_power(Value a, int n) {
    if (n == 1) return a;
    const Value half = whole_power(a, n / 2);
    return n % 2 == 0 ? product(half, half) : product(product(half, half), a);
  }

  // A sum or a difference as one_sign + sign other, where each sign is 1 or -1. Both are 0 if it has no such form.
  struct BesideOne {
    int one_sign;
    int sign;
    uint16_t other;
  };
  [[nodiscard]] BesideOne beside_one(const Instruction& one) const {
    if (one.operation != halfulp_op_add && one.operation != halfulp_op_subtract) return {};
    const int signs[] = {1, one.operation == halfulp_op_add ? 1 : -1};
    for (const int k : {0, 1}) {
      const Value operand = of(one.operands[k]);
      if (is_number(operand) && magnitude(constant_of(operand).hi) == 1)
        return {constant_of(operand).hi > 0 ? signs[k] : -signs[k], signs[1 - k], one.operands[1 - k]};
    }
    return {};
  }
  Value signed_as(Value a, int sign) { return sign < 0 ? negated(a) : a; }

  // log(1 + u) = log1p u
  Value logarithm(const Instruction& one) {
    const BesideOne form = beside_one(instructions_[one.operands[0]]);
    return form.one_sign > 0 ? call(Kernel::log1p, signed_as(of(form.other), form.sign))
                             : call(Kernel::log, of(one.operands[0]));
  }

  // 1 + erf u = erfc(-u), e^u - 1 = expm1 u, and 1 - cos u = 2 sin^2(u/2).
  Value sum_without_cancellation(const Instruction& one) {
    if (const BesideOne form = beside_one(one); form.sign != 0) {
      const Instruction& inner = instructions_[form.other];
      const bool cancels = form.sign != form.one_sign;
      if (inner.operation == halfulp_op_erf)
        return signed_as(call(Kernel::erfc, signed_as(of(inner.operands[0]), cancels ? 1 : -1)), form.one_sign);
      if (inner.operation == halfulp_op_exp && cancels)
        return signed_as(call(Kernel::expm1, of(inner.operands[0])), form.sign);
      if (inner.operation == halfulp_op_cos && cancels) {
        const Value sine = call(Kernel::sin, scaled(of(inner.operands[0]), 0.5));
        return scaled(product(sine, sine), 2 * form.one_sign);
      }
    }
    return sum(of(one.operands[0]), of(one.operands[1]), one.operation == halfulp_op_subtract);
  }

  const Instruction* instructions_;
  Value values_[HALFULP_MOST_INSTRUCTIONS];
};

}  // namespace

void add_steps(Program* program, size_t bytes) {
  const Lowering lowering(*program);
  lowering.write(lowering.of(program->instruction_count - 1), *program, bytes);
}

}  // namespace halfulp::detail::expression
