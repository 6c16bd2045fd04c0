// The test for results near a rounding boundary, and the second look that they get. The generator runs this code too.
#pragma once

#include "evaluate/definition.hpp"
#include "functions/narrow.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

// A boundary's last `spare_bits` bits are zero. So bits + guard is clear under this mask from `guard` ulps below such
// a double to guard - 1 above it.
HALFULP_INLINE constexpr uint64_t guard_mask(int spare_bits, uint32_t guard) {
  return ((uint64_t{1} << spare_bits) - 1) & ~(2 * uint64_t{guard} - 1);
}

template <class V>
HALFULP_INLINE MaskOf<V> is_guarded(V y, int spare_bits, uint32_t guard) {
  return all_clear(as_bits(y) + guard, guard_mask(spare_bits, guard));
}

template <class V>
HALFULP_INLINE V nearest_boundary(V y, int spare_bits) {
  return as_real((as_bits(y) + (uint64_t{1} << (spare_bits - 1))) & (~uint64_t{0} << spare_bits));
}

// Of a format whose boundaries end in so many zeros as doubles.
HALFULP_INLINE constexpr Resolution narrow_resolution(int spare_bits) {
  constexpr int kWidestRange = 200;
  return {53 - spare_bits, kWidestRange};
}

// A stand-in for f(x...) by its definition, in such a format.
template <class F, class... Doubles>
HALFULP_NOINLINE Decision evaluate_precisely(int spare_bits, Doubles... x) {
  const Number arguments[] = {Number::of(x)...};
  Number y;
  const bool decided = evaluate_definition(attempt_definition<F>, narrow_resolution(spare_bits), arguments, y);
  return {decided, y.kind == Number::kNan ? as_real(kDomainErrorBits) : y.rough()};
}

// The listed stand-in for x, or else y.
HALFULP_INLINE double look_up_hard_case(const Fit& fit, double y, double x) {
  int low = 0;
  for (int high = fit.hard_case_count; low < high;) {
    const int middle = (low + high) / 2;
    if (fit.hard_cases[middle].x < x) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < fit.hard_case_count && fit.hard_cases[low].x == x ? fit.hard_cases[low].stand_in : y;
}

// A stand-in for f(x, ...), whose kernel gave the guarded y and whose `known` rule does not apply. `rounds_alike(a, b)`
// may tell that the double nearby is no boundary at this size, and `precisely()` gives a Decision.
template <class RoundsAlike, class Precisely>
HALFULP_INLINE Decision second_look(const Fit& fit, double y, double x, RoundsAlike rounds_alike, Precisely precisely) {
  if (!fit.precise) return {true, look_up_hard_case(fit, y, x)};
  if (y != 0 && rounds_alike(as_real(as_bits(y) - fit.guard), as_real(as_bits(y) + fit.guard))) return {true, y};
  return precisely();
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
