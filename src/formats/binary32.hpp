// IEEE binary32 to and from doubles. The hardware conversion rounds in the caller's mode and raises the flags.
#pragma once

#include "formats/ieee.hpp"
#include "simd/lanes.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// The `Ordinary` conversions of a format may assume a finite, non-zero value that is not a tie, and is not just below
// the normal range.
struct Binary32 {
  using Element = float;
  static constexpr Resolution kResolution = resolution_of(kBinary32Shape);
  static constexpr bool kFollowsEnvironment = true;

  static HALFULP_INLINE Number to_number(float x) { return Number::of_ieee(kBinary32Shape, bits_of(x)); }
  static HALFULP_INLINE float from_number(const Number& x, halfulp_mode mode) {
    return same_bits<float>(static_cast<uint32_t>(encode_ieee(kBinary32Shape, x, mode)));
  }

  // The other members are for the narrow fast paths.

  // Every float and every midpoint is a double whose last 28 bits are zero.
  static constexpr int kSpareBits = 28;
  static constexpr uint32_t kSmallestNormal = 1U << 23;
  static constexpr uint32_t kLargest = 0x7f7fffff;
  static constexpr uint32_t kQuiet = 1U << 22;

  static HALFULP_INLINE constexpr uint32_t bits_of(float x) { return same_bits<uint32_t>(x); }
  static constexpr uint32_t pattern_of(double exact) { return bits_of(static_cast<float>(exact)); }

  // Twice the magnitude's pattern, which orders magnitudes.
  template <class W>
  static HALFULP_INLINE constexpr W doubled_magnitude(W bits) {
    return bits + bits;
  }

  static HALFULP_INLINE constexpr uint32_t negated(uint32_t bits) { return bits ^ 1U << 31; }

  // Whether all doubles from a to b round alike, as far as that can be told without raising a flag.
  static HALFULP_INLINE bool surely_rounds_alike(double a, double b) {
    if (magnitude(a) < 0x1p-125 || magnitude(a) > 0x1p127) return false;
    return HALFULP_CAST(float, opaque(a)) == HALFULP_CAST(float, opaque(b));
  }

  // Whether a lane is guarded, unless that is beside a float from 2^-125 to 2^127, which to nearest is no boundary.
  static HALFULP_INLINE_ON_CPU bool any_unsure(TwoVectors y, uint32_t guard, bool to_nearest) {
    constexpr uint32_t kMidpoint = 1U << kSpareBits;
    constexpr uint32_t kLeast = (1023U - 125) << 21;
    const uint32_t sure_sizes = to_nearest ? 252U << 21 : 0;
    const Words place = (low_words(y.first, y.second) + guard) & (2 * kMidpoint - 2 * guard);
    const auto size = SignedWords(doubled_magnitude(high_words(y.first, y.second)) + negated(0 - kLeast));
    return word_bits(Words((place == kMidpoint) | ((place == 0) & (size >= as_signed(negated(sure_sizes)))))) != 0;
  }

  // Widening quiets a signalling NaN, so its bits must tell. Where there is one, the result is the first NaN.
  template <class W>
  static HALFULP_INLINE bool any_signalling(W bits) {
    return any_above(doubled_magnitude(bits ^ kQuiet), doubled_magnitude(kLargest + 1 + kQuiet));
  }
  template <class W>
  static HALFULP_INLINE W with_signalling_nans(W result, W a, W b) {
    constexpr uint32_t kQuietNan = doubled_magnitude(kLargest + 1 + kQuiet);
    const W first_nan = doubled_magnitude(a) > doubled_magnitude(kLargest + 1) ? a : b;
    result = doubled_magnitude(a ^ kQuiet) > kQuietNan ? first_nan | kQuiet : result;
    return doubled_magnitude(b ^ kQuiet) > kQuietNan ? first_nan | kQuiet : result;
  }

  template <bool Ordinary>
  static HALFULP_INLINE double widen(float x) {
    if constexpr (!Ordinary && !kConvertsNans) {
      if (const uint32_t bits = bits_of(x); seldom(doubled_magnitude(bits) > doubled_magnitude(kLargest + 1))) {
        opaque(static_cast<double>(x));
        return as_real(uint64_t{bits >> 31} << 63 | uint64_t{0xfff} << 51 | uint64_t{bits % kQuiet} << 29);
      }
    }
    return HALFULP_CAST(double, x);
  }
  static HALFULP_INLINE Unpacked unpack_positive_normal(float x) {
    return {static_cast<int>(bits_of(x) >> 23) - 127, bits_of(x) << 9};
  }
  template <bool Ordinary>
  static HALFULP_INLINE float narrow(double y) {
    if (!Ordinary && seldom(is_barely_tiny(static_cast<uint32_t>(as_bits(y) >> 32)))) {
      opaque(static_cast<float>(y));  // raises underflow
      y = kept_from_flushing(y);
    }
    if constexpr (!Ordinary && !kConvertsNans) {
      if (const uint64_t bits = as_bits(y); seldom(doubled_magnitude(bits) > doubled_magnitude(as_bits(kInfinity)))) {
        opaque(static_cast<float>(y));
        return same_bits<float>(static_cast<uint32_t>(bits >> 63 << 31 | 0x1ffU << 22 | (bits >> 29) % kQuiet));
      }
    }
    return HALFULP_CAST(float, y);
  }

  template <bool Ordinary>
  static HALFULP_INLINE TwoVectors read(const float* from) {
    TwoVectors x = {load_floats(from), load_floats(from + kLanes)};
    if constexpr (!Ordinary && !kConvertsNans) {
      for (size_t i = 0; i < kLanes && seldom(any(either(is_nan(x.first), is_nan(x.second)))); ++i) {
        x.first[i] = widen<false>(load<float>(from + i));
        x.second[i] = widen<false>(load<float>(from + kLanes + i));
      }
    }
    return x;
  }
  template <bool Ordinary>
  static HALFULP_INLINE void write(float* to, TwoVectors y) {
    if constexpr (!Ordinary) y = kept_from_flushing(y);
    store_floats(to, y.first);
    store_floats(to + kLanes, y.second);
    if constexpr (!Ordinary && !kConvertsNans) {
      for (size_t i = 0; i < kLanes && seldom(any(either(is_nan(y.first), is_nan(y.second)))); ++i) {
        store(to + i, narrow<false>(y.first[i]));
        store(to + kLanes + i, narrow<false>(y.second[i]));
      }
    }
  }

  // The same, from and to a register. The first vector of doubles has the first half of the elements.
  static constexpr bool kUnpacksInOrder = true;
  template <bool Ordinary>
  static HALFULP_INLINE TwoVectors unpack(Words bits) {
    float elements[kStep];
    store(elements, bits);
    return read<Ordinary>(elements);
  }
  template <bool Ordinary>
  static HALFULP_INLINE Words pack(TwoVectors y) {
    if constexpr (!Ordinary && !kConvertsNans) {
      float elements[kStep];
      write<false>(elements, y);
      return load<Words>(elements);
    }
    if constexpr (!Ordinary) y = kept_from_flushing(y);
    using Half = Packed<uint32_t, kVectorBytes / 2>::Type;
    float first[kLanes];
    float second[kLanes];
    store_floats(first, y.first);
    store_floats(second, y.second);
    return joined(load<Half>(first), load<Half>(second));
  }

  // kStep elements, with the doubles in the order of the elements.
  static HALFULP_INLINE_ON_CPU void to_doubles(const float* from, double* to) {
    store(to, load_floats(from));
    store(to + kLanes, load_floats(from + kLanes));
  }
  static HALFULP_INLINE void from_doubles(const double* from, float* to) {
    write<false>(to, {load<Vector>(from), load<Vector>(from + kLanes)});
  }

 private:
  // By the high half of a double: whether it is just below 2^-126.
  template <class W>
  static HALFULP_INLINE auto is_barely_tiny(W high) -> decltype(high == 0U) {
    return doubled_magnitude(high) == doubled_magnitude(static_cast<uint32_t>(as_bits(0x1p-126) >> 32) - 1);
  }
  // Flush-to-zero also takes a result that only its rounding makes normal, so such a one is rounded here.
  template <class V>
  static HALFULP_INLINE V kept_from_flushing(V y) {
    const V shifter = with_sign(0x1p-97, y);  // its last place is the least subnormal float
    const V rounded = opaque(y + shifter) - shifter;
    return select(is_equal(magnitude(rounded), 0x1p-126), rounded, y);
  }
  static HALFULP_INLINE_ON_CPU TwoVectors kept_from_flushing(TwoVectors y) {
    if (usually(word_bits(Words(is_barely_tiny(high_words(y.first, y.second)))) == 0)) return y;
    return {kept_from_flushing(y.first), kept_from_flushing(y.second)};
  }
};
using f32_format = Binary32;

}  // namespace halfulp::detail::inline HALFULP_TARGET
