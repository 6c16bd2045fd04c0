// A function on any lanes at all: NaNs, edges, known results and guarded ones. The fast paths end up here.
#pragma once

#include "evaluate/narrow/guard.hpp"
#include "evaluate/narrow/routine.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class R, class... Others>
HALFULP_COLD double settle_lane(double y, double x, Others... others) {
  const auto rounds_alike = [](double a, double b) {
    return R::kUse != Use::kAnyMode && R::Format::surely_rounds_alike(a, b);
  };
  const auto precisely = [&] {
    if constexpr (R::kFit.precise)
      return evaluate_precisely<typename R::Definition>(R::Format::kSpareBits, x, others...);
    return Decision{};
  };
  return second_look(R::kFit, y, x, rounds_alike, precisely).stand_in;
}

// Applies the known rule, and takes the lanes that it settles out of `guarded`.
template <class R, class V, class... Others>
HALFULP_INLINE V with_known_results(MaskOf<V>& guarded, V y, V x, Others... others) {
  const Known<V> known = [&]() HALFULP_INLINE_LAMBDA {
    if constexpr (kOnGpu && requires { NothingKnown(R::Path::known); }) {
      return nothing_known(x);  // a GPU cannot reach a member that is an object
    } else if constexpr (R::kArguments == 1) {
      return R::Path::known(x);
    } else {
      return R::Path::known(x, others..., nearest_boundary(y, R::Format::kSpareBits));
    }
  }();
  y = select(both(guarded, known.applies), known.stand_in, y);
  guarded = without(guarded, known.applies);
  return y;
}

// The kernel's result in the served lanes, after the known rule and the second look where it is guarded.
template <class R, class V, class... Others>
HALFULP_INLINE V evaluate_served(MaskOf<V> served, bool& any_guarded, V x, Others... others) {
  auto reduced = R::Kernel::reduce(x, others..., R::kNamedFit);
  // The eighth power of a subnormal argument would raise underflow.
  if constexpr (R::Kernel::kRecipe.is_flat_at_zero)
    reduced.r = select(both(is_less(magnitude(x), 0x1p-126), served), 0x1p-126, reduced.r);
  V y = approximate_reduced<typename R::Kernel>(reduced, R::kFit);
  if constexpr (R::kFit.guard == 0) return y;
  auto guarded = both(served, is_guarded(y, R::Format::kSpareBits, R::kFit.guard));
  if (!any(guarded)) return y;
  any_guarded = true;
  y = with_known_results<R>(guarded, y, x, others...);
  if constexpr (IsVector<V>) {
    for (unsigned lanes = lane_bits(guarded); lanes != 0; lanes &= lanes - 1) {
      const int lane = builtin::trailing_zeros(lanes);
      y[lane] = settle_lane<R>(y[lane], x[lane], others[lane]...);
    }
    return y;
  } else {
    return guarded ? settle_lane<R>(y, x, others...) : y;
  }
}

// Raises divide-by-zero if finite arguments have an infinite y, and hands y on to be converted.
template <class R, class V, class... Arguments>
HALFULP_INLINE V with_poles_raised(V y, Arguments... x) {
  if constexpr (R::Format::kFollowsEnvironment && R::Path::kTraits.has_poles) {
    // By its bits, because comparing a signalling NaN has effects of its own.
    auto pole = all_clear(as_bits(y) ^ as_bits(kInfinity), ~kSignBit);
    if (any(pole)) {
      ((pole = without(pole, is_infinite(x))), ...);
      if (any(pole)) opaque(1.0 / opaque(0.0));
    }
  }
  return opaque(y);
}

template <class V>
HALFULP_INLINE MaskOf<V> is_between(V x, double low, double high) {
  return both(is_less(low, x), is_less(x, high));
}

template <class R, class V>
HALFULP_INLINE MaskOf<V> is_in_span(V x) {
  constexpr Span kPositive = R::kSpans.positive;
  constexpr Span kNegative = R::kSpans.negative;
  const auto positive = is_between(x, just_short_of(kPositive.smallest), just_beyond(kPositive.largest));
  if constexpr (kNegative.smallest > kNegative.largest) return positive;
  return either(positive, is_between(x, -just_beyond(kNegative.largest), -just_short_of(kNegative.smallest)));
}

template <class R, class V>
HALFULP_INLINE V edge_or_nan(V input) {
  const auto nan = is_nan(input);
  if (!any(nan)) [[likely]] {
    return R::Path::edge(input, R::kNamedFit);
  }
  return select(nan, input, R::Path::edge(select(nan, 0.0, input), R::kNamedFit));
}

// A stand-in for f(input), where no lane is in the spans.
template <class R, class V>
HALFULP_INLINE V evaluate_edge(V input) {
  return with_poles_raised<R>(edge_or_nan<R>(input), input);
}

// These two give a stand-in for f, and set `any_guarded` if a lane was. Other lanes take the kernel through a harmless
// argument.
template <class R, class V>
HALFULP_INLINE V evaluate_generally(bool& any_guarded, V input) {
  // Estrin's scheme takes up to the eighth power of a small argument, which for a subnormal one would raise underflow.
  constexpr double kSmallest = R::kSpans.positive.smallest;
  constexpr bool kUnderflows = IsVector<V> && R::Kernel::kRecipe.tuning == Tuning::kLatency && kSmallest < 0x1p-128;
  constexpr double kHarmless = kUnderflows ? 0x1p-64 : kSmallest;
  const auto nan = is_nan(input);
  const V x = select(nan, kHarmless, input);
  const auto served = without(is_in_span<R>(x), nan);
  const V y = evaluate_served<R>(served, any_guarded, opaque(select(served, x, kHarmless)));
  return with_poles_raised<R>(select(served, y, select(nan, input, R::Path::edge(x, R::kNamedFit))), x);
}

template <class R, class V>
HALFULP_INLINE V evaluate_generally(bool& any_guarded, V first, V second) {
  constexpr double kHarmless = 2;
  constexpr bool kIeee = R::Format::kFollowsEnvironment;
  auto served = both(is_ordinary(first), is_ordinary(second));
  V y = first;
  if (any(served)) {
    const V b = opaque(select(served, second, kHarmless));
    const Folded<V> folded = R::Path::fold(opaque(select(served, first, kHarmless)), b);
    served = both(served, folded.served);
    if (any(served)) y = HALFULP_PRODUCT(evaluate_served<R>(served, any_guarded, folded.first, b), folded.sign);
    if (all(served)) return opaque(y);
  }
  const V a = opaque(select(is_nan(first), kHarmless, first));
  const V b = opaque(select(is_nan(second), kHarmless, second));
  y = select(served, y, R::Path::template edge<kIeee>(a, b, R::kNamedFit));
  if (auto nan = either(is_nan(first), is_nan(second)); any(nan)) {
    if constexpr (kIeee) nan = without(nan, R::Path::ignores_nan(first, second));
    y = select(nan, select(is_nan(first), first, second), y);
  }
  return with_poles_raised<R>(y, a, b);
}

// Two arguments of an IEEE format may have a result that ignores a quiet NaN, but not a signalling one.
template <class R>
inline constexpr bool kTellsNansApart = R::kArguments == 2 && R::Format::kFollowsEnvironment;

}  // namespace halfulp::detail::inline HALFULP_TARGET
