// A function of arrays, kStep elements at a time.
#pragma once

#include "evaluate/narrow/quick.hpp"
#include "evaluate/narrow/scalar.hpp"
#include "evaluate/narrow/step.hpp"
#include "simd/ends.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class R, class T, class... Elements>
HALFULP_NOINLINE void evaluate_by_calls(T* y, size_t n, const Elements*... x) {
  for (size_t i = 0; i < n; ++i) store(y + i, evaluate_element<typename R::ForCalls>(load<T>(x + i)...));
}

// For 0 < count < kStep.
template <class R, class... Elements>
HALFULP_NOINLINE void evaluate_few(typename R::Element* y, size_t count, const Elements*... x) {
  if (count == 1) return evaluate_by_calls<R>(y, count, x...);
  const bool to_nearest = HasQuickStage<R> && rounds_to_nearest();
  Words results;
  const bool is_settled = R::Format::kUnpacksInOrder && count <= kLanes
                              ? try_step<R, true>(results, to_nearest, load_ends<kLanes>(x, count)...)
                              : try_step<R>(results, to_nearest, load_ends<kStep>(x, count)...);
  usually(is_settled) ? store_ends(y, count, results) : evaluate_by_calls<R>(y, count, x...);
}
// The elements from i on, which are fewer than a step.
template <class R>
HALFULP_INLINE void evaluate_tail(const InputsOf<R>& x, typename R::Element* y, size_t i, size_t n) {
  if (i < n) x.at(i, [&](auto*... from) HALFULP_INLINE_LAMBDA { evaluate_few<R>(y + i, n - i, from...); });
}

template <class R>
HALFULP_NOINLINE float evaluate_open_lane(float x) {
  return evaluate_element<typename R::ForCalls>(x);
}

template <class R>
HALFULP_NOINLINE void evaluate_array(const InputsOf<R> x, typename R::Element* y, size_t n) {
  const size_t whole = n - n % kStep;
  evaluate_tail<R>(x, y, whole, n);
  if constexpr (HasQuickStage<R>) {
    if (rounds_to_nearest()) return evaluate_quickly<R>(x.first, y, whole, evaluate_open_lane<R>);
  }
  evaluate_steps<R>(x, y, whole);
}

// A few steps are done before a pipeline has filled.
template <class R>
HALFULP_NOINLINE void evaluate_short(const InputsOf<R> x, typename R::Element* y, size_t n) {
  const bool to_nearest = HasQuickStage<R> && rounds_to_nearest();
  size_t i = 0;
  for (Words results; i + kStep <= n; i += kStep) {
    if (!x.at(i, [&](auto*... from)
                     HALFULP_INLINE_LAMBDA { return try_step<R>(results, to_nearest, load<Words>(from)...); }))
      return evaluate_array<R>(x.from(i), y + i, n - i);
    store(y + i, results);
  }
  evaluate_tail<R>(x, y, i, n);
}

template <class R>
HALFULP_INLINE void evaluate_any_length(const InputsOf<R>& x, typename R::Element* y, size_t n) {
  constexpr size_t kShort = 4 * kStep;
  if (n < kStep) return evaluate_tail<R>(x, y, 0, n);
  n > kShort ? evaluate_array<R>(x, y, n) : evaluate_short<R>(x, y, n);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
