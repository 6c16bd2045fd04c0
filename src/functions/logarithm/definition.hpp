// log_b(x) and log_b(1 + x).
#pragma once

#include "arithmetic/precise/exponential.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

template <Base B, bool PlusOne>
struct Logarithm {
  static constexpr Errno kErrno = B == Base::kE && PlusOne ? Errno::kSilentUnderflow : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    constexpr double kPole = PlusOne ? -1 : 0;
    if (x.rough() <= kPole) return x.rough() == kPole ? Number::pole(true) : Number::domain_error();
    if (x.kind != Number::kFinite) return x;
    // log(1 + x) = x (1 - x/2 + ...)
    if (PlusOne && B == Base::kE && is_negligible(resolution, x)) return x.beside(x.negative);
    // log2(1 + 2^e) is within 2^(1 - e) of e.
    if (PlusOne && B == Base::kTwo && x.is_power_of_two() && x.exponent > resolution.bits + 2)
      return Number::of(x.exponent - 1).beside(true);
    return {};
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return PlusOne ? log1p(x, B) : log(x, B);
  }
};

using log_function = Logarithm<Base::kE, false>;
using log2_function = Logarithm<Base::kTwo, false>;
using log10_function = Logarithm<Base::kTen, false>;
using log1p_function = Logarithm<Base::kE, true>;
using log2p1_function = Logarithm<Base::kTwo, true>;
using log10p1_function = Logarithm<Base::kTen, true>;

}  // namespace halfulp::detail
