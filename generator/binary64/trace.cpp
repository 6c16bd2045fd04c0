#include "binary64/trace.hpp"

#include "all_binary64.hpp"  // CMake lists the families in it
#include "binary64/traced_lane.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {

using gen::binary64::TracedPath;

template <class S>
void add_stage(TracedPath& path, std::string_view function) {
  const std::string name = gen::binary64::stage_name(function, path.stages.size() + 1, typeid(S), kFuses);
  try {
    path.stages.push_back(trace_stage<S>(name));
  } catch (const gen::LimitError& error) {
    throw gen::LimitError(name + ": " + error.what());
  }
}
template <class... S>
void add_stages(TracedPath& path, std::string_view function, Stages<S...> /*list*/) {
  (add_stage<S>(path, function), ...);
}

template <class F>
TracedPath path_of([[maybe_unused]] std::string_view function) {
  using Path = Binary64Path<F>;
  TracedPath path;
  if constexpr (requires { typename Path::List; }) {
    add_stages(path, function, Path());
    path.constant_beyond = Path::kConstantBeyond;
  } else if constexpr (requires { Path::estimates(0.0); }) {
    for (const bool is_first : {true, false}) {
      path.estimates_of_parts.push_back(trace_with(std::string(function), 1, [&](TracedStage& stage, Real x, Real) {
        const auto [first, second] = Path::estimates(x);
        stage.excluded = Path::excludes(x).at;
        record_estimate(stage, is_first ? first : second);
      }));
    }
  }
  return path;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced

template <>
halfulp::gen::binary64::TracedPath halfulp::gen::binary64::trace_path<halfulp::detail::kFuses>(
    std::string_view function) {
#define HALFULP_FUNCTION(name, signature, format) \
  if (function == #name) return detail::f64::traced::path_of<detail::name##_function>(function);
#include <halfulp/functions.inc>
  return {};
}
