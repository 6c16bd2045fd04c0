// Compiled once per target.
#include "all_kernels.hpp"  // CMake lists src/kernels in it
#include "batch/kernel_code.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// A function of both formats appears twice. A null name ends the list.
extern const gen::FunctionCode kFunctionCodes[];
const gen::FunctionCode kFunctionCodes[] = {
#define HALFULP_F32(name) function_code<name##_function>(#name),
#define HALFULP_P32(name) HALFULP_F32(name)
#include <halfulp/functions.inc>
    {}};

}  // namespace halfulp::detail::inline HALFULP_TARGET
