// Two functions of one argument at once. Each runs its own kernel, so the bits are those of two calls, and they share
// the tests and conversions of the input. Either output may be the input.
#pragma once

#include "evaluate/narrow/array.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Whether a magnitude is below either fast range, or above `last`. Neither range may have an upper end.
template <class First, class Second, class W>
HALFULP_INLINE bool either_excludes_any(W bits, uint32_t last) {
  using Range = FastRange<First>;
  static_assert(Range::kHigh == First::Format::kLargest && FastRange<Second>::kHigh == Range::kHigh);
  constexpr uint32_t kLow = Range::larger(Range::kLow, FastRange<Second>::kLow);
  return any_above(First::Format::doubled_magnitude(bits) - 2 * kLow, 2 * (last - kLow));
}

template <class First, class Second, class Element>
HALFULP_NOINLINE void evaluate_rare_joint(Element x, Element* first, Element* second) {
  *first = evaluate_element<First>(x);
  *second = evaluate_element<Second>(x);
}

template <class First, class Second, class Element>
HALFULP_INLINE void evaluate_joint(Element x, Element* first, Element* second) {
  using Format = typename First::Format;
  if constexpr (First::kIsPortable) {
    if (has_to_change_mode<First>()) return evaluate_rare_joint<First, Second>(x, first, second);
  }
  if (usually(!either_excludes_any<First, Second>(Format::bits_of(x), Format::kLargest))) {
    const double y = approximate_element<First>(x);
    const double z = approximate_element<Second>(x);
    if (usually(!needs_second_look<First>(y) && !needs_second_look<Second>(z))) {
      *first = Format::template narrow<First::kOrdinaryResults>(y);
      *second = Format::template narrow<Second::kOrdinaryResults>(z);
      return;
    }
  }
  evaluate_rare_joint<First, Second>(x, first, second);
}

// Both functions' part in one pipeline.
template <class Path, class First, class Second, class = typename Path::SharedKernels>
struct JointWork;
template <class Path, class First, class Second, class FirstKernel, class SecondKernel>
struct JointWork<Path, First, Second, KernelList<FirstKernel, SecondKernel>> {
  template <class A, class B = A>
  struct Both {
    A first;
    B second;
  };

  FastWork<First, FirstKernel> first;
  FastWork<Second, SecondKernel> second;

  [[nodiscard]] HALFULP_INLINE bool excludes(size_t i) const {
    constexpr uint32_t kLastShared = First::Format::pattern_of(Path::kSharedBelow) - 1;
    return either_excludes_any<First, Second>(load<Words>(first.x.first + i), kLastShared);
  }
  [[nodiscard]] HALFULP_INLINE auto reduce(size_t i) const {
    const TwoVectors input = First::Format::template read<true>(first.x.first + i);
    return Both<decltype(first.reduce(i)), decltype(second.reduce(i))>{first.reduce_read(input),
                                                                       second.reduce_read(input)};
  }
  template <class Reduced>
  [[nodiscard]] HALFULP_INLINE Both<TwoVectors> finish(const Reduced& reduced) const {
    return {first.finish(reduced.first), second.finish(reduced.second)};
  }
  [[nodiscard]] HALFULP_INLINE bool needs_second_look(const Both<TwoVectors>& results) const {
    return first.needs_second_look(results.first) || second.needs_second_look(results.second);
  }
  HALFULP_INLINE void write(size_t i, const Both<TwoVectors>& results) const {
    first.write(i, results.first);
    second.write(i, results.second);
  }
};

// One function after the other. The output that is the input, if any, comes last.
template <class First, class Second, class Element>
HALFULP_NOINLINE void evaluate_apart(const Element* x, Element* first, Element* second, size_t n) {
  if (first != x) evaluate_any_length<First>({x}, first, n);
  evaluate_any_length<Second>({x}, second, n);
  if (first == x) evaluate_any_length<First>({x}, first, n);
}

template <class Path, class First, class Second, class Element>
HALFULP_INLINE void evaluate_joint_array(const Element* x, Element* first, Element* second, size_t n) {
  // The shared kernels have no portable set.
  if constexpr (First::kIsPortable) return evaluate_apart<First, Second>(x, first, second, n);
  const size_t whole = n - n % kStep;
  if (whole != n) evaluate_apart<First, Second>(x + whole, first + whole, second + whole, n - whole);
  LeftSteps left;
  for (size_t i = 0; i < whole;) {
    i = take_fast_steps(JointWork<Path, First, Second>{{{x}, first}, {{x}, second}}, i, whole, left);
    for (size_t k = 0; k < left.count;) {
      const size_t start = left.starts[k];
      size_t length = 0;
      for (; k < left.count && left.starts[k] == start + length; ++k) length += kStep;
      evaluate_apart<First, Second>(x + start, first + start, second + start, length);
    }
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
