// The paper's 18 functions.
#pragma once

#include "reductions.hpp"

namespace paper {

using log_f32 = Log<E, LogSum::kExponentLast>;
using log2_f32 = Log<Two, LogSum::kExponentLast>;
// In the paper's order, 6.284548e-30 needs the polynomial moved by more than the inputs beside 1 allow.
using log10_f32 = Log<Ten, LogSum::kTableLast>;
using exp_f32 = Exp<E, 64, false>;
using exp2_f32 = Exp<Two, 64, false>;
using exp10_f32 = Exp<Ten, 64, false>;
using sinh_f32 = Hyperbolic<true, false>;
using cosh_f32 = Hyperbolic<false, false>;
using sinpi_f32 = HalfTurns<true>;
using cospi_f32 = HalfTurns<false>;

using log_p32 = Log<E, LogSum::kExponentSplit>;
using log2_p32 = Log<Two, LogSum::kTableLast>;
using log10_p32 = Log<Ten, LogSum::kExponentSplit>;
using exp_p32 = Exp<E, 128, true>;
using exp2_p32 = Exp<Two, 64, true>;
using exp10_p32 = Exp<Ten, 64, true>;
using sinh_p32 = Hyperbolic<true, true>;
using cosh_p32 = Hyperbolic<false, true>;

}  // namespace paper
