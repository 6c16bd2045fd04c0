// posit32 (es = 2) to and from doubles, in integer operations and without branches. W is uint32_t or Words.
#pragma once

#include <halfulp/halfulp.h>

#include "formats/number.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// See Binary64 and Binary32 for the meaning of the members.
struct Posit32 {
  using Element = halfulp_posit32;
  static constexpr Resolution kResolution = {.bits = 29, .range = 121, .is_ieee = false};
  static constexpr bool kFollowsEnvironment = false;

  static HALFULP_INLINE Number to_number(Element x) { return Number::of(widen<false>(x)); }
  static HALFULP_INLINE Element from_number(const Number& x, halfulp_mode /*mode*/) { return narrow<false>(x.rough()); }

  // A posit has at most 27 fraction bits, so a boundary has at most 28.
  static constexpr int kSpareBits = 24;
  static constexpr uint32_t kSmallestNormal = 1;
  static constexpr uint32_t kNaR = 1U << 31;
  static constexpr uint32_t kLargest = kNaR - 1;

  template <class W>
  struct Halves {
    W low;
    W high;
  };

  // All ones where the top bit is set.
  template <class W>
  static HALFULP_INLINE constexpr W top_bit_mask(W word) {
    return as_unsigned(as_signed(word) >> 31);
  }
  template <class W>
  static HALFULP_INLINE W doubled_magnitude(W bits) {
    return as_unsigned(as_signed(bits + bits) ^ (as_signed(bits) >> 31)) - top_bit_mask(bits);
  }

  // A run of n equal bits is the regime k = n - 1 (ones) or -n (zeros). After the bit that ends it come the exponent e
  // and the fraction f, and the value is 2^(4k + e) (1 + f).
  template <bool Ordinary, class W>
  static HALFULP_INLINE Halves<W> decode(W bits) {
    const W body = doubled_magnitude(bits);
    const W ones = top_bit_mask(body);
    const W run = leading_zeros(Ordinary ? body ^ ones : (body ^ ones) | 1U);
    const W regime = (0U - run) ^ ones;
    const W rest = (body + body) << run;
    W high = ((regime << 22) + (rest >> 10) + (1023U << 20)) | (bits & kNaR);
    if constexpr (!Ordinary) {
      constexpr uint32_t kQuietNan = 0x7ff80000;
      high = body == 0U ? top_bit_mask(bits) & kQuietNan : high;
    }
    return {rest << 22, high};
  }

  // The 32 bits after the sign are built by shifting "10" or "01", the exponent and the fraction to the right, which
  // spreads the regime. The last of them is the rounding bit.
  template <bool Ordinary, class W>
  static HALFULP_INLINE constexpr W encode(W low, W high) {
    constexpr uint32_t kFloor = (1023U - 120) << 20;
    constexpr uint32_t kCeiling = (1023U + 120) << 20;
    const W size = high & ~kNaR;
    const W raised = size < kFloor ? W{} + kFloor : size;
    const W clamped = raised > kCeiling ? W{} + kCeiling : raised;
    const W scaled = clamped - (1023U << 20);
    const W fractional = top_bit_mask(scaled);
    const W shift = as_unsigned(as_signed(scaled) >> 22) ^ fractional;
    const W unshifted = (((scaled << 8) & ~(3U << 30)) | (low >> 24) | kNaR) ^ (fractional << 30);
    const W body = as_unsigned(as_signed(unshifted) >> as_signed(shift));
    W increment = W{} + 1U;
    if constexpr (!Ordinary) {
      const W sticky = ((body << shift) ^ unshifted) | (low << 8);
      increment = sticky == 0U ? (body >> 1) & 1U : increment;
    }
    const W negative = top_bit_mask(high);
    const W bits = (((body + increment) >> 1) ^ negative) - negative;
    if constexpr (Ordinary) {
      return bits;
    } else {
      constexpr uint32_t kInfinity = 0x7ff00000;
      const W finite = (size | low) == 0U ? W{} : bits;
      return size >= kInfinity ? W{} + kNaR : finite;
    }
  }

  static HALFULP_INLINE constexpr uint32_t bits_of(Element x) { return x.bits; }
  static constexpr uint32_t pattern_of(double exact) { return narrow<false>(exact).bits; }

  static HALFULP_INLINE constexpr uint32_t negated(uint32_t bits) { return 0 - bits; }

  // Away from 1, most doubles that end in kSpareBits zeros are no boundary.
  static HALFULP_INLINE bool surely_rounds_alike(double a, double b) {
    return narrow<false>(a).bits == narrow<false>(b).bits;
  }

  // Moved by the guard, a zero gives NaR on one side only.
  static HALFULP_INLINE_ON_CPU bool any_unsure(TwoVectors y, uint32_t guard, bool /*to_nearest*/) {
    if (!any_clear(low_words(y.first, y.second) + guard, (1U << kSpareBits) - 2 * guard)) return false;
    const auto moved = [&](uint64_t by) HALFULP_INLINE_LAMBDA {
      return pack<false>({as_real(as_bits(y.first) + by), as_real(as_bits(y.second) + by)});
    };
    return word_bits(Words(moved(guard) != moved(0 - uint64_t{guard}))) != 0;
  }

  template <bool Ordinary>
  static HALFULP_INLINE double widen(Element x) {
    const auto halves = decode<Ordinary>(x.bits);
    return as_real(uint64_t{halves.high} << 32 | halves.low);
  }
  static HALFULP_INLINE Unpacked unpack_positive_normal(Element x) {
    const auto halves = decode<true>(x.bits & ~kNaR);
    return {static_cast<int>(halves.high >> 20) - 1023, halves.high << 12 | halves.low >> 20};
  }
  template <bool Ordinary>
  static HALFULP_INLINE constexpr Element narrow(double y) {
    return Element{encode<Ordinary>(static_cast<uint32_t>(as_bits(y)), static_cast<uint32_t>(as_bits(y) >> 32))};
  }

  // The doubles come in the order of join_first and join_second, which `pack` undoes.
  static constexpr bool kUnpacksInOrder = false;
  template <bool Ordinary>
  static HALFULP_INLINE TwoVectors unpack(Words bits) {
    const auto halves = decode<Ordinary>(bits);
    return {join_first(halves.low, halves.high), join_second(halves.low, halves.high)};
  }
  template <bool Ordinary>
  static HALFULP_INLINE Words pack(TwoVectors y) {
    return encode<Ordinary>(low_words(y.first, y.second), high_words(y.first, y.second));
  }
  template <bool Ordinary>
  static HALFULP_INLINE TwoVectors read(const Element* from) {
    return unpack<Ordinary>(load<Words>(from));
  }
  template <bool Ordinary>
  static HALFULP_INLINE void write(Element* to, TwoVectors y) {
    store(to, pack<Ordinary>(y));
  }

  static HALFULP_INLINE_ON_CPU void to_doubles(const Element* from, double* to) {
    const auto halves = decode<false>(to_join_order(load<Words>(from)));
    store(to, join_first(halves.low, halves.high));
    store(to + kLanes, join_second(halves.low, halves.high));
  }
  static HALFULP_INLINE_ON_CPU void from_doubles(const double* from, Element* to) {
    const auto first = load<Vector>(from);
    const auto second = load<Vector>(from + kLanes);
    store(to, from_join_order(encode<false>(low_words(first, second), high_words(first, second))));
  }
};
using p32_format = Posit32;

}  // namespace halfulp::detail::inline HALFULP_TARGET
