#include "binary64/functions.hpp"

#include <cfloat>

#include "all_f64_functions.hpp"  // CMake lists src/binary64/functions in it
#include "binary64/evaluate.hpp"

namespace halfulp::gen::binary64 {
namespace {

Lane any_argument() { return Pass::current().variable({-DBL_MAX, DBL_MAX}, Lane::kFinest); }

template <class S, class... Lanes>
double model_at(Lanes... x) {
  if constexpr (kernel::Estimates<S>) {
    const double bound = bound_for(kernel::estimate_of<S>(x...));
    return S::excludes(x...).may_be_clear ? bound : 0;
  } else {
    S::value(x...);
    return 0;
  }
}

template <class S>
double model_of() {
  const Lane first = any_argument();
  if constexpr (requires { S::excludes(0.0); }) {
    return model_at<S>(first);
  } else {
    return model_at<S>(first, any_argument());
  }
}

template <class... S>
std::vector<StageCode> codes_of(kernel::Stages<S...> /*path*/) {
  return {{model_of<S>, kernel::Estimates<S>}...};
}

template <class F>
std::vector<StageCode> stage_codes() {
  if constexpr (requires { typename F::Path; }) return codes_of(typename F::Path());
  return {};
}

}  // namespace

std::vector<StageCode> stages_of(std::string_view name) {
#define HALFULP_STAGES_f64(function) \
  if (name == #function) return stage_codes<kernel::function##_function>();
#define HALFULP_STAGES_f32(function)
#define HALFULP_STAGES_p32(function)
#define HALFULP_FUNCTION(function, signature, format) HALFULP_STAGES_##format(function)
#include <halfulp/functions.inc>
  return {};
}

std::map<uint64_t, const Worked*> data_of(std::string_view name) {
  Pass::Data data;
  for (const StageCode& stage : stages_of(name)) {
    const Case everything;
    const Pass pass(everything, data);
    stage.model();
  }
  std::map<uint64_t, const Worked*> by_hash;
  for (const auto& [datum, worked] : data) by_hash[hash_of(*datum)] = worked;
  return by_hash;
}

}  // namespace halfulp::gen::binary64
