// An array through a function's quick stage, a block at a time. The loop notes the lanes that stay open, and has no
// branch on them. Scalar calls then fill those in, or the kernel does the block again if they are many.
#pragma once

#include "evaluate/narrow/steps.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

struct OpenLanes {
  static constexpr size_t kBlock = 1024;
  static constexpr size_t kWords = kBlock / 64;
  uint64_t words[kWords] = {};

  HALFULP_INLINE_ON_CPU void note(size_t i, unsigned lanes) {
    copy_bytes(reinterpret_cast<char*>(words) + i / 8, &lanes, kStep / 8);
  }
  [[nodiscard]] HALFULP_INLINE size_t count() const {
    size_t total = 0;
    for (const uint64_t word : words) total += builtin::set_bits(word);
    return total;
  }
  // Until `visit` returns false.
  template <class Visit>
  HALFULP_INLINE void for_each(Visit visit) const {
    for (size_t k = 0; k < kWords; ++k) {
      for (uint64_t word = words[k]; word != 0; word &= word - 1) {
        if (!visit(64 * k + builtin::trailing_zeros(word))) return;
      }
    }
  }
};

// Given a memo, it uses that.
template <class R, class... Memos>
HALFULP_NOINLINE void take_quick_steps(const float* x, float* y, size_t n, OpenLanes& open, const Memos... memo) {
  for (size_t i = 0; i < n; i += kStep) {
    const auto input = load<Words>(x + i);
    QuickResult result = quick_result<R>(input);
    ((result = {memo.patched(input, result.y), result.open & ~Words(memo.covers(input))}), ...);
    store(y + i, result.y);
    open.note(i, word_bits(result.open));
  }
}

// n is a multiple of kStep, and the mode is to nearest. `call` is the scalar function.
template <class R>
HALFULP_NOINLINE void evaluate_quickly(const float* input, float* output, size_t n, float (*call)(float)) {
  constexpr size_t kFirstBlock = 128;
  constexpr size_t kFewOpen = 12;  // one lane in so many costs as much as the kernel does for all
  float copy[OpenLanes::kBlock];
  Memo<uint32_t> memo;
  int crowded_blocks = 0;
  bool needs_memo = false;
  for (size_t i = 0, block = kFirstBlock; i < n; block = crowded_blocks == 0 ? OpenLanes::kBlock : kFirstBlock) {
    const size_t length = n - i < block ? n - i : block;
    const float* x = input == output ? copy : input + i;
    float* y = output + i;
    if (input == output) copy_bytes(copy, y, length * sizeof *y);
    OpenLanes open;
    needs_memo ? take_quick_steps<R>(x, y, length, open, memo) : take_quick_steps<R>(x, y, length, open);
    i += length;
    if (usually(open.count() * kFewOpen <= length)) {
      open.for_each([&](size_t j) HALFULP_INLINE_LAMBDA { return store(y + j, call(load<float>(x + j))), true; });
      crowded_blocks = 0;
      continue;
    }
    evaluate_steps<R>({x}, y, length);
    open.for_each([&](size_t j) HALFULP_INLINE_LAMBDA {
      const auto bits = load<uint32_t>(x + j);
      if (!memo.covers_any(Words{} + bits)) memo.offer(FastRange<R>::alike(bits), load<uint32_t>(y + j));
      return j < kFirstBlock;
    });
    needs_memo = true;
    if (++crowded_blocks < 3) continue;
    const size_t stretch = n - i < 4 * OpenLanes::kBlock ? n - i : 4 * OpenLanes::kBlock;
    evaluate_steps<R>({input + i}, output + i, stretch);
    i += stretch;
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
