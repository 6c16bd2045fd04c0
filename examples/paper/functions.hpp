// The paper's 18 functions: its range reductions, with the special cases of the shipped functions.
#pragma once

#include "kernels/exponential.hpp"
#include "kernels/logarithm.hpp"
#include "kernels/trigonometric.hpp"
#include "reductions.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::paper {

// As in the paper, there is no precise evaluation.
template <class Shipped, class Kernel>
struct WithKernel : Shipped {
  using Kernels = KernelSet<Kernel>;
  static constexpr auto precisely = kNoPreciseForm;
};

template <Base B, LogSum Sum>
using Log = WithKernel<Logarithm<B, false>, LogReduction<B, Sum>>;
template <Base B, int TableBits = 6>
using Exp = WithKernel<Exponential<B>, ExpReduction<B, TableBits>>;

using log_f32 = Log<Base::kE, LogSum::kExponentLast>;
using log2_f32 = Log<Base::kTwo, LogSum::kExponentLast>;
using log10_f32 = Log<Base::kTen, LogSum::kExponentSplit>;
using exp_f32 = Exp<Base::kE>;
using exp2_f32 = Exp<Base::kTwo>;
using exp10_f32 = Exp<Base::kTen>;
using sinh_f32 = WithKernel<sinh_function, HyperbolicReduction<true>>;
using cosh_f32 = WithKernel<cosh_function, HyperbolicReduction<false>>;
using sinpi_f32 = WithKernel<sinpi_function, HalfTurnReduction<true>>;
using cospi_f32 = WithKernel<cospi_function, HalfTurnReduction<false>>;

using log_p32 = Log<Base::kE, LogSum::kExponentSplit>;
using log2_p32 = Log<Base::kTwo, LogSum::kTableLast>;
using log10_p32 = log10_f32;
using exp_p32 = Exp<Base::kE, 7>;
using exp2_p32 = exp2_f32;
using exp10_p32 = exp10_f32;
using sinh_p32 = sinh_f32;
using cosh_p32 = cosh_f32;

}  // namespace halfulp::detail::inline HALFULP_TARGET::paper
