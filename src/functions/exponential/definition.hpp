// b^x and b^x - 1.
#pragma once

#include "arithmetic/precise/exponential.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

// At most log2(b).
template <Base B>
inline constexpr double kLeastLog2 = B == Base::kE ? 1.44 : (B == Base::kTwo ? 1 : 3.32);

template <Base B>
struct Exponential {
  static constexpr Errno kErrno =
      B == Base::kE ? Errno::kLikeExp : (B == Base::kTwo ? Errno::kLikeExp2 : Errno::kLikeExp10);

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.kind == Number::kInfinite) return x.negative ? Number::of(0) : x;
    if (kLeastLog2<B> * x.rough_size() > resolution.range)
      return x.negative ? Number::underflow(false) : Number::overflow(false);
    return near_constant(1, x, is_negligible(resolution, x), !x.negative);
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return exp(x, B);
  }
};

template <Base B>
struct ExponentialMinusOne {
  static constexpr Errno kErrno = B == Base::kE ? Errno::kLikeExpm1 : Errno::kUsual;

  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& x) {
    if (x.kind == Number::kZero) return x;
    // e^x - 1 = x (1 + x/2 + ...)
    if (B == Base::kE && is_negligible(resolution, x)) return x.beside(!x.negative);
    const double binades = x.rough_size() * kLeastLog2<B>;
    if (x.negative) return near_limit(resolution, x, Number::of(-1), binades);
    if (binades > resolution.range) return x.kind == Number::kInfinite ? x : Number::overflow(false);
    if (B != Base::kTwo || !x.is_whole()) return {};
    const Number power = midpoint_of(scale(precise::Ball<2>::of(1), static_cast<int>(binades)));
    return near_limit(resolution, x, power, binades);
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& x) {
    return expm1(x, B);
  }
};

using exp_function = Exponential<Base::kE>;
using exp2_function = Exponential<Base::kTwo>;
using exp10_function = Exponential<Base::kTen>;
using expm1_function = ExponentialMinusOne<Base::kE>;
using exp2m1_function = ExponentialMinusOne<Base::kTwo>;
using exp10m1_function = ExponentialMinusOne<Base::kTen>;

}  // namespace halfulp::detail
