// posit32 to and from double. Compiled once per target, like a function's unit.
#include "dispatch/entry.hpp"
#include "formats/posit32.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

template <class From, class To, To (*One)(From), void (*Step)(const From*, To*)>
struct Conversion {
  static HALFULP_INLINE To call(From x) { return One(x); }
  static HALFULP_INLINE void loop(To (*convert)(From), const From* x, To* y, size_t n) {
    for (size_t i = 0; i < n; ++i) store(y + i, convert(load<From>(x + i)));
  }
  static HALFULP_INLINE void array(const From* x, To* y, size_t n) {
    for (; n >= kStep; n -= kStep, x += kStep, y += kStep) Step(x, y);
    for (size_t i = 0; i < n; ++i) store(y + i, One(load<From>(x + i)));
  }
};

namespace p32_from_double {
using Code = Conversion<double, halfulp_posit32, Posit32::narrow<false>, Posit32::from_doubles>;
inline constexpr bool kRunsToNearest = false;
}  // namespace p32_from_double

namespace p32_to_double {
using Code = Conversion<halfulp_posit32, double, Posit32::widen<false>, Posit32::to_doubles>;
inline constexpr bool kRunsToNearest = false;
}  // namespace p32_to_double

}  // namespace halfulp::detail::inline HALFULP_TARGET

HALFULP_DEFINE_CALL(p32_from_double, halfulp_posit32, (double x), (x))
HALFULP_DEFINE_ARRAY(p32_from_double, array, (const double* x, halfulp_posit32* y, size_t n), (x, y, n))
HALFULP_DEFINE_CALL(p32_to_double, double, (halfulp_posit32 x), (x))
HALFULP_DEFINE_ARRAY(p32_to_double, array, (const halfulp_posit32* x, double* y, size_t n), (x, y, n))
