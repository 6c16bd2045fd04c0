// posit32 + - * /. In any rounding mode the double result is one of the two doubles around the exact one, so it
// rounds to the right posit unless it landed on a boundary. There the sign of the remainder moves it off.
#include <halfulp/halfulp.h>

#include "formats/posit32.hpp"

namespace {

using halfulp::detail::as_bits;
using halfulp::detail::as_real;
using halfulp::detail::magnitude;
using halfulp::detail::mul_cancel;
using halfulp::detail::Posit32;

constexpr halfulp_posit32 kNaR = {Posit32::kNaR};

// `remainder` gives a number with the sign of the exact result minus y.
template <class Remainder>
halfulp_posit32 round_once(double y, Remainder remainder) {
  constexpr uint64_t kSpare = (uint64_t{1} << Posit32::kSpareBits) - 1;
  if ((as_bits(y) & kSpare) == 0) {
    const double missing = remainder();
    if (missing != 0) y = as_real((missing < 0) == (y < 0) ? as_bits(y) + 1 : as_bits(y) - 1);
  }
  return Posit32::narrow<false>(y);
}

bool either_is_nar(halfulp_posit32 a, halfulp_posit32 b) { return a.bits == kNaR.bits || b.bits == kNaR.bits; }

halfulp_posit32 sum_of(halfulp_posit32 a, halfulp_posit32 b) {
  if (either_is_nar(a, b)) return kNaR;
  const double x = Posit32::widen<false>(a);
  const double y = Posit32::widen<false>(b);
  const double sum = x + y;
  return round_once(sum, [=] { return magnitude(x) < magnitude(y) ? (y - sum) + x : (x - sum) + y; });
}

}  // namespace

halfulp_posit32 halfulp_p32_add(halfulp_posit32 a, halfulp_posit32 b) { return sum_of(a, b); }
halfulp_posit32 halfulp_p32_subtract(halfulp_posit32 a, halfulp_posit32 b) { return sum_of(a, {0U - b.bits}); }

halfulp_posit32 halfulp_p32_multiply(halfulp_posit32 a, halfulp_posit32 b) {
  if (either_is_nar(a, b)) return kNaR;
  const double x = Posit32::widen<false>(a);
  const double y = Posit32::widen<false>(b);
  const double product = x * y;
  return round_once(product, [=] { return mul_cancel(x, y, -product); });
}

halfulp_posit32 halfulp_p32_divide(halfulp_posit32 a, halfulp_posit32 b) {
  if (either_is_nar(a, b) || b.bits == 0) return kNaR;
  const double x = Posit32::widen<false>(a);
  const double y = Posit32::widen<false>(b);
  const double quotient = x / y;
  return round_once(quotient, [=] { return mul_cancel(-quotient, y, x) * y; });
}
