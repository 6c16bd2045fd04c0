// Checks an expression's instructions, and keeps those that its result needs, each of them once.
#include "evaluate/environment.hpp"
#include "expression/program.hpp"

namespace halfulp::detail::expression {
namespace {

const char* fault_of(const halfulp_instruction* instructions, size_t count) {
  if (count == 0) return "the expression has no instructions";
  if (count > HALFULP_MOST_INSTRUCTIONS) return "the expression has more than 256 operations and numbers";
  for (size_t i = 0; i < count; ++i) {
    const halfulp_instruction& one = instructions[i];
    if (one.operation >= halfulp_op_count) return "an instruction has an unknown operation";
    if (one.operation == halfulp_op_argument && one.operands[0] >= HALFULP_MOST_ARGUMENTS)
      return "the expression has more than 8 arguments";
    for (int k = 0; k < kOperandCounts[one.operation]; ++k) {
      if (one.operands[k] >= i) return "an operand is not an earlier instruction";
    }
  }
  return nullptr;
}

bool are_alike(const Instruction& a, const Instruction& b) {
  return a.operation == b.operation && a.operands[0] == b.operands[0] && a.operands[1] == b.operands[1] &&
         a.operands[2] == b.operands[2] && as_bits(a.literal) == as_bits(b.literal);
}

// Returns how many it has kept. The result stays the last, since it is made of all the others.
uint16_t keep_needed(const halfulp_instruction* given, size_t count, Instruction* kept) {
  bool is_needed[HALFULP_MOST_INSTRUCTIONS] = {};
  is_needed[count - 1] = true;
  for (size_t i = count; i-- > 0;) {
    for (int k = 0; is_needed[i] && k < kOperandCounts[given[i].operation]; ++k) is_needed[given[i].operands[k]] = true;
  }
  uint16_t moved_to[HALFULP_MOST_INSTRUCTIONS];
  uint16_t end = 0;
  for (size_t i = 0; i < count; ++i) {
    if (!is_needed[i]) continue;
    Instruction one = {static_cast<uint8_t>(given[i].operation), 0, {}, 0};
    for (int k = 0; k < kOperandCounts[one.operation]; ++k) one.operands[k] = moved_to[given[i].operands[k]];
    if (one.operation == halfulp_op_argument) one.operands[0] = given[i].operands[0];
    if (one.operation == halfulp_op_literal) one.literal = given[i].literal;
    kept[end] = one;
    for (moved_to[i] = 0; !are_alike(kept[moved_to[i]], one);) ++moved_to[i];
    if (moved_to[i] == end) ++end;
  }
  return end;
}

// A value gives up its slot after its last use. Returns the number of slots.
uint16_t assign_slots(Instruction* instructions, uint16_t count) {
  uint16_t last_use[HALFULP_MOST_INSTRUCTIONS] = {};
  for (uint16_t i = 0; i < count; ++i) {
    for (int k = 0; k < kOperandCounts[instructions[i].operation]; ++k) last_use[instructions[i].operands[k]] = i;
  }
  uint16_t free_from[HALFULP_MOST_INSTRUCTIONS];
  uint16_t slots = 0;
  for (uint16_t i = 0; i < count; ++i) {
    uint16_t slot = 0;
    while (slot < slots && free_from[slot] > i) ++slot;
    if (slot == slots) ++slots;
    free_from[slot] = last_use[i];
    instructions[i].slot = static_cast<uint8_t>(slot);
  }
  return slots;
}

}  // namespace
}  // namespace halfulp::detail::expression

const char* halfulp_expression_prepare(void* storage, size_t bytes, const halfulp_instruction* instructions,
                                       size_t count) {
  using namespace halfulp::detail;
  using namespace expression;
  if (bytes < sizeof(Program)) return "the storage is too small";
  auto* program = static_cast<Program*>(storage);
  *program = {};
  if (const char* fault = fault_of(instructions, count)) return fault;
  if (bytes < HALFULP_EXPRESSION_BYTES(count)) return "the storage is too small";

  auto* kept = reinterpret_cast<Instruction*>(program + 1);
  program->instruction_count = keep_needed(instructions, count, kept);
  program->ball_slots = assign_slots(kept, program->instruction_count);
  for (const Instruction* one = kept; one < kept + program->instruction_count; ++one) {
    if (one->operation == halfulp_op_argument && one->operands[0] >= program->arguments)
      program->arguments = one->operands[0] + 1;
  }
  rounds_to_nearest() ? add_steps(program, bytes) : call_to_nearest(add_steps, program, bytes);
  return nullptr;
}
