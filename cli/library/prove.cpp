#include "prove.hpp"

#include <fmt/format.h>

#include "bound/generate.hpp"
#include "library/shipped.hpp"

namespace halfulp::cli {

void require_built_bounds(const Selected& function, const gen::binary64::Proof& proof) {
  const check::Probe* fused = check::find_probe<true>(*function.listed);
  const check::Probe* unfused = check::find_probe<false>(*function.listed);
  for (size_t i = 0; fused != nullptr && i < proof.stages.size(); ++i) {
    const gen::binary64::ProvedStage& stage = proof.stages[i];
    if (fused->bounds[i] >= stage.bound && unfused->bounds[i] >= stage.unfused_bound) continue;
    throw gen::LimitError(
        fmt::format("{} was built with a smaller bound than can be shown; run: halfulp generate {} --format f64 --out "
                    "src/generated",
                    stage.name, function.name));
  }
}

Json bound_built_kernels(const Selected& function, const Options& options) {
  const detail::FunctionData* data = shipped(function).data;
  Json kernels = Json::array();
  if (data == nullptr) return kernels;
  const gen::BinaryPrimitive& primitive = *gen::find_binary_primitive(function.name);
  const std::array<gen::ModelCode, 3> codes = gen::find_model_codes(function.name);
  const auto bound = [&](const char* name, const gen::ModelCode& code, const detail::Fit& fit) {
    const double ulps = gen::derive_bound(primitive, code, fit, fit.guard - 1, workers_of(options));
    if (!(ulps <= fit.guard - 1))
      throw gen::LimitError(fmt::format("{} ({}): the {} kernel's error bound is beyond its guard", function.name,
                                        function.format->name, name));
    kernels.push_back(
        {{"kernel", name}, {"error_bound_ulps", std::llround(std::ceil(ulps))}, {"guard_ulps", fit.guard}});
  };
  bound("scalar", codes[0], *data->scalar_fit);
  bound("vector", codes[1], *data->vector_fit);
  bound("avx512", codes[2], *data->avx512_fit);
  bound("unfused", gen::unfused(codes[0]), *data->portable_fit);
  return kernels;
}

}  // namespace halfulp::cli
