// Steps that range reductions share.
#pragma once

#include "arithmetic/narrow/polynomial.hpp"
#include "arithmetic/narrow/stand_in.hpp"
#include "arithmetic/precise/exponential.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <Base B>
inline constexpr const char* kBaseFormula = B == Base::kE ? "e" : (B == Base::kTwo ? "2" : "10");

// value = count * 2^-Fraction. Only the low 40 bits of count are meaningful, in two's complement.
template <class V>
struct Multiple {
  V value;
  Bits<V> count;
};

// Adding this moves the last place of a smaller number to 2^-Fraction.
template <int Fraction>
inline constexpr double kShifter = 0x1.8p52 / static_cast<double>(uint64_t{1} << Fraction);

// The multiple of 2^-Fraction at or below x * scale + offset, give or take 2^-8 of a step. The sum keeps eight more
// bits, which are then cut off, so that a directed rounding mode cannot double the reduced range.
template <int Fraction, class V, class Scale>
HALFULP_INLINE Multiple<V> multiple_below(V x, Scale scale, double offset) {
  constexpr int kExtra = 8;
  constexpr double kShift = kShifter<Fraction + kExtra>;
  const V sum = mul_add(x, scale, kShift + offset);
  return {keep_bits(sum, ~uint64_t{0} << kExtra) - kShift, as_bits(sum) >> kExtra};
}

// The shifter + offset + a * b, rounded to nearest in any mode. Only AVX-512 has to be fast at this; the others run it
// in the generator alone.
template <int Fraction, class V>
HALFULP_INLINE V shifted_to_nearest(V a, V b, double offset = 0) {
  const double shift = kShifter<Fraction> + offset;
  if constexpr (requires { fused_to_nearest(a, b, a); }) {
    return fused_to_nearest(a, b, splat<V>(shift));
  } else {
    constexpr double kHalfStep = 0.5 / (uint64_t{1} << Fraction);
    const V sum = mul_add(a, b, shift);
    const V error = mul_add(a, b, shift - sum);
    const auto odd = all_clear(~as_bits(sum), 1);
    const auto move = either(is_less(kHalfStep, magnitude(error)), both(odd, is_equal(magnitude(error), kHalfStep)));
    return select(move, sum + with_sign(2 * kHalfStep, error), sum);
  }
}

// The multiple of 2^-Fraction nearest to x * scale.
template <int Fraction, Tuning T = Tuning::kLatency, class V, class Scale>
HALFULP_INLINE Multiple<V> nearest_multiple(V x, Scale scale) {
  if constexpr (T == Tuning::kAvx512) {
    const V sum = shifted_to_nearest<Fraction>(x, splat<V>(scale));
    return {sum - kShifter<Fraction>, as_bits(sum)};
  } else {
    constexpr double kHalfStep = 0.5 / (uint64_t{1} << Fraction);
    return multiple_below<Fraction>(x, scale, kHalfStep);
  }
}

// The number nearest to x whose magnitude is at most `size`. Scalar code expects that to be x.
template <class V>
HALFULP_INLINE V limited_to(V x, double size) {
  if constexpr (IsVector<V>) {
    return larger(smaller(x, splat<V>(size)), splat<V>(-size));
  } else {
    return select(is_less(size, magnitude(x)), with_sign(size, x), x);
  }
}

// For a function whose results in the narrow formats are all alike below `least`.
template <class V>
HALFULP_INLINE V raised_to_saturation(V x, double least) {
  return larger(x, splat<V>(least));
}

// x * 2^power, for a normal result.
template <class V>
HALFULP_INLINE V scale_by(V x, Bits<V> power) {
  return as_real(as_bits(x) + (power << 52));
}

// 2^k, from a table of 2^(j / 2^TableBits) if k has fraction bits.
template <int TableBits, class V>
HALFULP_INLINE V power_of_two(const Multiple<V>& k, const double* table) {
  if constexpr (TableBits == 0) {
    return scale_by(splat<V>(1.0), k.count);
  } else {
    const V entry = lookup<uint64_t{1} << TableBits>(table, k.count);
    if constexpr (requires { scale_by_floor(entry, k.value); }) {
      return scale_by_floor(entry, k.value);
    } else {
      return scale_by(entry, k.count >> TableBits);
    }
  }
}

// x = 2^exponent significand, with the significand in [start, 2 start).
template <class V>
struct Binade {
  V exponent;
  V significand;
  Bits<V> offset;  // in its fraction bits, the number of doubles from the start to the significand
};

// For a positive x, and a start in (1/2, 1].
template <class V>
HALFULP_INLINE Binade<V> binade_of(V x, double start) {
  const Bits<V> moved = as_bits(x) + (kOneBits - as_bits(start));
  return {exponent_of(as_real(moved)), as_real((moved & kFractionBits) + as_bits(start)), moved};
}

// Which of 2^PartBits runs of equally many doubles the significand is in. Only so many bits of it are meaningful.
template <int PartBits, class V>
HALFULP_INLINE Bits<V> part_of(const Binade<V>& binade) {
  return binade.offset >> (52 - PartBits);
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
