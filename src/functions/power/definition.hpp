// pow.
#pragma once

#include "arithmetic/precise/exponential.hpp"
#include "functions/definition.hpp"

namespace halfulp::detail {

struct pow_function {
  static constexpr Errno kErrno = Errno::kLikeExp;

  static HALFULP_ANYWHERE bool ignores_nan(const Number& a, const Number& b) {
    return b.kind == Number::kZero || (a.is_power_of_two() && a.exponent == 1 && !a.negative);
  }

  // C23 F.10.4.5. The Posit Standard has NaR for 0^0.
  static HALFULP_ANYWHERE Number special(Resolution resolution, const Number& a, const Number& b) {
    if (!resolution.is_ieee && a.kind == Number::kZero && b.kind == Number::kZero) return Number::domain_error();
    if (ignores_nan(a, b)) return Number::of(1);
    const double size = a.rough_size();
    const bool grows = (size > 1) != b.negative;
    if (b.kind == Number::kInfinite) return size == 1 ? Number::of(1) : (grows ? b.with_sign(false) : Number::of(0));
    const bool negative = a.negative && b.is_odd();
    if (a.kind != Number::kFinite)
      return (grows ? (a.kind == Number::kZero ? Number::pole(false) : a) : Number::of(0)).with_sign(negative);
    if (a.negative && !b.is_whole()) return Number::domain_error();
    if (size == 1) return a.with_sign(negative);

    // |log2 a| is between these two.
    const int binades = a.exponent > 0 ? a.exponent : 1 - a.exponent;
    const double least_log = binades > 2 ? binades - 1 : distance_from_one(a) / 4;
    if (b.rough_size() * least_log > resolution.range)
      return grows ? Number::overflow(negative) : Number::underflow(negative);
    return is_negligible(resolution, Number::of(b.rough() * binades)) ? Number::of(1).beside(grows) : Number();
  }

  template <class Ball>
  static HALFULP_ANYWHERE Ball formula(const Ball& a, const Ball& b) {
    return negated_if(a.negative && midpoint_of(b).is_odd(), of_positive(size_of(a), b));
  }

 private:
  // Of |a|, roughly. Only beside 1 do the bits beyond a double's count.
  static HALFULP_ANYWHERE double distance_from_one(const Number& a) {
    const double distance = builtin::fabs(a.rough_size() - 1);
    return distance > 0x1p-20 ? distance : midpoint_of(size_of(precise::Ball<2>::of(a)) + -1.0).rough_size();
  }

  // If a is no power of two, a^b is a binary fraction only if b = n / 2^k > 0 and a has k exact square roots.
  template <class Ball>
  static HALFULP_ANYWHERE Ball of_positive(const Ball& a, const Ball& b) {
    constexpr int kLongestExact = 72;  // 3^72 has more bits than any boundary
    Ball root = a;
    for (Ball n = b; !n.negative && n.exponent <= 7 && n.exponent > -6 && root.radius == 0; n = n + n) {
      const int64_t whole = nearest_integer(n);
      if (whole > kLongestExact) break;
      if (is_zero(n + static_cast<double>(-whole))) return integer_power(root, static_cast<unsigned>(whole));
      root = sqrt(root);
    }
    return exp(b * log(a, Base::kTwo), Base::kTwo);
  }
};

}  // namespace halfulp::detail
