// Compiled once per target.
#include "all_narrow.hpp"  // CMake lists the families in it
#include "batch/kernel_code.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class F>
constexpr gen::FunctionCode listed_code(const char* name) {
  if constexpr (!HasKernels<F>) {
    return {"", {}, {}, {}, {}};
  } else {
    return function_code<F>(name);
  }
}

// A function appears once for each of its formats. A null name ends the list.
extern const gen::FunctionCode kFunctionCodes[];
const gen::FunctionCode kFunctionCodes[] = {
#define HALFULP_FUNCTION(name, signature, format) listed_code<name##_function>(#name),
#include <halfulp/functions.inc>
    {}};

}  // namespace halfulp::detail::inline HALFULP_TARGET
