// A function of an array, kStep elements at a time.
#pragma once

#include "evaluate/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class R>
[[gnu::noinline]] void evaluate_rare_step(const typename R::Element* x, typename R::Element* y) {
  const VectorPair input = R::Format::template read<false>(x);
  R::Format::template write<false>(y, {evaluate_generally<R>(input.first), evaluate_generally<R>(input.second)});
}

template <class R>
HALFULP_INLINE bool needs_second_look(const VectorPair& y) {
  constexpr auto kMask = static_cast<uint32_t>(guard_mask(R::Format::kSpareBits, R::kFit.guard));
  return R::kFit.guard != 0 && any_clear(low_words(y.first, y.second) + R::kFit.guard, kMask);
}

template <class R>
HALFULP_INLINE VectorPair approximate_step(const VectorPair& x) {
  return {approximate<typename R::Kernel>(x.first, R::kFit), approximate<typename R::Kernel>(x.second, R::kFit)};
}

// Writes nothing if a lane needs the general path, so y may be x.
template <class R>
HALFULP_INLINE bool try_fast_step(const typename R::Element* x, typename R::Element* y) {
  if (FastRange<R>::excludes_any(load<Words>(x))) return false;
  const VectorPair output = approximate_step<R>(R::Format::template read<true>(x));
  if (needs_second_look<R>(output)) return false;
  R::Format::template write<kOrdinaryResults<R>>(y, output);
  return true;
}

// Returns how many elements it did. With no call inside, the loop's constants stay in registers.
template <class R>
[[gnu::noinline]] size_t take_fast_steps(const typename R::Element* x, typename R::Element* y, size_t n) {
  size_t i = 0;
  while (i < n && try_fast_step<R>(x + i, y + i)) i += kStep;
  return i;
}

// The same for a run of steps that need no kernel at all.
template <class R>
[[gnu::noinline]] size_t take_edge_steps(const typename R::Element* x, typename R::Element* y, size_t n) {
  size_t i = 0;
  for (; i < n && FastRange<R>::all_at_edge(load<Words>(x + i)); i += kStep) {
    const VectorPair input = R::Format::template read<false>(x + i);
    R::Format::template write<false>(y + i, {evaluate_edge<R>(input.first), evaluate_edge<R>(input.second)});
  }
  return i;
}

// n is a multiple of kStep.
template <class R>
HALFULP_INLINE void evaluate_steps(const typename R::Element* x, typename R::Element* y, size_t n) {
  for (size_t i = take_fast_steps<R>(x, y, n); i < n; i += take_fast_steps<R>(x + i, y + i, n - i)) {
    if (FastRange<R>::all_at_edge(load<Words>(x + i))) {
      i += take_edge_steps<R>(x + i, y + i, n - i);
    } else {
      evaluate_rare_step<R>(x + i, y + i);
      i += kStep;
    }
  }
}

// The last 0 < count < kStep elements, filled up with the first of them, which raises no further flag.
template <class Element>
HALFULP_INLINE void copy_padded(const Element* from, size_t count, Element (&to)[kStep]) {
  for (size_t i = 0; i < kStep; ++i) store(to + i, load<Element>(from + (i < count ? i : 0)));
}

template <class R>
[[gnu::noinline]] void evaluate_tail(const typename R::Element* x, typename R::Element* y, size_t count) {
  typename R::Element buffer[kStep];
  copy_padded(x, count, buffer);
  evaluate_steps<R>(buffer, buffer, kStep);
  __builtin_memcpy(y, buffer, count * sizeof buffer[0]);
}

template <class R>
HALFULP_INLINE void evaluate_array(const typename R::Element* x, typename R::Element* y, size_t n) {
  const size_t whole = n - n % kStep;
  if (whole != n) evaluate_tail<R>(x + whole, y + whole, n - whole);
  evaluate_steps<R>(x, y, whole);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
