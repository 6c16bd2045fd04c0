// log2 x = e + log2(1 + r), where x = 2^e (1 + r) and 1 + r is in [3/4, 3/2). Both programs use this one copy.
#pragma once

#include <cmath>
#include <halfulp/generator.hpp>
#include <limits>

namespace example {

inline std::optional<double> special(double x) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  if (x < 0) return std::numeric_limits<double>::quiet_NaN();
  if (x == 0) return -kInfinity;
  if (x == kInfinity) return x;
  return std::nullopt;
}

inline halfulp::generator::Reduced reduce(double x) {
  int exponent = 0;
  const double half_to_one = std::frexp(x, &exponent);
  if (half_to_one < 0.75) return {2 * half_to_one - 1, {exponent - 1.0}};
  return {half_to_one - 1, {static_cast<double>(exponent)}};
}

inline double compensate(const halfulp::generator::Reduced& reduced, double polynomial, double /*second*/) {
  return reduced.context[0] + polynomial;
}

}  // namespace example
