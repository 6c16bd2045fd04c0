// The parts of the reference records that MPFR or Arb lacks: series of the Bessel functions, and erfinv and erfcinv.
#pragma once

#include "formula/ball.hpp"

namespace halfulp::gen {

template <bool IsSecondKind, int Order>
Series bessel_series(const Series& x);

template <bool IsComplement>
Series inverse_erf_series(const Series& x);
// As MPFR would have it.
template <bool IsComplement>
int inverse_erf(mpfr_ptr y, mpfr_srcptr x, mpfr_rnd_t rounding);

}  // namespace halfulp::gen
