#include "reference/binary_primitives.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "formats/format.hpp"
#include "reference/hard_pairs.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

double nudged(double x, bool outwards) { return double_of(bits_of(x) + (outwards ? 1 : -1)); }

// a^b = 1 + b log a + ..., and |log a| < 2^7.
double power_near_one(double a, double b) {
  if (a < 0 || a == 1 || std::abs(b) > 0x1p-46) return 0;
  return nudged(1, (a > 1) == (b > 0));
}

// atan t = t - t^3/3 + ..., where t = y/x has few bits if it is exact at all.
double angle_near_slope(double y, double x) {
  const double t = y / x;
  if (x < 0 || std::abs(t) > 0x1p-20 || std::fma(t, x, -y) != 0) return 0;
  return nudged(t, false);
}

double half_turns_near_axis(double y, double x) {
  if (std::abs(x) < 0x1p-40 * std::abs(y)) return nudged(std::copysign(0.5, y), x < 0);
  if (x < 0 && std::abs(y) < -0x1p-40 * x) return nudged(std::copysign(1.0, y), false);
  return 0;
}

// sqrt(1 + t^2) = 1 + t^2/2 - ...
double length_near_side(double a, double b) {
  const auto [shorter, longer] = std::minmax({std::abs(a), std::abs(b)});
  return shorter < 0x1p-20 * longer ? nudged(longer, true) : 0;
}

// Neither series has a zero, and the steeper quotient is avoided.
template <bool InHalfTurns>
Series angle_series(const Series& y, const Series& x) {
  const auto of = [](const Series& slope) { return find_primitive("atanpi")->series(slope); };
  const double up = y.coefficient(0).nearest();
  const double across = x.coefficient(0).nearest();
  const Series half_turns = std::abs(up) > std::abs(across)
                                ? y.constant(std::copysign(0.5, up)) - of(x / y)
                                : y.constant(across < 0 ? std::copysign(1.0, up) : 0) + of(y / x);
  Ball unit(1.0);
  if (!InHalfTurns) arb_const_pi(unit, y.precision);
  return half_turns * y.constant(unit);
}

Series length_series(const Series& a, const Series& b) { return find_primitive("sqrt")->series(a * a + b * b); }

using enum Structure;
const BinaryPrimitive kBinaryPrimitives[] = {
    {"pow", mpfr_pow, [](double a, double b) { return std::pow(a, b); }, power_near_one, kPowerOfTwo, nullptr, true,
     exact_powers, powl},
    {"powr", ieee_powr, [](double a, double b) { return a < 0 ? std::nan("") : std::pow(a, b); }, power_near_one,
     kPowerOfTwo, nullptr, true, exact_powers, nullptr, /*refuses_negatives=*/true},
    {"atan2", mpfr_atan2, [](double y, double x) { return std::atan2(y, x); }, angle_near_slope, kKeepsScale,
     angle_series<false>, true, slopes_near_boundaries, atan2l},
    {"atan2pi", mpfr_atan2pi, [](double y, double x) { return std::atan2(y, x) / std::numbers::pi; },
     half_turns_near_axis, kKeepsScale, angle_series<true>, true, slopes_near_boundaries,
     [](long double y, long double x) { return atan2l(y, x) / std::numbers::pi_v<long double>; }},
    {"hypot", mpfr_hypot, [](double a, double b) { return std::hypot(a, b); }, length_near_side, kFollowsScale,
     length_series, false, right_triangles, hypotl},
};

}  // namespace

// MPFR 4.2.0 has powr(1, NaN) = 1.
int ieee_powr(mpfr_ptr y, mpfr_srcptr a, mpfr_srcptr b, mpfr_rnd_t rounding) {
  return mpfr_nan_p(b) != 0 ? mpfr_set(y, b, rounding) : mpfr_powr(y, a, b, rounding);
}

const BinaryPrimitive* find_binary_primitive(std::string_view name) {
  for (const BinaryPrimitive& primitive : kBinaryPrimitives) {
    if (name == primitive.name) return &primitive;
  }
  return nullptr;
}

}  // namespace halfulp::gen
