#include "formula/instructions.hpp"

#include <cmath>

#include "formats/format.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

constexpr std::array kOperationNames = {
#define HALFULP_OPERATION(name, operands) #name,
#include <halfulp/operations.inc>
};

class InstructionWriter {
 public:
  Instructions instructions;

  uint16_t of(const Formula& formula) {
    const Node& node = *formula;
    switch (node.operation) {
      case Operation::kNumber:
        return rational(node.number);
      case Operation::kX:
        return add(halfulp_op_argument, {static_cast<uint16_t>(node.number.get_num().get_ui())});
      case Operation::kPi:
        return add(halfulp_op_pi, {});
      case Operation::kE:
        return add(halfulp_op_exp, {literal(1)});
      case Operation::kNegate:
        return add(halfulp_op_negate, {of(node[0])});
      case Operation::kAdd:
        return add(halfulp_op_add, {of(node[0]), of(node[1])});
      case Operation::kSubtract:
        return add(halfulp_op_subtract, {of(node[0]), of(node[1])});
      case Operation::kMultiply:
        return add(halfulp_op_multiply, {of(node[0]), of(node[1])});
      case Operation::kDivide:
        return add(halfulp_op_divide, {of(node[0]), of(node[1])});
      case Operation::kPower:
        return node[0]->operation == Operation::kE ? add(halfulp_op_exp, {of(node[1])})
                                                   : add(halfulp_op_pow, {of(node[0]), of(node[1])});
      case Operation::kIf:
        return add(halfulp_op_where, {of(node[0]), of(node[1]), of(node[2])});
      case Operation::kCall:
        return of_call(formula);
      default:
        return extreme(node);
    }
  }

 private:
  uint16_t add(int operation, std::array<uint16_t, 3> operands, double value = 0) {
    const auto [place, is_new] = positions_.try_emplace({operation, operands, bits_of(value)}, instructions.size());
    if (is_new)
      instructions.push_back({static_cast<uint16_t>(operation), {operands[0], operands[1], operands[2]}, value});
    return place->second;
  }
  uint16_t literal(double x) { return add(halfulp_op_literal, {}, x); }

  uint16_t of_call(const Formula& formula) {
    const Node& node = *formula;
    const std::string_view name = node.function->name;
    if (const auto* const found = std::ranges::find(kOperationNames, name); found != kOperationNames.end())
      return add(static_cast<int>(found - kOperationNames.begin()), {of(node[0])});
    if (name == "<0" || name == "<=0") {
      const int operation = name == "<0" ? halfulp_op_less : halfulp_op_less_equal;
      const Node& gap = *node[0];
      return gap.operation == Operation::kSubtract ? add(operation, {of(gap[0]), of(gap[1])})
                                                   : add(operation, {of(node[0]), literal(0)});
    }
    if (name == "+-1") return add(halfulp_op_copysign, {literal(1), of(node[0])});
    // The identities of ceil, trunc and sign keep the signs of zeros.
    return of(name == "erfcx" ? call("exp", node[0] * node[0]) * call("erfc", node[0]) : by_definition(node));
  }

  uint16_t extreme(const Node& node) {
    uint16_t best = of(node[0]);
    for (size_t i = 1; i < node.children.size(); ++i)
      best = add(node.operation == Operation::kMin ? halfulp_op_min : halfulp_op_max, {best, of(node[i])});
    return best;
  }

  static bool is_double(const mpq_class& x) { return abs(x) < 0x1p1023 && mpq_class(x.get_d()) == x; }
  uint16_t rational(const mpq_class& x) {
    if (is_double(x)) return literal(x.get_d());
    return x.get_den() == 1 ? whole(x.get_num()) : add(halfulp_op_divide, {whole(x.get_num()), whole(x.get_den())});
  }
  // A long number is most often a short one times a power of 10. Otherwise it is written in base 2^52.
  uint16_t whole(const mpz_class& n) {
    constexpr int kDigitBits = 52;
    if (is_double(n)) return literal(n.get_d());
    for (const int prime : {5, 2}) {
      mpz_class rest;
      const auto power = static_cast<double>(mpz_remove(rest.get_mpz_t(), n.get_mpz_t(), mpz_class(prime).get_mpz_t()));
      if (power >= 8)
        return add(halfulp_op_multiply, {whole(rest), add(halfulp_op_pow, {literal(prime), literal(power)})});
    }
    const mpz_class high = n >> kDigitBits;
    const uint16_t shifted = add(halfulp_op_multiply, {whole(high), literal(std::ldexp(1, kDigitBits))});
    return add(halfulp_op_add, {shifted, literal(mpz_class(n - (high << kDigitBits)).get_d())});
  }

  std::map<std::tuple<int, std::array<uint16_t, 3>, uint64_t>, uint16_t> positions_;
};

}  // namespace

Instructions instructions_of(const Formula& formula) {
  InstructionWriter writer;
  const size_t count = writer.of(formula) + 1;
  writer.instructions.resize(count);
  return writer.instructions;
}

const char* name_of(const halfulp_instruction& instruction) { return kOperationNames.at(instruction.operation); }

}  // namespace halfulp::gen
