// The library's own kernels of two arguments, on the model's lanes.
#pragma once

#include <array>
#include <functional>

#include "bound/model.hpp"

namespace halfulp::gen {

struct ModelCode {
  std::function<model::Lane(const detail::Fit& fit, const model::Lane& a, const model::Lane& b)> run;
  // Empty if it has no inner kernel.
  std::function<model::Lane(const detail::Fit& inner_fit, const model::Lane& x)> run_inner;
};

template <class Kernel>
ModelCode model_code() {
  ModelCode code = {detail::approximate<Kernel, model::Lane, model::Lane>, nullptr};
  if constexpr (Kernel::kRecipe.inner_hash != 0)
    code.run_inner = detail::approximate<typename Kernel::Inner, model::Lane>;
  return code;
}

// The same code, where mul_add rounds twice.
ModelCode unfused(const ModelCode& code);

// For scalar code, AVX2 and NEON, and AVX-512.
std::array<ModelCode, 3> find_model_codes(std::string_view wanted);

}  // namespace halfulp::gen
