#include "binary64/functions.hpp"

#include <cfloat>

#include "all_binary64.hpp"  // CMake lists the families in it

namespace halfulp::gen::binary64 {
namespace {

Lane any_argument() { return Pass::current().variable({-DBL_MAX, DBL_MAX}, Lane::kFinest); }

template <class S, class... Lanes>
double model_at(Lanes... x) {
  if constexpr (kernel::Estimates<S>) {
    const auto estimate = kernel::estimate_of<S>(x...);
    const auto rejected = kernel::rejected_in(estimate);
    const double bound = bound_for(estimate, rejected);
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
  if constexpr (requires { typename kernel::Binary64Path<F>::List; }) return codes_of(kernel::Binary64Path<F>());
  return {};
}

}  // namespace

std::vector<StageCode> stages_of(std::string_view name) {
#define HALFULP_FUNCTION(function, signature, format) \
  if (name == #function) return stage_codes<detail::function##_function>();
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
