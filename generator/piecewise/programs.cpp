#include "piecewise/programs.hpp"

#include <algorithm>

#include "oracle/columns.hpp"
#include "program/compile.hpp"

namespace halfulp::gen {

std::vector<std::shared_ptr<const Program>> Programs::for_inputs(Interval inputs) {
  std::vector<Formula> forms = {reference_.formula_on(inputs.low, inputs.high)};
  if (const RealFunction* function = reference_.function()) {
    const Formula typed = specialised(function->typed(), inputs.low, inputs.high);
    // A rewritten form may have the other zero, and a dense one has too many zeros to list.
    if (!same(typed, forms[0])) {
      if (is_dense(typed, inputs, 1) && !enclose(typed, inputs.low, inputs.high).zero_signs.minus)
        forms[0] = forms[0] + number(0);
      forms.push_back(typed);
    }
  }
  std::vector<std::shared_ptr<const Program>> programs;
  const std::lock_guard lock(mutex_);
  for (const Formula& form : forms) {
    auto found = std::ranges::find_if(known_, [&](const auto& entry) { return same(entry.first, form); });
    if (found == known_.end()) {
      const std::optional<Program> program = careful_program(form, reference_.format());
      found = known_.insert(found, {form, program ? std::make_shared<const Program>(*program) : nullptr});
    }
    if (found->second) programs.push_back(found->second);
  }
  return programs;
}

}  // namespace halfulp::gen
