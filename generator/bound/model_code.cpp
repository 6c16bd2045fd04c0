#include "bound/model_code.hpp"

#include "all_narrow.hpp"  // CMake lists the families in it

namespace halfulp::gen {
namespace {

template <class F>
std::array<ModelCode, 3> codes_of() {
  if constexpr (detail::BinaryPath<F>) {
    using Kernels = typename F::Kernels;
    return {model_code<typename Kernels::ForScalar>(), model_code<typename Kernels::ForVector>(),
            model_code<typename Kernels::ForAvx512>()};
  }
  return {};
}

}  // namespace

ModelCode unfused(const ModelCode& code) {
  const auto without_fusing = [](auto run) {
    return [run](const auto&... arguments) {
      model::stop_fusing();
      return run(arguments...);
    };
  };
  ModelCode result = {without_fusing(code.run), nullptr};
  if (code.run_inner) result.run_inner = without_fusing(code.run_inner);
  return result;
}

std::array<ModelCode, 3> find_model_codes(std::string_view wanted) {
#define HALFULP_FUNCTION(name, signature, format) \
  if (wanted == #name) return codes_of<detail::NarrowPath<detail::name##_function>>();
#include <halfulp/functions.inc>
  return {};
}

}  // namespace halfulp::gen
