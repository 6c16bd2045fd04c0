// A function of arrays, kStep elements at a time.
#pragma once

#include "evaluate/narrow/quick.hpp"
#include "evaluate/narrow/scalar.hpp"
#include "evaluate/narrow/step.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// 0 < count <= kStep elements, filled up with the first of them, which raises no further flag.
template <class Element>
struct PaddedStep {
  Element elements[kStep];

  HALFULP_INLINE PaddedStep(const Element* from, size_t count) {
    for (size_t i = 0; i < kStep; ++i) store(elements + i, load<Element>(from + (i < count ? i : 0)));
  }
};

template <class R, class... Elements>
HALFULP_NOINLINE void evaluate_tail(typename R::Element* y, size_t count, const Elements*... x) {
  typename R::Element results[kStep];
  evaluate_steps<R>({static_cast<const Elements*>(PaddedStep<Elements>(x, count).elements)...}, results, kStep);
  copy_bytes(y, results, count * sizeof results[0]);
}

template <class R>
HALFULP_NOINLINE float evaluate_open_lane(float x) {
  return evaluate_element<typename R::ForCalls>(x);
}

template <class R>
HALFULP_NOINLINE void evaluate_array(const InputsOf<R> x, typename R::Element* y, size_t n) {
  const size_t whole = n - n % kStep;
  if (whole != n)
    x.at(whole, [&](auto*... from) HALFULP_INLINE_LAMBDA { evaluate_tail<R>(y + whole, n - whole, from...); });
  if constexpr (HasQuickStage<R>) {
    if (rounds_to_nearest()) return evaluate_quickly<R>(x.first, y, whole, evaluate_open_lane<R>);
  }
  evaluate_steps<R>(x, y, whole);
}

// A few steps are done before a pipeline has filled.
template <class R>
HALFULP_INLINE void evaluate_any_length(const InputsOf<R> x, typename R::Element* y, size_t n) {
  constexpr size_t kShort = 4 * kStep;
  if (n > kShort) return evaluate_array<R>(x, y, n);
  const bool to_nearest = HasQuickStage<R> && rounds_to_nearest();
  size_t i = 0;
  for (Words results; i + kStep <= n; i += kStep) {
    if (!x.at(i, [&](auto*... from)
                     HALFULP_INLINE_LAMBDA { return try_step<R>(results, to_nearest, load<Words>(from)...); }))
      break;
    store(y + i, results);
  }
  if (i < n) evaluate_array<R>(x.from(i), y + i, n - i);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
