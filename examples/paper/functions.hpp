// The paper's functions: the shipped kernels, with the table sizes of its appendix.
#pragma once

#include "kernels/logarithm.hpp"
#include "kernels/trigonometric.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::paper {

// Only the edge rule is kept. As in the paper, there is no precise evaluation.
template <class Shipped, class Kernel>
struct WithKernel : SingleKernel<Kernel> {
  template <class V>
  static HALFULP_INLINE V edge(V x, const Fit& fit) {
    return Shipped::edge(x, fit);
  }
  template <class V>
  static HALFULP_INLINE Known<V> known(V x) requires requires {
    Shipped::known(x);
  }
  { return Shipped::known(x); }
};

template <Base B>
using Log = WithKernel<Logarithm<B, false>, LogTableKernel<B, false, Tuning::kThroughput, 128>>;
template <Base B>
using Exp = WithKernel<Exponential<B>, ExpKernel<B, 6, Tuning::kThroughput>>;
template <bool Sine>
using Sinh = WithKernel<Hyperbolic<Sine>, HyperbolicKernel<Sine, 6, Tuning::kThroughput>>;
template <bool Sine>
using Sinpi = WithKernel<Sinusoid<Angle::kHalfTurns, Sine>, SineTableKernel<Angle::kHalfTurns, Sine, 9>>;

using log = Log<Base::kE>;
using log2 = Log<Base::kTwo>;
using log10 = Log<Base::kTen>;
using exp = Exp<Base::kE>;
using exp2 = Exp<Base::kTwo>;
using exp10 = Exp<Base::kTen>;
using sinh = Sinh<true>;
using cosh = Sinh<false>;
using sinpi = Sinpi<true>;
using cospi = Sinpi<false>;

}  // namespace halfulp::detail::inline HALFULP_TARGET::paper
