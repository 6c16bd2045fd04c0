// The entries of the real functions in the x87's format. An argument is exactly a double-double, so the formula first
// runs on those, and the definition takes what they leave open.
#pragma once

#include "evaluate/further/paired_formulas.hpp"
#include "evaluate/further/wide.hpp"

#if defined(HALFULP_HAS_F80)
namespace halfulp::detail::inline HALFULP_TARGET::paired {

HALFULP_INLINE bool is_in_window(Extended::Stored x) {
  const int field = x.top & WideFields::kOnes;
  return x.digits >= Number::kTopBit && field >= WideFields::kBias - kWindow && field < WideFields::kBias + kWindow;
}

HALFULP_INLINE Paired paired_from(Extended::Stored x) {
  const uint64_t sign_and_field =
      uint64_t{x.top} >> 15 << 11 | ((x.top & WideFields::kOnes) - WideFields::kBias + 1023U);
  const double last_place = as_real((sign_and_field - 63) << 52);
  return Enclosure<double>{as_real(sign_and_field << 52 | x.digits << 1 >> 12),
                           static_cast<int>(x.digits % 2048) * last_place, 0};
}

// Returns whether all of y rounds alike. It gives up beside a power of two, where the gap between numbers changes.
HALFULP_INLINE bool settles(const Enclosure<double>& y, halfulp_mode mode, long double& result) {
  if (seldom(!is_less(0x1p-800, magnitude(y.hi)))) return false;
  const uint64_t sign_and_field = as_bits(y.hi) >> 52;
  const int exponent = static_cast<int>(sign_and_field & 0x7ff) - 1023;
  // In last places of the result, outwards.
  const double per_place = precise::two_to(63 - exponent);
  const double lo = y.lo * with_sign_of(per_place, y.hi);
  const double shifted = lo + kShifter;
  const double rest = lo - (shifted - kShifter);
  const double radius = y.radius * per_place * enclosed::kSlack;
  uint64_t digits = (as_bits(y.hi) << 11 | Number::kTopBit) + static_cast<uint64_t>(int64_t{whole_in(shifted)});
  if (seldom(digits <= Number::kTopBit || digits == ~uint64_t{0})) return false;
  if (usually(mode == HALFULP_NEAREST)) {
    if (seldom(!is_less(magnitude(rest) + radius, 0.5))) return false;
  } else {
    if (!is_mode(mode) || !is_less(radius, magnitude(rest))) return false;
    digits += uint64_t{rounds_away(mode, y.hi)} - uint64_t{rest < 0};
  }
  result = Extended::with_fields(
      {digits, static_cast<uint16_t>(sign_and_field >> 11 << 15 | (exponent + WideFields::kBias))});
  return true;
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::paired

namespace halfulp::detail::inline HALFULP_TARGET {

template <paired::PairedFunction F>
struct Entries<Extended, F> : ArraysByCalls<Entries<Extended, F>, long double> {
  template <class... X>
  static HALFULP_INLINE long double in_mode(halfulp_mode mode, X... x) {
    return of_fields(mode, Extended::fields_of(x)...);
  }
  static HALFULP_INLINE long double call(auto... x) { return in_mode(Extended::own_mode(), x...); }

 private:
  template <class... Stored>
  static HALFULP_NOINLINE long double of_fields(halfulp_mode mode, Stored... x) {
    long double y = 0;
    if (usually((paired::is_in_window(x) && ...) && rounds_to_nearest() &&
                paired::settles(paired::formula_of(F(), paired::paired_from(x)...).parts, mode, y)))
      return y;
    return defined<Extended, F>(mode, Extended::with_fields(x)...);
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
#endif
