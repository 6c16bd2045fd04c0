// Results that hug a boundary for more bits than the widest ball has, which takes the exponents of a wide format.
//
// Such a result is the boundary times 1 plus a power series in the tiny arguments, and in the inverses of the huge
// ones. Its side is the sign of the largest term that does not cancel. Which terms are largest, and which can cancel,
// depends on the ratios of the exponents. So arguments with the same digits and ratios, but nearer to 1, give the same
// side.
#pragma once

#include "formats/number.hpp"

namespace halfulp::detail {

// Returns whether an argument has moved. Each exponent keeps its last four bits, so that exact roots stay exact.
inline HALFULP_ANYWHERE bool pull_in_exponents(const Number* x, int count, Number* nearer) {
  // The widest ball still sees the square of the furthest argument.
  constexpr int kFar = 416;
  // Terms that are this many binades apart do not cancel, and no term beyond the fourth power decides.
  constexpr int kApart = 96;
  constexpr int kMostHalves = 9;
  const auto size_of = [&](int k) {
    return x[k].kind != Number::kFinite ? 0 : (x[k].exponent < 0 ? -x[k].exponent : x[k].exponent);
  };
  int unit = 0;
  for (int k = 0; k < count; ++k) {
    if (size_of(k) > kFar && (unit == 0 || size_of(k) < unit)) unit = size_of(k);
  }
  bool has_moved = false;
  for (int k = 0; k < count; ++k) {
    nearer[k] = x[k];
    if (size_of(k) <= kFar) continue;
    const int halves = (4 * size_of(k) + unit) / (2 * unit);
    const int rest = size_of(k) - halves * unit / 2;
    const int near_rest = rest > kApart ? kApart : (rest < -kApart ? -kApart : rest);
    int size = (halves < kMostHalves ? halves : kMostHalves) * (kFar + unit % 32) / 2 + near_rest;
    size += (size_of(k) - size) & 15;
    nearer[k].exponent = x[k].exponent < 0 ? -size : size;
    has_moved |= size < size_of(k);
  }
  return has_moved;
}

// A boundary, moved to the side on which `example` is of its own.
inline HALFULP_ANYWHERE Number on_side_of(const Number& boundary, const Number& example) {
  if (boundary.kind != Number::kFinite || example.kind != Number::kFinite) return boundary;
  if (boundary.low % 2 != 0 || example.low % 2 == 0) return boundary;
  return boundary.beside(example.low % 4 == 1);
}

}  // namespace halfulp::detail
