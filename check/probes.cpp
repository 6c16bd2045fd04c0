#include "check/probes.hpp"

#include "all_definition.hpp"
#include "evaluate/binary64/stages.hpp"
#include "formats/binary32.hpp"
#include "formats/posit32.hpp"
// CMake writes this, which must come after the evaluator.
#include "built_code_f64.hpp"

namespace halfulp::check {
namespace {

namespace kernel = detail::f64;

template <class F, class List = typename kernel::Binary64Path<F>::List>
struct Insides;

template <class F, class... Stage>
struct Insides<F, kernel::Stages<Stage...>> {
  using Format = detail::Binary64;
  using Data = detail::GeneratedFor<Format, F>;
  static constexpr auto& kBounds = kernel::Evaluator<F>::kBounds;

  // Calls use(x...) with as many arguments as the function takes.
  static auto spread(Point point, auto use) {
    if constexpr (detail::UnaryDefinition<F>) {
      return use(point[0]);
    } else {
      return use(point[0], point[1]);
    }
  }

  template <class S>
  static bool settles(Trace& trace, int stage, auto... x) {
    if (kernel::is_set(S::excludes(x...))) return false;
    const double bound = kBounds[stage - 1];
    if constexpr (kernel::Estimates<S>) {
      const auto of_any_kind = kernel::estimate_of<S>(x...);
      const auto estimate = kernel::as_sum(of_any_kind);
      const auto rejected = kernel::rejected_in(of_any_kind);
      Point clamped = {x...};
      if constexpr (requires { S::clamped(x...); }) clamped = {S::clamped(x...)};
      if (kernel::is_set(rejected)) return false;
      const int exponent = kernel::exponent_in(estimate.scaling);
      // The farthest one stands for others.
      if (std::abs(exponent) != kernel::kFarthestExponent)
        trace.estimates.push_back(
            {stage, clamped, estimate.value.hi, estimate.value.lo, bound * detail::magnitude(estimate.size), exponent});
    }
    if (double result = 0; kernel::settles<S>(result, bound, x...)) trace.settled_by_stage = stage;
    return trace.settled_by_stage != 0;
  }

  static Trace trace(Point point) {
    return spread(point, [&](auto... x) {
      Trace trace;
      int stage = 0;
      if ((settles<Stage>(trace, ++stage, x...) || ...) || by_ball(point, 0)) return trace;
      for (const int bits : kBallBits) {
        trace.ball_bits = bits;
        if (by_ball(point, bits)) break;
      }
      return trace;
    });
  }

  template <class S>
  static bool rounds_by_itself(auto... x) {
    return !kernel::Estimates<S> && !kernel::is_set(S::excludes(x...));
  }
  static bool suits_balls(Point point) {
    return spread(point, [&](auto... x) { return !(rounds_by_itself<Stage>(x...) || ...) && !by_ball(point, 0); });
  }

  // With 0 bits, by the rules for special results.
  static std::optional<double> by_ball(Point point, int bits) {
    const detail::Number x[] = {Format::to_number(point[0]), Format::to_number(point[1])};
    detail::Number y;
    if (!detail::attempt_definition<F>(bits / 64, Format::kResolution, x, y)) return std::nullopt;
    return Format::from_number(y, detail::current_mode());
  }

  static constexpr Probe kProbe = {trace, suits_balls, by_ball, Data::kTraces, kBounds};
};

template <class Format, class F>
const Probe* probe_of() {
  if constexpr (std::is_same_v<Format, detail::Binary64> && kernel::HasStages<F> && !detail::ComposedFunction<F>)
    return &Insides<F>::kProbe;
  return nullptr;
}

}  // namespace

template <>
const Probe* find_probe<detail::kFuses>(const Listed& function) {
#define HALFULP_BUILT(NAME, signature, FORMAT, kind)        \
  if (function.name == #NAME && function.format == #FORMAT) \
    return probe_of<detail::FORMAT##_format, detail::NAME##_function>();
#include "built_units.inc"
  return nullptr;
}

}  // namespace halfulp::check
