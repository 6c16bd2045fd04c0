// Two functions of one argument. Each runs its own kernel, so the bits are those of two calls, and the compiler merges
// what the kernels have in common. Either output may be the input.
#pragma once

#include "evaluate/array.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class First, class Second, class Element>
[[gnu::noinline]] void evaluate_rare_twice(Element x, Element* first, Element* second) {
  *first = evaluate_element<First>(x);
  *second = evaluate_element<Second>(x);
}

template <class First, class Second, class Element>
HALFULP_INLINE void evaluate_element_twice(Element x, Element* first, Element* second) {
  using Format = typename First::Format;
  const uint32_t bits = Format::bits_of(x);
  if (!FastRange<First>::excludes_any(bits) && !FastRange<Second>::excludes_any(bits)) [[likely]] {
    const double y = approximate_element<First>(x);
    const double z = approximate_element<Second>(x);
    if (!needs_second_look<First>(y) && !needs_second_look<Second>(z)) [[likely]] {
      *first = Format::template narrow<kOrdinaryResults<First>>(y);
      *second = Format::template narrow<kOrdinaryResults<Second>>(z);
      return;
    }
  }
  evaluate_rare_twice<First, Second>(x, first, second);
}

template <class First, class Second, class Element>
HALFULP_INLINE bool try_fast_step_twice(const Element* x, Element* first, Element* second) {
  using Format = typename First::Format;
  const auto bits = load<Words>(x);
  if (FastRange<First>::excludes_any(bits) || FastRange<Second>::excludes_any(bits)) [[unlikely]] {
    return false;
  }
  const VectorPair input = Format::template read<true>(x);
  const VectorPair y = approximate_step<First>(input);
  const VectorPair z = approximate_step<Second>(input);
  if (needs_second_look<First>(y) || needs_second_look<Second>(z)) [[unlikely]] {
    return false;
  }
  Format::template write<kOrdinaryResults<First>>(first, y);
  Format::template write<kOrdinaryResults<Second>>(second, z);
  return true;
}

// Up to kStep elements, by way of a copy of the input.
template <class First, class Second, class Element>
[[gnu::noinline]] void evaluate_few_twice(const Element* x, Element* first, Element* second, size_t count) {
  Element input[kStep];
  __builtin_memcpy(input, x, count * sizeof(Element));
  evaluate_array<First>(input, first, count);
  evaluate_array<Second>(input, second, count);
}

template <class First, class Second, class Element>
HALFULP_INLINE void evaluate_array_twice(const Element* x, Element* first, Element* second, size_t n) {
  for (size_t i = 0; i < n; i += kStep) {
    while (n - i >= kStep && try_fast_step_twice<First, Second>(x + i, first + i, second + i)) i += kStep;
    if (i == n) return;
    evaluate_few_twice<First, Second>(x + i, first + i, second + i, n - i < kStep ? n - i : kStep);
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
