// The formats of 16 bits. Each is carried by one of 32 bits, in which all its numbers and rounding boundaries are
// numbers. So the carrier's correctly rounded result rounds as the exact one does, unless it is such a boundary.
//
// The conversions are integer operations without branches. W is uint32_t or Words, and holds bit patterns.
#pragma once

#include "formats/binary32.hpp"
#include "formats/posit32.hpp"
#include "simd/sizes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// A result of the carrier, rounded again. The other members are all ones or 0.
template <class W>
struct Narrowed {
  W bits;
  W is_tie;  // to nearest
  W is_exact = {};
  W is_tiny = {};
  W overflows = {};
};

template <class Condition>
HALFULP_INLINE auto ones_where(Condition condition) {
  if constexpr (std::is_same_v<Condition, bool>) {
    return condition ? ~0U : 0U;
  } else {
    return Words(condition);
  }
}

// See Binary64 for the meaning of the first members.
template <class Stored, int ExponentWidth>
struct Ieee16 {
  static constexpr IeeeShape kShape = {ExponentWidth, 15 - ExponentWidth};

  using Element = Stored;
  static constexpr Resolution kResolution = resolution_of(kShape);
  static constexpr bool kFollowsEnvironment = true;

  static HALFULP_INLINE Number to_number(Element x) { return Number::of_ieee(kShape, x.bits); }
  static HALFULP_INLINE Element from_number(const Number& x, halfulp_mode mode) {
    return {static_cast<uint16_t>(encode_ieee(kShape, x, mode))};
  }

  using Carrier = Binary32;
  // A result that the carrier flushes to zero may round to a normal number.
  static constexpr bool kMindsFlushing = ExponentWidth == 8;

  // A signalling NaN stays one.
  template <class W>
  static HALFULP_INLINE W widen(W bits) {
    if constexpr (kRebias == 0) {
      return bits << 16;
    } else {
      const W size = bits & 0x7fffU;
      const W shift = (leading_zeros(size | 1U) - (31U - kShape.fraction_width)) & ones_where(size < kSmallestNormal);
      const W wide = (size << shift << kDropped) - (shift << 23) + kRebias + (kRebias & ones_where(size >= kInfinite));
      return (wide & ones_where(size != 0U)) | (bits ^ size) << 16;
    }
  }

  // A tie is not rounded to even, and does not count as an overflow.
  template <class W>
  static HALFULP_INLINE Narrowed<W> narrow(W bits, halfulp_mode mode) {
    const W size = bits & 0x7fffffffU;
    const W is_tiny = ones_where(size < kRebias + (1U << 23));
    W aligned = size - kRebias;
    W dropped = W{} + kDropped;
    if constexpr (kRebias != 0) {
      const W lacking = (kRebias >> 23) + 1 - (size >> 23);
      aligned = is_tiny != 0U ? ((size & 0x7fffffU) | 1U << 23) & ones_where(size != 0U) : aligned;
      dropped += (lacking < 16U ? lacking : W{} + 16U) & is_tiny;
    }
    const W rest = aligned << (32U - dropped);
    const W is_exact = ones_where(rest == 0U);
    const W negative = ones_where(size != bits);
    const W outwards =
        (mode == HALFULP_UP ? ~negative : (mode == HALFULP_DOWN ? negative : ~W{})) & ones_where(mode != HALFULP_ZERO);
    const W rounded = (aligned >> dropped) + (mode == HALFULP_NEAREST ? rest >> 31 : outwards & ~is_exact & 1U);
    const W is_finite = ones_where(size < Binary32::kLargest + 1);
    const W overflows = ones_where(rounded >= kInfinite) & is_finite;
    const W of_finite = rounded >= kInfinite ? (kInfinite - 1) - outwards : rounded;
    const W result = size > Binary32::kLargest ? (size >> kDropped | kInfinite) & 0x7fffU : of_finite;
    const W is_tie = ones_where(rest == 1U << 31) & ones_where(mode == HALFULP_NEAREST);
    return {result | (negative & 0x8000U), is_tie, is_exact, is_tiny, overflows & ~is_tie};
  }

  // For the direct kernels, on patterns in the upper halves of words. An infinity becomes a large number, and a result
  // has to be within the range. In binary16 it rounds as the hardware does (simd/halves.hpp), and in bfloat16 its ties
  // go inwards.
  template <class W>
  static HALFULP_INLINE Floats to_floats(W upper) {
    if constexpr (kRebias == 0) {
      return as_real(upper);
    } else {
      // A subnormal number first gets a leading digit, which doubling and subtracting takes off.
      const Floats size = as_real(((upper & ~kSign) >> (16 - kDropped)) + kRebias);
      return as_real(as_bits(smaller_size(size, size + size - kLeastNormal)) | (upper & kSign));
    }
  }
  template <class V>
  static HALFULP_INLINE Words from_floats(V y) {
    if constexpr (kRebias == 0) {
      return as_bits(y) + 0x7fffU;
    } else {
      // The last place of 1/2 is the least number.
      const Words size = as_bits(magnitude(y));
      const Words subnormal = as_bits(magnitude(y) + 0.5F) - same_bits<uint32_t>(0.5F);
      const Words normal = (size + (size >> kDropped & 1U) + ((1U << (kDropped - 1)) - 1 - kRebias)) >> kDropped;
      return (size < kRebias + (1U << 23) ? subnormal : normal) << 16 | (as_bits(y) & kSign);
    }
  }

 private:
  static constexpr uint32_t kSign = 1U << 31;
  static constexpr uint32_t kDropped = 23 - kShape.fraction_width;
  static constexpr uint32_t kRebias = (128U - (1U << (ExponentWidth - 1))) << 23;
  static constexpr auto kLeastNormal = same_bits<float>(kRebias + (1U << 23));
  static constexpr uint32_t kSmallestNormal = 1U << kShape.fraction_width;
  static constexpr uint32_t kInfinite = 0x8000 - kSmallestNormal;
};
using f16_format = Ieee16<halfulp_binary16, 5>;
using bf16_format = Ieee16<halfulp_bfloat16, 8>;

// It is the upper half of a posit32.
struct Posit16 {
  using Element = halfulp_posit16;
  static constexpr Resolution kResolution = {.bits = 13, .range = 57, .is_ieee = false};
  static constexpr bool kFollowsEnvironment = false;

  static HALFULP_INLINE Number to_number(Element x) { return Posit32::to_number({widen(uint32_t{x.bits})}); }
  // By way of a posit32 that is rounded to odd.
  static HALFULP_INLINE Element from_number(const Number& x, halfulp_mode mode) {
    const halfulp_posit32 near = Posit32::from_number(x, mode);
    const double gap = near.bits % 0x10000 == 0x8000 ? x.rough() - Posit32::widen<false>(near) : 0;
    return {static_cast<uint16_t>(narrow(near.bits + (gap > 0 ? 1 : 0) - (gap < 0 ? 1 : 0), mode).bits)};
  }

  using Carrier = Posit32;
  static constexpr bool kMindsFlushing = false;

  template <class W>
  static HALFULP_INLINE W widen(W bits) {
    return bits << 16;
  }
  // No number becomes 0 or NaR.
  template <class W>
  static HALFULP_INLINE Narrowed<W> narrow(W bits, halfulp_mode /*mode*/) {
    const W nearest = (bits + 0x7fffU + (bits >> 16 & 1U)) >> 16;
    const W leaves = ones_where(nearest << 17 == 0U) & ones_where(bits + bits != 0U);
    return {leaves != 0U ? bits >> 16 | 1U : nearest, ones_where(bits << 16 == 1U << 31)};
  }

  // As those of Ieee16, and by the steps of Posit32's decode and encode. Its ties go outwards.
  template <class W>
  static HALFULP_INLINE Floats to_floats(W upper) {
    const W high = Posit32::decode<false>(upper).high;
    return as_real((((high - ((1023U - 127) << 20)) << 3) & ones_where(upper != 0U)) | (upper & Posit32::kNaR));
  }
  template <class V>
  static HALFULP_INLINE Words from_floats(V y) {
    const V size = smaller_size(larger_size(magnitude(y), broadcast(0x1p-56F)), broadcast(0x1p56F));
    const auto scaled = as_bits(size) - Layout<float>::kOne;
    const auto fractional = Posit32::top_bit_mask(scaled);
    const auto unshifted = (((scaled << 5) & ~(3U << 30)) | Posit32::kNaR) ^ (fractional << 30);
    const auto body = as_unsigned(as_signed(unshifted) >> ((as_signed(scaled) >> 25) ^ as_signed(fractional)));
    return (((body >> 1) ^ Posit32::top_bit_mask(as_bits(y))) + 0x8000U) & ones_where(as_bits(magnitude(y)) != 0U);
  }
};
using p16_format = Posit16;

}  // namespace halfulp::detail::inline HALFULP_TARGET
