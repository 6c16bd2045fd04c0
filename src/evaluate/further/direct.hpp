// Runs a direct kernel (functions/direct.hpp) over an array.
#pragma once

#include "evaluate/environment.hpp"
#include "functions/direct_fits.hpp"
#include "simd/halves.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The position of its fit, or -1. The fits are for fused operations.
constexpr int direct_fit_of(const char* unit) {
  int position = 0;
  for (const DirectFit& fit : generated::kDirectFits) {
    size_t same = 0;
    while (unit[same] != '\0' && unit[same] == fit.unit[same]) ++same;
    if (kFuses && unit[same] == fit.unit[same]) return position;
    ++position;
  }
  return -1;
}

template <class Format, class F, int Position>
class DirectArray {
  using T = typename Format::Element;
  static constexpr const DirectFit& kFit = generated::kDirectFits[Position];
  static_assert(kFit.recipe == hash_of(DirectKernel<F>::kRecipe),
                "run: halfulp generate direct-fits --out src/functions");

 public:
  // A piece that has an argument which the kernel does not take goes to `general`, as an array does in another mode.
  static HALFULP_INLINE void run(const T* x, T* y, size_t n, void (*general)(const T*, T*, size_t)) {
    if (seldom(!rounds_to_nearest())) return general(x, y, n);
    while (n >= kWidth) {
      const size_t count = n < kBlock ? n / kWidth * kWidth : kBlock;
      for (size_t i = usually(run_block(x, y, count)) ? count : 0; i < count; i += kPiece) {
        const size_t size = count - i < kPiece ? count - i : kPiece;
        if (!run_block(x + i, y + i, size)) general(x + i, y + i, size);
      }
      x += count;
      y += count;
      n -= count;
    }
    if (n == 0) return;
    T last[kWidth];
    for (size_t i = 0; i < kWidth; ++i) last[i] = load<T>(x + (i < n ? i : 0));
    run_block(last, last, kWidth) ? copy_bytes(y, last, n * sizeof(T)) : general(x, y, n);
  }

 private:
  static constexpr size_t kWidth = kVectorBytes / sizeof(T);
  static constexpr size_t kBlock = 256;
  static constexpr size_t kPiece = 32;
  // Without AVX-512 BW, wider vectors of 16 bits would be compared a lane at a time.
  static constexpr size_t kComparedBytes = kVectorBytes < 32 ? kVectorBytes : 32;
  template <class Lane>
  using Compared = typename Packed<Lane, kComparedBytes>::Type;

  template <class Patterns>
  static HALFULP_INLINE auto is_outside(Patterns x, PatternRange range) {
    using Signed = Compared<int16_t>;
    return Signed(x + static_cast<uint16_t>(0x8000 - range.first)) >
           static_cast<int16_t>(range.last - range.first - 0x8000);
  }

  static HALFULP_INLINE bool takes_all(const T* x, size_t count) {
    using Mask = Compared<uint32_t>;
    Mask outside = {};
    for (size_t i = 0; i < count; i += kComparedBytes / sizeof(T)) {
      const auto patterns = load<Compared<uint16_t>>(x + i);
      outside = outside | Mask(is_outside(patterns, kFit.positive) & is_outside(patterns, kFit.negative));
      HALFULP_UNROLL(8)
      for (int k = 0; k < kFit.avoided_count; ++k) outside = outside | Mask(patterns == kFit.avoided[k]);
    }
    Words padded = {};
    copy_bytes(&padded, &outside, sizeof outside);
    return !any_above(padded, 0);
  }

  // Each word has two elements.
  static HALFULP_NOINLINE bool run_block(const T* x, T* y, size_t count) {
    if (!takes_all(x, count)) return false;
#if defined(HALFULP_HAS_HALVES)
    if constexpr (std::is_same_v<T, halfulp_binary16>) {
      HALFULP_UNROLL(4)
      for (size_t i = 0; i < count; i += kStep) store_halves(y + i, evaluate_directly<F>(load_halves(x + i), kFit));
      return true;
    }
#endif
    HALFULP_UNROLL(2)
    for (size_t i = 0; i < count; i += kWidth) {
      constexpr uint32_t kUpper = 0xffff0000;
      const auto pairs = load<Words>(x + i);
      store(y + i, evaluate_directly<Format, F>(pairs << 16, kFit) >> 16 |
                       (evaluate_directly<Format, F>(pairs & kUpper, kFit) & kUpper));
    }
    return true;
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
