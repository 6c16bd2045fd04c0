// The scalar kernels as they run where there is no fused operation. Compiled once per target.
#define HALFULP_UNFUSED
#include "all_narrow.hpp"  // CMake lists the families in it
#include "batch/polynomial_column.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class F>
constexpr gen::UnfusedCode unfused_code(const char* name) {
  if constexpr (!HasKernels<F>) {
    return {"", nullptr};
  } else {
    return {name, KernelLoops<typename NarrowPath<F>::Kernels::ForScalar, NarrowPath<F>::kTraits.arguments>::run};
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET

namespace halfulp::detail::inline HALFULP_TARGET_NAME {

// A null name ends the list.
extern const gen::UnfusedCode kUnfusedCodes[];
const gen::UnfusedCode kUnfusedCodes[] = {
#define HALFULP_FUNCTION(name, signature, format) unfused_code<name##_function>(#name),
#include <halfulp/functions.inc>
    {}};

}  // namespace halfulp::detail::inline HALFULP_TARGET_NAME
