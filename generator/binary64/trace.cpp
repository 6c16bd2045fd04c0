#include "binary64/trace.hpp"

#include "all_binary64.hpp"  // CMake lists the families in it
#include "binary64/traced_lane.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {

template <class S, class... Reals>
uint64_t trace_at(Reals... x) {
  Word all = S::excludes(x...);
  if constexpr (requires { S::zero_at(x...); }) all = node<Word>("zero_at", all, S::zero_at(x...));
  if constexpr (Estimates<S>) {
    const auto estimate = estimate_of<S>(x...);
    const auto rejected = rejected_in(estimate);
    return node<Word>("estimate", all, estimate.value.hi, estimate.value.lo, estimate.size, estimate.scaling, rejected)
        .hash;
  } else {
    return node<Word>("value", all, S::value(x...), S::rest(x...)).hash;
  }
}

template <class F, class... S>
std::vector<uint64_t> traces_of(std::string_view name, Stages<S...> /*list*/) {
  std::vector<uint64_t> traces;
  try {
    if constexpr (UnaryDefinition<F>) {
      (traces.push_back(trace_at<S>(node<Real>("x"))), ...);
    } else {
      (traces.push_back(trace_at<S>(node<Real>("a"), node<Real>("b"))), ...);
    }
  } catch (const gen::LimitError& error) {
    throw gen::LimitError(
        fmt::format("stage {} of {}{}: {}", traces.size() + 1, name, kFuses ? "" : ", unfused", error.what()));
  }
  return traces;
}
template <class F>
std::vector<uint64_t> traces_of([[maybe_unused]] std::string_view name) {
  if constexpr (requires { typename Binary64Path<F>::List; }) return traces_of<F>(name, Binary64Path<F>());
  return {};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced

template <>
std::vector<uint64_t> halfulp::gen::binary64::traces_of<halfulp::detail::kFuses>(std::string_view name) {
#define HALFULP_FUNCTION(function, signature, format) \
  if (name == #function) return detail::f64::traced::traces_of<detail::function##_function>(name);
#include <halfulp/functions.inc>
  return {};
}
