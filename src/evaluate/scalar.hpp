// A function of one element.
#pragma once

#include "evaluate/general.hpp"
#include "evaluate/ranges.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class R>
[[gnu::noinline]] typename R::Element evaluate_rare(typename R::Element x) {
  using Format = typename R::Format;
  return Format::template narrow<false>(evaluate_generally<R>(Format::template widen<false>(x)));
}

template <class R>
[[gnu::noinline]] typename R::Element evaluate_special(typename R::Element x) {
  using Format = typename R::Format;
  if (!FastRange<R>::all_at_edge(Format::bits_of(x))) return evaluate_rare<R>(x);
  return Format::template narrow<false>(evaluate_edge<R>(Format::template widen<false>(x)));
}

enum class Edge { kBelowOne, kAboveOne, kNegative };

// For a normal input. Told which edge it is at, the compiler drops most of the rule.
template <class R, Edge E>
HALFULP_INLINE typename R::Element evaluate_normal_edge(typename R::Element input) {
  const double x = R::Format::template widen<true>(input);
  assume(!is_infinite(x));
  assume(!is_equal(x, 0.0));
  assume(E == Edge::kNegative ? is_less(x, 0.0) : is_less(magnitude(x), 1.0) == (E == Edge::kBelowOne));
  return R::Format::template narrow<false>(with_poles_raised<R>(x, R::Function::edge(x, R::kFit)));
}

template <class R>
HALFULP_INLINE typename R::Element evaluate_outside(typename R::Element x) {
  using Range = FastRange<R>;
  const uint32_t bits = R::Format::bits_of(x);
  if (Range::is_below_spans(bits)) return evaluate_normal_edge<R, Edge::kBelowOne>(x);
  if (usually(Range::is_beyond_spans(bits))) return evaluate_normal_edge<R, Edge::kAboveOne>(x);
  if constexpr (Range::kPositiveOnly || Range::kLopsided) {
    if (usually(Range::is_beyond_negative_span(bits))) return evaluate_normal_edge<R, Edge::kNegative>(x);
  }
  return evaluate_special<R>(x);
}

// Being cold, it keeps the jump to it out of the fast path's way. evaluate_rare is not, so that it is optimised.
template <class R>
[[gnu::noinline, gnu::cold]] typename R::Element evaluate_guarded(typename R::Element x) {
  return evaluate_rare<R>(x);
}

template <class R>
HALFULP_INLINE double approximate_element(typename R::Element x) {
  using Format = typename R::Format;
  if constexpr (requires { requires R::Kernel::kTakesUnpacked; }) {
    return approximate<typename R::Kernel>(Format::unpack_positive_normal(x), R::kFit);
  } else {
    return approximate<typename R::Kernel>(Format::template widen<true>(x), R::kFit);
  }
}

template <class R>
HALFULP_INLINE bool needs_second_look(double y) {
  return R::kFit.guard != 0 && is_guarded(y, R::Format::kSpareBits, R::kFit.guard);
}

// Past the guard, a result is no tie, no zero and no infinity.
template <class R>
inline constexpr bool kOrdinaryResults = R::kFit.guard != 0;

template <class R>
HALFULP_INLINE typename R::Element evaluate_element(typename R::Element x) {
  if (seldom(FastRange<R>::excludes_any(R::Format::bits_of(x)))) return evaluate_outside<R>(x);
  // A vector's lanes stay together past saturation, but one element gains more from skipping a long polynomial than it
  // loses to a mispredicted branch.
  if constexpr (requires { R::Kernel::kSaturated; }) {
    const double size = magnitude(R::Format::template widen<true>(x));
    if (is_less(R::Kernel::kSaturated, size)) return evaluate_normal_edge<R, Edge::kAboveOne>(x);
  }
  const double y = approximate_element<R>(x);
  if (seldom(needs_second_look<R>(y))) return evaluate_guarded<R>(x);
  return R::Format::template narrow<kOrdinaryResults<R>>(y);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
