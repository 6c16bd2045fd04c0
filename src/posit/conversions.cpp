// posit32 to and from double. Compiled once per target, like a function's unit.
#include "dispatch/entry.hpp"
#include "formats/posit32.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {

namespace p32_from_double {

halfulp_posit32 scalar(double x) { return Posit32::narrow<false>(x); }

inline void loop(halfulp_posit32 (*convert)(double), const double* x, halfulp_posit32* y, size_t n) {
  for (size_t i = 0; i < n; ++i) store(y + i, convert(load<double>(x + i)));
}

void array(const double* x, halfulp_posit32* y, size_t n) {
  for (; n >= kStep; n -= kStep, x += kStep, y += kStep) Posit32::from_doubles(x, y);
  loop(scalar, x, y, n);
}

}  // namespace p32_from_double

namespace p32_to_double {

double scalar(halfulp_posit32 x) { return Posit32::widen<false>(x); }

inline void loop(double (*convert)(halfulp_posit32), const halfulp_posit32* x, double* y, size_t n) {
  for (size_t i = 0; i < n; ++i) store(y + i, convert(load<halfulp_posit32>(x + i)));
}

void array(const halfulp_posit32* x, double* y, size_t n) {
  for (; n >= kStep; n -= kStep, x += kStep, y += kStep) Posit32::to_doubles(x, y);
  loop(scalar, x, y, n);
}

}  // namespace p32_to_double
}  // namespace halfulp::detail::inline HALFULP_TARGET

HALFULP_EXPORT_SCALAR(halfulp_p32_from_double, p32_from_double, halfulp_posit32, (double x), (x))
HALFULP_EXPORT_ARRAY(halfulp_p32_from_double_array, p32_from_double, (const double* x, halfulp_posit32* y, size_t n),
                     (x, y, n))
HALFULP_EXPORT_SCALAR(halfulp_p32_to_double, p32_to_double, double, (halfulp_posit32 x), (x))
HALFULP_EXPORT_ARRAY(halfulp_p32_to_double_array, p32_to_double, (const halfulp_posit32* x, double* y, size_t n),
                     (x, y, n))
