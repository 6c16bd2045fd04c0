// What a function of an enclosure needs beside its stages: how it changes with its argument, and its series at 0.
#pragma once

#include "evaluate/binary64/stages.hpp"
#include "evaluate/composed/enclosure.hpp"
// The build writes these. The second has the stages of the functions that are built.
#include "all_definition.hpp"
#include "built_code_f64.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

// f'(x) is within `error` of `value`. Within 2^-10 / sharpness of x, |f''| <= sharpness (|value| + floor).
template <class V>
struct Slope {
  V value;
  V error;
  V sharpness;
  V floor;
};
// For a value that has had a few roundings.
template <class V, class S, class Error = double, class Floor = double>
HALFULP_INLINE Slope<V> slope_of(V value, S sharpness, Error error = 0x1p-1000, Floor floor = 0) {
  return {value, mul_add(magnitude(value), 0x1p-50, error), splat<V>(sharpness), splat<V>(floor)};
}
// The sharpness where no slope is known.
inline constexpr double kSheer = 0x1p900;

// f(x) = constant + linear x + x^2 (square + cubic x), within x^4 for |x| < 2^-27. The first two are 0 or 1.
struct Series {
  double constant, linear, square, cubic;
};

// Rule<F> has
//   slope(x, y)   from the double x, and the enclosure y of f(x);
//   kStage        the first stage that is accurate enough, which the cheap ones are not;
//   kSeries       optional, for tiny arguments.
template <class F>
struct Rule {};
template <int Stage>
struct From {
  static constexpr int kStage = Stage;
};

template <>
struct Rule<exp_function> : From<1> {
  static constexpr Series kSeries = {1, 1, 0.5, 1.0 / 6};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V /*x*/, const Enclosure<V>& y) {
    return slope_of(y.hi, 2.0);
  }
};
template <>
struct Rule<expm1_function> : From<0> {
  static constexpr Series kSeries = {0, 1, 0.5, 1.0 / 6};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V /*x*/, const Enclosure<V>& y) {
    return slope_of(y.hi + 1.0, 2.0, 0x1p-52, 0x1p-52);
  }
};
template <>
struct Rule<log_function> : From<1> {
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    const V s = 1.0 / x;
    return slope_of(s, s + s);
  }
};
template <>
struct Rule<log1p_function> : From<0> {
  static constexpr Series kSeries = {0, 1, -0.5, 1.0 / 3};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& y) {
    return Rule<log_function>::slope(x + 1.0, y);
  }
};

// The size of the slope is sqrt(1 - y^2), which has lost half its bits at a crest. The sign changes at each crest, and
// where that is in doubt the size is below the error.
template <bool Sine>
struct Rule<Sinusoid<Angle::kRadians, Sine>> : From<0> {
  static constexpr Series kSeries = Sine ? Series{0, 1, 0, -1.0 / 6} : Series{1, 0, -0.5, 0};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& y) {
    constexpr double kInversePi = head_of(precise::kInversePi);
    const V square = y.hi * y.hi;
    const V half_turns = mul_add(x, kInversePi, Sine ? 0 : 0.5) + 0x1.8p52;
    const V s = f64::negate_where(as_bits(half_turns) << 63, square_root(larger(1.0 - square, splat<V>(0.0))));
    return slope_of(s, where_less(magnitude(x), 0x1p26, splat<V>(1.0), kSheer), square * square * 0x1p-21, 1.0);
  }
};
template <>
struct Rule<tan_function> : From<1> {
  static constexpr Series kSeries = {0, 1, 0, 1.0 / 3};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V /*x*/, const Enclosure<V>& y) {
    const V sharpness = mul_add(magnitude(y.hi) + y.radius, 4.0, 4.0);
    return slope_of(mul_add(y.hi, y.hi, 1.0), sharpness, sharpness * y.radius, sharpness * y.radius);
  }
};

template <>
struct Rule<sinh_function> : From<0> {
  static constexpr Series kSeries = {0, 1, 0, 1.0 / 6};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V /*x*/, const Enclosure<V>& y) {
    return slope_of(square_root(mul_add(y.hi, y.hi, 1.0)), 2.0);
  }
};
template <>
struct Rule<cosh_function> : From<1> {
  static constexpr Series kSeries = {1, 0, 0.5, 0};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& y) {
    return slope_of(f64::negate_where(is_negative(x), square_root(mul_add(y.hi, y.hi, -1.0))), 2.0, 0x1p-25, 1.0);
  }
};
template <>
struct Rule<tanh_function> : From<0> {
  static constexpr Series kSeries = {0, 1, 0, -1.0 / 3};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V /*x*/, const Enclosure<V>& y) {
    return slope_of(mul_add(-y.hi, y.hi, 1.0), 3.0, 0x1p-51, 0x1p-51);
  }
};

template <bool Sine>
struct ArcSineRule : From<0> {
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    const V square = 1.0 / ((1.0 - x) * (1.0 + x));
    return slope_of(Sine ? square_root(square) : -square_root(square), square + square);
  }
};
template <>
struct Rule<asin_function> : ArcSineRule<true> {
  static constexpr Series kSeries = {0, 1, 0, 1.0 / 6};
};
template <>
struct Rule<acos_function> : ArcSineRule<false> {};
template <>
struct Rule<atan2_function> : From<1> {};
template <>
struct Rule<atan_function> : From<1> {
  static constexpr Series kSeries = {0, 1, 0, -1.0 / 3};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    const V s = 1.0 / mul_add(x, x, 1.0);
    return slope_of(s, mul_add(magnitude(x), 4.0, 4.0) * s);
  }
};

// Where x^2 overflows, these two have a slope of 0, which is within 2^-500.
template <>
struct Rule<asinh_function> : From<0> {
  static constexpr Series kSeries = {0, 1, 0, -1.0 / 6};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    const V s = 1.0 / square_root(mul_add(x, x, 1.0));
    return slope_of(s, s + s + 0x1p-499, 0x1p-500, 0x1p-500);
  }
};
template <>
struct Rule<acosh_function> : From<0> {
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    const V square = 1.0 / ((x - 1.0) * (x + 1.0));
    return slope_of(square_root(square), mul_add(x + x, square, 0x1p-499), 0x1p-500, 0x1p-500);
  }
};
template <>
struct Rule<atanh_function> : From<0> {
  static constexpr Series kSeries = {0, 1, 0, 1.0 / 3};
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    const V s = 1.0 / ((1.0 - x) * (1.0 + x));
    return slope_of(s, s * 4.0);
  }
};
template <>
struct Rule<cbrt_function> : From<1> {
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& y) {
    return slope_of(y.hi / x / 3.0, 1.0 / magnitude(x) + 0x1p-1000);
  }
};

// f(x) by its first stage, within 2^-50 of itself or of 1. x is a number that the stage takes.
template <class F, class V>
HALFULP_INLINE V roughly(V x) {
  if constexpr (HasStages<F>) {
    return Evaluator<F>::first_attempt(x).value;
  } else {
    return splat<V>(kNothingKnown);
  }
}

// The slope is 2 e^(-x^2) / sqrt(pi). Beyond the exponential's range, that is below the least error.
template <int Sign>
struct ErrorFunctionRule : From<1> {
  template <class V>
  static HALFULP_INLINE Slope<V> slope(V x, const Enclosure<V>& /*y*/) {
    constexpr double kFactor = 2 * Sign * head_of(precise::kInverseRootPi);
    const V square = x * x;
    const V bell = roughly<exp_function>(-where_less(square, 700.0, square + 0x1p-50, 700.0));
    return slope_of(bell * kFactor, mul_add(magnitude(x), 3.0, 2.0), mul_add(bell, 0x1p-41, 0x1p-1000));
  }
};
template <>
struct Rule<erf_function> : ErrorFunctionRule<1> {};
template <>
struct Rule<erfc_function> : ErrorFunctionRule<-1> {};

// For x > 0, digamma x = log z - 1/2z - 1/12z^2 + 1/120z^4 - (1/x + ... + 1/(x + 7)) within 2^-26, where z = x + 8. Its
// own slope is at most 1/x + 1/x^2.
template <>
struct Rule<lgamma_function> : From<0> {
  static HALFULP_INLINE Slope<double> slope(double x, const Enclosure<double>& /*y*/) {
    if (!(x > 0x1p-100 && x < 0x1p100)) return {0, 0x1p100, kSheer, 0};
    const double w = 1 / (x + 8);
    double digamma = roughly<log_function>(x + 8) - w * (0.5 + w * (1 - 0.1 * w * w) / 12);
    for (int k = 0; k < 8; ++k) digamma -= 1 / (x + k);
    return {digamma, mul_add(magnitude(digamma), 0x1p-48, 0x1p-25), 3 / x, 2};
  }
};
template <>
struct Rule<tgamma_function> : From<0> {
  static HALFULP_INLINE Slope<double> slope(double x, const Enclosure<double>& y) {
    const Slope<double> of_log = Rule<lgamma_function>::slope(x, y);
    const double size = magnitude(y.hi);
    return {y.hi * of_log.value, 2 * size * of_log.error, 2 * (magnitude(of_log.value) + of_log.sharpness), 2 * size};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed
