#include "expression/plan.hpp"

namespace halfulp::detail::expression {

void Plan::write(Value result, Program& program, size_t bytes) const {
  if (count_ == kMostNodes) return;
  // 0 for a node that the result does not need.
  Value last_use[kMostNodes] = {};
  last_use[result] = count_;
  for (Value i = count_; i-- > 0;) {
    if (last_use[i] == 0 || nodes_[i].source != Source::kStep) continue;
    for (const Value operand : {nodes_[i].operands.a, nodes_[i].operands.b, nodes_[i].operands.c}) {
      if (last_use[operand] == 0) last_use[operand] = i;
    }
  }

  char* next = reinterpret_cast<char*>(&program + 1) + program.instruction_count * sizeof(Instruction);
  const auto append = [&, end = reinterpret_cast<char*>(&program) + bytes](const auto& item) {
    if (static_cast<size_t>(end - next) < sizeof item) return false;
    copy_bytes(next, &item, sizeof item);
    next += sizeof item;
    return true;
  };
  uint8_t slot_of[kMostNodes];
  int slots = program.arguments;
  for (Value i = 0; i < count_; ++i) {
    if (nodes_[i].source == Source::kArgument) slot_of[i] = static_cast<uint8_t>(nodes_[i].operands.a);
    if (last_use[i] == 0 || !is_constant(i)) continue;
    if (slots == kMostSlots || !append(constant_of(i))) return;
    slot_of[i] = static_cast<uint8_t>(slots++);
    ++program.constant_count;
  }

  const int first_free = slots;
  Value free_from[kMostSlots];
  for (Value i = 0; i < count_; ++i) {
    if (last_use[i] == 0 || nodes_[i].source != Source::kStep) continue;
    int slot = first_free;
    while (slot < slots && free_from[slot] > i) ++slot;
    if (slot == slots && slots++ == kMostSlots) return;
    free_from[slot] = last_use[i];
    slot_of[i] = static_cast<uint8_t>(slot);
    const auto [a, b, c] = nodes_[i].operands;
    const Step step = {nodes_[i].step.kernel, nodes_[i].step.variant, slot_of[i], slot_of[a], slot_of[b], slot_of[c]};
    if (!append(step)) return;
    ++program.step_count;
    if (step.kernel == Kernel::tgamma || step.kernel == Kernel::lgamma) program.is_scalar_only = true;
  }
  program.result_slot = slot_of[result];
  program.slots = static_cast<uint16_t>(slots);
}

}  // namespace halfulp::detail::expression
