// The test for results near a rounding boundary, and the second look that they get.
#pragma once

#include "kernels/fit.hpp"
#include "precise/elementary.hpp"
#include "simd/lanes.hpp"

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

template <class Function>
double evaluate_precisely(double x, const PreciseConstants& constants, const Fit& fit) {
  return precise::to_stand_in(Function::precisely(precise::from_double(x), precise::make_context(constants, fit)));
}

// The listed stand-in for x, or else y.
HALFULP_INLINE double look_up_hard_case(double x, double y, const Fit& fit) {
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

// Whether everything within the guard of y rounds alike, as happens when the double nearby is no boundary in this mode
// or at this size. `round` maps a double to a bit pattern.
template <class Round>
HALFULP_INLINE bool rounds_alike(double y, uint32_t guard, Round round) {
  const uint64_t size = as_bits(y) & ~kSignBit;
  if (size < guard || size >= as_bits(__builtin_inf())) return false;
  return round(as_real(as_bits(y) - guard)) == round(as_real(as_bits(y) + guard));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET
