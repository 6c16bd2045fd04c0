// A function of one element for each argument.
#pragma once

#include "evaluate/environment.hpp"
#include "evaluate/narrow/general.hpp"
#include "evaluate/narrow/ranges.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class R, class... Elements>
HALFULP_NOINLINE typename R::Element evaluate_rare(Elements... x) {
  using Format = typename R::Format;
  bool guarded = false;
  const auto y = Format::template narrow<false>(evaluate_generally<R>(guarded, Format::template widen<false>(x)...));
  if constexpr (kTellsNansApart<R>) {
    return same_bits<typename R::Element>(
        Format::with_signalling_nans(Format::bits_of(opaque(y)), Format::bits_of(x)...));
  }
  return y;
}

template <class R>
HALFULP_NOINLINE typename R::Element evaluate_special(typename R::Element x) {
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
  return R::Format::template narrow<false>(with_poles_raised<R>(R::Path::edge(x, R::kNamedFit), x));
}

// Outside the fast range. One argument is most often at an edge.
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
template <class R>
HALFULP_INLINE typename R::Element evaluate_outside(typename R::Element a, typename R::Element b) {
  return evaluate_rare<R>(a, b);
}

// Being cold, it keeps the jump to it out of the fast path's way. evaluate_rare is not, so that it is optimised.
template <class R, class... Elements>
HALFULP_COLD typename R::Element evaluate_guarded(Elements... x) {
  return evaluate_rare<R>(x...);
}

template <class R, class... Elements>
HALFULP_INLINE double approximate_element(Elements... x) {
  if constexpr (R::Kernel::kRecipe.takes_unpacked) {
    return approximate<typename R::Kernel>(R::kFit, R::Format::unpack_positive_normal(x)...);
  } else {
    return approximate<typename R::Kernel>(R::kFit, R::Format::template widen<true>(x)...);
  }
}

template <class R>
HALFULP_INLINE bool needs_second_look(double y) {
  return R::kFit.guard != 0 && is_guarded(y, R::Format::kSpareBits, R::kFit.guard);
}

// These two return whether they have a result, and call nothing.
template <class R, class... Others>
HALFULP_INLINE bool try_edge(typename R::Element& result, typename R::Element x, Others... /*others*/) {
  if constexpr (R::kArguments == 1) {
    const uint32_t bits = R::Format::bits_of(x);
    if (FastRange<R>::is_below_spans(bits)) return result = evaluate_normal_edge<R, Edge::kBelowOne>(x), true;
    if (FastRange<R>::is_beyond_spans(bits)) return result = evaluate_normal_edge<R, Edge::kAboveOne>(x), true;
  }
  return false;
}
template <class R, class... Elements>
HALFULP_INLINE bool try_element(typename R::Element& result, Elements... x) {
  if (seldom(FastRange<R>::excludes_any(R::Format::bits_of(x)...))) return try_edge<R>(result, x...);
  const double y = approximate_element<R>(x...);
  if (seldom(needs_second_look<R>(y))) return false;
  result = R::Format::template narrow<R::kOrdinaryResults>(y);
  return true;
}

// A portable set of one argument runs to nearest, also where its results follow the caller's mode.
template <class R>
HALFULP_INLINE bool has_to_change_mode() {
#if defined(HALFULP_HAS_MODES)
  if constexpr (R::kIsPortable && R::kArguments == 1 && R::Format::kFollowsEnvironment)
    return seldom(!rounds_to_nearest());
#endif
  return false;
}
template <class R, class... Doubles>
HALFULP_NOINLINE double stand_in_for_any_mode(Doubles... x) {
  if constexpr (R::kArguments == 1) {
    if (is_nan(x...) || !is_in_span<R>(x...)) return edge_or_nan<R>(x...);
  }
  bool guarded = false;
  return evaluate_generally<typename R::ForAnyMode>(guarded, x...);
}
template <class R, class... Elements>
HALFULP_COLD typename R::Element evaluate_directed(Elements... x) {
  const auto from_doubles = [](auto... input) {
    return with_poles_raised<R>(call_to_nearest(stand_in_for_any_mode<R, decltype(input)...>, input...), input...);
  };
  return R::Format::template narrow<false>(from_doubles(opaque(R::Format::template widen<false>(x))...));
}

template <class R, class... Elements>
HALFULP_INLINE typename R::Element evaluate_element(Elements... x) {
  if constexpr (R::kIsPortable) {
    if (has_to_change_mode<R>()) return evaluate_directed<R>(x...);
  }
  if (seldom(FastRange<R>::excludes_any(R::Format::bits_of(x)...))) return evaluate_outside<R>(x...);
  const double y = approximate_element<R>(x...);
  if (seldom(needs_second_look<R>(y))) return evaluate_guarded<R>(x...);
  return R::Format::template narrow<R::kOrdinaryResults>(y);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
