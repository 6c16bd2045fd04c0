#include "check/probes.hpp"

#include <map>

#include "all_f64_functions.hpp"
#include "binary64/evaluate.hpp"
#include "built_data_f64.hpp"

namespace halfulp::check::binary64 {
namespace {

namespace kernel = detail::f64;
namespace precise = detail::precise;

template <class F, class Data, class Path = typename F::Path>
struct Insides;

template <class F, class Data, class... Stage>
struct Insides<F, Data, kernel::Stages<Stage...>> {
  // Calls use(x...) with as many arguments as the function takes.
  static auto spread(Input input, auto use) {
    if constexpr (requires { F::special(0.0); }) {
      return use(input[0]);
    } else {
      return use(input[0], input[1]);
    }
  }

  template <class S>
  static bool settles(Trace& trace, int stage, auto... x) {
    if (kernel::is_set(S::excludes(x...))) return false;
    const double bound = (detail::kFuses ? Data::kBounds : Data::kUnfusedBounds)[stage - 1];
    if constexpr (kernel::Estimates<S>) {
      const kernel::Estimate<double> estimate = kernel::estimate_of<S>(x...);
      Input clamped = {x...};
      if constexpr (requires { S::clamped(x...); }) clamped = {S::clamped(x...)};
      if (kernel::is_set(estimate.rejected)) return false;
      trace.estimates.push_back({stage, clamped, estimate.value.hi, estimate.value.lo,
                                 bound * detail::magnitude(estimate.size),
                                 static_cast<int>(static_cast<int64_t>(estimate.octaves) >> 52)});
    }
    if (kernel::attempt<S>(bound, x...).settled) trace.settled_by_stage = stage;
    return trace.settled_by_stage != 0;
  }

  static Trace trace(Input input) {
    return spread(input, [&](auto... x) {
      Trace trace;
      int stage = 0;
      if ((settles<Stage>(trace, ++stage, x...) || ...) || kernel::special_of<F>(x...).found) return trace;
      for (const int bits : kBallBits) {
        trace.ball_bits = bits;
        if (by_ball(input, bits)) break;
      }
      return trace;
    });
  }

  template <class S>
  static bool rounds_by_itself(auto... x) {
    return !kernel::Estimates<S> && !kernel::is_set(S::excludes(x...));
  }
  static bool suits_balls(Input input) {
    return spread(
        input, [](auto... x) { return !(rounds_by_itself<Stage>(x...) || ...) && !kernel::special_of<F>(x...).found; });
  }

  template <int N>
  static std::optional<double> by_limbs(Input input) {
    const precise::Ball<N> ball = spread(input, [](auto... x) { return F::template precisely<N>(x...); });
    return precise::decides_double(ball) ? std::optional(precise::rounded(ball)) : std::nullopt;
  }
  static std::optional<double> by_ball(Input input, int bits) {
    return bits == 128 ? by_limbs<2>(input) : (bits == 256 ? by_limbs<4>(input) : by_limbs<8>(input));
  }

  static constexpr Probe kProbe = {trace, suits_balls, by_ball};
};

}  // namespace

const Probe* find_probe(std::string_view name) {
  static const std::map<std::string_view, Probe> kProbes = {
#define HALFULP_BUILT(function, signature, format) \
  {#function, Insides<kernel::function##_function, detail::binary64::function##_f64>::kProbe},
#define HALFULP_BUILT_JOINT(function, signature, format)
#include "built_units_f64.inc"
  };
  const auto found = kProbes.find(name);
  return found == kProbes.end() ? nullptr : &found->second;
}

}  // namespace halfulp::check::binary64
