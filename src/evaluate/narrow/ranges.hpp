// Sorts inputs by their bit patterns, before any floating-point work.
#pragma once

#include "arithmetic/narrow/fit.hpp"
#include "evaluate/memo.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The bit patterns that the fast paths take: normal numbers within the spans. Where the spans of the two signs are
// much alike, it is their common part, which needs one comparison.
template <class R, int Arguments = R::kArguments>
struct FastRange {
  using Format = typename R::Format;
  static constexpr uint32_t larger(uint32_t a, uint32_t b) { return a < b ? b : a; }
  static constexpr uint32_t smaller(uint32_t a, uint32_t b) { return a < b ? a : b; }

  static constexpr Span kPositive = R::kSpans.positive;
  static constexpr bool kPositiveOnly = R::kSpans.negative.smallest > R::kSpans.negative.largest;
  static constexpr Span kNegative = kPositiveOnly ? kPositive : R::kSpans.negative;
  // A function that passes through 0 has a slope of 1/4 or more there, so from here on its results are normal.
  static constexpr uint32_t kLeast = kPositiveOnly ? Format::kSmallestNormal : Format::pattern_of(0x1p-124);
  static constexpr uint32_t kLow =
      larger(larger(Format::pattern_of(kPositive.smallest), kLeast), Format::pattern_of(kNegative.smallest));
  static constexpr uint32_t kLowest =
      smaller(Format::pattern_of(kPositive.smallest), Format::pattern_of(kNegative.smallest));
  static constexpr uint32_t kPositiveHigh = Format::pattern_of(kPositive.largest);
  static constexpr uint32_t kNegativeHigh = Format::pattern_of(kNegative.largest);
  static constexpr bool kLopsided =
      kPositive.largest > 2 * kNegative.largest || kNegative.largest > 2 * kPositive.largest;
  static constexpr uint32_t kHigh = smaller(kPositiveHigh, kNegativeHigh);

  // The top bit is set where the magnitude is below `low` or above its sign's limit: a difference is negative.
  template <class W>
  static HALFULP_INLINE W outside(W bits, uint32_t low) {
    const W negative = as_unsigned(as_signed(bits) >> 31);
    const W size = Format::doubled_magnitude(bits) >> 1;
    return (size - low) | (((negative & (kPositiveHigh ^ kNegativeHigh)) ^ kPositiveHigh) - size);
  }

  // The top bit is set where the edge rule covers a lane. A few inputs are neither fast nor that.
  template <class W>
  static HALFULP_INLINE W at_edge(W bits) {
    return kPositiveOnly ? (bits - kLowest) | (kPositiveHigh - bits) : outside(bits, kLowest);
  }
  template <class W>
  static HALFULP_INLINE bool all_at_edge(W bits) {
    return !any_clear(at_edge(bits), 1U << 31);
  }

  // The arguments that surely have the result of this one.
  static HALFULP_INLINE Alike<uint32_t> alike(uint32_t bits) {
    const bool negative = as_signed(bits) < 0;
    const uint32_t high = negative ? (kPositiveOnly ? 0 : kNegativeHigh) : kPositiveHigh;
    const uint32_t least = larger(high, Format::pattern_of(1.0)) + 1;
    const uint32_t size = negative ? Format::negated(bits) : bits;
    if (R::Path::kTraits.varies_far_out || size < least || size > Format::kLargest) return {bits, bits};
    if (!negative) return {least, Format::kLargest};
    const uint32_t ends[] = {Format::negated(least), Format::negated(Format::kLargest)};
    return {smaller(ends[0], ends[1]), larger(ends[0], ends[1])};
  }

  // These three take normal numbers only, since a subnormal may be read as zero. The first two also put the magnitude
  // below or above 1.
  static HALFULP_INLINE bool is_below_spans(uint32_t bits) {
    return has_size<Format::kSmallestNormal, smaller(kLowest, Format::pattern_of(1.0)) - 1>(bits);
  }
  static HALFULP_INLINE bool is_beyond_spans(uint32_t bits) {
    return has_size<larger(larger(kPositiveHigh, kNegativeHigh), Format::pattern_of(1.0)) + 1, Format::kLargest>(bits);
  }
  static HALFULP_INLINE bool is_beyond_negative_span(uint32_t bits) {
    constexpr uint32_t kFirst = kPositiveOnly ? Format::kSmallestNormal : kNegativeHigh + 1;
    return as_signed(bits) < 0 && has_size<kFirst, Format::kLargest>(bits);
  }

  template <uint32_t First, uint32_t Last>
  static HALFULP_INLINE bool has_size(uint32_t bits) {
    return First <= Last && Format::doubled_magnitude(bits) - 2 * First <= 2 * (Last - First);
  }

  template <class W>
  static HALFULP_INLINE bool excludes_any(W bits) {
    if constexpr (kPositiveOnly) {
      return any_above(bits - kLow, kHigh - kLow);
    } else if constexpr (kLopsided) {
      return any_above(outside(bits, kLow), ~0U >> 1);
    } else {
      return any_above(Format::doubled_magnitude(bits) - 2 * kLow, 2 * (kHigh - kLow));
    }
  }
};

// Two arguments have no spans: the fast paths take all normal numbers, or positive ones for the first.
template <class R>
struct FastRange<R, 2> {
  using Format = typename R::Format;
  static constexpr uint32_t kWidth = Format::kLargest - Format::kSmallestNormal;

  template <class W>
  static HALFULP_INLINE W doubled_offset(W bits) {
    return Format::doubled_magnitude(bits) - 2 * Format::kSmallestNormal;
  }
  template <class W>
  static HALFULP_INLINE bool any_abnormal(W a, W b) {
    return any_above(doubled_offset(a) > doubled_offset(b) ? doubled_offset(a) : doubled_offset(b), 2 * kWidth);
  }
  template <class W>
  static HALFULP_INLINE bool excludes_any(W a, W b) {
    if constexpr (R::Path::kTraits.positive_first) {
      return seldom(any_above(a - Format::kSmallestNormal, kWidth)) || seldom(any_above(doubled_offset(b), 2 * kWidth));
    } else {
      return any_abnormal(a, b);
    }
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
