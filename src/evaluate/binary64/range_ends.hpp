// Rounding an estimate whose scaled result may be subnormal, or overflow. The format does it, with integers.
#pragma once

#include "formats/binary64.hpp"
#include "functions/binary64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64 {

// Unless the scaled sum and the doubles beside it are normal.
HALFULP_INLINE bool leaves_range(const Estimate<double>& estimate) {
  const uint64_t size = as_bits(magnitude(estimate.value.hi + estimate.value.lo));
  const int scaling = exponent_in(estimate.scaling);
  return exponent_in(size - 1) + scaling < 1 || exponent_in(size + 1) + scaling > 2046;
}

// Every boundary is a multiple of a quarter of the sum's last place. If the estimate holds no such multiple, the result
// rounds as the middle between two of them does. The model shows that the low part is the smaller.
HALFULP_INLINE bool settles_beyond_range(double& result, halfulp_mode mode, const Estimate<double>& estimate,
                                         double bound) {
  const DoubleDouble<double> sum = normalised(estimate.value);
  const double per_quarter = 0x1p54 / keep_bits(sum.hi, ~kFractionBits);
  const double quarters = HALFULP_PRODUCT(sum.lo, per_quarter) + 8;
  const auto whole = static_cast<int>(quarters);
  // The floor covers the roundings here.
  const double margin = HALFULP_PRODUCT(magnitude(estimate.size * per_quarter), bound) + 0x1p-40;
  if (magnitude(quarters - whole - 0.5) >= 0.5 - margin) return false;

  Number y = Binary64::to_number(sum.hi);
  const uint64_t eighths = (y.high >> 8) + static_cast<uint64_t>(2 * (whole - 8) + 1);
  const int shift = builtin::leading_zeros(eighths);
  y.high = eighths << shift;
  y.exponent += exponent_in(estimate.scaling) + 8 - shift;
  result = Binary64::from_number(y, mode);
  return true;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64
