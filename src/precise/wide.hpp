// Floating point with a 128-bit significand, in integer arithmetic: it does not depend on the rounding mode and raises
// no flag but inexact. Operations truncate, and are off by a few units in the last place at most.
#pragma once

#include <cstdint>

namespace halfulp::detail::precise {

__extension__ using Significand = unsigned __int128;

// (-1)^negative * significand * 2^(exponent - 127). The top bit of a non-zero significand is set.
struct Wide {
  Significand significand;
  int exponent;
  bool negative;
};

// x is finite, and zero or normal.
Wide from_double(double x);
Wide from_integer(int64_t n);
// For |x| < 2^62.
int64_t nearest_integer(Wide x);
// x rounded to odd, or the double within 2^-90 of it if there is one: that is how exact results come out exact.
double to_stand_in(Wide x);

Wide operator-(Wide x);
Wide operator+(Wide a, Wide b);
Wide operator-(Wide a, Wide b);
Wide operator*(Wide a, Wide b);
Wide operator/(Wide a, Wide b);
Wide sqrt(Wide x);
Wide abs(Wide x);
Wide with_sign_of(Wide x, Wide sign);
// x * 2^power
Wide scale(Wide x, int power);
// 1/n, for n >= 1.
Wide reciprocal(int n);
// Whether adding `term` to `sum` changes it by less than 2^-104.
bool is_negligible(Wide term, Wide sum);

}  // namespace halfulp::detail::precise
