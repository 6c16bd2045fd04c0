#include "bound/model_code.hpp"

#include "all_kernels.hpp"  // CMake lists src/kernels in it

namespace halfulp::gen {
namespace {

template <class F>
std::array<ModelCode, 3> codes_of() {
  if constexpr (detail::BinaryFunction<F>) {
    using Kernels = typename F::Kernels;
    return {model_code<typename Kernels::ForScalar>(), model_code<typename Kernels::ForVector>(),
            model_code<typename Kernels::ForAvx512>()};
  }
  return {};
}

}  // namespace

std::array<ModelCode, 3> find_model_codes(std::string_view wanted) {
#define HALFULP_FUNCTION(name, signature, format) \
  if (wanted == #name) return codes_of<detail::name##_function>();
#include <halfulp/functions.inc>
  return {};
}

}  // namespace halfulp::gen
