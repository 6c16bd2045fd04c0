// The parameters and the result of a composed function, as lists of real numbers.
#pragma once

#include "evaluate/composed/values.hpp"
#include "formats/binary32.hpp"
#include "formats/binary64.hpp"
#include "formats/posit32.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::composed {

template <class P>
concept IsComplex = requires(P z) {
  z.im;
};

// Calls visit(x) for each element or integer in turn.
template <class Visit, class... Parameters>
HALFULP_INLINE void for_each_real(Visit visit, const Parameters&... parameters) {
  const auto one = [&]<class P>(const P& parameter) HALFULP_INLINE_LAMBDA {
    if constexpr (IsComplex<P>) {
      visit(parameter.re);
      visit(parameter.im);
    } else {
      visit(parameter);
    }
  };
  (one(parameters), ...);
}

// NaN for a very large integer.
template <class X>
HALFULP_INLINE double value_of(X x) {
  if constexpr (std::is_same_v<X, long long>) {
    return x > -(1LL << 51) && x < 1LL << 51 ? static_cast<double>(x) : as_real(uint64_t{0x7ff8} << 48);
  } else if constexpr (std::is_same_v<X, halfulp_posit32>) {
    return Posit32::widen<false>(x);
  } else {
    return HALFULP_CAST(double, x);
  }
}
template <int Count, class... Parameters>
HALFULP_INLINE Several<double, Count> values_of(const Parameters&... parameters) {
  Several<double, Count> values = {};
  double* next = values.at;
  for_each_real([&](auto x) HALFULP_INLINE_LAMBDA { *next++ = value_of(x); }, parameters...);
  return values;
}

template <class Format, class X>
HALFULP_INLINE Number number_of(X x) {
  if constexpr (std::is_integral_v<X>) {
    if (x == 0) return {Number::kZero};
    const uint64_t size = x < 0 ? 0 - static_cast<uint64_t>(x) : static_cast<uint64_t>(x);
    const int zeros = builtin::leading_zeros(size);
    return {Number::kFinite, x < 0, false, 64 - zeros, size << zeros};
  } else {
    return Format::to_number(x);
  }
}

template <class Y>
HALFULP_INLINE auto element_of(const Y& y, [[maybe_unused]] int k) {
  if constexpr (IsComplex<Y>) {
    return k == 0 ? y.re : y.im;
  } else {
    return y;
  }
}
halfulp_complex_f32 complex_of(float);
halfulp_complex_f64 complex_of(double);
HALFULP_IF_F80(halfulp_complex_f80 complex_of(long double);)
halfulp_complex_f128 complex_of(halfulp_binary128);
// The result of Count elements of type T, where element(k) gives each.
template <class T, int Count, class Element>
HALFULP_INLINE auto result_from(Element element) {
  if constexpr (Count == 1) {
    return T(element(0));
  } else {
    return decltype(complex_of(T{})){element(0), element(1)};
  }
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::composed
