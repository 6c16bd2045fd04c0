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
[[gnu::noinline, gnu::hot]] typename R::Element evaluate_outside(typename R::Element x) {
  using Format = typename R::Format;
  if (!FastRange<R>::all_at_edge(Format::bits_of(x))) return evaluate_rare<R>(x);
  return Format::template narrow<false>(evaluate_edge<R>(Format::template widen<false>(x)));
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
  if (FastRange<R>::excludes_any(R::Format::bits_of(x))) [[unlikely]] {
    return evaluate_outside<R>(x);
  }
  const double y = approximate_element<R>(x);
  if (needs_second_look<R>(y)) [[unlikely]] {
    return evaluate_rare<R>(x);
  }
  return R::Format::template narrow<kOrdinaryResults<R>>(y);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
