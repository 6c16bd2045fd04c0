// A function of arrays, kStep elements at a time.
#pragma once

#include "evaluate/pipeline.hpp"
#include "evaluate/scalar.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The arrays of the arguments. `at(i, use)` calls `use` with a pointer into each, for the step at element i.
template <class Element, int Arguments>
struct Inputs {
  const Element* first;

  template <class Use>
  HALFULP_INLINE auto at(size_t i, Use use) const {
    return use(first + i);
  }
};
template <class Element>
struct Inputs<Element, 2> {
  const Element* first;
  const Element* second;
  size_t second_mask = ~size_t{0};  // 0 repeats one step

  template <class Use>
  HALFULP_INLINE auto at(size_t i, Use use) const {
    return use(first + i, second + (i & second_mask));
  }
};
template <class R>
using InputsOf = Inputs<typename R::Element, R::kArguments>;

// One function's part in a pipeline.
template <class R, class Kernel = typename R::Kernel>
struct FastWork {
  using Format = typename R::Format;
  template <class Half>
  struct Halves {
    Half first, second;
  };

  InputsOf<R> x;
  typename R::Element* y;

  [[nodiscard]] HALFULP_INLINE bool excludes(size_t i) const {
    return x.at(i,
                [](auto*... from) HALFULP_INLINE_LAMBDA { return FastRange<R>::excludes_any(load<Words>(from)...); });
  }

  [[nodiscard]] HALFULP_INLINE auto reduce(size_t i) const {
    return x.at(i,
                [](auto*... from) HALFULP_INLINE_LAMBDA { return reduce_read(Format::template read<true>(from)...); });
  }
  template <class... Pairs>
  static HALFULP_INLINE auto reduce_read(const Pairs&... inputs) {
    constexpr Named<Kernel> kFit = {&R::kFit};
    using Half = decltype(Kernel::reduce(inputs.first..., kFit));
    return Halves<Half>{Kernel::reduce(inputs.first..., kFit), Kernel::reduce(inputs.second..., kFit)};
  }

  template <class Half>
  static HALFULP_INLINE VectorPair finish(const Halves<Half>& reduced) {
    return {approximate_reduced<Kernel>(reduced.first, R::kFit), approximate_reduced<Kernel>(reduced.second, R::kFit)};
  }

  static HALFULP_INLINE bool needs_second_look(const VectorPair& results) {
    constexpr auto kMask = static_cast<uint32_t>(guard_mask(Format::kSpareBits, R::kFit.guard));
    return R::kFit.guard != 0 && any_clear(low_words(results.first, results.second) + R::kFit.guard, kMask);
  }

  HALFULP_INLINE void write(size_t i, const VectorPair& results) const {
    Format::template write<R::kOrdinaryResults>(y + i, results);
  }
};

// For a run of exact cases, or of arguments that need folding: the pipeline, with `fold` and `known` in its stages.
template <class R>
struct ThoroughWork {
  using Format = typename R::Format;
  using Function = typename R::Function;
  static constexpr bool kTakesZeroFirst = Function::kTraits.takes_zero_first;
  static constexpr bool kTakesZeroSecond = Function::kTraits.takes_zero_second;
  struct Results {
    VectorPair y;
    bool unsettled;
  };

  InputsOf<R> x;
  typename R::Element* y;

  [[nodiscard]] HALFULP_INLINE bool excludes(size_t i) const {
    return x.at(i, [](auto* first, auto* second) HALFULP_INLINE_LAMBDA {
      auto a = load<Words>(first);
      const auto b = load<Words>(second);
      if constexpr (kTakesZeroFirst) a = a == 0U ? Words{} + Format::kSmallestNormal : a;
      return FastRange<R>::any_abnormal(a, kTakesZeroSecond ? (b == 0U ? a : b) : b);
    });
  }

  template <class Halves>
  struct Step {
    Halves reduced;
    VectorPair a, b;
  };
  [[nodiscard]] HALFULP_INLINE auto reduce(size_t i) const {
    return x.at(i, [](auto* first, auto* second) HALFULP_INLINE_LAMBDA {
      const VectorPair a = Format::template read<!kTakesZeroFirst>(first);
      const VectorPair b = Format::template read<!kTakesZeroSecond>(second);
      const VectorPair folded = {Function::fold(a.first, b.first).first, Function::fold(a.second, b.second).first};
      return Step<decltype(FastWork<R>::reduce_read(a, b))>{FastWork<R>::reduce_read(folded, b), a, b};
    });
  }

  template <class Halves>
  static HALFULP_INLINE Results finish(const Step<Halves>& step) {
    const VectorPair y = FastWork<R>::finish(step.reduced);
    MaskOf<Vector> open = {};
    const VectorPair settled = {settle(y.first, step.a.first, step.b.first, open),
                                settle(y.second, step.a.second, step.b.second, open)};
    return {settled, any(open)};
  }
  static HALFULP_INLINE bool needs_second_look(const Results& results) { return results.unsettled; }
  HALFULP_INLINE void write(size_t i, const Results& results) const { Format::template write<false>(y + i, results.y); }

 private:
  // Adds to `open` the lanes that only a general step can do.
  static HALFULP_INLINE Vector settle(Vector y, Vector a, Vector b, MaskOf<Vector>& open) {
    const Folded<Vector> folded = Function::fold(a, b);
    auto guarded = is_guarded(y, Format::kSpareBits, R::kFit.guard);
    if (any(guarded)) y = with_known_results<R>(guarded, y, folded.first, b);
    open = either(open, either(guarded, without(every_lane<Vector>(), folded.served)));
    return y * folded.sign;
  }
};

// Returns whether a lane was guarded.
template <class R, class... Elements>
HALFULP_NOINLINE bool take_general_step(typename R::Element* y, const Elements*... x) {
  using Format = typename R::Format;
  bool guarded = false;
  const auto evaluate = [&](auto... inputs) HALFULP_INLINE_LAMBDA {
    return VectorPair{evaluate_generally<R>(guarded, inputs.first...),
                      evaluate_generally<R>(guarded, inputs.second...)};
  };
  const VectorPair results = evaluate(Format::template read<false>(x)...);
  if constexpr (kTellsNansApart<R>) {
    if (seldom((Format::any_signalling(load<Words>(x)) || ...))) {
      typename R::Element quiet[kStep];
      Format::template write<false>(quiet, results);
      store(y, Format::with_signalling_nans(opaque(load<Words>(quiet)), load<Words>(x)...));
      return guarded;
    }
  }
  Format::template write<false>(y, results);
  return guarded;
}

// Takes left steps from the k-th on while they need no kernel at all, and returns the first that does.
template <class R>
HALFULP_NOINLINE size_t take_edge_steps(const typename R::Element* x, typename R::Element* y, const LeftSteps& left,
                                        size_t k) {
  for (const size_t count = left.count; k < count; ++k) {
    const size_t i = left.starts[k];
    if (!FastRange<R>::all_at_edge(load<Words>(x + i))) break;
    const VectorPair input = R::Format::template read<false>(x + i);
    R::Format::template write<false>(y + i, {evaluate_edge<R>(input.first), evaluate_edge<R>(input.second)});
  }
  return k;
}

// These two take the left steps. Exact cases come in runs, which would stop the pipeline at every step, so if the last
// one was guarded they go on from `next` while that lasts. They return where they stopped.
template <class R>
HALFULP_NOINLINE size_t take_left_steps(const Inputs<typename R::Element, 1> x, typename R::Element* y,
                                        const LeftSteps& left, size_t next, size_t end) {
  const auto take = [&](size_t i) HALFULP_INLINE_LAMBDA {
    return x.at(i, [&](auto*... from) HALFULP_INLINE_LAMBDA { return take_general_step<R>(y + i, from...); });
  };
  bool guarded = false;
  for (size_t k = 0; k < left.count;) {
    if (FastRange<R>::all_at_edge(load<Words>(x.first + left.starts[k]))) {
      k = take_edge_steps<R>(x.first, y, left, k);
      guarded = false;
      continue;
    }
    guarded = take(left.starts[k++]);
  }
  for (; guarded && next < end; next += kStep) guarded = take(next);
  return next;
}

template <class R>
HALFULP_NOINLINE size_t take_left_steps(const Inputs<typename R::Element, 2> x, typename R::Element* y, LeftSteps& left,
                                        size_t next, size_t end) {
  constexpr size_t kStretch = 64 * kStep;  // after which one general step tells whether the run has ended
  const ThoroughWork<R> work = {x, y};
  bool in_run = false;
  const auto take = [&](size_t i) HALFULP_INLINE_LAMBDA {
    const bool folds = FastWork<R>{x, y}.excludes(i) && !work.excludes(i);
    in_run =
        x.at(i, [&](auto*... from) HALFULP_INLINE_LAMBDA { return take_general_step<R>(y + i, from...); }) || folds;
  };
  for (size_t k = 0; k < left.count; ++k) take(left.starts[k]);
  while (in_run && next < end) {
    next = take_fast_steps(work, next, end - next < kStretch ? end : next + kStretch, left);
    for (size_t k = 0; k < left.count; ++k) take(left.starts[k]);
    if (next == end) break;
    take(next);
    next += kStep;
  }
  return next;
}

// n is a multiple of kStep.
template <class R>
HALFULP_NOINLINE void evaluate_steps(const InputsOf<R> x, typename R::Element* y, size_t n) {
  LeftSteps left;
  for (size_t i = 0; i < n;) {
    i = take_fast_steps(FastWork<R>{x, y}, i, n, left);
    if (seldom(left.count != 0)) i = take_left_steps<R>(x, y, left, i, n);
  }
}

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
HALFULP_INLINE void evaluate_array(const InputsOf<R> x, typename R::Element* y, size_t n) {
  const size_t whole = n - n % kStep;
  if (whole != n)
    x.at(whole, [&](auto*... from) HALFULP_INLINE_LAMBDA { evaluate_tail<R>(y + whole, n - whole, from...); });
  evaluate_steps<R>(x, y, whole);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
