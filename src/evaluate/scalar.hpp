// A function of one element.
#pragma once

#include "evaluate/general.hpp"

namespace halfulp::detail::HALFULP_TARGET {

template <class R>
[[gnu::noinline]] typename R::Element evaluate_rare(typename R::Element x) {
  using Format = typename R::Format;
  return Format::template narrow<false>(evaluate_generally<R>(Format::template widen<false>(x)));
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
  if (!FastRange<R>::excludes_any(R::Format::bits_of(x))) [[likely]] {
    const double y = approximate_element<R>(x);
    if (!needs_second_look<R>(y)) [[likely]] {
      return R::Format::template narrow<kOrdinaryResults<R>>(y);
    }
  }
  return evaluate_rare<R>(x);
}

}  // namespace halfulp::detail::HALFULP_TARGET
