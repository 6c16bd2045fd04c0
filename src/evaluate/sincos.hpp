// sin and cos of one argument. Each runs its own kernel, so the bits are those of two calls, and they share the tests
// and conversions of the input. Either output may be the input.
#pragma once

#include "evaluate/array.hpp"
#include "kernels/trigonometric.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class Sine, class Cosine, class Element>
[[gnu::noinline]] void evaluate_rare_sincos(Element x, Element* sine, Element* cosine) {
  *sine = evaluate_element<Sine>(x);
  *cosine = evaluate_element<Cosine>(x);
}

// Whether a magnitude is below either fast range, or above `last`. Neither range has an upper end.
template <class Sine, class Cosine, class W>
HALFULP_INLINE bool sincos_excludes_any(W bits, uint32_t last) {
  using Range = FastRange<Sine>;
  static_assert(Range::kHigh == Sine::Format::kLargest && FastRange<Cosine>::kHigh == Range::kHigh);
  constexpr uint32_t kLow = Range::larger(Range::kLow, FastRange<Cosine>::kLow);
  return any_above(Sine::Format::doubled_magnitude(bits) - 2 * kLow, 2 * (last - kLow));
}

template <class Sine, class Cosine, class Element>
HALFULP_INLINE void evaluate_sincos(Element x, Element* sine, Element* cosine) {
  using Format = typename Sine::Format;
  if (usually(!sincos_excludes_any<Sine, Cosine>(Format::bits_of(x), Format::kLargest))) {
    const double y = approximate_element<Sine>(x);
    const double z = approximate_element<Cosine>(x);
    if (usually(!needs_second_look<Sine>(y) && !needs_second_look<Cosine>(z))) {
      *sine = Format::template narrow<kOrdinaryResults<Sine>>(y);
      *cosine = Format::template narrow<kOrdinaryResults<Cosine>>(z);
      return;
    }
  }
  evaluate_rare_sincos<Sine, Cosine>(x, sine, cosine);
}

// Both functions' part in one pipeline, which leaves out huge arguments.
template <class Sine, class Cosine>
struct SincosWork {
  using SineWork = FastWork<Sine, ModerateSineKernel<true>>;
  using CosineWork = FastWork<Cosine, ModerateSineKernel<false>>;
  struct Reduced {
    typename SineWork::Reduced sine;
    typename CosineWork::Reduced cosine;
  };
  struct Results {
    VectorPair sine;
    VectorPair cosine;
  };

  SineWork sine;
  CosineWork cosine;

  [[nodiscard]] HALFULP_INLINE bool excludes(size_t i) const {
    constexpr uint32_t kLastModerate = Sine::Format::pattern_of(kSecondGroup) - 1;
    return sincos_excludes_any<Sine, Cosine>(load<Words>(sine.x + i), kLastModerate);
  }
  [[nodiscard]] HALFULP_INLINE Reduced reduce(size_t i) const {
    const VectorPair input = Sine::Format::template read<true>(sine.x + i);
    return {SineWork::reduce(input), CosineWork::reduce(input)};
  }
  static HALFULP_INLINE Results finish(const Reduced& reduced) {
    return {SineWork::finish(reduced.sine), CosineWork::finish(reduced.cosine)};
  }
  static HALFULP_INLINE bool needs_second_look(const Results& results) {
    return SineWork::needs_second_look(results.sine) || CosineWork::needs_second_look(results.cosine);
  }
  HALFULP_INLINE void write(size_t i, const Results& results) const {
    sine.write(i, results.sine);
    cosine.write(i, results.cosine);
  }
};

// One function after the other. The output that is the input, if any, comes last.
template <class Sine, class Cosine, class Element>
[[gnu::noinline]] void evaluate_apart(const Element* x, Element* sine, Element* cosine, size_t n) {
  if (sine != x) evaluate_array<Sine>(x, sine, n);
  evaluate_array<Cosine>(x, cosine, n);
  if (sine == x) evaluate_array<Sine>(x, sine, n);
}

template <class Sine, class Cosine, class Element>
HALFULP_INLINE void evaluate_sincos_array(const Element* x, Element* sine, Element* cosine, size_t n) {
  const size_t whole = n - n % kStep;
  if (whole != n) evaluate_apart<Sine, Cosine>(x + whole, sine + whole, cosine + whole, n - whole);
  LeftSteps left;
  for (size_t i = 0; i < whole;) {
    i = take_fast_steps(SincosWork<Sine, Cosine>{{x, sine}, {x, cosine}}, i, whole, left);
    for (size_t k = 0; k < left.count;) {
      const size_t first = left.starts[k];
      size_t length = 0;
      for (; k < left.count && left.starts[k] == first + length; ++k) length += kStep;
      evaluate_apart<Sine, Cosine>(x + first, sine + first, cosine + first, length);
    }
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
