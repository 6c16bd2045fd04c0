// What a function does in each phase of the pipeline: for typical data, and for runs of uneven data.
#pragma once

#include "evaluate/narrow/general.hpp"
#include "evaluate/narrow/ranges.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The arrays of the arguments. `at(i, use)` calls `use` with a pointer into each, for the step at element i.
template <class Element, int Arguments>
struct Inputs {
  const Element* first;

  template <class Use>
  HALFULP_INLINE auto at(size_t i, Use use) const {
    return use(first + i);
  }
  [[nodiscard]] HALFULP_INLINE Inputs from(size_t i) const { return {first + i}; }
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
  [[nodiscard]] HALFULP_INLINE Inputs from(size_t i) const {
    return {first + i, second + (i & second_mask), second_mask};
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
  template <class... Vectors>
  static HALFULP_INLINE auto reduce_read(const Vectors&... inputs) {
    constexpr Named<Kernel> kFit = {&R::kFit};
    using Half = decltype(Kernel::reduce(inputs.first..., kFit));
    return Halves<Half>{Kernel::reduce(inputs.first..., kFit), Kernel::reduce(inputs.second..., kFit)};
  }

  template <class Half>
  static HALFULP_INLINE TwoVectors finish(const Halves<Half>& reduced) {
    return {approximate_reduced<Kernel>(reduced.first, R::kFit), approximate_reduced<Kernel>(reduced.second, R::kFit)};
  }

  static HALFULP_INLINE bool needs_second_look(const TwoVectors& results) {
    constexpr auto kMask = static_cast<uint32_t>(guard_mask(Format::kSpareBits, R::kFit.guard));
    return R::kFit.guard != 0 && any_clear(low_words(results.first, results.second) + R::kFit.guard, kMask);
  }

  HALFULP_INLINE void write(size_t i, const TwoVectors& results) const {
    Format::template write<R::kOrdinaryResults>(y + i, results);
  }
};

// For one argument, where many are in the memo or have exact results.
template <class R>
struct MemoWork {
  using Format = typename R::Format;
  static constexpr uint32_t kHarmless = Format::pattern_of(R::kSpans.positive.smallest < 0.5 ? 0x1.7ap-1 : 0x1.bdp0);
  template <class Halves>
  struct Step {
    Halves reduced;
    size_t i;
  };
  struct Results {
    TwoVectors y;
    bool unsettled;
  };

  const typename R::Element* x;
  typename R::Element* y;
  const Memo<uint32_t>& memo;
  bool to_nearest = rounds_to_nearest();

  [[nodiscard]] HALFULP_INLINE bool excludes(size_t i) const { return FastRange<R>::excludes_any(served(i)); }

  [[nodiscard]] HALFULP_INLINE auto reduce(size_t i) const {
    auto reduced = FastWork<R>::reduce_read(Format::template unpack<true>(served(i)));
    return Step<decltype(reduced)>{reduced, i};
  }

  template <class Halves>
  [[nodiscard]] HALFULP_INLINE Results finish(const Step<Halves>& step) const {
    TwoVectors results = FastWork<R>::finish(step.reduced);
    if (!is_unsure(results)) return {results, false};
    const TwoVectors input = Format::template unpack<true>(served(step.i));
    const TwoVectors rest = {take_known(results.first, input.first), take_known(results.second, input.second)};
    return {results, is_unsure(rest)};
  }
  static HALFULP_INLINE bool needs_second_look(const Results& results) { return results.unsettled; }
  HALFULP_INLINE void write(size_t i, const Results& results) const {
    store(y + i, memo.patched(load<Words>(x + i), Format::template pack<false>(results.y)));
  }

 private:
  [[nodiscard]] HALFULP_INLINE Words served(size_t i) const { return memo.replaced(load<Words>(x + i), kHarmless); }
  [[nodiscard]] HALFULP_INLINE bool is_unsure(const TwoVectors& results) const {
    return R::kFit.guard != 0 && Format::any_unsure(results, R::kFit.guard, to_nearest);
  }
  // Puts the known results into y. Returns y as it was, but far from any boundary in those lanes.
  static HALFULP_INLINE Vector take_known(Vector& y, Vector x) {
    constexpr double kClear = 0x1.5555555555555p0;
    const Known<Vector> known = R::Path::known(x);
    const auto applies = both(known.applies, is_guarded(y, Format::kSpareBits, R::kFit.guard));
    const Vector rest = select(applies, kClear, y);
    y = with_poles_raised<R>(select(applies, known.stand_in, y), x);
    return rest;
  }
};

// For two arguments, where many are exact cases or need folding: it has `fold` and `known` in its phases.
template <class R>
struct ThoroughWork {
  using Format = typename R::Format;
  using Path = typename R::Path;
  static constexpr bool kTakesZeroFirst = Path::kTraits.takes_zero_first;
  static constexpr bool kTakesZeroSecond = Path::kTraits.takes_zero_second;
  struct Results {
    TwoVectors y;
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
    TwoVectors a, b;
  };
  [[nodiscard]] HALFULP_INLINE auto reduce(size_t i) const {
    return x.at(i, [](auto* first, auto* second) HALFULP_INLINE_LAMBDA {
      const TwoVectors a = Format::template read<!kTakesZeroFirst>(first);
      const TwoVectors b = Format::template read<!kTakesZeroSecond>(second);
      const TwoVectors folded = {Path::fold(a.first, b.first).first, Path::fold(a.second, b.second).first};
      return Step<decltype(FastWork<R>::reduce_read(a, b))>{FastWork<R>::reduce_read(folded, b), a, b};
    });
  }

  template <class Halves>
  static HALFULP_INLINE Results finish(const Step<Halves>& step) {
    const TwoVectors y = FastWork<R>::finish(step.reduced);
    MaskOf<Vector> open = {};
    const TwoVectors settled = {settle(y.first, step.a.first, step.b.first, open),
                                settle(y.second, step.a.second, step.b.second, open)};
    return {settled, any(open)};
  }
  static HALFULP_INLINE bool needs_second_look(const Results& results) { return results.unsettled; }
  HALFULP_INLINE void write(size_t i, const Results& results) const { Format::template write<false>(y + i, results.y); }

 private:
  // Adds to `open` the lanes that only a general step can do.
  static HALFULP_INLINE Vector settle(Vector y, Vector a, Vector b, MaskOf<Vector>& open) {
    const Folded<Vector> folded = Path::fold(a, b);
    auto guarded = is_guarded(y, Format::kSpareBits, R::kFit.guard);
    if (any(guarded)) y = with_known_results<R>(guarded, y, folded.first, b);
    open = either(open, either(guarded, without(every_lane<Vector>(), folded.served)));
    return HALFULP_PRODUCT(y, folded.sign);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
