// Reduction of an angle to half turns: x / pi (or x itself) = k + r, with k on a grid and known modulo 2.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "arithmetic/precise/angles.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class V>
struct HalfTurns {
  V r;
  Bits<V> count;  // k in steps of the grid, rounded down
};

// An argument has at most 28 significant bits. So one in [2^(20 + 8g), 2^(28 + 8g)) is a multiple of 2^(8g - 7), and
// multiples of 2^(8 - 8g) in 1/pi only add whole turns. Entry g of these tables is 1/pi without them, to 159 bits.
inline constexpr int kFirstGroupExponent = 20;
inline constexpr double kSecondGroup = 0x1p28;

template <Angle A>
constexpr Recipe with_reduction(Recipe recipe) {
  if (A == Angle::kRadians) {
    recipe.tables[1] = {"turns_high", 16, "1/pi - round(2^(8*x-8)/pi)/2^(8*x-8)"};
    recipe.tables[2] = {"turns_middle", 16, "1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high"};
    recipe.tables[3] = {"turns_low", 16, "1/pi - round(2^(8*x-8)/pi)/2^(8*x-8) - turns_high - turns_middle"};
  }
  return recipe;
}

template <class V>
HALFULP_INLINE Bits<V> group_of(V x) {
  const V size = where_less(magnitude(x), kSecondGroup, 0x1p20, magnitude(x));
  return ((as_bits(size) >> 52) - (1023 + kFirstGroupExponent)) >> 3;
}

// The grid is the multiples of 2^-Fraction, or with Midway the points between the integers.
template <int Fraction, bool Midway, bool ProductIsExact = false, class V, class Scale>
HALFULP_INLINE HalfTurns<V> split_product(V x, Scale scale) {
  const auto k = Midway ? multiple_below<0>(x, scale, 0) : nearest_multiple<Fraction>(x, scale);
  if constexpr (ProductIsExact) return {mul_add(x, scale, Midway ? -0.5 - k.value : -k.value), k.count};
  return {mul_cancel(x, scale, Midway ? -0.5 - k.value : -k.value), k.count};
}

// For radians below kSecondGroup.
template <int Fraction, bool Midway, class V>
HALFULP_INLINE HalfTurns<V> reduce_moderate_angle(V x, auto fit) {
  const auto first = split_product<Fraction, Midway>(x, fit["turns_high"_table][0]);
  return {mul_add(x, fit["turns_middle"_table][0], first.r), first.count};
}

template <Angle A, int Fraction, bool Midway, class V>
HALFULP_INLINE HalfTurns<V> reduce_angle(V x, auto fit) {
  if constexpr (A == Angle::kHalfTurns) {
    return split_product<Fraction, Midway, true>(x, 1.0);
  } else {
    const auto large = is_less(as_real(as_bits(kSecondGroup) - 1), magnitude(x));
    if (!any(large)) [[likely]] {
      return reduce_moderate_angle<Fraction, Midway>(x, fit);
    }
    // Small lanes go through the very operations above, so a large neighbour changes none of their bits.
    const Bits<V> group = group_of(x);
    const auto first = split_product<Fraction, Midway>(x, lookup<16>(fit["turns_high"_table], group));
    const V r = mul_add(x, lookup<16>(fit["turns_middle"_table], group), first.r);
    return {select(large, mul_add(x, lookup<16>(fit["turns_low"_table], group), r), r), first.count};
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
