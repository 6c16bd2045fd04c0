// Whole steps of an array through the kernel: the pipeline, and what it leaves.
#pragma once

#include "evaluate/narrow/pipeline.hpp"
#include "evaluate/narrow/work.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// Returns whether a lane was guarded.
template <class R, class... Elements>
HALFULP_NOINLINE bool take_general_step(typename R::Element* y, const Elements*... x) {
  using Format = typename R::Format;
  bool guarded = false;
  const auto evaluate = [&](auto... inputs) HALFULP_INLINE_LAMBDA {
    return TwoVectors{evaluate_generally<R>(guarded, inputs.first...),
                      evaluate_generally<R>(guarded, inputs.second...)};
  };
  const TwoVectors results = evaluate(Format::template read<false>(x)...);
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
    const TwoVectors input = R::Format::template read<false>(x + i);
    R::Format::template write<false>(y + i, {evaluate_edge<R>(input.first), evaluate_edge<R>(input.second)});
  }
  return k;
}

// Takes steps while the memo and the known rule have every lane, and returns where it stopped.
template <class R>
HALFULP_NOINLINE size_t take_known_steps(const typename R::Element* x, typename R::Element* y,
                                         const Memo<uint32_t>& memo, size_t i, size_t end) {
  using Format = typename R::Format;
  for (; i < end; i += kStep) {
    const auto bits = load<Words>(x + i);
    const Words served = memo.replaced(bits, Format::pattern_of(1.0));
    if (FastRange<R>::excludes_any(served)) break;
    const TwoVectors input = Format::template unpack<true>(served);
    const Known<Vector> first = R::Path::known(input.first);
    const Known<Vector> second = R::Path::known(input.second);
    if (!all(both(first.applies, second.applies))) break;
    const TwoVectors results = {with_poles_raised<R>(first.stand_in, input.first),
                                with_poles_raised<R>(second.stand_in, input.second)};
    store(y + i, memo.patched(bits, Format::template pack<false>(results)));
  }
  return i;
}

// Takes the left steps, and offers their edges to the memo. Returns how many of them were guarded or met the memo.
template <class R>
HALFULP_NOINLINE size_t take_and_learn(const typename R::Element* x, typename R::Element* y, const LeftSteps& left,
                                       Memo<uint32_t>& memo) {
  size_t count = 0;
  for (size_t k = 0; k < left.count;) {
    const size_t i = left.starts[k];
    const auto input = load<Words>(x + i);
    if (FastRange<R>::all_at_edge(input)) {
      k = take_edge_steps<R>(x, y, left, k);
      continue;
    }
    const bool guarded = take_general_step<R>(y + i, x + i);
    if (const unsigned lanes = word_bits(FastRange<R>::at_edge(input) & ~Words(memo.covers(input))); lanes != 0) {
      const int lane = builtin::trailing_zeros(lanes);
      memo.offer(FastRange<R>::alike(input[lane]), load<uint32_t>(y + i + lane));
    }
    count += guarded || memo.covers_any(input) ? 1 : 0;
    ++k;
  }
  return count;
}

// These two take the steps that the pipeline left on its way from `first` to `next`. If those look like part of a run,
// which would stop it again and again, they go on with a pipeline for such data. They return where they stopped.
template <class R>
HALFULP_NOINLINE size_t take_left_steps(const Inputs<typename R::Element, 1> x, typename R::Element* y, LeftSteps& left,
                                        Memo<uint32_t>& memo, size_t first, size_t next, size_t end) {
  constexpr size_t kStretch = 512 * kStep;
  constexpr size_t kOften = 6 * kStep;
  if (take_and_learn<R>(x.first, y, left, memo) * kOften < next - first) return next;
  for (end = end - next < kStretch ? end : next + kStretch; next < end;) {
    next = take_known_steps<R>(x.first, y, memo, next, end);
    next = take_fast_steps(MemoWork<R>{x.first, y, memo}, next, end, left);
    take_and_learn<R>(x.first, y, left, memo);
  }
  return next;
}

template <class R>
HALFULP_NOINLINE size_t take_left_steps(const Inputs<typename R::Element, 2> x, typename R::Element* y, LeftSteps& left,
                                        Memo<uint32_t>& /*memo*/, size_t /*first*/, size_t next, size_t end) {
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
  Memo<uint32_t> memo;
  for (size_t i = 0; i < n;) {
    const size_t next = take_fast_steps(FastWork<R>{x, y}, i, n, left);
    i = seldom(left.count != 0) ? take_left_steps<R>(x, y, left, memo, i, next, n) : next;
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
