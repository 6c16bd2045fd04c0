// A function of an array, kStep elements at a time.
#pragma once

#include "evaluate/pipeline.hpp"
#include "evaluate/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// One function's part in a pipeline.
template <class R, class Kernel = typename R::Kernel>
struct FastWork {
  using Format = typename R::Format;
  struct Reduced {
    decltype(Kernel::reduce(Vector{}, R::kFit)) first, second;
  };

  const typename R::Element* x;
  typename R::Element* y;

  [[nodiscard]] HALFULP_INLINE bool excludes(size_t i) const { return FastRange<R>::excludes_any(load<Words>(x + i)); }

  [[nodiscard]] HALFULP_INLINE Reduced reduce(size_t i) const { return reduce(Format::template read<true>(x + i)); }
  static HALFULP_INLINE Reduced reduce(const VectorPair& input) {
    return {Kernel::reduce(input.first, R::kFit), Kernel::reduce(input.second, R::kFit)};
  }

  static HALFULP_INLINE VectorPair finish(const Reduced& reduced) {
    return {approximate_reduced<Kernel>(reduced.first, R::kFit), approximate_reduced<Kernel>(reduced.second, R::kFit)};
  }

  static HALFULP_INLINE bool needs_second_look(const VectorPair& results) {
    constexpr auto kMask = static_cast<uint32_t>(guard_mask(Format::kSpareBits, R::kFit.guard));
    return R::kFit.guard != 0 && any_clear(low_words(results.first, results.second) + R::kFit.guard, kMask);
  }

  HALFULP_INLINE void write(size_t i, const VectorPair& results) const {
    Format::template write<kOrdinaryResults<R>>(y + i, results);
  }
};

template <class R>
[[gnu::noinline]] void evaluate_rare_step(const typename R::Element* x, typename R::Element* y) {
  const VectorPair input = R::Format::template read<false>(x);
  R::Format::template write<false>(y, {evaluate_generally<R>(input.first), evaluate_generally<R>(input.second)});
}

// Takes left steps from the k-th on while they need no kernel at all, and returns the first that does.
template <class R>
[[gnu::noinline]] size_t take_edge_steps(const typename R::Element* x, typename R::Element* y, const LeftSteps& left,
                                         size_t k) {
  for (const size_t count = left.count; k < count; ++k) {
    const size_t i = left.starts[k];
    if (!FastRange<R>::all_at_edge(load<Words>(x + i))) break;
    const VectorPair input = R::Format::template read<false>(x + i);
    R::Format::template write<false>(y + i, {evaluate_edge<R>(input.first), evaluate_edge<R>(input.second)});
  }
  return k;
}

template <class R>
[[gnu::noinline]] void take_left_steps(const typename R::Element* x, typename R::Element* y, const LeftSteps& left) {
  for (size_t k = 0; k < left.count;) {
    if (const size_t i = left.starts[k]; FastRange<R>::all_at_edge(load<Words>(x + i))) {
      k = take_edge_steps<R>(x, y, left, k);
    } else {
      evaluate_rare_step<R>(x + i, y + i);
      ++k;
    }
  }
}

// n is a multiple of kStep.
template <class R>
[[gnu::noinline]] void evaluate_steps(const typename R::Element* x, typename R::Element* y, size_t n) {
  LeftSteps left;
  for (size_t i = 0; i < n;) {
    i = take_fast_steps(FastWork<R>{x, y}, i, n, left);
    if (seldom(left.count != 0)) take_left_steps<R>(x, y, left);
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
