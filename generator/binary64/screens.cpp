#include "binary64/screens.hpp"

#include <cfloat>
#include <cmath>
#include <map>
#include <numbers>

namespace halfulp::gen::binary64 {
namespace {

using Long = long double;
constexpr Long kLongPi = std::numbers::pi_v<Long>;
constexpr Long kLongLogTwo = std::numbers::ln2_v<Long>;
constexpr Long kLongLogTen = std::numbers::ln10_v<Long>;

// sin(pi x + quarters pi / 2), with an exact reduction.
Long sine_of_half_turns(Long x, int quarters) {
  if (std::abs(x) > 0x1p52L) return 0;
  const auto halves = static_cast<int64_t>(std::rint(2 * x));
  const Long angle = kLongPi * (x - static_cast<Long>(halves) / 2);
  const Long size = (halves + quarters) % 2 == 0 ? std::sin(angle) : std::cos(angle);
  return ((halves + quarters) & 2) == 0 ? size : -size;
}

}  // namespace

Screen find_screen(std::string_view name) {
#define HALFULP_SCREEN(function, ...)                                                       \
  {                                                                                         \
#function, []([[maybe_unused]] Long x, [[maybe_unused]] Long y) { return __VA_ARGS__; } \
  }
#define HALFULP_OF_LIBM(function) HALFULP_SCREEN(function, function##l(x))
  // clang-format off
  static const std::map<std::string_view, Screen> kScreens = {
      HALFULP_OF_LIBM(exp), HALFULP_OF_LIBM(exp2), HALFULP_OF_LIBM(expm1),
      HALFULP_OF_LIBM(log), HALFULP_OF_LIBM(log2), HALFULP_OF_LIBM(log10), HALFULP_OF_LIBM(log1p),
      HALFULP_OF_LIBM(sin), HALFULP_OF_LIBM(cos), HALFULP_OF_LIBM(tan),
      HALFULP_OF_LIBM(asin), HALFULP_OF_LIBM(acos), HALFULP_OF_LIBM(atan),
      HALFULP_OF_LIBM(sinh), HALFULP_OF_LIBM(cosh), HALFULP_OF_LIBM(tanh),
      HALFULP_OF_LIBM(asinh), HALFULP_OF_LIBM(acosh), HALFULP_OF_LIBM(atanh),
      HALFULP_OF_LIBM(cbrt), HALFULP_OF_LIBM(erf), HALFULP_OF_LIBM(erfc), HALFULP_OF_LIBM(tgamma),
#if defined(__GLIBC__)
      HALFULP_OF_LIBM(exp10), HALFULP_SCREEN(exp10m1, std::abs(x) < 1 ? expm1l(x * kLongLogTen) : exp10l(x) - 1),
      HALFULP_SCREEN(lgamma, [&] { int sign = 0; return lgammal_r(x, &sign); }()),
#endif
      HALFULP_SCREEN(exp2m1, std::abs(x) < 1 ? expm1l(x * kLongLogTwo) : exp2l(x) - 1),
      HALFULP_SCREEN(log2p1, log1pl(x) / kLongLogTwo), HALFULP_SCREEN(log10p1, log1pl(x) / kLongLogTen),
      HALFULP_SCREEN(sinpi, sine_of_half_turns(x, 0)), HALFULP_SCREEN(cospi, sine_of_half_turns(x, 1)),
      HALFULP_SCREEN(tanpi, sine_of_half_turns(x, 0) / sine_of_half_turns(x, 1)),
      HALFULP_SCREEN(asinpi, asinl(x) / kLongPi), HALFULP_SCREEN(acospi, acosl(x) / kLongPi),
      HALFULP_SCREEN(atanpi, atanl(x) / kLongPi), HALFULP_SCREEN(rsqrt, 1 / sqrtl(x)),
      HALFULP_SCREEN(pow, powl(x, y)), HALFULP_SCREEN(hypot, hypotl(x, y)),
      HALFULP_SCREEN(atan2, atan2l(x, y)), HALFULP_SCREEN(atan2pi, atan2l(x, y) / kLongPi)};
  // clang-format on
  return LDBL_MANT_DIG == 64 && kScreens.contains(name) ? kScreens.at(name) : nullptr;
}

}  // namespace halfulp::gen::binary64
