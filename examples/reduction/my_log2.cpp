// The finished function. Rounding its double to the format gives the correctly rounded log2.
#include <cmath>

#include "my_log2_polynomials.h"
#include "reduction.hpp"

extern "C" double my_log2(double x) {
  if (std::isnan(x)) return x;
  if (const std::optional<double> special = Log2::special(x)) return *special;
  const Log2::Reduced reduced = Log2::reduce(x);
  return my_log2_settle(x, Log2::compensate(reduced, my_log2_first(reduced.r), 0));
}
