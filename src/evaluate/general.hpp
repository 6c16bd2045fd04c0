// A function on any lanes at all: NaNs, edges, known results and guarded ones. The fast paths end up here.
#pragma once

#include "evaluate/guard.hpp"
#include "kernels/polynomial.hpp"
#include "kernels/stand_in.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// A routine R is one function in one format with one of its parameter sets. `Generated` comes from generated/.
template <class FormatType, class FunctionType, class Generated>
struct Routine {
  static_assert(Generated::kVersion == kGeneratedVersion, "generate this function again");
  using Format = FormatType;
  using Function = FunctionType;
  using Element = typename Format::Element;
  static constexpr const FunctionData& kData = Generated::kData;
};

template <class Format, class Function, class Generated>
struct ScalarRoutine : Routine<Format, Function, Generated> {
  using Kernel = typename Function::ScalarKernel;
  static constexpr const Fit& kFit = *Generated::kData.scalar_fit;
};

template <class Format, class Function, class Generated>
struct VectorRoutine : Routine<Format, Function, Generated> {
#if defined(HALFULP_TARGET_AVX512)
  using Kernel = typename Function::Avx512Kernel;
  static constexpr const Fit& kFit = *Generated::kData.avx512_fit;
#else
  using Kernel = typename Function::VectorKernel;
  static constexpr const Fit& kFit = *Generated::kData.vector_fit;
#endif
};

template <class Format>
struct RoundTo {
  HALFULP_INLINE uint32_t operator()(double y) const { return Format::bits_of(Format::template narrow<false>(y)); }
};

template <class R>
[[gnu::noinline, gnu::cold]] double second_look(double x, double y) {
  if constexpr (R::kFit.precise) {
    if (rounds_alike(y, R::kFit.guard, RoundTo<typename R::Format>{})) return y;
    return evaluate_precisely<typename R::Function>(x, *R::kData.precise_constants, R::kFit);
  } else {
    return look_up_hard_case(x, y, R::kFit);
  }
}

template <class R, class V>
HALFULP_INLINE V settle_guarded(V x, V y, MaskOf<V> guarded) {
  if constexpr (requires { R::Function::known(x); }) {
    const Known<V> known = R::Function::known(x);
    y = select(both(guarded, known.applies), known.stand_in, y);
    guarded = without(guarded, known.applies);
  }
  if constexpr (sizeof(V) == sizeof(double)) {
    return guarded ? second_look<R>(x, y) : y;
  } else {
    for (unsigned lanes = lane_flags(guarded); lanes != 0; lanes &= lanes - 1) {
      const int lane = __builtin_ctz(lanes);
      y[lane] = second_look<R>(x[lane], y[lane]);
    }
    return y;
  }
}

template <class V>
HALFULP_INLINE MaskOf<V> is_between(V x, double low, double high) {
  return both(is_less(low, x), is_less(x, high));
}

template <class R, class V>
HALFULP_INLINE MaskOf<V> is_in_span(V x) {
  constexpr Span kPositive = R::kData.positive;
  constexpr Span kNegative = R::kData.negative;
  const auto positive = is_between(x, just_short_of(kPositive.smallest), just_beyond(kPositive.largest));
  if constexpr (kNegative.smallest > kNegative.largest) return positive;
  return either(positive, is_between(x, -just_beyond(kNegative.largest), -just_short_of(kNegative.smallest)));
}

// Raises divide-by-zero if a finite x has an infinite y, and hands y on to be converted.
template <class R, class V>
HALFULP_INLINE V with_poles_raised(V x, V y) {
  if constexpr (R::Format::kFollowsEnvironment && requires { requires R::Function::kHasPoles; }) {
    // By its bits, because comparing a signalling NaN has effects of its own.
    const auto infinite = all_clear(as_bits(y) ^ as_bits(kInfinity), ~kSignBit);
    if (any(infinite) && any(without(infinite, is_infinite(x)))) opaque(1.0 / opaque(0.0));
  }
  return opaque(y);
}

template <class R, class V>
HALFULP_INLINE V edge_or_nan(V input) {
  const auto nan = is_nan(input);
  if (!any(nan)) [[likely]] {
    return R::Function::edge(input, R::kFit);
  }
  return select(nan, input, R::Function::edge(select(nan, 0.0, input), R::kFit));
}

// A stand-in for f(input), where no lane is in the spans.
template <class R, class V>
HALFULP_INLINE V evaluate_edge(V input) {
  return with_poles_raised<R>(input, edge_or_nan<R>(input));
}

// A stand-in for f(input).
template <class R, class V>
HALFULP_INLINE V evaluate_generally(V input) {
  constexpr double kHarmless = R::kData.positive.smallest;
  const auto nan = is_nan(input);
  const V x = select(nan, kHarmless, input);
  const auto ordinary = without(is_in_span<R>(x), nan);
  const V served = opaque(select(ordinary, x, kHarmless));
  V y = approximate<typename R::Kernel>(served, R::kFit);
  if constexpr (R::kFit.guard != 0) {
    const auto guarded = both(ordinary, is_guarded(y, R::Format::kSpareBits, R::kFit.guard));
    if (any(guarded)) y = settle_guarded<R>(served, y, guarded);
  }
  return with_poles_raised<R>(x, select(ordinary, y, select(nan, input, R::Function::edge(x, R::kFit))));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
