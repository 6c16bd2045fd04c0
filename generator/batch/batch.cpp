#include "batch/batch.hpp"

#include <cstring>

#include "batch/formula_loops.hpp"
#include "dispatch/targets.hpp"

HALFULP_DECLARE_IN_EVERY_TARGET(gen::Batch kBatch)
HALFULP_DECLARE_IN_EVERY_TARGET(gen::FormulaLoops kFormulaLoops)
HALFULP_DECLARE_IN_EVERY_TARGET(gen::FunctionCode kFunctionCodes[])
HALFULP_DECLARE_IN_EVERY_TARGET(gen::UnfusedCode kUnfusedCodes[])

namespace halfulp::gen {

const Batch& batch() { return HALFULP_OF_ACTIVE_TARGET(kBatch); }
const FormulaLoops& formula_loops() { return HALFULP_OF_ACTIVE_TARGET(kFormulaLoops); }

const FunctionCode* find_function_code(const char* name) {
  for (const FunctionCode* code = HALFULP_OF_ACTIVE_TARGET(kFunctionCodes); code->name != nullptr; ++code) {
    if (std::strcmp(code->name, name) == 0) return code;
  }
  return nullptr;
}

decltype(KernelCode::run) unfused_run_of(const char* name) {
  const UnfusedCode* code = HALFULP_OF_ACTIVE_TARGET(kUnfusedCodes);
  while (std::strcmp(code->name, name) != 0) ++code;
  return code->run;
}

}  // namespace halfulp::gen
